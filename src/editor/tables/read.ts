import { Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { cleanText, decode } from "../../input/source/decode.js";
import type { Sheet } from "../protocol.js";
import type { Cells } from "./workbook.js";
import { readWorkbook } from "./workbook.js";

/** Values that are strewn over a sheet would make a table of their number squared. */
const MOST_CELLS = 1_000_000;
/** A quoted field between commas, or any quotation that does not begin as a lone ditto would. */
const QUOTED = /(?<=,)(?:"[^"\t\n]*")+(?=,|$)|^(?:"[^"\t\n]*")+(?=,)|"[^"\t;,\n][^"\t]*"(?:"[^"\t]*")*/gm;

/** Without the rows and columns that are empty, and with all rows of one length. */
function trimmed(cells: Cells, name: string): string[][] {
  const rows = [...cells.values()]
    .map((row) => [...row].map(([column, text]) => [column, cleanText(text).trim()] as const))
    .map((row) => new Map(row.filter(([, text]) => text)))
    .filter(({ size }) => size > 0);
  const used = [...new Set(rows.flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  if (rows.length * used.length > MOST_CELLS) refuse(editorMessages.notATable(name));
  return rows.map((row) => used.map((column) => row.get(column) ?? ""));
}

/** What parts most lines. Czech Excel uses semicolons, since a comma between digits is a decimal one. */
function delimiterOf(text: string): string {
  const lines = text.replace(QUOTED, "").match(/^.*\S.*$/gm) ?? [];
  const share = (mark: string): number => lines.filter((line) => line.includes(mark)).length / lines.length;
  const hasParting = lines.some((line) => /(^|\D),|,\D|\.\d+,/.test(line));
  const marks = ["\t", ";", ...(hasParting ? [","] : [])];
  return marks.find((mark) => share(mark) >= 0.5) ?? marks.find(share) ?? "\t";
}

/**
 * Whether what stands between two quotation marks is other cells, so that the marks are only characters: Excel copies a
 * ditto or an inch as it is. `lines` are those that it touches, and `width` is the number of cells in the first row.
 */
function spansCells(content: string, delimiter: string, lines: () => string[], width: number): boolean {
  if (!content.includes(delimiter)) return content === "\n";
  if (delimiter === "\t" && content.includes("\n")) return true;
  const isSuspect = delimiter === "\t" || content.startsWith(delimiter) || content.startsWith("\n");
  return isSuspect && lines().every((line) => line === "" || line.split(delimiter).length === width);
}

/** A block from the clipboard, or a CSV file. */
export function rowsOfText(whole: string, name = "Ctrl+V"): string[][] {
  const [head = "", declared] = /^\ufeff?"?sep=(.)"?\r?\n/i.exec(whole) ?? [];
  const text = `${whole
    .slice(head.length)
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff/, "")}\n`;
  const delimiter = declared ?? delimiterOf(text);
  const mark = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const quoted = new RegExp(` *"([^"]*(?:""[^"]*)*)" *([${mark}\n])`, "uy");
  const plain = new RegExp(`([^${mark}\n]*)([${mark}\n])`, "uy");
  const cells: Cells = new Map();
  let row = new Map<number, string>();
  let width = 0;
  for (let at = 0; at < text.length; ) {
    quoted.lastIndex = at;
    plain.lastIndex = at;
    const found = quoted.exec(text);
    const lines = (): string[] =>
      text.slice(text.lastIndexOf("\n", at) + 1, text.indexOf("\n", quoted.lastIndex - 1)).split("\n");
    const isQuoted =
      found && !spansCells(found[1] ?? "", delimiter, lines, width || (lines()[0] ?? "").split(delimiter).length);
    const [taken = "\n", content = "", end] = (isQuoted ? found : plain.exec(text)) ?? [];
    row.set(row.size, isQuoted ? content.replaceAll('""', '"') : content);
    at += taken.length;
    if (end === delimiter) continue;
    if (row.size > 1) width ||= row.size;
    cells.set(cells.size, row);
    row = new Map();
  }
  return trimmed(cells, name);
}

function workbookSheets(name: string, bytes: Uint8Array): Sheet[] {
  try {
    return readWorkbook(bytes).map(({ cells, ...sheet }) => ({ ...sheet, rows: trimmed(cells, name) }));
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return [];
  }
}

/** The sheets of an XLSX file that show anything, or the one table of a CSV file. */
export async function sheetsOf(name: string, bytes: Uint8Array): Promise<Sheet[]> {
  const isWorkbook = Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04";
  const sheets = isWorkbook ? workbookSheets(name, bytes) : [{ name, rows: rowsOfText(decode(bytes) ?? "", name) }];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : refuse(editorMessages.notATable(name));
}
