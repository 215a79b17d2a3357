# yaml-language-server: $schema=../docs/project.schema.json
# A new build: an obtuse crossing in a station throat, in a hectometre that is 117 m long.
# The facts are those of the technical report by Signal Projekt and its protocols; the wording is ours.
# "assumed" marks what they do not give.
format: 1
extends: shared/office.yaml

project:
  name: Výstavba PZS v km 60,592 (P5488) trati Trutnov-Poříčí – Královec st. hr.
  part: PS 01 PZS v km 60,592 (P5488)
  kind: novostavba
  date: 2019-11-01 # assumed
  jobNumber: VZOR-5488 # assumed
  place: dopravna D3 Královec a úsek Královec – Královec st. hr.
  region: Královéhradecký

documents:
  attachments:
    - { number: 0501, title: Vzor základů reléového domku, shows: domek } # number assumed

line:
  name: Trutnov-Poříčí – Královec st. hr.
  number: 509C, 509D
  lowEnd: Královec
  highEnd: Královec st. hr.
  oddDirection: rostoucí
  speed: 60
  brakingDistance: 400
  hectometres:
    - { km: 60.5, length: 117 }
  notes: Nejdelší provozovaný vlak měří 385 m; výpočty délku zaokrouhlují nahoru.

turnouts:
  - { name: 2, km: 60.134, state: stávající } # km from the protocol's 98 m
  - { name: 5, km: 60.036, state: stávající }
  - { name: 10, km: 60.565, state: stávající }
sidings: # the layout is assumed
  - { name: 3, from: 5, to: 10, side: vpravo, state: stávající }
  - { name: 509E, from: 59.950, to: 2, side: vlevo, leadsTo: Žacléř, state: stávající }
otherCrossings:
  - { km: 60.028, state: stávající, protection: PZS } # named in the first protocol
platforms: # assumed
  - { name: Královec, from: 60.250, to: 60.330, side: vpravo, track: 3, state: stávající }

signals:
  - {
      name: X601,
      kind: přejezdník,
      km: 60.036,
      direction: lichý,
      state: nový,
      fixed: ano,
      track: 1,
      displaces: [rychlostník, značka STOP],
    }
  - { name: X603, kind: přejezdník, km: 60.036, direction: lichý, state: nový, fixed: ano, track: 509E }
  - name: OX605
    kind: opakovací přejezdník
    km: 60,565
    track: 1
    direction: lichý
    state: nový
    design: &lamp žárovka 12 V/20 W
  - {
      name: X610,
      kind: přejezdník,
      km: 61.010,
      track: 1,
      direction: sudý,
      state: nový,
      design: *lamp,
      displaces: předvěstní štít „4“,
    }

detectors: # names assumed
  - { name: PB1, km: 60.511, track: 1, state: nový } # km from the report's 84 m
  - { name: PB1a, km: 60.511, track: 3, state: nový } # assumed
  - { name: PB2, km: 60.588, track: 1, state: nový } # km assumed
  - { name: PB3, km: 60.5+114, track: 1, state: nový } # km assumed
  - { name: PB4, km: 61.420, track: 1, state: nový }
sections: # names assumed
  - { name: T1, ends: [PB1, PB1a, PB3], state: nový }
  - { name: T2, from: PB2, to: PB4, track: 1, state: nový }

x-culvert: &beside
  kind: propustek
  cableRoute: vlevo mimo propustek, chránička ve výkopu 50/130
  note: Rezerva 5 m, nejméně 2 m od čela.
structures: # the scan does not show which column a lone size is in; it is taken as a diameter
  - kind: propustek
    km: 60,365
    length: 5
    height: 1,45
    width: 0,95
    cableRoute: vlevo žlabem v kolejovém loži, výkop 35/50
    note: Kopat ručně, rezerva 5 m.
  - { <<: *beside, km: 60.626, length: 3.4, diameter: 0.6 }
  - { <<: *beside, km: 60.803, length: 2.6, diameter: 0.5 }
  - { <<: *beside, km: 61.034, length: 4, diameter: 0.8 }
  - { <<: *beside, km: 61.245, length: 5, height: 1.3, width: 1 }
  - { <<: *beside, km: 61.413, length: 5.3, height: 1, width: 1 }

cableRoutes: # the side follows the culverts; the ends, the distances and the trench's width are assumed
  - { from: 60.240, to: 60.565, side: vlevo, distance: 2.2, profile: 35/50, cover: žlab }
  - { from: 60.565, to: 61.550, side: vlevo, distance: 3, profile: 35/90, cover: fólie }
  - { from: 60.580, to: 60.6+10, side: vpravo, distance: 3, profile: 35/90, cover: fólie }
cableTypes: # the report names the two makes; all sizes are assumed
  light: TCEKPFLEY 12P1,0
  boom: TCEKPFLEY 24P1,0
  signal: TCEKPFLEY 7P1,0
  detector: &quad TCEPKPFLEY 3XN0,8
cableReserve: { percent: 2, end: 3, structure: 5 } # percent and end assumed
cableLaying:
  ducts: [{ type: HDPE 40/33 modrá }, { type: HDPE 40/33 černá }]
  boreDuct: PE 110 mm
  drumLength: 1000 # assumed
  trackGap: 4.75 # assumed
cabinets: # places assumed
  - { name: SDO, kind: ovládací skříňka, km: 60.290, side: vpravo, distance: 5 }
  - { name: SMO, kind: ovládací skříňka, km: 60.584, side: vlevo, distance: 7 }
  - { name: VTO, kind: telefon, km: 60.584, side: vlevo, distance: 7 }
cables: # names assumed
  - { name: K-SDO, from: P5488, to: SDO, type: "TCEKPFLEY 16P1,0", purpose: dálkové ovládání }
  - { name: K-SMO, from: P5488, to: SMO, type: "TCEKPFLEY 7P1,0", purpose: místní ovládání }
  - { name: K-VTO, from: P5488, to: VTO, type: *quad }
surgeProtection:
  arresters: # types assumed
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [návěstidla, počítací body]
  bonded: výstražníky

crossings:
  - id: P5488
    km: 60,592
    actualKm: 60,5+101
    state: nový
    category: 3ZBL
    barriers: celé
    sequential: ne
    angle: 135
    boomAngles: { entry: 135, exit: 136 }
    road: { class: silnice I. třídy, name: silnice I. třídy, width: 7.2 }
    builtUp: ano
    footway: ne
    dimensions: { d2: 5.1, d3: 3.3, d9: 2.8 }
    approaches:
      - &departure
        direction: lichý
        speed: 40
        shortened: ano
        start: PB1
        signal: OX605
        measured: { start: 84, signal: 28 }
        times: { tg1: 60 }
      - { <<: *departure, via: 3, start: PB1a } # the routes follow from the assumed layout
      - { <<: *departure, via: 509E }
      - direction: sudý
        start: PB4
        signal: X610
        measured: { start: 811, signal: 401 }
    posts: # the side of the line is assumed, and so are the boom lengths and the names of the posts with no light
      - { name: A, side: vpravo, roadSide: vpravo, distance: 7.1, offset: 1.2 }
      - { name: B, side: vlevo, roadSide: vpravo, distance: 7.1, offset: 1.2 }
      - { name: ZA, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 6.8, lights: 0 }
      - { name: ZB, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 6.8, lights: 0 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 6.8 }
      - { name: D1/D2, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 6.8, lights: 2 }
    present:
      type: mechanické závory PZM 2
      control: stanoviště St. II
      notes: >-
        Přejezd leží na sudém záhlaví dopravny D3 Královec. Její výhybky a vykolejky mají výměnové zámky; výsledné klíče nosí strojvedoucí ve svazku.
    equipment:
      technology: reléové s elektronickými prvky
      lights: plastové, se světly LED
      highlightedCrosses: ano
      residentialBells: ano
      blindSignal: ano
      caneStop: ne
      serviceSpace: 1,5
      notes: >-
        Samostatné výstražníky A a B před závorami budou natočeny k hlavní silnici, C a D1/D2 k vedlejším komunikacím. Při postupném
        sklápění by vozidla z těchto komunikací podle vlečných křivek poškozovala břevna.
    house:
      km: 60,590 # assumed
      side: vlevo # assumed
      distance: 8 # assumed
      length: 3 # assumed
      width: 2 # assumed
      construction: sendvič s 80 mm izolace v pozinkovaném rámu, zateplená valbová střecha ze sklolaminátu
      foundation: ztracené bednění; základový zemnič uloží zhotovitel napájení
      climate: topení a větrání s termostatem
      temperature: { min: 5, max: 35 }
      contents:
        - stojan s vnitřní výstrojí PZS
        - dobíječ
        - podstavec baterie
        - vstupní rozvaděč
        - dveřní kontakt
        - stůl se židlí
        - uzamykatelná skříň na dokumentaci
        - hliníkový žebřík
      notes: >-
        Domek bude odemykán společným klíčem údržby; další prostupy stěnami ani vnější úchyty nejsou dovoleny. Kolem domku
        a rozvaděče bude položena dlažba a štěrk na textilii proti plevelu.
    control:
      place: skříňka dálkového ovládání v dopravně u koleje č. 3, kde zastavují osobní vlaky
      link: kabel K-SDO # assumed
      local: [uzavření, otevření]
      remote: [uzavření při odjezdu, uzavření při posunu]
      shuntingLockout: skříňka dálkového ovládání
      indications: [dálkové povely, pohotovostní stav, bezvýlukový stav, bezanulační stav, příjem povelu z ovladače]
      diagnostics:
        - záznam činnosti s místním vyčtením,
        - záznam vstupu do domku (příprava pro DDTS),
        - SMS údržbě o událostech podle požadavku OŘ-SSZT.
      notes: Výstrahu při odjezdu spustí dálkový ovladač; indikace jeho přijímače ve skříňce musí odolat vandalismu.
    mains:
      source: rozvod dopravny Královec kabelem AYKY 4J×35 do rozvaděče RP5488 ve společném pilíři
      generatorSocket: ano
      emergencyStop: ano
      simultaneous: 2600
      loads:
        - { name: Dobíječ při plném výkonu, power: 2000, phases: [L1, L2, L3] }
        - { name: Sálavé panely, power: 1000, phases: L1 }
        - { name: Zásuvky, power: 400, phases: L3 }
        - { name: Osvětlení, power: 279, phases: L2 }
        - { name: Ventilátor a klapky, power: 100, phases: L2 }
    battery:
      capacity: 194
      type: bezúdržbová NiCd 2 × 97 Ah, bez chlazení
      voltage: 24
      charger: 24 V, 40 A
      loads:
        - { name: Vnitřní zařízení, capacity: 9 }
        - { name: Výstražníky, per: výstražník, capacity: 15 }
        - { name: Pohony závor, per: závora, capacity: 5 }
        - { name: Diagnostika, current: 0.2 }
        - { name: Přejezdníky, current: 0.375 }
        - { name: Měnič přejezdníků, current: 2.38 }
        - { name: Počítač náprav, current: 1.54 }
        - { name: Signalizace pro nevidomé, current: 0.1 }

quantities: # assumed from the report's text
  - { name: Přijímač dálkového ovládání s indikací, quantity: 1, unit: ks }
  - { name: Ruční dálkový ovladač, quantity: 4, unit: ks }
  - { name: Dlažba a štěrk na textilii u domku, quantity: 14, unit: m² }
  - { name: Výpich z traťového kabelu pro telefon, quantity: 1, unit: kpl }
  - { name: Dopravní opatření po snesení závor, quantity: 3, unit: den }
  - { name: Odstranění náletových dřevin z kabelové trasy, quantity: 400, unit: m² }

waivers:
  - code: dimension-differs
    about: d2
    reason: Rozdíl délku přejezdu neovlivní; určuje ji závora.
  - code: signal-name
    for: X603
    reason: Označení X601 nese přejezdník ve stejném kilometru u sousední koleje.

report:
  purpose: >-
    Podle zadání a rozhodnutí Drážního úřadu budou mechanické závory nahrazeny světelným zařízením se závorami a přejezdníky.
    Přejezd bude bezpečnější a díky pozitivní signalizaci méně zdrží silniční provoz.
  relatedProjects: []
  inputs:
    - rozhodnutí Drážního úřadu o změně zabezpečení,
    - dokumentace stávajícího zařízení,
    - místní šetření,
    - zápis z jednání 24. 10. 2019,
    - geodetické zaměření a katastrální mapy.
  regulations:
    - SŽDC (ČD) Z2 – obsluha přejezdových zařízení
    - SŽDC T100 – provoz zabezpečovacích zařízení
    - SŽDC T200 – zkoušení zabezpečovacích zařízení
    - SŽDC S4 – železniční spodek
    - SŽDC Bp1 – bezpečnost práce
    - SŽDC Zam1 – odborná způsobilost
    - SŽDC D3 – zjednodušené řízení dopravy
    - směrnice SŽDC č. 96 – odpady
  exemptions: [] # assumed
  notApplicable: [předchozí stupeň, měření posunů] # assumed
  objects:
    - { id: SO 01, name: "Napájení PZS v km 60,592", covers: [napájení, uzemnění] }
  roadSigns: { notes: Značky před přejezdem zůstanou beze změny. }
  detection:
    housing: reléový domek přejezdu
    reset: místně na přejezdu
  cabling:
    depth: 0,9
    stationDepth: 0,5
    stationTrackDistance: 2,2
    notes:
      - >-
        Telefon bude připojen výpichem z traťového kabelu na zářezové svorkovnice přístrojové skříně. Žlaby budou plastové nebo betonové.
        Chráničky založené pod silnicí při opravě přejezdu lze použít, budou-li nalezeny v dostatečné hloubce.
      - >-
        Traťový kabel ve správě ČD Telematiky vytyčí na písemnou objednávku SKS Česká Třebová, s níž bude projednána i jeho ochrana.
        Nové kabely budou při křížení uloženy pod něj. Opravu poškození i sankce za výpadek hradí zhotovitel.
      - Trubky HDPE jsou určeny pro optický kabel.
      - Chráničky pod kolejemi mohou být i PE 160 mm.
      - Přechody propustků byly projednány se správcem (OŘ-SMT).
  procedure:
    steps:
      - Za provozu bude založen a osazen domek, položeny a zapojeny kabely a namontovány počítací body.
      - Budou postaveny přejezdníky a stožáry, jimž stávající zařízení nepřekáží.
      - Za pomalých jízd nebo jiného dopravního opatření budou sneseny mechanické závory a dostavěny zbylé stožáry.
      - PZS bude propojeno s přejezdníky a ovládací skříňkou, přezkoušeno a aktivováno.
    schedule: Zahájení prací bude nejméně 14 dnů předem ohlášeno správě tratí (TO Trutnov).
  dismantling:
    - { name: mechanické závory s ovládáním, quantity: 1, unit: kpl }
    - { name: betonové patky drátovodů podél výkopu ke státní hranici, quantity: 80, unit: ks } # count assumed
  waste:
    - { code: 17 01 01, quantity: 31 }
    - { code: 17 02 04, quantity: 0.2 }
    - { code: 17 04 05, quantity: 1 }
    - { code: 17 05 04, quantity: 99.2 }
    - { code: 20 01 38, quantity: 5.6 }
  protection:
    sealResistance: EI 60 (lze upřesnit podle konstrukce)
    ductFireClass: { ducts: "B (s1, d0)", troughs: "A1, A2 nebo B" }
    extinguisher: { rating: 34A, place: vozidlo údržby }
    earthing: { board: RP5488 }
    supplySystems:
      - name: 3NPE AC 50 Hz 400 V / TN-S # the report has PEN, which TN-S lacks
        source: elektrická přípojka
        protection: automatické odpojení od zdroje
        feeds: rozvaděč RD (dobíječ, topení, větrání, světla, zásuvky)
      - name: 2 DC 24 V / SELV
        source: usměrňovač s baterií
        protection: malé napětí SELV
        feeds: výstražníky, závory, přejezdníky, počítač náprav, diagnostiku a vnitřní obvody
  survey: Polohopis a výškopis jsou v části I souhrnné dokumentace.
  sections:
    - id: equipment
      action: doplnit
      text: Se stožárem C koliduje osvětlovací stožár OS23, jehož demontáž je součástí {{ref "SO 01"}}.
    - id: signals
      action: doplnit
      text: |
        Přejezdník X601 platí pro vlaky od Trutnova, X603 od Žacléře.
    - id: housing
      action: doplnit
      text: Prázdnou přístrojovou skříň pro místní ovládání a telefon dodá {{ref "SO 01"}}.

x-notes:
  - &mast Návěstidlo je stožárové.
  - &base Horní hrana základu musí být níže než temeno kolejnice.
protocols:
  issuer:
    - Správa železniční dopravní cesty, státní organizace
    - Oblastní ředitelství Hradec Králové
    - U Fotochemy 259, 501 01 Hradec Králové
  place: Hradec Králové
  date: 2019-10-03
  visitDate: 2019-09-26
  commission:
    - OŘ Hradec Králové, správa sdělovací a zabezpečovací techniky
    - OŘ Hradec Králové, správa tratí
    - OŘ Hradec Králové, správa elektrotechniky a energetiky
    - OŘ Hradec Králové, ÚŘP
    - ČD, a.s., DKV Česká Třebová
    - projektant
  groups:
    - location: PZS v km 60,592
      lines:
        - trať 509D, úsek Trutnov-Poříčí – Královec
        - trať 509E Královec – Žacléř
      signals:
        - signal: X601
          axisDistance: 3000
          point: 60,036
          pointName: styk výhybky č. 5
          edgeOf: v km 60,028/0,096
          edgeDistance: 1
          notes:
            [
              *mast,
              *base,
              Rychlostník a značka STOP se kvůli místu přesunou vedle přejezdníku.,
              &both Na každé z obou tratí bude jeden přejezdník.,
            ]
        - signal: X603
          axisDistance: [2450, 2450]
          point: 60,036
          pointName: styk výhybky č. 5
          edgeOf: v km 60,028/0,096
          edgeDistance: 2
          notes: [*mast, *base, *both, "Na trati 509E leží 98 m od styku výhybky č. 2, kde je podle TTP km 0,000."]
    - location: PZS v km 60,592
      lines: trať 509D, úsek Královec – Královec st. hr.
      signals:
        - { signal: OX605, axisDistance: 3000, turnout: 10, edgeDistance: 30, visibility: 250, notes: [*mast, *base] }
        - signal: X610
          axisDistance: 3000
          edgeDistance: 408
          notes: [*mast, *base, Předvěstní štít „4“ se kvůli viditelnosti přesune před přejezdník.]
