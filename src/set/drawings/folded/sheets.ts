import { least } from "../../../base/lists.js";
import type { Georeference, Item, Point } from "../../../paper/content/drawing.js";
import type { DrawingSet, Sheet } from "../../../paper/content/output.js";
import type { TitleBlock } from "../../../paper/content/title-block.js";
import type { Bounds } from "../../../paper/graphics/shapes.js";
import { boundsOf } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import { A4, movedItem, sheetFurniture, stampHeight } from "../sheet.js";
import { withUniqueIds } from "../style.js";

// Sheets as high as an A4 that fold to it, with their panel and title block on the top fold.

const INSET = 6;
/** The room that a column of blocks has. */
export const COLUMN_HEIGHT = A4.height - 2 * (MARGIN + INSET);
const ASIDE = STAMP_WIDTH + MARGIN + INSET;
const WIDTHS = [1, 2, 3, 4, 5, 6].map((folds) => folds * A4.width);
const WIDEST = Math.max(...WIDTHS);
const GAP = 7;

/** Items that stay together, wherever they are put. */
export type Block = readonly Item[];

/** Blocks that take as many sheets as they need. */
export interface Flow extends Pick<Sheet, "id" | "title" | "scale"> {
  readonly blocks: readonly Block[];
  readonly panel: Block;
  /** Of a sheet whose first block has been moved so far. */
  readonly georeferenceAfter?: (shift: Point) => Georeference;
}

/** The width of a sheet whose drawing ends at x. */
export function widthFor(x: number): number {
  return Math.max(2, Math.ceil((x + ASIDE) / A4.width)) * A4.width;
}

export function panelOn(width: number, panel: Block, top = MARGIN + INSET): Item[] {
  return panel.map((item) => movedItem(item, [width - MARGIN - STAMP_WIDTH + 2, top]));
}

/** A block that goes on from the one before it, as a long table does, must not stand to its left. */
type Area = Bounds & { readonly isContinued: boolean };

const areaOf = (block: Block): Bounds => boundsOf(block.flatMap(({ shapes }) => shapes));

/** The places of as many of the first areas as fit: each as far left, and then as high, as the panel and the others allow. */
function packed(areas: readonly Area[], width: number, panelTop: number): Bounds[] {
  const room = {
    left: BINDING + INSET,
    top: MARGIN + INSET,
    right: width - MARGIN - INSET,
    bottom: A4.height - MARGIN - INSET,
  };
  const taken: Bounds[] = [{ ...room, left: width - MARGIN - STAMP_WIDTH + 3, top: panelTop }];
  const isApart = (a: Bounds, b: Bounds): boolean =>
    Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) > GAP - 0.01;
  for (const area of areas) {
    const spots = [room.left, ...taken.map(({ right }) => right + GAP)].flatMap((left) =>
      [room.top, ...taken.map(({ bottom }) => bottom + GAP)].map((top) => ({
        left,
        top,
        right: left + area.right - area.left,
        bottom: top + area.bottom - area.top,
      })),
    );
    const free = spots.filter(
      (spot) => spot.right <= room.right && spot.bottom <= room.bottom && taken.every((each) => isApart(spot, each)),
    );
    const first = area.isContinued && taken.length > 1 ? (taken.at(-1)?.left ?? 0) : 0;
    const spot = least(
      free.filter(({ left }) => left >= first),
      ({ left, top }) => left * 1000 + top,
    );
    if (!spot) break;
    taken.push(spot);
  }
  return taken.slice(1);
}

/** An object that several blocks show is one item. */
function merged(blocks: readonly Block[]): Item[] {
  const items = new Map<string, Item>();
  for (const item of blocks.flatMap(withUniqueIds))
    items.set(item.id, { ...item, shapes: [...(items.get(item.id)?.shapes ?? []), ...item.shapes] });
  return [...items.values()];
}

/** Each sheet is the narrowest that holds what the widest would. A block that none holds has a sheet made for it. */
export function laidOut({ blocks, panel, georeferenceAfter, ...rest }: Flow, titleBlock: TitleBlock): Sheet[] {
  const panelTop = Math.max(
    MARGIN + INSET,
    A4.height - MARGIN - stampHeight(titleBlock) - INSET - areaOf(panel).bottom,
  );
  const left = blocks
    .filter(({ length }) => length > 0)
    .map((block, at, all) => ({
      block,
      area: { ...areaOf(block), isContinued: block[0]?.id === all[at - 1]?.[0]?.id },
    }));
  const sheets: Sheet[] = [];
  for (let first = left[0]; first; first = left[0]) {
    const areas = left.map(({ area }) => area);
    const most = packed(areas, WIDEST, panelTop).length;
    const own = first.area;
    const width =
      (most > 0 && WIDTHS.find((each) => packed(areas, each, panelTop).length >= most)) ||
      widthFor(BINDING + INSET + own.right - own.left);
    const height = Math.ceil((own.bottom - own.top + 2 * (MARGIN + INSET)) / A4.height) * A4.height;
    const spots = most > 0 ? packed(areas, width, panelTop) : [{ left: BINDING + INSET, top: MARGIN + INSET }];
    const shifts = spots.map(
      (spot, at): Point => [spot.left - (areas[at]?.left ?? 0), spot.top - (areas[at]?.top ?? 0)],
    );
    const placed = shifts.map((shift) => left.shift()?.block.map((item) => movedItem(item, shift)) ?? []);
    sheets.push({
      ...rest,
      width,
      height,
      ...(georeferenceAfter && { georeference: georeferenceAfter(shifts[0] ?? [0, 0]) }),
      items: [...merged(placed), ...panelOn(width, panel, panelTop + height - A4.height)],
    });
  }
  return sheets;
}

/** Parts that share an id are one drawing, whose sheets are counted through. */
export function stamped(parts: readonly (Sheet | Flow)[], titleBlock: TitleBlock): DrawingSet {
  const sheets = parts.flatMap((part) => ("blocks" in part ? laidOut(part, titleBlock) : part));
  return {
    titleBlock,
    sheets: sheets.map((sheet, index) => ({
      ...sheet,
      id: `${sheet.id}#${sheets.slice(0, index + 1).filter(({ id }) => id === sheet.id).length}`,
      items: withUniqueIds([...sheet.items, ...sheetFurniture(titleBlock, sheet, sheet.scale, index, sheets.length)]),
    })),
  };
}
