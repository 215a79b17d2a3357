# yaml-language-server: $schema=../docs/project.schema.json
# An invented example: a new crossing for pedestrians only, between the two platforms of a halt.
# No figure comes from a real design.
format: 1

project:
  name: Vzorová stavba – přechod pro pěší na zastávce Olšinky
  part: PS 01 PZS v km 48,320
  kind: novostavba
  stage: vzorový projekt
  date: 2026-06-01
  jobNumber: VZOR-PRECHOD
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář }

line:
  name: Habrová – Vrbice nad Olší (smyšlená trať)
  category: celostátní
  lowEnd: Habrová
  highEnd: Vrbice nad Olší
  oddDirection: rostoucí
  tracks: [1, 2]
  speed: 100
  brakingDistance: 700
  traction: nezávislá
  operation: D1

platforms:
  - { name: Olšinky 1, from: 48.223, to: 48.313, side: vlevo, track: 1, state: stávající }
  - { name: Olšinky 2, from: 48.330, to: 48.420, side: vpravo, track: 2, state: stávající }

detectors:
  - { name: PB11, km: 47.100, track: 1, state: nový }
  - { name: PB12, km: 48.311, track: 1, state: nový }
  - { name: PB13, km: 48.331, track: 1, state: nový }
  - { name: PB14, km: 49.540, track: 1, state: nový }
  - { name: PB21, km: 47.100, track: 2, state: nový }
  - { name: PB22, km: 48.311, track: 2, state: nový }
  - { name: PB23, km: 48.331, track: 2, state: nový }
  - { name: PB24, km: 49.540, track: 2, state: nový }
sections:
  - { name: T11, from: PB11, to: PB13, state: nový }
  - { name: T12, from: PB12, to: PB14, state: nový }
  - { name: T21, from: PB21, to: PB23, state: nový }
  - { name: T22, from: PB22, to: PB24, state: nový }

crossings:
  - id: P9002
    km: 48.320
    state: nový
    users: chodci
    category: 3ZBI
    barriers: celé
    angle: 90
    trackSpacing: 4.75
    road: { name: přístup na nástupiště, width: 2.5 }
    posts: # one boom closes the whole path
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 3.2, distance: 4, offset: 0.7 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 3.2, distance: 4, offset: 0.7 }
    approaches:
      - { direction: lichý, track: 1, start: PB11 }
      - { direction: sudý, track: 1, start: PB14 }
      - { direction: lichý, track: 2, start: PB21 }
      - { direction: sudý, track: 2, start: PB24 }
    present: { protection: výstražné kříže }
    equipment: { blindSignal: ano, caneStop: ano }
    house: { km: 48.313, side: vpravo, distance: 6, length: 3, width: 2 }
    control:
      {
        operator: výpravčí,
        place: dopravní kancelář ŽST Habrová,
        link: přenosové zařízení po volné čtyřce stávajícího traťového kabelu,
        indications: [pohotovostní stav, nouzový stav, výstraha],
      }
    mains:
      source: rozvaděč zastávky
      cable: { type: CYKY-J 5×10, length: 45 } # from the source to the pillar
      loads:
        - { name: Dobíječ, power: 1200 }
        - { name: Topení a osvětlení domku, power: 900 }
    battery:
      capacity: 100
      voltage: 24
      loads:
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Pohony závor, per: závora, capacity: 3 }
        - { name: Počítač náprav, per: počítací bod, current: 0.2 }
        - { name: Vnitřní výstroj a signalizace pro nevidomé, current: 2 }

devices:
  - { name: RE1, kind: pilíř přípojky, km: 48.309, side: vpravo, distance: 6 }
cableRoutes:
  - { from: 47.100, to: 49.540, side: vpravo, distance: 4.5, profile: 35/80, cover: fólie }
cableTypes:
  light: TCEKPFLEY 7P1,0
  boom: TCEKPFLEY 12P1,0
  detector: TCEPKPFLEY 3XN0,8
  mains: CYKY-J 5×6
cableReserve: { percent: 3, end: 3 }
cableLaying: { boreDuct: PE 110, drumLength: 1000 }
surgeProtection:
  arresters:
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [výstražníky]

report:
  purpose: Stavba zabezpečí přechod, po kterém cestující přecházejí mezi nástupišti zastávky Olšinky.
  detection: { kind: počítače náprav }
  standardClauses: ano
  inputs: [zadávací dokumentace, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  changes: []
  notApplicable: měření posunů
  cabling: { depth: 0.8, trackDistance: 2.35, roadDepth: 1.2, railDepth: 2 }
  procedure:
    steps:
      - Za provozu budou zřízeny přípojka, kabelové trasy a základy.
      - Ve výluce bude zařízení osazeno, přezkoušeno a uvedeno do provozu.
    schedule: Stavba potrvá tři měsíce.
  waste:
    - { code: 17 04 05, quantity: 0.1 }
    - { code: 17 05 04, quantity: 30 }
  protection:
    earthing: { connects: [rozvaděč domku, stojan, přepěťové ochrany], conductor: 16, resistance: 5 }
