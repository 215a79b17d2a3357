import type { Location } from "./diagnostic.js";

const LINES_BEFORE = 1;
const WIDTH = 110;

/** The source line of a place, after the one before it, with a mark under the column. */
export function codeFrame(source: string, { line, column }: Location): string[] {
  const lines = source.split("\n");
  if (line > lines.length) return [];
  const gutter = String(line).length;
  const skipped = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const shown = (text: string): string =>
    (skipped > 0 ? "…" : "") +
    text.slice(skipped, skipped + WIDTH).replaceAll("\t", "→") +
    (text.length > skipped + WIDTH ? "…" : "");
  const first = Math.max(1, line - LINES_BEFORE);
  return [
    ...lines.slice(first - 1, line).map((text, index) => `${String(first + index).padStart(gutter)} | ${shown(text)}`),
    `${" ".repeat(gutter)} | ${" ".repeat(Math.max(0, column - 1 - skipped + (skipped > 0 ? 1 : 0)))}^`,
  ];
}
