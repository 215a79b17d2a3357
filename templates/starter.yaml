# yaml-language-server: $schema=pzsdoc.schema.json
#
# Projekt pro pzsdoc. Všechny hodnoty jsou jen ukázkové: přepište je svými.
#
#   pzsdoc preview   živý náhled v prohlížeči, obnoví se po každém uložení
#   pzsdoc propose   navrhne, co v projektu chybí: stožáry, úseky, návěstidla, domek, baterii a trasy
#   pzsdoc check     výpočet a posouzení návrhu
#   pzsdoc build     hotové dokumenty do složky out
#
# Jak se soubor píše:
#   - Na řádku je „klíč: hodnota“, za dvojtečkou vždy mezera. Klíče jsou anglické, hodnoty smějí být české.
#   - Odsazení určuje, co k čemu patří. Odsazujte mezerami, nikdy tabulátorem.
#   - Každá položka seznamu začíná znakem - a mezerou.
#   - Od znaku # do konce řádku je poznámka. Řádek zapnete tak, že smažete # a jednu mezeru za ním.
#   - Obsahuje-li text dvojtečku nebo #, dejte jej celý do uvozovek "takto".
format: 1

project:
  name: Název stavby
  date: 1. 1. 2026 # datum dokumentace; podle něj se citují předpisy
  # Údaje rohového razítka. Dokud chybějí, zůstane v razítku volné místo a pzsdoc na ně upozorní.
  part: PS 01 Přejezdové zabezpečovací zařízení
  stage: Stupeň dokumentace
  jobNumber: Číslo zakázky
  drawnBy: Projektant
  checkedBy: Odpovědný projektant
  # cadastralArea: Katastrální území
  # parcels: [100/1, 100/2] # dotčené pozemky

client:
  name: Název objednatele
designer:
  name: Název projekční kanceláře
  # authorisation: "0000000" # číslo autorizace
  # logo: logo.png

# revisions:
#   - mark: A
#     date: 1. 2. 2026
#     description: První vydání

line:
  name: Název trati
  lowEnd: Stanice A # nejbližší dopravna směrem k nižším km
  highEnd: Stanice B # nejbližší dopravna směrem k vyšším km
  oddDirection: rostoucí # kilometráž v lichém směru: rostoucí, nebo klesající
  speed: 60 km/h # traťová rychlost
  brakingDistance: 400 m # zábrzdná vzdálenost
  longestTrain: 200 m # nejdelší vlak
  slowestTrain: 20 km/h # rychlost nejpomalejšího vlaku
  # speedLimits: # omezení rychlosti
  #   - from: 9,200
  #     to: 9,600
  #     speed: 50 km/h

signals: # návěstidla; nemá-li přejezd žádná, smažte tento oddíl, řádky „signal“ u úseků a oddíl „protocols“
  - name: X95
    kind: přejezdník # přejezdník, opakovací přejezdník, nebo hlavní
    km: 9,550
    direction: lichý
    state: nový # nový, stávající, rušený, nebo provizorní
  - name: X104
    kind: přejezdník
    km: 10,450
    direction: sudý
    state: nový

detectors: # počítací body nebo izolované styky
  - name: PB1
    km: 9,150
    state: nový
  - name: PB2
    km: 9,986
    state: nový
  - name: PB3
    km: 10,016
    state: nový
  - name: PB4
    km: 10,850
    state: nový

sections: # kolejové úseky
  - { name: T1, from: PB1, to: PB3, state: nový }
  - { name: T2, from: PB2, to: PB4, state: nový }

crossings:
  - km: 10,000 # evidenční poloha přejezdu
    # id: P0000 # číslo přejezdu
    # actualKm: 10,005 # skutečná poloha, liší-li se
    state: nový
    category: PZS 3ZBL
    barriers: celé # žádné, poloviční, nebo celé
    angle: 80° # od silnice ke koleji proti směru hodinových ručiček
    road:
      name: místní komunikace
      width: 6 m
    posts: # stožáry; distance je vzdálenost od osy koleje a offset od okraje vozovky, obojí v metrech
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, boomLength: 4.3, distance: 4.6, offset: 1.2 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, boomLength: 4.3, distance: 4.6, offset: 1.2 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, boomLength: 4.3, distance: 4.6, offset: 1.2 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 4.3, distance: 4.6, offset: 1.2 }
    approaches: # přibližovací úseky; vynecháte-li „start“, pzsdoc navrhne, kde má úsek začínat
      - direction: lichý
        start: PB1
        signal: X95
      - direction: sudý
        start: PB4
        signal: X104
    present: # stávající stav
      protection: výstražné kříže # nebo mechanické, světelné, žádné
    equipment:
      blindSignal: ne # zvuková signalizace pro nevidomé
    house: # reléový domek
      length: 3
      width: 2
      km: 10,020
      side: vpravo
      distance: 8 m # od osy koleje
    mains:
      source: nová elektrická přípojka
      cable: # přívodní kabel
        type: AYKY-J 4×25
        length: 100 m
    battery:
      capacity: 170 Ah
      loads:
        - name: Vnitřní zařízení
          capacity: 9 Ah # spotřeba za 8 hodin
        - name: Výstražníky
          per: výstražník
          capacity: 15 Ah
        - name: Pohony závor
          per: závora
          capacity: 5 Ah
        - name: Diagnostika
          current: 1,5 A
        - name: Přejezdníky
          current: 2 A

cableRoutes: # kabelové trasy; kabely k prvkům a jejich délky se z nich odvodí samy
  - from: 9,150
    to: 10,850
    side: vpravo
    distance: 3 m # od osy koleje
cableTypes:
  light: TCEKPFLEY 12P1,0
  boom: TCEKPFLEY 24P1,0
  signal: TCEKPFLEY 7P1,0
  detector: TCEPKPFLEY 3XN0,8

report: # údaje pro technickou zprávu
  standardClauses: ano # doplní typové odstavce a upozorní na body, které zprávě chybějí
  # omitClauses: [cable-marking] # typové odstavce, které se vynechají
  purpose: Účelem stavby je zvýšit bezpečnost provozu na přejezdu.
  inputs: # podklady
    - zadání stavby,
    - geodetické zaměření.
  relatedProjects: [] # související stavby; [] znamená žádné
  exemptions: [] # výjimky z předpisů; [] znamená žádné
  notApplicable: [předchozí stupeň, měření posunů] # body zprávy, které se neuplatní
  procedure:
    steps: # postup prací
      - Budou položeny kabely a osazeny venkovní prvky.
      - PZS bude přezkoušeno a aktivováno.
    schedule: Termíny prací dohodne zhotovitel s objednatelem.
  detection:
    kind: počítače náprav # nebo kolejové obvody
  waste:
    - code: 17 04 05 # název a kategorie odpadu se doplní samy
      quantity: 0,1 t

protocols: # zápis o situování návěstidel
  issuer: Kdo zápis vydává
  place: Místo sepsání
  date: 1. 1. 2026
  visitDate: 1. 1. 2026 # datum místního šetření
  commission:
    - správa zabezpečovací techniky
    - správa tratí
    - projektant
  groups:
    - location: Určení místa
      signals:
        - signal: X95
          axisDistance: 3000 mm # vzdálenost od osy koleje
        - signal: X104
          axisDistance: 3000 mm
