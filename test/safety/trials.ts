import { Refusal } from "../../src/base/diagnostics/diagnostic.js";
import { changed } from "./changes.js";
import { check, followProposals, install } from "./designer.js";
import { dice } from "./dice.js";
import { makeProject } from "./make-project.js";

const ROUNDS = 5;
const EDITS = 3;

/** The projects of one seed with what `check` says of them: a design, and if that passes, edits of it. */
export function trials(seed: number) {
  const roll = dice(seed);
  const project = makeProject(roll);
  let checked = check(project);
  for (let round = 0; round < ROUNDS && checked.open.length > 0; round++) {
    const before = JSON.stringify(project);
    followProposals(roll, project, checked);
    if (JSON.stringify(project) === before) break;
    checked = check(project);
  }
  const designed = { seed, project: structuredClone(project), ...checked };
  if (checked.open.length > 0) return { designed, edited: [] };
  install(roll, project, checked);
  const edited = Array.from({ length: EDITS }, () => changed(roll, project)).flatMap((each) => {
    try {
      return [{ seed, project: each, ...check(each) }];
    } catch (thrown) {
      if (thrown instanceof Refusal) return [];
      throw thrown;
    }
  });
  return { designed, edited };
}
