# yaml-language-server: $schema=../docs/project.schema.json
# A retrofit on a two-track electrified line: sequential lowering, with pedestrians.
# The facts are those of the technical report by TMS Projekt; the wording is ours.
# "assumed" marks what that report does not give.
format: 1
extends: shared/client.yaml

project:
  name: Doplnění sekvenčního sklápění břeven závor na PZS v km 454,145 (P2995) # assumed
  programme: Doplnění funkcionality sekvenčního sklápění břeven závor na vybraných PZS v obvodu SSZ
  part: PS 06 PZS v km 454,145 (P2995)
  kind: doplnění
  stage: dokumentace pro stavební povolení
  date: 2019-12-01 # day assumed
  jobNumber: VZOR-2995 # assumed
  place: trať č. 503 Ústí nad Labem – Děčín
  region: Ústecký
  municipality: Děčín
  cadastralArea: Děčín-Staré Město
  contractor: určí výběrové řízení
client:
  office: Stavební správa západ, Sokolovská 278/1955, 190 00 Praha 9
designer: # invented
  name: Vzorová projekční kancelář
  address: VZOR – není určeno pro stavbu

line:
  name: Ústí nad Labem-Střekov – Děčín hl. n.
  number: 503B
  category: celostátní
  lowEnd: Boletice nad Labem
  highEnd: Děčín východ
  oddDirection: rostoucí
  speed: 100
  brakingDistance: 700
  tracks: [1, 2]
  traction: 3 kV
  operation: D1
  signalling: automatické hradlo AH 83
  notes: Trať patří do evropského železničního systému.

platforms: # positions assumed
  - { name: Děčín-Staré Město, from: 454.190, to: 454.330, side: vlevo, track: 1, state: stávající }

crossings:
  - id: P2995
    km: 454,145
    state: stávající
    category: 3ZBI
    barriers: celé
    sequential: ano
    pedestrians: ano
    angle: 83
    trackSpacing: 4,1 # assumed
    road: { class: silnice II. třídy, name: silnice II/261, width: 7 } # width assumed
    dimensions: { dp: 18, d9: 4.6, d10: 2, d11: 2 }
    sight: { Dp: 14.8, Dz: 40 } # Dz assumed
    posts: # a boom in each quadrant; the names, lights and beams are assumed
      - { name: A, side: vpravo, roadSide: vpravo, boom: ano, beam: 20 }
      - { name: B, side: vlevo, roadSide: vpravo, boom: ano, beam: 20 }
      - { name: C, side: vpravo, roadSide: vlevo, boom: ano, beam: 20 }
      - { name: D, side: vlevo, roadSide: vlevo, boom: ano, beam: 20 }
    approaches: # the report places the starts for 100 km/h; their km are assumed
      - { direction: lichý, track: 1, start: 452.500 }
      - { direction: sudý, track: 1, start: 455.800 }
      - { direction: lichý, track: 2, start: 452.500 }
      - { direction: sudý, track: 2, start: 455.800 }
    present:
      type: AŽD 71
      category: 3ZBI
      barriers: celé
      sequential: ne
      housing: reléový domek u přejezdu
      detection: kolejové obvody
      control: ŽST Děčín východ, stavědlo 1
      notes: >-
        Přejezd leží u zastávky Děčín-Staré Město a má závoru v každém kvadrantu. Je navázán na traťové zabezpečovací
        zařízení i na elektromechanické staniční zařízení stavědla 1.
    equipment:
      notes: >-
        Relé a časové jednotky pro postupné sklápění budou osazeny do volného stojanu v reléovém domku. Způsob ovládání
        výstrahy se nemění.
    house:
      km: 454,154
      side: vlevo # assumed
      distance: 11 # assumed
      length: 4 # assumed
      width: 2.5 # assumed

waivers:
  - code: override-lower
    about: d11
    reason: Předzváněcí dobu závor před přejezdem určuje chodec, takže ji nižší d11 nezkracuje; přibližovací doba s ní vychází delší.

quantities: # assumed from the report's text
  - { name: Výchozí revize elektrického zařízení, quantity: 1, unit: kpl, source: technická zpráva }
  - { name: Vodorovné dopravní značení, quantity: 1, unit: kpl, source: technická zpráva }

report:
  purpose: Stávající PZS bude doplněno o postupné (sekvenční) sklápění břeven závor. Výstraha proto musí začínat dříve a přibližovací úseky budou prodlouženy.
  inputs:
    - zvláštní technické podmínky zadání a vstupní porada,
    - dokumentace provozovaného zařízení a inženýrských sítí,
    - průzkumy, místní šetření a jednání s dotčenými stranami,
    - zaměření SŽG, katastrální mapy a výpisy z katastru,
    - registr dokumentů a předpisů provozovatele dráhy.
  regulations:
    - směrnice generálního ředitele č. 11/2006 (č. j. 13 511/06-OP) – dokumentace pro přípravu staveb
    - ČSN EN 50110-1 ed. 3 a TNI 34 3100 – práce na elektrickém zařízení
    - TNŽ 34 3109 – práce na trakčním vedení a poblíž něj
    - SŽDC Bp1 – bezpečnost práce
    - zákon č. 262/2006 Sb. – zákoník práce
    - vyhláška č. 77/1965 Sb. – obsluha stavebních strojů
  exemptions: []
  changes: []
  untouched: [ovládání, domek, napájení, kabelizace, demontáže, požární ochrana, uzemnění]
  detection:
    kind: kolejové obvody
    notes: >-
      K přibližovacím úsekům od Boletic nad Labem přibudou obvody 115K, 116K, 5J a 6J, k úsekům od Děčína východ obvody
      LK1, LK, IK1, IK2, V1 a V2. Jejich obsazení bude nově zavedeno do PZS.
  cabling:
    notes: Opakovače kolejových obvodů budou přeneseny po volných žilách stávajících kabelů.
  roadSigns:
    notes: Vodorovné značení bude ve všech směrech vyznačeno nebo obnoveno v délce 15 m, a to i na hranicích křižovatek.
  links:
    - name: Staniční zabezpečovací zařízení ŽST Děčín východ
      notes: >-
        Prodloužené úseky sahají do stanice a PZS je ovládáno i jejími kolejovými obvody. Staniční zařízení bude upraveno podle
        schválené tabulky přejezdu, přezkoušeno a znovu aktivováno.
  procedure:
    schedule: Provozní soubor nezávisí na ostatních souborech stavby. Harmonogram sestaví zhotovitel a schválí jej investor s budoucím uživatelem.
    closures:
      - {
          kind: zabezpečovací zařízení,
          days: 3,
          note: "ŽST Děčín východ; práce omezující dopravu přednostně v noci za dopravního klidu",
        }
    outageMeasures:
      - Na obou stranách bude 50 až 100 m před přejezdem osazena značka IP 22 s upozorněním, že zabezpečovací zařízení přejezdu nepracuje.
      - Těsně před tratí bude na obou stranách osazena značka P 6.
      - Na trati budou osazena návěstidla podle předpisu D1 a strojvedoucí budou zpravováni písemným rozkazem.
  protection:
    outdoor: prostor nebezpečný, vnější vlivy AA7 a AB7 (ČSN 33 2000-5-51 ed. 3)
    indoor: prostor normální, vnější vliv AB4 a první stupeň vlivů AC až AH, AK až AN, AP a AQ
    surge: uzemnění (ochrana před atmosférickým přepětím).
    basic:
      - izolace, kryty, přepážky či zábrany, jednotlivě nebo společně,
      - v oddělených místnostech zamčené dveře s bezpečnostními tabulkami; vstupovat smějí jen určené osoby s elektrotechnickou kvalifikací (též ČSN 34 2600 ed. 2, čl. 5.4).
    fault:
      - automatické odpojení od zdroje v síti TN-C-S 0,4/0,23 kV, které v normálních a nebezpečných prostorech postačuje,
      - jako zvýšená ochrana proudové chrániče, ve zvlášť nebezpečných prostorech doplňkové pospojování,
      - v obvodech FELV (24, 40, 48 a 60 V) spojení neživých částí s ochranným uzemněním sítě IT; doloží-li zhotovitel, že obvody splňují podmínky SELV, posuzují se jako SELV.
    fire:
      - Použijí se nehořlavé materiály a cesty zůstanou průjezdné pro jednotky požární ochrany, včetně drážních.
      - Smršťovací spojky se montují bez plamene, zejména v uzavřených prostorech. Na kabely v zemi se požární požadavky nekladou.
      - Vstupy do objektů se utěsní hmotou třídy reakce na oheň A1 s odolností EI 15 až EI 45. Porušená ucpávka se opraví nebo vymění.
      - Ucpávka kabelů ze šachty či kanálu se označí štítkem, který uvádí její druh, odolnost, datum provedení, zhotovitele a výrobce.
      - Objednatel obdrží doklady o vlastnostech, montáži a kontrole ucpávek a o oprávnění montérů. Soupis ucpávek bude nejpozději v dokumentaci skutečného provedení.
      - Zhotovitel nesmí během prací zvýšit požární riziko. Elektrické zařízení na závěr projde revizí.
  environment:
    - Stavba nevyžaduje výkopy ani kácení a životní prostředí nepříznivě neovlivní. Zhotovitel dodrží zejména § 9, 11 a 17 zákona č. 17/1992 Sb.
    - Pracovní postupy se zvolí tak, aby vznikalo co nejméně hluku, prachu a otřesů.
  safety:
    - Pracuje se za provozu. Každý musí znát pravidla pohybu v kolejišti a řídit se pokyny dopravních zaměstnanců, a to i v dopravní kanceláři.
    - V kolejišti ani v jeho těsné blízkosti nesmí nikdo pracovat sám.
    - Vedoucí odpovídá za připravené pracoviště a za odborný dozor. Není-li přítomen, řídí skupinu pověřený pracovník.
    - Každá směna začíná kontrolou bezpečnostních prostředků a poučením o místních rizicích.
    - Zhotovitel pracovníky prokazatelně proškolí, seznámí s technologickým postupem a vybaví ochrannými pomůckami. Práci svěří jen odborně způsobilým osobám.
    - Staveniště a nebezpečná místa se označí, podzemní sítě se vytyčí a dodrží se jejich ochranná pásma. Stroje se pravidelně kontrolují.
    - Před zapnutím se ověří uzemnění, jištění a průřezy vodičů.
  tests:
    trialOperation: ano
    notes: Zkušební provoz povoluje na žádost stavebníka Drážní úřad, který určí jeho podmínky i délku. O zkouškách a komisionálních řízeních bude sepsán protokol. Stavba skončí kolaudací, o kterou investor požádá stavební úřad.
