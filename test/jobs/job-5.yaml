# A double-track line at 160 km/h with 3 kV, automatic block and track circuits. Half barriers give way to four booms
# lowered in sequence, with two footways, an obstacle detector and cameras. Every figure is invented.
format: 1
project:
  name: Zvýšení bezpečnosti na přejezdu P9205
  part: PS 31 PZS v km 104,600
  kind: rekonstrukce
  stage: DSP
  date: 2026-09-07
  jobNumber: 26-118
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Správce dráhy }
designer: { name: Projekční kancelář }

line:
  name: Hrádek – Lužná (smyšlená trať)
  category: celostátní
  lowEnd: Hrádek
  highEnd: Lužná
  oddDirection: rostoucí
  tracks: [1, 2]
  speed: 160
  brakingDistance: 1000
  traction: 3 kV
  operation: D1
  block: automatický blok
  signalling: tříznakový, obousměrný

signals:
  - { name: 1-1025, kind: oddílové, km: 102.500, direction: lichý, track: 1, side: vlevo, state: stávající }
  - { name: 2-1025, kind: oddílové, km: 102.500, direction: lichý, track: 2, state: stávající }
  - { name: 1-1039, kind: oddílové, km: 103.900, direction: lichý, track: 1, side: vlevo, state: stávající }
  - { name: 2-1039, kind: oddílové, km: 103.900, direction: lichý, track: 2, state: stávající }
  - { name: 1-1052, kind: oddílové, km: 105.250, direction: sudý, track: 1, state: stávající }
  - { name: 2-1052, kind: oddílové, km: 105.250, direction: sudý, track: 2, side: vlevo, state: stávající }
sections:
  - { name: 1T1, from: 101.500, to: 102.500, track: 1, state: nový }
  - { name: 1T2, from: 102.500, to: 103.900, track: 1, state: stávající }
  - { name: 1T3, from: 103.900, to: 105.250, track: 1, changed: ano }
  - { name: 1T4, from: 105.250, to: 107.700, track: 1, state: stávající }
  - { name: 2T1, from: 101.500, to: 102.500, track: 2, state: nový }
  - { name: 2T2, from: 102.500, to: 103.900, track: 2, state: stávající }
  - { name: 2T3, from: 103.900, to: 105.250, track: 2, changed: ano }
  - { name: 2T4, from: 105.250, to: 107.700, track: 2, state: stávající }

crossings:
  - id: P9205
    km: 104.600
    state: nový
    category: 3ZBI
    barriers: celé
    sequential: ano
    pedestrians: ano
    angle: 90
    builtUp: ano
    trackSpacing: 4.1
    road: { name: silnice II/399, width: 10.5, lanes: 3, laneWidth: 3.5 }
    dimensions: { d10: 1.5 }
    footways:
      - { toward: k nižším km, width: 2, gap: 2, state: stávající }
      - { toward: k vyšším km, width: 2, gap: 2, state: nový }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 6.25, distance: 4.6, offset: 1 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 6.25, distance: 4.6, offset: 1 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 6.25, distance: 4.6, offset: 1 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 6.25, distance: 4.6, offset: 1 }
      - {
          name: E,
          side: vpravo,
          roadSide: vpravo,
          serves: chodník,
          boom: ano,
          boomLength: 2.6,
          distance: 4.2,
          offset: 4.6,
        }
      - {
          name: F,
          side: vlevo,
          roadSide: vpravo,
          serves: chodník,
          boom: ano,
          boomLength: 2.6,
          distance: 4.2,
          offset: 4.6,
        }
      - {
          name: G,
          side: vpravo,
          roadSide: vlevo,
          serves: chodník,
          boom: ano,
          boomLength: 2.6,
          distance: 4.2,
          offset: 4.6,
        }
      - {
          name: H,
          side: vlevo,
          roadSide: vlevo,
          serves: chodník,
          boom: ano,
          boomLength: 2.6,
          distance: 4.2,
          offset: 4.6,
        }
    approaches:
      - { direction: lichý, track: 1, start: 101.500 }
      - { direction: lichý, track: 2, start: 101.500 }
      - { direction: sudý, track: 1, start: 107.700 }
      - { direction: sudý, track: 2, start: 107.700 }
    sight: { Dp: 13, Dz: 35 }
    present:
      {
        protection: světelné,
        type: AŽD 71,
        category: 3ZBI,
        barriers: poloviční,
        lights: 2,
        house: ano,
        battery: 120,
        detection: kolejové obvody,
      }
    equipment: { blindSignal: ano, caneStop: ano }
    house: { km: 104.630, side: vpravo, distance: 10, length: 4, width: 3 }
    control:
      place: dopravní kancelář ŽST Lužná
      link: přenosové zařízení po volné čtyřce stávajícího traťového kabelu
      indications: [pohotovostní stav, výstraha, nouzový stav, porucha]
    mains:
      source: distribuční síť
      cable: { type: CYKY-J 4×16, length: 85 }
      loads: [{ name: Dobíječ, power: 2400 }, { name: Topení a osvětlení, power: 1800 }]
    battery:
      capacity: 420
      voltage: 24
      loads:
        - { name: Vnitřní výstroj, current: 2.5 }
        - { name: Výstražníky, per: výstražník, capacity: 10 }
        - { name: Pohony závor, per: závora, capacity: 4 }
        - { name: Kamery, per: kamera, current: 0.5 }
        - { name: Detektor překážek, per: detektor překážek, current: 1.5 }

devices:
  - { name: DP1, kind: detektor překážek, type: laserový skener, km: 104.612, side: vlevo, distance: 4 }
  - { name: K1, kind: kamera, km: 104.586, side: vpravo, distance: 7 }
  - { name: K2, kind: kamera, km: 104.614, side: vlevo, distance: 7 }
  - { name: RE1, kind: pilíř přípojky, km: 104.640, side: vpravo, distance: 11 }
cableRoutes:
  - { from: 104.580, to: 104.645, side: vpravo, distance: 6, profile: 35/80, cover: žlab }
  - { from: 104.580, to: 104.620, side: vlevo, distance: 6, profile: 35/80, cover: žlab }
cableTypes:
  {
    light: TCEKPFLEZE 7P,
    boom: TCEKPFLEZE 12P,
    camera: optický 4 vl. s napájením,
    obstacleDetector: TCEKPFLEZE 7P,
    mains: CYKY-J 5×10,
  }
cableReserve: { percent: 3, end: 4 }

report:
  standardClauses: ano
  purpose: Poloviční závory lze objet a chodníky nechrání. Nahradí je celé závory s postupným sklápěním a detekcí překážek.
  inputs: [zadání objednatele, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  notApplicable: [předchozí stupeň, měření posunů]
  detection: { kind: kolejové obvody }
  links:
    - {
        name: Automatický blok Hrádek – Lužná,
        notes: Porucha PZS nebo překážka na přejezdu změní návěst oddílového návěstidla před přejezdem na Stůj.,
      }
  procedure:
    steps:
      [
        položení kabelů,
        osazení domku a závor,
        úprava kolejových obvodů,
        přezkoušení a aktivace PZS,
        demontáž starého zařízení,
      ]
    schedule: Stavba potrvá čtyři měsíce.
  protection:
    sealResistance: EI 60
    traction:
      [
        Stožáry v prostoru ohrožení trakčním vedením budou ukolejněny přes průrazky.,
        Metalické zabezpečovací kabely budou mít kovový ochranný obal.,
      ]
  waste:
    - { code: 16 02 14, quantity: 0.6 }
    - { code: 16 06 02, quantity: 0.1 }
    - { code: 17 01 01, quantity: 6 }
    - { code: 17 04 05, quantity: 0.8 }
