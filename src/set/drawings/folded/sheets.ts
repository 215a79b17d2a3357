import type { Item } from "../../../paper/content/drawing.js";
import type { DrawingSet, Sheet } from "../../../paper/content/output.js";
import type { TitleBlock } from "../../../paper/content/title-block.js";
import { boundsOf } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import { A4, movedItem, sheetFurniture } from "../sheet.js";
import { withUniqueIds } from "../style.js";

// Sheets as high as an A4 that fold to it, with their panel and title block on the top fold.

const INSET = 8;
/** The room that a column of blocks has. */
export const COLUMN_HEIGHT = A4.height - 2 * (MARGIN + INSET);
const ASIDE = STAMP_WIDTH + MARGIN + INSET;
const WIDEST = 6 * A4.width;
const GAP = 12;

/** Items that stay together, wherever they are put. */
export type Block = readonly Item[];

/** The width of a sheet whose drawing ends at x. */
export function widthFor(x: number): number {
  return Math.max(2, Math.ceil((x + ASIDE) / A4.width)) * A4.width;
}

export function panelOn(width: number, panel: Block): Item[] {
  return panel.map((item) => movedItem(item, [width - MARGIN - STAMP_WIDTH + 2, MARGIN + INSET]));
}

/** Blocks below each other in columns, on as many sheets as they need. */
export function flowed(id: string, title: string, blocks: readonly Block[], panel: Block): Sheet[] {
  const pages: { items: Item[]; right: number }[] = [];
  let [x, y] = [0, 0];
  for (const block of blocks.filter(({ length }) => length > 0)) {
    const { left, top, right, bottom } = boundsOf(block.flatMap(({ shapes }) => shapes));
    let page = pages.at(-1);
    if (page && y + bottom - top > COLUMN_HEIGHT) [x, y] = [page.right + GAP, 0];
    if (!page || (y === 0 && widthFor(x + right - left) > WIDEST)) {
      page = { items: [], right: 0 };
      pages.push(page);
      x = BINDING + INSET;
    }
    page.items.push(...block.map((item) => movedItem(item, [x - left, MARGIN + INSET + y - top])));
    page.right = Math.max(page.right, x + right - left);
    y += bottom - top + GAP;
  }
  return pages.map(({ items, right }, index) => {
    const width = widthFor(right);
    return { id: `${id}#${index + 1}`, title, width, height: A4.height, items: [...items, ...panelOn(width, panel)] };
  });
}

export function stamped(sheets: readonly Sheet[], titleBlock: TitleBlock): DrawingSet {
  return {
    titleBlock,
    sheets: sheets.map((sheet, index) => ({
      ...sheet,
      items: withUniqueIds([...sheet.items, ...sheetFurniture(titleBlock, sheet, sheet.scale, index, sheets.length)]),
    })),
  };
}
