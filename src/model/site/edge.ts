import type { Expression } from "../../formula/expression.js";
import { divide, evaluate } from "../../formula/expression.js";
import type { Heading } from "../terms.js";
import type { Place } from "../track/line.js";
import type { Site } from "./site.js";

/** Where distances along a track start: a point, and the side of it from which trains come. */
export interface Datum {
  readonly position: number;
  /** +1 if the distance from it grows with km. */
  readonly outward: Heading;
  /** The place that it is found from, and how far out from there it lies. */
  readonly centre: Place;
  readonly offset?: Expression;
}

/** The edge of the crossing on one track, toward lower or higher km. */
export interface Edge extends Datum {
  readonly offset: Expression;
}

export function edgeOf({ dimensions }: Site, centre: Place, _track: string, outward: Heading): Edge {
  const offset = divide(dimensions.sp, 2);
  return { position: centre.position + outward * evaluate(offset), outward, centre, offset };
}

/** Toward the approaching train. A place beyond the origin is negative. */
export function distanceFrom(origin: Datum, position: number): number {
  return (position - origin.position) * origin.outward;
}

export function positionAt({ position, outward }: Datum, distance: number): number {
  return position + outward * distance;
}
