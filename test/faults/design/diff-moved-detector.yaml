# PB1 moves 1070 m inward behind an unchanged measurement.
# Expected: the margin shrinks from 1072 m to 9 m, and the delay with it.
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
  - { name: PB1, km: 9.070 }
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    approaches:
      - { direction: odd, start: PB1, measured: { start: 1990 } }
      - { direction: even, start: 12.000 }
