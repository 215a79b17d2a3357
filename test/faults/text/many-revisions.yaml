# Expected: every revision prints in the report, and the newest in every title block.
format: 1
project: { name: Zkušební přejezd, date: 1. 6. 2016 }
line: { lowEnd: Dolní, highEnd: Horní, oddDirection: klesající, speed: 70, brakingDistance: 700 }
crossings:
  - id: P1
    km: 7,035
    category: 3ZBI
    barriers: celé
    angle: 52
    road: { width: 6 }
    dimensions: { d2: 3.6, d3: 2.7 }
    approaches:
      - { direction: lichý, start: 8.139 }
      - { direction: sudý, start: 5.900 }
x-d: &d Zapracování připomínek správce infrastruktury Zapracování připomínek správce infrastruktury Zapracování připomínek správce infrastruktury Zapracování připomínek správce infrastruktury Zapracování připomínek správce infrastruktury Zapracování připomínek správce infrastruktury
revisions:
  - { mark: R1, date: 2016-06-01, description: *d }
  - { mark: R2, date: 2016-06-02, description: *d }
  - { mark: R3, date: 2016-06-03, description: *d }
  - { mark: R4, date: 2016-06-04, description: *d }
  - { mark: R5, date: 2016-06-05, description: *d }
  - { mark: R6, date: 2016-06-06, description: *d }
  - { mark: R7, date: 2016-06-07, description: *d }
  - { mark: R8, date: 2016-06-08, description: *d }
  - { mark: R9, date: 2016-06-09, description: *d }
  - { mark: R10, date: 2016-06-10, description: *d }
  - { mark: R11, date: 2016-06-11, description: *d }
  - { mark: R12, date: 2016-06-12, description: *d }
  - { mark: R13, date: 2016-06-13, description: *d }
  - { mark: R14, date: 2016-06-14, description: *d }
  - { mark: R15, date: 2016-06-15, description: *d }
  - { mark: R16, date: 2016-06-16, description: *d }
  - { mark: R17, date: 2016-06-17, description: *d }
  - { mark: R18, date: 2016-06-18, description: *d }
  - { mark: R19, date: 2016-06-19, description: *d }
  - { mark: R20, date: 2016-06-20, description: *d }
  - { mark: R21, date: 2016-06-21, description: *d }
  - { mark: R22, date: 2016-06-22, description: *d }
  - { mark: R23, date: 2016-06-23, description: *d }
  - { mark: R24, date: 2016-06-24, description: *d }
