# yaml-language-server: $schema=../docs/project.schema.json
# A reconstruction: two crossings that share their crossing signals and start points.
# The facts are those of the technical report by Signal Projekt; the wording is ours.
# "assumed" marks what that report does not give. Signal positions are worked back from its distances.
format: 1
extends: shared/office.yaml

project:
  name: Rekonstrukce PZS přejezdu P7881 v km 7,027 trati Opava východ – Hlučín
  programme: Modernizace přejezdů na trati Opava východ – Hlučín
  part: PS 01 PZS v km 7,027
  kind: rekonstrukce
  date: 2016-06-01 # assumed
  jobNumber: VZOR-7881 # assumed
  place: traťový úsek Dolní Benešov – Kravaře ve Slezsku
  region: Moravskoslezský

revisions: # assumed
  - { mark: A, date: 2016-06-01, description: První vydání }

line:
  name: Opava východ – Hlučín
  number: 307B
  lowEnd: Kravaře ve Slezsku
  highEnd: Dolní Benešov
  oddDirection: klesající
  speed: 70
  brakingDistance: 700
  notes: Dirigující dispečer sídlí ve stanici Kravaře ve Slezsku.

signals:
  - name: X79
    kind: přejezdník
    km: 7,912
    direction: lichý
    state: nový
    design: &lamp žárovka 12 V/5 W (do 80 km/h), retroreflexní fólie pro rychlost nad 60 km/h
  - name: X64
    kind: přejezdník
    km: 6,320
    direction: sudý
    state: nový
    design: *lamp

detectors:
  - { name: T1-1, km: 8.139, state: stávající, note: Dosud 1K-1; sem jej přemístí stavba přejezdu P7884. }
  - { name: T2-1, km: 7.220, state: stávající } # name and km assumed
  - { name: T1-2, km: 7.198, state: stávající } # name and km assumed
  - { name: T3-1, km: 7.047, state: nový } # km assumed
  - { name: T2-2, km: 7.023, state: nový, note: Nahrazuje bod 2K-2. } # km assumed
  - { name: T3-2, km: 6.050, state: nový }

sections:
  - { name: T1 DB-KS, from: T1-1, to: T1-2, state: stávající, changed: ano }
  - { name: T2 DB-KS, from: T2-1, to: T2-2, state: stávající, changed: ano }
  - { name: T3 DB-KS, from: T3-1, to: T3-2, state: nový }

x-culverts:
  - &beside { kind: propustek, cableRoute: "vpravo mimo propustek, chránička ve výkopu 50/130" }
  - &besideLeft { kind: propustek, cableRoute: "vlevo mimo propustek, chránička ve výkopu 50/130" }
  - &over
    kind: propustek
    cableRoute: vpravo žlabem v kolejovém loži, výkop 35/50
    note: Kopat ručně, rezerva 5 m.
  - &overLeft
    kind: propustek
    cableRoute: vlevo žlabem v kolejovém loži, výkop 35/50
    note: Kopat ručně, rezerva 5 m, společně se stávajícími kabely.

structures:
  - { <<: *over, km: 6.124, length: 4, height: 1, width: 1 }
  - { <<: *beside, km: 6.715, length: 3, height: 0.5, width: 0.5, note: Nejméně 3 m od čela. }
  - { <<: *over, km: 6.724, length: 3, height: 0.5, width: 0.5 }
  - <<: *beside
    km: 7.028
    length: 2
    height: 0.8
    width: 0.8
    cableRoute: oboustranně mimo propustek, chránička ve výkopu 50/130 # the left side assumed
    object: SO 04
  - <<: *over
    km: 7.041
    length: 2
    height: 0.6
    width: 0.6
    cableRoute: po obou stranách žlabem v kolejovém loži, výkop 35/50
    object: SO 05
  - { <<: *overLeft, km: 7.204, length: 2.5, height: 0.6, width: 0.6 }
  - { <<: *overLeft, km: 7.214, length: 2.5, height: 0.6, width: 0.6 }
  - { <<: *besideLeft, km: 7.423, length: 2, height: 0.5, width: 0.5 }
  - { <<: *besideLeft, km: 7.646, length: 3, height: 0.6, width: 0.6 }

cableRoutes: # the sides follow the culverts; the ends, the distances and the trench's width are assumed
  - { from: 5.900, to: 7.050, side: vpravo, distance: 3, profile: 35/80, cover: fólie }
  - { from: 7.022, to: 8.000, side: vlevo, distance: 3, profile: 35/80, cover: fólie }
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
cabinets: # place assumed
  - { name: PS, kind: přístrojová skříň, km: 7.016, side: vpravo, distance: 7 }
  - { name: VTO, kind: telefon, km: 7.016, side: vpravo, distance: 7 }
cables: # names assumed
  - { name: K-vazba, from: P7881, to: "RD km 7,209", type: "TCEKPFLEY 24P1,0", purpose: závislosti }
  - { name: K-PS, from: P7881, to: PS, type: "TCEKPFLEY 7P1,0", purpose: místní ovládání } # assumed
  - { name: K-VTO, from: P7881, to: VTO, type: *quad } # assumed
  - { name: K-T3-1, from: "RD km 7,209", to: T3-1, type: *quad }
  - { name: K-T2-2, from: "RD km 7,209", to: T2-2, type: *quad }
  - {
      name: TK,
      from: 6.050,
      to: 6.543,
      type: "TCEPKPFLE 5XN0,8",
      length: 493,
      purpose: traťový kabel,
      suppliedBy: ČD Telematika,
    } # length from the km; the diameter assumed
  - { name: K-2K-2, from: "RD km 7,209", to: 7.023, type: *quad, state: stávající } # type and km assumed
  - { name: K-T3-2, from: 7.023, to: T3-2, type: *quad, purpose: prodloužení kabelu K-2K-2 }
surgeProtection:
  arresters: # types assumed
    - { at: přípojka, type: SPD typ 1+2 }
    - { at: stejnosměrný rozvod, type: SPD typ 2 pro 24 V DC }
    - { at: počítací body, type: SPD pro sdělovací vedení }
  earthed: [výstražníky, návěstidla, počítací body]

crossings:
  - id: P7881
    km: 7,027
    actualKm: 7,035
    state: nový
    category: 3ZBLI
    barriers: celé
    sequential: ano
    pedestrians: ne
    angle: 52
    road: { class: silnice III. třídy, name: silnice III. třídy, width: 6 }
    builtUp: ne
    footway: ne
    dimensions: { d2: 3.6, d3: 2.7, d10: 1 } # d10 assumed
    approaches:
      - { direction: lichý, start: T1-1, signal: X79 }
      - { direction: sudý, start: T3-2, signal: X64 }
    posts: # names and boom lengths assumed; the places of C and D are worked back from d3
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 5.4, distance: 4.6, offset: 1.2 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 5.4, distance: 4.6, offset: 1.2 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 5.4, lights: 0, distance: 4.6, offset: 1.2 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 5.4, lights: 0, distance: 4.6, offset: 1.2 }
    present:
      type: VÚD
      category: 3SBI
      barriers: žádné
      lights: 2
      housing: reléová skříň u přejezdu
      detection: kolejové obvody
      control: dopravní kancelář ŽST Kravaře ve Slezsku (systém Remote 98)
      indications: [pohotovostní stav, výstraha, anulace, vypnutí PZS při výstraze]
      notes: >-
        Výstrahu z obou stran spouštějí ventilové kolejové obvody. Staniční zabezpečovací zařízení v Kravařích ve Slezsku
        na pohotovostním ani bezanulačním stavu PZS nezávisí.
    equipment:
      technology: reléové s elektronickými prvky
      highlightedCrosses: ano
      residentialBells: ano
      blindSignal: ne
    house:
      km: 7,022 # assumed
      side: vpravo # assumed
      distance: 8 # assumed
      length: 3 # assumed
      width: 2 # assumed
      construction: zateplený celobetonový, sedlová střecha s okapy a svody
      foundation: betonové patky podle výrobce, přede dveřmi betonový panel
      climate: temperování, chlazení, řízené větrání s klapkou v severní stěně
      temperature: { min: 5, max: 35 }
      cadastre: ano
      contents:
        - stojan s vnitřní výstrojí PZS
        - dobíječ
        - podstavec baterie
        - vstupní rozvaděč
        - hasicí přístroj
        - plechová skříň na dokumentaci (předpis T123)
      notes: Dodána bude i prázdná třímodulová přístrojová skříň pro místní ovládání a telefon, se samostatně přístupnými moduly.
    control:
      place: stávající JOP v dopravní kanceláři ŽST Kravaře ve Slezsku
      link: stávající přenosový a diagnostický systém po traťovém kabelu
      local: [uzavření, nouzové otevření]
      remote: [dopravní klid, nouzové otevření]
      shuntingLockout: kolejová deska v dopravně Dolní Benešov
      diagnostics:
        - záznam činnosti PZS,
        - záznam vstupu do reléového domku.
      notes: Upraveno bude i pracoviště diagnostiky v ŽST Opava východ.
    mains:
      source: nový kabel z rozvaděče R1 do rozvaděče KS P7881
      generatorSocket: ne
      emergencyStop: ano
      simultaneous: 2000
      loads:
        - { name: Dobíječ při plném výkonu, power: 2000, phases: [L1, L2, L3] }
        - { name: Sálavé panely, power: 900, phases: L1 }
        - { name: Zásuvky, power: 200, phases: L2 }
        - { name: Osvětlení, power: 186, phases: L3 }
        - { name: Ventilátor a klapky, power: 100, phases: L3 }
    battery:
      capacity: 172
      type: bezúdržbová NiCd, na podstavci, bez chlazení
      voltage: 24
      charger: 2 × 12 V, 40 A
      loads:
        - { name: Vnitřní zařízení, capacity: 9 }
        - { name: Výstražníky, per: výstražník, capacity: 15 }
        - { name: Pohony závor, per: závora, capacity: 5 }
        - { name: Diagnostika, current: 1.5 }
        - { name: Přejezdníky, current: 2 }

  - km: 7,209
    state: stávající
    category: 3SBLI # assumed
    barriers: žádné
    angle: 77
    road: { width: 4.5, laneWidth: 2.75 }
    dimensions: { d2: 2.9, d7: 0 }
    approaches:
      - { direction: lichý, start: T1-1, signal: X79 }
      - { direction: sudý, start: T3-2, signal: X64 }
    posts: # names assumed
      - { name: A, side: vpravo, roadSide: vpravo, distance: 5.2, offset: 0.6 }
      - { name: B, side: vlevo, roadSide: vpravo, distance: 5.2, offset: 0.6 }
    house: { km: 7.194, side: vlevo, distance: 8 } # assumed
    present:
      type: RE (nedávno zřízené)
      detection: počítače náprav
      notes: Ovládací úseky obou přejezdů se překrývají.

quantities: # assumed from the report's text
  - {
      name: Prodloužení stávajícího traťového kabelu do přístrojové skříně se spojkou a ukončením,
      quantity: 1,
      unit: kpl,
    }

report:
  purpose: >-
    Podle zadání a rozhodnutí Drážního úřadu bude přejezd P7881 zabezpečen novým zařízením se závorami a přejezdníky. Stavební část
    obnoví přejezdovou konstrukci, přilehlou vozovku, svršek i spodek a přeloží oba propustky, které překážejí novým výstražníkům.
  relatedProjects:
    - rekonstrukce PZS P7875 v km 2,331,
    - rekonstrukce PZS P7884 v km 8,130.
  inputs:
    - rozhodnutí Drážního úřadu o změně zabezpečení,
    - přípravná dokumentace a dokumentace stávajícího zařízení,
    - místní šetření,
    - zápis z jednání 23. 3. 2016,
    - geodetické zaměření a katastrální mapy.
  regulations:
    - SŽDC (ČD) Z1 – staniční a traťová zařízení
    - SŽDC (ČD) Z2 – obsluha přejezdových zařízení
    - SŽDC (ČSD) T100 – provoz zabezpečovacích zařízení
    - SŽDC T200 – zkoušení zabezpečovacích zařízení
    - SŽDC S3 – železniční svršek
    - SŽDC S4 – železniční spodek
    - SŽDC Bp1 – bezpečnost práce
    - SŽDC Zam1 – odborná způsobilost
    - SŽDC Ob14 – požární ochrana
    - SŽDC D3 – zjednodušené řízení dopravy
    - směrnice SŽDC č. 96 – odpady
  exemptions: [] # assumed
  changes: [] # assumed
  notApplicable: měření posunů # assumed
  objects:
    - { id: SO 01, name: Železniční svršek }
    - { id: SO 02, name: Železniční spodek }
    - { id: SO 03, name: Železniční přejezd }
    - { id: SO 04, name: "Propustek v km 7,028" }
    - { id: SO 05, name: "Propustek v km 7,041" }
    - { id: SO 06, name: Elektrická přípojka, covers: [napájení, uzemnění] }
  detection:
    housing: RD přejezdu v km 7,209
    reset: JOP v ŽST Kravaře ve Slezsku
    notes: >-
      Kolejové obvody budou zrušeny, protože v zimě vlivem posypové soli občas hlásí falešné obsazení. Stávající výstroj počítače náprav bude
      vyměněna. Na výstroj dodanou pro nový úsek budou přepojeny i úseky 1K a 2K, přejmenované na T1 DB-KS a T2 DB-KS.
  cabling:
    depth: 0,8
    notes:
      - >-
        Traťový kabel vedený u paty kolejnice bude nahrazen novým. Dodávku a pokládku, včetně snesení starého kabelu, zajistí ČD Telematika na náklady Technické
        ústředny dopravní cesty; trasa bude zanesena do kabelové knihy. Stávající traťový kabel pro telefon a indikace bude od rušené
        reléové skříně prodloužen na zářezové svorkovnice přístrojové skříně.
      - Trubky HDPE jsou určeny pro optický kabel.
      - Přechody propustků byly projednány se správcem (OŘ-SMT).
  roadSigns: { remove: A 30, add: [A 29, A 32a] }
  links:
    - name: Dopravna Dolní Benešov
      notes: >-
        Přibližovací úsek začíná už v {{position "T1-1"}}, a proto bude zřízena výluka při posunu,
        společná pro oba přejezdy. Tento provozní soubor zahrnuje úpravu kolejové desky; úpravu druhého
        přejezdu a vazební kabel od něj do dopravny, včetně žil pro P7881, zajistí stavba přejezdu P7884.
  accessibility: U přejezdu P7881 není stanice, zastávka ani cesta pro pěší.
  procedure:
    steps:
      - Před výlukou bude upraven terén, vybetonovány patky a osazen reléový domek.
      - Na začátku výluky, souběžně s bouráním svršku, spodku, přejezdu a propustků, bude stávající PZS vypnuto a demontováno.
      - Poté budou položeny kabely a osazeny venkovní prvky.
      - Bude upravena kolejová deska v Dolním Benešově a PZS v km 7,209.
      - Obě PZS budou přezkoušena a aktivována.
    schedule: Práce proběhnou a skončí v dlouhé výluce pro stavbu přejezdu P7884, aby nebyly nutné pomalé jízdy.
    closures:
      - { kind: kolejová, days: 16 }
      - { kind: silniční, days: 18 }
  dismantling:
    - { name: reléová skříň PZS typu VÚD s baterií, quantity: 1, unit: ks }
    - { name: výstroj ventilového kolejového obvodu, quantity: 2, unit: kpl } # count assumed
    - { name: počítací bod 2K-2, quantity: 1, unit: ks }
    - { name: "dosavadní výstroj počítače náprav v km 7,209", quantity: 1, unit: kpl }
    - { name: výstražný kříž, quantity: 2, unit: ks }
  waste:
    - { code: 17 01 01, quantity: 2.2 }
    - { code: 17 04 05, quantity: 0.5 }
    - { code: 16 02 14, quantity: 1 }
    - { code: 16 06 02, quantity: 0.1 }
    - { code: 17 05 04, quantity: 80 }
  protection:
    sealResistance: 30 minut
    extinguisher: { rating: 34A }
    earthing: { board: KS P7881 }
    supplySystems:
      - name: 3NPE AC 50 Hz 400 V / TN-S # the report has PEN, which TN-S lacks
        source: elektrická přípojka
        protection: automatické odpojení od zdroje
        feeds: rozvaděč RD (dobíječ, topení, větrání, světla, zásuvky)
      - name: 2 DC 24 V / SELV
        source: usměrňovač s baterií
        protection: malé napětí SELV
        feeds: výstražníky, závory, přejezdníky, diagnostiku a vnitřní obvody
  survey: Polohopis a výškopis jsou v části I souhrnné dokumentace.
  sections:
    - id: equipment km 7,209
      action: doplnit
      text: |
        Spouštěcí body se vzdálí, a proto bude doplněn odklad výstrahy: v lichém směru nejvýše
        {{value "km 7,209" "odd" "tzvs"}}, v sudém nejvýše {{value "km 7,209" "even" "tzvs"}}.
    - id: dismantling
      action: doplnit
      text: Zrušení izolovaných styků je součástí {{ref "SO 01"}}.

protocols: # assumed; the report has no protocol
  issuer: [Správa železniční dopravní cesty, oblastní ředitelství]
  place: Kravaře ve Slezsku
  date: 2016-05-16
  visitDate: 2016-05-09
  speed: 70
  commission:
    - správa sdělovací a zabezpečovací techniky
    - správa tratí
    - zástupce dopravce
    - projektant
  groups:
    - location: přejezdy v km 7,027 a 7,209
      lines: Opava východ – Hlučín, úsek Dolní Benešov – Kravaře ve Slezsku
      signals:
        - { signal: X79, km: 7.912, axisDistance: 3000, notes: Návěstidlo je stožárové. }
        - { signal: X64, km: 6.320, axisDistance: 3000, notes: Návěstidlo je stožárové. }
