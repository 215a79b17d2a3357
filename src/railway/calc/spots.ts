import type { Approach } from "../model/approach.js";
import type { Datum } from "../model/site/edge.js";
import { distanceFrom, positionAt } from "../model/site/edge.js";
import { extentOf } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import type { Route } from "../model/track/routes.js";
import { HAIR, legsWithin, tracksOfRouteAt } from "../model/track/routes.js";
import type { FoundPath, Mark } from "./paths.js";
import type { RunResult } from "./results.js";

// What stands on the paths to one edge of a crossing, and whether a path passes it.

/** A place on some tracks. The walk tells paths apart by it. */
export interface Spot extends Mark {
  readonly distance: number;
  isOn(path: Pick<FoundPath, "route" | "end">): boolean;
}

const SAME = 1e-6;

function spotAt(origin: Datum, position: number, tracks: readonly string[], rest: Partial<Mark> = {}): Spot {
  const distance = distanceFrom(origin, position);
  const isBefore = distance > -SAME;
  return {
    distance,
    timedAt: [distance],
    meets: ({ name }, near, far) => isBefore && near <= distance && distance <= far && tracks.includes(name),
    isOn: ({ route, end }) =>
      isBefore &&
      distance <= (end?.distance ?? distance) &&
      tracksOfRouteAt(route, position).some(
        (track) => tracks.includes(track.name) && track.low <= position && position <= track.high,
      ),
    ...rest,
  };
}

/** A signal where it surely stands, or on the `tracks` on which it may. */
export function signalSpot(origin: Datum, signal: Signal, rest?: Partial<Mark>, tracks = signal.tracks): Spot {
  return spotAt(origin, signal.position, tracks, rest);
}

/** A start or a trigger that has no track of its own lies on the route that names it. */
function namedSpot(origin: Datum, { run }: Approach, position: number, track?: string, rest?: Partial<Mark>): Spot {
  const tracks = track === undefined ? tracksOfRouteAt(run.route, position).map(({ name }) => name) : [track];
  return spotAt(origin, position, tracks, rest);
}

/** An approach as the paths to one edge meet it. That may be the edge on another track than its own. */
export interface Gate {
  readonly own: RunResult;
  /** Where the start lies, or must lie if there is none yet. */
  readonly start: Spot;
  readonly hasStart: boolean;
  readonly trigger?: Spot;
  /** The signal of a shortened approach. */
  readonly hold?: Spot;
  /** A path that keeps to the approach's route this far is that route. */
  readonly distance: number;
  /** Met by a path that leaves the route nearer than that. */
  readonly parting: Mark;
}

export function gateOf(origin: Datum, own: RunResult): Gate {
  const { approach, readings, required } = own;
  const { edge, run, via, signal, shortened, trigger } = approach;
  const starts = readings.flatMap(({ Lps }) => (Lps ? positionAt(edge, Lps.value) : []));
  const position = approach.start?.position ?? starts[0] ?? required.position;
  const timedAt = starts.map((each) => distanceFrom(origin, each));
  const start = namedSpot(origin, approach, position, approach.start?.detector?.track, { timedAt });
  const hold = shortened && signal ? signalSpot(origin, signal) : undefined;
  // An approach speaks only for trains that take all of its `via`, however far out that lies.
  const entries = run.route
    .filter(({ track }) => via.includes(track.name))
    .map(({ low, high }) => distanceFrom(origin, origin.outward > 0 ? low : high) + 2 * HAIR);
  const reach = hold && starts.length === 0 ? hold.distance : Math.max(start.distance, hold?.distance ?? 0);
  const distance = Math.max(reach, ...entries);
  return {
    own,
    start,
    hasStart: starts.length > 0,
    trigger: trigger && namedSpot(origin, approach, trigger.position, trigger.detector?.track),
    hold,
    distance,
    parting: {
      timedAt: [],
      meets: (track, near) =>
        near < distance && !tracksOfRouteAt(run.route, positionAt(origin, near + HAIR / 2)).includes(track),
    },
  };
}

export function marksOf({ start, trigger, hold, parting }: Gate): Mark[] {
  return [start, trigger ?? [], hold ?? [], parting].flat();
}

/** What a route is within a distance, to compare it with another. */
export function courseWithin(origin: Datum, route: Route, distance: number): string {
  const legs = legsWithin(route, extentOf(origin.centre.position - origin.outward, positionAt(origin, distance)));
  return JSON.stringify(legs.map(({ track, low }) => [track.name, low]));
}

/** Whether a path keeps to an approach's route for a distance. */
export function follows(origin: Datum, { route }: FoundPath, { own }: Gate, distance: number): boolean {
  return courseWithin(origin, route, distance) === courseWithin(origin, own.approach.run.route, distance);
}

/** Of some gates, those whose start a train passes first. */
export function outermost(gates: readonly Gate[]): Gate[] {
  const farthest = Math.max(...gates.map(({ start }) => start.distance));
  return gates.filter(({ start }) => start.distance > farthest - SAME);
}
