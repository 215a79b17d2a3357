# The stage moves X93 by 5 m and loses `fixed`, so a board that never changes "holds" the train.
# Expected: `shortened-without-signal`.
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
  - { name: X93, kind: crossing-signal, km: 9.290, direction: odd, fixed: true }
protocols:
  {
    issuer: I,
    place: P,
    date: 2024-01-01,
    visitDate: 2024-01-01,
    commission: K,
    groups: [{ signals: [{ signal: X93, axisDistance: 3000 }] }],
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
      - { direction: odd, start: 8.000, signal: X93 }
      - { direction: even, start: 12.000 }
stages:
  - name: S1
    signals: [{ name: X93, kind: crossing-signal, km: 9.285, direction: odd }]
    crossings:
      - { crossing: P1, approaches: [{ direction: odd, start: 9.280, shortened: true }] }
