import { endAstray, sectionOpen } from "../../base/diagnostics/messages/sections.js";
import { isInUse } from "../model/terms.js";
import { eachState, objectSubject } from "./check.js";

export const sectionsEnclosed = eachState(({ railway }) =>
  railway.sections.filter(isInUse).flatMap(({ name, path, enclosure }) => {
    const common = { subject: objectSubject(name), path: `${path}.ends` };
    return [
      ...(enclosure?.openings ?? []).map((track) => ({ ...common, about: track, fault: sectionOpen(track) })),
      ...(enclosure?.strays ?? []).map((end) => ({ ...common, about: end, fault: endAstray(end) })),
    ];
  }),
);
