# Společné údaje kanceláře. Platí ve všech projektech, které tento soubor uvádějí v „extends“.
format: 1

designer:
  name:
  address:
  ico:

project:
  drawnBy:
  checkedBy:
