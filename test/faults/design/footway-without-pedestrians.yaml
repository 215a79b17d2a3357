# A footway crosses, yet the pre-ring leaves pedestrians out: Lpp is 1496 m where they need 1909 m.
# Expected: `pedestrians-ignored`.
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
  tracks: ["1", "2"]
crossings:
  - id: P1
    km: 10.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 4, d3: 4, d9: 3, d10: 1 }
    footway: true
    equipment: { blindSignal: true }
    sequential: true
    pedestrians: false
    trackSpacing: 10
    approaches:
      - { direction: odd, start: 8.400, track: "1" }
      - { direction: odd, start: 8.400, track: "2" }
      - { direction: even, start: 12.000, track: "1" }
      - { direction: even, start: 12.000, track: "2" }
