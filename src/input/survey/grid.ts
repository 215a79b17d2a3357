import { createRequire } from "node:module";
import type proj4 from "proj4";

/** A point in S-JTSK as CAD has it (EPSG:5514): metres east and north, which are −Y and −X. */
export type GridPoint = readonly [east: number, north: number];

const KROVAK =
  "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813972222222 +k=0.9999 +ellps=bessel +units=m " +
  "+towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56";
/** The country with a margin. Y is below X all over it, so the two cannot be mistaken for each other. */
const COUNTRY = { Y: [400_000, 920_000], X: [920_000, 1_260_000], lat: [48, 51.5], lon: [11.5, 19.5] } as const;

const isIn = (value: number, [low, high]: readonly [number, number]): boolean => low <= value && value <= high;

/** The metres in a unit with which a point lies in the country. Headers often lie, so metres and millimetres always do. */
export function unitOf(a: number, b: number, declared = 1): number | undefined {
  const less = Math.min(Math.abs(a), Math.abs(b));
  const more = Math.max(Math.abs(a), Math.abs(b));
  return [1, 0.001, declared].find((unit) => isIn(less * unit, COUNTRY.Y) && isIn(more * unit, COUNTRY.X));
}

/** Surveys give S-JTSK with either sign and in either order. None outside the country. */
export function fromSurvey(a: number, b: number, declared?: number): GridPoint | undefined {
  const unit = unitOf(a, b, declared);
  if (unit === undefined) return undefined;
  return [-Math.min(Math.abs(a), Math.abs(b)) / (1 / unit), -Math.max(Math.abs(a), Math.abs(b)) / (1 / unit)];
}

let projection: { forward(point: number[]): number[] } | undefined;

/** From WGS 84, in either order. None outside the country. */
export function fromDegrees(a: number, b: number): GridPoint | undefined {
  const [lon, lat] = [Math.min(a, b), Math.max(a, b)];
  if (!isIn(lon, COUNTRY.lon) || !isIn(lat, COUNTRY.lat)) return undefined;
  // Loading a project is synchronous, and few projects need this library.
  projection ??= (createRequire(import.meta.url)("proj4") as typeof proj4)("EPSG:4326", KROVAK);
  const [east = 0, north = 0] = projection.forward([lon, lat]);
  return [east, north];
}

export function distanceBetween(a: GridPoint, b: GridPoint): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
