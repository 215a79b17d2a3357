import { splitKm } from "../../base/czech/km.js";
import { roadOn } from "../model/crossing.js";
import { rulesOf } from "../model/design-rules.js";
import type { Railway } from "../model/railway.js";
import type { Datum } from "../model/site/edge.js";
import { distanceFrom } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Extent } from "../model/track/line.js";
import type { Route } from "../model/track/routes.js";
import { endedBefore, tracksOfRouteAt } from "../model/track/routes.js";
import { turnoutsAtEnds, WHOLE_LINE } from "../model/track/tracks.js";
import { placeAt } from "./approach.js";
import type { RunResult } from "./results.js";
import { fitsTrain } from "./runs.js";

// Where a start, a detector or a signal is put, by a cure and by the proposal alike.

/** Metres kept free: before a turnout and where its tracks part, beside a structure, around a road of unknown width. */
const CLEAR = { toe: 10, heel: 50, structure: 5, road: 15 };
/** Metres to which a place is rounded outward. */
const GRID = 5;

export type Spot = RunResult["required"];

/** The tracks that lead outward from an origin. */
export interface Course {
  readonly edge: Datum;
  readonly route: Route;
}

function around(position: number, below: number, above = below): Extent {
  return { low: position - below, high: position + above };
}

/** The turnouts, structures and roads on a route, with the room that each needs. */
function takenOn(railway: Railway, route: Route, fromRoad: number): Extent[] {
  const { network, structures, crossings, otherCrossings } = railway;
  const turnouts = network.tracks.filter(isInUse).flatMap((branch) =>
    turnoutsAtEnds(branch)
      .filter(({ position, track }) =>
        tracksOfRouteAt(route, position).some((on) => on === branch || on.name === track),
      )
      .map(({ position }) =>
        position === branch.ends.low?.position
          ? around(position, CLEAR.toe, CLEAR.heel)
          : around(position, CLEAR.heel, CLEAR.toe),
      ),
  );
  const roads = crossings.flatMap((crossing) =>
    tracksOfRouteAt(route, crossing.centre.position).map(({ name }) => roadOn(crossing, name)),
  );
  return [
    ...turnouts,
    ...network.turnouts
      .filter((each) => isInUse(each) && tracksOfRouteAt(route, each.position).some(({ name }) => name === each.track))
      .map(({ position }) => around(position, CLEAR.toe)),
    ...structures.filter(isInUse).map(({ position, length = 0 }) => around(position, length / 2 + CLEAR.structure)),
    ...otherCrossings.filter(isInUse).map(({ position }) => around(position, CLEAR.road)),
    ...roads.map(({ low, high }) => ({ low: low - fromRoad, high: high + fromRoad })),
  ];
}

/**
 * The first free place at a distance or beyond it, on a round km. The detectors that enclose a road, and a signal that
 * a cure moves, stand as near as the rules allow, to the metre.
 */
export function freeSpot(railway: Railway, { edge, route }: Course, distance: number, isExact = false): Spot {
  const { line } = railway;
  const taken = takenOn(railway, route, rulesOf(railway).detectorGap + (isExact ? 0 : GRID));
  for (let wanted = distance; ; ) {
    const { km } = placeAt(line, edge, wanted);
    const position = line.chainage.positionOf(km);
    const zone = taken.find(({ low, high }) => low + 1e-6 < position && position < high - 1e-6);
    if (!zone && (isExact || splitKm(km).metres % GRID === 0)) return { km, position };
    wanted = zone
      ? distanceFrom(edge, edge.outward > 0 ? zone.high : zone.low)
      : Math.max(wanted, distanceFrom(edge, position)) + 0.5;
  }
}

/** Whether a route gets to a start and, unless its trains are held, has room for one of them beyond it. */
export function canStartAt({ line }: Railway, { edge, route }: Course, position: number, isHeld: boolean): boolean {
  const { low, high } = route.at(-1)?.track ?? WHOLE_LINE;
  return (
    !endedBefore(route, position) && (isHeld || fitsTrain(line, edge.outward > 0 ? high - position : position - low))
  );
}

/** The start of an approach that needs a length: with the reserve or, where the track is too short for that, without. */
export function startSpot(railway: Railway, course: Course, length: number, isHeld: boolean): Spot | undefined {
  return (isHeld ? [0] : [rulesOf(railway).reserve, 0])
    .map((reserve) => freeSpot(railway, course, length + reserve))
    .find(({ position }) => canStartAt(railway, course, position, isHeld));
}
