import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import type { PostFault } from "../../base/diagnostics/messages/faults/site.js";
import { least } from "../../base/lists.js";
import type { CrossingResult } from "../calc/results.js";
import { calculatedPreRing } from "../calc/times.js";
import { KMH } from "../formula/quantity.js";
import type { Boom } from "../model/site/booms.js";
import { PEDESTRIAN, VEHICLE } from "../model/site/dimensions.js";
import type { Way } from "../model/site/ways.js";
import type { Side } from "../model/terms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

// A boom beyond the track must not start to fall before the slowest user of a way that it closes has passed it.

/** A boom that falls in front of someone. Where its time is unknown, `falls` is absent. */
interface Trap {
  readonly falls?: number;
  readonly needed: number;
}

/** What a given time alone makes too early is the designer's decision, and `override-lower` says so. */
export function trapOf(
  { crossing, values }: CrossingResult,
  { post }: Boom,
  way: Way,
  length = values.dp.value,
): Trap | undefined {
  if (crossing.barriers === "none" || post.side === way.from) return undefined;
  const user = way.footway || crossing.site.isForPedestrians ? PEDESTRIAN : VEHICLE;
  const needed = round((KMH * (length + user.length)) / user.speed, 2, "up");
  const key = crossing.isSequential && post.roadSide === "left" ? "tzz" : "tz";
  const falls = values[key]?.value;
  const isEarly = (time = 0): boolean => time < needed - 1e-9;
  return isEarly(falls) && isEarly(calculatedPreRing(crossing)[key]?.value) ? { falls, needed } : undefined;
}

function worstTrap(result: CrossingResult, boom: Boom, ways: readonly Way[]): Trap | undefined {
  const traps = ways.flatMap((way) => (way.footway ? [] : (trapOf(result, boom, way) ?? [])));
  return least(traps, ({ needed }) => -needed);
}

export const boomsInTime = eachCrossing((result) =>
  result.crossing.site.booms.flatMap((boom): Observation[] => {
    const { falls, needed = 0 } = worstTrap(result, boom, boom.closes) ?? {};
    if (falls === undefined) return [];
    const { name, path, side } = boom.post;
    const title = result.crossing.site.arePostsStated ? name : undefined;
    return [{ about: name, path, fault: faults.boomTooEarly(title, side, falls, needed) }];
  }),
);

export const exitAfterEntry = eachCrossing(({ crossing, values: { tz, tzz } }) => [
  {
    about: "tzz",
    path: `${crossing.path}.times.tzz`,
    fault: tz && tzz && tzz.value < tz.value - 1e-9 && faults.exitBeforeEntry(tzz.value, tz.value),
  },
]);

/** What the file leaves open about the booms on one side of the line. */
export function mayFallEarly(result: CrossingResult, side: Side): [PostFault] | undefined {
  const booms = result.crossing.site.booms.filter(({ post }) => post.side === side);
  const isProven = (boom: Boom): boolean => worstTrap(result, boom, boom.closes)?.falls !== undefined;
  const open = booms.filter((boom) => !isProven(boom));
  if (open.some((boom) => worstTrap(result, boom, boom.closes))) return ["time-unknown"];
  return open.some((boom) => worstTrap(result, boom, boom.mayClose)) ? ["offset-unknown"] : undefined;
}

export const boomsPlaced = eachCrossing(({ crossing: { site } }) =>
  site.unplaced.map(({ name, path }) => ({
    about: name,
    aliases: ["posts"],
    path,
    fault: site.arePostsStated && faults.boomUnplaced(name),
  })),
);
