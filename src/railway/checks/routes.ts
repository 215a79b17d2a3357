import { formatKm } from "../../base/czech/km.js";
import type { Statement } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least } from "../../base/lists.js";
import { MOST_PATHS } from "../calc/paths.js";
import { startSpot } from "../calc/placing.js";
import type { Movement, Uncovered } from "../calc/results.js";
import type { Approach } from "../model/approach.js";
import { approachId } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom } from "../model/site/edge.js";
import { DIRECTIONS, isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { holdsTrains, standsOn } from "../model/track/lineside.js";
import { endedBefore } from "../model/track/routes.js";
import { carriesTrains } from "../model/track/tracks.js";
import { shortestLength } from "./approaches.js";
import type { Observation } from "./check.js";
import { alsoNamed, eachCrossing, runSubject } from "./check.js";

function isMissing({ approaches }: Crossing, { direction, track }: Pick<Approach, "direction" | "track">): boolean {
  return !approaches.some((each) => each.track === track && each.direction === direction);
}

export const approachMissing = eachCrossing(({ crossing }) =>
  crossing.site.frame.tracks
    .filter(({ track }) => carriesTrains(track) && !crossing.isManual)
    .flatMap(({ name: track }) =>
      DIRECTIONS.filter((direction) => isMissing(crossing, { direction, track })).map((direction): Observation => {
        const path = `${crossing.path}.approaches`;
        return {
          subject: runSubject(crossing, { direction, track, via: [] }),
          about: approachId({ direction, track }),
          path,
          fault: faults.approachMissing(),
          cure: { path, value: { direction, ...(crossing.site.frame.tracks.length > 1 && { track }) }, append: true },
          comparison: { requirement: "L_{ps} ≥ L_{pp}" },
        };
      }),
    ),
);

/** An item of `approaches` as one line of YAML. */
function asLine(item: Readonly<Record<string, unknown>>): string {
  const written = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(written).join(", ")}]`
      : /^[\p{L}\d][\p{L}\d.+_-]*$/u.test(String(value))
        ? String(value)
        : JSON.stringify(value);
  return `- { ${Object.entries(item)
    .map(([key, value]) => `${key}: ${written(value)}`)
    .join(", ")} }`;
}

/** The outermost main signal on a path, which holds a train from its dead end. */
export function holdingSignalOn(
  { signals }: Railway,
  { direction, edge, run: { route } }: Pick<Movement, "direction" | "edge" | "run">,
): Signal | undefined {
  const holding = signals.filter(
    (each) =>
      isInUse(each) &&
      holdsTrains(each) &&
      each.direction === direction &&
      distanceFrom(edge, each.position) > 0 &&
      standsOn(each, route) &&
      !endedBefore(route, each.position),
  );
  return least(holding, ({ position }) => -distanceFrom(edge, position));
}

/** The keys that hold it there. */
function heldAt(railway: Railway, crossing: Crossing, uncovered: Uncovered): object | undefined {
  const { edge, run } = uncovered;
  const signal = holdingSignalOn(railway, uncovered);
  if (!signal) return undefined;
  const length = Math.max(distanceFrom(edge, signal.position), shortestLength(crossing, {}));
  const start = startSpot(railway, { edge, ...run }, length, true);
  return start && { signal: signal.name, start: start.km };
}

function observe(railway: Railway, crossing: Crossing, uncovered: Uncovered): Observation {
  const { kind, direction, track, via, blind, length, required, isDeadEnd, signal } = uncovered;
  const held = isDeadEnd ? heldAt(railway, crossing, uncovered) : undefined;
  const start = startSpot(railway, { edge: uncovered.edge, ...uncovered.run }, length, false) ?? required;
  const value = {
    direction,
    ...(crossing.site.frame.tracks.length > 1 && { track }),
    ...(via.length > 0 && { via }),
    ...(isDeadEnd ? { shortened: true } : { start: start.km }),
    ...(signal && { signal: signal.name }),
    ...held,
  };
  const open = { length, km: formatKm(required.km), lines: asLine(value) };
  const path = `${crossing.path}.approaches`;
  const subject = runSubject(crossing, { direction, track, via });
  const id = approachId({ direction, track, via });
  const isStated = crossing.approaches.some((each) => each.id === id);
  const explain = (): Statement => {
    if (kind === "unsignalled") return faults.manualUnsignalled();
    if (kind === "dead-end") return faults.noRoomForTrain(railway.line.longestTrain);
    if (blind) return faults.branchUncovered(blind.name, open);
    return isDeadEnd ? faults.deadEndUncovered(open, held !== undefined) : faults.routeUncovered(open);
  };
  const hasCure = kind === "no-start" && !blind && !isStated && (!isDeadEnd || held);
  return {
    subject: [...via, ...(blind ? [blind.name] : [])].reduce(alsoNamed, subject),
    about: blind ? `${id} turnout ${blind.name}` : id,
    aliases: blind ? [blind.name] : via.slice(-1),
    path,
    fault: explain(),
    cure: hasCure ? { path, value, append: true } : undefined,
    comparison: { detail: blind && `od výhybky ${blind.name}`, requirement: `L_{ps} ≥ ${length} m` },
  };
}

export const routeUncovered = eachCrossing(({ crossing, uncovered, railway }) =>
  uncovered
    .filter(({ kind }) => kind !== "manual")
    // The straight path of a track with no approach is `approach-missing`.
    .filter(
      (path) => crossing.isManual || path.via.length > 0 || path.blind || path.isDeadEnd || !isMissing(crossing, path),
    )
    .map((path) => observe(railway, crossing, path)),
);

export const pathsFollowed = eachCrossing(({ crossing, hasTooManyPaths }) => [
  { about: "paths", path: crossing.path, fault: hasTooManyPaths && faults.tooManyPaths(MOST_PATHS) },
]);
