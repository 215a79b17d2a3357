import type { Crossing } from "../crossing.js";
import type { Railway } from "../railway.js";

/** The kind of job at a crossing. Several can be done at once. */
export type Job =
  "new-build" | "reconstruction" | "barriers" | "full-barriers" | "sequential" | "alteration" | "temporary";

/** None where the project does not tell, or changes nothing. */
export function jobsAt(crossing: Crossing, final: Railway, stages: readonly Railway[]): Job[] {
  const { state, barriers, isSequential, name } = crossing;
  const { present } = crossing.facts;
  const works = final.works.filter(({ owner }) => owner === name);
  if (state === "temporary") return ["temporary"];
  if (state === "new") {
    const hasFormer =
      present?.category !== undefined ||
      works.some(({ kind, action }) => kind !== "sign" && ["removed", "replaced"].includes(action));
    return [hasFormer || final.facts.project.kind === "reconstruction" ? "reconstruction" : "new-build"];
  }
  const booms = works.filter(({ kind, action }) => kind === "boom" && action !== "removed");
  const gainsBooms =
    booms.length > 0 &&
    booms.every(({ action }) => action === "added") &&
    present?.barriers === undefined &&
    state === "existing";
  const found: [Job, boolean][] = [
    [
      "barriers",
      barriers !== "none" && (present?.barriers === "none" || (gainsBooms && !present?.category?.includes("Z"))),
    ],
    ["full-barriers", barriers === "full" && present?.barriers === "half"],
    ["sequential", isSequential && present?.sequential === false],
  ];
  const jobs = found.filter(([, applies]) => applies).map(([job]) => job);
  if (jobs.length > 0) return jobs;
  if (works.some(({ action }) => action !== "kept" && action !== "unstated")) return ["alteration"];
  const isChanged = stages.some(({ crossings }) => crossings.some((each) => each.name === name && each.change));
  return state === "existing" && isChanged ? ["temporary"] : [];
}

/** Whether the job puts up or moves a start or a signal of its approaches, as it does for a neighbour that shares them. */
export function hasOtherApproaches({ approaches }: Crossing, { works }: Railway): boolean {
  const paths = approaches.flatMap(({ start, signal }) => [start?.detector?.path, signal?.path]);
  return works.some(({ path, action }) => ["added", "replaced", "moved"].includes(action) && paths.includes(path));
}

/** Whether its equipment must be tested once the job is done. */
export function isAffected(crossing: Crossing, final: Railway, stages: readonly Railway[]): boolean {
  return (
    crossing.state !== "existing" || jobsAt(crossing, final, stages).length > 0 || hasOtherApproaches(crossing, final)
  );
}
