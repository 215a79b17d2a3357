import type { Km } from "../../../base/czech/km.js";
import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import type { Input } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import type { Point } from "../../../paper/content/drawing.js";
import { plus, unitFrom } from "../../../paper/graphics/vectors.js";
import type { Side } from "../terms.js";
import type { Chainage } from "./chainage.js";

/** A circular arc of the line, between two positions. */
export interface Curve {
  readonly low: number;
  readonly high: number;
  readonly kms: readonly [low: Km, high: Km];
  readonly radius: number;
  /** Where its centre lies. */
  readonly side: Side;
  readonly path: Path;
}

/** The line seen from above: the point at a position, y metres to the right of the axis. */
export type Course = (position: number, y: number) => GridPoint;

/** From metres along the line and to its right, both counted from a crossing, to that crossing's plane. */
export type Bend = (point: Point) => Point;

/** An axis that strays less than this many metres from its tangent is straight. */
const STRAIGHT = 0.05;

/** By rising km. */
export function curvesOf({ line }: Input, chainage: Chainage): Curve[] {
  return (line.curves ?? [])
    .map(({ from, to, radius, side }, index): Curve => {
      const kms = chainage.positionOf(from) < chainage.positionOf(to) ? ([from, to] as const) : ([to, from] as const);
      const path = `line.curves.${index}`;
      return { low: chainage.positionOf(kms[0]), high: chainage.positionOf(kms[1]), kms, radius, side, path };
    })
    .sort((a, b) => a.low - b.low);
}

export function curveTitle({ kms, radius, side }: Curve): string {
  const hand = side === "left" ? "levý" : "pravý";
  return `${hand} oblouk R = ${formatNumber(radius)} m, km ${kms.map(formatKm).join("–")}`;
}

/** Straights and arcs, with no transitions. Before its first curve the line runs east. */
export function courseOf(curves: readonly Curve[]): Course {
  const ahead = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];
  return (position, y) => {
    let point: Point = [0, 0];
    let angle = 0;
    let reached = curves[0]?.low ?? 0;
    for (const { low, high, radius, side } of curves) {
      if (low >= position) break;
      const end = Math.min(high, position);
      const half = (end - low) / radius / 2;
      const turn = side === "left" ? half : -half;
      point = plus(plus(point, ahead(angle), low - reached), ahead(angle + turn), 2 * radius * Math.sin(half));
      angle += 2 * turn;
      reached = end;
    }
    return plus(plus(point, ahead(angle), position - reached), ahead(angle - Math.PI / 2), y);
  };
}

/** How a course leaves its tangent at a position. None where it stays straight for `reach` metres each way. */
export function bendOf(course: Course, centre: number, reach: number): Bend | undefined {
  const origin = course(centre, 0);
  const along = unitFrom(course(centre - 1, 0), course(centre + 1, 0));
  const bend: Bend = ([x, y]) => {
    const [east, north] = plus(course(centre + x, y), origin, -1);
    return [east * along[0] + north * along[1], east * along[1] - north * along[0]];
  };
  const samples = Array.from({ length: 41 }, (_, step) => bend([(step / 20 - 1) * reach, 0]));
  return samples.some(([, y]) => Math.abs(y) > STRAIGHT) ? bend : undefined;
}

/** The points of a line along the track, from one x to another at one y. A straight one needs only its ends. */
export function alongTrack(bend: Bend | undefined, from: number, to: number, y: number): Point[] {
  const count = bend ? Math.max(1, Math.ceil(Math.abs(to - from))) : 1;
  const points = Array.from({ length: count + 1 }, (_, step): Point => [from + ((to - from) * step) / count, y]);
  return bend ? points.map(bend) : points;
}

/** Where the points of something rigid lie, given about its centre, when it stands square to the axis. */
export function standing(bend: Bend | undefined, at: Point): Bend {
  if (!bend) return (point) => plus(at, point);
  const centre = bend(at);
  const along = unitFrom(bend([at[0] - 1, 0]), bend([at[0] + 1, 0]));
  return ([x, y]) => plus(plus(centre, along, x), [-along[1], along[0]], y);
}
