import { formatNumber } from "../../czech/numbers.js";
import type { Message, Statement } from "../diagnostic.js";
import type { Wording } from "./say.js";
import { didYouMean, say, short, state } from "./say.js";

const CODE = "bad-formula";
const EXPECTED = {
  term: ["číslo, značka nebo levá závorka", "a number, a symbol or an opening bracket"],
  operator: ["znaménko + - * /", "one of + - * /"],
  "(": ["levá závorka", "an opening bracket"],
  ")": ["znaménko nebo pravá závorka", "an operator or a closing bracket"],
  ";": ["středník a další hodnota", "a semicolon and another value"],
} satisfies Record<string, Wording>;

export type Expected = keyof typeof EXPECTED;

export const formulaMessages = {
  unexpected: (found: string | undefined, at: number, expected: Expected): Message =>
    say(
      CODE,
      found === undefined
        ? [
            `Výraz není dokončen, chybí ${EXPECTED[expected][0]}.`,
            `The expression ends before ${EXPECTED[expected][1]}.`,
          ]
        : [
            `Na ${at}. místě výrazu je „${short(found)}“, ale patří tam ${EXPECTED[expected][0]}.`,
            `Character ${at} of the expression is "${short(found)}", in place of ${EXPECTED[expected][1]}.`,
          ],
      found === "," || expected === ";"
        ? ["Hodnoty odděluje středník: max(a; b).", "A semicolon separates values: max(a; b)."]
        : undefined,
    ),
  longNumber: (typed: string): Message =>
    say(CODE, [
      `Číslo ${short(typed)} má před desetinnou čárkou nebo za ní více než šest číslic.`,
      `The number ${short(typed)} has more than six digits before or after its decimal mark.`,
    ]),
  tooDeep: (limit: number): Message =>
    say(CODE, [`Výraz má více než ${limit} úrovní vnoření.`, `The expression is nested more than ${limit} deep.`]),
  unknownSymbol: (typed: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      CODE,
      [`Značka „${short(typed)}“ není známa.`, `There is no symbol "${short(typed)}".`],
      didYouMean(meant, known),
    ),
  notGivable: (typed: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      CODE,
      [`Veličinu „${short(typed)}“ nelze určit vzorcem.`, `A formula cannot give "${short(typed)}".`],
      didYouMean(meant, known),
    ),
  twice: (symbol: string): Message =>
    say(CODE, [
      `Pro ${symbol} už pro tytéž závory platí jiný vzorec.`,
      `Another formula gives ${symbol} for the same barriers.`,
    ]),
  circle: (symbols: readonly string[]): Message =>
    say(CODE, [
      `Vzorec závisí sám na sobě: ${symbols.join(" → ")}.`,
      `The formula depends on itself: ${symbols.join(" → ")}.`,
    ]),
  noResult: (symbol: string, crossing: string): Message =>
    say(CODE, [
      `Vzorec pro ${symbol} u přejezdu ${crossing} dělí nulou.`,
      `The formula for ${symbol} divides by zero at crossing ${crossing}.`,
    ]),
  outOfRange: (
    symbol: string,
    crossing: string,
    value: number,
    [least, most]: readonly [number, number],
    unit: string,
  ): Message =>
    say(
      CODE,
      [
        `Vzorec dává u přejezdu ${crossing} ${symbol} = ${formatNumber(value, 2)} ${unit}; přípustné je ${least} až ${most} ${unit}.`,
        `The formula gives ${symbol} = ${value.toFixed(2)} ${unit} at crossing ${crossing}; it must be from ${least} to ${most} ${unit}.`,
      ],
      ["Opravte vzorec, nebo hodnotu zadejte u přejezdu.", "Correct the formula, or give the value at the crossing."],
    ),
};

export const formulaFaults = {
  blank: (symbol: string, lacking: readonly string[]): Statement =>
    state(
      [
        `vzorec pro ${symbol} se neuplatnil, protože není známa hodnota ${lacking.join(", ")}.`,
        `the formula for ${symbol} was not applied, because ${lacking.join(", ")} has no value.`,
      ],
      [
        "Doplňte chybějící údaj, zadejte hodnotu u přejezdu, nebo vzorec omezte na některé závory.",
        "State what is missing, give the value at the crossing, or limit the formula to some barriers.",
      ],
    ),
};
