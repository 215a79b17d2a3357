import { knownWaste } from "../../../base/law/waste.js";
import { unique } from "../../../base/lists.js";
import type { Project } from "../project.js";
import { dismantlingOf } from "./dismantling.js";
import type { WorkKind } from "./work.js";

const STEEL = "17 04 05";
const FOUNDATION = "17 01 01";
const APPARATUS = "16 02 14";

/** A battery's code depends on its cells, and a house's on what it is built of, so those are left to the designer. */
const CODES: Partial<Record<WorkKind, readonly string[]>> = {
  post: [STEEL, FOUNDATION],
  signal: [STEEL, FOUNDATION],
  sign: [STEEL],
  drive: [STEEL],
  light: [APPARATUS],
  rack: [APPARATUS],
};

/** The kinds of waste that the dismantling gives, in a job that is asked to be whole and lists none of its own. */
export function expectedWaste({
  final,
  stages,
  paperwork,
}: Project): { code: string; name?: string; category?: string }[] {
  const { report, crossings } = paperwork.facts;
  if (report?.waste?.length || !(report?.standardClauses || crossings.some(({ present }) => present?.protection)))
    return [];
  const lasting = dismantlingOf(final, stages).works.filter(({ action }) => action !== "temporary");
  return unique(lasting.flatMap(({ kind }) => CODES[kind] ?? []))
    .sort()
    .map((code) => ({ code, ...knownWaste(code) }));
}
