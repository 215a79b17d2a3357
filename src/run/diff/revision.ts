import type { Project } from "../../railway/model/project.js";
import { analyse, compose } from "../pipeline/index.js";
import { type Snapshot, snapshotOf } from "./snapshot.js";

/** A project as it would be built, whatever its design errors. */
export async function revisionOf(project: Project): Promise<Snapshot> {
  const design = analyse(project);
  return snapshotOf(design, await compose(design, false));
}
