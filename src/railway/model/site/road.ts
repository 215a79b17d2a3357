import type { Point } from "../../../paper/content/drawing.js";
import { heading, plus, rightOf, scaled } from "../../../paper/graphics/vectors.js";
import type { Side } from "../terms.js";

/** A side of the road: the one toward lower or higher km. */
export type Half = "low" | "high";

/**
 * Coordinates along a road that crosses a horizontal track at the origin, as a driver coming from one side has them:
 * `ahead` in the direction of travel, and `right` from the road's axis.
 */
export class Road {
  readonly forward: Point;
  readonly #angle: number;
  readonly #scale: number;

  /** The line's right side is the bottom of the paper. α runs anticlockwise from the road to the track. */
  constructor(angle: number, from: Side, scale = 1) {
    this.forward = heading((from === "right" ? 180 : 0) - angle);
    this.#angle = (angle * Math.PI) / 180;
    this.#scale = scale;
  }

  at(ahead: number, right: number): Point {
    return scaled(plus(scaled(this.forward, ahead), rightOf(this.forward), right), this.#scale);
  }

  /** Where a line along the road reaches a square distance past the middle of the tracks. */
  aheadAt(distance: number, right: number): number {
    return (distance - right * Math.cos(this.#angle)) / Math.sin(this.#angle);
  }
}

export function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}

export function cotangent(degrees: number): number {
  return 1 / Math.tan((degrees * Math.PI) / 180);
}
