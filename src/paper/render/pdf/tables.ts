import { total } from "../../../base/lists.js";
import type { PlacedCell, Table } from "../../content/document.js";
import type { Shape } from "../../content/drawing.js";
import { pen, rectangle, WEIGHT } from "../../graphics/shapes.js";
import { columnWidths, styledCells } from "../../typography/columns.js";
import { breakLines, type Line } from "../../typography/lines.js";
import { type Box, lineShapes, type Type } from "./box.js";
import type { Style } from "./styles.js";

interface SetCell extends PlacedCell {
  readonly lines: readonly Line[];
  readonly isHeader: boolean;
}

/** Rows that row spans tie together, counted from zero. */
type Band = readonly SetCell[];

interface Grid {
  readonly table: Table;
  readonly widths: readonly number[];
  readonly type: Type;
  readonly padding: Style["cellPadding"];
}

const SIGNING_HEIGHT = 8.5;
const HEADER_FILL = "#ececec";
/** A lower band moves to the next page whole. */
const SPLITS_ABOVE = 60;
const FEWEST_LINES = 2;

function rowHeights(band: Band, { table, type, padding }: Grid): number[] {
  const least = table.style === "form" && !band[0]?.isHeader ? SIGNING_HEIGHT : type.leading + 2 * padding.y;
  const heights = new Array<number>(Math.max(...band.map(({ row, rows }) => row + rows))).fill(least);
  for (const { row, rows, lines } of band.toSorted((a, b) => a.rows - b.rows)) {
    const lack = lines.length * type.leading + 2 * padding.y - total(heights.slice(row, row + rows));
    if (lack > 0) heights[row + rows - 1] = (heights[row + rows - 1] ?? 0) + lack;
  }
  return heights;
}

function drawCell(cell: SetCell, heights: readonly number[], { table, widths, type, padding }: Grid): Shape[] {
  const [x, width] = [
    total(widths.slice(0, cell.column)),
    total(widths.slice(cell.column, cell.column + cell.columns)),
  ];
  const [y, height] = [total(heights.slice(0, cell.row)), total(heights.slice(cell.row, cell.row + cell.rows))];
  const isRuled = table.style !== "plain";
  const inset = isRuled || cell.column > 0 ? padding.x : 0;
  const share = { left: 0, center: 0.5, right: 1 }[cell.align ?? "left"];
  const isCentred = isRuled && height < SPLITS_ABOVE / 2;
  const top = y + (isCentred ? (height - cell.lines.length * type.leading) / 2 : padding.y);
  const lines = lineShapes(cell.lines, type, (line) => x + inset + (width - 2 * padding.x - line.width) * share, top);
  return isRuled
    ? [
        rectangle({ pen: pen(WEIGHT.thin), fill: cell.isHeader ? HEADER_FILL : undefined }, x, y, width, height),
        ...lines,
      ]
    : lines;
}

/** Cuts a band at a height. A cell that the cut passes through goes on in the second part with its remaining lines. */
function cutBand(band: Band, room: number, grid: Grid): [Band, Band] | undefined {
  const { type, padding } = grid;
  const heights = rowHeights(band, grid);
  const topOf = (row: number): number => total(heights.slice(0, row));
  const linesIn = (height: number): number => Math.floor((height - 2 * padding.y) / type.leading + 1e-6);
  const cutRow = heights.findIndex((_, row) => topOf(row + 1) > room);
  const cutsThrough = linesIn(room - topOf(cutRow)) >= FEWEST_LINES + 1 && (heights[cutRow] ?? 0) > SPLITS_ABOVE / 2;
  if (cutRow < 0 || (cutRow === 0 && !cutsThrough)) return undefined;
  const bottom = cutsThrough ? Math.min(room, topOf(cutRow + 1) - FEWEST_LINES * type.leading) : topOf(cutRow);
  const rowsAbove = cutRow + (cutsThrough ? 1 : 0);
  const kept = (cell: SetCell): number => (cell.row < rowsAbove ? linesIn(bottom - topOf(cell.row)) : 0);
  const above = band
    .filter(({ row }) => row < rowsAbove)
    .map((cell) => ({
      ...cell,
      rows: Math.min(cell.rows, rowsAbove - cell.row),
      lines: cell.lines.slice(0, kept(cell)),
    }));
  const below = band
    .filter(({ row, rows }) => row + rows > cutRow)
    .map((cell) => {
      const row = Math.max(0, cell.row - cutRow);
      return { ...cell, row, rows: cell.row + cell.rows - cutRow - row, lines: cell.lines.slice(kept(cell)) };
    });
  return [above, below];
}

function bandBox(band: Band, grid: Grid, header?: Box): Box {
  const heights = rowHeights(band, grid);
  const split = (room: number): [Box, Box] | undefined => {
    const parts = cutBand(band, room, grid);
    return parts && [bandBox(parts[0], grid, header), bandBox(parts[1], grid, header)];
  };
  const height = total(heights);
  return {
    height,
    shapes: band.flatMap((cell) => drawCell(cell, heights, grid)),
    header,
    split: height > SPLITS_ABOVE ? split : undefined,
  };
}

function bandsOf(cells: readonly SetCell[]): Band[] {
  const bands: SetCell[][] = [];
  let [first, end] = [0, 0];
  for (const cell of cells) {
    if (cell.row >= end && !(cell.isHeader && bands.length > 0)) {
      bands.push([]);
      first = cell.row;
    }
    end = Math.max(end, cell.row + cell.rows);
    bands.at(-1)?.push({ ...cell, row: cell.row - first });
  }
  return bands;
}

/** A table of this many bands or fewer is not broken across pages. */
const SHORT_TABLE = 5;

export function tableBoxes(table: Table, style: Style, measure: number): Box[] {
  const isPlain = table.style === "plain";
  const type = isPlain ? style.body : style.table;
  const padding = isPlain ? { ...style.cellPadding, y: 0.15 } : style.cellPadding;
  const grid: Grid = { table, widths: columnWidths(table, measure, type.size, padding.x), type, padding };
  const cells = styledCells(table).cells.map((cell): SetCell => {
    const width = total(grid.widths.slice(cell.column, cell.column + cell.columns)) - 2 * padding.x;
    return { ...cell, lines: breakLines(cell.spans, type.size, width), isHeader: cell.row < table.headerRows };
  });
  const bands = bandsOf(cells);
  const head = bands[0]?.[0]?.isHeader ? bandBox(bands[0], grid) : undefined;
  const repeated = head && !head.split ? head : undefined;
  const boxes = bands.map((band, index) => (index === 0 && head ? head : bandBox(band, grid, repeated)));
  const firstRow = head ? 1 : 0;
  return boxes.map((box, index) => {
    const isLast = index === boxes.length - 1;
    // A row that only titles those below it must not end a page.
    const isTitle = bands[index]?.length === 1 && grid.widths.length > 1;
    const keeps = index <= firstRow || index === boxes.length - 2 || boxes.length <= SHORT_TABLE || isTitle;
    return { ...box, keepWithNext: keeps && !isLast && !box.split };
  });
}
