import { total } from "../../../base/lists.js";
import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { distanceBetween } from "../../../input/survey/grid.js";
import type { Point } from "../../../paper/content/drawing.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import { add, divide, multiply } from "../../formula/expression.js";
import { derive, input, PRINTED } from "../../formula/quantity.js";
import type { Values } from "../../formula/values.js";
import type { Side } from "../terms.js";
import { SIDES } from "../terms.js";
import type { Bend } from "../track/curves.js";
import { alongTrack, bendOf, courseOf } from "../track/curves.js";
import type { Line } from "../track/line.js";
import { VEHICLE } from "./dimensions.js";
import type { Frame } from "./frame.js";

/** Km/h of a train at a crossing whose equipment is out of order. */
const TRAIN_SPEED = 10;

/** What a waiting driver must see in one quadrant. */
export interface Quadrant {
  readonly side: Side;
  readonly toward: "low" | "high";
  /**
   * For each track, the nearest first: the eye, then the track from the lane's axis for Lsight. That is two points
   * on a straight line, and one for each metre in a curve.
   */
  readonly triangles: readonly (readonly [eye: Point, ...track: Point[]])[];
}

export interface Sight {
  readonly values: Values<"Dp" | "Lsight">;
  /** Where along the lane's axis the driver looks from. */
  readonly eye: number;
  /** Otherwise the eye is only sketched, on the edge of the danger zone. */
  readonly isEyeKnown: boolean;
  readonly quadrants: readonly Quadrant[];
  /** Where the line curves within sight. */
  readonly bend?: Bend;
}

/** Stated curves decide where one reaches into the sight, and elsewhere the alignment does. */
function bendAt({ curves, surveyed }: Line, centre: number, reach: number): Bend | undefined {
  const isStated = curves.some(({ low, high }) => low < centre + reach && high > centre - reach);
  const course = isStated ? courseOf(curves) : surveyed;
  return course && bendOf(course, centre, reach);
}

/** A track inside a curve is shorter than its chainage, and one outside is longer. */
function trackInSight(bend: Bend | undefined, [x, y]: Point, length: number): Point[] {
  const byChainage = alongTrack(bend, x, x + length, y);
  if (!bend) return byChainage;
  const real = total(byChainage.map((point, index) => distanceBetween(point, byChainage[index - 1] ?? point)));
  return alongTrack(bend, x, x + (length * Math.abs(length)) / real, y);
}

/** A stated d11 may end behind the boom, where no driver waits. */
function waitingAt({ stop, entry, dimensions: { d4, d8, d9 } }: Frame): number | undefined {
  if (stop === undefined || !d9) return stop;
  const boom = entry - d9.value - (d4?.value ?? 0);
  return stop > boom ? boom - d8.value : stop;
}

export function sightOf(
  { sight }: CrossingInput,
  at: Path,
  line: Line,
  centre: number,
  frame: Frame,
): Sight | undefined {
  if (!sight) return undefined;
  const Dp = input(DEFINITIONS.Dp, sight.Dp, `${at}.sight.Dp`);
  const Dz = sight.Dz === undefined ? undefined : input(DEFINITIONS.Dz, sight.Dz, `${at}.sight.Dz`);
  const Lsight = derive(
    DEFINITIONS.Lsight,
    multiply(divide(TRAIN_SPEED, VEHICLE.speed), add(Dp, VEHICLE.length)),
    PRINTED,
  );

  const bend = bendAt(line, centre, Lsight.value + frame.edge + frame.spread);
  const { lane } = frame;
  const known =
    sight.eye === undefined ? waitingAt(frame) : frame.road("right").aheadAt(-frame.spread, lane) - sight.eye;
  const eye = known ?? frame.entry;
  const quadrants = SIDES.flatMap((side) => {
    const road = frame.road(side);
    const feet = frame.tracks
      .map(({ y }) => (side === "right" ? -y : y))
      .sort((a, b) => a - b)
      .map((distance) => road.at(road.aheadAt(distance, lane), lane));
    return (["low", "high"] as const).map((toward): Quadrant => {
      const length = toward === "low" ? -Lsight.value : Lsight.value;
      return { side, toward, triangles: feet.map((foot) => [road.at(eye, lane), ...trackInSight(bend, foot, length)]) };
    });
  });
  return { values: { Dp, Dz, Lsight }, eye, isEyeKnown: known !== undefined, quadrants, bend };
}
