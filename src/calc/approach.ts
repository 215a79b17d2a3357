import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { add, evaluate, max, subtract } from "../formula/expression.js";
import { DERIVED, derive, input, PRINTED, timeToPass } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Approach, Reading } from "../model/approach.js";
import { capOf, fromEdge } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import type { Datum } from "../model/site/edge.js";
import { distanceFrom, positionAt } from "../model/site/edge.js";
import type { Line } from "../model/track/line.js";
import type { Profile } from "./profile.js";
import { distanceBefore, profileOf, runningTime, stretchesWithin } from "./profile.js";
import type { ApproachResult, ApproachValues } from "./results.js";
import { SIGHTING_TIME } from "./signals.js";

/** A crossing whose approach time is known. */
export interface Timed {
  readonly line: Line;
  readonly crossing: Crossing;
  readonly tL: Quantity;
}

function limitTimes({ longestTrain, slowestTrain }: Line, { stops }: Approach, { Lps, Lz }: Reading): Values {
  if (!Lps || !Lz || Lps.value < 0 || longestTrain === undefined || slowestTrain === undefined) return {};
  const dv = input(DEFINITIONS.dv, longestTrain, "line.longestTrain");
  const Vv = input(DEFINITIONS.Vv, slowestTrain, "line.slowestTrain");
  const { tg1, tg2 } = stops;
  const tm1 = derive(DEFINITIONS.tm1, add(tg1, timeToPass(subtract(Lps, Lz), Vv)), { ...PRINTED, clause: "B.7.2" });
  const tm2 = derive(DEFINITIONS.tm2, add(tg2, timeToPass(add(Lps, dv), Vv)), { ...PRINTED, clause: "B.7.4" });
  return { Vv, dv, tg1, tg2, tm1: Lps.value >= Lz.value ? tm1 : undefined, tm2 };
}

function lengthsAndTimes(
  { line, crossing, tL }: Timed,
  approach: Approach,
  profile: Profile,
  distances: Reading,
): ApproachValues {
  const { Lps, Lz } = distances;
  const { signal, path: at } = approach;
  const showsState = signal?.showsCrossingState;

  const run = distanceBefore(profile, 0, tL);
  const Lp = derive(
    DEFINITIONS.Lp,
    run,
    stretchesWithin(profile, evaluate(run)).length > 2 ? DERIVED : { ...PRINTED, clause: "C.2.1" },
  );
  const Lzab = input(DEFINITIONS.Lzab, line.brakingDistance, "line.brakingDistance");
  const { trp } = crossing.times;
  const because = [`${at}.signal`, ...(signal ? [`${signal.path}.kind`] : [])];
  const Lp1 =
    showsState && Lz
      ? derive(DEFINITIONS.Lp1, distanceBefore(profile, max(Lz, Lzab), add(trp, SIGHTING_TIME.crossing)), {
          ...PRINTED,
          clause: "C.2.3",
          because,
        })
      : undefined;
  const Lpp = derive(DEFINITIONS.Lpp, Lp1 ? max(Lp, Lp1) : Lp, PRINTED);

  const shortened = { ...DERIVED, because: [`${at}.shortened`] };
  const margin = Lps && !approach.shortened ? derive(DEFINITIONS.margin, subtract(Lps, Lpp), shortened) : undefined;
  const tLs = Lps && Lps.value >= 0 ? derive(DEFINITIONS.tLs, runningTime(profile, 0, Lps), DERIVED) : undefined;
  const tzv =
    Lps && Lps.value >= Lpp.value ? derive(DEFINITIONS.tzv, runningTime(profile, Lpp, Lps), DERIVED) : undefined;
  const tn =
    approach.shortened && Lz && Lz.value >= 0
      ? derive(DEFINITIONS.tn, max(subtract(tL, runningTime(profile, 0, Lz)), 0), shortened)
      : undefined;
  const [tzvs, tns] = [tzv && derive(DEFINITIONS.tzvs, tzv, DERIVED), tn && derive(DEFINITIONS.tns, tn, DERIVED)];
  const ofSignal = showsState ? { Lzab, trp, ...limitTimes(line, approach, distances) } : {};
  // A train is held at the signal of a shortened approach. Without a start, it comes from where the start is proposed.
  const arrival = approach.shortened
    ? tns && Lz && add(tns, runningTime(profile, 0, Lz))
    : Lps
      ? tLs
      : runningTime(profile, 0, Lpp);
  const tArrival = arrival === undefined ? undefined : derive(DEFINITIONS.tArrival, arrival, shortened);
  const reserve = tArrival && derive(DEFINITIONS.reserve, subtract(tArrival, tL), DERIVED);
  return { Lp, ...distances, Lp1, Lpp, margin, tLs, tzv, tzvs, tn, tns, tArrival, reserve, ...ofSignal };
}

/** The trigger lies outside the approach, where the approach's own speed cap need not hold. */
function roadLightsLead(line: Line, { trigger, run, edge }: Approach, { ls, Lps }: Reading): Values {
  if (!trigger || !Lps || Lps.value < 0) return {};
  const uncapped = profileOf(line, { ...run, own: undefined }, edge);
  const Ltrigger = fromEdge("Ltrigger", trigger.distance, edge);
  // Lps is rounded down, which would lengthen this run, so the exact distance is used.
  const start = ls ? subtract(ls, edge.offset) : Lps;
  const isBefore = distanceFrom(edge, trigger.position) > evaluate(start) + 1e-9;
  return {
    ltrigger: trigger.distance,
    Ltrigger,
    tRoad: derive(DEFINITIONS.tRoad, isBefore ? runningTime(uncapped, start, Ltrigger) : 0, DERIVED),
  };
}

export function calculateApproach(timed: Timed, approach: Approach): ApproachResult {
  const { line } = timed;
  const profile = profileOf(line, approach.run, approach.edge);
  const valuesFor = (distances: Reading): ApproachValues => ({
    ...lengthsAndTimes(timed, approach, profile, distances),
    ...roadLightsLead(line, approach, distances),
  });
  const values = valuesFor(approach.distances);
  const byChainage = approach.byChainage && valuesFor(approach.byChainage);
  return { approach, profile, values, byChainage, required: placeAt(line, approach.edge, values.Lpp.value) };
}

/** The place at a distance from the crossing's edge. Its km is rounded away from the crossing. */
export function placeAt({ chainage }: Line, origin: Datum, distance: number): ApproachResult["required"] {
  const position = positionAt(origin, distance);
  return { position, km: chainage.kmAt(position, 0, origin.outward > 0 ? "up" : "down") };
}

/** The results from measured distances and, if they differ in origin, from chainage. Checks must hold for both. */
export function readingsOf({ values, byChainage }: ApproachResult): ApproachValues[] {
  return byChainage ? [values, byChainage] : [values];
}

const SPEED_STEP = 5;

/** The highest speed, in steps of 5 km/h, at which the approach is long enough as it lies. */
export function highestSafeSpeed(timed: Timed, { approach, profile }: ApproachResult): number | undefined {
  const fastest = Math.max(...profile.stretches.map(({ speed }) => speed.value));
  for (let speed = Math.floor(fastest / SPEED_STEP) * SPEED_STEP; speed > 0; speed -= SPEED_STEP) {
    const own = [capOf({ value: speed, path: approach.path }), ...(approach.run.own ?? [])];
    const readings = readingsOf(calculateApproach(timed, { ...approach, run: { ...approach.run, own } }));
    if (readings.every(({ Lps, Lpp }) => Lps !== undefined && Lps.value >= Lpp.value)) return speed;
  }
  return undefined;
}
