# Expected: 34,99 s and 137,18 Ah, as on the console. A failing value never prints equal to its limit.
format: 1
project: { name: Zkušební přejezd, date: 1. 6. 2016 }
line: { lowEnd: Dolní, highEnd: Horní, oddDirection: klesající, speed: 70, brakingDistance: 700 }
crossings:
  - id: P1
    km: 7,035
    category: 3ZBI
    barriers: celé
    angle: 52
    battery: { capacity: 137.17, loads: [ { name: A, capacity: 100 } ] }
    roadLights: { clearingTime: 35 }
    road: { width: 6 }
    dimensions: { d2: 3.6, d3: 2.7 }
    approaches:
      - { direction: lichý, start: 8.139 }
      - { direction: sudý, start: 5.900, roadLightsTrigger: 5.2195 }
