import type { Item } from "../../../paper/content/drawing.js";
import type { Bounds } from "../../../paper/graphics/shapes.js";
import { line, pen, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { plus } from "../../../paper/graphics/vectors.js";
import { isInside } from "../base-map.js";
import { TEXT } from "../style.js";
import type { Strip } from "./strip.js";

const GRID_PEN = pen(WEIGHT.thin, "#555555");
/** Metres between grid crosses. */
const GRID = 100;
/** Crosses of the S-JTSK grid. Those along the top and bottom of the window carry their coordinates. */
export function gridItem(strip: Strip, window: Bounds): Item {
  const { left, top, right, bottom } = window;
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => strip.onGround([x, y])));
  const lines = (axis: 0 | 1): number[] => {
    const values = corners.map((corner) => corner[axis] / GRID);
    const first = Math.ceil(Math.min(...values));
    return Array.from({ length: Math.floor(Math.max(...values)) - first + 1 }, (_, index) => (first + index) * GRID);
  };
  const inner = { left: left + 4, top: top + 4, right: right - 23, bottom: bottom - 10 };
  const shapes = lines(0).flatMap((east) =>
    lines(1).flatMap((north) => {
      const at = strip.onPaper(east, north);
      if (!isInside(inner, at)) return [];
      const arms = [
        line(GRID_PEN, strip.onPaper(east - 2.5, north), strip.onPaper(east + 2.5, north)),
        line(GRID_PEN, strip.onPaper(east, north - 2.5), strip.onPaper(east, north + 2.5)),
      ];
      const isOuter = at[1] < top + 50 || at[1] > bottom - 55;
      const names = [`Y = ${-east}`, `X = ${-north}`].map((words, row) =>
        text(words, plus(at, [3, 4.5 + 3.6 * row]), TEXT, { colour: GRID_PEN.colour }),
      );
      return [...arms, ...(isOuter ? names : [])];
    }),
  );
  return { id: "grid", layer: "grid", shapes };
}
