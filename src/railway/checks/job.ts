import { LACKS } from "../../base/diagnostics/messages/supply.js";
import type { Crossing } from "../model/crossing.js";
import type { Project } from "../model/project.js";
import type { Lacks } from "../model/works/lacks.js";
import { detailsLacking, lacksOf } from "../model/works/lacks.js";
import type { Test } from "./check.js";
import { crossingSubject, once } from "./check.js";

function asking(find: (project: Project, crossing: Crossing) => Lacks<keyof typeof LACKS>): Test {
  return once((project) =>
    project.final.crossings.flatMap((crossing) =>
      find(project, crossing).map(([about, path]) => ({
        subject: crossingSubject(crossing),
        about,
        path,
        fault: LACKS[about],
      })),
    ),
  );
}

export const jobComplete = asking(lacksOf);
export const jobBlanks = asking(detailsLacking);
