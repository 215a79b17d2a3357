# Nové PZS s chodníkem
# Silnice se závorami a chodníkem podél ní.
format: 1

project:
  name:
  date:
  kind: novostavba

line:
  lowEnd:
  highEnd:
  oddDirection:
  speed:
  brakingDistance:

crossings:
  - id:
    km:
    state: nový
    category:
    barriers:
    angle:
    road:
      width:
    dimensions:
      d2:
      d3:
    footways:
      - toward:
        width:
    approaches:
      - { direction: lichý }
      - { direction: sudý }

report:
  standardClauses: ano
