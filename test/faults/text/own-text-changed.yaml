# Expected: all three print as typed.
format: 1
project: { name: Zkušební přejezd, date: 1. 6. 2016 }
line: { lowEnd: Dolní, highEnd: Horní, oddDirection: klesající, speed: 70, brakingDistance: 700 }
crossings:
  - id: P1
    km: 7,035
    category: 3ZBI
    barriers: celé
    angle: 52
    road: { width: 6 }
    dimensions: { d2: 3.6, d3: 2.7 }
    approaches:
      - { direction: lichý, start: 8.139 }
      - { direction: sudý, start: 5.900 }
report:
  sections:
    - id: line
      action: doplnit
      text: |
        Nejnižší teplota v domku je
        + 5 °C.

        Podklady: \\server\akce\_archiv a https://example.org/_a_/b
