import { cleanText } from "../decode.js";
import type { Stored } from "./encoding.js";
import { hunksOf, sharedEnds } from "./lines.js";

// Edits are made to the text as the reader sees it: with plain line ends, composed accents and no invisible characters.
// Here they are carried over to the file as it is stored.

const LINE_END = /(\r\n?|[\n\u2028\u2029])/;

/** A changed line that keeps its stored characters before and after the change. */
function respell(raw: string, wanted: string): string {
  const clean = cleanText(raw);
  if (clean === raw) return wanted;
  const [start, end] = sharedEnds(clean, wanted);
  const pieces = raw.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const within = (ordered: readonly string[], length: number): string[] => {
    let used = 0;
    return ordered.filter((piece) => {
      used += cleanText(piece).length;
      return used <= length;
    });
  };
  const head = within(pieces, start);
  const [before, after] = [head.join(""), within(pieces.slice(head.length).reverse(), end).reverse().join("")];
  const line = before + wanted.slice(cleanText(before).length, wanted.length - cleanText(after).length) + after;
  return cleanText(line) === wanted ? line : wanted;
}

/** The bytes of a file that reads as `text`, and differs from the stored one only where it must. */
export function rewrite({ raw, encode }: Stored, text: string): Uint8Array {
  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  const parts = raw.slice(mark.length).split(LINE_END);
  const stored = parts.flatMap((line, index) => (index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []));
  const usualEnd = stored[0]?.end ?? "\n";
  const hunks = hunksOf(
    stored.map(({ line }) => cleanText(line)),
    text.split("\n"),
  );
  const lines = [
    ...hunks.flatMap(({ from, to, lines: wanted }, index) => [
      ...stored.slice(hunks[index - 1]?.to ?? 0, from),
      ...wanted.map((line, offset) => {
        const old = from + offset < to ? stored[from + offset] : undefined;
        return { line: old ? respell(old.line, line) : line, end: old?.end };
      }),
    ]),
    ...stored.slice(hunks.at(-1)?.to ?? 0),
  ];
  return encode(
    mark + lines.map(({ line, end = usualEnd }, at) => (at < lines.length - 1 ? line + end : line)).join(""),
  );
}
