import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import { overlap } from "../../../paper/graphics/convex.js";
import { rectangle } from "../../../paper/graphics/shapes.js";
import type { Bend } from "../track/curves.js";
import { standing } from "../track/curves.js";
import type { Line } from "../track/line.js";
import { placeAtKm } from "../track/line.js";
import type { Frame } from "./frame.js";
import type { House, HousePlace } from "./house.js";
import type { Sight } from "./sight.js";

export interface Obstacle extends House {
  readonly name: string;
  readonly place: HousePlace;
}

export function obstaclesOf(
  { obstacles = [] }: CrossingInput,
  at: Path,
  line: Line,
  centre: number,
  frame: Frame,
): Obstacle[] {
  return obstacles.map(({ name, km, side, distance, length, width, state }, index) => {
    const path = `${at}.obstacles.${index}`;
    const along = placeAtKm(line.chainage, km, `${path}.km`);
    return {
      name,
      path,
      state,
      place: {
        ...along,
        side,
        distance,
        at: [along.position - centre, frame.beside(side, distance)],
        isSketched: false,
      },
      size: length || width ? [length ?? 0, width ?? 0] : undefined,
      footprint: [length ?? 0, width ?? 0],
    };
  });
}

/** In the crossing's plane. Of a thing with no size, four times its centre. */
export function outlineOf({ place, footprint: size }: House, bend?: Bend): readonly Point[] | undefined {
  if (!place || place.isSketched) return undefined;
  return rectangle({}, -size[0] / 2, -size[1] / 2, size[0], size[1]).points.map(standing(bend, place.at));
}

/** Whether it cuts a line from the eye to any point of a track in sight. */
export function intrudes(thing: House, { quadrants, bend }: Sight): boolean {
  const outline = outlineOf(thing, bend);
  if (!outline) return false;
  return quadrants
    .flatMap(({ triangles }) => triangles)
    .some(([eye, ...track]) => track.slice(1).some((far, index) => overlap([eye, track[index] ?? far, far], outline)));
}
