import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import type { Cure } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { least, named } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import { highestSafeSpeed, lengthWithDelay, reachOf } from "../calc/approach.js";
import type { ApproachResult, ApproachValues } from "../calc/results.js";
import type { Quantity } from "../formula/expression.js";
import { printValue } from "../formula/print.js";
import type { Approach } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import { distanceFrom } from "../model/site/edge.js";
import type { Route } from "../model/track/routes.js";
import { endedBefore, tracksOfRouteAt } from "../model/track/routes.js";
import { alsoNamed, eachApproach, runSubject } from "./check.js";

/** Metres that a shortened approach needs for the white light. */
const SHORTEST_WITH_WHITE_LIGHT = 60;
export const MEASURING_TOLERANCE = 2;

/** The line to change when a reading's Lps is too short. */
function startPath({ start, path }: Approach, Lps: Quantity): Path {
  return Lps.replaces ? `${path}.measured.start` : (start?.kmPath ?? path);
}

/** Whether a route gets to a position, and on the track that an object is put on, if it has one. */
export function reaches(route: Route, position: number, track: string | undefined): boolean {
  const keepsTrack = track === undefined || named(tracksOfRouteAt(route, position), track) !== undefined;
  return keepsTrack && !endedBefore(route, position);
}

/** Moves the start, unless a measurement would have to follow it, or its track does not reach that far. */
export function startAt(
  { start, measured, run, path }: Approach,
  { km, position }: ApproachResult["required"],
): Cure | undefined {
  if (measured.start !== undefined || !reaches(run.route, position, start?.detector?.track)) return undefined;
  return { path: start?.kmPath ?? `${path}.start`, value: km };
}

export const approachLength = eachApproach((context) => {
  const { approach, readings, line, profile } = context;
  if (approach.shortened) return [];
  const { Lps, Lpp } = least(readings, ({ margin }) => margin?.value ?? 0);
  const requirement = `L_{ps} ≥ ${Lpp.value} m`;
  // A start beyond the crossing is `wrong-side`, and moving it by its shortfall would be poor advice.
  if (!Lps || Lps.value < 0) return [{ about: "start", path: approach.path, comparison: { requirement } }];
  const [actual, required] = [Lps.value, Lpp.value];
  const { km } = context.required;
  return [
    {
      about: "start",
      path: startPath(approach, Lps),
      fault:
        actual < required &&
        faults.approachTooShort({ actual, required, km: formatKm(km), speed: highestSafeSpeed(context, context) }),
      cure: startAt(
        approach,
        reachOf(line, context, (each) => lengthWithDelay(profile, each.Lpp, approach.delay)),
      ),
      comparison: { requirement, value: `${actual} m` },
    },
  ];
});

export const warningDelay = eachApproach(({ approach: { delay, shortened, path }, values: { tzv, Lps } }) => {
  if (!delay) return [];
  const common = { about: "delay", path: `${path}.delay` };
  if (!Lps && !shortened) return [{ ...common, comparison: { requirement: "t_{o} ≤ t_{zv}" } }];
  const most = shortened ? 0 : (tzv?.value ?? 0);
  const shown = round(most, 2, "down");
  return [
    {
      ...common,
      fault:
        delay.value > most + 1e-9 &&
        (shortened ? faults.delayWhenShortened(delay.value) : faults.delayTooLong(delay.value, shown)),
      cure: { path: common.path, value: round(most, 0, "down") },
      comparison: { requirement: `t_{o} ≤ ${formatNumber(shown)} s`, value: printValue(delay) },
    },
  ];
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
  return [
    {
      about: "start",
      path: startPath(approach, worst.Lps),
      fault: actual < required && explain(actual, required),
      cure: startAt(approach, reachOf(context.line, context, needed)),
      comparison: { requirement: `L_{ps} ≥ ${required} m`, value: `${formatNumber(actual)} m` },
    },
  ];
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
  const required = context.crossing.roadClearingTime;
  const lead = least(context.readings, ({ tRoad }) => tRoad?.value ?? 0).tRoad;
  if (required === undefined) return [];
  return [
    {
      about: "roadLightsTrigger",
      path: `${context.approach.path}.roadLightsTrigger`,
      fault: lead && lead.value < required - 1e-9 && faults.roadLightsTooLate(round(lead.value, 2, "down"), required),
      comparison: {
        requirement: `t_{sig} ≥ ${formatNumber(required)} s`,
        value: lead && `${formatNumber(round(lead.value, 2, "down"), 2)} s`,
      },
    },
  ];
});

export const slowestTrain = eachApproach(({ line: { slowestTrain: slowest }, stretches }) => {
  const permitted = Math.min(...stretches.map(({ speed }) => speed.value));
  const fault = slowest !== undefined && slowest > permitted && faults.slowestTooFast(slowest, permitted);
  return [{ about: "slowestTrain", path: "line.slowestTrain", fault }];
});

export const measuredDiffers = eachApproach(({ approach, crossing }) =>
  (["start", "signal"] as const).flatMap((key) => {
    const symbol = key === "start" ? "Lps" : "Lz";
    const [measured, chained] = [approach.measured[key], approach.distances[symbol]?.replaces?.value];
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
      },
    ];
  }),
);
