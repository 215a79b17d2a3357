# Přechod pro chodce
# Přejezd, po kterém nejezdí vozidla.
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
    users: chodci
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
