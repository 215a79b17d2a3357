# The calculation has 50 km/h from km 8,000; the drawing signs 100 km/h until km 9,700.
# Expected: `speed-board-differs`.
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
  speedLimits: [{ from: 8.000, to: 10.100, speed: 50 }]
speedBoards:
  - { km: 9.700, speed: 50, direction: odd }
  - { km: 8.000, speed: 100, direction: odd }
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    approaches:
      - { direction: odd, start: 9.500 }
      - { direction: even, start: 12.000 }
