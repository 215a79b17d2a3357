import type { Point, Shape } from "../../../paper/content/drawing.js";
import {
  circle,
  LEADING,
  line,
  moved,
  pen,
  polygon,
  rectangle,
  WEIGHT,
  wrappedText,
} from "../../../paper/graphics/shapes.js";
import { TEXT } from "../style.js";

export const WIRE = pen(WEIGHT.medium);
export const EARTH = pen(WEIGHT.medium, "#007a33");
export const BOND = pen(WEIGHT.medium, "#007a33", [2, 1]);

export function earthSymbol([x, y]: Point): Shape[] {
  const bars = [2.6, 1.7, 0.8].map((half, row) => line(EARTH, [x - half, y + 2 + row], [x + half, y + 2 + row]));
  return [line(EARTH, [x, y], [x, y + 2]), ...bars];
}

export function arresterBody([x, y]: Point): Shape[] {
  const solid = { pen: pen(WEIGHT.thin), fill: "#000000" };
  return [
    rectangle({ pen: WIRE }, x - 1.5, y, 3, 5),
    line(WIRE, [x, y], [x, y + 2]),
    polygon(solid, [x - 0.8, y + 2], [x + 0.8, y + 2], [x, y + 4]),
  ];
}

/** Between a point of a conductor and the earth, with its name beside it. */
export function arresterSymbol([x, y]: Point, name: string): Shape[] {
  return [
    circle({ pen: WIRE, fill: "#000000" }, [x, y], 0.5),
    line(WIRE, [x, y], [x, y + 3]),
    ...arresterBody([x, y + 3]),
    ...earthSymbol([x, y + 8]),
    ...wrappedText(name, [x + 4, y + 6], TEXT, 26),
  ];
}

export function batterySymbol([x, y]: Point): Shape[] {
  return [line(WIRE, [x - 3.5, y], [x + 3.5, y]), line(pen(WEIGHT.frame), [x - 1.7, y + 1.5], [x + 1.7, y + 1.5])];
}

/** A box around its text, whose left side has its terminal at `at`. It grows downward. */
export function box(words: string, [x, y]: Point, width: number, least = 10): { shapes: Shape[]; bottom: number } {
  const lines = wrappedText(words, [x + width / 2, y + 1], TEXT, width - 3, { anchor: "middle" });
  const height = Math.max(least, (lines.length - 1) * TEXT * LEADING + 8);
  const shift = lines.length === 1 ? 0 : -1;
  return {
    shapes: [rectangle({ pen: WIRE }, x, y - 5, width, height), ...moved(lines, 0, shift)],
    bottom: y - 5 + height,
  };
}
