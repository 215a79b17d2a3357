import {
  AlignmentType,
  Bookmark,
  type FileChild,
  HeadingLevel,
  InternalHyperlink,
  type IParagraphOptions,
  PageBreak,
  Paragraph,
  type ParagraphChild,
  Tab,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableOfContents,
  TableRow,
  TextRun,
  WidthType,
} from "docx";
import type { Block, Figure, Formula, List, Table as TableBlock } from "../../content/document.js";
import type { Image } from "../../content/image.js";
import { boundSpans, plainText, type Spans } from "../../content/spans.js";
import { total } from "../../lists.js";
import { columnWidths, styledCells } from "../../typography/columns.js";
import { pictureRun } from "./pictures.js";

export const MEASURE = 172;
export const twips = (millimetres: number): number => Math.round(millimetres * 56.693);
const HEADINGS = [HeadingLevel.HEADING_1, HeadingLevel.HEADING_2, HeadingLevel.HEADING_3, HeadingLevel.HEADING_4];

/** Turns blocks into Word's paragraphs and tables. */
export class BlockWriter {
  /** The first number of each ordered list; its index names its numbering. */
  readonly listStarts: number[] = [];
  readonly #pictures: ReadonlyMap<Figure, Image>;
  readonly #bookmarks = new Map<string, string>();

  constructor(pictures: ReadonlyMap<Figure, Image>) {
    this.#pictures = pictures;
  }

  write(blocks: readonly Block[]): FileChild[] {
    return blocks.flatMap((block, index) => this.#block(block, blocks[index + 1]));
  }

  #block(block: Block, next: Block | undefined): FileChild[] {
    switch (block.kind) {
      case "heading": {
        if (next?.kind === "contents") return [this.#paragraph(block.spans, { style: "TOCHeading" })];
        const numbering = block.number ? { reference: "headings", level: Math.min(block.level, 4) - 1 } : undefined;
        return [
          new Paragraph({
            heading: HEADINGS[Math.min(block.level, 4) - 1],
            numbering,
            children: this.#marked(block.id, block.spans),
          }),
        ];
      }
      case "paragraph":
        return [this.#paragraph(block.spans, { style: "BodyText", keepNext: plainText(block.spans).endsWith(":") })];
      case "list":
        return this.#list(block, 0);
      case "table": {
        const caption = block.caption
          ? [new Paragraph({ style: "Caption", keepNext: true, children: this.#marked(block.id, block.caption) })]
          : [];
        return [
          ...caption,
          this.#table(block),
          ...(next?.kind === "heading" ? [] : [new Paragraph({ style: "TableText" })]),
        ];
      }
      case "formula":
        return [this.#formula(block)];
      case "figure": {
        const image = this.#pictures.get(block);
        const children = image
          ? [pictureRun(image, MEASURE, image === block.picture ? 95 : 240, plainText(block.caption))]
          : [];
        const caption = new Paragraph({
          style: "Caption",
          alignment: AlignmentType.CENTER,
          children: this.#marked(block.id, block.caption),
        });
        return [
          new Paragraph({ alignment: AlignmentType.CENTER, keepNext: true, spacing: { before: 160 }, children }),
          caption,
        ];
      }
      case "contents":
        return [new TableOfContents("Obsah", { hyperlink: true, headingStyleRange: "1-3" })];
      case "page-break":
        return [new Paragraph({ children: [new PageBreak()] })];
      default:
        return [];
    }
  }

  #bookmark(id: string): string {
    const name = this.#bookmarks.get(id) ?? `_Ref${String(this.#bookmarks.size + 1).padStart(6, "0")}`;
    this.#bookmarks.set(id, name);
    return name;
  }

  #marked(id: string | undefined, spans: Spans): ParagraphChild[] {
    return id === undefined
      ? this.#runs(spans)
      : [new Bookmark({ id: this.#bookmark(id), children: this.#runs(spans) })];
  }

  #runs(spans: Spans): ParagraphChild[] {
    return boundSpans(spans).flatMap(({ text, bold, italic, script, link }): ParagraphChild[] => {
      const style = {
        bold: bold || undefined,
        italics: italic || undefined,
        subScript: script === "sub",
        superScript: script === "super",
      };
      const runs = text
        .split("\n")
        .map((line, index) => new TextRun({ ...style, text: line, break: index > 0 ? 1 : undefined }));
      return link ? [new InternalHyperlink({ anchor: this.#bookmark(link), children: runs })] : runs;
    });
  }

  #paragraph(spans: Spans, options: IParagraphOptions): Paragraph {
    return new Paragraph({ ...options, children: this.#runs(spans) });
  }

  #formula({ label, expression, note }: Formula): Paragraph {
    const clause = note.length > 0 ? [{ text: " (" }, ...note, { text: ")" }] : [];
    return new Paragraph({
      style: "Formula",
      children: [
        ...this.#runs(label),
        new TextRun({ children: [new Tab()] }),
        ...this.#runs([...expression, ...clause]),
      ],
    });
  }

  #list({ items, start }: List, level: number): FileChild[] {
    const reference = start === undefined ? "bullets" : `list-${this.listStarts.push(start) - 1}`;
    return items.flatMap((item) =>
      item.flatMap((block, index) => {
        if (block.kind === "list") return this.#list(block, Math.min(level + 1, 3));
        if (block.kind !== "paragraph") return this.#block(block, undefined);
        const place =
          index === 0 ? { numbering: { reference, level } } : { indent: { left: twips(6.5 * (level + 1)) } };
        return [this.#paragraph(block.spans, { style: "ListParagraph", ...place })];
      }),
    );
  }

  #table(table: TableBlock): Table {
    const widths = columnWidths(table, MEASURE, 3.3, 1.5).map(twips);
    const isPlain = table.style === "plain";
    const byRow = table.rows.map((): TableCell[] => []);
    for (const { row, rows, column, columns, spans, align } of styledCells(table).cells) {
      const cell = new TableCell({
        width: { size: total(widths.slice(column, column + columns)), type: WidthType.DXA },
        columnSpan: columns > 1 ? columns : undefined,
        rowSpan: rows > 1 ? rows : undefined,
        verticalAlign: isPlain ? "top" : "center",
        shading: row < table.headerRows ? { fill: "ECECEC" } : undefined,
        children: [
          this.#paragraph(spans, {
            style: isPlain ? undefined : "TableText",
            alignment: align,
            keepNext: row < table.headerRows,
          }),
        ],
      });
      byRow[row]?.push(cell);
    }
    const rows = byRow.map((children, row) => {
      const height =
        table.style === "form" && row >= table.headerRows
          ? ({ value: twips(8.5), rule: "atLeast" } as const)
          : undefined;
      const isShort = (table.rows[row] ?? []).every(({ spans }) => plainText(spans).length < 300);
      return new TableRow({ children, tableHeader: row < table.headerRows || undefined, cantSplit: isShort, height });
    });
    return new Table({
      rows,
      columnWidths: widths,
      width: { size: total(widths), type: WidthType.DXA },
      layout: TableLayoutType.FIXED,
      borders: isPlain ? TableBorders.NONE : undefined,
      margins: { left: isPlain ? 0 : twips(1.4), right: twips(1.4), top: 20, bottom: 20 },
    });
  }
}
