import { digest } from "../../base/digest.js";
import { allBlocks, type Block, type Document, placeCells, type Table } from "../../paper/content/document.js";
import type { Item, Point } from "../../paper/content/drawing.js";
import { SURVEY_LAYER } from "../../paper/content/drawing.js";
import { isDrawingSet, type Sheet } from "../../paper/content/output.js";
import { plainText } from "../../paper/content/spans.js";
import { boundsOf, moved } from "../../paper/graphics/shapes.js";
import type { Deliverable } from "../pipeline/compose.js";

/** A paragraph, a line of a calculation or a row of a table, as plain text. */
export interface Passage {
  readonly cells: readonly string[];
  /** In a table, the heading of each cell's column. */
  readonly heads?: readonly string[];
  /** The subheading that it stands under. */
  readonly under?: string;
  /** A digest of the picture, for a caption. */
  readonly picture?: string;
}

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly passages: Passage[];
}

/** A document as it is compared: by its content, never by its bytes or its attachment. */
export interface DocumentRecord {
  readonly id: string;
  readonly name: string;
  readonly number: string;
  readonly title: string;
  readonly part?: Deliverable["entry"]["part"];
  readonly content: string;
  readonly titleBlock: string;
  readonly chapters: readonly Chapter[];
  readonly sheets: readonly Sheet[];
}

function digestOf(value: unknown): string {
  // The replacer looks at the holder, since a Buffer has turned itself into a list by the time it is passed.
  return digest(
    JSON.stringify(value, function (this: Record<string, unknown>, key, each) {
      return key === "bytes" ? digest(this[key] as Uint8Array) : each;
    }),
  );
}

function rowsOf(table: Table): Passage[] {
  const heads: string[] = [];
  const rows = table.rows.map(() => ({ cells: [] as string[], heads: [] as string[] }));
  for (const { row, column, columns, spans } of placeCells(table).cells) {
    const text = plainText(spans);
    rows[row]?.cells.push(text);
    if (row >= table.headerRows) rows[row]?.heads.push(heads[column] ?? "");
    else for (let at = column; at < column + columns; at++) heads[at] = `${heads[at] ?? ""} ${text}`.trim();
  }
  const caption = table.caption ? [{ cells: [plainText(table.caption)] }] : [];
  return [...caption, ...rows.map(({ cells, heads: own }) => (own.some(Boolean) ? { cells, heads: own } : { cells }))];
}

function passagesOf(block: Block): Passage[] {
  switch (block.kind) {
    case "heading":
      return [{ cells: [`${block.number ?? ""} ${plainText(block.spans)}`.trim()] }];
    case "paragraph":
      return [{ cells: [plainText(block.spans)] }];
    case "formula":
      return [{ cells: [block.label, block.expression, block.note].map(plainText).filter(Boolean) }];
    case "figure":
      return [{ cells: [plainText(block.caption)], picture: digestOf(block.picture) }];
    case "table":
      return rowsOf(block);
    default:
      return [];
  }
}

function chaptersOf({ blocks, titleBlock }: Document): Chapter[] {
  const chapters: Chapter[] = [{ id: "", title: titleBlock.title, passages: [] }];
  let under: string | undefined;
  for (const block of allBlocks(blocks)) {
    if (block.kind === "heading")
      under = block.number === undefined && block.level > 1 ? plainText(block.spans) : undefined;
    const passages = passagesOf(block).map((passage) => ({ ...passage, under }));
    if (block.kind === "heading" && block.number !== undefined)
      chapters.push({ id: block.id, title: passages[0]?.cells[0] ?? "", passages: [] });
    chapters.at(-1)?.passages.push(...passages);
  }
  return chapters;
}

/** Layers whose lines only follow the layout. */
const LAYOUT = ["frame", "chainage", "extension-lines"];
/** Layers that lie beside a plan, wherever its paper has room. */
const BESIDE_PLAN = ["captions", "legend"];

function originOf(items: readonly Item[]): Point {
  const { left, top } = boundsOf(items.flatMap(({ shapes }) => shapes).slice(0, 1));
  return [left, top];
}

/** What a sheet shows. Where its objects lie on the paper is layout, which a taller title block can change. */
function statementsOf({ title, scale, items }: Sheet): unknown[] {
  const centre = originOf(items.slice(0, 1));
  const drawn = (item: Item): unknown => {
    if (LAYOUT.includes(item.layer))
      return item.shapes.flatMap((shape) => (shape.kind === "text" ? plainText(shape.spans) : []));
    const [x, y] = scale === undefined || BESIDE_PLAN.includes(item.layer) ? originOf([item]) : centre;
    return moved(item.shapes, -x, -y);
  };
  // The offset keeps round figures away from the edge between two roundings.
  const coarsely = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Math.round(value * 100 + 0.123) : value;
  return [
    title,
    scale,
    items.map((item) => JSON.stringify([item.id, item.place, item.facts, drawn(item)], coarsely)).sort(),
  ];
}

/** A drawing is judged afresh from its sheets, so that a folder built by an earlier release is judged alike. */
export function contentOf({ content, sheets }: DocumentRecord): string {
  return sheets.length > 0 ? digestOf(sheets.map(statementsOf)) : content;
}

export function documentRecord({ entry: { id, name, number, title, part }, content }: Deliverable): DocumentRecord {
  const sheets = (isDrawingSet(content) ? content.sheets : []).map((sheet) => ({
    ...sheet,
    items: sheet.items
      .filter((item) => item.layer !== "title-block" && item.layer !== SURVEY_LAYER)
      .map(({ source: _unstored, ...item }) => item),
  }));
  return {
    id,
    name,
    number,
    title,
    part,
    content: digestOf(isDrawingSet(content) ? sheets.map(statementsOf) : content.blocks),
    titleBlock: digestOf({
      ...content.titleBlock,
      layout: content.titleBlock.layout.isOwn ? content.titleBlock.layout : undefined,
    }),
    chapters: isDrawingSet(content) ? [] : chaptersOf(content),
    sheets,
  };
}
