# yaml-language-server: $schema=../docs/project.schema.json
# An invented example: a double-track line with speed profiles, and a crossing over three tracks
# in a station throat, with a crossover, a branch and nine routes. A second crossing, on a shunting track,
# is started by hand and shares the house. No figure comes from a real design.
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
  block: automatický blok
  speed: 140
  shuntingSpeed: 40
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

stations:
  - { name: ŽST Lipová Lhota, from: 29.800, to: 31.500, interlocking: elektronické stavědlo }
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
  - { name: 1-326, kind: oddílové, km: 32.600, direction: sudý, track: 1, state: stávající }
  - { name: 2-326, kind: oddílové, km: 32.600, direction: sudý, track: 2, state: stávající }
  - { name: PřPS, kind: předvěst, km: 32.500, direction: sudý, track: 4, state: stávající }

detectors:
  - { name: PB1, km: 28.700, track: 1, state: nový }
  - { name: PB2, km: 28.700, track: 2, state: nový }
  - { name: PB3, km: 30.900, track: 3, state: stávající }
  - { name: PB4, km: 30.900, track: 4, state: stávající }
  - { name: PB5, km: 30.900, track: 1, state: stávající }
  - { name: PB6, km: 30.900, track: 6, state: stávající }
  - { name: PB7, km: 30.900, track: 2, state: stávající }
  - { name: PB8, km: 31.450, track: 1, state: stávající }
  - { name: PB9, km: 31.450, track: 2, state: stávající }
  - { name: PB11, km: 33.500, track: 1, state: nový }
  - { name: PB12, km: 33.500, track: 2, state: nový }
  - { name: PB14, km: 32.050, track: 4, state: nový }
sections: # one over turnouts lists all its ends
  - { name: 1K, ends: [PB1, PB3, PB5], state: stávající, changed: ano }
  - { name: 2K, ends: [PB2, PB4, PB6, PB7], state: stávající, changed: ano }
  - { name: V5-8, ends: [PB3, PB5, PB7, PB8, PB9], state: stávající }
  - { name: V6, ends: [PB4, PB6, PB14], state: stávající, changed: ano }
  - { name: 1T, from: PB8, to: PB11, state: nový }
  - { name: 2T, from: PB9, to: PB12, state: nový }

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
    road: { class: silnice II. třídy, name: silnice II. třídy, width: 6.5 }
    posts: # they give d2, d3 and d9
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 4.5, distance: 4.6, offset: 1 }
    present:
      protection: mechanické
      barriers: celé
      posts:
        - { name: Z1, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 7.5, distance: 3.5, offset: 0.8 }
        - { name: Z2, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 7.5, distance: 3.5, offset: 0.8 }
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
    control:
      {
        operator: výpravčí,
        place: dopravní kancelář ŽST Lipová Lhota,
        link: vazební kabel do stavědlové ústředny,
        indications: [pohotovostní stav, nouzový stav, výstraha],
      }
    mains:
      source: rozvodna stanice
      cable: { type: AYKY-J 4×35, length: 620 }
      loads:
        - { name: Dobíječ, power: 2000 }
        - { name: Topení a osvětlení domku, power: 1200 }
        - { name: Kamery, per: kamera, power: 25 }
    battery: # loads with `per` count both crossings
      capacity: 250
      voltage: 24
      loads:
        - { name: Vnitřní zařízení, capacity: 9 }
        - { name: Výstražníky, per: výstražník, capacity: 15 }
        - { name: Pohony závor, per: závora, capacity: 5 }
        - { name: Počítací body, per: počítací bod, current: 0.3 }
        - { name: Detektor překážek, per: detektor překážek, current: 1.5 }
  - km: 30.560
    state: nový
    activation: ruční
    fedFrom: 31.150
    category: 3SBI
    barriers: žádné
    angle: 90
    tracks: [5]
    road: { name: cesta k nakládce, width: 5 }
    present: { protection: výstražné kříže }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, distance: 4, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, distance: 4, offset: 1 }

devices:
  - { name: K1, kind: kamera, km: 31.138, side: vlevo, distance: 7 }
  - { name: K2, kind: kamera, km: 31.162, side: vpravo, distance: 7 }
  - { name: DP1, kind: detektor překážek, type: laserový, km: 31.160, side: vlevo, distance: 3.5 }
  - { name: TL1, kind: tlačítko, km: 30.545, side: vlevo, distance: 3.5 }
  - { name: TL2, kind: tlačítko, km: 30.575, side: vlevo, distance: 3.5 }
cableRoutes:
  - { from: 28.700, to: 33.500, side: vlevo, distance: 3, profile: 35/80, cover: fólie }
cableTypes:
  light: TCEKPFLEZE 7P1,0
  boom: TCEKPFLEZE 12P1,0
  detector: TCEPKPFLEZE 3XN0,8
  camera: hybridní optický 4 vl.
  device: TCEKPFLEZE 4P1,0
cableReserve: { percent: 3, end: 3 }
cableLaying: { boreDuct: PE 110, drumLength: 1000 }
surgeProtection:
  arresters:
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [výstražníky]

stages:
  - name: výluka koleje č. 3
    closedTracks: [3, 5]
    speed: 100

report:
  purpose: Přejezd na zhlaví stanice bude zabezpečen novým zařízením, které vyhoví i vlakům s naklápěcími skříněmi.
  detection: { kind: počítače náprav }
  standardClauses: ano
  inputs: [zadávací dokumentace, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  changes: []
  notApplicable: [měření posunů, bezbariérové užívání]
  cabling: { depth: 0.8, trackDistance: 2.35, roadDepth: 1.2, railDepth: 2 }
  procedure:
    steps:
      - Za provozu budou zřízeny přípojka, kabelové trasy a základy.
      - Ve výluce budou mechanické závory demontovány a nová zařízení přezkoušena a uvedena do provozu.
    schedule: Stavba potrvá pět měsíců.
  waste:
    - { code: 17 01 01, quantity: 3 }
    - { code: 17 04 05, quantity: 1.2 }
    - { code: 17 05 04, quantity: 90 }
  protection:
    traction:
      - kabely budou mít kovový plášť, uzemněný na obou koncích
      - stožáry v prostoru ohrožení trakčním vedením budou ukolejněny přes průrazku
    earthing: { connects: [rozvaděč domku, stojan, přepěťové ochrany], conductor: 16, resistance: 5 }
