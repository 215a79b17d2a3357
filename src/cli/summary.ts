import { labels } from "../base/diagnostics/messages/labels.js";
import type { Design } from "../railway/checks/design.js";
import { marginsOf, NUMERIC_COLUMNS } from "../run/pipeline/margins.js";
import { coloursOf, type Voice } from "./terminal.js";

/** Per approach: required, actual and margin. */
export function marginTable({ results }: Design, voice: Voice): string[] {
  const { bold, dim, red } = coloursOf(voice);
  const groups = marginsOf(results, voice.language);
  const heads = labels.marginHeads.map((head) => head[voice.language]);
  const all = [heads, ...groups.flatMap(({ rows }) => rows.map(({ cells }) => cells))];
  const widths = heads.map((_, column) => all.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0));
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell[NUMERIC_COLUMNS.includes(column) ? "padStart" : "padEnd"](widths[column] ?? 0))
      .join("  ")
      .trimEnd();
  const body = groups.flatMap(({ title, rows }) => [
    ...(title === undefined ? [] : [bold(title)]),
    ...rows.map(({ cells, isShort }) => (isShort ? red(line(cells)) : line(cells))),
  ]);
  return body.length > 0 ? [dim(line(heads)), ...body] : [];
}

export function tally({ review: { findings, waived } }: Design, voice: Voice): string {
  const { green, red, yellow } = coloursOf(voice);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const parts = [
    labels.tally(errors, findings.length - errors),
    ...(waived.length > 0 ? [labels.waived(waived.length)] : []),
  ];
  return (errors > 0 ? red : findings.length > 0 ? yellow : green)(
    parts.map((part) => part[voice.language]).join(", "),
  );
}
