# A branch joins 300 m before the crossing. A train from it passes no start point.
# Expected: `route-uncovered`, naming the branch and where its start must lie.
format: 1
project: { name: Odbočka v přibližovacím úseku, date: 2026-03-02 }
line: { lowEnd: Lhota, highEnd: Újezd, oddDirection: increasing, speed: 80, brakingDistance: 700 }
turnouts:
  - { name: 1, km: 11.700 }
sidings:
  - { name: 2a, from: 10.500, to: 1, side: left, leadsTo: Ves }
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
