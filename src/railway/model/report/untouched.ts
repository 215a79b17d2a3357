import type { Path } from "../../../input/source/paths.js";
import { isLaid } from "../cables/orders.js";
import type { Project } from "../project.js";
import { dismantlingOf } from "../works/dismantling.js";

export interface TouchedTopic {
  readonly topic: string;
  readonly path: Path;
  /** What gives work on it. */
  readonly cause: Path;
}

function causeOfWork({ final, stages, cabling }: Project, topic: string): Path | undefined {
  if (topic === "cabling") return cabling.cables.find(isLaid)?.path;
  if (topic !== "dismantling") return undefined;
  // What a stage puts up and takes down again was never part of the existing equipment.
  return dismantlingOf(final, stages).works.find(({ action }) => action !== "temporary")?.path;
}

/** Topics called untouched on which work is derived. Work that is stated outright is refused on reading. */
export function touchedTopics(project: Project): TouchedTopic[] {
  return (project.paperwork.facts.report?.untouched ?? []).flatMap((topic, index) => {
    const cause = causeOfWork(project, topic);
    return cause ? [{ topic, path: `report.untouched.${index}`, cause }] : [];
  });
}
