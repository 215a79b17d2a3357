import { total } from "../../../base/lists.js";
import type { Align, Block, Figure, Heading, List, PlacedCell, Table } from "../../content/document.js";
import type { Image } from "../../content/image.js";
import { plainText, type Spans } from "../../content/spans.js";
import { columnWidths, styledCells } from "../../typography/columns.js";
import { LIST_INDENT, NUMBERING, PAGE, type StyleId } from "./docx-styles.js";
import { fitted, type Picture } from "./pictures.js";

// A document as Word sees it. Both the XML and the estimate of the page numbers read this.

export interface WordParagraph {
  readonly kind: "paragraph";
  readonly style: StyleId;
  readonly spans: Spans;
  /** What stands before a tab, in the hanging indent. */
  readonly lead?: Spans;
  readonly picture?: Picture;
  /** The id under which links find it. */
  readonly anchor?: string;
  readonly align?: Align;
  readonly keepNext?: boolean;
  /** In millimetres. A list's numbering brings the same indent with it. */
  readonly indent?: number;
  /** In place of the style's own. */
  readonly numbering?: { readonly id: number; readonly level: number };
}

export interface WordRow {
  readonly cells: readonly (PlacedCell & { readonly width: number; readonly paragraph: WordParagraph })[];
  readonly isHeader: boolean;
  readonly canSplit: boolean;
  readonly minHeight?: number;
}

export interface WordTable {
  readonly kind: "table";
  readonly isRuled: boolean;
  readonly widths: readonly number[];
  readonly rows: readonly WordRow[];
}

export type Element = WordParagraph | WordTable | { readonly kind: "contents" } | { readonly kind: "page-break" };

/** Millimetres between a cell's edge and its text. */
export const CELL_MARGIN = { x: 1.4, y: 0.35 } as const;
const HEADINGS = ["Heading1", "Heading2", "Heading3", "Heading4"] as const;

export function paragraph(style: StyleId, spans: Spans, more: Partial<WordParagraph> = {}): WordParagraph {
  return { kind: "paragraph", style, spans, ...more };
}

function heading({ id, level, number, spans }: Heading): WordParagraph {
  const unnumbered = { numbering: { id: NUMBERING.none, level: 0 }, indent: 0 };
  return paragraph(HEADINGS[level - 1] ?? "Heading4", spans, { anchor: id, ...(!number && unnumbered) });
}

function table(block: Table): WordTable {
  const widths = columnWidths(block, PAGE.measure, 3.3, 1.5);
  const isRuled = block.style !== "plain";
  const byRow = block.rows.map((): WordRow["cells"][number][] => []);
  for (const cell of styledCells(block).cells) {
    const { row, column, columns, spans, align } = cell;
    byRow[row]?.push({
      ...cell,
      width: total(widths.slice(column, column + columns)),
      paragraph: paragraph(isRuled ? "TableText" : "Normal", spans, { align, keepNext: row < block.headerRows }),
    });
  }
  const rows = byRow.map((cells, row) => ({
    cells,
    isHeader: row < block.headerRows,
    canSplit: cells.some(({ spans }) => plainText(spans).length >= 300),
    minHeight: block.style === "form" && row >= block.headerRows ? 8.5 : undefined,
  }));
  return { kind: "table", isRuled, widths, rows };
}

/** Turns blocks into Word's paragraphs and tables. */
export class Body {
  /** The first number of each ordered list. */
  readonly listStarts: number[] = [];
  readonly #images: ReadonlyMap<Figure, Image>;

  constructor(images: ReadonlyMap<Figure, Image>) {
    this.#images = images;
  }

  elements(blocks: readonly Block[]): Element[] {
    return blocks.flatMap((block, index) => this.#block(block, blocks[index + 1]));
  }

  #block(block: Block, next: Block | undefined): Element[] {
    switch (block.kind) {
      case "heading":
        return [next?.kind === "contents" ? paragraph("TOCHeading", block.spans) : heading(block)];
      case "paragraph":
        return [paragraph("BodyText", block.spans, { keepNext: plainText(block.spans).endsWith(":") })];
      case "list":
        return this.#list(block, 0);
      case "table":
        return [
          ...(block.caption ? [paragraph("Caption", block.caption, { anchor: block.id, keepNext: true })] : []),
          table(block),
          ...(next?.kind === "heading" ? [] : [paragraph("TableText", [])]),
        ];
      case "formula": {
        const clause = block.note.length > 0 ? [{ text: " (" }, ...block.note, { text: ")" }] : [];
        return [paragraph("Formula", [...block.expression, ...clause], { lead: block.label })];
      }
      case "figure": {
        const image = this.#images.get(block);
        const picture =
          image && fitted(image, PAGE.measure, image === block.picture ? 95 : 240, plainText(block.caption));
        return [
          paragraph("Figure", [], { picture }),
          paragraph("Caption", block.caption, { anchor: block.id, align: "center" }),
        ];
      }
      case "contents":
      case "page-break":
        return [block];
      default:
        return [];
    }
  }

  #list({ items, start }: List, level: number): Element[] {
    const id = start === undefined ? NUMBERING.bullets : NUMBERING.firstList + this.listStarts.push(start) - 1;
    return items.flatMap((item) =>
      item.flatMap((block, index) => {
        if (block.kind === "list") return this.#list(block, Math.min(level + 1, 3));
        if (block.kind !== "paragraph") return this.#block(block, undefined);
        const numbering = index === 0 ? { id, level } : undefined;
        return [paragraph("ListParagraph", block.spans, { numbering, indent: LIST_INDENT * (level + 1) })];
      }),
    );
  }
}
