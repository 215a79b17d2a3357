import type { Cell } from "../../../paper/content/document.js";

/** A cell that holds just `<` joins the one to its left, and `^` the one above. */
export type WrittenCell = Cell | "<" | "^";

/** The rows with their joined cells merged; nothing if a merged cell would not be a rectangle. */
export function mergeCells(written: readonly (readonly WrittenCell[])[], headerRows: number): Cell[][] | undefined {
  let covered = 0;
  const rows = written.map((line, row) =>
    line.flatMap((cell, column): Cell[] => {
      if (typeof cell === "string") return [];
      let [columns, rows] = [1, 1];
      while (line[column + columns] === "<") columns++;
      const continues = (below?: readonly WrittenCell[]): boolean =>
        below?.[column] === "^" && below.slice(column, column + columns).every((each) => typeof each === "string");
      while (row + rows !== headerRows && continues(written[row + rows])) rows++;
      covered += columns * rows;
      const align = row < headerRows ? (columns > 1 ? "center" : cell.align) : columns > 1 ? undefined : cell.align;
      return [
        { spans: cell.spans, ...(align && { align }), ...(columns > 1 && { columns }), ...(rows > 1 && { rows }) },
      ];
    }),
  );
  return covered === written.flat().length ? rows : undefined;
}
