import type { Point, TextShape } from "../content/drawing.js";
import type { Span, Spans } from "../content/spans.js";
import { FONT_STYLES, type FontStyle } from "./font-files.js";
import { glyphOf, kerningOf } from "./font-tables.js";
import { printable } from "./glyphs.js";

export const UNITS_PER_EM = 2048;
/** Shares of the font size. */
export const CAP_HEIGHT = 0.688;
const ACCENT_HEIGHT = 0.88;
const DESCENT = 0.22;
const SCRIPT_SCALE = 0.72;
const SCRIPT_DROP = { sub: 0.16, super: -0.34 };

export function styleOf({ bold, italic }: Span): FontStyle {
  return FONT_STYLES[(bold ? 1 : 0) + (italic ? 2 : 0)] ?? "regular";
}

export function sizeOf({ script }: Span, size: number): number {
  return script ? size * SCRIPT_SCALE : size;
}

/** How far a span's baseline lies below the line's. */
export function dropOf({ script }: Span, size: number): number {
  return script ? size * SCRIPT_DROP[script] : 0;
}

const caches = <Key>(): Record<FontStyle, Map<Key, number>> => ({
  regular: new Map(),
  bold: new Map(),
  italic: new Map(),
  boldItalic: new Map(),
});
const [advances, kernings, widths] = [caches<number>(), caches<number>(), caches<string>()];
const MAX_CACHED = 20_000;

/** The change of the gap between two characters, given as code points. Only Latin letters are kerned. */
export function kerning(style: FontStyle, first: number, second: number): number {
  if (first > 0x3ff || second > 0x3ff) return 0;
  const pair = (first << 10) | second;
  let units = kernings[style].get(pair);
  if (units === undefined) {
    units = kerningOf(style, String.fromCharCode(first, second));
    kernings[style].set(pair, units);
  }
  return units;
}

function advanceOf(style: FontStyle, codePoint: number): number {
  let units = advances[style].get(codePoint);
  if (units === undefined) {
    units = glyphOf(style, codePoint)?.advance ?? 0;
    advances[style].set(codePoint, units);
  }
  return units;
}

function unitsOf(text: string, style: FontStyle): number {
  const cache = widths[style];
  let units = cache.get(text);
  if (units !== undefined) return units;
  units = 0;
  const shown = printable(text);
  for (let at = 0, previous = 0; at < shown.length; at += previous > 0xffff ? 2 : 1) {
    const codePoint = shown.codePointAt(at) as number;
    units += advanceOf(style, codePoint) + kerning(style, previous, codePoint);
    previous = codePoint;
  }
  if (cache.size > MAX_CACHED) cache.clear();
  cache.set(text, units);
  return units;
}

export function spanWidth(span: Span, size: number): number {
  return (unitsOf(span.text, styleOf(span)) * sizeOf(span, size)) / UNITS_PER_EM;
}

export function textWidth(spans: Spans, size: number): number {
  let width = 0;
  for (const span of spans) width += spanWidth(span, size);
  return width;
}

/** How far the start of a text lies before its anchor. */
function anchorOffset({ spans, size, anchor = "start" }: TextShape): number {
  return anchor === "start" ? 0 : textWidth(spans, size) * (anchor === "middle" ? 0.5 : 1);
}

/** A point of a text on the paper, given along its baseline from its start and down from there. */
export function pointInText(shape: TextShape, along: number, down: number): Point {
  const radians = ((shape.angle ?? 0) * Math.PI) / 180;
  const [cos, sin, x] = [Math.cos(radians), Math.sin(radians), along - anchorOffset(shape)];
  return [shape.at[0] + x * cos + down * sin, shape.at[1] - x * sin + down * cos];
}

/** The corners of the area that a text's letters can cover. */
export function textCorners(shape: TextShape): Point[] {
  const [width, top, bottom] = [textWidth(shape.spans, shape.size), -ACCENT_HEIGHT * shape.size, DESCENT * shape.size];
  return [
    pointInText(shape, 0, top),
    pointInText(shape, width, top),
    pointInText(shape, width, bottom),
    pointInText(shape, 0, bottom),
  ];
}
