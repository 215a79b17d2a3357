import type { CellObject } from "write-excel-file/node";

type Row = (CellObject | null)[];

const MONEY = "#,##0.00";
const TO_FILL_IN = "#FFF9DB";

function letterOf(column: number): string {
  return (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/**
 * Opens the unit prices of a priced table for the bidder, and lets the sheet work out the totals.
 * `columns` are those of the quantity, the unit price and the price; `first` is the sheet's number of the first row.
 */
export function withPrices(rows: readonly Row[], columns: readonly number[], first: number): Row[] {
  const [quantity = 0, unitPrice = 0, price = 0] = columns;
  const at = (column: number, row: number): string => `${letterOf(column)}${first + row}`;
  const headings = rows.flatMap((row, index) => (row[unitPrice] ? [] : [index]));
  const formulaOf = (index: number): string => {
    if (!headings.includes(index)) return `ROUND(${at(quantity, index)}*${at(unitPrice, index)},2)`;
    // SUBTOTAL leaves out the other subtotals in its range.
    const next = headings.find((each) => each > index) ?? rows.length;
    const [from, to] = index === rows.length - 1 ? [0, index - 1] : [index + 1, next - 1];
    return to < from ? "0" : `SUBTOTAL(9,${at(price, from)}:${at(price, to)})`;
  };
  return rows.map((row, index) =>
    row.map((cell, column): CellObject | null => {
      if (cell && column === unitPrice) return { ...cell, format: MONEY, type: Number, backgroundColor: TO_FILL_IN };
      if (!cell || column !== price) return cell;
      const weight = headings.includes(index) && ({ fontWeight: "bold" } as const);
      return { ...cell, ...weight, type: "Formula", value: formulaOf(index), format: MONEY };
    }),
  );
}
