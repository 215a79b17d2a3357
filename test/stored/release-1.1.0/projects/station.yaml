# yaml-language-server: $schema=../docs/project.schema.json
# An invented example: a double-track line with speed profiles, and a crossing over three tracks
# in a station throat, with a crossover, a branch and nine routes. No figure comes from a real design.
format: 1

project:
  name: Vzorová stavba – PZS v km 31,150 v ŽST Lipová Lhota
  part: PS 01 PZS v km 31,150
  kind: novostavba
  stage: vzorový projekt
  date: 2026-06-01
  jobNumber: VZOR-STANICE
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář, address: VZOR – není určeno pro stavbu }

line:
  name: Dolní Újezd – Horní Brod (smyšlená trať)
  category: celostátní
  lowEnd: Dolní Újezd
  highEnd: Horní Brod
  oddDirection: rostoucí
  tracks: [1, 2]
  traction: 25 kV
  operation: D1
  speed: 140
  brakingDistance: 1000
  speedLimits:
    - { from: 32.200, to: 33.000, speed: 120 }
  speedProfiles:
    - name: V130
      speed: 150
      speedLimits: [{ from: 32.200, to: 33.000, speed: 130 }]
    - name: Vk
      speed: 160
      speedLimits: [{ from: 32.200, to: 33.000, speed: 150 }]

turnouts:
  - { name: 1, km: 30.100, track: 1, state: stávající }
  - { name: 2, km: 30.100, track: 2, state: stávající }
  - { name: 3, km: 30.200, track: 4, state: stávající }
  - { name: 4, km: 30.700, track: 3, state: stávající }
  - { name: 5, km: 31.050, track: 1, state: stávající }
  - { name: 6, km: 31.050, track: 4, state: stávající }
  - { name: 7, km: 31.250, track: 2, state: stávající }
  - { name: 8, km: 31.330, track: 1, state: stávající }
sidings:
  - { name: 3, from: 1, to: 5, side: vlevo, speed: 60, state: stávající }
  - { name: 5, from: 30.450, to: 4, side: vlevo, trains: ne, state: stávající }
  - { name: 4, from: 2, to: 31.600, side: vpravo, leadsTo: Podlesí, speed: 60, state: stávající }
  - { name: 6, from: 3, to: 6, side: vpravo, speed: 40, state: stávající }
  - { name: S1, from: 7, to: 8, speed: 50, state: stávající }
platforms:
  - { name: Lipová Lhota, from: 30.500, to: 30.640, side: vpravo, track: 2, state: stávající }

x-signal: &departure { kind: hlavní, km: 30.950, direction: lichý, state: stávající }
signals:
  - { <<: *departure, name: L1, track: 1 }
  - { <<: *departure, name: L2, track: 2 }
  - { <<: *departure, name: L3, track: 3 }
  - { <<: *departure, name: L4, track: 4 }
  - { <<: *departure, name: L6, track: 6 }
  - { name: Se1, kind: seřaďovací, km: 30.660, direction: lichý, track: 5, state: stávající }
  - { name: 1S, kind: hlavní, km: 31.500, direction: sudý, track: 1, state: stávající }
  - { name: 2S, kind: hlavní, km: 31.500, direction: sudý, track: 2, state: stávající }
  - { name: PS, kind: hlavní, km: 31.500, direction: sudý, track: 4, state: stávající }
  - { name: PřPS, kind: předvěst, km: 32.500, direction: sudý, track: 4, state: stávající }

detectors:
  - { name: PB1, km: 28.700, track: 1, state: nový }
  - { name: PB2, km: 28.700, track: 2, state: nový }
  - { name: PB3, km: 30.900, track: 3, state: stávající }
  - { name: PB4, km: 30.900, track: 4, state: stávající }
  - { name: PB6, km: 30.900, track: 6, state: stávající }
  - { name: PB11, km: 33.500, track: 1, state: nový }
  - { name: PB12, km: 33.500, track: 2, state: nový }
  - { name: PB14, km: 32.050, track: 4, state: nový }

otherCrossings:
  - { km: 29.400, state: rušený, protection: výstražné kříže, road: polní cesta }
  - { km: 33.900, state: stávající, category: 3ZBI, barriers: poloviční, road: silnice III. třídy }

crossings:
  - km: 31.150
    state: nový
    category: 3ZBI
    barriers: celé
    angle: 80
    trackSpacing: 9.5
    road: { name: silnice II. třídy, width: 6.5 }
    posts: # they give d2, d3 and d9
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
    house: { km: 31.185, side: vlevo, distance: 9, length: 3, width: 2 }
    approaches:
      - { direction: lichý, track: 1, start: PB1, delay: 3 }
      - { direction: lichý, track: 1, via: 3, start: PB3, signal: L3, shortened: ano }
      - { direction: lichý, track: 2, start: PB2, delay: 3 }
      - { direction: lichý, track: 4, start: PB4, signal: L4, shortened: ano }
      - { direction: lichý, track: 4, via: 6, start: PB6, signal: L6, shortened: ano }
      - { direction: sudý, track: 1, start: PB11, delay: 2 }
      - { direction: sudý, track: 2, start: PB12, delay: 2 }
      - { direction: sudý, track: 2, via: S1, start: PB11, delay: 5 }
      - { direction: sudý, track: 4, start: PB14, delay: 0 }
    battery:
      capacity: 170
      voltage: 24
      loads:
        - { name: Vnitřní zařízení, capacity: 9 }
        - { name: Výstražníky, per: výstražník, capacity: 15 }
        - { name: Pohony závor, per: závora, capacity: 5 }
        - { name: Počítací body, per: počítací bod, current: 0.3 }

stages:
  - name: výluka koleje č. 3
    closedTracks: [3, 5]
    speed: 100

report:
  purpose: Přejezd na zhlaví stanice bude zabezpečen novým zařízením, které vyhoví i vlakům s naklápěcími skříněmi.
  detection: { kind: počítače náprav }
