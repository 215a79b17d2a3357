const restated = (items = [] as any[], changes = [] as any[], same, merge) => [
  ...items.map((item) =>
    merge(
      item,
      changes.find((change) => same(item, change)),
    ),
  ),
  ...changes.filter((change) => !items.some((item) => same(item, change))),
];
const overlay = (item, change) => ({ ...item, ...change });
const sameName = (a, b) => a.name === b.name;
const routeName = ({ direction, track, via }) => String([direction, track, via ?? []]);

/** The project as it stands during a stage. */
export function during(project, stage) {
  const inUse = (items, changes) =>
    restated(items, changes, sameName, overlay).filter(({ name }) => !stage.remove?.includes(name));
  return {
    ...project,
    stage,
    line: { ...project.line, speed: stage.speed ?? project.line.speed },
    signals: inUse(project.signals, stage.signals),
    detectors: inUse(project.detectors, stage.detectors),
    crossings: project.crossings.map((crossing) => {
      const change = stage.crossings?.find((each) => each.crossing === crossing.id) ?? {};
      return {
        ...crossing,
        ...change,
        times: overlay(crossing.times, change.times),
        approaches: restated(crossing.approaches, change.approaches, (a, b) => routeName(a) === routeName(b), overlay),
      };
    }),
  };
}
