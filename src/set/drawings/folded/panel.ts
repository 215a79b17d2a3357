import type { Item, Shape } from "../../../paper/content/drawing.js";
import { boundsOf, moved, wrappedText } from "../../../paper/graphics/shapes.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import { TEXT, TITLE_TEXT } from "../style.js";
import type { Block } from "./sheets.js";

export const PANEL_WIDTH = STAMP_WIDTH - 8;

export interface Panel {
  readonly title: string;
  readonly subtitle?: string;
  readonly legend?: readonly Shape[];
  readonly notes: readonly (string | false | undefined)[];
  readonly scale?: readonly Shape[];
}

/** The column above the title block, with its top left corner at the origin. */
export function panelOf({ title, subtitle, legend = [], notes, scale = [] }: Panel): Block {
  const written = (words: string | undefined, size: number): Shape[] =>
    words ? wrappedText(words, [0, 0], size, PANEL_WIDTH) : [];
  const parts = {
    title: wrappedText([{ text: title, bold: true }], [0, 0], TITLE_TEXT, PANEL_WIDTH),
    subtitle: written(subtitle, 3.5),
    legend,
    notes: written(notes.filter(Boolean).join("\n"), TEXT),
    scale,
  };
  let y = 0;
  return Object.entries(parts)
    .filter(([, shapes]) => shapes.length > 0)
    .map(([id, shapes]): Item => {
      const { top, bottom } = boundsOf(shapes);
      const item = { id, layer: id === "legend" ? id : "captions", shapes: moved(shapes, 0, y - top) };
      y += bottom - top + (id === "title" && subtitle ? 1.5 : 5);
      return item;
    });
}
