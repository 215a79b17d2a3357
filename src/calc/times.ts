import { DEFINITIONS } from "../formula/definitions.js";
import {
  add,
  divide,
  type Expression,
  evaluate,
  max,
  multiply,
  type Quantity,
  subtract,
  sum,
} from "../formula/expression.js";
import { DERIVED, derive, input, KMH, PRINTED } from "../formula/quantity.js";
import { isSequential } from "../model/lookup.js";
import type { Crossing } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { dimension, PEDESTRIAN, VEHICLE } from "./geometry.js";
import type { CrossingResult, CrossingValues, Geometry, Values } from "./results.js";

export const DEFAULT_TIMES = { tr: 1, tb1: 6, tb2: 3, tu: 10, tu2: 0, tx: 0, trp: 3 } as const;

export function timeOf(crossing: Crossing, at: Path, key: keyof typeof DEFAULT_TIMES): Quantity {
  return input(DEFINITIONS[key], crossing.times?.[key] ?? DEFAULT_TIMES[key], `${at}.times.${key}`);
}

export function timeToPass(length: Expression, speed: Expression): Expression {
  return divide(multiply(KMH, length), speed);
}

/** With sequential lowering the entry booms wait tz and the exit booms tzz. */
function sequentialTimes(
  crossing: Crossing,
  at: Path,
  { d8, d9, d10, d11, dp }: Geometry,
  tv: Quantity,
): Values<"tzz"> {
  const because = [`${at}.sequential`, `${at}.pedestrians`];
  const formula = d9 && d10 && d11 && add(subtract(add(VEHICLE.length, d8), d9), d10, d11);
  const dz =
    formula || crossing.dimensions?.dz !== undefined ? dimension(crossing, at, "dz", formula ?? 0, PRINTED) : undefined;
  const tzvo = dz && derive(DEFINITIONS.tzvo, timeToPass(dz, VEHICLE.speed), PRINTED);
  if (!crossing.pedestrians || !tzvo) {
    const rule = { ...DERIVED, because };
    return { dz, tzvo, tz: tzvo && derive(DEFINITIONS.tz, tzvo, rule), tzz: derive(DEFINITIONS.tzz, tv, rule) };
  }
  const rule = { ...PRINTED, because };
  const tzzvo = derive(DEFINITIONS.tzzvo, timeToPass(add(dp, VEHICLE.length), VEHICLE.speed), PRINTED);
  const tzzch = derive(DEFINITIONS.tzzch, timeToPass(add(dp, PEDESTRIAN.length), PEDESTRIAN.speed), PRINTED);
  const tz = derive(DEFINITIONS.tz, max(tzvo, tzzch), rule);
  const shifted = add(tz, subtract(tzzvo, tzvo));
  return {
    dz,
    tzvo,
    tzzvo,
    tzzch,
    tz,
    tzz: derive(DEFINITIONS.tzz, evaluate(shifted) < tv.value ? max(shifted, tv) : shifted, rule),
  };
}

export function calculateTimes(
  crossing: Crossing,
  at: Path,
  geometry: Geometry,
): Pick<CrossingResult, "values" | "governedBy"> {
  const { dp } = geometry;
  const secondsOf = ({ length, speed }: { length: number; speed: number }): number => (dp.value + length) / speed;
  const governedBy = secondsOf(PEDESTRIAN) > secondsOf(VEHICLE) + 1e-9 ? "pedestrians" : "vehicles";
  const user = governedBy === "vehicles" ? VEHICLE : PEDESTRIAN;
  const ds = input(DEFINITIONS.ds, user.length);
  const vs = input(DEFINITIONS.vs, user.speed);
  const dT = dimension(crossing, at, "dT", add(dp, ds), PRINTED);
  const tv = derive(DEFINITIONS.tv, timeToPass(dT, vs), PRINTED);
  const sequential = isSequential(crossing) ? sequentialTimes(crossing, at, geometry, tv) : undefined;

  const time = (key: keyof typeof DEFAULT_TIMES): Quantity => timeOf(crossing, at, key);
  const [tr, tb1, tb2] = [time("tr"), time("tb1"), time("tb2")];
  const ofBarriers = { none: {}, half: { tx: time("tx") }, full: { tu: time("tu"), tu2: time("tu2") } }[
    crossing.barriers
  ];
  const tL = derive(DEFINITIONS.tL, sum([tr, sequential?.tzz ?? tv, tb1, tb2, ...Object.values(ofBarriers)]), {
    evidence: crossing.barriers === "half" ? "inferred" : "printed",
    because: [`${at}.barriers`],
  });
  const asGiven = (key: "tk" | "tA"): Quantity | undefined => {
    const value = crossing.times?.[key];
    return value === undefined ? undefined : input(DEFINITIONS[key], value, `${at}.times.${key}`);
  };
  const values: CrossingValues = {
    ...geometry,
    ds,
    vs,
    dT,
    tv,
    ...sequential,
    tr,
    tb1,
    tb2,
    ...ofBarriers,
    tL,
    tk: asGiven("tk"),
    tA: asGiven("tA"),
  };
  return { values, governedBy };
}
