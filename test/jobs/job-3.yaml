# An invented job. A works siding crosses a street in a town, at 20 km/h. The shunter starts the warning with a push button.
format: 1

project:
  name: Zabezpečení přejezdu vlečky v Tovární ulici
  part: PS 01 PZS v km 0,420
  kind: novostavba
  stage: projektová dokumentace pro provádění stavby
  date: 2026-04-15
  jobNumber: 26-103
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový vlečkař }
designer: { name: Vzorová projekční kancelář }

line:
  name: Vlečka strojíren (smyšlená dráha)
  category: vlečka
  lowEnd: Mostiště
  highEnd: Strojírny
  oddDirection: rostoucí
  speed: 20
  brakingDistance: 100
  traction: nezávislá

detectors:
  - { name: PB1, km: 0.406, state: nový }
  - { name: PB2, km: 0.434, state: nový }
sections:
  - { name: T1, from: PB1, to: PB2, state: nový }

crossings:
  - id: P9301
    km: 0.420
    state: nový
    activation: ruční
    category: 3SBI
    barriers: žádné
    angle: 90
    builtUp: ano
    road: { name: Tovární ulice, width: 7 }
    present: { protection: výstražné kříže }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, distance: 4.5, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, distance: 4.5, offset: 1 }
    equipment: { residentialBells: ano }
    house: { km: 0.436, side: vlevo, distance: 6, length: 2, width: 2 }
    control:
      local: [Uzavření přejezdu, Otevření přejezdu]
    mains:
      source: rozvaděč vrátnice závodu
      cable: { type: CYKY-J 5×6, length: 60 }
      loads:
        - { name: Dobíječ, power: 800 }
        - { name: Topení, power: 500 }
    battery:
      capacity: 60
      voltage: 24
      loads:
        - { name: Vnitřní výstroj, current: 1 }
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Počítací body, per: počítací bod, current: 0.2 }
        - { name: Kontrolky tlačítek, per: tlačítko, current: 0.05 }

devices:
  - { name: TL1, kind: tlačítko, km: 0.402, side: vpravo, distance: 3.5 }
  - { name: TL2, kind: tlačítko, km: 0.438, side: vlevo, distance: 3.5 }
cableRoutes:
  - { from: 0.400, to: 0.440, side: vlevo, distance: 2.8, profile: 35/80, cover: žlab }
cableTypes:
  light: TCEKPFLEY 7P1,0
  detector: TCEPKPFLEY 3XN0,8
  pushButton: TCEKPFLEY 4P1,0
cableReserve: { percent: 3, end: 3 }
cableLaying: { boreDuct: PE 110 }
surgeProtection:
  arresters:
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }

report:
  standardClauses: ano
  purpose: Stavba nahradí střežení přejezdu při posunu světelnou výstrahou.
  inputs: [zadání vlečkaře, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  changes: []
  notApplicable: [měření posunů, bezbariérové užívání]
  detection: { kind: počítače náprav }
  cabling: { depth: 0.8, trackDistance: 2.2, roadDepth: 1.2, railDepth: 2 }
  procedure:
    steps:
      - Budou zřízeny přípojka, kabelové trasy a základy.
      - Bude osazeno, přezkoušeno a uvedeno do provozu nové zařízení.
    schedule: Stavba potrvá šest týdnů.
  protection:
    sealResistance: EI 60
    earthing: { connects: [rozvaděč domku, stojan], conductor: 16, resistance: 5 }
  waste:
    - { code: 17 04 05, quantity: 0.1 }
    - { code: 17 05 04, quantity: 25 }
  tests: { inspection: ano }
