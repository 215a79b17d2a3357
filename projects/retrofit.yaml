# yaml-language-server: $schema=../docs/project.schema.json
# An invented example: full barriers are added to existing lights, on a road with a footway and a side road.
# The works follow from `present` and the posts. No figure comes from a real design.
format: 1

project:
  name: Vzorová stavba – doplnění závor na přejezdu v km 12,480
  part: PS 01 PZS v km 12,480
  kind: doplnění
  stage: vzorový projekt
  date: 2026-06-01
  jobNumber: VZOR-ZAVORY
  drawnBy: projektant
  checkedBy: odpovědný projektant
client: { name: Vzorový objednatel }
designer: { name: Vzorová projekční kancelář }

line:
  name: Březová Lhota – Javorná (smyšlená trať)
  category: regionální
  lowEnd: Březová Lhota
  highEnd: Javorná
  oddDirection: rostoucí
  speed: 70
  brakingDistance: 700
  traction: nezávislá
  operation: D1

detectors:
  - { name: PB1, km: 11.480, formerKm: 11.760, state: stávající }
  - { name: PB2, km: 12.467, state: stávající }
  - { name: PB3, km: 12.495, state: stávající }
  - { name: PB4, km: 13.480, formerKm: 13.200, state: stávající }
sections:
  - { name: T1, from: PB1, to: PB3, state: stávající, changed: ano }
  - { name: T2, from: PB2, to: PB4, state: stávající, changed: ano }

crossings:
  - id: P9001
    km: 12.480
    state: stávající
    category: 3ZBI
    barriers: celé
    angle: 80
    bearing: 70
    builtUp: ano
    road: { class: místní komunikace, name: místní komunikace, width: 6 }
    footways:
      - { toward: k vyšším km, width: 2, gap: 1.5, state: stávající }
    sideRoads:
      - { name: K Pile, side: vlevo, toward: k nižším km, distance: 9, width: 4 }
    posts: # the booms are new, because today there are no barriers
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 3.8, distance: 4.6, offset: 0.8, beam: 20 }
      - name: B
        side: vlevo
        roadSide: vpravo
        faces: [silnice, vedlejší komunikace]
        boom: ano
        boomLength: 3.9
        distance: 4.6
        offset: 0.9
        beam: 20
      - { name: C, side: vpravo, roadSide: vlevo, lights: 0, boom: ano, boomLength: 4, distance: 4.6, offset: 0.9 }
      - { name: D, side: vlevo, roadSide: vlevo, lights: 0, boom: ano, boomLength: 4, distance: 4.6, offset: 0.8 }
      - name: E
        side: vpravo
        roadSide: vpravo
        serves: chodník
        boom: ano
        boomLength: 2.7
        distance: 4.2
        offset: 4
        beam: 20
      - name: F
        side: vlevo
        roadSide: vlevo
        serves: chodník
        boom: ano
        boomLength: 2.7
        distance: 4.2
        offset: 4
        beam: 20
    approaches:
      - { direction: lichý, start: PB1 }
      - { direction: sudý, start: PB4 }
    sight: { Dp: 10, Dz: 35 }
    obstacles:
      - { name: křoviny, km: 12.458, side: vpravo, distance: 4.5, length: 6, width: 2, state: rušené }
      - { name: kůlna, km: 12.510, side: vlevo, distance: 9, length: 5, width: 4, state: stávající }
    present:
      protection: světelné
      type: reléové
      category: 3SBI
      barriers: žádné
      housing: reléový domek u přejezdu
      detection: počítače náprav
      battery: 60
      posts:
        - { name: A, side: vpravo, roadSide: vpravo, distance: 4.6, offset: 0.8 }
        - { name: B, side: vlevo, roadSide: vpravo, distance: 4.6, offset: 0.9 }
        - { name: V3, side: vpravo, roadSide: vlevo, distance: 6.2, offset: 1.2 }
    equipment: { blindSignal: ano, caneStop: ano }
    house: { km: 12.469, side: vpravo, distance: 8.5, length: 3, width: 2 }
    mains: { source: rozvaděč obce } # it stays, as the crossing does
    battery:
      state: nová
      capacity: 160
      voltage: 24
      loads:
        - { name: Výstražníky, per: výstražník, capacity: 12 }
        - { name: Pohony závor, per: závora, capacity: 3 }
        - { name: Počítač náprav, per: počítací bod, current: 0.2 }
        - { name: Vnitřní výstroj a signalizace pro nevidomé, current: 2 }

cableRoutes:
  - { from: 11.480, to: 13.480, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
cableTypes: # PB1 is moved, and so gets a new cable from the house
  light: TCEKPFLEY 7P1,0
  boom: TCEKPFLEY 12P1,0
  detector: &quad TCEPKPFLEY 3XN0,8
cables: # the cable of PB4 is only extended from where it stands today
  - { name: K-PB4, from: P9001, to: 13.200, type: *quad, state: stávající }
  - { name: K-PB4a, from: 13.200, to: PB4, type: *quad, purpose: prodloužení kabelu K-PB4 }
cableReserve: { percent: 3, end: 3 }
cableLaying: { boreDuct: PE 110, drumLength: 1000 }

report:
  purpose: Stavba zvýší bezpečnost na přejezdu doplněním celých závor na vozovce i na chodníku. Delší přibližovací doba vyžaduje posunout oba spouštěcí body.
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
      - Za provozu budou zřízeny kabelové trasy a základy.
      - Ve výluce budou osazeny závory, přemístěny počítací body a zařízení přezkoušeno.
    schedule: Stavba potrvá dva měsíce.
  waste:
    - { code: 16 02 14, quantity: 0.1 }
    - { code: 16 06 02, quantity: 0.1 }
    - { code: 17 01 01, quantity: 0.8 }
    - { code: 17 04 05, quantity: 0.2 }
    - { code: 17 05 04, quantity: 20 }
  untouched: [domek, ovládání, uzemnění]
