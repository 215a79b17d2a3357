import type { Drawing } from "./drawing.js";
import type { Image } from "./image.js";
import type { Spans } from "./spans.js";
import type { TitleBlock } from "./title-block.js";

export type Align = "left" | "center" | "right";

export interface Heading {
  readonly kind: "heading";
  readonly level: number;
  readonly id: string;
  /** Those of the headings that were merged into this one. References to them lead here. */
  readonly mergedIds?: readonly string[];
  /** Only numbered headings enter the contents. */
  readonly number?: string;
  readonly spans: Spans;
}

export interface Paragraph {
  readonly kind: "paragraph";
  readonly spans: Spans;
}

export interface List {
  readonly kind: "list";
  /** The first number of an ordered list. */
  readonly start?: number;
  readonly items: readonly (readonly Block[])[];
}

export interface Cell {
  readonly spans: Spans;
  readonly columns?: number;
  readonly rows?: number;
  readonly align?: Align;
}

/** `grid` is ruled, `plain` is a list of facts with no rules, `form` has room to sign in every row. */
export type TableStyle = "grid" | "plain" | "form";

export interface Table {
  readonly kind: "table";
  readonly id?: string;
  readonly caption?: Spans;
  readonly style: TableStyle;
  /** Relative column widths. Without them the content decides. */
  readonly widths?: readonly number[];
  readonly headerRows: number;
  /** Its last three columns are quantity, unit price and price. A row that spans the first two is a heading or the total. */
  readonly isPriced?: boolean;
  /** As in HTML, a row omits the cells that a span covers. */
  readonly rows: readonly (readonly Cell[])[];
}

/** A line of a calculation: name, formula = substitution = result, clause. */
export interface Formula {
  readonly kind: "formula";
  readonly label: Spans;
  readonly expression: Spans;
  readonly note: Spans;
}

export interface Figure {
  readonly kind: "figure";
  readonly id: string;
  readonly caption: Spans;
  readonly picture: Image | Drawing;
}

export type Block =
  | Heading
  | Paragraph
  | List
  | Table
  | Formula
  | Figure
  | { readonly kind: "contents" }
  | { readonly kind: "page-break" }
  /** On a sheet, what follows up to the next page break stands to the left of the title block. */
  | { readonly kind: "aside" };

export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Document {
  /** A `report` has a title page. A `form` and a landscape `sheet` end with their title block. */
  readonly layout: "report" | "form" | "sheet";
  readonly titleBlock: TitleBlock;
  readonly blocks: readonly Block[];
  readonly attachments: readonly Attachment[];
}

export function isDrawing(picture: Image | Drawing): picture is Drawing {
  return "items" in picture;
}

/** Every block in reading order, those inside lists included. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.kind === "list" ? [block, ...allBlocks(block.items.flat())] : [block]));
}

export function contentsOf(document: Document): Heading[] {
  return document.blocks.filter(
    (block): block is Heading => block.kind === "heading" && block.number !== undefined && block.level <= 3,
  );
}

export interface PlacedCell extends Cell {
  readonly row: number;
  readonly column: number;
  readonly columns: number;
  readonly rows: number;
}

/** Works out the grid position of every cell. */
export function placeCells(table: Table): { cells: PlacedCell[]; columnCount: number } {
  const freeFromRow: number[] = [];
  const cells = table.rows.flatMap((line, row) => {
    let column = 0;
    return line.map((cell): PlacedCell => {
      while ((freeFromRow[column] ?? 0) > row) column++;
      const placed = { ...cell, row, column, columns: cell.columns ?? 1, rows: cell.rows ?? 1 };
      for (let covered = 0; covered < placed.columns; covered++) freeFromRow[column++] = row + placed.rows;
      return placed;
    });
  });
  return { cells, columnCount: freeFromRow.length };
}

/** The blocks with every text in them changed. */
export function mapText(blocks: readonly Block[], change: (spans: Spans) => Spans): Block[] {
  return blocks.map((block) => {
    if (block.kind === "heading" || block.kind === "paragraph") return { ...block, spans: change(block.spans) };
    if (block.kind === "list") return { ...block, items: block.items.map((item) => mapText(item, change)) };
    if (block.kind === "figure") return { ...block, caption: change(block.caption) };
    if (block.kind === "formula") return { ...block, label: change(block.label) };
    if (block.kind !== "table") return block;
    return {
      ...block,
      caption: block.caption && change(block.caption),
      rows: block.rows.map((row) => row.map((cell) => ({ ...cell, spans: change(cell.spans) }))),
    };
  });
}
