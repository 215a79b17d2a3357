import type { Project } from "../../railway/model/project.js";
import { analyseCited, compose } from "../pipeline/index.js";
import { documentRecord } from "./records.js";
import { type Snapshot, snapshotOf } from "./snapshot.js";

/** A project as it would be built, whatever its design errors. */
export async function revisionOf(project: Project): Promise<Snapshot> {
  const design = await analyseCited(project);
  return snapshotOf(design, (await compose(design, false)).map(documentRecord));
}
