# At 30° the road meets track 4 about 13 m above the crossing's km, so PB4 stands in the carriageway.
# Expected: `detector-too-close`.
format: 1
project: { name: T, date: 2024-01-01, part: PS, stage: DSP, jobNumber: J1, drawnBy: projektant, checkedBy: kontrolor }
client: { name: C }
designer: { name: D }
line:
  lowEnd: A
  highEnd: B
  oddDirection: increasing
  speed: 40
  brakingDistance: 400
  tracks: ["1", "2", "3", "4"]
detectors:
  - { name: PB1, km: 10.012, track: "1" }
  - { name: PB4, km: 10.012, track: "4" }
crossings:
  - id: P1
    km: 10.000
    category: 3SBI
    barriers: none
    angle: 30
    road: { width: 6 }
    dimensions: { d2: 3 }
    trackSpacing: 15
    approaches:
      - { direction: odd, track: "1", start: 8.000 }
      - { direction: odd, track: "2", start: 8.000 }
      - { direction: odd, track: "3", start: 8.000 }
      - { direction: odd, track: "4", start: 8.000 }
      - { direction: even, track: "1", start: 12.000 }
      - { direction: even, track: "2", start: 12.000 }
      - { direction: even, track: "3", start: 12.000 }
      - { direction: even, track: "4", start: 12.000 }
