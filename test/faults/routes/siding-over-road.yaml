# Track 3 runs over the road too, but the danger zone is taken as one track wide.
# Expected: `track-spacing` until the file gives the spacing; then dn counts both tracks,
# and track 3 needs approaches of its own.
format: 1
project: { name: Přejezd přes dvě koleje, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
turnouts:
  - { name: 1, km: 11.700 }
  - { name: 4, km: 12.300 }
sidings:
  - { name: 3, from: 1, to: 4, side: left }
crossings:
  - km: 12.000
    category: 3ZBI
    barriers: full
    angle: 90
    road: { width: 6 }
    dimensions: { d2: 2.1, d3: 2.1 }
    approaches:
      - { direction: odd, start: 11.000 }
      - { direction: even, start: 13.000 }
