# yaml-language-server: $schema=../docs/project.schema.json
# A temporary change: roadworks turn half barriers into full ones while the start points stay,
# so speed limits buy the extra time, and road traffic lights must stop traffic 35 s ahead.
# The facts are those of the technical report by VIAMONT Projekt; the wording is ours.
# "assumed" marks what that report does not give; it prints no geometry.
format: 1
extends: shared/client.yaml

project:
  name: Úprava křížení I/13 a přejezdu P2600 v km 19,143
  part: D.1 Technologická část
  kind: dočasná úprava
  stage: dokumentace pro společné povolení (DUSP)
  date: 2019-06-01 # day assumed
  jobNumber: VZOR-2600 # assumed
  place: traťový úsek Markvartice – Česká Kamenice
  region: Ústecký (Krajský úřad Ústeckého kraje)
  district: Děčín
  cadastralArea: Markvartice (545678)
designer: # invented
  name: Vzorová projekční kancelář
  address: VZOR – není určeno pro stavbu

line:
  name: Benešov nad Ploučnicí – Jedlová
  number: 546E
  category: regionální
  lowEnd: Markvartice
  highEnd: Česká Kamenice
  oddDirection: rostoucí
  speed: 90
  brakingDistance: 700 # assumed
  speedLimits:
    - { from: 18.686, to: 17.270, speed: 80, direction: sudý } # its far end is assumed
  traction: nezávislá
  operation: D1
  signalling: AH-DTS s jedním oddílem, 3. kategorie podle TNŽ 34 2620; výstroj je v obou sousedních stanicích

detectors:
  - { name: PB-M12, km: 17.270, state: stávající, note: Začátek úseku SK2. }
  - { name: PB-L, km: 18.155, state: stávající, note: Spouští výstrahu v lichém směru. } # name assumed
  - { name: PB-S, km: 20.165, state: stávající, note: Spouští výstrahu v sudém směru. } # name assumed
  - { name: PB-MK13a, km: 21.680, state: stávající, note: Začátek úseku T9 MA-CK. }

crossings:
  - id: P2600
    km: 19,143
    state: stávající
    category: 3ZBI
    barriers: poloviční
    angle: 75 # assumed
    road: { class: silnice I. třídy, name: silnice I/13, width: 7 } # width assumed
    dimensions: { d2: 2.5, d9: 2.5, d10: 2 } # assumed
    approaches:
      - { direction: lichý, start: PB-L }
      - { direction: sudý, start: PB-S }
    present:
      type: AŽD 71
      category: 3ZBI
      barriers: poloviční
      housing: technologický objekt u přejezdu
      detection: počítače náprav
      control: JOP Česká Kamenice
      notes:
        - >-
          Výstraha závisí na obsazení úseků počítače náprav ASC2000 a průjezd vlaku se vyhodnocuje z jejich překrytí. V objektu
          u přejezdu je výstroj úseků T3 MA-CK až T9 MA-CK, tedy od km 17,954 do km 21,681.
        - >-
          Stanice Markvartice má zařízení RZZ-DRS 3. kategorie, dálkově ovládané z JOP Česká Kamenice. Její počítače náprav,
          rovněž ASC2000, pokrývají km 16,245 až 17,955.

stages:
  - name: uzavírka jízdního pruhu
    notes:
      - >-
        Vozidla obou směrů pojedou střídavě jedním pruhem. Pro vozidla v protisměru bude vpravo postaven provizorní stojan se závorou
        a výstražníkem. Stojan u uzavřeného pruhu bude odpojen a jeho kabel prodloužen do provizorního, takže se vnitřní
        zapojení nemění. Při uzavírce druhého pruhu se bude postupovat obdobně.
      - >-
        Provizorní stojan bude ukotven tak, aby se po nárazu vozidla zlomilo břevno, ale stojan se nepootočil. Stavebním strojům
        zabrání ve vjezdu na přejezd betonová zábrana v uzavřeném pruhu.
      - Celé závory vyžadují delší přibližovací dobu. Spouštěcí body se nepřemísťují, a proto bude přechodně snížena traťová rychlost.
    speedLimits:
      - { from: 18.155, to: 18.686, speed: 70, direction: lichý }
      - { from: 20.165, to: 18.686, speed: 80, direction: sudý }
    crossings:
      - crossing: P2600
        barriers: celé
        closedLane: k nižším km # assumed
        dimensions: { d3: 2.2 } # assumed
        posts: # names and sides assumed
          - { name: A, side: vpravo, roadSide: vpravo, boom: ano, state: stávající }
          - { name: B, side: vlevo, roadSide: vpravo, boom: ano, state: rušený } # only disconnected, as it stays in the final state
          - { name: BP, side: vlevo, roadSide: vlevo, boom: ano, boomLength: 5, state: provizorní }
        approaches:
          - { direction: lichý, roadLightsTrigger: PB-M12 }
          - { direction: sudý, roadLightsTrigger: PB-MK13a }
        roadLights:
          clearingTime: 35
          notes:
            - >-
              V lichém směru vznikne povel „Stůj“ obsazením úseku SK2, je-li zároveň proveden odjezdový závěr a bod PB-M12 hlásí
              lichý směr. Posun za návěstidlo Se3 ani vlak od České Kamenice jej tak nevyvolá. V sudém směru vznikne obsazením
              úseku T9 MA-CK, hlásí-li bod PB-MK13a sudý směr. U obou bodů bude k tomu dočasně zřízen směrový výstup. Povel končí anulací přejezdu.
            - >-
              Do stojanu PZS bude osazen modul, který sleduje úseky a výstrahu a řídí signalizaci. Bude napájen z baterie přejezdu přes měnič DC/DC
              jištěný na obou stranách; odběr je nepatrný a baterie má rezervu. Modul nesmí nijak působit na PZS ani přetížit
              kontakty relé NMŠ.
            - >-
              K modulu bude zřízeno záznamové zařízení jištěné pojistkami nejvýše 2 A, které poruchu ohlásí zprávou SMS. Za funkci obou
              odpovídá zhotovitel; vstup do objektu dohodne se správou sdělovací a zabezpečovací techniky Ústí nad Labem.

waivers:
  - code: dimension-differs # follows from the assumed dimensions
    for: P2600
    about: dp
    stage: uzavírka jízdního pruhu
    upTo: 1.25
    reason: Rozměry přejezdu jsou v tomto stavu jen předpokládané. Před uzavírkou budou zaměřeny a výpočet bude podle nich ověřen.
  - code: unconfirmed-rule
    about: barriers
    reason: Stávající stav s polovičními závorami stavba nemění; výpočet slouží jen k porovnání. # assumed

quantities: # assumed from the report's text
  - { name: Prodloužení kabelu k provizornímu stojanu, quantity: 1, unit: kpl, source: technická zpráva }
  - { name: Modul pro silniční signalizaci s měničem DC/DC, quantity: 1, unit: ks, source: technická zpráva }
  - { name: Záznamové zařízení s modulem GSM, quantity: 1, unit: ks, source: technická zpráva }
  - { name: Směrový výstup počítacího bodu, quantity: 2, unit: ks, source: body PB-M12 a PB-MK13a }
  - { name: Relé NMŠ1-2000, quantity: 1, unit: ks, source: odjezdový závěr OZ-L }

report:
  purpose: >-
    Silnice I/13 bude u přejezdu upravena, vždy za uzavírky jednoho jízdního pruhu. Provoz přes staveniště i přes přejezd
    bude řídit světelná signalizace, která musí mít vazbu na PZS. Po skončení prací bude zařízení uvedeno do původního stavu.
  relatedProjects: []
  inputs:
    - zadávací dokumentace,
    - rozhodnutí Drážního úřadu,
    - místní šetření.
  regulations:
    - zákony č. 13/1997 Sb. a 361/2000 Sb. – pozemní komunikace a provoz na nich
    - zákon č. 22/1997 Sb. – technické požadavky na výrobky
    - zákon č. 185/2001 Sb. – odpady
    - ČSN 73 6380 a ČSN 73 6101 – přejezdy a silnice
    - ČSN 34 2600 ed. 2, TNŽ 34 2607, TNŽ 34 2620 a TNŽ 34 5542 ed. 2 – zabezpečovací zařízení, jeho indikace a značky
    - ČSN 33 2000-1 ed. 2, ČSN 33 2000-4-41 ed. 2, ČSN EN 50110-1 ed. 2 a ČSN EN 50110-2 ed. 2 – elektrické instalace a práce na nich
    - ČSN 37 5711 ed. 2, ČSN 73 6005, ČSN 73 6006, TNŽ 34 2609, TNŽ 37 5711 a TNŽ 37 5715 – kabelové trasy
  objects:
    - { id: SO 101, name: Úprava nivelety silnice I/13 }
    - { id: SO 102, name: Dopravně inženýrská opatření }
  exemptions: []
  changes: []
  untouched: [kabelizace, sdělovací zařízení, požární ochrana]
  detection:
    kind: počítače náprav
  cabling:
    notes: Vazba mezi přejezdem a stavědlovou ústřednou v Markvarticích povede po stávajících kabelech.
  links:
    - name: Staniční zabezpečovací zařízení ŽST Markvartice
      notes:
        - >-
          Úsek SK2 má výstroj ve stanici, a proto bude k přejezdu po metalickém vedení dočasně přenesen jeho opakovač. Ten odpadne
          jen při odjezdu vlaku směrem na Českou Kamenici. Vazba bude napájena z rozvodu traťových závislostí přes měnič DC/DC jištěný na obou stranách.
        - >-
          Opakovač úseku SK2 (NMŠ1-2000) má tři volné přepínací kontakty, relé odjezdového závěru OZ-L (NMŠ2-4000) žádný.
          Relé OZ-L bude proto na dobu stavby vyměněno za typ NMŠ1-2000, což pokyny pro AH-DTS dovolují; získají se tím čtyři volné kontakty.
  sight: Rozhledové pole bude přizpůsobeno poloze provizorního stojanu.
  procedure:
    closures:
      - { kind: zabezpečovací zařízení, note: denní výluka PZS pro montáž provizorního stojanu a přepojení kabelů }
    conditions:
      - Ve stavědlové ústředně v Markvarticích se pracuje jen ve vlakových přestávkách a po dohodě s výpravčím.
      - Přístupové cesty k okolním objektům musí zůstat volné.
  dismantling:
    - {
        name: prodloužení kabelu k provizornímu stojanu; kabel bude zapojen zpět do původního stojanu,
        quantity: 1,
        unit: kpl,
      }
    - { name: modul pro silniční signalizaci včetně souvisejících obvodů, quantity: 1, unit: ks }
    - { name: dočasné směrové výstupy počítacích bodů, quantity: 2, unit: ks }
    - { name: dočasné úpravy ve stavědlové ústředně v Markvarticích, quantity: 1, unit: kpl }
  safety:
    - Práce probíhají za železničního provozu, a řídí se proto i bezpečnostními předpisy pro práci na provozované dráze.
  tests:
    inspection: ano
    notes: Prohlídku a zkoušku zajistí zhotovitel.
