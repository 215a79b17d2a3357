import writeXlsxFile, { type CellObject } from "write-excel-file/node";
import { total } from "../../../base/lists.js";
import { allBlocks, type Block, type Document, placeCells, type Table } from "../../content/document.js";
import { plainText, type Spans } from "../../content/spans.js";
import { DRAFT_MARK } from "../../content/title-block.js";
import { stampTable } from "../../stationery/stamp-rows.js";
import { columnWidths, styledCells } from "../../typography/columns.js";
import { breakLines } from "../../typography/lines.js";
import { withPrices } from "./xlsx-prices.js";
import { repack } from "./zip.js";

type Row = (CellObject | null)[];

const SIZE = { points: 9, millimetres: 3.45 };
const MM_PER_CHARACTER = 1.72;
const LINE_POINTS = 12;
const MAX_ROW_POINTS = 409;
const PADDING = 1.5;
const FONT_ORDER = ["b", "i", "strike", "u", "vertAlign", "sz", "color", "name", "family", "charset", "scheme"];
const SPACER: Block = { kind: "paragraph", spans: [] };

function cellValue(spans: Spans): CellObject {
  const text = plainText(spans);
  if (spans.length !== 1 || !spans[0]?.numeric) return text === "" ? {} : { value: text, type: String, format: "@" };
  const decimals = text.split(",")[1]?.length ?? 0;
  return {
    value: Number(text.replace(",", ".").replace("−", "-")),
    type: Number,
    format: decimals > 0 ? `0.${"0".repeat(decimals)}` : "0",
  };
}

function heightOf(spans: Spans, width: number, rows = 1): number {
  const lines = breakLines(
    spans.map((span) => ({ ...span, script: undefined })),
    SIZE.millimetres,
    width - 3 * PADDING,
  ).length;
  return Math.min(MAX_ROW_POINTS, Math.max(1, Math.ceil(lines / rows)) * LINE_POINTS + 3);
}

/** All tables share the sheet's columns, so each of a table's own columns takes a run of them. */
function gridLines(table: Table, grid: readonly number[]): number[] {
  const own = columnWidths(table, total(grid), SIZE.millimetres, PADDING);
  const lines = [0];
  for (let column = 1; column < own.length; column++) {
    const wanted = total(own.slice(0, column));
    const nearest = grid.findIndex((width, index) => total(grid.slice(0, index)) + width / 2 > wanted);
    const previous = lines.at(-1) ?? 0;
    const snapped = Math.max(nearest < 0 ? grid.length : nearest, previous + 1);
    const isSqueezed = total(grid.slice(previous, snapped)) < (own[column - 1] ?? 0) / 2;
    lines.push(Math.min(snapped + Number(isSqueezed), grid.length - own.length + column));
  }
  return [...lines, grid.length];
}

/** `above` is how many rows of the sheet lie above the table. */
function tableRows(table: Table, grid: readonly number[], above: number): Row[] {
  const lines = gridLines(table, grid);
  const rows = table.rows.map((): Row => grid.map(() => null));
  for (const { row, rows: down, column, columns, spans, align } of styledCells(table).cells) {
    const [first = 0, end = 1] = [lines[column], lines[column + columns]];
    const height = heightOf(spans, total(grid.slice(first, end)), down);
    rows[row]?.splice(first, 1, {
      ...cellValue(spans),
      ...(end - first > 1 && { columnSpan: end - first }),
      ...(down > 1 && { rowSpan: down }),
      ...(spans.length > 0 && spans.every(({ bold }) => bold) && { fontWeight: "bold" }),
      ...(row < table.headerRows && { backgroundColor: "#ECECEC" }),
      ...(table.style !== "plain" && { borderStyle: "thin", borderColor: "#000000" }),
      align: align ?? "left",
      ...(align !== "center" && table.style !== "plain" && { indent: 1 }),
      alignVertical: "center",
      wrap: true,
      height: table.style === "form" && row >= table.headerRows ? Math.max(height, 26) : height,
    });
  }
  if (!table.isPriced || lines.length < 5) return rows;
  const body = rows.splice(table.headerRows);
  return [...rows, ...withPrices(body, lines.slice(-4, -1), above + rows.length + 1)];
}

function rowsOf(block: Block, grid: readonly number[], above: number): Row[] {
  const line = (spans: Spans, style: CellObject = {}): Row => [
    {
      value: plainText(spans),
      type: String,
      format: "@",
      ...(grid.length > 1 && { columnSpan: grid.length }),
      wrap: true,
      height: heightOf(spans, total(grid)),
      ...style,
    },
    ...grid.slice(1).map(() => null),
  ];
  if (block.kind === "heading")
    return [
      line(block.spans, {
        fontWeight: "bold",
        fontSize: block.level === 1 ? 13 : 10,
        height: block.level === 1 ? 24 : 20,
      }),
    ];
  if (block.kind === "paragraph") return [line(block.spans)];
  if (block.kind === "formula") return [line([...block.label, { text: ": " }, ...block.expression])];
  if (block.kind !== "table") return [];
  const caption = block.caption ? [line(block.caption)] : [];
  return [...caption, ...tableRows(block, grid, above + caption.length)];
}

function printSetUp(xml: string, isWide: boolean, isDraft: boolean): string {
  const page = `<pageMargins left="0.6" right="0.4" top="0.6" bottom="0.6" header="0.3" footer="0.3"/><pageSetup paperSize="${isWide ? 8 : 9}" orientation="${isWide ? "landscape" : "portrait"}" fitToWidth="1" fitToHeight="0"/>`;
  const running = `<headerFooter>${isDraft ? `<oddHeader>&amp;C${DRAFT_MARK}</oddHeader>` : ""}<oddFooter>&amp;Rstrana &amp;P/&amp;N</oddFooter></headerFooter>`;
  return xml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace("</worksheet>", `${page}${running}$&`);
}

const sheetName = (index: number): string => `List ${index + 1}`;

/** Has a sheet repeat `count` rows on every printed page. Only one run of rows can be, so it is the longest table's header. */
function printTitles(sheet: number, above: number, count: number): string {
  const rows = `'${sheetName(sheet)}'!$${above + 1}:$${above + count}`;
  return `<definedName name="_xlnm.Print_Titles" localSheetId="${sheet}">${rows}</definedName>`;
}

/** The library writes a font's settings in an order that the schema does not allow. */
function sortFonts(xml: string): string {
  const rank = (setting: string): number => FONT_ORDER.indexOf(/\w+/.exec(setting)?.[0] ?? "");
  return xml.replace(/(?<=<font>).*?(?=<\/font>)/g, (font) =>
    (font.match(/<[^>]*>/g) ?? ([] as string[])).sort((a, b) => rank(a) - rank(b)).join(""),
  );
}

/** One worksheet for each part between page breaks, closed by the title block. */
export async function renderXlsx({ layout, blocks, titleBlock }: Document): Promise<Uint8Array> {
  const parts: Block[][] = [[]];
  for (const block of allBlocks(blocks)) {
    if (block.kind === "page-break") parts.push([]);
    else parts.at(-1)?.push(block);
  }
  const isWide = layout === "sheet";
  const draft: Block[] = titleBlock.draft ? [{ kind: "heading", level: 1, id: "", spans: [{ text: DRAFT_MARK }] }] : [];
  const titles: string[] = [];
  const sheets = parts.map((part, index) => {
    const all: Block[] = [...draft, ...part, stampTable(titleBlock)].flatMap((block, at, each) =>
      block.kind === "table" && each[at - 1]?.kind === "table" ? [SPACER, block] : [block],
    );
    const widest = all
      .filter((block) => block.kind === "table")
      .reduce((a, b) => (placeCells(b).columnCount > placeCells(a).columnCount ? b : a));
    const grid = columnWidths(widest, isWide ? 430 : 185, SIZE.millimetres, PADDING);
    const columns = grid.map((width) => ({ width: Math.round((width / MM_PER_CHARACTER) * 10) / 10 }));
    const data: Row[] = [];
    const longest = all
      .filter((block) => block.kind === "table")
      .filter(({ headerRows }) => headerRows > 0)
      .sort((a, b) => b.rows.length - a.rows.length)[0];
    for (const block of all) {
      data.push(...rowsOf(block, grid, data.length));
      if (block === longest) titles.push(printTitles(index, data.length - block.rows.length, block.headerRows));
    }
    return {
      sheet: sheetName(index),
      data,
      columns,
      showGridLines: false,
    };
  });
  const bytes = await writeXlsxFile(sheets, { fontFamily: "Arial", fontSize: SIZE.points }).toBuffer();
  return repack(bytes, (name, xml) => {
    if (name === "xl/workbook.xml" && titles.length > 0)
      return xml.replace(
        /<\/sheets>(<definedNames\/>)?/,
        () => `</sheets><definedNames>${titles.join("")}</definedNames>`,
      );
    if (name === "xl/styles.xml") return sortFonts(xml);
    return /^xl\/worksheets\/sheet\d+\.xml$/.test(name) ? printSetUp(xml, isWide, titleBlock.draft) : xml;
  });
}
