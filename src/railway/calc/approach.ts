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
import type { Extent, Line, SpeedLimit } from "../model/track/line.js";
import { legsWithin } from "../model/track/routes.js";
import type { Run } from "../model/track/speeds.js";
import { speedsOver } from "../model/track/speeds.js";
import type { Profile } from "./profile.js";
import { distanceBefore, profileOf, stretchesWithin } from "./profile.js";
import type { Timed } from "./reading.js";
import { valuesByReading } from "./reading.js";
import type { ApproachValues, RunResult } from "./results.js";

/** Results that stand or fall together, under the one that tells which reading or path is less favourable for them. */
export const SETTINGS: readonly (readonly [
  keys: readonly [Key, ...Key[]],
  measure: (values: Values) => number | undefined,
])[] = [
  [["margin"], ({ margin }) => margin?.value],
  [["tzv", "tzvs"], ({ tzv }) => tzv?.value ?? -1],
  [["tn", "tns"], ({ tn }) => tn && -tn.value],
  [["tArrival", "reserve"], ({ tn, tArrival }) => (tn?.value ? -tn.value : tArrival?.value)],
  [["tRoad"], ({ tRoad }) => tRoad?.value],
];

/** The values as shown, with each margin and setting from the less favourable reading, and the steps to those. */
function lessFavourable(shown: ApproachValues, chained: ApproachValues): ApproachValues {
  const keys = SETTINGS.flatMap(([own, measure]) =>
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
  { approach: { edge }, readings }: Pick<RunResult, "approach" | "readings">,
  lengthOf: (reading: ApproachValues) => number,
): RunResult["required"] {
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

/** Those of a run's own speeds that slow it within an extent. */
export function bindingLimits(line: Line, run: Run, extent: Extent): SpeedLimit[] {
  return (run.own ?? []).filter(
    (limit) =>
      (limit.direction ?? run.direction) === run.direction &&
      legsWithin(run.route, { low: Math.max(limit.low, extent.low), high: Math.min(limit.high, extent.high) })
        .filter(({ track }) => (limit.track ?? track.name) === track.name)
        .some((leg) => speedsOver(line, { ...run, own: undefined }, leg).some(({ speed }) => speed > limit.speed)),
  );
}

export function calculateRun(timed: Timed, approach: Approach): RunResult {
  const profile = profileOf(timed.line, approach.run, approach.edge);
  const shown = valuesByReading(timed, approach, profile, approach.distances);
  const chained = approach.byChainage && valuesByReading(timed, approach, profile, approach.byChainage);
  const readings: RunResult["readings"] = chained ? [shown, chained] : [shown];
  // A start that is only proposed must allow for the delay as well.
  const delay = shown.Lps || approach.shortened ? undefined : approach.delay;
  const required = reachOf(timed.line, { approach, readings }, ({ Lpp }) => lengthWithDelay(profile, Lpp, delay));
  const reach = Math.max(
    ...readings.flatMap(({ Lps, Lpp }) => [Lps?.value ?? 0, lengthWithDelay(profile, Lpp, delay)]),
  );
  const stretches = stretchesWithin(profile, reach);
  const extent = extentWithin(approach.edge, reach);
  const speeds = speedsOver(timed.line, approach.run, extent);
  return {
    approach,
    profile,
    values: chained ? lessFavourable(shown, chained) : shown,
    readings,
    required,
    reach,
    stretches,
    conditions: bindingLimits(timed.line, approach.run, extent),
    profiles: unique(speeds.flatMap(({ profiles }) => profiles)),
  };
}

/** The place at a distance from the crossing's edge. Its km is rounded away from the crossing. */
export function placeAt({ chainage }: Line, origin: Datum, distance: number): RunResult["required"] {
  const position = positionAt(origin, distance);
  return { position, km: chainage.unambiguous(chainage.kmAt(position, 0, origin.outward > 0 ? "up" : "down")) };
}

const SPEED_STEP = 5;

/** The highest speed, in steps of 5 km/h, at which the approach is long enough as it lies, for its delay too. */
export function highestSafeSpeed(timed: Timed, { approach, profile }: RunResult): number | undefined {
  const fastest = Math.max(...profile.stretches.map(({ speed }) => speed.value));
  for (let speed = Math.floor(fastest / SPEED_STEP) * SPEED_STEP; speed > 0; speed -= SPEED_STEP) {
    const own = [capOf({ value: speed, path: approach.path }), ...(approach.run.own ?? [])];
    const { tzv, delay } = calculateRun(timed, { ...approach, run: { ...approach.run, own } }).values;
    if (tzv && tzv.value >= (delay?.value ?? 0)) return speed;
  }
  return undefined;
}
