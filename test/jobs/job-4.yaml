# A three-track station on a single line. The crossing lies between the entry signal and the first turnout.
# Trains run through, depart from every track and shunt. One section covers two turnouts. Every figure is invented.
format: 1
project:
  name: Náhrada mechanických závor v ŽST Kamenná
  part: PS 12 PZS v km 21,420
  kind: rekonstrukce
  stage: DSP
  date: 2026-04-14
  jobNumber: 26-041
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Správce dráhy }
designer: { name: Projekční kancelář }

line:
  name: Olešná – Vrbno (smyšlená trať)
  category: regionální
  lowEnd: Olešná
  highEnd: Vrbno
  oddDirection: rostoucí
  speed: 80
  shuntingSpeed: 30
  brakingDistance: 700
  traction: nezávislá
  operation: D1
  block: automatické hradlo

stations:
  - { name: ŽST Kamenná, from: 21.250, to: 22.420, interlocking: reléové zařízení 3. kategorie }
turnouts:
  - { name: 1, km: 21.490, state: stávající }
  - { name: 2, km: 21.525, state: stávající }
  - { name: 3, km: 22.150, state: stávající }
  - { name: 4, km: 22.185, state: stávající }
sidings:
  - { name: 3, from: 1, to: 4, side: vlevo, speed: 50, state: stávající }
  - { name: 2, from: 2, to: 3, side: vpravo, speed: 40, state: stávající }
platforms:
  - { name: nástupiště 1, from: 21.700, to: 21.810, side: vlevo, track: 1, state: stávající }

signals:
  - { name: PřL, kind: předvěst, km: 20.540, direction: lichý, state: stávající }
  - { name: L, kind: hlavní, km: 21.250, direction: lichý, state: stávající }
  - { name: Se1, kind: seřaďovací, km: 21.385, direction: lichý, state: stávající }
  - { name: S1, kind: hlavní, km: 21.600, direction: sudý, track: 1, state: stávající }
  - { name: S2, kind: hlavní, km: 21.610, direction: sudý, track: 2, state: stávající }
  - { name: S3, kind: hlavní, km: 21.590, direction: sudý, track: 3, state: stávající }
  - { name: S, kind: hlavní, km: 22.420, direction: sudý, state: stávající }
detectors:
  - { name: PB1, km: 20.300, track: 1, state: nový }
  - { name: PB2, km: 21.408, track: 1, state: nový }
  - { name: PB3, km: 21.432, track: 1, state: nový }
  - { name: PB4, km: 21.595, track: 1, state: nový }
  - { name: PB5, km: 21.605, track: 2, state: nový }
  - { name: PB6, km: 21.585, track: 3, state: nový }
  - { name: PB7, km: 22.080, track: 1, state: stávající }
  - { name: PB8, km: 22.070, track: 2, state: stávající }
  - { name: PB9, km: 22.090, track: 3, state: stávající }
  - { name: PB10, km: 22.540, track: 1, state: nový }
sections:
  - { name: LT, from: PB1, to: PB3, state: nový }
  - { name: V1-2, ends: [PB2, PB4, PB5, PB6], state: nový }
  - { name: 1K, from: PB4, to: PB7, state: stávající, changed: ano }
  - { name: 2K, from: PB5, to: PB8, state: stávající, changed: ano }
  - { name: 3K, from: PB6, to: PB9, state: stávající, changed: ano }
  - { name: V3-4, ends: [PB7, PB8, PB9, PB10], state: stávající, changed: ano }

crossings:
  - id: P9104
    km: 21.420
    state: nový
    category: 3ZBI
    barriers: celé
    angle: 85
    builtUp: ano
    road: { name: silnice III/0451, width: 6 }
    posts:
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 7.5, distance: 4.6, offset: 1.2 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 7.5, distance: 4.6, offset: 1.2 }
    approaches:
      - { direction: lichý, start: PB1 }
      - { direction: sudý, start: PB10 }
    sight: { Dp: 9, Dz: 35 }
    present:
      protection: mechanické
      barriers: celé
      control: stavědlo 1
      posts:
        - { name: Z1, side: vpravo, roadSide: vpravo, distance: 3.8, offset: 0.8 }
        - { name: Z2, side: vlevo, roadSide: vpravo, distance: 3.8, offset: 0.8 }
    house: { km: 21.442, side: vpravo, distance: 9, length: 3, width: 2 }
    control:
      place: dopravní kancelář ŽST Kamenná
      link: přenosové zařízení po volné čtyřce stávajícího traťového kabelu
      remote: [uzavření přejezdu, nouzové otevření]
      indications: [pohotovostní stav, výstraha, nouzový stav, porucha]
    mains:
      source: rozvaděč ve výpravní budově
      cable: { type: CYKY-J 4×16, length: 360 }
      generatorSocket: ano
      loads: [{ name: Dobíječ, power: 1200 }, { name: Topení a osvětlení, power: 1500 }]
    battery:
      capacity: 150
      voltage: 24
      loads:
        - { name: Vnitřní výstroj, current: 1.5 }
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Pohony závor, per: závora, capacity: 4 }
        - { name: Počítací body, per: počítací bod, current: 0.2 }

devices:
  - { name: SMO, kind: ovládací skříňka, km: 21.438, side: vpravo, distance: 7 }
cableRoutes:
  - { from: 20.290, to: 22.550, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
cableTypes: { light: TCEKPFLEY 7P, boom: TCEKPFLEY 12P, detector: TCEPKPFLEY 3XN, device: TCEKPFLEY 7P }
cableReserve: { percent: 3, end: 4 }
cableLaying: { trackGap: 5 }

report:
  standardClauses: ano
  purpose: Mechanické závory jsou dožilé a vážou obsluhu na stavědlo. Nahradí je světelné zařízení se závorami, ovládané jízdou vlaku.
  inputs: [zadání objednatele, geodetické zaměření, místní šetření]
  relatedProjects: []
  exemptions: []
  notApplicable: [předchozí stupeň, měření posunů, bezbariérové užívání]
  detection: { kind: počítače náprav }
  links:
    - {
        name: Staniční zabezpečovací zařízení ŽST Kamenná,
        notes: Povolující návěst pro jízdu přes přejezd bude závislá na stavu PZS.,
      }
  procedure:
    steps: [položení kabelů, osazení domku a výstražníků, přezkoušení a aktivace PZS, demontáž mechanických závor]
    schedule: Stavba potrvá tři měsíce.
  waste:
    - { code: 17 01 01, quantity: 3 }
    - { code: 17 04 05, quantity: 0.9 }
    - { code: 17 05 04, quantity: 40 }
