# No section covers km 9,000 to 10,500, and no detector stands where the even approach starts.
# Expected: `detection-gap` for both.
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
detectors:
  - { name: PB1, km: 8.000 }
  - { name: PB2, km: 9.000 }
  - { name: PB3, km: 10.500 }
  - { name: PB4, km: 10.600 }
sections:
  - { name: T1, from: PB1, to: PB2 }
  - { name: T2, from: PB3, to: PB4 }
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    approaches:
      - { direction: odd, start: PB1 }
      - { direction: even, start: 12.000 }
