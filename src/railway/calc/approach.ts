import { round } from "../../base/czech/numbers.js";
import { unique } from "../../base/lists.js";
import type { Key } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { evaluate } from "../formula/expression.js";
import type { Values } from "../formula/values.js";
import type { Approach } from "../model/approach.js";
import { capOf } from "../model/approach.js";
import type { Datum } from "../model/site/edge.js";
import { extentWithin, positionAt } from "../model/site/edge.js";
import type { Line, SpeedLimit } from "../model/track/line.js";
import { legsWithin } from "../model/track/routes.js";
import { speedsOver } from "../model/track/speeds.js";
import type { Profile } from "./profile.js";
import { distanceBefore, profileOf, stretchesWithin } from "./profile.js";
import type { Timed } from "./reading.js";
import { valuesByReading } from "./reading.js";
import type { ApproachResult, ApproachValues } from "./results.js";

/** Results that stand or fall together, under the one that tells which reading is less favourable for them. */
const WORST_BY: readonly (readonly [keys: readonly Key[], measure: (values: Values) => number | undefined])[] = [
  [["margin"], ({ margin }) => margin?.value],
  [["tzv", "tzvs"], ({ tzv }) => tzv?.value ?? -1],
  [["tn", "tns"], ({ tn }) => tn && -tn.value],
  [["tArrival", "reserve"], ({ tn, tArrival }) => (tn?.value ? -tn.value : tArrival?.value)],
  [["tRoad"], ({ tRoad }) => tRoad?.value],
];

/** The values as shown, with each margin and setting from the less favourable reading, and the steps to those. */
function lessFavourable(shown: ApproachValues, chained: ApproachValues): ApproachValues {
  const keys = WORST_BY.flatMap(([own, measure]) =>
    (measure(chained) ?? Number.POSITIVE_INFINITY) < (measure(shown) ?? Number.POSITIVE_INFINITY) - 1e-9 ? own : [],
  );
  if (keys.length === 0) return shown;
  const steps = (["Lz", "Lp1", "Lpp", "Lps", "tLs"] as const).filter(
    (key) => chained[key]?.symbol !== shown[key]?.symbol,
  );
  return {
    ...shown,
    ls: chained.ls,
    lz: chained.lz,
    ...Object.fromEntries(steps.map((key) => [`${key}Chained`, chained[key]])),
    ...Object.fromEntries(keys.map((key) => [key, chained[key]])),
  };
}

/** Where a length must reach to hold by every reading. A measured start tells how far off the chainage is. */
export function reachOf(
  line: Line,
  { approach: { edge }, readings }: Pick<ApproachResult, "approach" | "readings">,
  lengthOf: (reading: ApproachValues) => number,
): ApproachResult["required"] {
  return placeAt(line, edge, Math.max(...readings.map((reading) => lengthOf(reading) + excessOfChainage(reading.Lps))));
}

/** How much longer a measured distance is by chainage. */
export function excessOfChainage(distance: Quantity | undefined): number {
  return distance?.replaces?.value === undefined ? 0 : distance.replaces.value - distance.value;
}

/** The length that an approach needs once its warning is delayed. */
export function lengthWithDelay(profile: Profile, Lpp: Quantity, delay: Quantity | undefined): number {
  return delay ? round(evaluate(distanceBefore(profile, Lpp, delay)), 0, "up") : Lpp.value;
}

export function calculateApproach(timed: Timed, approach: Approach): ApproachResult {
  const profile = profileOf(timed.line, approach.run, approach.edge);
  const shown = valuesByReading(timed, approach, profile, approach.distances);
  const chained = approach.byChainage && valuesByReading(timed, approach, profile, approach.byChainage);
  const readings: ApproachResult["readings"] = chained ? [shown, chained] : [shown];
  // A start that is only proposed must allow for the delay as well.
  const delay = shown.Lps || approach.shortened ? undefined : approach.delay;
  const required = reachOf(timed.line, { approach, readings }, ({ Lpp }) => lengthWithDelay(profile, Lpp, delay));
  const reach = Math.max(
    ...readings.flatMap(({ Lps, Lpp }) => [Lps?.value ?? 0, lengthWithDelay(profile, Lpp, delay)]),
  );
  const stretches = stretchesWithin(profile, reach);
  const extent = extentWithin(approach.edge, reach);
  const speeds = speedsOver(timed.line, approach.run, extent);
  const binds = (limit: SpeedLimit): boolean =>
    (limit.direction ?? approach.direction) === approach.direction &&
    legsWithin(approach.run.route, { low: Math.max(limit.low, extent.low), high: Math.min(limit.high, extent.high) })
      .filter(({ track }) => (limit.track ?? track.name) === track.name)
      .some((leg) =>
        speedsOver(timed.line, { ...approach.run, own: undefined }, leg).some(({ speed }) => speed > limit.speed),
      );
  return {
    approach,
    profile,
    values: chained ? lessFavourable(shown, chained) : shown,
    readings,
    required,
    reach,
    stretches,
    conditions: (approach.run.own ?? []).filter(binds),
    profiles: unique(speeds.flatMap(({ profiles }) => profiles)),
  };
}

/** The place at a distance from the crossing's edge. Its km is rounded away from the crossing. */
export function placeAt({ chainage }: Line, origin: Datum, distance: number): ApproachResult["required"] {
  const position = positionAt(origin, distance);
  return { position, km: chainage.unambiguous(chainage.kmAt(position, 0, origin.outward > 0 ? "up" : "down")) };
}

const SPEED_STEP = 5;

/** The highest speed, in steps of 5 km/h, at which the approach is long enough as it lies, for its delay too. */
export function highestSafeSpeed(timed: Timed, { approach, profile }: ApproachResult): number | undefined {
  const fastest = Math.max(...profile.stretches.map(({ speed }) => speed.value));
  for (let speed = Math.floor(fastest / SPEED_STEP) * SPEED_STEP; speed > 0; speed -= SPEED_STEP) {
    const own = [capOf({ value: speed, path: approach.path }), ...(approach.run.own ?? [])];
    const { tzv, delay } = calculateApproach(timed, { ...approach, run: { ...approach.run, own } }).values;
    if (tzv && tzv.value >= (delay?.value ?? 0)) return speed;
  }
  return undefined;
}
