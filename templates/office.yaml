# Společné údaje kanceláře. Platí ve všech projektech, které tento soubor uvádějí v „extends“.
format: 1

designer:
  name:
  address:
  ico:

project:
  drawnBy:
  checkedBy:
  stage: projektová dokumentace pro provádění stavby

client:
  name:

cableTypes:
  light: TCEKPFLEY 12P1,0
  boom: TCEKPFLEY 24P1,0
  signal: TCEKPFLEY 7P1,0
  detector: TCEPKPFLEY 3XN0,8
  pushButton:
  device:

cableReserve:
  percent: 2
  end: 3
  structure: 5

report:
  inputs:
    - zadávací dokumentace
    - místní šetření
  detection:
    kind: počítače náprav
  procedure:
    steps:
      - Budou zřízeny kabelové trasy a základy.
      - Bude osazeno venkovní a vnitřní zařízení.
      - Zařízení bude přezkoušeno a uvedeno do provozu.

protocols:
  issuer:
  commission:
    - správa zabezpečovací techniky
    - správa tratí
    - projektant
