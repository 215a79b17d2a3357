# An invented job. Two crossings 350 m apart at a halt have one house and shared counters. One has a footway, and a
# curve limits the speed to 50 km/h.
format: 1

project:
  name: Zabezpečení přejezdů P9201 a P9202 u zastávky Lhotka
  part: PS 01 PZS v km 22,150 a 22,500
  kind: rekonstrukce
  stage: projektová dokumentace pro provádění stavby
  date: 2026-04-15
  jobNumber: 26-102
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář }
revisions:
  - { mark: A, date: 2026-04-15, description: První vydání }

line:
  name: Dubno – Střížov (smyšlená trať)
  category: regionální
  lowEnd: Dubno
  highEnd: Střížov
  oddDirection: rostoucí
  speed: 70
  brakingDistance: 700
  traction: nezávislá
  operation: D1
  speedLimits:
    - { from: 22.650, to: 22.950, speed: 50 }
  curves:
    - { from: 22.650, to: 22.950, radius: 200, side: vlevo }
platforms:
  - { name: Lhotka, from: 22.180, to: 22.270, side: vpravo, state: stávající }

detectors:
  - { name: PB1, km: 21.200, state: nový }
  - { name: PB2, km: 22.138, state: nový }
  - { name: PB3, km: 22.165, state: nový }
  - { name: PB4, km: 22.490, state: nový }
  - { name: PB5, km: 22.510, state: nový }
  - { name: PB6, km: 23.150, state: nový }
sections:
  - { name: T1, from: PB1, to: PB3, state: nový }
  - { name: T2, from: PB2, to: PB5, state: nový }
  - { name: T3, from: PB4, to: PB6, state: nový }

crossings:
  - id: P9201
    km: 22.150
    state: nový
    category: 3ZBI
    barriers: celé
    angle: 90
    builtUp: ano
    road: { name: silnice III/0002, width: 6 }
    footways:
      - { toward: k vyšším km, width: 2, state: stávající }
    present: { category: 3SNI, barriers: žádné, lights: 2, house: ano, battery: 60 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 5.7, distance: 4.6, offset: 2.7 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4, distance: 4.6, offset: 1 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 4, distance: 4.6, offset: 1 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 5.7, distance: 4.6, offset: 2.7 }
    approaches:
      - { direction: lichý, start: PB1 }
      - { direction: sudý, start: PB6 }
    equipment: { blindSignal: ano, caneStop: ano, residentialBells: ano }
    house: { km: 22.168, side: vlevo, distance: 9, length: 4, width: 3, construction: zateplený betonový prefabrikát }
    control: &control
      place: dopravní kancelář ŽST Dubno
      link: přenosové zařízení po volné čtyřce stávajícího traťového kabelu
      indications: [pohotovostní stav, nouzový stav, výstraha]
    mains:
      source: rozvaděč zastávky Lhotka
      state: stávající
      loads:
        - { name: Dobíječ, power: 2000 }
        - { name: Topení a větrání, power: 1200 }
    battery:
      capacity: 200
      type: bezúdržbová NiCd
      voltage: 24
      charger: 24 V, 40 A
      loads:
        - { name: Vnitřní výstroj obou přejezdů, current: 3 }
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Pohony závor, per: závora, capacity: 3 }
        - { name: Počítací body, per: počítací bod, current: 0.2 }
        - { name: Signalizace pro nevidomé, current: 0.1 }
  - id: P9202
    km: 22.500
    state: nový
    category: 3SBI
    barriers: žádné
    angle: 80
    builtUp: ne
    road: { name: účelová komunikace, width: 5 }
    present: { category: 3SNI, barriers: žádné, lights: 2, house: ano, battery: 40 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, distance: 4.6, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, distance: 4.6, offset: 1 }
    approaches:
      - { direction: lichý, start: PB1, delay: 20 }
      - { direction: sudý, start: PB6 }
    fedFrom: P9201
    control: *control

devices:
  - { name: RE1, kind: pilíř přípojky, km: 22.174, side: vlevo, distance: 6, state: stávající }
cableRoutes:
  - { from: 21.200, to: 23.150, side: vlevo, distance: 3, profile: 35/80, cover: fólie }
cableTypes:
  light: TCEKPFLEY 7P1,0
  boom: TCEKPFLEY 12P1,0
  detector: TCEPKPFLEY 3XN0,8
  mains: CYKY-J 5×10
cableReserve: { percent: 3, end: 3 }
cableLaying: { boreDuct: PE 110, drumLength: 1000 }
surgeProtection:
  arresters:
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [výstražníky]

report:
  standardClauses: ano
  purpose: Stavba nahradí dožilá zařízení obou přejezdů a na přejezdu u zastávky doplní závory.
  inputs: [zadávací dokumentace, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  changes: []
  notApplicable: měření posunů
  detection: { kind: počítače náprav, directionalOutput: ano }
  cabling: { depth: 0.8, trackDistance: 2.35, roadDepth: 1.2, railDepth: 2 }
  procedure:
    steps:
      - Za provozu budou zřízeny kabelové trasy a základy a osazen domek.
      - Ve výluce budou dosavadní zařízení demontována a nová osazena, přezkoušena a uvedena do provozu.
    schedule: Stavba potrvá čtyři měsíce.
    closures: [{ kind: kolejová, days: 5 }]
  protection:
    sealResistance: EI 60
    earthing: { connects: [rozvaděč domku, stojany, dobíječ, přepěťové ochrany], conductor: 16, resistance: 5 }
  waste:
    - { code: 16 02 14, quantity: 0.8 }
    - { code: 16 06 02, quantity: 0.1 }
    - { code: 17 01 01, quantity: 6 }
    - { code: 17 04 05, quantity: 1.5 }
    - { code: 17 05 04, quantity: 40 }
  tests: { inspection: ano }
