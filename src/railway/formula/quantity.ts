import { round } from "../../base/czech/numbers.js";
import type { Path } from "../../input/source/paths.js";
import {
  type Definition,
  divide,
  type Evidence,
  type Expression,
  evaluate,
  multiply,
  type Quantity,
} from "./expression.js";

/** A value of the project file, or a constant of the rules if it has no path. */
export function input(definition: Definition, value: number, ...inputs: Path[]): Quantity {
  return { ...definition, digits: undefined, value: round(value, 6), inputs };
}

export interface Rule {
  readonly evidence: Evidence;
  readonly clause?: string;
  /** The inputs that made this the formula to use. */
  readonly because?: readonly Path[];
}

export function derive(
  definition: Definition,
  formula: Expression,
  { evidence, clause, because = [] }: Rule,
): Quantity {
  const exact = evaluate(formula);
  if (!Number.isFinite(exact)) throw new RangeError(`${definition.symbol} is not finite`);
  const value = definition.rounding ? round(exact, definition.digits ?? 0, definition.rounding) : exact;
  return { ...definition, value, formula, evidence, clause, inputs: because };
}

/** The designer's own value, if there is one, in place of what the rule gives. */
export function givenOr<Ruled extends Quantity | undefined>(
  given: Quantity | undefined,
  ruled: Ruled,
): Quantity | Ruled {
  return given ? { ...given, replaces: { how: "given", value: ruled?.value } } : ruled;
}

export const PRINTED: Rule = { evidence: "printed" };
export const DERIVED: Rule = { evidence: "derived" };

/** Km/h in one m/s. */
export const KMH = 3.6;

export function timeToPass(length: Expression, speed: Expression): Expression {
  return divide(multiply(KMH, length), speed);
}
