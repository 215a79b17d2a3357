import { messages } from "../../diagnostics/messages/index.js";
import { named } from "../../lists.js";
import { projectFile } from "../../schema/index.js";
import type { Input } from "../../schema/input.js";
import { leavesOf } from "../../schema/leaves.js";
import type { Problem } from "../../schema/validate.js";
import { displayPath } from "../../source/paths.js";
import { isInUse } from "../terms.js";

// Facts that are sound one by one, but would make the report state something untrue.

/** The paths that show work on a topic, each with the value that it must have for that, if any. */
const WORK: Readonly<Record<string, readonly (readonly [path: RegExp, value?: string])[]>> = {
  housing: [[/^crossings\.\d+\.house\.state$/, "new"]],
  power: [[/^crossings\.\d+\.battery\.state$/, "new"]],
  cabling: [[/^report\.cabling\.cables\./]],
  "road-signs": [[/^report\.roadSigns\.(add|remove)\./]],
  dismantling: [[/^report\.dismantling\./], [/^(crossings|signals|detectors|speedBoards)\..*\.state$/, "removed"]],
};

function touchedTopics(input: Input): Problem[] {
  const untouched = input.report?.untouched ?? [];
  const leaves = untouched.length > 0 ? leavesOf(input, projectFile) : [];

  return untouched.flatMap((topic, index) => {
    const work = leaves.find(({ path, value }) =>
      WORK[topic]?.some(([pattern, needed = value]) => pattern.test(path) && value === needed),
    );
    return work ? [{ path: `report.untouched.${index}`, message: messages.touched(displayPath(work.path)) }] : [];
  });
}

function removedInUse(input: Input): Problem[] {
  return (input.sections ?? []).flatMap((section, index) =>
    (["from", "to"] as const).flatMap((end) => {
      const path = `sections.${index}.${end}`;
      const detector = named(input.detectors, section[end]);
      return detector && isInUse(section) && !isInUse(detector)
        ? [{ path, message: messages.removedInUse(detector.name) }]
        : [];
    }),
  );
}

export function untruths(input: Input): Problem[] {
  return [...removedInUse(input), ...touchedTopics(input)];
}
