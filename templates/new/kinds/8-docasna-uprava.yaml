# Dočasná úprava
# Provizorní stav, třeba při uzavírce jízdního pruhu.
format: 1

project:
  name:
  date:
  kind: dočasná úprava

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
    angle:
    road:
      width:
    dimensions:
      d2:
      d3:
    approaches:
      - { direction: lichý }
      - { direction: sudý }

stages:
  - name:

report:
  standardClauses: ano
