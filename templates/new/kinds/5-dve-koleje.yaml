# Nové PZS na dvoukolejné trati
# Závory a čtyři přibližovací úseky.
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
  tracks: [1, 2]

crossings:
  - id:
    km:
    state: nový
    category:
    barriers:
    angle:
    trackSpacing:
    road:
      width:
    dimensions:
      d2:
      d3:
    approaches:
      - { direction: lichý, track: 1 }
      - { direction: lichý, track: 2 }
      - { direction: sudý, track: 1 }
      - { direction: sudý, track: 2 }

report:
  standardClauses: ano
