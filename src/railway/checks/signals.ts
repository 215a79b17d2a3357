import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy, least, named } from "../../base/lists.js";
import { excessOfChainage, placeAt } from "../calc/approach.js";
import { movementsOf } from "../calc/movements.js";
import { freeSpot } from "../calc/placing.js";
import type { Movement } from "../calc/results.js";
import { regularName } from "../calc/signals.js";
import { printValue } from "../formula/print.js";
import { approachId } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas, roadOn } from "../model/crossing.js";
import { crossingsOf, distanceToEdge } from "../model/ownership.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom, extentWithin } from "../model/site/edge.js";
import type { SignalKind } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Place } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import { informsDriver, standsOn, standsSurelyOn } from "../model/track/lineside.js";
import type { Route } from "../model/track/routes.js";
import { legsWithin, reaches, routeOn, straightFrom, tracksOfRouteAt } from "../model/track/routes.js";
import { HORIZON } from "../model/track/tracks.js";
import type { CrossingContext, Observation } from "./check.js";
import { alsoNamed, crossingSubject, eachCrossing, eachMovement, eachRun, eachState, runSubject } from "./check.js";

export const signalDistance = eachRun((context) => {
  const { approach, line } = context;
  const { signal } = approach;
  const Lz = least(context.readings, (reading) => reading.Lz?.value ?? 0).Lz;
  if (signal?.kind !== "crossing-signal" || !Lz || Lz.value < 0) return [];
  const required = line.brakingDistance;
  const { km, position } = placeAt(line, approach.edge, Math.ceil(required) + excessOfChainage(Lz));
  const course = { edge: approach.edge, ...approach.run };
  const spot = freeSpot(context.railway, course, distanceFrom(approach.edge, position), true);
  const canMove = approach.measured.signal === undefined && reaches(approach.run.route, spot.position, signal.track);
  return [
    {
      about: signal.name,
      path: Lz.replaces ? (Lz.inputs[0] ?? approach.path) : signal.kmPath,
      fault:
        Lz.value < required && faults.signalTooClose(signal.name, Lz.value, required, formatKm(canMove ? spot.km : km)),
      cure: canMove ? { path: signal.kmPath, value: spot.km } : undefined,
      comparison: { detail: signal.name, requirement: `L_{z} ≥ ${formatNumber(required)} m`, value: `${Lz.value} m` },
    },
  ];
});

/** Whether a train meets another crossing with lights between a place on its route and this one. */
function hasCrossingBetween(
  { railway, crossing }: Pick<CrossingContext, "railway" | "crossing">,
  route: Route,
  { position }: Place,
): boolean {
  const { low, high } = extentOf(position, crossing.centre.position);
  const isBetween = (place: Place): boolean => low < place.position && place.position < high;
  const isOnRoute = ({ centre, site }: Crossing): boolean =>
    tracksOfRouteAt(route, centre.position).some(({ name }) => named(site.frame.tracks, name));
  return (
    railway.crossings.some((each) => isBetween(each.centre) && isOnRoute(each)) ||
    railway.otherCrossings.some((each) => isBetween(each) && isInUse(each) && each.protection === "lights")
  );
}

/** The signals in use that face a movement before the crossing, on any track. */
function facing({ signals }: Railway, { direction, edge }: Movement): Signal[] {
  return signals.filter(
    (each) => isInUse(each) && each.direction === direction && distanceFrom(edge, each.position) > -1e-6,
  );
}

/** The crossing signals and repeaters that a movement passes, and that its length takes no account of. */
export function ignoredSignals(context: Pick<CrossingContext, "railway" | "crossing">, movement: Movement): Signal[] {
  const { railway, crossing } = context;
  const { run, edge, result, departure } = movement;
  const { line } = railway;
  const approach = result?.approach;
  const isNamed = (signal: Signal): boolean => crossing.approaches.some((each) => each.signal === signal);
  const distanceOf = ({ position }: Signal): number => round(distanceFrom(edge, position), 0, "down");
  const onWay = facing(railway, movement).filter((each) => each.showsCrossingState && standsOn(each, run.route));
  // Only a run has a length to calculate. For any other movement it is enough that the crossing knows the signal.
  const counted = approach
    ? [approach.signal ?? []].flat().filter((each) => each.showsCrossingState)
    : onWay.filter(isNamed);
  const served = Math.max(0, ...counted.map((each) => Math.max(distanceOf(each), line.brakingDistance)));
  return onWay.filter((signal) => {
    const distance = distanceOf(signal);
    if (signal.fixed || counted.includes(signal) || distance > (departure?.values.Lz.value ?? distance)) return false;
    // A repeater asks for no longer an approach than a crossing signal that is as far out.
    if (signal.kind === "crossing-repeater" && distance <= served) return false;
    // One that the approach of another track names, and that has no track of its own, stands there.
    const isElsewhere =
      isNamed(signal) && !standsSurelyOn(signal, run.route) && counted.some(({ kind }) => kind === "crossing-signal");
    const isBeyond = distance > (result?.reach ?? movement.reach);
    return !isElsewhere && !(isBeyond && hasCrossingBetween(context, run.route, signal));
  });
}

export const signalIgnored = eachMovement(({ railway, crossing }, movement) => {
  const approach = movement.result?.approach;
  // Naming a crossing signal without these would have the file refused.
  const knowsTrains = railway.line.longestTrain !== undefined && railway.line.slowestTrain !== undefined;
  return ignoredSignals({ railway, crossing }, movement).map((signal) => {
    const path = approach ? `${approach.path}.signal` : signal.path;
    const hasCure = approach && !approach.isFound && !approach.signal && knowsTrains;
    return {
      subject: alsoNamed(runSubject(crossing, movement), signal.name),
      about: signal.name,
      path,
      fault: faults.signalIgnored(signal.name),
      cure: hasCure ? { path, value: signal.name } : undefined,
    };
  });
});

/** Whether a train sees the state of the crossing once it has started the warning. */
export function isInformed(railway: Railway, movement: Movement): boolean {
  const { edge, run, result, reach } = movement;
  const start = result ? reach : HORIZON;
  return facing(railway, movement).some(
    (signal) =>
      informsDriver(signal) &&
      standsSurelyOn(signal, run.route) &&
      (distanceFrom(edge, signal.position) <= start + 1e-6 ||
        (result?.approach.shortened && result.approach.signal === signal)),
  );
}

export const categorySignals = eachCrossing((context) => {
  const { crossing, railway } = context;
  if (!categoryHas(crossing, "L")) return [];
  const path = `${crossing.path}.category`;
  const ofTrains = movementsOf(context).filter(
    ({ departure, run, edge, reach }) =>
      !departure && !legsWithin(run.route, extentWithin(edge, reach)).some(({ track }) => track.isShuntingOnly),
  );
  const uninformed = ofTrains.filter((each) => !isInformed(railway, each));
  if (
    uninformed.length === ofTrains.length &&
    context.departures.length === 0 &&
    !crossing.approaches.some(({ signal }) => signal)
  )
    return [{ about: "category", path, fault: faults.categorySignals(crossing.category) }];
  // With I, an operator sees the state, and can stop a train that has no signal.
  return groupBy(categoryHas(crossing, "I") ? [] : uninformed, approachId).map(([, [movement]]) => ({
    subject: runSubject(crossing, movement),
    about: "category",
    path,
    fault: faults.pathWithoutSignal(crossing.category),
  }));
});

export const repeaterAlone = eachState(({ railway, crossings }) => {
  const required = railway.line.brakingDistance;
  const ofKind = (kind: SignalKind): Signal[] =>
    railway.signals.filter((signal) => signal.kind === kind && isInUse(signal));
  return ofKind("crossing-repeater").flatMap((repeater) =>
    crossingsOf(railway, repeater).map(({ crossing }): Observation => {
      const own = crossings
        .filter((each) => each.crossing === crossing)
        .flatMap(movementsOf)
        .filter(({ direction, departure }) => direction === repeater.direction && !departure)
        .map(({ run }) => run.route)
        .filter((route) => standsSurelyOn(repeater, route));
      const outward = repeater.heading > 0 ? -1 : 1;
      const straight = (track: string): Route =>
        straightFrom(railway.network, railway.network.track(track), repeater.position, outward);
      // Every path to the repeater must pass one; of the nearest on each, the least is shown.
      const onRoutes = (own.length > 0 ? own : repeater.tracks.map(straight)).map((route) =>
        ofKind("crossing-signal")
          .filter((signal) => signal.direction === repeater.direction && standsSurelyOn(signal, route))
          // One that stands before a neighbour is that neighbour's, unless this crossing names it too.
          .filter(
            (signal) =>
              crossing.approaches.some((each) => each.signal === signal) ||
              !hasCrossingBetween({ railway, crossing }, route, signal),
          )
          .map((signal) => distanceToEdge(signal, crossing))
          .filter((distance) => distance >= required),
      );
      const distances = onRoutes.every(({ length }) => length > 0) ? onRoutes.flat() : [];
      return {
        subject: alsoNamed(crossingSubject(crossing), repeater.name),
        about: repeater.name,
        path: repeater.path,
        fault: distances.length === 0 && faults.repeaterAlone(repeater.name, required),
        comparison: {
          detail: repeater.name,
          requirement: `≥ ${formatNumber(required)} m od přejezdu`,
          value: distances.length > 0 ? `${Math.min(...distances)} m` : "chybí",
        },
      };
    }),
  );
});

/** Signals side by side have one regular name between them, so each may add a mark of its own to it. */
function isRegular(signal: Signal, all: readonly Signal[]): boolean {
  const [name, regular] = [signal.name.replaceAll(" ", ""), regularName(signal)];
  if (name === regular) return true;
  const isShared = all.some((other) => other !== signal && regularName(other) === regular);
  return isShared && new RegExp(`(?<!O)${regular}(?!\\d)`).test(name);
}

export const signalName = eachState(({ railway }) =>
  railway.signals
    .filter((signal) => signal.showsCrossingState && isInUse(signal))
    .filter((signal, _, all) => !isRegular(signal, all))
    .map((signal) => ({
      subject: { id: signal.name, names: [] },
      about: signal.name,
      aliases: ["name"],
      path: `${signal.path}.name`,
      fault: faults.signalName(signal.name, regularName(signal)),
    })),
);

/** A departure is a condition of operation and cannot fail. Its line in the assessment reaches every template. */
export const departureDelays = eachCrossing(({ crossing, departures }) =>
  departures.map((departure) => ({
    subject: runSubject(crossing, departure),
    about: departure.signal.name,
    path: departure.signal.path,
    comparison: {
      detail: departure.signal.name,
      requirement: `t_{ns} ≥ ${printValue(departure.values.tn)}`,
      value: departure.isDoubtful ? undefined : printValue(departure.values.tns),
    },
  })),
);

/** One that stands within the road or a footway is before no edge, so no movement would be judged from it. */
export const signalsClear = eachCrossing(({ crossing, railway }) =>
  railway.signals.filter(isInUse).flatMap((signal) => {
    const isInRoad = crossing.site.frame.tracks.some(({ name, track }) => {
      const { low, high } = roadOn(crossing, name);
      return standsOn(signal, routeOn(track)) && low + 1e-6 < signal.position && signal.position < high - 1e-6;
    });
    const subject = alsoNamed(crossingSubject(crossing), signal.name);
    return isInRoad
      ? [{ subject, about: signal.name, path: signal.kmPath, fault: faults.signalInRoad(signal.name) }]
      : [];
  }),
);
