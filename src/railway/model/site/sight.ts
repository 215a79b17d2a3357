import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import { plus } from "../../../paper/graphics/vectors.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import { add, divide, multiply } from "../../formula/expression.js";
import { derive, input, PRINTED } from "../../formula/quantity.js";
import type { Values } from "../../formula/values.js";
import type { Side } from "../terms.js";
import { SIDES } from "../terms.js";
import { VEHICLE } from "./dimensions.js";
import type { Frame } from "./frame.js";

/** Km/h of a train at a crossing whose equipment is out of order. */
const TRAIN_SPEED = 10;

/** What a waiting driver must see in one quadrant. */
export interface Quadrant {
  readonly side: Side;
  readonly toward: "low" | "high";
  /** For each track, the nearest first: the eye, the track on the lane's axis, and Lsight along the track. */
  readonly triangles: readonly (readonly [eye: Point, foot: Point, far: Point])[];
}

export interface Sight {
  readonly values: Values<"Dp" | "Lsight">;
  /** Where along the lane's axis the driver looks from. */
  readonly eye: number;
  /** Otherwise the eye is only sketched, on the edge of the danger zone. */
  readonly isEyeKnown: boolean;
  readonly quadrants: readonly Quadrant[];
}

export function sightOf({ sight }: CrossingInput, at: Path, frame: Frame): Sight | undefined {
  if (!sight) return undefined;
  const Dp = input(DEFINITIONS.Dp, sight.Dp, `${at}.sight.Dp`);
  const Dz = sight.Dz === undefined ? undefined : input(DEFINITIONS.Dz, sight.Dz, `${at}.sight.Dz`);
  const Lsight = derive(
    DEFINITIONS.Lsight,
    multiply(divide(TRAIN_SPEED, VEHICLE.speed), add(Dp, VEHICLE.length)),
    PRINTED,
  );

  const { lane } = frame;
  const known = sight.eye === undefined ? frame.stop : frame.road("right").aheadAt(-frame.spread, lane) - sight.eye;
  const eye = known ?? frame.entry;
  const quadrants = SIDES.flatMap((side) => {
    const road = frame.road(side);
    const feet = frame.tracks
      .map(({ y }) => (side === "right" ? -y : y))
      .sort((a, b) => a - b)
      .map((distance) => road.at(road.aheadAt(distance, lane), lane));
    return (["low", "high"] as const).map((toward): Quadrant => {
      const along: Point = [toward === "low" ? -Lsight.value : Lsight.value, 0];
      return { side, toward, triangles: feet.map((foot) => [road.at(eye, lane), foot, plus(foot, along)]) };
    });
  });
  return { values: { Dp, Dz, Lsight }, eye, isEyeKnown: known !== undefined, quadrants };
}
