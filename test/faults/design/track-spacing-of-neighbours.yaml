# Four tracks within 4,75 m: the spacing of neighbours was typed for that of the outer axes.
# Expected: `track-spacing`.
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
  tracks: ["1", "2", "3", "4"]
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 3 }
    trackSpacing: 4.75
    approaches:
      - { direction: odd, track: "1", start: 8.900 }
      - { direction: odd, track: "2", start: 8.900 }
      - { direction: odd, track: "3", start: 8.900 }
      - { direction: odd, track: "4", start: 8.900 }
      - { direction: even, track: "1", start: 11.100 }
      - { direction: even, track: "2", start: 11.100 }
      - { direction: even, track: "3", start: 11.100 }
      - { direction: even, track: "4", start: 11.100 }
