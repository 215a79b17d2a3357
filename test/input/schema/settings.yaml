# Small projects in which every group of keys has a use. Each is laid over the plain test project, `crossing` over its crossing.
- project: { coordinates: { y: 500000, x: 1100000 } }
  designer: { logo: a.png }
  extends: [other.yaml]
  revisions: [{ mark: A, date: 2026-05-01, description: První }]
  documents: { attachments: [{ number: "0900", title: Příloha }] }
  defaults: { dimensions: { d8: 1 }, times: { tr: 1 } }
  quantities: [{ name: Práce, quantity: 2, unit: ks }]
  waivers: [{ code: override-lower, reason: Důvod }]
  formulas: [{ symbol: tA, expression: tL + 5, source: Směrnice }]
  structures: [{ kind: culvert, km: "9.500" }]
  otherCrossings: [{ km: "12.000" }]
  line:
    {
      hectometres: [{ km: "9.200", length: 110 }],
      jumps: [{ from: "10.620", to: "10.640" }],
      curves: [{ from: "9.800", to: "10.200", radius: 300, side: left }],
    }
  crossing:
    times: { tb1: 5 }
    present: { type: VÚD }
    equipment: { type: reléové }
    control: { place: JOP }
    mains: { cable: { type: AYKY, length: 50 }, loads: [{ name: Dobíječ, power: 900 }] }
    battery: { capacity: 100, loads: [{ name: Výstroj, capacity: 9 }, { name: Diagnostika, current: 1 }] }
  report:
    objects: [{ id: SO 01, name: Přípojka }, { id: SO 02, name: Propustek }]
    photos: [{ file: a.png, caption: Pohled }]
    detection: { kind: axle-counters }
    cabling: { cables: [{ type: Kabel }] }
    roadSigns: { notes: [Značky] }
    links: [{ name: Stanice, notes: [Vazba] }]
    procedure: { closures: [{ kind: rail }] }
    dismantling: [{ name: Skříň, quantity: 1 }]
    waste: [{ code: 99 01 01, quantity: 2, name: Suť, category: O }]
    protection: { earthing: { resistance: 5 }, supplySystems: [{ name: SELV }] }
    tests: { notes: [Zkouška] }
    sections: [{ id: own, action: add, after: line, title: Oddíl, text: Text }]

# Routes
- line:
    tracks: ["1", "2"]
    trackEnds: [{ track: "2", low: "7.000", high: "12.000" }]
    speedLimits: [{ from: "9.500", to: "10.500", speed: 50 }]
    speedProfiles: [{ name: Vk, speed: 80, speedLimits: [{ from: "9.200", to: "10.600", speed: 60 }] }]
  turnouts: [{ name: V1, km: "9.400" }, { name: V2, km: "9.700" }]
  sidings: [{ name: "3", from: V1, to: V2, side: left }, { name: "4", from: "8.000", to: "8.500", side: right }]
  platforms: [{ name: Zastávka, from: "10.100", to: "10.200", side: left }]
  signals: &signals [{ name: X93, kind: crossing-signal, km: "9.250", direction: odd }]
  detectors: &detectors [{ name: PB1, km: "8.800" }, { name: PB2, km: "10.020" }]
  sections: &sections [{ name: T1, from: PB1, to: PB2 }]
  speedBoards: &boards [{ km: "9.500", speed: 50, direction: odd }]
  protocols: { groups: [{ signals: [{ signal: X93, turnout: V1 }] }] }
  crossing:
    tracks: ["1", "2"]
    trackSpacing: 5
    roadLights: { clearingTime: 20 }
    approaches:
      - &approach
        direction: odd
        track: "1"
        start: PB1
        signal: X93
        roadLightsTrigger: "8.000"
        speedLimits: [{ from: "9.600", to: "9.900", speed: 30 }]
        measured: { start: 1190 }
        times: { tg1: 10 }

# A station
- turnouts: [{ name: V1, km: "10.100" }]
  sidings: [{ name: "3", from: V1, to: "10.600", side: left }]
  stations: [{ name: Lhota, from: "9.800", to: "10.700" }]
  detectors: &ends
    - { name: PB1, km: "10.050", track: "1" }
    - { name: PB2, km: "10.040", track: "1" }
    - { name: PB3, km: "10.200", track: "1" }
    - { name: PB4, km: "10.200", track: "3" }
  sections: &over [{ name: V1, ends: [PB1, PB3, PB4] }]
  stages: [{ name: S, sections: *over }]

# The site
- documents: { sight: "0211" }
  crossing:
    sequential: true
    pedestrians: true
    dimensions: &dimensions { d2: 2, d3: 2, d9: 2, d10: 2 }
    boomAngles: { entry: 90 }
    sight: { Dp: 9, Dz: 30 }
    house: { km: "10.012", side: left, distance: 8, length: 3, width: 2, temperature: { min: 5, max: 35 } }
    footways: [{ toward: high, width: 2 }]
    sideRoads:
      [
        { name: Boční, side: left, toward: low, distance: 9, width: 4 },
        { name: Druhá, side: left, toward: high, distance: 14, width: 4 },
      ]
    obstacles: [{ name: Kůlna, km: "9.980", side: right, distance: 6, length: 3, width: 2 }]
    signs: [{ code: A 29, side: left, distance: 80, state: new }]
    posts: &posts
      - { name: A, side: right, roadSide: right, boom: true, distance: 4.5, offset: 1, beam: 20 }
      - {
          name: B,
          side: left,
          roadSide: right,
          boom: true,
          distance: 4.5,
          offset: 1,
          beam: 20,
          faces: [road, side-road],
        }
    present:
      posts:
        [
          { name: A, side: right, roadSide: right, boom: true, boomLength: 4, distance: 4.5, offset: 1 },
          { name: Z, side: left, roadSide: left, boom: true },
        ]

# Stages
- line: { tracks: ["1", "2"] }
  turnouts: [{ name: V1, km: "9.400" }]
  sidings: [{ name: "3", from: "8.000", to: V1, side: left }]
  crossing: { trackSpacing: 5, approaches: [{ direction: odd, track: "1", start: "9.000" }] }
  stages:
    - name: S
      speedLimits: [{ from: "9.500", to: "10.500", speed: 50 }]
      signals: *signals
      detectors: *detectors
      sections: *sections
      speedBoards: *boards
      crossings: [{ crossing: P1, approaches: [*approach], roadLights: { clearingTime: 20 } }]
- crossing:
    sight: { Dp: 9, Dz: 30 }
    sideRoads: [{ name: Boční, side: left, toward: low, distance: 9, width: 4 }]
  stages:
    - name: S
      crossings:
        - crossing: P1
          sequential: true
          pedestrians: true
          road: { width: 5 }
          boomAngles: { entry: 90 }
          dimensions: *dimensions
          times: { tr: 1 }
          posts: *posts
          footways: [{ toward: high, width: 2 }]
          obstacles: [{ name: Buňka, km: "9.980", side: right, distance: 6, length: 3, width: 2 }]
          battery: { capacity: 100, loads: [{ name: Výstroj, capacity: 9 }, { name: Diagnostika, current: 1 }] }

# What only some barriers use, given for all crossings
- defaults: { dimensions: { d9: 2, d10: 2 }, times: { tr: 1 } }
  signals: *signals
  crossing:
    {
      barriers: half,
      angle: 70,
      dimensions: { d2: null, d3: null, d11: 3 },
      approaches: [{ direction: odd, signal: X93 }],
    }
- defaults: { dimensions: { d3: 2, d9: 2, d10: 2 }, times: { tr: 1 } }
  crossing: { sequential: true, pedestrians: true, dimensions: { d3: null } }

# Cables
- signals: &new [{ name: X93, kind: crossing-signal, km: "9.250", direction: odd, state: new }]
  detectors: [{ name: PB1, km: "9.000", state: new, kind: axle-counter }]
  structures: [{ kind: culvert, km: "9.500", cableRoute: mimo }]
  line: { tracks: ["1", "2"] }
  cableRoutes: [{ from: "8.900", to: "10.100", side: left, distance: 3, profile: 35/80 }]
  cables: [{ name: K1, from: P1, to: KS, type: Typ }, { name: K2, from: P1, to: P1/A, type: Typ }]
  cabinets: [{ name: KS, km: "9.800", side: left, distance: 4 }]
  devices:
    - { name: K1, kind: camera, km: "9.980", side: left, distance: 4 }
    - { name: DP, kind: obstacle-detector, km: "9.985", side: left, distance: 4 }
    - { name: TL, kind: push-button, km: "9.970", side: left, distance: 4 }
    - { name: RE, kind: mains-pillar, km: "10.020", side: left, distance: 8 }
    - { name: VTO, kind: telephone, km: "10.025", side: left, distance: 4 }
  cableTypes: { light: L, boom: B, signal: S, detector: D }
  documents: { surge: "0401" }
  report: { cabling: { trackDistance: 3.5, stationTrackDistance: 2.2 } }
  cableReserve: { percent: 3 }
  cableLaying: { ducts: [{ type: HDPE }] }
  surgeProtection: { arresters: [{ at: mains }] }
  itemCodes: { items: [{ item: trench, code: "13273" }] }
  crossing: &built
    state: new
    present: { category: 3SBI }
    equipment: { blindSignal: true }
    trackSpacing: 5
    house: { km: "10.012", side: left, distance: 8 }
    posts: *posts
    sideRoads: [{ name: Boční, side: left, toward: low, distance: 9, width: 4 }]
    battery: { capacity: 100, loads: [{ name: Výstroj, capacity: 9 }] }
    approaches: [{ direction: odd, track: "1", signal: X93 }]
- line:
    alignment:
      { file: axis.geojson, ties: [{ km: "9.900", lat: 49.9, lon: 18.01 }, { km: "10.296", lat: 49.903, lon: 18.013 }] }
- line:
    alignment:
      {
        file: axis.dxf,
        layer: OSA,
        tolerances: { objects: 0.1, routes: 0.3 },
        ties: [{ km: "9.900", Y: 490100, X: 1090100 }, { km: "10.183", Y: 490300, X: 1090300 }],
      }
  cableRoutes: [{ from: "9.900", to: "10.100", side: right, distance: 3 }]
  cables: [{ name: K1, from: "9.920", to: "9.980", type: Kabel }]

# Clauses
- line: { tracks: ["1", "2"] }
  signals: *new
  detectors: [{ name: PB1, km: "9.000", state: new, kind: axle-counter }]
  crossing: *built
  report:
    standardClauses: true
    crossingSignals: { reflectors: true }
    cabling: { cables: [{ type: Kabel }] }
    protection: { ductFireClass: { ducts: B }, extinguisher: { rating: 34A }, earthing: { resistance: 5 } }
    officeClauses: [{ id: products, action: replace, section: line, text: [Odstavec], when: [barriers] }]
    clauses: [{ id: cable-marking, action: replace, section: line, text: [Odstavec], when: [barriers] }]

# A contract with parts
- revisions: [{ mark: A, date: 2026-05-01, description: První, parts: [PS1] }]
  parts:
    - id: PS1
      name: Část
      crossings: [P1]
      quantities: [{ name: Práce, quantity: 2, unit: ks }]
      report:
        photos: [{ file: a.png, caption: Pohled }]
        links: [{ name: Stanice, notes: [Vazba] }]
        procedure: { closures: [{ kind: rail }] }
        dismantling: [{ name: Skříň, quantity: 1 }]
        waste: [{ code: 99 01 01, quantity: 2, name: Suť, category: O }]
        sections: [{ id: own, action: add, after: line, title: Oddíl, text: Text }]

# A departure of shunting
- line: { shuntingSpeed: 36 }
  signals: [{ name: Se1, kind: shunting, km: "9.800", direction: odd }]

# A bare crossing, for the proposal
- designRules:
    reserve: 20
    postDistance: 4.6
    postOffset: 1.2
    detectorGap: 8
    routeDistance: 3
    loads: [{ name: Výstroj, capacity: 9 }, { name: Diagnostika, current: 1 }]
  crossing: { state: new, dimensions: null, approaches: null }
