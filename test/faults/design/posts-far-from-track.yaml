# The posts stand 9 m from the track axis, so d2 is 6,5 m. The typed 2,1 m is left over from an earlier layout.
# Expected: d2 = 6,5 m, `dimension-differs`, and `approach-too-short` both ways.
format: 1
project: { name: Posunuté stožáry, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1, d3: 2.1 }
    posts:
      - { name: A, side: right, roadSide: right, boom: true, distance: 9, offset: 1 }
      - { name: B, side: left, roadSide: right, boom: true, distance: 9, offset: 1 }
      - { name: C, side: right, roadSide: left, boom: true, lights: 0, distance: 4.6, offset: 1 }
      - { name: D, side: left, roadSide: left, boom: true, lights: 0, distance: 4.6, offset: 1 }
    approaches:
      - { direction: odd, start: 11.000 }
      - { direction: even, start: 13.000 }
