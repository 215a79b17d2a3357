import type { Rounding } from "../../base/czech/numbers.js";
import type { Path } from "../../input/source/paths.js";

/** How well a rule is confirmed: by a published report, by arithmetic on such rules, or only by our reading. */
export type Evidence = "printed" | "derived" | "inferred";

export interface Definition {
  /** In notation: `t_{L}`. */
  readonly symbol: string;
  readonly label: string;
  readonly unit: string;
  /** Decimal places of a calculated value. */
  readonly digits?: number;
  /** A value with a rounding is used as shown. Any other is carried in full. */
  readonly rounding?: Exclude<Rounding, "nearest">;
}

/** A value with its trace: what the report, the table, the JSON and the diff all read. */
export interface Quantity extends Definition {
  readonly value: number;
  readonly formula?: Expression;
  readonly evidence?: Evidence;
  readonly clause?: string;
  /** Where the office's own formula for it is from. */
  readonly source?: string;
  /** The inputs that it was read from, or that chose its formula. */
  readonly inputs: readonly Path[];
  /** Set when the project gives a value in place of the rule's. */
  readonly replaces?: { readonly value?: number; readonly how: "given" | "measured" };
}

export type Operator = "+" | "−" | "·" | "/";

const OF_ANGLE = { sin: Math.sin, cos: Math.cos, tg: Math.tan, cotg: (angle: number): number => 1 / Math.tan(angle) };

export type Expression =
  | number
  | Quantity
  | { readonly degrees: number }
  | { readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly function: keyof typeof OF_ANGLE | "min" | "max"; readonly arguments: readonly Expression[] };

function chain(operator: Operator): (first: Expression, ...rest: Expression[]) => Expression {
  return (first, ...rest) => rest.reduce((left, right) => ({ operator, left, right }), first);
}

export const add = chain("+");
export const subtract = chain("−");
export const multiply = chain("·");
export const divide = chain("/");
export const RIGHT_ANGLE: Expression = { degrees: 90 };

function ofAngle(name: keyof typeof OF_ANGLE): (angle: Expression) => Expression {
  return (angle) => ({ function: name, arguments: [angle] });
}

export const sin = ofAngle("sin");
export const cos = ofAngle("cos");
export const tg = ofAngle("tg");
export const cotg = ofAngle("cotg");

export function max(first: Expression, ...rest: Expression[]): Expression {
  return rest.length === 0 ? first : { function: "max", arguments: [first, ...rest] };
}

export function sum(terms: readonly Expression[]): Expression {
  const [first = 0, ...rest] = terms;
  return add(first, ...rest);
}

export function evaluate(expression: Expression, read: (quantity: Quantity) => number = ({ value }) => value): number {
  if (typeof expression === "number") return expression;
  if ("value" in expression) return read(expression);
  if ("degrees" in expression) return expression.degrees;
  if ("function" in expression) {
    const values = expression.arguments.map((each) => evaluate(each, read));
    if (expression.function === "min" || expression.function === "max") return Math[expression.function](...values);
    return OF_ANGLE[expression.function](((values[0] ?? 0) * Math.PI) / 180);
  }
  const [left, right] = [evaluate(expression.left, read), evaluate(expression.right, read)];
  return { "+": left + right, "−": left - right, "·": left * right, "/": left / right }[expression.operator];
}

/** The inputs that decide a value. Of a maximum or a minimum only the winning side does. */
export function inputsOf(whole: Expression | undefined, found = new Set<Path>()): Set<Path> {
  const seen = new Set<Expression>();
  const visit = (expression: Expression | undefined): void => {
    if (expression === undefined || typeof expression === "number" || "degrees" in expression) return;
    if (seen.has(expression)) return;
    seen.add(expression);
    if ("value" in expression) {
      for (const path of expression.inputs) found.add(path);
      visit(expression.formula);
    } else if ("operator" in expression) {
      visit(expression.left);
      visit(expression.right);
    } else {
      const winner = expression.function in OF_ANGLE ? undefined : evaluate(expression);
      for (const each of expression.arguments) if (winner === undefined || evaluate(each) === winner) visit(each);
    }
  };
  visit(whole);
  return found;
}

/** Whether an input has any part in a value, even on the losing side of a maximum. */
export function reads(quantity: Quantity, path: Path, seen = new Set<Quantity>()): boolean {
  if (seen.has(quantity)) return false;
  seen.add(quantity);
  let isRead = quantity.inputs.includes(path);
  evaluate(quantity.formula ?? 0, (each) => {
    isRead ||= reads(each, path, seen);
    return each.value;
  });
  return isRead;
}
