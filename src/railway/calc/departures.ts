import { least, unique } from "../../base/lists.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { evaluate } from "../formula/expression.js";
import { DERIVED, derive } from "../formula/quantity.js";
import { capOf, signalDistances } from "../model/approach.js";
import { extentWithin } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { SpeedLimit } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import { holdsShunting, holdsTrains } from "../model/track/lineside.js";
import { inputsOfLegs, legsWithin } from "../model/track/routes.js";
import { bindingLimits } from "./approach.js";
import type { FoundPath, Mark } from "./paths.js";
import { viaWithin, walk } from "./paths.js";
import { distanceBefore, profileOf, runningTime, stretchesWithin } from "./profile.js";
import { signalDelay } from "./reading.js";
import type { Arrival, Departure } from "./results.js";
import type { Gate, Spot } from "./spots.js";
import { courseWithin, follows, gateOf, marksOf, outermost, signalSpot } from "./spots.js";

// The signals from which a movement can set off toward one edge of a crossing with no start to protect it.

/** A signal that can hold a movement: where it surely stands, and where it may. */
interface Stop {
  readonly signal: Signal;
  readonly sure: Spot;
  readonly possible: Spot;
  /** A shortened approach names it. */
  readonly isNamed: boolean;
}

function stopsOf({ signals, named, edge, line }: Arrival): Stop[] {
  return signals.flatMap((signal): Stop[] => {
    const isNamed = named.some(({ approach }) => approach.shortened && approach.signal === signal);
    if (!holdsShunting(signal) && !(isNamed && signal.showsCrossingState && !signal.fixed)) return [];
    const tracks = signal.track === undefined && !isNamed ? unique([...signal.tracks, ...line.tracks]) : signal.tracks;
    const sure = signalSpot(edge, signal, { group: isNamed ? undefined : signal.kind });
    const isSure = tracks.length === signal.tracks.length;
    return [{ signal, isNamed, sure, possible: isSure ? sure : signalSpot(edge, signal, {}, tracks) }];
  });
}

function departureOver(
  arrival: Arrival,
  { signal, sure }: Stop,
  path: FoundPath,
  caps: readonly SpeedLimit[],
): Departure {
  const { line, edge, direction, track, measurements, tL } = arrival;
  const shunting = signal.kind === "shunting" && line.shuntingSpeed ? [capOf(line.shuntingSpeed)] : [];
  const run = { direction, route: path.route, own: unique([...caps, ...shunting]) };
  const profile = profileOf(line, run, edge);
  const distances = signalDistances(line, edge, signal, measurements);
  const { Lz } = distances;
  const because = [`${signal.path}.kind`, ...inputsOfLegs(legsWithin(path.route, extentWithin(edge, Lz.value)))];
  const tn = derive(DEFINITIONS.tn, signalDelay(arrival, profile, Lz), { ...DERIVED, because });
  const reach = Math.min(sure.distance, evaluate(distanceBefore(profile, 0, tL)));
  return {
    ...{ signal, direction, run, edge, reach },
    track: track.name,
    via: viaWithin(path, sure.distance - 1e-6),
    values: { ...edge.values, ...distances, tn, tns: derive(DEFINITIONS.tns, tn, DERIVED) },
    stretches: stretchesWithin(profile, Lz.value),
    conditions: bindingLimits(line, run, extentWithin(edge, reach)),
  };
}

/** By each set of speeds that may hold on a path. An approach's own bind a departure only if all that pass the signal keep them. */
function departuresOver(arrival: Arrival, gates: readonly Gate[], stop: Stop, path: FoundPath): Departure[] {
  const { edge, unnamed } = arrival;
  const { distance } = stop.sure;
  const tracks = legsWithin(path.route, extentWithin(edge, distance)).map(({ track }) => track.name);
  const named = gates.filter((gate) => follows(edge, path, gate, distance)).map(({ own }) => own.approach);
  const isOnRoute = named.some(
    ({ signal, via }) => signal === stop.signal || via.every((name) => tracks.includes(name)),
  );
  const course = courseWithin(edge, path.route, distance);
  const isShared = unnamed.some((route) => courseWithin(edge, route, distance) === course);
  const caps = [...named.map(({ run }) => run.own ?? []), ...(isOnRoute && !isShared ? [] : [[]])];
  return caps.map((own) => departureOver(arrival, stop, path, own));
}

/** Whether the start that a movement from a signal passes first warns in time, with the longest delay that it may have. */
function isWarnedOf(
  arrival: Arrival,
  gates: readonly Gate[],
  departure: Departure,
  from: Spot,
  path: FoundPath,
): boolean {
  const { line, edge, tL, crossing, settings } = arrival;
  const first = outermost(gates.filter(({ start }) => start.distance <= from.distance + 1e-6 && start.isOn(path)));
  if (crossing.isManual || first.length === 0) return false;
  const profile = profileOf(line, departure.run, edge);
  return first.every(({ own, start, hasStart }) => {
    const { tzv, tzvs, delay } = settings.get(own.approach.id) ?? {};
    // A start that is missing, too near or delayed too long has a finding of its own.
    if (!own.approach.shortened && (!hasStart || !tzv || (delay?.value ?? 0) > tzv.value + 1e-9)) return true;
    const seconds = evaluate(runningTime(profile, 0, Math.min(start.distance, ...start.timedAt)));
    return seconds - Math.max(delay?.value ?? 0, tzvs?.value ?? 0) >= tL.value - 1e-9;
  });
}

/** Shunting has no run to be judged, so where it gives the road lights no lead, that is a condition of its departure. */
function missesTrigger(gates: readonly Gate[], from: Spot, path: FoundPath): boolean {
  const isPassed = (spot: Spot): boolean => spot.distance <= from.distance + 1e-6 && spot.isOn(path);
  return outermost(gates.filter(({ start }) => isPassed(start))).some(({ trigger }) => trigger && !isPassed(trigger));
}

/** One for each signal, by its fastest path. Nothing if there are too many paths to follow. */
export function departuresOf(arrival: Arrival): Departure[] | undefined {
  const { line, network, direction, edge, track, named } = arrival;
  const stops = stopsOf(arrival);
  if (stops.length === 0 || track.isClosed) return [];
  const gates = named.map((own) => gateOf(edge, own));
  const farthest = (own: readonly Stop[]): number => Math.max(0, ...own.map(({ sure }) => sure.distance));
  const last = farthest(stops);
  const lastNamed = farthest(stops.filter(({ isNamed }) => isNamed));
  const mains: readonly Mark[] = stops.filter(({ signal }) => holdsTrains(signal)).map(({ sure }) => sure);
  const shuntingOnly: Mark = { timedAt: [], meets: ({ isShuntingOnly }) => isShuntingOnly };
  const paths = walk({
    ...{ line, network, direction, track },
    origin: edge,
    marks: [
      ...gates.flatMap(marksOf),
      ...unique(stops.flatMap(({ sure, possible }) => [sure, possible])),
      shuntingOnly,
    ],
    seconds: 0,
    admits: (each) => isInUse(each) && !each.isClosed,
    isDone: (distance, _, met) => distance > (met.some((mark) => mains.includes(mark)) ? lastNamed : last),
  });
  if (!paths) return undefined;
  const found = paths.flatMap((path) => {
    const onPath = stops.filter(({ possible }) => possible.isOn(path));
    return onPath.flatMap((stop) => {
      const legs = legsWithin(path.route, extentWithin(edge, stop.sure.distance));
      const isShunting = stop.signal.kind === "shunting" || legs.some((leg) => leg.track.isShuntingOnly);
      const holds = ({ signal, sure }: Stop): boolean =>
        sure.distance < stop.sure.distance && sure.isOn(path) && (isShunting || signal.kind !== "shunting");
      if (legs.some((leg) => leg.track.isClosed) || (!stop.isNamed && onPath.some(holds))) return [];
      return departuresOver(arrival, gates, stop, path).filter(
        (departure) =>
          stop.isNamed ||
          !isWarnedOf(arrival, gates, departure, stop.sure, path) ||
          (isShunting && missesTrigger(gates, stop.sure, path)),
      );
    });
  });
  const secondsOf = ({ run, values }: Departure): number =>
    evaluate(runningTime(profileOf(line, run, edge), 0, values.Lz));
  return stops.flatMap(
    ({ signal }) =>
      least(
        found.filter((each) => each.signal === signal),
        (each) => Math.round(secondsOf(each) * 1e6) + each.via.length / 100,
      ) ?? [],
  );
}
