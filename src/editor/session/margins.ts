import type { Results } from "../../railway/calc/results.js";
import { marginsOf, NUMERIC_COLUMNS } from "../../run/pipeline/margins.js";
import type { Margin } from "../protocol.js";

/** The terminal's table of margins, each row with the way to its approach. */
export function marginRows(results: Results): Margin[] {
  const rows = marginsOf(results, "cs").flatMap(({ title, rows: own }) => own.map((row) => ({ ...row, stage: title })));
  const hasTracks = new Set(rows.map(({ cells }) => cells[2])).size > 1;
  return rows.map(({ stage, cells, isShort, path }) => {
    const [crossing = "", direction, ...tracks] = cells.slice(0, NUMERIC_COLUMNS[0]);
    const [time = "", required = "", actual = "", margin = ""] = NUMERIC_COLUMNS.map((column) => cells[column]);
    const route = hasTracks ? `${direction}, kolej ${tracks.filter(Boolean).join(", ")}` : String(direction);
    return {
      stage,
      crossing,
      route,
      time,
      required,
      actual,
      margin,
      note: cells.at(-1) ?? "",
      isShort,
      path,
    };
  });
}
