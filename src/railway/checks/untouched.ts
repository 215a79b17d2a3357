import { faults } from "../../base/diagnostics/messages/design.js";
import { displayPath } from "../../input/source/paths.js";
import { touchedTopics } from "../model/report/untouched.js";
import { once } from "./check.js";

export const untouchedHolds = once((project) =>
  touchedTopics(project).map(({ topic, path, cause }) => ({
    about: topic,
    path,
    fault: faults.touched(displayPath(cause)),
  })),
);
