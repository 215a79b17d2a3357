# d3, d10, tu, tu2, tx and tg2 have no effect here, tk is below tL, and the category has L though no approach names a signal.
# Expected: `input-unused` for each of the six, `value-implausible`, `category-signals`.
format: 1
project: { name: Nepoužité údaje, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 60, brakingDistance: 400 }
crossings:
  - km: 12.000
    category: 3SBL
    barriers: none
    angle: 90
    road: { width: 5 }
    dimensions: { d2: 2.1, d3: 2.1, d10: 2 }
    times: { tu: 12, tu2: 2, tx: 1, tk: 20 }
    approaches:
      - { direction: odd, start: 11.300, times: { tg2: 60 } }
      - { direction: even, start: 12.700 }
