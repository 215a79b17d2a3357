import { faults } from "../../base/diagnostics/messages/design.js";
import { endAstray, sectionOpen } from "../../base/diagnostics/messages/sections.js";
import { isInUse } from "../model/terms.js";
import { eachState, objectSubject } from "./check.js";

/** Only a section that stays can be altered. */
export const changeUnused = eachState(({ railway, project }) =>
  railway.sections
    .filter(({ path, state }) => state !== "existing" && project.states(railway.origin(`${path}.changed`)))
    .filter(({ path }) => !railway.stage || railway.origin(`${path}.changed`).startsWith(railway.stage.path))
    .map(({ name, path }) => ({
      subject: objectSubject(name),
      about: "changed",
      path: `${path}.changed`,
      fault: faults.inputUnused("sections.changed"),
    })),
);

export const sectionsEnclosed = eachState(({ railway }) =>
  railway.sections.filter(isInUse).flatMap(({ name, path, enclosure }) => {
    const common = { subject: objectSubject(name), path: `${path}.ends` };
    return [
      ...(enclosure?.openings ?? []).map((track) => ({ ...common, about: track, fault: sectionOpen(track) })),
      ...(enclosure?.strays ?? []).map((end) => ({ ...common, about: end, fault: endAstray(end) })),
    ];
  }),
);
