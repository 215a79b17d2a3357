import { faults } from "../diagnostics/messages/design.js";
import { touchedTopics } from "../model/report/untouched.js";
import { displayPath } from "../source/paths.js";
import { once } from "./check.js";

export const untouchedHolds = once((project) =>
  touchedTopics(project).map(({ topic, path, cause }) => ({
    about: topic,
    path,
    fault: faults.touched(displayPath(cause)),
  })),
);
