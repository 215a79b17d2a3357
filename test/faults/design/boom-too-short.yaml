# Full barriers of one 3 m boom a side, on a 7 m road.
# Expected: `posts-mismatch`.
format: 1
project: { name: Krátká břevna, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 7 }
    dimensions: { d2: 2.1, d3: 2.1 }
    posts:
      - { name: A, side: right, roadSide: right, boom: true, boomLength: 3, distance: 4.6, offset: 1 }
      - { name: B, side: left, roadSide: right, boom: true, boomLength: 3, distance: 4.6, offset: 1 }
    approaches:
      - { direction: odd, start: 10.800 }
      - { direction: even, start: 13.200 }
