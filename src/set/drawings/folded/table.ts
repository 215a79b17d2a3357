import { total } from "../../../base/lists.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import { LEADING, moved, rectangle, text, wrappedText } from "../../../paper/graphics/shapes.js";
import { textWidth } from "../../../paper/typography/measure.js";
import { TEXT, THIN } from "../style.js";
import type { Block } from "./sheets.js";
import { COLUMN_HEIGHT } from "./sheets.js";

/** A column is as wide as its longest text, up to `width`. One with nothing in it is left out. */
export type Column = readonly [head: string, width: number, anchor?: "end"];

export interface Row extends Pick<Item, "id" | "source" | "label" | "place" | "facts"> {
  readonly cells: readonly string[];
}

const PADDING = 1.5;
const CAPTION = 7;
/** A cell that would be higher than the sheet goes on in a further row. */
const MOST_LINES = 50;

function drawRow(
  columns: readonly Column[],
  cells: readonly string[],
  bold = false,
): { shapes: Shape[]; height: number }[] {
  const leftOf = (index: number): number => total(columns.slice(0, index).map(([, width]) => width));
  const lines = columns.map(([, width, anchor], index) => {
    const x = leftOf(index) + (anchor ? width - PADDING : PADDING);
    const words = cells[index] ?? "";
    return words === "" ? [] : wrappedText([{ text: words, bold }], [x, 3.9], TEXT, width - 2 * PADDING, { anchor });
  });
  const most = Math.max(1, ...lines.map(({ length }) => length));
  return Array.from({ length: Math.ceil(most / MOST_LINES) }, (_, part) => {
    const first = part * MOST_LINES;
    const height = Math.min(MOST_LINES, most - first) * TEXT * LEADING + 1.9;
    const texts = lines.flatMap((own) => moved(own.slice(first, first + MOST_LINES), 0, -first * TEXT * LEADING));
    return {
      height,
      shapes: [
        ...columns.map(([, width], index) => rectangle({ pen: THIN }, leftOf(index), 0, width, height)),
        ...texts,
      ],
    };
  });
}

/** A ruled table, in parts that each fit a column and repeat its head. None without rows. */
export function tableBlocks(caption: string, offered: readonly Column[], rows: readonly Row[]): Block[] {
  const isUsed = (_: unknown, index: number): boolean => rows.some(({ cells }) => cells[index]);
  const columns = offered
    .map(([name, width, anchor], index): Column => {
      const texts = [{ text: name, bold: true }, ...rows.map(({ cells }) => ({ text: cells[index] ?? "" }))];
      const longest = texts.reduce((most, each) => Math.max(most, textWidth([each], TEXT)), 0);
      return [name, Math.min(width, Math.ceil(longest + 2 * PADDING + 0.5)), anchor];
    })
    .filter(isUsed);
  const heads = columns.map(([head]) => head);
  const [head = { shapes: [], height: 0 }] = drawRow(columns, heads, true);
  const blocks: Item[][] = [];
  let y = Infinity;
  for (const { cells, ...row } of rows)
    for (const { shapes, height } of drawRow(columns, cells.filter(isUsed))) {
      if (y + height > COLUMN_HEIGHT) {
        const title = text([{ text: caption + (blocks.length > 0 ? " (pokračování)" : ""), bold: true }], [0, 4], 3.5);
        blocks.push([{ id: caption, layer: "captions", shapes: [title, ...moved(head.shapes, 0, CAPTION)] }]);
        y = CAPTION + head.height;
      }
      blocks.at(-1)?.push({ ...row, layer: "tables", shapes: moved(shapes, 0, y) });
      y += height;
    }
  return blocks;
}
