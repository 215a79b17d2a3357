import { DEFINITIONS } from "../formula/definitions.js";
import type { Expression, Quantity } from "../formula/expression.js";
import { add, evaluate, max, subtract } from "../formula/expression.js";
import type { Rule } from "../formula/quantity.js";
import { DERIVED, derive, givenOr, input, PRINTED, timeToPass } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Crossing } from "../model/crossing.js";
import { PEDESTRIAN, VEHICLE } from "../model/site/dimensions.js";
import type { CrossingResult } from "./results.js";

/** A time by its rule, unless the designer gives it. */
function timeOf<Ruled extends Expression | undefined>(
  { times }: Crossing,
  key: "tv" | "tz" | "tzz" | "tL",
  formula: Ruled,
  rule: Rule,
): Ruled extends undefined ? Quantity | undefined : Quantity {
  return givenOr(times[key], formula === undefined ? undefined : derive(DEFINITIONS[key], formula, rule)) as Quantity;
}

/** How long a vehicle takes to pass the entry booms: the nearest to the track, and the farthest if that is another. */
function entryTimes({ site, givenLengths }: Crossing): Pick<Values, "dz" | "dzMin" | "tzvo" | "tzvoMin"> {
  const { d8, d9, d9Min, d10, d11 } = site.dimensions;
  const lengthBy = (key: "dz" | "dzMin", boom: Quantity | undefined): Quantity | undefined =>
    boom && d10 && d11 && !site.lacking.includes("d9")
      ? derive(DEFINITIONS[key], add(subtract(add(VEHICLE.length, d8), boom), d10, d11), PRINTED)
      : undefined;
  const dz = givenOr(givenLengths.dz, lengthBy("dz", d9Min ?? d9));
  const dzMin = d9Min && !givenLengths.dz ? lengthBy("dzMin", d9) : undefined;
  const timeBy = (key: "tzvo" | "tzvoMin", length: Quantity | undefined): Quantity | undefined =>
    length && derive(DEFINITIONS[key], timeToPass(length, VEHICLE.speed), PRINTED);
  return { dz, dzMin, tzvo: timeBy("tzvo", dz), tzvoMin: timeBy("tzvoMin", dzMin) };
}

/** The entry booms wait tz and, with sequential lowering, the exit booms tzz. */
function preRingTimes(crossing: Crossing, tv: Quantity): Values {
  const { barriers, isSequential, pedestrians, path: at } = crossing;
  const because = [`${at}.barriers`, `${at}.sequential`, `${at}.pedestrians`];
  const derived = { ...DERIVED, because };
  if (barriers === "none") return {};
  if (crossing.site.isForPedestrians) {
    const waits = { ...DERIVED, because: [...because, `${at}.users`] };
    return { tz: timeOf(crossing, "tz", tv, waits), ...(isSequential && { tzz: timeOf(crossing, "tzz", tv, waits) }) };
  }
  if (barriers === "full" && !isSequential) return { tz: timeOf(crossing, "tz", tv, derived) };
  const { dz, dzMin, tzvo, tzvoMin } = entryTimes(crossing);
  if (barriers === "half") return { dz, tzvo, tz: timeOf(crossing, "tz", tzvo, { evidence: "inferred", because }) };
  if (!pedestrians)
    return { dz, tzvo, tz: timeOf(crossing, "tz", tzvo, derived), tzz: timeOf(crossing, "tzz", tv, derived) };

  const { dp } = crossing.site.dimensions;
  const printed = { ...PRINTED, because };
  const tzzvo = derive(DEFINITIONS.tzzvo, timeToPass(add(dp, VEHICLE.length), VEHICLE.speed), PRINTED);
  const tzzch = derive(DEFINITIONS.tzzch, timeToPass(add(dp, PEDESTRIAN.length), PEDESTRIAN.speed), PRINTED);
  // Without tzvo both times are given, and what is left of their formulas is still a lower bound.
  const tz = timeOf(crossing, "tz", tzvo ? max(tzvo, tzzch) : tzzch, printed);
  const shifted = tzvo ? add(tz, subtract(tzzvo, tzvoMin ?? tzvo)) : tv;
  const tzz = timeOf(crossing, "tzz", evaluate(shifted) < tv.value ? max(shifted, tv) : shifted, printed);
  return { dz, dzMin, tzvo, tzvoMin, tzzvo, tzzch, tz, tzz };
}

function approachTime(crossing: Crossing, tv: Quantity, { tz, tzz }: Values): Values<"tL"> {
  const { tr, tb1, tb2, tu, tu2, tx } = crossing.times;
  const because = [`${crossing.path}.barriers`];
  if (crossing.barriers === "none")
    return { tL: timeOf(crossing, "tL", add(tr, tv, tb1, tb2), { ...PRINTED, because }) };
  if (crossing.barriers === "half") {
    const cleared = add(tr, tv, tb1, tb2, tx);
    return {
      tu,
      tx,
      tL: timeOf(crossing, "tL", tz ? max(cleared, add(tr, tz, tu)) : cleared, { evidence: "inferred", because }),
    };
  }
  const last = tzz ?? tv;
  const waits = tz && tz.value > last.value ? tz : last;
  return { tu, tu2, tL: timeOf(crossing, "tL", add(tr, waits, tb1, tb2, tu, tu2), { ...PRINTED, because }) };
}

export function calculateTimes(crossing: Crossing): Pick<CrossingResult, "values" | "governedBy"> {
  const { dimensions } = crossing.site;
  const { dp } = dimensions;
  const secondsOf = ({ length, speed }: { length: number; speed: number }): number => (dp.value + length) / speed;
  const { isForPedestrians } = crossing.site;
  const governedBy = isForPedestrians || secondsOf(PEDESTRIAN) > secondsOf(VEHICLE) + 1e-9 ? "pedestrians" : "vehicles";
  const user = governedBy === "vehicles" ? VEHICLE : PEDESTRIAN;
  const because = isForPedestrians ? [`${crossing.path}.users`] : [];
  const ds = input(DEFINITIONS.ds, user.length, ...because);
  const vs = input(DEFINITIONS.vs, user.speed, ...because);
  const dT = givenOr(crossing.givenLengths.dT, derive(DEFINITIONS.dT, add(dp, ds), PRINTED));
  const tv = timeOf(crossing, "tv", timeToPass(dT, vs), PRINTED);
  const preRing = preRingTimes(crossing, tv);
  const { tr, tb1, tb2, tk, tA } = crossing.times;
  return {
    values: { ...dimensions, ds, vs, dT, tv, ...preRing, tr, tb1, tb2, ...approachTime(crossing, tv, preRing), tk, tA },
    governedBy,
  };
}
