import { posix } from "node:path";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { unzipSync } from "fflate";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { decode } from "../../input/source/decode.js";
import { LIMITS, megabytes } from "../../input/source/limits.js";
import type { Sheet } from "../protocol.js";
import { formatted, formattedText } from "./number-format.js";

// Our own reader: the libraries fill a grid up to the last cell, or know nothing of merged, hidden and formatted ones.

/** The cells that hold anything, by the numbers of their row and column. */
export type Cells = Map<number, Map<number, string>>;

const MAX_UNPACKED = 16 * LIMITS.fileBytes;
/** The formats that a workbook names by number alone. One date stands for all. */
const BUILT_IN: readonly (readonly [ids: readonly number[], code: string])[] = [
  [[1], "0"],
  [[2], "0.00"],
  [[3, 5, 6, 37, 38, 41, 42], "#,##0"],
  [[4, 7, 8, 39, 40, 43, 44], "#,##0.00"],
  [[9], "0%"],
  [[10], "0.00%"],
  [[14, 15, 16, 17, 22], "d"],
  [[18, 20], "h:mm"],
  [[19, 21], "h:mm:ss"],
  [[45], "mm:ss"],
  [[46], "[h]:mm:ss"],
  [[47], "mm:ss.0"],
];
const LAST_COLUMN = 16_384;
const DAYS_TO_1904 = 1462;
/** A cell or a row that only has a style. A sheet may have a million. */
const BLANK = /<c r="[^<>]*\/>|<row r="[^<>]*(\/>|>(<c r="[^<>]*\/>)*<\/row>)/g;

const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** The elements at the end of a path of names, whatever their prefixes. */
function all(parent: XmlElement | undefined, name: string, ...inner: string[]): XmlElement[] {
  const found = (parent?.children ?? []).filter(
    (each): each is XmlElement => each instanceof XmlElement && each.name.slice(each.name.indexOf(":") + 1) === name,
  );
  return inner[0] ? found.flatMap((each) => all(each, ...(inner as [string]))) : found;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function stringOf(item: XmlElement | undefined): string {
  return unescaped([...all(item, "t"), ...all(item, "r", "t")].map((each) => each.text).join(""));
}

function placeOf(reference: string): { readonly row: number; readonly column: number } {
  const letters = [...reference.toUpperCase().replace(/[^A-Z]/g, "")];
  const column = letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(reference.replace(/\D/g, "")), column };
}

/** A merged cell's text stands once in each of its rows, and what lies beneath it is not shown. */
function merge(cells: Cells, rows: readonly number[], range: string, isHidden: (column: number) => boolean): void {
  const [from = placeOf(""), to = from] = range.split(":").map(placeOf);
  const text = cells.get(from.row)?.get(from.column);
  let seen = from.column;
  while (seen < Math.min(to.column, LAST_COLUMN) && isHidden(seen)) seen++;
  const span = to.row - from.row + 1;
  for (const number of span < rows.length ? Array.from({ length: span }, (_, index) => from.row + index) : rows) {
    const row = number >= from.row && number <= to.row ? cells.get(number) : undefined;
    for (const column of row?.keys() ?? []) if (column >= from.column && column <= to.column) row?.delete(column);
    if (text) row?.set(seen, text);
  }
}

function listed(words: string, items: readonly unknown[]): string[] {
  return items.length > 0 ? [`${words}: ${items.slice(0, 10).join(", ")}${items.length > 10 ? "…" : ""}.`] : [];
}

function sheetOf(
  sheet: XmlElement | undefined,
  textOf: (cell: XmlElement) => string,
): { cells: Cells; notes: string[] } {
  const cells: Cells = new Map();
  const hiddenRows: number[] = [];
  const uncalculated: string[] = [];
  let number = 0;
  for (const row of all(sheet, "sheetData", "row")) {
    number = Number(row.attributes.r ?? number + 1);
    const own = new Map<number, string>();
    let column = 0;
    for (const cell of all(row, "c")) {
      const { r: reference, t: type } = cell.attributes;
      const text = textOf(cell);
      column = reference ? placeOf(reference).column : column + 1;
      if (text.trim()) own.set(column, text);
      else if (type !== "str" && !all(cell, "v")[0]?.text && all(cell, "f").some((formula) => formula.text !== '""'))
        uncalculated.push(reference ?? String(number));
    }
    if (own.size > 0) cells.set(number, own);
    if (own.size > 0 && (isOn(row.attributes.hidden) || Number(row.attributes.ht) === 0)) hiddenRows.push(number);
  }
  const rows = [...cells.keys()];
  const hidden = all(sheet, "cols", "col").filter(({ attributes: col }) => isOn(col.hidden) || Number(col.width) === 0);
  const isHidden = (column: number): boolean =>
    hidden.some(({ attributes: { min, max } }) => Number(min) <= column && column <= Number(max));
  for (const { attributes } of all(sheet, "mergeCells", "mergeCell"))
    merge(cells, rows, attributes.ref ?? "", isHidden);
  for (const row of hiddenRows) cells.delete(row);
  const hiddenColumns = new Map<number, string>();
  for (const row of cells.values())
    for (const [column, text] of row)
      if (isHidden(column)) {
        if (!hiddenColumns.has(column)) hiddenColumns.set(column, `„${text.slice(0, 30)}“`);
        row.delete(column);
      }
  const notes = [
    ...listed(
      "Skryté řádky se nevkládají",
      hiddenRows.map((row) => `č. ${row}`),
    ),
    ...listed("Skryté sloupce se nevkládají", [...hiddenColumns.values()]),
    ...listed("Tyto vzorce nemají výsledek, dokud sešit neuložíte v Excelu", uncalculated),
  ];
  return { cells, notes };
}

/** The sheets of an XLSX file that are not hidden, with each cell as Excel shows it. */
export function readWorkbook(bytes: Uint8Array): (Omit<Sheet, "rows"> & { readonly cells: Cells })[] {
  let unpacked = 0;
  const part = (path = ""): XmlElement | undefined => {
    const [found] = Object.values(
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          const isIt = name.replaceAll("\\", "/").toLowerCase() === path.toLowerCase();
          unpacked += isIt ? originalSize : 0;
          return unpacked > MAX_UNPACKED ? refuse(editorMessages.requestTooLarge(megabytes(MAX_UNPACKED))) : isIt;
        },
      }),
    );
    return (found && parseXml((decode(found) ?? "").replace(BLANK, "")).root) ?? undefined;
  };
  /** Finds the parts that a part refers to, by an id or by the last word of a type. */
  const linksOf = (path: string): ((key: string | undefined) => string | undefined) => {
    const folder = posix.dirname(`/${path}`);
    const links = all(part(posix.join(folder, "_rels", `${posix.basename(path)}.rels`).slice(1)), "Relationship");
    return (key) => {
      const link = links.find(({ attributes: { Id, Type } }) => Id === key || Type?.endsWith(`/${key}`));
      return link && posix.resolve(folder, link.attributes.Target ?? "").slice(1);
    };
  };
  const main = linksOf("")("officeDocument") ?? "xl/workbook.xml";
  const workbook = part(main);
  const linked = linksOf(main);
  const strings = all(part(linked("sharedStrings")), "si").map(stringOf);
  const styles = part(linked("styles"));
  const own = new Map(
    all(styles, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const formats = all(styles, "cellXfs", "xf").map(
    ({ attributes: { numFmtId } }) =>
      own.get(numFmtId) ?? BUILT_IN.find(([ids]) => ids.includes(Number(numFmtId)))?.[1],
  );
  const dayShift = isOn(all(workbook, "workbookPr")[0]?.attributes.date1904) ? DAYS_TO_1904 : 0;
  const textOf = (cell: XmlElement): string => {
    const { t: type = "n", s: style = 0 } = cell.attributes;
    const value = all(cell, "v")[0]?.text.trim() ?? "";
    const format = formats[Number(style)] || "General";
    if (type === "inlineStr") return formattedText(stringOf(all(cell, "is")[0]), format);
    if (value === "") return "";
    if (type === "s") return formattedText(strings[Number(value)] ?? "", format);
    if (type === "str") return formattedText(unescaped(value), format);
    if (type === "b") return isOn(value) ? "ano" : "ne";
    if (type === "d") return value.slice(0, 10);
    const isNumber = type === "n" && Number.isFinite(Number(value));
    return isNumber ? formatted(Number(value), format, dayShift) : value;
  };
  const sheets = all(workbook, "sheets", "sheet").map(({ attributes }) => attributes);
  const hidden = sheets.filter(({ state = "visible" }) => state !== "visible");
  const unseen = listed(
    "Skryté listy se nenabízejí",
    hidden.map(({ name }) => `„${name}“`),
  );
  return sheets
    .filter((each) => !hidden.includes(each))
    .map((attributes) => {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const { cells, notes } = sheetOf(part(linked(id)), textOf);
      return { name: attributes.name ?? "", cells, notes: [...notes, ...unseen], isWorkbook: true };
    });
}
