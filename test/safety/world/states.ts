import { chainage } from "./chainage.js";
import { plain } from "./plain.js";

export const standing = (items: any[] = []) => items.filter(({ state }) => state !== "removed");
const sorted = (via: string[] = []) => [...via].sort().join();

/** Whether two entries, of the file or of the results, speak of one route. Either may leave out its track. */
export const sameRoute = (a, b) =>
  a.direction === b.direction && (a.track ?? b.track) === (b.track ?? a.track) && sorted(a.via) === sorted(b.via);

function restated(items: any[] = [], changes: any[] = [], same, merge) {
  const changed = items.map((item) => changes.filter((change) => same(item, change)).reduce(merge, item));
  return [...changed, ...changes.filter((change) => !items.some((item) => same(item, change)))];
}

function changedApproach(approach, change) {
  return { ...approach, ...change, measured: { ...approach.measured, ...change.measured } };
}

function crossingIn(project, crossing, stage) {
  const { metres } = chainage(project.line);
  const isIt = (change) => change.crossing === crossing.id || metres(change.crossing) === metres(crossing.km);
  const change = stage?.crossings?.find(isIt) ?? {};
  const groups = ["road", "boomAngles", "dimensions", "times"].map((key) => [
    key,
    { ...project.defaults?.[key], ...crossing[key], ...change[key] },
  ]);
  const approaches = change.approaches?.map((each) => ({ ...each, measuredAnew: each.measured }));
  return {
    ...crossing,
    ...change,
    ...Object.fromEntries(groups),
    approaches: restated(crossing.approaches, approaches, sameRoute, changedApproach),
  };
}

function stateOf(project, stage?) {
  const isAfterTheWorks = !stage && !project.crossings.some(({ state }) => state === "temporary");
  const remaining = (items: any[]) => standing(items).filter(({ state }) => !isAfterTheWorks || state !== "temporary");
  const inUse = (key: string) =>
    remaining(
      restated(
        project[key],
        stage?.[key],
        (a, b) => a.name === b.name,
        ({ track, fixed }, change) => ({ track, fixed, ...change }),
      ),
    ).filter(({ name }) => !stage?.remove?.includes(name));
  return {
    stage,
    line: { tracks: ["1"], ...project.line },
    protocols: project.protocols,
    turnouts: standing(project.turnouts),
    sidings: standing(project.sidings),
    signals: inUse("signals"),
    detectors: inUse("detectors"),
    sections: inUse("sections"),
    speedBoards: standing([...(project.speedBoards ?? []), ...(stage?.speedBoards ?? [])]),
    otherCrossings: standing(project.otherCrossings),
    crossings: standing(project.crossings)
      .map((crossing) => crossingIn(project, crossing, stage))
      .map((crossing) => ({ ...crossing, posts: crossing.posts && remaining(crossing.posts) })),
  };
}

/** What stands on the ground in the final state, and then during each stage. */
export function statesOf(written): any[] {
  const project = plain(written);
  return [undefined, ...(project.stages ?? [])].map((stage) => stateOf(project, stage));
}
