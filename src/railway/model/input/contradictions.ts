import { messages } from "../../../base/diagnostics/messages/index.js";
import { endsTwice, NO_ENDS } from "../../../base/diagnostics/messages/sections.js";
import { named } from "../../../base/lists.js";
import { projectFile } from "../../../input/schema/index.js";
import type { Input } from "../../../input/schema/input.js";
import { leavesOf } from "../../../input/schema/leaves.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import { displayPath } from "../../../input/source/paths.js";
import { isInUse } from "../terms.js";
import { sectionEndsOf } from "./lookup.js";
import { sharingProblems } from "./sharing.js";

// Facts that are sound one by one, but would make the report state something untrue.

/** The paths that show work on a topic, each with the value that it must have for that, if any. */
const WORK: Readonly<Record<string, readonly (readonly [path: RegExp, value?: string])[]>> = {
  housing: [[/^crossings\.\d+\.house\.state$/, "new"]],
  power: [[/^crossings\.\d+\.battery\.state$/, "new"]],
  cabling: [[/^report\.cabling\.cables\./]],
  "road-signs": [
    [/^report\.roadSigns\.(add|remove)\./],
    [/^crossings\.\d+\.signs\.\d+\.state$/, "new"],
    [/^crossings\.\d+\.signs\.\d+\.state$/, "removed"],
  ],
  dismantling: [
    [/^report\.dismantling\./],
    [/^(crossings|signals|detectors|speedBoards)\..*\.(state|lightState|boomState)$/, "removed"],
  ],
};

/** The first cable or route that is to be laid. They are new unless they say otherwise, so no value need show it. */
function laidCabling(input: Input): Path | undefined {
  return (["cables", "cableRoutes"] as const).flatMap((key) =>
    (input[key] ?? []).flatMap(({ state }, index) =>
      state === "existing" || state === "removed" ? [] : [`${key}.${index}`],
    ),
  )[0];
}

function touchedTopics(input: Input): Problem[] {
  const untouched = input.report?.untouched ?? [];
  const leaves = untouched.length > 0 ? leavesOf(input, projectFile) : [];

  return untouched.flatMap((topic, index) => {
    const leaf = leaves.find(({ path, value }) =>
      WORK[topic]?.some(([pattern, needed = value]) => pattern.test(path) && value === needed),
    );
    const work = leaf?.path ?? (topic === "cabling" ? laidCabling(input) : undefined);
    return work ? [{ path: `report.untouched.${index}`, message: messages.touched(displayPath(work)) }] : [];
  });
}

function removedInUse(input: Input): Problem[] {
  return (input.sections ?? []).flatMap((section, index) =>
    sectionEndsOf(section).flatMap(({ key, typed }) => {
      const path = `sections.${index}.${key}`;
      const detector = named(input.detectors, typed);
      return detector && isInUse(section) && !isInUse(detector)
        ? [{ path, message: messages.removedInUse(detector.name) }]
        : [];
    }),
  );
}

/** A section has its two ends, or a list of different ones. */
function sectionEnds({ sections, stages = [] }: Input): Problem[] {
  const lists = [
    { at: "sections", sections },
    ...stages.map(({ sections }, index) => ({ at: `stages.${index}.sections`, sections })),
  ];
  return lists.flatMap(({ at, sections: own = [] }) =>
    own.flatMap(({ ends, ...section }, index): Problem[] => [
      ...(["from", "to"] as const).flatMap((key) => {
        const path = `${at}.${index}.${key}`;
        if ((section[key] === undefined) === (ends !== undefined)) return [];
        return { path, message: ends ? endsTwice() : messages.needed(displayPath(path), NO_ENDS) };
      }),
      ...(ends ?? []).flatMap((end, slot, all) =>
        all.indexOf(end) < slot ? { path: `${at}.${index}.ends.${slot}`, message: messages.duplicateName(end) } : [],
      ),
    ]),
  );
}

export function untruths(input: Input): Problem[] {
  return [...sectionEnds(input), ...removedInUse(input), ...touchedTopics(input), ...sharingProblems(input)];
}
