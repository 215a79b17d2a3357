# An invented job. One contract has six crossings on 12 km, each its own PS. P9602 and P9603 share a trench and two
# axle counters, P9604 lies in a curve, and the chainage jumps within an approach of P9605.
format: 1

project:
  name: Zvýšení bezpečnosti na šesti přejezdech trati Lomná – Březiny
  kind: novostavba
  stage: projektová dokumentace pro provádění stavby
  date: 2026-05-20
  jobNumber: 26-106
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář }

line:
  name: Lomná – Březiny (smyšlená trať)
  category: regionální
  lowEnd: Lomná
  highEnd: Březiny
  oddDirection: rostoucí
  speed: 60
  brakingDistance: 400
  traction: nezávislá
  operation: D1
  longestTrain: 200
  slowestTrain: 20
  jumps: [{ from: 28.950, to: 29.100 }]
  curves: [{ from: 26.610, to: 26.920, radius: 275, side: vpravo }]

parts:
  - id: PS 01
    name: PS 01 PZS v km 21,140
    crossings: [P9601]
    report:
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 24 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }
  - id: PS 02
    name: PS 02 PZS v km 23,480
    crossings: [P9602]
    report:
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 24 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }
  - id: PS 03
    name: PS 03 PZS v km 23,910
    crossings: [P9603]
    report:
      purpose: Část zabezpečí přejezd u lomu, přes který jezdí těžká nákladní vozidla.
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 12 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }
  - id: PS 04
    name: PS 04 PZS v km 26,750
    crossings: [P9604]
    report:
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 24 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }
    quantities: [{ name: Odstranění křovin v rozhledovém poli, quantity: 120, unit: m2 }]
  - id: PS 05
    name: PS 05 PZS v km 29,360
    crossings: [P9605]
    report:
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 24 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }
  - id: PS 06
    name: PS 06 PZS v km 32,420
    crossings: [P9606]
    report:
      waste: [{ code: 17 04 05, quantity: 0.1 }, { code: 17 05 04, quantity: 24 }]
      procedure: { closures: [{ kind: silniční, days: 2 }] }

signals:
  - { name: X207, kind: přejezdník, km: 20.700, direction: lichý, state: nový }
  - { name: X216, kind: přejezdník, km: 21.580, direction: sudý, state: nový }
detectors:
  - { name: PB11, km: 20.360, state: nový }
  - { name: PB12, km: 21.128, state: nový }
  - { name: PB13, km: 21.152, state: nový }
  - { name: PB14, km: 21.920, state: nový }
  - { name: PB21, km: 22.800, state: nový }
  - { name: PB31, km: 23.230, state: nový }
  - { name: PB22, km: 23.468, state: nový }
  - { name: PB23, km: 23.492, state: nový }
  - { name: PB32, km: 23.898, state: nový }
  - { name: PB33, km: 23.922, state: nový }
  - { name: PB24, km: 24.160, state: nový }
  - { name: PB34, km: 24.590, state: nový }
  - { name: PB41, km: 26.070, state: nový }
  - { name: PB42, km: 26.738, state: nový }
  - { name: PB43, km: 26.762, state: nový }
  - { name: PB44, km: 27.430, state: nový }
  - { name: PB51, km: 28.530, state: nový }
  - { name: PB52, km: 29.348, state: nový }
  - { name: PB53, km: 29.372, state: nový }
  - { name: PB54, km: 30.040, state: nový }
  - { name: PB61, km: 31.740, state: nový }
  - { name: PB62, km: 32.408, state: nový }
  - { name: PB63, km: 32.432, state: nový }
  - { name: PB64, km: 33.100, state: nový }
sections:
  - { name: T11, from: PB11, to: PB13, state: nový }
  - { name: T12, from: PB12, to: PB14, state: nový }
  - { name: T21, from: PB21, to: PB31, state: nový }
  - { name: T22, from: PB31, to: PB23, state: nový }
  - { name: T23, from: PB22, to: PB33, state: nový }
  - { name: T31, from: PB32, to: PB24, state: nový }
  - { name: T32, from: PB24, to: PB34, state: nový }
  - { name: T41, from: PB41, to: PB43, state: nový }
  - { name: T42, from: PB42, to: PB44, state: nový }
  - { name: T51, from: PB51, to: PB53, state: nový }
  - { name: T52, from: PB52, to: PB54, state: nový }
  - { name: T61, from: PB61, to: PB63, state: nový }
  - { name: T62, from: PB62, to: PB64, state: nový }
structures:
  - { kind: propustek, km: 23.655, length: 6, diameter: 0.8, cableRoute: v chráničce 2 m za čelem propustku }
  - { kind: most, km: 32.105, length: 9, cableRoute: ve žlabu na římse }

crossings:
  - &crossing
    id: P9601
    km: 21.140
    category: 3ZBL
    angle: 80
    road: { name: silnice III/0011, width: 6 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB11, signal: X207 }
      - { direction: sudý, start: PB14, signal: X216 }
    house: { km: 21.156, side: vpravo, distance: 10, length: 3, width: 2.5 }
    state: nový
    barriers: poloviční
    builtUp: ne
    dimensions: { d10: 1 }
    present: { protection: výstražné kříže }
    sight: { Dp: 10, Dz: 40 }
    control:
      {
        place: dopravní kancelář ŽST Lomná,
        link: přenosové zařízení po volné čtyřce stávajícího traťového kabelu,
        indications: [pohotovostní stav, nouzový stav],
      }
    mains:
      source: odběrné místo distribuční sítě u silnice
      cable: { type: AYKY-J 4×25, length: 90 }
      loads: [{ name: Dobíječ, power: 1500 }, { name: Topení a osvětlení, power: 1200 }]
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
  - <<: *crossing
    id: P9602
    km: 23.480
    category: 3ZBI
    angle: 90
    road: { name: místní komunikace, width: 5 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 3.7, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 3.7, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB21 }
      - { direction: sudý, start: PB24 }
    house: { km: 23.496, side: vpravo, distance: 10, length: 3, width: 2.5 }
  - <<: *crossing
    id: P9603
    km: 23.910
    category: 3ZBI
    angle: 105
    road: { name: účelová komunikace, width: 4.5 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 3.45, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 3.45, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB31 }
      - { direction: sudý, start: PB34 }
    house: { km: 23.926, side: vpravo, distance: 10, length: 3, width: 2.5 }
  - <<: *crossing
    id: P9604
    km: 26.750
    category: 3ZBI
    angle: 70
    road: { name: silnice III/0012, width: 6 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.2, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB41 }
      - { direction: sudý, start: PB44 }
    house: { km: 26.766, side: vpravo, distance: 10, length: 3, width: 2.5 }
  - <<: *crossing
    id: P9605
    km: 29.360
    category: 3ZBI
    angle: 90
    road: { name: místní komunikace, width: 5.5 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 3.95, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 3.95, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB51 }
      - { direction: sudý, start: PB54 }
    house: { km: 29.376, side: vpravo, distance: 10, length: 3, width: 2.5 }
  - <<: *crossing
    id: P9606
    km: 32.420
    category: 3ZBI
    angle: 85
    road: { name: silnice II/999, width: 7 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.7, distance: 4.6, offset: 1.2, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.7, distance: 4.6, offset: 1.2, beam: 20 }
    approaches:
      - { direction: lichý, start: PB61 }
      - { direction: sudý, start: PB64 }
    house: { km: 32.436, side: vpravo, distance: 10, length: 3, width: 2.5 }

cableRoutes:
  - { from: 20.360, to: 21.920, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
  - { from: 22.800, to: 24.590, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
  - { from: 26.070, to: 27.430, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
  - { from: 28.530, to: 30.040, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
  - { from: 31.740, to: 33.100, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
cableTypes:
  light: TCEKPFLEY 7P1,0
  boom: TCEKPFLEY 12P1,0
  signal: TCEKPFLEY 4P1,0
  detector: TCEPKPFLEY 3XN0,8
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
  purpose: Stavba zvýší bezpečnost na přejezdech, které dnes označují jen výstražné kříže.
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
    schedule: Stavba potrvá pět měsíců.
    closures: [{ kind: kolejová, days: 2 }]
  protection:
    sealResistance: EI 60
    earthing: { connects: [rozvaděč domku, stojan, přepěťové ochrany], conductor: 16, resistance: 5, maxResistance: 15 }
  tests: { inspection: ano }

protocols:
  issuer: Vzorový objednatel
  place: Lomná
  date: 2026-03-20
  visitDate: 2026-03-18
  commission: [správa zabezpečovací techniky, správa tratí, dopravce, projektant]
  groups:
    - signals:
        - { signal: X207, axisDistance: 3000, visibility: 250 }
        - { signal: X216, axisDistance: 3000, visibility: 220 }
