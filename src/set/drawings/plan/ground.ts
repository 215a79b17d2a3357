import { round } from "../../../base/czech/numbers.js";
import { named } from "../../../base/lists.js";
import type { Item, Point } from "../../../paper/content/drawing.js";
import type { Bounds } from "../../../paper/graphics/shapes.js";
import { unitFrom } from "../../../paper/graphics/vectors.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { Ground } from "../../../railway/model/ground/ground.js";
import { mapItem } from "../base-map.js";
import { collide } from "../labels.js";

/** Millimetres. */
const TALLEST_LETTER = 2;

export const MAP_NOTE = "Šedě je zakreslen mapový podklad.";
export const STRAIGHT_NOTE = "Koleje a komunikace jsou vedeny přímě, podklad je ve skutečném tvaru.";

/** A crossing's plane on the ground, with its x along the tangent of the line. */
export interface Footing {
  /** Of the line toward higher km, from the grid's north. */
  readonly bearing: number;
  /** The base map, given where the crossing's centre is on the paper and the millimetres to a metre. */
  readonly map?: (centre: Point, unit: number, window: Bounds, drawn: readonly Item[]) => Item;
  readonly mapDigest?: string;
}

/** The map's lettering gives way to the plan's. */
function clearOf(drawn: readonly Item[], map: Item): Item {
  const labels = drawn.flatMap(({ shapes }) => shapes.filter(({ kind }) => kind === "text"));
  return { ...map, shapes: map.shapes.filter((shape) => shape.kind !== "text" || !collide([shape], labels)) };
}

/** None unless the alignment reaches the crossing. */
export function footingOf(ground: Ground | undefined, { name }: Crossing): Footing | undefined {
  const place = named(ground?.coordinates, name);
  if (!ground || !place) return undefined;
  const { alignment, baseMap, digests } = ground;
  const [east, north] = alignment.at(place.position, place.y);
  const along = unitFrom(alignment.at(place.position - 1), alignment.at(place.position + 1));
  const onPaper =
    ([x, y]: Point, unit: number) =>
    (e: number, n: number): Point => [
      x + unit * ((e - east) * along[0] + (n - north) * along[1]),
      y + unit * ((e - east) * along[1] - (n - north) * along[0]),
    ];
  return {
    bearing: round(((Math.atan2(along[0], along[1]) * 180) / Math.PI + 360) % 360, 1),
    map:
      baseMap &&
      ((centre, unit, window, drawn) =>
        clearOf(drawn, mapItem(baseMap, onPaper(centre, unit), window, TALLEST_LETTER))),
    mapDigest: digests["line.baseMap"],
  };
}
