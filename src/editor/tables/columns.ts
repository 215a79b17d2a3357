import { fold } from "../../base/czech/words.js";
import type { Schema } from "../../input/schema/fields.js";
import { wordingOf } from "../../input/schema/labels.js";
import type { Table } from "../protocol.js";
import { readTyped } from "../values/spelling.js";

/** Headings that designers use, besides a key's own label. */
const HEADINGS: Readonly<Record<string, readonly string[]>> = {
  name: [
    "nazev",
    "oznaceni",
    "jmeno",
    "cislo",
    "navestidlo",
    "pocitaci bod",
    "bod",
    "snimac",
    "prvek",
    "usek",
    "vyhybka",
    "kabel",
  ],
  km: ["km", "zkm", "poloha", "kilometr", "staniceni", "kilometraz", "kilometricka poloha"],
  from: ["od", "z", "odkud", "zacatek", "od km", "km od"],
  to: ["do", "kam", "konec", "do km", "km do"],
  speed: ["rychlost", "v"],
  kind: ["druh", "typ"],
  type: ["typ", "druh"],
  direction: ["smer"],
  side: ["strana"],
  state: ["stav"],
  note: ["poznamka", "pozn"],
  unit: ["mj", "jednotka"],
  quantity: ["mnozstvi", "pocet"],
  code: ["kod"],
};
/** A title may stand above the headings. */
const HEADING_ROWS = 5;

/** The keys of an item that one cell can fill. */
export function fillable({ properties = {} }: Schema): [string, Schema][] {
  return Object.entries(properties).filter(([, field]) => !(field.items ?? field).properties);
}

function wordsOf(text: string): string {
  return fold(text)
    .replace(/[[(].*?[\])]/g, "")
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

function headingScore(cell: string, key: string, field: Schema): number {
  const heading = wordsOf(cell) || wordsOf(cell.replace(/[[\]()]/g, ""));
  const own = [key, wordingOf(field).label].map(wordsOf);
  if (heading === "") return 0;
  if (own.includes(heading)) return 4;
  if (HEADINGS[key]?.includes(heading)) return 3;
  const opens = (a: string, b: string): boolean => b.length > 1 && a.startsWith(`${b} `);
  // `Bod 3` is a name, and `km 7,1` a value.
  if (/\d/.test(heading)) return 0;
  return [...own, ...(HEADINGS[key] ?? [])].some((each) => opens(heading, each) || opens(each, heading)) ? 2 : 0;
}

/** Gives each column the best key that is still free. */
function assigned(
  width: number,
  fields: readonly [string, Schema][],
  score: (column: number, key: string, field: Schema) => number,
): string[] {
  const columns = Array.from({ length: width }, () => "");
  const pairs = columns.flatMap((_, column) =>
    fields.map(([key, field]) => ({ column, key, score: score(column, key, field) })),
  );
  for (const { column, key } of pairs.filter((each) => each.score > 0).sort((a, b) => b.score - a.score))
    if (columns[column] === "" && !columns.includes(key)) columns[column] = key;
  return columns;
}

/** With no headings, a column goes to the most particular key that can read nearly all of it. */
function contentScore(cells: readonly string[], field: Schema, isRequired: boolean): number {
  const filled = cells.filter(Boolean);
  const share = (test: (cell: string) => boolean): number => filled.filter(test).length / filled.length;
  if (!(share((cell) => "value" in readTyped(cell, field)) > 0.6)) return 0;
  const isKm = share((cell) => /\d[.,+]\d/.test(cell)) > 0.5;
  const kind = field["x-read"]?.as;
  if (kind === "choice" || kind === "flag" || kind === "date") return 8;
  if (kind === "km") return isKm ? 7 : 1;
  if (kind === "number") return isRequired ? 6 : 0;
  if (isRequired) return kind === "name" ? 5 : 4;
  return 0;
}

/** Finds the headings, if there are any, and the key that each column fills. Other columns are left out. */
export function guessColumns(rows: Table["rows"], item: Schema): Pick<Table, "skip" | "columns"> {
  const [fields, width] = [fillable(item), rows[0]?.length ?? 0];
  const isRequired = (key: string): boolean => item.required?.includes(key) === true;
  const named = (columns: readonly string[]): number => columns.filter(Boolean).length;
  const [headed] = rows
    .slice(0, HEADING_ROWS)
    .map((row, index) => ({
      skip: index + 1,
      // A row with a figure in it is data, whatever its other cells say.
      columns: row.some((cell) => /^(km )?[\d\s.,+]+$/.test(cell))
        ? []
        : assigned(width, fields, (column, key, field) => headingScore(row[column] ?? "", key, field)),
    }))
    .filter(({ columns }) => named(columns) > 0)
    .sort((a, b) => named(b.columns) - named(a.columns));
  const { skip: last = 0, columns: byHeading = [] } = headed ?? {};
  // Under the headings may stand their units, beside the lower halves of merged ones.
  const isRest = (cell: string, column: number): boolean =>
    cell === "" || cell === rows[last - 1]?.[column] || /^([[(].*[\])]|-|[mcdk]?m|km\/h|s|°)$/.test(cell);
  const skip = headed && rows[last]?.every(isRest) ? last + 1 : last;
  const cellsOf = (column: number): string[] => rows.slice(skip).map((row) => row[column] ?? "");
  const columns = assigned(width, fields, (column, key, field) => {
    if (byHeading[column] === key) return 10;
    return headed && !isRequired(key) ? 0 : contentScore(cellsOf(column), field, isRequired(key));
  });
  return { skip, columns };
}
