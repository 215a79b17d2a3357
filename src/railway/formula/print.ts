import { decimalsOf, formatNumber, round, withUnit } from "../../base/czech/numbers.js";
import { type Expression, evaluate, type Quantity } from "./expression.js";

const PRECEDENCE = { "+": 1, "−": 1, "·": 2, "/": 2 };
const MAX_EXTRA_DIGITS = 7;

function write(expression: Expression, term: (quantity: Quantity) => string, outer = 0): string {
  if (typeof expression === "number") return formatNumber(expression).replace(/^−.*/, "($&)");
  if ("degrees" in expression) return `${formatNumber(expression.degrees)}°`;
  if ("value" in expression) return term(expression).replace(/^−.*/, "($&)");
  if ("function" in expression) {
    const parts = expression.arguments.map((each) => write(each, term));
    const isSimple = parts.length === 1 && !parts[0]?.includes(" ");
    return isSimple ? `${expression.function} ${parts[0]}` : `${expression.function}(${parts.join("; ")})`;
  }
  const own = PRECEDENCE[expression.operator];
  const text = `${write(expression.left, term, own)} ${expression.operator} ${write(expression.right, term, own + 1)}`;
  return own < outer ? `(${text})` : text;
}

function printNumber({ value, digits }: Quantity): string {
  return formatNumber(value, digits);
}

export function printValue(quantity: Quantity): string {
  return withUnit(printNumber(quantity), quantity.unit);
}

/**
 * The formula with numbers in it. A term that is carried unrounded gets further digits where it must,
 * so that a calculator fed with the printed digits gives exactly the printed result.
 */
function substitute(quantity: Quantity, formula: Expression): string {
  const digits = quantity.digits ?? 0;
  const digitsOf = (term: Quantity, extra: number): number =>
    term.digits === undefined ? decimalsOf(term.value) : term.digits + (term.rounding ? 0 : extra);
  const reproduces = (extra: number): boolean => {
    const recomputed = evaluate(formula, (term) => round(term.value, digitsOf(term, extra)));
    return round(recomputed, digits, quantity.rounding) === round(quantity.value, digits);
  };
  let extra = 0;
  while (extra < MAX_EXTRA_DIGITS && !reproduces(extra)) extra++;
  return write(formula, (term) => {
    const shown = digitsOf(term, extra);
    const text = formatNumber(term.value, shown);
    const padding = Math.min(/0*$/.exec(text)?.[0].length ?? 0, shown - (term.digits ?? shown));
    return text.slice(0, text.length - padding).replace(/,$/, "") + (term.unit === "°" ? "°" : "");
  });
}

/**
 * What a quantity is before it is rounded toward safety, with enough places to show why it is rounded so.
 * Nothing where ordinary rounding of its last place would give the same, since `=` then misleads nobody.
 */
export function unrounded(quantity: Quantity): Quantity | undefined {
  const { formula, rounding, value, digits = 0 } = quantity;
  if (formula === undefined || typeof formula === "number" || !rounding) return undefined;
  const exact = evaluate(formula);
  if (round(exact, digits === 0 ? 6 : digits) === value) return undefined;
  let places = Math.max(2, digits + 1);
  const tells = (shown: number): boolean => shown !== value && round(shown, digits, rounding) === value;
  while (places < 6 && !tells(round(exact, places))) places++;
  return { ...quantity, value: exact, digits: places, rounding: undefined };
}

/** `L_{pp} = max(L_{p}; L_{p1})`, or the symbol alone for a value that is given. */
export function printFormula({ symbol, formula, rounding, digits }: Quantity): string {
  if (formula === undefined || typeof formula === "number") return symbol;
  const rounded = rounding && digits === 0 ? `, zaokr. ${rounding === "up" ? "nahoru" : "dolů"}` : "";
  return `${symbol} = ${write(formula, (term) => term.symbol)}${rounded}`;
}

/** Symbol, formula, substitution and result, in notation. A part that would repeat its neighbour is left out. */
export function printEquation(quantity: Quantity): string[] {
  const { symbol, formula } = quantity;
  if (formula === undefined || typeof formula === "number") return [symbol, printValue(quantity)];
  const substitution = substitute(quantity, formula);
  const steps = [write(formula, (term) => term.symbol), "value" in formula ? [] : substitution]
    .flat()
    .filter((step) => step !== printNumber(quantity));
  return [symbol, ...new Set(steps), printValue(quantity)];
}
