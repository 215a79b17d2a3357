# yaml-language-server: $schema=../../docs/project.schema.json
# What all the examples share. The title block names roles, since the examples name no people.
format: 1
project:
  drawnBy: projektant
  checkedBy: odpovědný projektant
client:
  name: Správa železniční dopravní cesty, státní organizace
  address: Dlážděná 1003/7, 110 00 Praha 1
  ico: 70994234
  dic: CZ70994234
