import { group, list, text } from "../fields.js";
import { barriers } from "./equipment.js";

export const formulas = list(
  group(
    [
      "Vzorce kanceláře; platí pro každý přejezd, který hodnotu sám neuvádí",
      "The office's formulas. Each gives a value wherever a crossing gives none",
    ],
    {
      symbol: text(["Veličina; značka, např. tk", "The symbol of what it gives: a dimension, a time, or Dz"], 20),
      expression: text(
        [
          "Výraz; čísla, značky, + - * / ( ), min(a; b), max(a; b), sin, cos a tg ve stupních",
          "Numbers, symbols, + - * / ( ), min(a; b), max(a; b), and sin, cos and tg in degrees",
        ],
        500,
      ),
      source: text(["Zdroj; vytiskne se u výsledku, např. norma a článek", "Where it is from; printed beside it"], 200),
    },
    {
      barriers: list({
        ...barriers,
        description: "Jen pro tyto závory; výchozí je pro všechny",
        "x-en": "Only with these barriers; default any",
      }),
    },
  ),
  { key: [["symbol", "barriers"]], maxItems: 100 },
);
