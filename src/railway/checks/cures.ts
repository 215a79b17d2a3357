import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { identityOf } from "../../base/diagnostics/diagnostic.js";
import type { Results } from "../calc/results.js";
import { allStates } from "../calc/results.js";
import type { Key } from "../formula/definitions.js";
import type { Values } from "../formula/values.js";
import type { Design } from "./design.js";

/** The results that a design must live up to. */
const REQUIRED: readonly Key[] = ["dp", "tv", "tz", "tzz", "tL", "Creq", "Lsight", "Lpp", "tn", "visibility"];

interface Requirement {
  /** The crossing or the signal that it is asked of. */
  readonly owner: string;
  readonly stage?: string;
  readonly value: number;
}

function requirementsOf(results: Results): Map<string, Requirement> {
  const found = new Map<string, Requirement>();
  for (const { railway, crossings, signals } of allStates(results)) {
    const stage = railway.stage?.name;
    const note = (owner: string, part: string | number, values: Values): void => {
      for (const key of REQUIRED) {
        const value = values[key]?.value;
        if (value !== undefined) found.set(JSON.stringify([stage, owner, part, key]), { owner, stage, value });
      }
    };
    for (const { crossing, values, approaches } of crossings) {
      note(crossing.name, "", values);
      for (const each of approaches) note(crossing.name, each.approach.id, each.values);
    }
    // A signal that the cure itself moves is asked for something else.
    for (const { signal, visibility } of signals) note(signal.name, signal.position, { visibility });
  }
  return found;
}

/** Whether a change removes a finding, adds no error, and lowers no requirement of anything else. */
export function isCured(finding: Diagnostic, before: Design, after: Design): boolean {
  const had = new Set(before.review.faults.map(identityOf));
  const isLeft = after.review.faults.some((each) =>
    had.has(identityOf(each)) ? identityOf(each) === identityOf(finding) : each.severity === "error",
  );
  if (isLeft) return false;
  // Its crossing is its own in each state that has the same fault.
  const isOwn = ({ owner, stage }: Requirement): boolean =>
    `${finding.subject} `.startsWith(`${owner} `) && had.has(identityOf({ ...finding, stage }));
  const now = requirementsOf(after.results);
  return [...requirementsOf(before.results)].every(
    ([id, old]) => isOwn(old) || (now.get(id)?.value ?? old.value) > old.value - 1e-9,
  );
}
