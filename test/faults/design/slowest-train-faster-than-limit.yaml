# The slowest train is given 40 km/h where 10 km/h are permitted, so tm2 is shorter than the fastest run.
# Expected: `value-implausible`.
format: 1
project: { name: T, date: 2024-01-01, part: PS, stage: DSP, jobNumber: J1, drawnBy: projektant, checkedBy: kontrolor }
client: { name: C }
designer: { name: D }
line:
  lowEnd: A
  highEnd: B
  oddDirection: increasing
  speed: 60
  brakingDistance: 400
  longestTrain: 200
  slowestTrain: 40
  speedLimits: [{ from: 9.000, to: 10.100, speed: 10 }]
signals:
  - { name: X95, kind: crossing-signal, km: 9.590, direction: odd }
protocols:
  {
    issuer: I,
    place: P,
    date: 2024-01-01,
    visitDate: 2024-01-01,
    commission: K,
    groups: [{ signals: [{ signal: X95, axisDistance: 3000 }] }],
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
      - { direction: odd, start: 9.500, signal: X95 }
      - { direction: even, start: 12.000 }
