import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least, named } from "../../base/lists.js";
import { excessOfChainage, placeAt } from "../calc/approach.js";
import { regularName } from "../calc/signals.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import { crossingsOf, distanceToEdge } from "../model/ownership.js";
import { distanceFrom } from "../model/site/edge.js";
import type { SignalKind } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Place } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import { standsOn } from "../model/track/lineside.js";
import { straightFrom, tracksOfRouteAt } from "../model/track/routes.js";
import { reaches } from "./approaches.js";
import type { ApproachContext, Observation } from "./check.js";
import { alsoNamed, crossingSubject, eachApproach, eachCrossing, eachState, runSubject } from "./check.js";

export const signalDistance = eachApproach((context) => {
  const { approach, line } = context;
  const { signal } = approach;
  const Lz = least(context.readings, (reading) => reading.Lz?.value ?? 0).Lz;
  if (signal?.kind !== "crossing-signal" || !Lz || Lz.value < 0) return [];
  const required = line.brakingDistance;
  const { km, position } = placeAt(line, approach.edge, Math.ceil(required) + excessOfChainage(Lz));
  const canMove = approach.measured.signal === undefined && reaches(approach.run.route, position, signal.track);
  return [
    {
      about: signal.name,
      path: Lz.replaces ? `${approach.path}.measured.signal` : signal.kmPath,
      fault: Lz.value < required && faults.signalTooClose(signal.name, Lz.value, required, formatKm(km)),
      cure: canMove ? { path: signal.kmPath, value: km } : undefined,
      comparison: { detail: signal.name, requirement: `L_{z} ≥ ${formatNumber(required)} m`, value: `${Lz.value} m` },
    },
  ];
});

/** Whether a train meets another crossing with lights between a place on its route and this one. */
function hasCrossingBetween({ railway, crossing, approach }: ApproachContext, { position }: Place): boolean {
  const { low, high } = extentOf(position, crossing.centre.position);
  const isBetween = (place: Place): boolean => low < place.position && place.position < high;
  const isOnRoute = ({ centre, site }: Crossing): boolean =>
    tracksOfRouteAt(approach.run.route, centre.position).some(({ name }) => named(site.frame.tracks, name));
  return (
    railway.crossings.some((each) => isBetween(each.centre) && isOnRoute(each)) ||
    railway.otherCrossings.some((each) => isBetween(each) && isInUse(each) && each.protection === "lights")
  );
}

export const signalIgnored = eachApproach((context) => {
  const { railway, crossing, approach, reach, line } = context;
  // Naming a crossing signal without these would have the file refused.
  const knowsTrains = line.longestTrain !== undefined && line.slowestTrain !== undefined;
  return railway.signals.filter(isInUse).flatMap((signal) => {
    if (signal.kind !== "crossing-signal" || signal.fixed || signal.direction !== approach.direction) return [];
    const distance = round(distanceFrom(approach.edge, signal.position), 0, "down");
    if (signal === approach.signal || distance < 0 || !standsOn(signal, approach.run.route)) return [];
    // One that the approach of another track names, and that has no track of its own, stands there.
    const isElsewhere =
      signal.track === undefined &&
      crossing.approaches.some((each) => each.signal === signal) &&
      !tracksOfRouteAt(approach.run.route, signal.position).some(({ name }) => signal.tracks.includes(name)) &&
      approach.signal?.kind === "crossing-signal";
    if (isElsewhere || (distance > reach && hasCrossingBetween(context, signal))) return [];
    const path = `${approach.path}.signal`;
    return {
      subject: alsoNamed(runSubject(crossing, approach), signal.name),
      about: signal.name,
      path,
      fault: faults.signalIgnored(signal.name),
      cure: approach.signal || !knowsTrains ? undefined : { path, value: signal.name },
    };
  });
});

export const categorySignals = eachCrossing(({ crossing }) => [
  {
    about: "category",
    path: `${crossing.path}.category`,
    fault:
      categoryHas(crossing, "L") &&
      !crossing.approaches.some(({ signal }) => signal) &&
      faults.categorySignals(crossing.category),
  },
]);

export const repeaterAlone = eachState(({ railway }) => {
  const required = railway.line.brakingDistance;
  const ofKind = (kind: SignalKind): Signal[] =>
    railway.signals.filter((signal) => signal.kind === kind && isInUse(signal));
  return ofKind("crossing-repeater").flatMap((repeater) =>
    crossingsOf(railway, repeater).map(({ crossing }): Observation => {
      const own = crossing.approaches.filter(({ signal }) => signal === repeater).map(({ run }) => run.route);
      const routes =
        own.length > 0
          ? own
          : repeater.tracks.map((track) =>
              straightFrom(
                railway.network,
                railway.network.track(track),
                repeater.position,
                repeater.heading > 0 ? -1 : 1,
              ),
            );
      // Every route to the repeater must pass one; of the nearest on each, the least is shown.
      const onRoutes = routes.map((route) =>
        ofKind("crossing-signal")
          .filter((signal) => signal.direction === repeater.direction && standsOn(signal, route))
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
          requirement: `≥ ${formatNumber(required)} m`,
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
