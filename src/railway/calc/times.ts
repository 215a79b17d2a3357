import { round } from "../../base/czech/numbers.js";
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
function timeOf({ times }: Crossing, key: "tv" | "tz" | "tzz" | "tL", formula: Expression, rule: Rule): Quantity {
  return givenOr(times[key], derive(DEFINITIONS[key], formula, rule));
}

/** How long a vehicle takes to pass the entry booms. */
interface Entry {
  /** For the boom nearest to the track, and for the farthest if that is another. */
  readonly values: Pick<Values, "dz" | "dzMin" | "tzvo" | "tzvoMin">;
  /** What a given tz is held against. Where a term is unknown, it is the least that the formula can give. */
  readonly least: Expression;
}

function entryTimes({ site, givenLengths }: Crossing): Entry {
  const { d8, d9, d9Min, d10, d11 } = site.dimensions;
  // An unknown d10 counts as 0, and an unknown d9 as d11.
  const lengthBy = (key: "dz" | "dzMin", boom: Quantity | undefined): Quantity => {
    const vehicle = add(VEHICLE.length, d8);
    const rest = d10 ? [d10] : [];
    const formula = boom && d11 ? add(subtract(vehicle, boom), ...rest, d11) : add(vehicle, ...rest);
    return derive(DEFINITIONS[key], formula, PRINTED);
  };
  const timeBy = (key: "tzvo" | "tzvoMin", length: Quantity): Quantity =>
    derive(DEFINITIONS[key], timeToPass(length, VEHICLE.speed), PRINTED);
  const isComplete = d9 && d10 && d11 && !site.lacking.includes("d9");
  const byRule = lengthBy("dz", d9Min ?? d9);
  const dz = givenLengths.dz || isComplete ? givenOr(givenLengths.dz, byRule) : undefined;
  const dzMin = isComplete && d9Min && !givenLengths.dz ? lengthBy("dzMin", d9) : undefined;
  const tzvo = dz && timeBy("tzvo", dz);
  return {
    values: { dz, dzMin, tzvo, tzvoMin: dzMin && timeBy("tzvoMin", dzMin) },
    least: tzvo ?? timeToPass(byRule.formula ?? byRule, VEHICLE.speed),
  };
}

/** The exit booms wait as much longer as the entry booms are told to, and never fall before them. */
function postponed(
  tv: Quantity,
  tz: Quantity | undefined,
  ruled: Expression,
): { formula: Expression; tzCalc?: Quantity } {
  const tzCalc = derive(DEFINITIONS.tzCalc, ruled, DERIVED);
  if (!tz) return { formula: tv };
  const isLater = tz.value > tzCalc.value + 1e-9;
  const formula = isLater ? add(tv, subtract(tz, tzCalc)) : tv;
  return { formula: evaluate(formula) < tz.value - 1e-9 ? max(formula, tz) : formula, ...(isLater && { tzCalc }) };
}

/** The entry booms wait tz and, with sequential lowering, the exit booms tzz. */
function preRingTimes(crossing: Crossing, tv: Quantity): Values {
  const { barriers, isSequential, pedestrians, site, path: at } = crossing;
  const because = [`${at}.barriers`, `${at}.sequential`, `${at}.pedestrians`];
  const derived = { ...DERIVED, because: site.isForPedestrians ? [...because, `${at}.users`] : because };
  const withExit = (tz: Quantity | undefined, ruled: Expression): Values => {
    const { formula, tzCalc } = postponed(tv, tz, ruled);
    return { tzCalc, tz, tzz: timeOf(crossing, "tzz", formula, derived) };
  };
  if (barriers === "none") return {};
  if (site.isForPedestrians || (barriers === "full" && !isSequential)) {
    const tz = timeOf(crossing, "tz", tv, derived);
    return isSequential ? withExit(tz, tv) : { tz };
  }
  const { values: entry, least } = entryTimes(crossing);
  const { dz, tzvo, tzvoMin } = entry;
  const entryTime = (rule: Rule): Quantity | undefined =>
    tzvo || crossing.times.tz ? timeOf(crossing, "tz", least, rule) : undefined;
  if (barriers === "half") return { dz, tzvo, tz: entryTime({ evidence: "inferred", because }) };
  if (!pedestrians) return { dz, tzvo, ...withExit(entryTime(derived), least) };

  const { dp } = site.dimensions;
  const printed = { ...PRINTED, because };
  const tzzvo = derive(DEFINITIONS.tzzvo, timeToPass(add(dp, VEHICLE.length), VEHICLE.speed), PRINTED);
  const tzzch = derive(DEFINITIONS.tzzch, timeToPass(add(dp, PEDESTRIAN.length), PEDESTRIAN.speed), PRINTED);
  // Without tzvo both times are given, and are held against the formulas at its least value.
  const tz = timeOf(crossing, "tz", max(least, tzzch), printed);
  const shifted = add(tz, subtract(tzzvo, tzvoMin ?? least));
  const { formula, tzCalc } = postponed(tv, tz, max(least, tzzch));
  const isShifted = (tzCalc ? round(evaluate(shifted), 2, "up") + 1e-9 : evaluate(shifted)) >= evaluate(formula);
  const tzz = timeOf(crossing, "tzz", isShifted ? shifted : max(shifted, formula), printed);
  return { ...entry, tzzvo, tzzch, tzCalc: isShifted ? undefined : tzCalc, tz, tzz };
}

function approachTime(crossing: Crossing, tv: Quantity, { tz, tzz }: Values): Values<"tL"> {
  const { tr, tb1, tb2, tu, tu2, tx } = crossing.times;
  const because = [`${crossing.path}.barriers`];
  if (crossing.barriers === "none")
    return { tL: timeOf(crossing, "tL", add(tr, tv, tb1, tb2), { ...PRINTED, because }) };
  if (crossing.barriers === "half") {
    const cleared = add(tr, tv, tb1, tb2, tx);
    // An unknown tz is at least what it would be with d10 = 0.
    const lowered = add(tr, tz ?? entryTimes(crossing).least, tu);
    return {
      tu,
      tx,
      tL: timeOf(crossing, "tL", tz || evaluate(lowered) > evaluate(cleared) ? max(cleared, lowered) : cleared, {
        evidence: "inferred",
        because,
      }),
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

/** When the booms would fall with no given dT, dz, tv, tz or tzz. An unknown tz is the least that it can be. */
export function calculatedPreRing(crossing: Crossing): Pick<Values, "tz" | "tzz"> {
  const { tv: _tv, tz: _tz, tzz: _tzz, ...times } = crossing.times;
  const plain = { ...crossing, times, givenLengths: {} };
  const { tz, tzz } = calculateTimes(plain).values;
  return { tz: tz ?? derive(DEFINITIONS.tz, entryTimes(plain).least, DERIVED), tzz };
}
