# An invented job. A crossing with crosses only, on a D3 line at 60 km/h, gets 3ZBL with half barriers, two crossing
# signals, axle counters, a house and a mains connection. The cables pass a culvert.
format: 1

project:
  name: Zabezpečení přejezdu P9101 v km 14,620 trati Borová – Kamenec
  part: PS 01 PZS v km 14,620
  kind: novostavba
  stage: projektová dokumentace pro provádění stavby
  date: 2026-04-15
  jobNumber: 26-101
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář }

line:
  name: Borová – Kamenec (smyšlená trať)
  category: regionální
  lowEnd: Borová
  highEnd: Kamenec
  oddDirection: rostoucí
  speed: 60
  brakingDistance: 400
  traction: nezávislá
  operation: D3
  longestTrain: 200
  slowestTrain: 20

signals:
  - { name: X141, kind: přejezdník, km: 14.180, direction: lichý, state: nový }
  - { name: X150, kind: přejezdník, km: 15.060, direction: sudý, state: nový }
detectors:
  - { name: PB1, km: 13.840, state: nový }
  - { name: PB2, km: 14.608, state: nový }
  - { name: PB3, km: 14.632, state: nový }
  - { name: PB4, km: 15.400, state: nový }
sections:
  - { name: T1, from: PB1, to: PB3, state: nový }
  - { name: T2, from: PB2, to: PB4, state: nový }
structures:
  - { kind: propustek, km: 14.355, length: 6, diameter: 0.8, cableRoute: v chráničce 2 m za čelem propustku }

crossings:
  - id: P9101
    km: 14.620
    state: nový
    category: 3ZBL
    barriers: poloviční
    angle: 75
    builtUp: ne
    road: { name: silnice III/0001, width: 6 }
    dimensions: { d10: 1 }
    present: { protection: výstražné kříže }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB1, signal: X141 }
      - { direction: sudý, start: PB4, signal: X150 }
    sight: { Dp: 10, Dz: 40 }
    house: { km: 14.636, side: vpravo, distance: 10, length: 3, width: 2.5 }
    control:
      local: [Uzavření přejezdu, Nouzové otevření]
      diagnostics: [záznam provozních stavů, hlášení poruch údržbě]
    mains:
      source: odběrné místo distribuční sítě u silnice
      cable: { type: AYKY-J 4×25, length: 140 }
      generatorSocket: ano
      emergencyStop: ano
      loads:
        - { name: Dobíječ, power: 1500 }
        - { name: Topení a větrání, power: 1000 }
        - { name: Osvětlení a zásuvky, power: 500 }
    battery:
      capacity: 120
      voltage: 24
      charger: 24 V, 30 A
      loads:
        - { name: Vnitřní výstroj, current: 1.5 }
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Pohony závor, per: závora, capacity: 3 }
        - { name: Přejezdníky, per: přejezdník, capacity: 8 }
        - { name: Počítací body, per: počítací bod, current: 0.2 }

devices:
  - { name: RE1, kind: pilíř přípojky, km: 14.641, side: vpravo, distance: 10 }
  - { name: SMO, kind: ovládací skříňka, km: 14.631, side: vpravo, distance: 7 }
cableRoutes:
  - { from: 13.840, to: 15.400, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
cableTypes:
  light: TCEKPFLEY 7P1,0
  boom: TCEKPFLEY 12P1,0
  signal: TCEKPFLEY 4P1,0
  detector: TCEPKPFLEY 3XN0,8
  device: TCEKPFLEY 7P1,0
  mains: CYKY-J 5×10
cableReserve: { percent: 3, end: 3, structure: 5 }
cableLaying: { boreDuct: PE 110, drumLength: 1000 }
surgeProtection:
  arresters:
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [výstražníky, počítací body]

report:
  standardClauses: ano
  purpose: Stavba zvýší bezpečnost na přejezdu, který dnes označují jen výstražné kříže.
  inputs: [zadávací dokumentace, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  changes: []
  notApplicable: [měření posunů, bezbariérové užívání]
  detection: { kind: počítače náprav, directionalOutput: ano }
  cabling: { depth: 0.8, trackDistance: 2.35, roadDepth: 1.2, railDepth: 2 }
  procedure:
    steps:
      - Za provozu budou zřízeny přípojka, kabelové trasy a základy.
      - Budou osazeny domek a venkovní prvky.
      - Ve výluce bude zařízení přezkoušeno a uvedeno do provozu.
    schedule: Stavba potrvá tři měsíce.
    closures: [{ kind: kolejová, days: 2 }, { kind: silniční, days: 2 }]
  protection:
    sealResistance: EI 60
    earthing: { connects: [rozvaděč domku, stojan, přepěťové ochrany], conductor: 16, resistance: 5, maxResistance: 15 }
  waste:
    - { code: 17 04 05, quantity: 0.1 }
    - { code: 17 05 04, quantity: 25 }
  tests: { inspection: ano }

protocols:
  issuer: Vzorový objednatel
  place: Borová
  date: 2026-03-20
  visitDate: 2026-03-18
  commission: [správa zabezpečovací techniky, správa tratí, dopravce, projektant]
  groups:
    - signals:
        - { signal: X141, axisDistance: 3000, visibility: 250 }
        - { signal: X150, axisDistance: 3000, visibility: 220 }
