import type { Item, Pen, Point, Shape } from "../../../paper/content/drawing.js";
import {
  circle,
  LEADING,
  line,
  moved,
  pen,
  polygon,
  rectangle,
  text,
  WEIGHT,
  wrappedText,
} from "../../../paper/graphics/shapes.js";
import type { Arrester } from "../../../railway/model/cables/surge.js";
import { TEXT } from "../style.js";

/** Millimetres from the left at which the parts of the diagram stand, and from the top to its first conductor. */
export const X = {
  wall: 38,
  mains: 44,
  board: 76,
  charger: 106,
  battery: 148,
  dc: 166,
  rack: 202,
  cables: 230,
  outside: 266,
  objects: 274,
};
export const TOP = 18;

export interface Wiring {
  readonly item: Item;
  /** Where a conductor to the earth bar starts: under an arrester, and under a cabinet if the house's earthing is given. */
  readonly feet?: readonly Point[];
  readonly housings?: readonly Point[];
}

/** Draws and numbers an arrester, if there is one, on the conductors at some heights. */
export type Guard = (arrester: Arrester | undefined, what: string, x: number, poles: readonly number[]) => Wiring[];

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

export function junction(at: Point, stroke: Pen = WIRE): Shape {
  return circle({ pen: stroke, fill: stroke.colour }, at, 0.6);
}

/** One body for each pole, joined at their foot, with the name beside them. */
export function arresterSymbol(x: number, poles: readonly number[], name: string): { shapes: Shape[]; foot: Point } {
  const top = Math.max(...poles) + 3;
  const label = wrappedText(name, [x + poles.length * 5 - 1.5, top + 2], TEXT, 26);
  const foot: Point = [x, top + Math.max(8, label.length * TEXT * LEADING + 1)];
  const bodies = poles.flatMap((y, index) => {
    const at = x + index * 5;
    return [
      junction([at, y]),
      line(WIRE, [at, y], [at, top]),
      ...arresterBody([at, top]),
      line(EARTH, [at, top + 5], [at, foot[1]], ...(index > 0 ? [foot] : [])),
    ];
  });
  return { shapes: [...bodies, ...label], foot };
}

/** Between the heights of its two poles. */
export function batterySymbol(x: number, plus: number, minus: number): Shape[] {
  const y = (plus + minus) / 2;
  return [
    line(WIRE, [x, plus], [x, y - 0.8]),
    line(WIRE, [x - 3.5, y - 0.8], [x + 3.5, y - 0.8]),
    line(pen(WEIGHT.frame), [x - 1.7, y + 0.8], [x + 1.7, y + 0.8]),
    line(WIRE, [x, y + 0.8], [x, minus]),
    text("+", [x + 2, y - 2], TEXT),
    text("−", [x + 2, y + 4.4], TEXT),
  ];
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
