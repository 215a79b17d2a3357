# yaml-language-server: $schema=../../docs/project.schema.json
# One design office's standing facts, shared by P7881 and P5488.
extends: client.yaml
project:
  stage: projekt stavby
  contractor: určí výběrové řízení
client:
  office: Stavební správa východ
designer:
  name: Signal Projekt s.r.o.
  address: Vídeňská 55, 639 00 Brno
line:
  category: regionální
  traction: nezávislá
  trainHeating: ano
  operation: D3
  signalling: není zřízeno
  longestTrain: 400
  slowestTrain: 20

report:
  detection:
    kind: počítače náprav
    directionalOutput: ano
  cabling:
    trackDistance: 2,35
    roadDepth: 1,2
    railDepth: 2
  procedure:
    conditions:
      - Poloha cizích sítí ve výkresech je jen přibližná. Zhotovitel nechá sítě před zemními pracemi vytyčit a při křížení dodrží podmínky jejich správců.
      - Vytěžená zemina se vrátí do výkopů a dotčené pozemky se uvedou do původního stavu.
      - Kolejové lože musí zůstat čisté.
      - Nové PZS lze zkoušet, až když je elektrická přípojka pod napětím.
  protection:
    outdoor: volné prostranství, venkovní prostředí s otřesy (ČSN 34 2600 ed. 2, tabulka 1)
    indoor: nevytápěná místnost, prostředí obyčejné základní (ČSN 34 2600 ed. 2, tabulka 1)
    traction: []
    basic:
      - v kolejišti izolace, přišroubované kryty, uzamčená dvířka nebo poloha, popřípadě více těchto opatření současně (čl. 411.2, přílohy A a B),
      - v reléovém domku zábrana, protože dovnitř smějí jen určené osoby s elektrotechnickou kvalifikací (čl. 411.2, příloha B; též ČSN 34 2600 ed. 2, čl. 5.4),
      - zamčené dveře s tabulkami, které varují před elektrickým zařízením a zakazují vstup, kouření, otevřený oheň i hašení vodou či pěnou.
    fault:
      - u venkovních prvků i vnitřní výstroje dvojitá nebo zesílená izolace, tedy třída ochrany II (čl. 412),
      - u části vnitřních obvodů navíc automatické odpojení od zdroje v síti TN (čl. 411.4) nebo napětí SELV (čl. 414),
      - v reléovém domku pospojování všech neživých částí a jejich spojení se zemničem.
    earthing:
      connects: [rozvaděč RD, dobíječ, reléový stojan, přepěťová ochrana baterie]
      conductor: 16
      resistance: 5
      maxResistance: 15
  safety:
    - V kolejišti a na elektrickém zařízení se pracuje podle zákoníku práce, předpisu SŽDC Bp1 a příslušných technických norem.
  tests:
    inspection: ano
