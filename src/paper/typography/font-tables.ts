import { create, type Font } from "fontkit";
import { type FontStyle, fontBytes, LOOKALIKES } from "./font-files.js";

// The bundle replaces this module by tables of what these functions return, so that nothing is shaped at run time.

export const KERNED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž.,:;-";

export interface Glyph {
  readonly id: number;
  /** In font units. */
  readonly advance: number;
}

const opened = new Map<FontStyle, Font>();

function fontOf(style: FontStyle): Font {
  const font = opened.get(style) ?? (create(fontBytes(style)) as Font);
  opened.set(style, font);
  return font;
}

export function glyphOf(style: FontStyle, codePoint: number): Glyph | undefined {
  const shown = LOOKALIKES[String.fromCodePoint(codePoint)]?.codePointAt(0) ?? codePoint;
  const { id, advanceWidth } = fontOf(style).glyphForCodePoint(shown);
  return id === 0 ? undefined : { id, advance: advanceWidth };
}

/** How much the gap within a pair of characters changes, in font units. */
export function kerningOf(style: FontStyle, pair: string): number {
  if (![...pair].every((character) => KERNED.includes(character))) return 0;
  const { glyphs, positions } = fontOf(style).layout(pair);
  return glyphs.length === 2 ? (positions[0]?.xAdvance ?? 0) - (glyphs[0]?.advanceWidth ?? 0) : 0;
}
