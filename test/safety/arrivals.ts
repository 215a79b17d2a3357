import { chainage } from "./chainage.js";
import { legsTo, outwardOf, pathsFrom, routeOf, tracksOf, tracksOver } from "./paths.js";
import { bordersOn } from "./road.js";
import { runningTime } from "./train.js";

/** Each track and direction of a crossing, with its edge and all the paths that lead to it. */
export function entriesOf(project, crossing) {
  const tracks = tracksOf(project);
  const centre = chainage(project.line).metres(crossing.km);
  const over = tracksOver(tracks, centre);
  return over.flatMap((track, index) =>
    ["odd", "even"].map((direction) => {
      const outward = outwardOf(project, direction);
      const edge = centre + bordersOn(crossing, index, over.length)[outward > 0 ? 1 : 0];
      return { track, direction, outward, edge, paths: pathsFrom(tracks, track, centre, outward) };
    }),
  );
}

/**
 * Seconds from the start of the warning to the arrival of a train on `path`, by the worse reading of the distance;
 * nothing where that train does not pass the approach's start or signal. `set` holds the delays that pzsdoc printed.
 */
function warningOf(project, entry, path, { approach, set, edge: ownEdge, route }) {
  const { edge, outward } = entry;
  const named = (objects, name) => objects?.find((each) => each.name === name);
  const point = approach.shortened
    ? named(project.signals, approach.signal)
    : (named(project.detectors, approach.start) ?? { km: approach.start });
  if (!point?.km || !route || (approach.shortened && point.kind !== "main")) return [];
  const at = chainage(project.line).metres(point.km);
  const [passed, its] = [path, route].map((each) => legsTo(each, at, outward)?.map(({ track }) => track.name));
  if (!passed || passed.at(-1) !== (point.track ?? its?.at(-1))) return [];

  // An approach's own speeds bind only the trains that it names.
  const isNamed =
    String(passed) === String(its) &&
    (approach.via ?? []).every((name) => path.some(({ track }) => track.name === name));
  const run = isNamed ? approach : { direction: approach.direction };
  const measured = approach.measured?.[approach.shortened ? "signal" : "start"];
  const wait = approach.shortened ? (set.tns ?? 0) - (approach.delay ?? 0) : -(approach.delay ?? set.tzvs ?? 0);
  const readings = [at, ...(measured === undefined ? [] : [ownEdge + outward * measured])].map((from) =>
    (from - edge) * outward > 0 ? wait + runningTime(project, run, path, from, edge) : 0,
  );
  return [{ isNamed, seconds: Math.min(...readings) }];
}

/** For every path that carries trains, the least warning that a train on it gives. With no start point that is 0. */
export function arrivals(project, crossing, printed) {
  const open = ({ track }) => track.trains && !project.stage?.closedTracks?.includes(track.name);
  const key = ({ direction, track, via }) => String([direction, track, via ?? []]);
  const entries = entriesOf(project, crossing);
  const installed = crossing.approaches.map((approach) => {
    const { edge, paths } = entries.find(
      ({ track, direction }) => key({ ...approach, track, direction }) === key(approach),
    )!;
    const set = printed.approaches.find((each) => key(each) === key(approach))?.values;
    return { approach, set, edge, route: routeOf(paths, approach) };
  });
  return entries.flatMap((entry) =>
    entry.paths
      .filter((path) => path.every(open))
      .map((path) => {
        const warnings = installed
          .filter(({ approach, set }) => set && approach.direction === entry.direction)
          .flatMap((each) => warningOf(project, entry, path, each));
        // Each approach must do for the trains that it names. Any other train needs one start point that is early enough.
        const own = warnings.filter(({ isNamed }) => isNamed).map(({ seconds }) => seconds);
        const seconds = own.length ? Math.min(...own) : Math.max(0, ...warnings.map((each) => each.seconds));
        return { name: `${entry.direction} ${path.map(({ track }) => track.name).join("-")}`, seconds };
      }),
  );
}
