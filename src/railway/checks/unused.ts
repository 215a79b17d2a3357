import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy } from "../../base/lists.js";
import { displayPath, isWithin } from "../../input/source/paths.js";
import { allStates } from "../calc/results.js";
import { quantitiesOf } from "../formula/values.js";
import { crossingSubject, once, runSubject } from "./check.js";

/** A value is idle if neither the final state nor any stage has a use for it. */
export const inputUnused = once((_, results) => {
  const stated = allStates(results).flatMap(({ railway, crossings }) =>
    crossings.flatMap(({ crossing, values, approaches }) => {
      const quantities = [values, ...approaches.map((each) => each.values)].flatMap(quantitiesOf);
      const read = new Set(quantities.flatMap(([, { inputs }]) => inputs));
      return crossing.optionals.map(({ key, path, isUsed = read.has(path) }) => ({
        crossing,
        approach: crossing.approaches.find((each) => isWithin(path, each.path)),
        key,
        path: railway.origin(path),
        isUsed,
      }));
    }),
  );
  return groupBy(stated, ({ path }) => path)
    .filter(([path, uses]) => !isWithin(path, "defaults") && !uses.some(({ isUsed }) => isUsed))
    .map(([path, [{ crossing, approach, key }]]) => ({
      subject: approach ? runSubject(crossing, approach) : crossingSubject(crossing),
      about: key,
      path,
      fault: faults.inputUnused(key),
    }));
});

export const changesSuperseded = once(({ stages }) =>
  stages
    .flatMap(({ stage }) => stage?.superseded ?? [])
    .map((path) => ({ about: displayPath(path), path, fault: faults.superseded(displayPath(path)) })),
);
