import { total } from "../../base/lists.js";
import { type PlacedCell, placeCells, type Table } from "../content/document.js";
import { embolden } from "../content/spans.js";
import { widthRange } from "./lines.js";

/** The cells in their places, with the header in bold. */
export function styledCells(table: Table): { cells: PlacedCell[]; columnCount: number } {
  const { cells, columnCount } = placeCells(table);
  return {
    columnCount,
    cells: cells.map((cell) => (cell.row < table.headerRows ? { ...cell, spans: embolden(cell.spans) } : cell)),
  };
}

/** Widths that fill the measure: as the table says, or so that each column gets room in step with its need. */
export function columnWidths(table: Table, measure: number, size: number, padding: number): number[] {
  const { cells, columnCount } = styledCells(table);
  const scaled = (widths: readonly number[]): number[] => widths.map((width) => (width * measure) / total(widths));
  if (table.widths?.length === columnCount) return scaled(table.widths);

  const floor = 2 * padding + size;
  const need = { min: new Array<number>(columnCount).fill(floor), max: new Array<number>(columnCount).fill(floor) };
  for (const { spans, column, columns } of cells.toSorted((a, b) => a.columns - b.columns)) {
    const range = widthRange(spans, size);
    for (const key of ["min", "max"] as const) {
      // One endless word or text must not starve the other columns.
      const wanted = Math.min(range[key] + 2 * padding + 0.01, key === "min" ? measure / 3 : measure);
      const lack = wanted - total(need[key].slice(column, column + columns));
      for (let each = column; lack > 0 && each < column + columns; each++)
        need[key][each] = (need[key][each] ?? 0) + lack / columns;
    }
  }
  const max = need.max.map((width, index) => Math.max(width, need.min[index] ?? 0));
  if (total(max) <= measure) return scaled(max);
  if (total(need.min) >= measure) return scaled(need.min);
  // Narrow columns are served first: a wrapped "km 7,027" costs more than one more line of a long note.
  const wishes = max.map((width, index) => width - (need.min[index] ?? 0));
  let [spare, left] = [measure - total(need.min), columnCount];
  const widths = [...need.min];
  for (const [index, wish] of [...wishes.entries()].sort((a, b) => a[1] - b[1])) {
    const given = Math.min(wish, spare / left--);
    widths[index] = (widths[index] ?? 0) + given;
    spare -= given;
  }
  return widths;
}
