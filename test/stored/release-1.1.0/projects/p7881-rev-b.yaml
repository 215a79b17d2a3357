# yaml-language-server: $schema=../docs/project.schema.json
# An invented second revision of P7881, to try `pzsdoc diff` on: a higher speed and a moved start point.
format: 1
extends: p7881.yaml

revisions:
  - { mark: A, date: 2016-06-01, description: První vydání }
  - { mark: B, date: 2016-09-15, description: Vyšší traťová rychlost a posun počítacího bodu T3-2 }

line:
  speed: 80

detectors: # a list replaces the inherited one whole
  - { name: T1-1, km: 8.139, state: stávající, note: Dosud 1K-1; sem jej přemístí stavba přejezdu P7884. }
  - { name: T2-1, km: 7.220, state: stávající }
  - { name: T1-2, km: 7.198, state: stávající }
  - { name: T3-1, km: 7.047, state: nový }
  - { name: T2-2, km: 7.023, state: nový, note: Nahrazuje bod 2K-2. }
  - { name: T3-2, km: 5.950, state: nový }
