import type { Document } from "../../content/document.js";
import type { Type } from "./box.js";

/** The paper and type of one layout, in millimetres. */
export interface Style {
  readonly format: string;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly measure: number;
  readonly body: Type;
  readonly table: Type;
  readonly headings: readonly [Type, Type, Type, Type];
  /** Room between blocks. */
  readonly gap: number;
  readonly cellPadding: { readonly x: number; readonly y: number };
}

const type = (size: number, leading: number): Type => ({ size, leading });
export const SMALL = type(2.7, 3.5);
export const GREY = "#555555";

const A4 = { format: "A4", width: 210, height: 297, left: 20, cellPadding: { x: 1.4, y: 0.8 } };

export const STYLES: Readonly<Record<Document["layout"], Style>> = {
  report: {
    ...A4,
    measure: 172,
    body: type(3.53, 4.85),
    table: type(3.1, 4),
    headings: [type(4.8, 6.4), type(4.05, 5.5), type(3.65, 5), type(3.53, 4.85)],
    gap: 2.2,
  },
  form: {
    ...A4,
    measure: 180,
    body: type(3.2, 4.3),
    table: type(2.95, 3.7),
    headings: [type(4.8, 6.4), type(3.7, 5), type(3.3, 4.5), type(3.2, 4.3)],
    gap: 1.8,
  },
  sheet: {
    format: "A3",
    width: 420,
    height: 297,
    left: 24,
    measure: 382,
    body: type(3.05, 4),
    table: type(3.05, 3.9),
    headings: [type(5.2, 6.6), type(3.5, 4.6), type(3.2, 4.2), type(3.05, 4)],
    gap: 1.2,
    cellPadding: { x: 1.2, y: 0.8 },
  },
};
