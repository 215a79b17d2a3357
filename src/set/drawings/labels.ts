import type { Point, Shape, TextShape } from "../../paper/content/drawing.js";
import { overlap } from "../../paper/graphics/convex.js";
import { type Bounds, boundsOf, cornersOf, line, moved, polygon } from "../../paper/graphics/shapes.js";
import { heading, middle, plus, scaled } from "../../paper/graphics/vectors.js";
import { textCorners } from "../../paper/typography/measure.js";
import { LEADER } from "./style.js";

/** A convex outline, or a segment. */
interface Obstacle extends Bounds {
  readonly points: readonly Point[];
  readonly isText: boolean;
  readonly yields?: boolean;
}

const CLEARANCE = 0.45;
/** A label farther than this from where it belongs gets a leader. */
const NEAR = 4.5;

function obstacle(points: readonly Point[], isText = false): Obstacle {
  return { ...boundsOf([polygon({}, ...points)]), points, isText };
}

/** Large outlines block only along their lines; small symbols and text block their whole area. */
function obstaclesOf(shape: Shape): Obstacle[] {
  const whole = obstacle(cornersOf(shape), shape.kind === "text");
  if (shape.kind !== "path") return [whole];
  if (!shape.pen) return [];
  if (shape.closed && (shape.fill !== undefined || Math.max(whole.right - whole.left, whole.bottom - whole.top) < 12))
    return [whole];
  const points = shape.closed ? [...shape.points, ...shape.points.slice(0, 1)] : shape.points;
  return points.slice(1).map((point, index) => obstacle([points[index] ?? point, point]));
}

function touch(a: Obstacle, b: Obstacle): boolean {
  const apart =
    a.left > b.right + CLEARANCE ||
    b.left > a.right + CLEARANCE ||
    a.top > b.bottom + CLEARANCE ||
    b.top > a.bottom + CLEARANCE;
  return !apart && overlap(a.points, b.points, CLEARANCE);
}

export function collide(first: readonly Shape[], second: readonly Shape[]): boolean {
  const others = second.flatMap(obstaclesOf);
  return first.flatMap(obstaclesOf).some((each) => others.some((other) => touch(each, other)));
}

/** Finds each label a free spot, as near as possible to where it belongs. */
export class Labeller {
  readonly #obstacles: Obstacle[];

  /** A line that `yields` may be broken for a label that would be misread anywhere else. */
  constructor(shapes: readonly Shape[], yields: (shape: Shape) => boolean = () => false) {
    this.#obstacles = shapes.flatMap((shape) => obstaclesOf(shape).map((each) => ({ ...each, yields: yields(shape) })));
  }

  /** The first of the choices that is free or, failing that, that only lines which yield run through. */
  insist(choices: readonly (readonly TextShape[])[]): TextShape[] | undefined {
    const chosen =
      choices.find((texts) => texts.every((each) => this.#isFree(each))) ??
      choices.find((texts) => texts.every((each) => this.#isFree(each, true)));
    if (chosen) this.#take([...chosen]);
    return chosen && [...chosen];
  }

  /** Tries the given spots in turn, then ever wider rings around the first. `target` is what the label names. */
  place(spots: readonly [TextShape, ...TextShape[]], target: Point): Shape[] {
    const free = spots.find((spot) => this.#isFree(spot));
    if (free) return this.#take([free]);
    for (let radius = 1.5; ; radius += 1 + radius / 10) {
      for (let step = 0; step < 24; step++) {
        const [label] = moved([spots[0]], ...scaled(heading(step * 15), radius)) as [TextShape];
        if (!this.#isFree(label)) continue;
        const isAtTarget = touch(obstacle(textCorners(label)), obstacle([target, plus(target, [0.1, 0.1])]));
        const leader = radius > NEAR && !isAtTarget ? this.#leader(label, target) : [];
        // Where other labels wall the target in, a label far out is still better than none.
        if (leader || radius > 80) return this.#take([label, ...(leader ?? [])]);
      }
    }
  }

  #isFree(label: TextShape, breaksLines = false): boolean {
    const own = obstacle(textCorners(label));
    return !this.#obstacles.some((other) => !(breaksLines && other.yields) && touch(own, other));
  }

  #leader(label: TextShape, target: Point): Shape[] | undefined {
    const corners = textCorners(label);
    const sides = corners.map((corner, index) => middle(corner, corners[(index + 1) % 4] ?? corner));
    const distance = ([x, y]: Point): number => Math.hypot(x - target[0], y - target[1]);
    const nearest = [...sides, ...corners].reduce((best, each) => (distance(each) < distance(best) ? each : best));
    const end = plus(nearest, plus(target, nearest, -1), 0.6 / Math.max(distance(nearest), 0.6));
    const own = obstacle([target, end]);
    return this.#obstacles.some((other) => other.isText && touch(own, other)) ? undefined : [line(LEADER, target, end)];
  }

  #take(shapes: Shape[]): Shape[] {
    this.#obstacles.push(...shapes.flatMap(obstaclesOf));
    return shapes;
  }
}

/** A thin upright line that leaves a gap wherever it would run through one of the areas. */
export function leaderAround(x: number, top: number, bottom: number, areas: readonly Bounds[]): Shape[] {
  const crossed = areas.filter(
    (area) => area.left - 0.3 < x && x < area.right + 0.3 && area.bottom > top && area.top < bottom,
  );
  const shapes: Shape[] = [];
  let y = top;
  for (const area of [...crossed.sort((a, b) => a.top - b.top), { top: bottom + 0.4, bottom }]) {
    if (area.top - 0.4 > y + 0.5) shapes.push(line(LEADER, [x, y], [x, area.top - 0.4]));
    y = Math.max(y, area.bottom + 0.4);
  }
  return shapes;
}

/** The share of a segment, from 0 to 1, that lies within the clearance of a label. */
function coveredBy(label: TextShape, from: Point, to: Point): [start: number, end: number] | undefined {
  const corners = textCorners(label);
  let [start, end] = [0, 1];
  for (const axis of [heading(label.angle ?? 0), heading((label.angle ?? 0) + 90)]) {
    const along = ([x, y]: Point): number => x * axis[0] + y * axis[1];
    const [low, high] = [Math.min(...corners.map(along)) - CLEARANCE, Math.max(...corners.map(along)) + CLEARANCE];
    const [first, step] = [along(from), along(to) - along(from) || 1e-9];
    const shares = [(low - first) / step, (high - first) / step];
    [start, end] = [Math.max(start, Math.min(...shares)), Math.min(end, Math.max(...shares))];
  }
  return start < end ? [start, end] : undefined;
}

/** A straight line, with a gap wherever it would run through one of the labels. */
export function brokenAround(shape: Shape, labels: readonly TextShape[]): Shape[] {
  const [from, to] = shape.kind === "path" ? shape.points : [];
  if (shape.kind !== "path" || !from || !to) return [shape];
  const gaps = labels.map((label) => coveredBy(label, from, to)).filter((gap) => gap !== undefined);
  if (gaps.length === 0) return [shape];
  const at = (share: number): Point => plus(from, plus(to, from, -1), share);
  const pieces: Shape[] = [];
  let reached = 0;
  for (const [start, end] of [...gaps.sort(([a], [b]) => a - b), [1, 1] as const]) {
    if (start > reached) pieces.push({ ...shape, points: [at(reached), at(start)] });
    reached = Math.max(reached, end);
  }
  return pieces;
}
