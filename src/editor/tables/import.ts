import { formatNumber } from "../../base/czech/numbers.js";
import { refuse, type Statement } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import type { Schema } from "../../input/schema/fields.js";
import { labelled } from "../../input/schema/in-czech.js";
import { schemaAt, wordingOf } from "../../input/schema/labels.js";
import type { Plain, PlainGroup } from "../../input/source/edit/written.js";
import type { Path } from "../../input/source/paths.js";
import { inWords } from "../form/paths.js";
import { specOf } from "../form/spec.js";
import type { Table, TablePreview } from "../protocol.js";
import type { Drafting } from "../values/drafting.js";
import { shaped } from "../values/layers.js";
import { canonical, readTyped, shown } from "../values/spelling.js";
import { fillable, guessColumns } from "./columns.js";
import { inOwnUnit, unitIn } from "./units.js";

type Row = TablePreview["rows"][number] & {
  readonly values: PlainGroup;
  /** The item that it updates. */
  readonly index?: number;
};

const TOTAL = /^(celkem|součet|total):?$/i;
/** What Excel, in any language, or LibreOffice shows in place of a value. */
const CELL_ERROR = /^(#([\p{Lu}\d_/]+[!?]|N\/A|NENÍ_K_DISPOZICI|##+)|(Err|Chyba):\d{3})$/u;

function problemOf(typed: string, field: Schema): string | undefined {
  if (CELL_ERROR.test(typed)) return `V buňce je místo hodnoty chyba ${typed}`;
  const read = readTyped(typed, field);
  const worded = ({ text, hint }: Statement): string => labelled([text.cs, hint?.cs].join(" ").trim());
  if ("problem" in read) return worded(read.problem);
  const [least, most] = [Number(field.minimum), Number(field.maximum)];
  const isOutside = typeof read.value === "number" && (read.value < least || read.value > most);
  return isOutside ? `Hodnota musí být od ${formatNumber(least)} do ${formatNumber(most)}.` : undefined;
}

function itemOf(path: Path): Schema {
  const item = schemaAt(path)?.items;
  return item?.properties ? item : refuse(editorMessages.badRequest());
}

/** What each row would do. It updates the item of its name, and an empty cell leaves a value as it is. */
function rowsOf(drafting: Drafting, path: Path, { rows, skip, columns, mode, isWorkbook = false }: Table): Row[] {
  const item = itemOf(path);
  const fields = new Map(fillable(item));
  const specs = new Map([...fields].map(([key, field]) => [key, specOf(field)]));
  const identityOf = (values: Plain): string | undefined => {
    const own = shaped(values, item, canonical) as PlainGroup;
    const keys = schemaAt(path)?.["x-key"]?.find((each) => each.some((key) => own[key] !== undefined));
    return keys && JSON.stringify(keys.map((key) => own[key]));
  };
  const present = mode === "replace" ? [] : (drafting.listAt(path) as PlainGroup[]);
  const indices = new Map(present.map((each, index) => [identityOf(each), index]));
  const seen = new Set<string>();

  // A unit may stand in a row of its own, under the heading.
  const headings = rows
    .slice(Math.max(0, skip - 2), skip)
    .filter((row) => row.slice(1).some(Boolean) || row === rows[skip - 1]);
  const units = columns.map((_, column) => headings.map((row) => unitIn(row[column] ?? "")).findLast(Boolean));

  return rows.slice(skip).map((typed): Row => {
    const row = typed.map((cell, column) => {
      const field = fields.get(columns[column] ?? "");
      return field ? inOwnUnit(cell, field, units[column], isWorkbook) : cell;
    });
    const partsOf = (cell: string, field: Schema): Plain => (field.items ? cell.split(/\s*;\s*|,\s+/) : cell);
    const values: PlainGroup = Object.fromEntries(
      columns.flatMap((key, column) => {
        const [cell, field] = [row[column], fields.get(key)];
        return cell && field ? [[key, shaped(partsOf(cell, field), field, shown)]] : [];
      }),
    );
    const identity = identityOf(values);
    const index = identity === undefined ? undefined : indices.get(identity);
    const cells = row.map((cell, column) => {
      const key = columns[column] ?? "";
      const field = fields.get(key);
      if (!field || !cell) return { text: cell };
      const words = (value: Plain | undefined): string => inWords(specs.get(key), shaped(value, field, shown));
      const problem = [partsOf(cell, field)]
        .flat()
        .map((part) => problemOf(String(part), field.items ?? field))
        .find(Boolean);
      const [text, was] = [
        problem ? cell : words(values[key]),
        index === undefined ? undefined : words(present[index]?.[key]),
      ];
      return { text, problem, was: was === text ? undefined : was };
    });
    const lacking =
      index === undefined ? [...fields].filter(([key]) => item.required?.includes(key) && !values[key]) : [];
    const reason =
      (TOTAL.test(row.find(Boolean) ?? "") ? "Součtový řádek." : undefined) ??
      cells.find(({ problem }) => problem)?.problem ??
      (lacking.length > 0 ? `Chybí: ${lacking.map(([, field]) => wordingOf(field).label).join(", ")}.` : undefined) ??
      (identity !== undefined && seen.has(identity) ? "Stejná položka je už v tabulce výše." : undefined);
    if (identity !== undefined && !reason) seen.add(identity);
    const fate = reason
      ? "refused"
      : index === undefined
        ? "new"
        : cells.some(({ was }) => was !== undefined)
          ? "changed"
          : "same";
    return { fate, reason, cells, values, index };
  });
}

/** How a table is understood. What the user has not decided about it is guessed. */
export function previewTable(
  drafting: Drafting,
  path: Path,
  given: Pick<Table, "rows"> & Partial<Table>,
): TablePreview {
  const table: Table = { mode: "merge", ...guessColumns(given.rows, itemOf(path)), ...given };
  return {
    table,
    rows: rowsOf(drafting, path, table).map(({ fate, reason, cells }) => ({ fate, reason, cells })),
    removed: table.mode === "replace" ? drafting.listAt(path).length : 0,
  };
}

/** Takes in the rows that the preview accepted. */
export function importTable(drafting: Drafting, path: Path, table: Table): void {
  const rows = rowsOf(drafting, path, table);
  const added = rows.filter(({ fate }) => fate === "new").map(({ values }) => values);
  const changed = rows.flatMap(({ fate, index = 0, values }) =>
    Object.entries(fate === "changed" ? values : {}).map(
      ([key, value]) => [`${path}.${index}.${key}`, value ?? ""] as const,
    ),
  );
  drafting.set(...changed);
  if (table.mode === "replace") drafting.set([path, added]);
  else drafting.insert(path, drafting.listAt(path).length, added);
}
