format: 1
project: { name: Rekonstrukce přejezdu P7881, date: 1. 6. 2016 }
line: { lowEnd: Kravaře, highEnd: Dolní Benešov, oddDirection: klesající, speed: 70 km/h, brakingDistance: 700 m }
crossings:
  - id: P7881
    km: 7,035
    category: 3ZBI
    barriers: celé
    angle: 52°
    road: { width: 6 }
    dimensions: { d2: 3.6, d3: 2.7 }
    approaches:
      - { direction: lichý, start: 8.139 }
      - { direction: sudý } # no start: pzsdoc says where it must lie
stages:
  - name: uzavírka jízdního pruhu
    speedLimits:
      - { from: 7.040, to: 8.200, speed: 50, direction: lichý }
    detectors:
      - { name: PB9, km: 8.800 }
    crossings:
      - crossing: P7881
        roadLights: { clearingTime: 30 }
        approaches:
          - { direction: lichý, roadLightsTrigger: PB9 }
waivers:
  - code: missing-data
    for: P7881
    reason: Polohu spouštěcího bodu určí další stupeň dokumentace.
report:
  objects:
    - { id: SO 06, name: Elektrická přípojka, covers: [napájení, uzemnění] }
  sections:
    - id: equipment
      action: doplnit
      text: |
        Přibližovací doba je **{{value "P7881" "tL"}}**, úsek musí měřit {{value "P7881" "odd" "Lpp"}}.
        Kabel dodá {{ref "SO 06"}}; polohy ukazuje příloha {{ref "schema"}}.
    - { id: regulations, action: vypustit }
    - { id: noise, action: přidat, after: line, title: Hluk, text: Zvonce se seřídí na místě. }
