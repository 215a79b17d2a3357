import { FONT_STYLES, LOOKALIKES } from "./font-files.js";
import { glyphOf } from "./font-tables.js";

/** Every style of the font has these, so ordinary text needs no look-up. */
const SURELY_PRINTABLE = /^[\n -~\u00a0-\u017f–−„“≤≥αβ]*$/;

export function lacksGlyph(character: string): boolean {
  return (
    !SURELY_PRINTABLE.test(character) && FONT_STYLES.some((style) => !glyphOf(style, character.codePointAt(0) ?? 0))
  );
}

export function replacementFor(character: string): string {
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** The text with each character that the font lacks spelt out as its code, never a box. */
export function printable(text: string): string {
  return SURELY_PRINTABLE.test(text)
    ? text
    : [...text].map((each) => (lacksGlyph(each) ? replacementFor(each) : each)).join("");
}

/** For a painter that has our font and no other. */
export function withLookalikes(text: string): string {
  return Object.entries(LOOKALIKES).reduce((shown, [typed, alike]) => shown.replaceAll(typed, alike), text);
}
