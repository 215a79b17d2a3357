import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { add, evaluate, max, subtract, sum } from "../formula/expression.js";
import { DERIVED, derive, givenOr, input, PRINTED, timeToPass } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Crossing } from "../model/crossing.js";
import { PEDESTRIAN, VEHICLE } from "../model/site/dimensions.js";
import type { CrossingResult } from "./results.js";

/** With sequential lowering the entry booms wait tz and the exit booms tzz. */
function sequentialTimes(crossing: Crossing, tv: Quantity): Values<"tzz"> {
  const { d8, d9, d10, d11, dp } = crossing.site.dimensions;
  const at = crossing.path;
  const because = [`${at}.sequential`, `${at}.pedestrians`];
  const formula = d9 && d10 && d11 && add(subtract(add(VEHICLE.length, d8), d9), d10, d11);
  const dz = givenOr(
    crossing.givenLengths.dz,
    formula === undefined ? undefined : derive(DEFINITIONS.dz, formula, PRINTED),
  );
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

export function calculateTimes(crossing: Crossing): Pick<CrossingResult, "values" | "governedBy"> {
  const { dimensions } = crossing.site;
  const { dp } = dimensions;
  const secondsOf = ({ length, speed }: { length: number; speed: number }): number => (dp.value + length) / speed;
  const governedBy = secondsOf(PEDESTRIAN) > secondsOf(VEHICLE) + 1e-9 ? "pedestrians" : "vehicles";
  const user = governedBy === "vehicles" ? VEHICLE : PEDESTRIAN;
  const ds = input(DEFINITIONS.ds, user.length);
  const vs = input(DEFINITIONS.vs, user.speed);
  const dT = givenOr(crossing.givenLengths.dT, derive(DEFINITIONS.dT, add(dp, ds), PRINTED));
  const tv = derive(DEFINITIONS.tv, timeToPass(dT, vs), PRINTED);
  const sequential = crossing.isSequential ? sequentialTimes(crossing, tv) : undefined;

  const { tr, tb1, tb2, tu, tu2, tx, tk, tA } = crossing.times;
  const ofBarriers = { none: {}, half: { tx }, full: { tu, tu2 } }[crossing.barriers];
  const tL = derive(DEFINITIONS.tL, sum([tr, sequential?.tzz ?? tv, tb1, tb2, ...Object.values(ofBarriers)]), {
    evidence: crossing.barriers === "half" ? "inferred" : "printed",
    because: [`${crossing.path}.barriers`],
  });
  return {
    values: { ...dimensions, ds, vs, dT, tv, ...sequential, tr, tb1, tb2, ...ofBarriers, tL, tk, tA },
    governedBy,
  };
}
