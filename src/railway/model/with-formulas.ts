import type { Problem } from "../../input/schema/validate.js";
import type { Crossing } from "./crossing.js";
import type { OfficeFormula, Worked } from "./formulas.js";
import { formulasOf } from "./formulas.js";
import { needsAfterFormulas } from "./input/needs.js";
import type { State } from "./input/states.js";
import type { Railway } from "./railway.js";

/** Works those of some formulas that a crossing has a use for. Only the calculation can. */
export type Worker = (railway: Railway, crossing: Crossing, formulas: readonly OfficeFormula[]) => (Worked | Problem)[];

/**
 * Builds a state with the office's formulas in force. What a formula reads may follow from another's result,
 * so the railway is built anew after each step of them.
 */
export function withFormulas(state: State, build: (state: State) => Railway, work: Worker): Railway | Problem[] {
  let railway = build(state);
  if (!state.input.formulas) return railway;
  const { steps } = formulasOf(state.input);
  const worked = new Map<string, Worked[]>();
  for (let step = 0; railway.crossings.some(({ barriers }) => steps.get(barriers)?.[step]); step++) {
    const problems: Problem[] = [];
    for (const crossing of railway.crossings)
      for (const result of work(railway, crossing, steps.get(crossing.barriers)?.[step] ?? []))
        if ("message" in result) problems.push(result);
        else worked.set(crossing.path, [...(worked.get(crossing.path) ?? []), result]);
    if (problems.length > 0) return problems;
    railway = build({ ...state, worked });
  }
  const unmet = needsAfterFormulas(state, worked);
  return unmet.length > 0 ? unmet : railway;
}
