import type { Point } from "../content/drawing.js";

/** How far a set of points reaches along a direction. */
function reach(points: readonly Point[], dx: number, dy: number): number {
  let most = Number.NEGATIVE_INFINITY;
  for (const point of points) most = Math.max(most, point[0] * dx + point[1] * dy);
  return most;
}

function separates(points: readonly Point[], others: readonly Point[], clearance: number): boolean {
  return points.some((point, index) => {
    const next = points[(index + 1) % points.length] ?? point;
    const length = Math.hypot(next[0] - point[0], next[1] - point[1]);
    if (length === 0) return false;
    const dx = (point[1] - next[1]) / length;
    const dy = (next[0] - point[0]) / length;
    return (
      reach(points, -dx, -dy) + reach(others, dx, dy) < -clearance ||
      reach(others, -dx, -dy) + reach(points, dx, dy) < -clearance
    );
  });
}

/** Whether two convex outlines, segments or points come within a clearance of each other. */
export function overlap(a: readonly Point[], b: readonly Point[], clearance = 0): boolean {
  return !separates(a, b, clearance) && !separates(b, a, clearance);
}
