# The title block of every document and drawing, row by row from the top.
# To use your own, copy this file to templates/title-block.yaml beside the project or beside a file that it extends.
rows:
  - revisions: ano
    fields:
      - { label: Revize, value: mark, width: 16 }
      - { label: Datum, value: date, width: 24 }
      - { label: Popis změny, value: description, width: 140 }
  - fields:
      - { label: Objednatel, value: client, width: 90 }
      - { label: Projektant, value: designer, width: 90, logo: ano }
  - fields:
      - { label: Stavba, value: project, width: 130, style: bold }
      - { label: Stupeň, value: stage, width: 50 }
  - fields:
      - { label: Část, value: part, width: 130 }
      - { label: Zakázka, value: jobNumber, width: 27 }
      - { label: Datum, value: date, width: 23 }
  - fields:
      - { label: Název přílohy, value: title, width: 130, style: large }
      - { label: Číslo přílohy, value: number, width: 27, style: large }
      - { label: Paré, value: copy, width: 23 }
  - fields:
      - { label: Vypracoval, value: drawnBy, width: 52 }
      - { label: Kontroloval, value: checkedBy, width: 52 }
      - { label: Měřítko, value: scale, width: 26 }
      - { label: Formát, value: format, width: 27 }
      - { label: List, value: sheet, width: 23 }
