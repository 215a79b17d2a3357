# Nové PZS bez závor
# Jen výstražníky.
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
    barriers: žádné
    angle:
    road:
      width:
    dimensions:
      d2:
    approaches:
      - { direction: lichý }
      - { direction: sudý }

report:
  standardClauses: ano
