# The start point has moved to km 11,300 and signal X113 is gone, but the designer's text still names the old ones.
# Expected: `text-stale` for the km and for X113, and the citation gives the value.
format: 1
project: { name: Zastaralý text, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 60, brakingDistance: 400 }
detectors:
  - { name: PB1, km: 11.300 }
  - { name: PB4, km: 12.700 }
crossings:
  - id: P9001
    km: 12.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1 }
    approaches:
      - { direction: odd, start: PB1 }
      - { direction: even, start: PB4 }
    equipment:
      notes:
        - Výstrahu spouští bod PB1 v km 11,420. Stav zařízení ukazuje přejezdník X113.
        - Přibližovací doba je {{value "P9001" "tL"}}.
