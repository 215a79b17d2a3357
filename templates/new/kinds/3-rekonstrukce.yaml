# Rekonstrukce PZS
# Nové zařízení nahradí dosavadní.
format: 1

project:
  name:
  date:
  kind: rekonstrukce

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
    present:
      type:
      category:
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
