import type { Point } from "../../paper/content/drawing.js";
import { plus } from "../../paper/graphics/vectors.js";

/** How far a point lies to the right of the way from one point to another, times that way's length. */
const aside = (from: Point, to: Point, [x, y]: Point): number =>
  (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);

/** The convex hull, clockwise on the paper. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((way) => {
    const half: Point[] = [];
    for (const point of way) {
      while (half.length > 1 && aside(half.at(-2) ?? point, half.at(-1) ?? point, point) <= 0) half.pop();
      half.push(point);
    }
    return half.slice(0, -1);
  });
}

/** The pieces of a line within a hull. An area's outline, which ends where it began, stays one piece. */
export function within(hull: readonly Point[], line: readonly Point[], isArea: boolean): (readonly Point[])[] {
  const cut = (from: Point, to: Point, points: readonly Point[]): (readonly Point[])[] => {
    const sides = points.map((point) => aside(from, to, point) + 1e-6);
    if (sides.every((side) => side >= 0)) return [points];
    const pieces: Point[][] = [[]];
    for (const [index, point] of points.entries()) {
      const side = sides[index] ?? 0;
      const before = sides[index - 1] ?? side;
      if (side < 0 !== before < 0)
        pieces.at(-1)?.push(plus(point, plus(points[index - 1] ?? point, point, -1), side / (side - before)));
      if (side >= 0) pieces.at(-1)?.push(point);
      else if (before >= 0) pieces.push([]);
    }
    const ring = pieces.flat();
    return (isArea ? [[...ring, ...ring.slice(0, 1)]] : pieces).filter(({ length }) => length > 1);
  };
  return hull.reduce(
    (pieces, from, index) => pieces.flatMap((piece) => cut(from, hull[(index + 1) % hull.length] ?? from, piece)),
    hull.length > 2 ? [line] : [],
  );
}
