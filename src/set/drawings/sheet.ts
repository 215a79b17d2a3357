import type { Item, Point } from "../../paper/content/drawing.js";
import type { TitleBlock } from "../../paper/content/title-block.js";
import { moved } from "../../paper/graphics/shapes.js";
import { plus } from "../../paper/graphics/vectors.js";
import { frameOf, MARGIN } from "../../paper/stationery/frame.js";
import { drawStamp, STAMP_WIDTH } from "../../paper/stationery/stamp.js";
import type { Railway } from "../../railway/model/railway.js";

export const A4 = { width: 210, height: 297 } as const;

export interface Paper {
  readonly width: number;
  readonly height: number;
}

function formatOf({ width, height }: Paper): string {
  if (width === A4.width && height === A4.height) return "A4";
  if (width === 420 && height === 297) return "A3";
  if (width === 594 && height === 420) return "A2";
  if (height % A4.height !== 0) return `${width} × ${height}`;
  return `${Math.round(width / A4.width) * Math.round(height / A4.height)} × A4`;
}

export function stampHeight(block: TitleBlock): number {
  return drawStamp(block, { scale: "", format: "", sheet: "" }).height;
}

/** The frame and the title block of one sheet. */
export function sheetFurniture(
  block: TitleBlock,
  paper: Paper,
  scale: number | undefined,
  index: number,
  count: number,
): Item[] {
  const stamp = drawStamp(block, {
    scale: scale ? `1:${scale}` : "–",
    format: formatOf(paper),
    sheet: `${index + 1}/${count}`,
  });
  return [
    { id: "frame", layer: "frame", shapes: [frameOf(paper.width, paper.height)] },
    {
      id: "title-block",
      source: "project.name",
      layer: "title-block",
      shapes: moved(stamp.shapes, paper.width - MARGIN - STAMP_WIDTH, paper.height - MARGIN - stamp.height),
    },
  ];
}

export function movedItem(item: Item, by: Point): Item {
  const { measure } = item;
  const shifted = measure && {
    measure: { from: plus(measure.from, by), to: plus(measure.to, by), line: plus(measure.line, by) },
  };
  return { ...item, shapes: moved(item.shapes, ...by), ...shifted };
}

/** The items of a stage lead to what that stage itself states. */
export function asStated(railway: Railway, items: readonly Item[]): Item[] {
  return items.map((item) => (item.source ? { ...item, source: railway.origin(item.source) } : item));
}

export function stateId({ stage }: Railway): string {
  return stage ? `stage ${stage.name}` : "final";
}

export function stateTitle({ stage }: Railway): string {
  return stage ? `Provizorní stav: ${stage.name}` : "Konečný stav";
}
