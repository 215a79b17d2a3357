# Revision B of job 2. The client raises the line speed, so both outer counters and their cables move out.
format: 1
extends: job-2.yaml

project: { date: 2026-06-10 }
revisions:
  - { mark: A, date: 2026-04-15, description: První vydání }
  - { mark: B, date: 2026-06-10, description: Zvýšení traťové rychlosti na 80 km/h }

line:
  speed: 80

detectors:
  - { name: PB1, km: 21.080, state: nový }
  - { name: PB2, km: 22.138, state: nový }
  - { name: PB3, km: 22.165, state: nový }
  - { name: PB4, km: 22.490, state: nový }
  - { name: PB5, km: 22.510, state: nový }
  - { name: PB6, km: 23.220, state: nový }
cableRoutes:
  - { from: 21.080, to: 23.220, side: vlevo, distance: 3, profile: 35/80, cover: fólie }
