import { round } from "../czech/numbers.js";
import type { Path } from "../source/paths.js";
import { type Definition, type Evidence, type Expression, evaluate, type Quantity } from "./expression.js";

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

export const PRINTED: Rule = { evidence: "printed" };
export const DERIVED: Rule = { evidence: "derived" };

/** Km/h in one m/s. */
export const KMH = 3.6;
