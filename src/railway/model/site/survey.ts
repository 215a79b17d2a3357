import { round } from "../../../base/czech/numbers.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Expression, Quantity } from "../../formula/expression.js";
import { add, cos, cotg, divide, evaluate, max, multiply, sin, subtract } from "../../formula/expression.js";
import { DERIVED, derive, input } from "../../formula/quantity.js";
import { SIDES } from "../terms.js";
import type { Post } from "./posts.js";
import { guardsRoad } from "./posts.js";

// The distances that placed posts give: d2, d3 and d9.

/** A typed distance this near to what the posts give stands. */
export const SURVEY_TOLERANCE = 0.05;
/** The danger zone reaches this far from the outer track axes. */
export const DANGER_ZONE_REACH = 2.5;

export type SurveyedKey = "d2" | "d3" | "d9";

export interface Geometry {
  readonly alpha: Quantity;
  readonly beta1?: Quantity;
  readonly beta2?: Quantity;
  readonly ss: Quantity;
}

/** A typed distance that the posts contradict. */
export interface Difference {
  readonly key: SurveyedKey;
  readonly typed: Quantity;
  readonly derived: Quantity;
}

export interface Surveyed {
  /** Every value that the file supports, the largest first. */
  readonly values: readonly Quantity[];
  /** Otherwise some post has no position and nothing is typed, so the true value may be larger. */
  readonly isKnown: boolean;
  readonly difference?: Difference;
}

/** The posts that a distance is measured to. A side with no boom of its own for a lane is closed by the other. */
function postsFor(key: SurveyedKey, posts: readonly Post[], isFull: boolean): Post[][] {
  return SIDES.map((side) => {
    const own = posts.filter((post) => post.side === side && guardsRoad(post));
    if (key === "d2") return own.filter(({ lights }) => lights > 0);
    const booms = own.filter(({ boom }) => boom);
    const ofLane = booms.filter(({ roadSide }) => roadSide === (key === "d9" ? "right" : "left"));
    return ofLane.length > 0 || !isFull ? ofLane : booms;
  });
}

function formulaOf(key: SurveyedKey, post: Post, offset: number, { alpha, beta1, beta2, ss }: Geometry): Expression {
  const s = input(DEFINITIONS.postDistance, post.distance ?? 0, `${post.path}.distance`);
  const o = input(DEFINITIONS.postOffset, offset, `${post.path}.offset`);
  // From across the road, the way to the lane's edge is longer by the road's width and runs the other way.
  const isAcross = post.roadSide !== (key === "d3" ? "left" : "right");
  const across = isAcross ? add(o, ss) : o;
  const [plus, minus] = isAcross === (key === "d3") ? [add, subtract] : [subtract, add];
  const toPost = divide(plus(subtract(s, DANGER_ZONE_REACH), multiply(across, cos(alpha))), sin(alpha));
  return key === "d2" ? toPost : minus(toPost, multiply(across, cotg((key === "d3" ? beta2 : beta1) ?? alpha)));
}

/** One distance, from the posts and from what is typed. */
export function surveyed(
  key: SurveyedKey,
  typed: Quantity | undefined,
  posts: readonly Post[],
  geometry: Geometry,
): Surveyed {
  const sides = postsFor(key, posts, geometry.beta2 !== undefined);
  const isPlaced = (post: Post): boolean => {
    const at = (offset: number): number => evaluate(formulaOf(key, post, offset, geometry));
    return post.distance !== undefined && (post.offset !== undefined || Math.abs(at(1) - at(0)) < 1e-9);
  };
  const isWhole = sides.every((own) => own.length > 0 && own.every(isPlaced));
  const derived = sides
    .flat()
    .filter(({ distance }) => distance !== undefined)
    .map((post): Quantity => {
      const definition = { ...DEFINITIONS[key], label: `${DEFINITIONS[key].label} (stožár ${post.name})` };
      const formula = formulaOf(key, post, post.offset ?? 0, geometry);
      // A post inside the danger zone must not shorten the crossing.
      return derive(definition, evaluate(formula) < 0 ? max(formula, 0) : formula, {
        ...DERIVED,
        because: [post.path],
      });
    })
    .sort((a, b) => round(b.value - a.value, 9));
  const [largest] = derived;
  if (!typed || !largest) return { values: typed ? [typed] : derived, isKnown: typed !== undefined || isWhole };

  const agrees = ({ value }: Quantity): boolean => Math.abs(value - typed.value) <= SURVEY_TOLERANCE + 1e-9;
  // Each entry boom has its own d9, whereas d2 and d3 are by definition the largest.
  const isConfirmed = key === "d9" ? derived.some(agrees) : agrees(largest);
  const differs = !isConfirmed && (isWhole || largest.value > typed.value);
  return {
    values: [typed, ...derived.filter((each) => !agrees(each))].sort((a, b) => round(b.value - a.value, 9)),
    isKnown: true,
    difference: differs ? { key, typed, derived: largest } : undefined,
  };
}
