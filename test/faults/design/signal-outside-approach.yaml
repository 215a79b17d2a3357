# X87 stands 1297 m out and the start only 997 m, so the train passes it before the warning starts.
# Expected: `signal-ignored`.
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
  longestTrain: 200
  slowestTrain: 20
signals:
  - { name: X87, kind: crossing-signal, km: 8.700, direction: odd }
protocols:
  {
    issuer: I,
    place: P,
    date: 2024-01-01,
    visitDate: 2024-01-01,
    commission: K,
    groups: [{ signals: [{ signal: X87, axisDistance: 3000 }] }],
  }
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    approaches:
      - { direction: odd, start: 9.000 }
      - { direction: even, start: 12.000 }
