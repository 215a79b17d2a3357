import { round } from "../../../base/czech/numbers.js";
import { least } from "../../../base/lists.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Expression, Quantity } from "../../formula/expression.js";
import {
  add,
  cos,
  cotg,
  divide,
  evaluate,
  max,
  multiply,
  RIGHT_ANGLE,
  sin,
  subtract,
  tg,
} from "../../formula/expression.js";
import { DERIVED, derive, input } from "../../formula/quantity.js";
import type { Side } from "../terms.js";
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
  readonly ss: Quantity;
  /** The width that the vehicles of one direction use. */
  readonly driven: Expression;
  /** Of the booms, by the side of the road that their post is on. */
  readonly angles: Readonly<Record<Side, Quantity>>;
  readonly isFull: boolean;
  readonly hasClosedLane: boolean;
  /** Otherwise they are only the usual set. */
  readonly arePostsStated: boolean;
  readonly posts: readonly Post[];
  /** The booms that close a lane before the track, and those that do beyond it. */
  readonly closing: Readonly<Partial<Record<SurveyedKey, readonly Mark[]>>>;
  readonly typed: Readonly<Partial<Record<SurveyedKey, Quantity>>>;
}

/** A post that a distance is measured to, with the angle of its boom. */
export interface Mark {
  readonly post: Post;
  readonly angle: Quantity;
}

/** A distance, with the angle of the boom that it leads to. */
interface Reading {
  readonly length: Quantity;
  readonly angle: Quantity;
}

/** A typed distance that the posts contradict. */
export interface Difference {
  readonly key: SurveyedKey;
  readonly typed: Quantity;
  readonly derived: Quantity;
}

export interface Surveyed {
  /** Every value that the file supports. The first makes the crossing longest, with its boom's projection. */
  readonly readings: readonly Reading[];
  /** Otherwise some post has no position and nothing is typed, so the true value may be larger. */
  readonly isKnown: boolean;
  /** Posts that could raise a known value, if the file said where they stand. */
  readonly unplaced: readonly Post[];
  readonly difference?: Difference;
}

/** How far a boom at an angle leans away from the track, on its way in from the lane's outer edge. */
export function skewOf(key: "d3" | "d9", angle: Quantity): Expression {
  return key === "d9" ? subtract(angle, RIGHT_ANGLE) : subtract(RIGHT_ANGLE, angle);
}

const laneSideOf = (key: SurveyedKey): Side => (key === "d3" ? "left" : "right");

/** The posts that a typed distance stands for. A side with no boom of its own for a lane is closed by the other. */
function postsMeant(key: SurveyedKey, { posts, isFull }: Geometry): Post[][] {
  return SIDES.map((side) => {
    const own = posts.filter((post) => post.side === side && guardsRoad(post));
    if (key === "d2") return own.filter(({ lights }) => lights > 0);
    const booms = own.filter(({ boom }) => boom);
    const ofLane = booms.filter(({ roadSide }) => roadSide === laneSideOf(key));
    return ofLane.length > 0 || !isFull ? ofLane : booms;
  });
}

function formulaOf(key: SurveyedKey, { post, angle }: Mark, offset: number, { alpha, ss }: Geometry): Expression {
  const s = input(DEFINITIONS.postDistance, post.distance ?? 0, `${post.path}.distance`);
  const o = input(DEFINITIONS.postOffset, offset, `${post.path}.offset`);
  // From across the road, the way to the lane's edge is longer by the road's width and runs the other way.
  const isAcross = post.roadSide !== laneSideOf(key);
  const across = isAcross ? add(o, ss) : o;
  const [plus, minus] = isAcross === (key === "d3") ? [add, subtract] : [subtract, add];
  const toPost = divide(plus(subtract(s, DANGER_ZONE_REACH), multiply(across, cos(alpha))), sin(alpha));
  return key === "d2" ? toPost : minus(toPost, multiply(across, cotg(angle)));
}

/** A boom from across the road that has no place stands where the distance typed for its own lane puts it. */
function carriedOver(key: SurveyedKey, { post, angle }: Mark, { alpha, ss, typed }: Geometry): Expression | undefined {
  const own = typed[key === "d3" ? "d9" : "d3"];
  if (!own || !guardsRoad(post)) return undefined;
  return (key === "d3" ? add : subtract)(own, multiply(ss, subtract(cotg(alpha), cotg(angle))));
}

/** One distance, from the posts and from what is typed. */
export function surveyed(key: SurveyedKey, geometry: Geometry): Surveyed {
  const { angles, driven } = geometry;
  const typed = geometry.typed[key];
  const usual = angles[laneSideOf(key)];
  const sides = postsMeant(key, geometry);
  const meant = sides.flat().map((post): Mark => ({ post, angle: angles[post.roadSide] }));
  const others = (geometry.closing[key] ?? []).filter(({ post }) => !sides.flat().includes(post));
  const isPlaced = (mark: Mark): boolean => {
    const at = (offset: number): number => evaluate(formulaOf(key, mark, offset, geometry));
    return mark.post.distance !== undefined && (mark.post.offset !== undefined || Math.abs(at(1) - at(0)) < 1e-9);
  };
  // A post whose offset matters only because its boom has the other angle is asked for, not refused.
  const isWhole =
    sides.every((own) => own.length > 0) &&
    meant.every((mark) => isPlaced(mark) || isPlaced({ ...mark, angle: usual }));
  const projection = (angle: Quantity): number =>
    key === "d2" ? 0 : Math.max(0, evaluate(driven) * evaluate(tg(skewOf(key, angle))));
  const byLength = (a: Reading, b: Reading): number =>
    round(b.length.value + projection(b.angle) - a.length.value - projection(a.angle), 9);
  const readingOf = ({ post, angle }: Mark, formula: Expression): Reading => {
    const definition = { ...DEFINITIONS[key], label: `${DEFINITIONS[key].label} (stožár ${post.name})` };
    // A post inside the danger zone must not shorten the crossing.
    const length = evaluate(formula) < 0 ? max(formula, 0) : formula;
    return { length: derive(definition, length, { ...DERIVED, because: [post.path] }), angle };
  };
  const derived = [...meant, ...others]
    .filter(({ post }) => post.distance !== undefined)
    .map((mark) => readingOf(mark, formulaOf(key, mark, mark.post.offset ?? 0, geometry)))
    .sort(byLength);
  const loose = others.filter((mark) => !isPlaced(mark));
  // A side's only boom is the entry boom of one direction and the exit boom of the other, so both typed distances place it.
  const shared = meant.filter(
    (mark) =>
      key !== "d2" && typed && !geometry.hasClosedLane && mark.post.roadSide !== laneSideOf(key) && !isPlaced(mark),
  );
  const carried = [...loose, ...shared].flatMap((mark) => {
    const formula = carriedOver(key, mark, geometry);
    return formula === undefined ? [] : [readingOf(mark, formula)];
  });
  const unplaced = [
    ...meant.filter((mark) => !typed && isWhole && !isPlaced(mark)),
    ...loose.filter((mark) => (isWhole || !typed) && carriedOver(key, mark, geometry) === undefined),
  ].map(({ post }) => post);
  if (!typed) return { readings: [...derived, ...carried].sort(byLength), isKnown: isWhole, unplaced };

  const agrees = ({ length }: Reading): boolean => Math.abs(length.value - typed.value) <= SURVEY_TOLERANCE + 1e-9;
  // What is typed leans like the boom that it stands for. Of several, the least favourable decides.
  const stoodFor = [...derived.filter(agrees), ...[...meant, ...others].filter((mark) => !isPlaced(mark))];
  const possible = (stoodFor.length > 0 ? stoodFor : derived).map(({ angle }) => angle);
  const angle = least(geometry.arePostsStated ? possible : [usual, ...possible], (each) => -projection(each)) ?? usual;
  const [largest] = [...derived, ...(shared.length > 0 ? carried : [])].sort(byLength);
  // Each entry boom has its own d9, whereas d2 and d3 are by definition the largest.
  const isConfirmed = !largest || (key === "d9" ? derived.some(agrees) : agrees(largest));
  const differs = !isConfirmed && (isWhole || largest.length.value > typed.value);
  return {
    readings: [{ length: typed, angle }, ...[...derived, ...carried].filter((each) => !agrees(each))].sort(byLength),
    isKnown: true,
    unplaced,
    difference: differs ? { key, typed, derived: largest.length } : undefined,
  };
}
