# Nové PZS se závorami
# Výstražníky s celými nebo polovičními závorami.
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
    approaches:
      - { direction: lichý }
      - { direction: sudý }

report:
  standardClauses: ano
