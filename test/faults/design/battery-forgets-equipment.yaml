# Six warning lights stand on the posts; the battery's list still counts two.
# Expected: `battery-loads-differ`. With `per: light` and `per: boom` in place of
# the counts, Creq = 163,24 Ah and `battery-too-small`.
format: 1
project: { name: Baterie ze staršího návrhu, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1, d3: 2.1 }
    posts:
      - { name: A1/A2, side: right, roadSide: right, boom: true, lights: 2 }
      - { name: B1/B2, side: left, roadSide: right, boom: true, lights: 2 }
      - { name: C, side: right, roadSide: left, boom: true }
      - { name: D, side: left, roadSide: left, boom: true }
    approaches:
      - { direction: odd, start: 10.800 }
      - { direction: even, start: 13.200 }
    battery:
      capacity: 120
      loads:
        - { name: Vnitřní zařízení, capacity: 9 }
        - { name: Výstražníky, count: 2, capacity: 15 }
        - { name: Pohony závor, count: 4, capacity: 5 }
