# The waiver was written for d9 and d10, but also hides that an approach has no start.
# Expected: `waiver-too-wide`.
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
    road: { width: 6 }
    dimensions: { d2: 3, d3: 3 }
    sequential: true
    pedestrians: false
    approaches:
      - { direction: odd }
      - { direction: even, start: 12.000 }
waivers:
  - { code: missing-data, for: P1, reason: d9 a d10 se změří po osazení závor. }
