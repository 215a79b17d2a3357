import { isDeepStrictEqual } from "node:util";
import { edited } from "./index.js";
import type { Edit } from "./intent.js";
import { intended } from "./intent.js";
import { hunksOf } from "./lines.js";
import type { Splice } from "./ranges.js";
import { lineEnd, spliced } from "./ranges.js";
import type { Fits } from "./spell.js";
import { stepOf } from "./step.js";
import type { Plain } from "./written.js";
import { writtenOf } from "./written.js";

/** The comment goes on each item of a list, and on the first line of anything else. */
function marked(lines: readonly string[], comment: string): string[] {
  const isItem = (line = ""): boolean => /^\s*- \{?\s*\w+:/.test(line);
  const first = lines.findIndex((line) => line.trim() !== "");
  return lines.map((line, index) =>
    isItem(line) || (index === first && !isItem(lines[index + 1])) ? `${line} # ${comment}` : line,
  );
}

/** With one reading of the text. */
function atOnce(text: string, edits: readonly Edit[], fits: Fits, comment: string): string | undefined {
  const depthOf = ({ kind, path }: Edit): number => path.split(".").length + Number(kind === "insert");
  // Of several additions at one place, the innermost comes first.
  const steps = edits
    .toSorted((a, b) => depthOf(b) - depthOf(a))
    .map((edit) => stepOf(writtenOf(text), { text, fits }, edit, "light"));
  if (!steps.every((step) => step?.isLast)) return undefined;
  const splices = steps.flatMap((step) => step?.splices ?? []).filter(([from, to, put]) => from < to || put !== "");
  const inline = splices.filter(([, , put]) => put !== "" && !put.includes("\n"));
  const ends = [...new Set(inline.map(([, to]) => lineEnd(text, to)))];
  return spliced(text, [
    ...inline,
    ...ends.map((end): Splice => [end, end, ` # ${comment}`]),
    ...splices
      .filter((each) => !inline.includes(each))
      .map(([from, to, put]): Splice => [from, to, marked(put.split("\n"), comment).join("\n")]),
  ]);
}

/** This frees what is shared through an anchor. */
function oneByOne(text: string, edits: readonly Edit[], fits: Fits, comment: string): string {
  return edits.reduce((before, edit) => {
    const after = edited(before, [edit], fits);
    const lines = before.split("\n");
    for (const { from, to, lines: put } of hunksOf(lines, after.split("\n")).reverse())
      lines.splice(from, to - from, ...(from === to ? marked(put, comment) : put));
    return lines.join("\n");
  }, text);
}

/** Adds values to a text, each marked by a comment. As by `edited`, the result is read back. */
export function added(text: string, edits: readonly Edit[], fits: Fits, comment: string): string {
  const wanted = edits.reduce<Plain | undefined>((value, edit) => intended(value, edit), writtenOf(text).plain);
  const sound = (made: string | undefined): string | undefined =>
    made !== undefined && isDeepStrictEqual(writtenOf(made).plain, wanted) ? made : undefined;
  return (
    sound(atOnce(text, edits, fits, comment)) ??
    sound(oneByOne(text, edits, fits, comment)) ??
    edited(text, edits, fits)
  );
}
