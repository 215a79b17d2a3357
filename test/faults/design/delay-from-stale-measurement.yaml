# The stage moves PB1 to 997 m but inherits the measured 1997 m.
# Expected: tzvs = 2 s in the stage.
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
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    approaches:
      - { direction: odd, start: PB1, measured: { start: 1997 } }
      - { direction: even, start: 12.000 }
stages:
  - name: S1
    detectors: [{ name: PB1, km: 9.000 }]
