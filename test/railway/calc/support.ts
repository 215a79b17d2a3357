import { printFormula } from "../../../src/railway/formula/print.js";
import { plainWith } from "../../support/findings.js";
import { design } from "../../support/project.js";

/** The results of the plain project's crossing, with the changes that `plainWith` takes. */
export const crossingResult = (changes = {}): any => design(plainWith(changes)).results.final.crossings[0];
export const oddResult = (changes = {}) => crossingResult(changes).approaches[0];

/** What the functions of an approach need to know of a project's first crossing, beside its results. */
export function timedOf(project) {
  const { railway, crossings } = design(project).results.final;
  const [{ crossing, values, approaches }] = crossings;
  return { timed: { line: railway.line, crossing, tL: values.tL }, network: railway.network, approaches };
}

/** `tL = tr + tv`: a formula without the markup of its subscripts. */
export const formulaOf = (quantity): string => printFormula(quantity).replace(/_\{|\}/g, "");

/** The formulas of those of the keys that have a value, each with its evidence and clause. */
export const rulesOf = (values, keys: string[]): string[] =>
  keys
    .flatMap((key) => values[key] ?? [])
    .map((each) => [formulaOf(each), each.evidence, each.clause].filter(Boolean).join(" | "));

export const numbersOf = (values, keys: string[]) => keys.map((key) => values[key] && +values[key].value.toFixed(6));
