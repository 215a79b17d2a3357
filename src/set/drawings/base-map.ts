import type { Item, Point, Shape } from "../../paper/content/drawing.js";
import { SURVEY_LAYER } from "../../paper/content/drawing.js";
import type { Bounds } from "../../paper/graphics/shapes.js";
import { circle, pen, text, WEIGHT } from "../../paper/graphics/shapes.js";
import { plus, readingAngle, unitFrom } from "../../paper/graphics/vectors.js";
import { CAP_HEIGHT, textCorners } from "../../paper/typography/measure.js";
import type { BaseMap } from "../../railway/model/ground/base-map.js";

const GREY = "#9a9a9a";
export const MAP_PEN = pen(WEIGHT.hair, GREY);
/** Millimetres; a shorter step of a line, or a lower letter, cannot be seen. */
const [FINEST, SMALLEST_TEXT] = [0.1, 0.5];

export const isInside = ({ left, top, right, bottom }: Bounds, [x, y]: Point): boolean =>
  left <= x && x <= right && top <= y && y <= bottom;

/** The part of a segment within a window, by Liang and Barsky. */
function clipped(window: Bounds, from: Point, to: Point): [Point, Point] | undefined {
  if (isInside(window, from) && isInside(window, to)) return [from, to];
  const step = plus(to, from, -1);
  let [enter, leave] = [0, 1];
  for (const [axis, low, high] of [
    [0, window.left, window.right],
    [1, window.top, window.bottom],
  ] as const) {
    if (step[axis] === 0 && (from[axis] < low || from[axis] > high)) return undefined;
    if (step[axis] === 0) continue;
    const [a, b] = [(low - from[axis]) / step[axis], (high - from[axis]) / step[axis]];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  return enter < leave
    ? [enter === 0 ? from : plus(from, step, enter), leave === 1 ? to : plus(from, step, leave)]
    : undefined;
}

/** `tallest` limits its letters, which a survey sizes for a smaller scale than that of a crossing's plans. */
export function mapItem(
  { lines, texts }: BaseMap,
  onPaper: (east: number, north: number) => Point,
  window: Bounds,
  tallest = Number.POSITIVE_INFINITY,
): Item {
  const shapes: Shape[] = [];
  for (const flat of lines) {
    let from = onPaper(flat[0] ?? 0, flat[1] ?? 0);
    if (flat.length === 2 && isInside(window, from)) shapes.push(circle({ pen: MAP_PEN }, from, 0.15));
    let run: Point[] = [];
    for (let index = 2; index < flat.length; index += 2) {
      const to = onPaper(flat[index] ?? 0, flat[index + 1] ?? 0);
      if (index + 2 < flat.length && Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) < FINEST) continue;
      const part = clipped(window, from, to);
      if (part && run.at(-1) === part[0]) run.push(part[1]);
      else if (part) {
        run = part;
        shapes.push({ kind: "path", points: run, pen: MAP_PEN });
      }
      from = to;
    }
  }
  for (const { text: words, at, onward, anchor } of texts) {
    const [start, end] = [onPaper(...at), onPaper(...onward)];
    const height = Math.min(tallest, Math.hypot(end[0] - start[0], end[1] - start[1]));
    if (height < SMALLEST_TEXT || !isInside(window, start)) continue;
    // A text that the sheet's turn leaves upside down is written the other way, over the same spot.
    const along = unitFrom(start, end);
    const angle = readingAngle(along);
    const isTurned = Math.cos((angle * Math.PI) / 180) * along[0] - Math.sin((angle * Math.PI) / 180) * along[1] < 0;
    const turned = ({ start: "end", middle: "middle", end: "start" } as const)[anchor];
    const foot = isTurned ? plus(start, [along[1], -along[0]], height) : start;
    const shape = text(words, foot, Math.round((height / CAP_HEIGHT) * 100) / 100, {
      angle,
      anchor: isTurned ? turned : anchor,
      colour: GREY,
    });
    if (textCorners(shape).every((corner) => isInside(window, corner))) shapes.push(shape);
  }
  return { id: "base-map", layer: SURVEY_LAYER, shapes };
}
