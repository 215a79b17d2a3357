# Doplnění závor
# Dosavadní zařízení dostane závory.
format: 1

project:
  name:
  date:
  kind: doplnění

line:
  lowEnd:
  highEnd:
  oddDirection:
  speed:
  brakingDistance:

crossings:
  - id:
    km:
    state: stávající
    category:
    barriers:
    present:
      category:
      barriers: žádné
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
