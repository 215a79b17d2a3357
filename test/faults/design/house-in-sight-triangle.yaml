# The relay house stands 12 m from the road and 4 m from the track, between the waiting driver and the train.
# Expected: `sight-obstructed`.
format: 1
project: { name: Domek v rozhledovém poli, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 60, brakingDistance: 400 }
crossings:
  - km: 12.000
    category: 3SBI
    barriers: none
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1 }
    sight: { Dp: 9 }
    house: { km: 12.012, side: right, distance: 4, length: 3, width: 2 }
    approaches:
      - { direction: odd, start: 11.300 }
      - { direction: even, start: 12.700 }
