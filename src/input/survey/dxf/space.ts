import type { DxfRecord } from "./records.js";

/** A point with no z lies in its plane. */
export type XYZ = readonly [x: number, y: number, z?: number];
export type Placing = (point: XYZ) => XYZ;

const IN_WORLD = ["LINE", "POINT", "ELLIPSE", "SPLINE", "MTEXT", "LEADER"];
const SPATIAL = 8;
/** The arbitrary-axis rule takes a normal this close to the world's z for an upright one. */
const NEARLY_UPRIGHT = 1 / 64;

export function pointOf(record: DxfRecord, code = 10): XYZ {
  return [record.number(code), record.number(code + 10), record.tolerant(code + 20)];
}

/** Every point that a record gives under one code. */
export function pointsOf(record: DxfRecord, code: number): XYZ[] {
  return record.split(code).map((each) => pointOf(each, code));
}

/** Indexed, since this runs for every point of a map, and taking arrays apart is slow. */
export function moved(point: XYZ, by: XYZ, times = 1): XYZ {
  return [point[0] + by[0] * times, point[1] + by[1] * times, (point[2] ?? 0) + (by[2] ?? 0) * times];
}

export function cross([a, b, c = 0]: XYZ, [d, e, f = 0]: XYZ): XYZ {
  return [b * f - c * e, c * d - a * f, a * e - b * d];
}

export function lengthOf([x, y, z = 0]: XYZ): number {
  return Math.hypot(x, y, z);
}

export function withLength(vector: XYZ, length: number): XYZ {
  return moved([0, 0], vector, length / (lengthOf(vector) || 1));
}

/** An entity's extrusion direction. */
export function normalOf(record: DxfRecord): XYZ {
  const given: XYZ = [record.tolerant(210), record.tolerant(220), record.tolerant(230)];
  return lengthOf(given) > 0 ? withLength(given, 1) : [0, 0, 1];
}

/** From the plane of an extrusion direction to the world, by the arbitrary-axis rule. */
export function planeOf(normal: XYZ): Placing {
  const isUpright = Math.abs(normal[0]) < NEARLY_UPRIGHT && Math.abs(normal[1]) < NEARLY_UPRIGHT;
  const xAxis = withLength(cross(isUpright ? [0, 1, 0] : [0, 0, 1], normal), 1);
  const yAxis = cross(normal, xAxis);
  return ([x, y, z = 0]) => moved(moved(moved([0, 0], xAxis, x), yAxis, y), normal, z);
}

/** Takes an entity's own coordinates to those of the drawing or block that holds it, and on from there. */
export function placingOf(record: DxfRecord, outer: Placing): Placing {
  const { type } = record;
  if (IN_WORLD.includes(type) || (type === "POLYLINE" && record.number(70) & SPATIAL)) return outer;
  const elevation = record.tolerant(record.codes.includes(38) ? 38 : 30);
  if (elevation === 0 && !record.codes.includes(230)) return outer;
  const plane = planeOf(normalOf(record));
  // Only an insertion is no flat thing.
  return ([x, y, z = 0]) => outer(plane([x, y, type === "INSERT" ? z : elevation]));
}
