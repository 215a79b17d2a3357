import type { Point } from "../content/drawing.js";

export function plus(a: Point, b: Point, times = 1): Point {
  return [a[0] + b[0] * times, a[1] + b[1] * times];
}

export function scaled([x, y]: Point, times: number): Point {
  return [x * times, y * times];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function unitFrom(from: Point, to: Point): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** To the right of a direction, as seen on the paper. */
export function rightOf([x, y]: Point): Point {
  return [-y, x];
}

/** The direction so many degrees anticlockwise from the paper's right. */
export function heading(degrees: number): Point {
  return [Math.cos((degrees * Math.PI) / 180), -Math.sin((degrees * Math.PI) / 180)];
}

export function middle(a: Point, b: Point): Point {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** The angle of a text along a direction, so that it reads from the bottom or from the right. */
export function readingAngle([x, y]: Point): number {
  const degrees = Math.round((Math.atan2(-y, x) * 180 * 100) / Math.PI) / 100;
  return degrees > 90 ? degrees - 180 : degrees <= -90 ? degrees + 180 : degrees;
}
