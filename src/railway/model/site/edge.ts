import { named } from "../../../base/lists.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Expression } from "../../formula/expression.js";
import { add, cotg, divide, evaluate, multiply, sin, subtract } from "../../formula/expression.js";
import { DERIVED, derive, input } from "../../formula/quantity.js";
import type { Values } from "../../formula/values.js";
import type { Heading } from "../terms.js";
import type { Extent, Place } from "../track/line.js";
import { extentOf } from "../track/line.js";
import type { Site } from "./site.js";
import { outermostFootway } from "./ways.js";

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
  /** The steps to the offset, where that is not just half the crossing's width. */
  readonly values: Pick<Values, "y" | "footwayGap" | "footwayWidth" | "le">;
}

/** A skew road meets each track at another km, and a footway moves the edge out on its side. */
export function edgeOf(site: Site, centre: Place, track: string, outward: Heading): Edge {
  const { dimensions, frame } = site;
  const { sp, alpha, trackSpacing } = dimensions;
  const half = divide(sp, 2);
  const aside = named(frame.tracks, track)?.y ?? 0;
  const y = input(DEFINITIONS.y, Math.abs(aside), ...(trackSpacing?.inputs ?? []));
  const shift = multiply(y, cotg(alpha));
  const isSkew = Math.abs(evaluate(shift)) >= 1e-9;
  const toRoad = isSkew ? (aside * outward > 0 ? add : subtract)(half, shift) : half;
  const footway = outermostFootway(site, outward > 0 ? "high" : "low");
  const across = footway && divide(footway.gap.value ? add(footway.gap, footway.width) : footway.width, sin(alpha));
  const le = isSkew || across ? derive(DEFINITIONS.le, across ? add(toRoad, across) : toRoad, DERIVED) : undefined;
  const offset = le ?? half;
  return {
    position: centre.position + outward * evaluate(offset),
    outward,
    centre,
    offset,
    values: {
      ...(isSkew && { y }),
      ...(footway && { footwayWidth: footway.width }),
      ...(footway?.gap.value && { footwayGap: footway.gap }),
      ...(le && { le }),
    },
  };
}

/** Toward the approaching train. A place beyond the origin is negative. */
export function distanceFrom(origin: Datum, position: number): number {
  return (position - origin.position) * origin.outward;
}

export function positionAt({ position, outward }: Datum, distance: number): number {
  return position + outward * distance;
}

/** The part of the line from an origin out to a distance. */
export function extentWithin(origin: Datum, distance: number): Extent {
  return extentOf(origin.position, positionAt(origin, distance));
}
