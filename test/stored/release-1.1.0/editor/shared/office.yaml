# yaml-language-server: $schema=../../docs/project.schema.json
# An invented design office's standing facts, shared by P7881 and P5488.
extends: client.yaml
project:
  stage: projekt stavby
  contractor: určí výběrové řízení
client:
  office: Stavební správa východ
designer: # invented
  name: Vzorová projekční kancelář
  address: VZOR – není určeno pro stavbu
line:
  category: regionální
  traction: nezávislá
  trainHeating: ano
  operation: D3
  signalling: není zřízeno
  longestTrain: 400
  slowestTrain: 20

report:
  standardClauses: ano
  officeClauses:
    - id: client-specification
      action: přidat
      section: equipment
      text: Provedení PZS musí odpovídat návrhu technických specifikací pro zabezpečení přejezdů, který vydal odbor provozuschopnosti ŽDC.
  crossingSignals: { reflectors: ano, retroreflective: ano }
  detection:
    kind: počítače náprav
    directionalOutput: ano
  cabling:
    trackDistance: 2,35
    roadDepth: 1,2
    railDepth: 2
    boreEnd: 4
  protection:
    traction: []
    earthing:
      connects: [rozvaděč RD, dobíječ, reléový stojan, přepěťová ochrana baterie]
      wire: CYA
      conductor: 16
      resistance: 5
      maxResistance: 15
  tests:
    inspection: ano
