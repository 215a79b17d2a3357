import { between, choice, flag, group, list, number, text } from "./fields.js";

const field = group(
  ["Pole", "Fields, left to right"],
  {},
  {
    label: text(["Nadpis pole", "Its caption"], 60),
    value: text(["Údaj, který se v něm tiskne", "The fact that it prints"], 100),
    text: text(["Pevný text", "Fixed text"], 300),
    width: number("mm", between(1, 180), ["Šířka", "Its share of the width"]),
    style: choice({ bold: ["tučně"], large: ["velké"] }, ["Písmo", "Type"]),
    logo: flag(["Nese logo", "It holds the logo"]),
  },
);

/** `templates/title-block.yaml`. */
export const titleBlockFile = group(
  ["Rohové razítko", "A title block"],
  {},
  {
    rows: list(
      group(
        ["Řádky shora dolů", "Rows, from the top"],
        {},
        {
          fields: list(field),
          revisions: flag(["Řádek se opakuje pro každou revizi", "The row repeats for each revision"]),
          height: number("mm", between(0, 40), ["Nejmenší výška", "Its least height"]),
        },
      ),
    ),
  },
);
