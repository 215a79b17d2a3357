import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import type { ObjectState, Side } from "../terms.js";
import type { Line, Place } from "../track/line.js";
import { placeAtKm } from "../track/line.js";
import type { Frame } from "./frame.js";

/** Metres from the track at which a house is sketched when the project gives only its side. */
const SKETCHED_DISTANCE = 6;

export interface HousePlace extends Place {
  readonly side: Side;
  readonly distance: number;
  /** Of its centre, in the crossing's plane. */
  readonly at: Point;
  /** Its distance from the track is only for drawing. */
  readonly isSketched: boolean;
}

export interface House {
  /** An obstacle to sight has one. */
  readonly name?: string;
  readonly path: Path;
  readonly state?: ObjectState;
  readonly place?: HousePlace;
  /** Along the track and across it. */
  readonly size?: readonly [length: number, width: number];
  /** The least that it takes up: a dimension that is not given counts as 0, as a fence has only a length. */
  readonly footprint: readonly [length: number, width: number];
}

export function houseOf(
  { house }: CrossingInput,
  at: Path,
  line: Line,
  centre: number,
  frame: Frame,
): House | undefined {
  if (!house) return undefined;
  const { km, side, distance = SKETCHED_DISTANCE, length, width, state } = house;
  const path = `${at}.house`;
  const along = km === undefined ? undefined : placeAtKm(line.chainage, km, `${path}.km`);
  return {
    path,
    state,
    place: along &&
      side && {
        ...along,
        side,
        distance,
        at: [along.position - centre, frame.beside(side, distance)],
        isSketched: house.distance === undefined,
      },
    size: length && width ? [length, width] : undefined,
    footprint: [length ?? 0, width ?? 0],
  };
}
