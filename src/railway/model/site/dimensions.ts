import { least, unique } from "../../../base/lists.js";
import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { DEFINITIONS, definitionOf, type Key } from "../../formula/definitions.js";
import type { Definition, Expression, Quantity } from "../../formula/expression.js";
import { add, divide, evaluate, max, multiply, RIGHT_ANGLE, sin, subtract, sum, tg } from "../../formula/expression.js";
import type { Rule } from "../../formula/quantity.js";
import { DERIVED, derive, givenOr, input, PRINTED } from "../../formula/quantity.js";
import type { Values } from "../../formula/values.js";
import { isSequential } from "../input/lookup.js";
import type { Boom } from "./booms.js";
import { boomAngle, boomsOn } from "./booms.js";
import type { Post } from "./posts.js";
import type { Difference, Geometry, Surveyed, SurveyedKey } from "./survey.js";
import { DANGER_ZONE_REACH, skewOf, surveyed } from "./survey.js";
import type { Ways } from "./ways.js";
import { lanesOf, NARROWEST_LANE } from "./ways.js";

type Dimension = keyof NonNullable<CrossingInput["dimensions"]>;

export const DEFAULT_DIMENSIONS = { d7: 1, d8: 1 } as const;
export const VEHICLE = { length: 22, speed: 5 } as const;
export const PEDESTRIAN = { length: 3, speed: 3 } as const;

export type Dimensions = Values<"alpha" | "ss" | "sj" | "sp" | "dn" | "d1" | "d8" | "dp">;

export interface Measured {
  readonly dimensions: Dimensions;
  readonly differences: readonly Difference[];
  /** The distances that apply, but that neither the posts nor the project give. */
  readonly lacking: readonly SurveyedKey[];
  /** Posts whose booms close a lane, and that could make the crossing longer if their place were given. */
  readonly unplaced: readonly Post[];
}

function present(terms: readonly (Quantity | undefined)[]): Quantity[] {
  return terms.filter((term): term is Quantity => term !== undefined);
}

/**
 * The crossing's lengths. A term that the project lacks is only ever missing under a given dimension;
 * the formula without it is still a lower bound for that dimension.
 */
export function measure(
  crossing: CrossingInput,
  at: Path,
  posts: readonly Post[],
  ways?: Ways,
  booms: readonly Boom[] = [],
  byFormula: Values = {},
): Measured {
  const lanes = ways ? lanesOf(ways) : [];
  const { barriers, road, dimensions = {}, trackSpacing } = crossing;
  const [hasBarriers, isFull] = [barriers !== "none", barriers === "full"];
  const because = [`${at}.barriers`];
  const defined = (key: Key): Definition => definitionOf(key, crossing.users === "pedestrians");
  const derived = (key: Dimension, formula: Expression, rule: Rule = PRINTED): Quantity =>
    givenOr(optional(key, true), derive(defined(key), formula, rule));
  const stated = (key: Dimension, value: number): Quantity =>
    byFormula[key] ?? input(defined(key), dimensions[key] ?? value, `${at}.dimensions.${key}`);
  const optional = (key: Dimension, applies: boolean): Quantity | undefined =>
    applies && (dimensions[key] ?? byFormula[key]) !== undefined ? stated(key, 0) : undefined;

  const alpha = input(DEFINITIONS.alpha, crossing.angle, `${at}.angle`);
  const angles = { right: boomAngle(crossing, at, "right"), left: boomAngle(crossing, at, "left") };
  const beta1 = hasBarriers ? angles.right : undefined;
  const beta2 = isFull ? angles.left : undefined;
  const ss = input(defined("ss"), road.width, `${at}.road.width`);
  const sj =
    road.laneWidth === undefined
      ? derive(defined("sj"), road.lanes === 1 ? ss : divide(ss, 2), {
          ...DERIVED,
          because: road.lanes === 1 ? [`${at}.road.lanes`] : [],
        })
      : input(defined("sj"), road.laneWidth, `${at}.road.laneWidth`);
  const spacing =
    trackSpacing === undefined ? undefined : input(DEFINITIONS.trackSpacing, trackSpacing, `${at}.trackSpacing`);

  const sp = derived("sp", divide(ss, sin(alpha)));
  const dn = spacing
    ? derived("dn", add(2 * DANGER_ZONE_REACH, spacing), DERIVED)
    : derived("dn", 2 * DANGER_ZONE_REACH);
  const d1 = derived("d1", divide(dn, sin(alpha)));
  // With several lanes in one direction, the innermost still runs by the road's middle. A narrow road is used whole.
  const hasVehicles = crossing.users !== "pedestrians" && road.kind !== "cycle-path";
  const isNarrow = hasVehicles && road.laneWidth === undefined && sj.value < NARROWEST_LANE;
  const hasInnerLane = (road.lanes ?? 2) > 2 && sj.value < ss.value / 2;
  const driven = isNarrow ? ss : hasInnerLane ? divide(ss, 2) : sj;
  const projection = (key: Dimension, angle: Quantity, skew: Expression): Quantity =>
    derived(key, evaluate(skew) > 0 ? multiply(driven, tg(skew)) : 0, { ...PRINTED, because: angle.inputs });
  const d6 = isFull ? undefined : projection("d6", alpha, subtract(RIGHT_ANGLE, alpha));

  const geometry: Geometry = {
    ...{ alpha, ss, driven, angles, isFull, posts },
    hasClosedLane: ways?.closedLane !== undefined,
    arePostsStated: crossing.posts !== undefined,
    closing: {
      d3: lanes.flatMap((lane) => boomsOn(booms, lane, "beyond")),
      d9: lanes.flatMap((lane) => boomsOn(booms, lane, "before")),
    },
    typed: { d2: optional("d2", true), d3: optional("d3", isFull), d9: optional("d9", hasBarriers) },
  };
  const survey = (key: SurveyedKey, applies: boolean): Surveyed =>
    applies ? surveyed(key, geometry) : { readings: [], isKnown: true, unplaced: [] };
  const found = { d2: survey("d2", true), d3: survey("d3", isFull), d9: survey("d9", hasBarriers) };
  const lacking = (["d2", "d3", "d9"] as const).filter((key) => !found[key].isKnown);
  const d2 = found.d2.readings[0]?.length;
  const d3 = found.d3.readings[0]?.length;
  const d9 = found.d9.readings[0]?.length;
  const entryAngle = found.d9.readings[0]?.angle ?? beta1;
  const exitAngle = found.d3.readings[0]?.angle ?? beta2;
  const d4 = entryAngle && projection("d4", entryAngle, skewOf("d9", entryAngle));
  const d5 = exitAngle && projection("d5", exitAngle, skewOf("d3", exitAngle));
  const hasPreRingLength = crossing.users !== "pedestrians" && (barriers === "half" || isSequential(crossing));
  const nearest = least(found.d9.readings, ({ length }) => length.value)?.length;
  const d9Min =
    hasPreRingLength && d9 && nearest && d9.value - nearest.value > 1e-6
      ? { ...nearest, ...DEFINITIONS.d9Min }
      : undefined;
  const d10 = optional("d10", hasPreRingLength);
  const d7 = d2 && stated("d7", DEFAULT_DIMENSIONS.d7);
  const d8 = stated("d8", DEFAULT_DIMENSIONS.d8);
  const toLights = d2 && d7 ? add(d2, d7) : (dimensions.d7 ?? DEFAULT_DIMENSIONS.d7);
  const toBoom = d4 && d9 ? [add(d4, d9)] : [];
  const d11Rule = { ...(toBoom.length > 0 ? DERIVED : PRINTED), because };
  const d11 = derived("d11", max(toLights, ...toBoom), d11Rule);
  const knowsD11 = d11.replaces !== undefined || (found.d2.isKnown && (found.d9.isKnown || !d4?.value));

  const isConfirmed = isFull || (barriers === "none" && alpha.value <= 90);
  const dp = derived("dp", sum(present([d1, d3, d5, d6, d8, d11])), {
    evidence: isConfirmed ? "printed" : "inferred",
    because,
  });
  return {
    dimensions: {
      ...{ alpha, beta1, beta2, ss, sj, trackSpacing: spacing, sp, dn, d1 },
      d2: found.d2.isKnown ? d2 : undefined,
      d3: found.d3.isKnown ? d3 : undefined,
      ...{ d4, d5, d6, d7, d8, d9, d9Min, d10 },
      d11: knowsD11 ? d11 : undefined,
      dp,
    },
    differences: Object.values(found).flatMap(({ difference }) => difference ?? []),
    lacking,
    unplaced: unique(Object.values(found).flatMap(({ unplaced }) => unplaced)),
  };
}
