import type { Point, Shape, TextShape } from "../content/drawing.js";
import { overlap } from "../graphics/convex.js";
import { type Bounds, boundsOf, cornersOf, line, moved, polygon } from "../graphics/shapes.js";
import { heading, middle, plus, scaled } from "../graphics/vectors.js";
import { textCorners } from "../typography/measure.js";
import { LEADER } from "./style.js";

/** A convex outline, or a segment. */
interface Obstacle extends Bounds {
  readonly points: readonly Point[];
  readonly isText: boolean;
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

  constructor(shapes: readonly Shape[]) {
    this.#obstacles = shapes.flatMap(obstaclesOf);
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

  #isFree(label: TextShape): boolean {
    const own = obstacle(textCorners(label));
    return !this.#obstacles.some((other) => touch(own, other));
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
