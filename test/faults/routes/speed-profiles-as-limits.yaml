# A curve with 120 km/h for ordinary trains and 150 km/h for tilting ones, typed as two limits.
# Expected: `limits-overlap`, pointing to `speedProfiles`.
format: 1
project: { name: Dva rychlostní profily, date: 2026-03-02 }
line:
  lowEnd: Lhota
  highEnd: Újezd
  oddDirection: increasing
  speed: 160
  brakingDistance: 1000
  speedLimits:
    - { from: 9.000, to: 15.000, speed: 120 }
    - { from: 9.000, to: 15.000, speed: 150 }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1, d3: 2.1 }
    approaches:
      - { direction: odd, start: 10.400 }
      - { direction: even, start: 13.600 }
