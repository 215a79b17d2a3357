import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import type { Cure, Statement } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { least, named } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import { excessOfChainage, highestSafeSpeed, lengthWithDelay, reachOf } from "../calc/approach.js";
import { startSpot } from "../calc/placing.js";
import type { ApproachValues, RunResult } from "../calc/results.js";
import type { Quantity } from "../formula/expression.js";
import { printValue } from "../formula/print.js";
import type { Approach } from "../model/approach.js";
import { MEASURING_TOLERANCE } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom } from "../model/site/edge.js";
import { reaches, tracksOfRouteAt } from "../model/track/routes.js";
import type { ApproachContext, Observation, Subject } from "./check.js";
import { alsoNamed, eachApproach, eachRun, runSubject } from "./check.js";

/** Metres that a shortened approach needs for the white light. */
export const SHORTEST_WITH_WHITE_LIGHT = 60;

/** The line to change when a reading's Lps is too short. */
function startPath({ start, path }: Approach, Lps: Quantity): Path {
  return Lps.replaces ? (Lps.inputs[0] ?? path) : (start?.kmPath ?? path);
}

/** Moves the start to a place or beyond, unless a measurement would have to follow it, or its track is too short. */
export function startAt(
  railway: Railway,
  { start, measured, run, path, edge, shortened }: Approach,
  { position }: RunResult["required"],
): Cure | undefined {
  const spot = startSpot(railway, { edge, ...run }, distanceFrom(edge, position), shortened);
  if (!spot || measured.start !== undefined || !reaches(run.route, spot.position, start?.detector?.track))
    return undefined;
  return { path: start?.kmPath ?? `${path}.start`, value: spot.km };
}

/** The approach, under the name of the path that decides where that is not its own. */
function decidedOn({ crossing, approach }: ApproachContext, run: RunResult | undefined): Subject {
  return { ...runSubject(crossing, approach), title: runSubject(crossing, run?.approach ?? approach).title };
}

/** What passes only by a speed that is in doubt is not shown as met. */
function unlessDoubtful({ isDoubtful }: ApproachContext, observation: Observation): Observation[] {
  const { comparison, fault } = observation;
  return [
    isDoubtful && comparison && !fault
      ? { ...observation, comparison: { ...comparison, value: undefined } }
      : observation,
  ];
}

export const approachLength = eachApproach((context) => {
  const { approach, line } = context;
  const runs = context.runs.filter((run) => !run.approach.shortened);
  const worst = least(runs, ({ values }) => values.margin?.value ?? 0);
  if (!worst) return [];
  const { Lps, Lpp } = least(worst.readings, ({ margin }) => margin?.value ?? 0);
  const requirement = `L_{ps} ≥ ${Lpp.value} m`;
  // A start beyond the crossing is `wrong-side`, and moving it by its shortfall would be poor advice.
  if (!Lps || Lps.value < 0) return [{ about: "start", path: approach.path, comparison: { requirement } }];
  const places = runs.map((run) =>
    reachOf(line, run, (each) => lengthWithDelay(run.profile, each.Lpp, approach.delay)),
  );
  const place = least(places, ({ position }) => -position * approach.edge.outward) ?? worst.required;
  const cure = startAt(context.railway, approach, place);
  const explain = (): Statement => {
    const speed = runs.length > 1 || approach.shortened ? undefined : highestSafeSpeed(context, worst);
    const beyond = Math.round(distanceFrom(approach.edge, place.position) - excessOfChainage(Lps) - Lps.value);
    const fault = faults.approachTooShort({
      ...{ actual: Lps.value, required: Lpp.value, km: formatKm(place.km), speed },
      withReserve: cure && cure.value !== place.km ? formatKm(String(cure.value)) : undefined,
      beyond: Math.max(beyond, Lpp.value - Lps.value),
      hasOtherPaths: runs.length > 1 || approach.shortened,
    });
    return approach.shortened ? faults.missesSignal(approach.signal?.name ?? "", fault) : fault;
  };
  return unlessDoubtful(context, {
    subject: decidedOn(context, worst),
    about: "start",
    path: startPath(approach, Lps),
    fault: Lps.value < Lpp.value && explain(),
    cure,
    comparison: { requirement, value: `${Lps.value} m` },
  });
});

export const warningDelay = eachApproach((context) => {
  const { delay, shortened, path } = context.approach;
  const { tzv, Lps } = context.values;
  if (!delay) return [];
  const common = { about: "delay", path: `${path}.delay` };
  if (!Lps && !shortened) return [{ ...common, comparison: { requirement: "t_{o} ≤ t_{zv}" } }];
  const most = shortened ? 0 : (tzv?.value ?? 0);
  const shown = round(most, 2, "down");
  const isTooLong = delay.value > most + 1e-9;
  // It prints as in the working, unless that would hide why it fails.
  const printed =
    tzv && !shortened && !(isTooLong && delay.value <= round(most, 2)) ? printValue(tzv) : `${formatNumber(shown)} s`;
  return unlessDoubtful(context, {
    ...common,
    subject: decidedOn(context, context.decidedBy.tzv),
    fault: isTooLong && (shortened ? faults.delayWhenShortened(delay.value) : faults.delayTooLong(delay.value, shown)),
    cure: { path: common.path, value: round(most, 0, "down") },
    comparison: { requirement: `t_{o} ≤ ${printed}`, value: printValue(delay) },
  });
});

/** The least Lps of a shortened approach. */
export function shortestLength(crossing: Crossing, { Lz }: Pick<ApproachValues, "Lz">): number {
  return Math.max(Lz?.value ?? 0, categoryHas(crossing, "B") ? SHORTEST_WITH_WHITE_LIGHT : 0);
}

export const holdingSignal = eachApproach(({ approach: { shortened, signal, path }, railway }) => {
  const holdsShunting =
    signal?.kind === "shunting" && signal.tracks.every((each) => railway.network.track(each).isShuntingOnly);
  const holds = signal && !signal.fixed && (signal.kind === "main" || signal.showsCrossingState || holdsShunting);
  return [
    { about: "signal", path: `${path}.shortened`, fault: shortened && !holds && faults.shortenedWithoutSignal() },
  ];
});

export const shortenedLength = eachApproach((context) => {
  const { approach, crossing } = context;
  const needed = (reading: ApproachValues): number => shortestLength(crossing, reading);
  const worst = least(context.readings, (reading) => (reading.Lps?.value ?? 0) - needed(reading));
  if (!approach.shortened) return [];
  if (!worst.Lps || worst.Lps.value < 0)
    return [{ about: "start", path: approach.path, comparison: { requirement: `L_{ps} ≥ ${needed(worst)} m` } }];
  const [actual, required] = [worst.Lps.value, needed(worst)];
  const explain = required === worst.Lz?.value ? faults.shortenedBeforeSignal : faults.shortenedTooShort;
  return unlessDoubtful(context, {
    about: "start",
    path: startPath(approach, worst.Lps),
    fault: actual < required && explain(actual, required),
    cure: startAt(context.railway, approach, reachOf(context.line, context, needed)),
    comparison: { requirement: `L_{ps} ≥ ${required} m`, value: `${formatNumber(actual)} m` },
  });
});

export const wrongSide = eachApproach(({ approach: { path, direction, run, edge, start, signal, trigger } }) => {
  const objects = [
    { about: "start", place: start, track: start?.detector?.track },
    { about: "signal", place: signal, track: signal?.track },
    { about: "roadLightsTrigger", place: trigger, track: trigger?.detector?.track },
  ];
  return objects.flatMap(({ about, place, track }) => {
    if (!place) return [];
    const fault = [
      place === signal && signal.direction !== direction && faults.otherDirection(place.name),
      round(distanceFrom(edge, place.position), 6) < 0 && faults.beyondCrossing(place.name),
      track !== undefined &&
        !named(tracksOfRouteAt(run.route, place.position), track) &&
        faults.otherTrack(place.name, track),
    ].find(Boolean);
    return [{ about, path: `${path}.${about}`, fault }];
  });
});

export const roadLights = eachApproach((context) => {
  const { crossing, approach, runs } = context;
  const required = crossing.roadClearingTime;
  if (required === undefined) return [];
  const leadOf = ({ values }: RunResult): number => values.tRoad?.value ?? Number.POSITIVE_INFINITY;
  // Each path that misses the trigger needs one of its own, while one move of the trigger mends all that pass it.
  const passing = least(
    runs.filter((run) => !run.approach.missesTrigger),
    leadOf,
  );
  const missing = runs.filter((run) => run.approach.missesTrigger && (run.values.tRoad || !run.approach.isFound));
  return [passing ?? [], ...missing].flat().flatMap((run) => {
    const lead = run.values.tRoad && round(run.values.tRoad.value, 2, "down");
    const { missesTrigger, trigger } = run.approach;
    return unlessDoubtful(context, {
      subject: missesTrigger ? runSubject(crossing, run.approach) : decidedOn(context, run),
      about: "roadLightsTrigger",
      path: `${approach.path}.roadLightsTrigger`,
      fault:
        leadOf(run) < required - 1e-9 &&
        (missesTrigger ? faults.triggerMissed(trigger?.name ?? "") : faults.roadLightsTooLate(lead ?? 0, required)),
      comparison: {
        requirement: `t_{sig} ≥ ${formatNumber(required)} s`,
        value: lead === undefined ? undefined : `${formatNumber(lead, 2)} s`,
      },
    });
  });
});

export const slowestTrain = eachRun(({ line: { slowestTrain: slowest }, stretches }) => {
  const permitted = Math.min(...stretches.map(({ speed }) => speed.value));
  const fault = slowest !== undefined && slowest > permitted && faults.slowestTooFast(slowest, permitted);
  const shortfall = { value: (slowest ?? 0) - permitted, unit: "km/h" };
  return [{ about: "slowestTrain", path: "line.slowestTrain", fault, shortfall }];
});

export const measuredDiffers = eachApproach(({ approach, crossing }) =>
  (["start", "signal"] as const).flatMap((key) => {
    const symbol = key === "start" ? "Lps" : "Lz";
    const [measured, chained] = [approach.measured[key], approach.distances[symbol]?.replaces?.value];
    if (approach.borrowed?.[key]) return [];
    if (measured === undefined || chained === undefined || Math.abs(measured - chained) <= MEASURING_TOLERANCE)
      return [];
    const object = approach[key]?.name ?? "";
    return [
      {
        subject: alsoNamed(runSubject(crossing, approach), object),
        about: `measured.${key}`,
        aliases: [key, symbol, object],
        path: `${approach.path}.measured.${key}`,
        fault: faults.measuredDiffers(
          both(() => symbol),
          measured,
          chained,
        ),
        shortfall: { value: Math.abs(measured - chained), unit: "m" },
      },
    ];
  }),
);
