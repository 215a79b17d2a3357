# The north arrow turns by 180°.
# Expected: 0210 and 0211 are to be reissued.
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
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    bearing: 190
    sight: { Dp: 12 }
    approaches:
      - { direction: odd, start: 8.000 }
      - { direction: even, start: 12.000 }
