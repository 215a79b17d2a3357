import { parse } from "csv-parse/sync";
import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { formatDate } from "../../base/czech/words.js";
import { Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { cleanText, decode } from "../../input/source/decode.js";
import { LIMITS, megabytes } from "../../input/source/limits.js";
import type { Sheet } from "../protocol.js";

const MAX_UNPACKED = 16 * LIMITS.fileBytes;
/** Excel shows this many digits; those beyond are binary noise from its formulas. */
const EXCEL_DIGITS = 12;

/** Without the rows and columns that are empty, and with all rows of one length. */
function trimmed(rows: readonly (readonly string[])[]): string[][] {
  const filled = rows.map((row) => row.map((cell) => cleanText(cell).trim())).filter((row) => row.some(Boolean));
  const used = [...new Set(filled.flatMap((row) => row.flatMap((cell, index) => (cell ? [index] : []))))].sort(
    (a, b) => a - b,
  );
  return filled.map((row) => used.map((index) => row[index] ?? ""));
}

/** What parts most lines. Czech Excel uses semicolons, since a comma between digits is a decimal one. */
function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, "").match(/^.*\S.*$/gm) ?? [];
  const share = (mark: string): number => lines.filter((line) => line.includes(mark)).length / lines.length;
  const hasParting = lines.some((line) => /(^|\D),|,\D|\.\d+,/.test(line));
  const marks = ["\t", ";", ...(hasParting ? [","] : [])];
  return marks.find((mark) => share(mark) >= 0.5) ?? marks.find(share) ?? "\t";
}

/** A block from the clipboard, or a CSV file. */
export function rowsOfText(whole: string): string[][] {
  const [head = "", declared] = /^"?sep=(.)"?\r?\n/i.exec(whole) ?? [];
  const text = whole.slice(head.length);
  const delimiter = declared ?? delimiterOf(text);
  const options = { delimiter, relax_column_count: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };
  try {
    return trimmed(parse(text, options));
  } catch {
    // A quotation mark that is never closed is just a character.
    return trimmed(parse(text, { ...options, quote: false }));
  }
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return formatDate(cell.toISOString().slice(0, 10));
  if (typeof cell === "boolean") return cell ? "ano" : "ne";
  return typeof cell === "number"
    ? String(Number(cell.toPrecision(EXCEL_DIGITS))).replace(".", ",")
    : String(cell ?? "");
}

async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  if (size > MAX_UNPACKED) refuse(editorMessages.requestTooLarge(megabytes(MAX_UNPACKED)));
  const sheets = await readWorkbook(Uint8Array.from(bytes).buffer);
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: trimmed(data.map((row) => row.map(cellText))) }));
}

/** The sheets of an XLSX file that hold anything, or the one table of a CSV file. */
export async function sheetsOf(name: string, bytes: Uint8Array): Promise<Sheet[]> {
  const isWorkbook = Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04";
  const sheets = isWorkbook
    ? await workbookSheets(bytes).catch((thrown) => (thrown instanceof Refusal ? Promise.reject(thrown) : []))
    : [{ name, rows: rowsOfText(decode(bytes) ?? "") }];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : refuse(editorMessages.notATable(name));
}
