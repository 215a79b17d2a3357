import type { Scalar } from "yaml";
import type { Plain } from "./written.js";

/** Whether the file's encoding has a character. */
export type Fits = (character: string) => boolean;

/** A value's text: what follows its key on the same line, and the lines under it. */
export interface Spelled {
  readonly head: string;
  readonly lines: readonly string[];
}

const INDENT = "  ";
const LONGEST_ROW = 140;
/** Control characters, which only an escape can carry. */
const UNPRINTABLE = /[^\P{Cc}\n]/u;

function quoted(text: string, fits: Fits): string {
  const escaped = (character: string): string => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return code.length > 4 ? `\\U${code.padStart(8, "0")}` : `\\u${code.padStart(4, "0")}`;
  };
  return [...JSON.stringify(text)]
    .map((each) => (fits(each) && !UNPRINTABLE.test(each) ? each : escaped(each)))
    .join("");
}

function needsEscapes(text: string, fits: Fits): boolean {
  return UNPRINTABLE.test(text) || ![...text].every(fits);
}

/** Text on one line: bare where YAML and our reader both take it whole, and in the quotes that it had. */
export function scalarText(text: string, inFlow: boolean, fits: Fits, had?: Scalar.Type): string {
  if (had === "QUOTE_DOUBLE" || text.includes("\n") || needsEscapes(text, fits)) return quoted(text, fits);
  if (had === "QUOTE_SINGLE") return `'${text.replaceAll("'", "''")}'`;
  const isBare =
    /^([^\s\-?:,[\]{}#&*!|>'"%@`~]|-\d)/.test(text) &&
    !/:\s|\s#|[:\s]$|^null$/.test(text) &&
    !(inFlow && /[,[\]{}]/.test(text));
  return isBare ? text : quoted(text, fits);
}

export function isList(value: Plain | undefined): value is readonly Plain[] {
  return Array.isArray(value);
}

function entriesOf(value: Plain): [string, Plain][] {
  return Object.entries(value).filter((entry): entry is [string, Plain] => entry[1] !== undefined);
}

/** In a list within brackets, the reader takes some bare phrases for the rest of the item before them. */
export function flowItem(item: Plain, fits: Fits): string {
  return typeof item === "string" && item.includes(" ") ? quoted(item, fits) : flowText(item, fits);
}

export function flowText(value: Plain, fits: Fits): string {
  if (typeof value === "string") return scalarText(value, true, fits);
  if (isList(value)) return `[${value.map((item) => flowItem(item, fits)).join(", ")}]`;
  const pairs = entriesOf(value).map(([key, each]) => `${scalarText(key, true, fits)}: ${flowText(each, fits)}`);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

export function pairLines(key: string, value: Plain, fits: Fits): string[] {
  const { head, lines } = blockText(value, fits);
  return [`${scalarText(key, false, fits)}:${head && ` ${head}`}`, ...indented(lines, INDENT.length)];
}

/** A value, or a list of single words. */
function isPlain(value: Plain): boolean {
  return (
    typeof value === "string" ||
    (isList(value) && value.every((each) => typeof each === "string" && !each.includes(" ")))
  );
}

/** An item with its dash. A short group of plain values is one row, unless its neighbours are not. */
export function itemLines(item: Plain, fits: Fits, asRow = true): string[] {
  const row = typeof item !== "string" && entriesOf(item).every(([, each]) => isPlain(each)) && flowText(item, fits);
  const { head, lines } = asRow && row && row.length <= LONGEST_ROW ? { head: row, lines: [] } : blockText(item, fits);
  const [first, ...rest] = head ? [head, ...lines] : lines;
  return [`- ${first}`, ...indented(rest, INDENT.length)];
}

export function blockText(value: Plain, fits: Fits): Spelled {
  if (typeof value === "string") {
    const isLiteral = value.includes("\n") && !needsEscapes(value, fits);
    return isLiteral ? { head: "|-", lines: value.split("\n") } : { head: scalarText(value, false, fits), lines: [] };
  }
  const lines = isList(value)
    ? value.flatMap((item) => itemLines(item, fits))
    : entriesOf(value).flatMap(([key, each]) => pairLines(key, each, fits));
  return { head: lines.length > 0 ? "" : flowText(value, fits), lines };
}

export function indented(lines: readonly string[], columns: number): string[] {
  return lines.map((line) => line && " ".repeat(columns) + line);
}

/** Lines to put after the end of another. */
export function below(lines: readonly string[], columns: number): string {
  return indented(lines, columns)
    .map((line) => `\n${line}`)
    .join("");
}
