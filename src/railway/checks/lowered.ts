import type { StateResults } from "../calc/results.js";
import type { Key } from "../formula/definitions.js";
import { reads } from "../formula/expression.js";
import type { Values } from "../formula/values.js";
import type { Outcome } from "./check.js";

const EDGE: readonly Key[] = ["sp"];
const WARNING_TIME: readonly Key[] = ["tL", "trp", ...EDGE];

/** The crossing's quantities that each line of the assessment is calculated from. */
const RESTS_ON: Readonly<Record<string, readonly Key[]>> = {
  "approach-too-short": WARNING_TIME,
  "route-uncovered": WARNING_TIME,
  "delay-too-long": WARNING_TIME,
  "shortened-without-signal": ["tL", ...EDGE],
  "shortened-approach-too-short": ["tL", ...EDGE],
  "signal-too-close": EDGE,
  "repeater-alone": EDGE,
  "detector-too-close": EDGE,
  "sight-obstructed": ["d11", "d8", "dn"],
};

/** Whether what a check says of a subject is calculated from a value that is given below its rule. */
export function restsOn(code: string, { subject }: Outcome, lowered: Outcome, { crossings }: StateResults): boolean {
  const own = crossings.find(({ crossing }) => crossing.name === lowered.subject.id);
  if (!own || ![subject.id, ...subject.names].includes(own.crossing.name)) return false;
  const values: Values = { ...own.values, trp: own.crossing.times.trp };
  return (RESTS_ON[code] ?? []).some((key) => values[key] && reads(values[key], lowered.path));
}
