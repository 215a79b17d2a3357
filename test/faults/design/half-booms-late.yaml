# Half barriers with slow booms. tL leaves the lowering out, so the train comes while they still move.
# Expected: tz = 18,72 s, tL = tr + tz + tu = 37,22 s, `approach-too-short`.
format: 1
project: { name: Poloviční závory, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: half
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1, d9: 2.1, d10: 2 }
    times: { tu: 17.5 }
    approaches:
      - { direction: odd, start: 11.190 }
      - { direction: even, start: 12.810 }
