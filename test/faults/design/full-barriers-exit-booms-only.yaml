# "Full barriers" of two 2 m exit booms on a 12 m road, and no light at all.
# Expected: `posts-mismatch`.
format: 1
project: { name: T, date: 2024-01-01, part: PS, stage: DSP, jobNumber: J1, drawnBy: projektant, checkedBy: kontrolor }
client: { name: C }
designer: { name: D }
line:
  lowEnd: A
  highEnd: B
  oddDirection: increasing
  speed: 100
  brakingDistance: 700
crossings:
  - id: P1
    km: 10.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 12 }
    dimensions: { d2: 3, d3: 3, d9: 2, d10: 1 }
    sequential: true
    pedestrians: false
    posts:
      - { name: A, side: left, roadSide: left, boom: true, boomLength: 2, lights: 0 }
      - { name: B, side: right, roadSide: left, boom: true, boomLength: 2, lights: 0 }
    approaches:
      - { direction: odd, start: 8.000 }
      - { direction: even, start: 12.000 }
