import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { create, type Font } from "fontkit";
import { FONT_STYLES, fontBytes } from "../content/font-files.js";
import { glyphOf, KERNED, kerningOf } from "../content/font-tables.js";
import { jsonSchema } from "../project/schema/index.js";
import { AJV_OPTIONS } from "../project/validator.js";

// Modules whose work is done once, while bundling, instead of at every start. Each keeps its exports.

function validator(): string {
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, esm: true } });
  return standalone.default(ajv, ajv.compile(jsonSchema));
}

function fontTables(): string {
  const tables = FONT_STYLES.map((style) => {
    const glyphs = (create(fontBytes(style)) as Font).characterSet.flatMap((codePoint) => {
      const glyph = glyphOf(style, codePoint);
      return glyph ? [[codePoint, [glyph.id, glyph.advance]]] : [];
    });
    const pairs = [...KERNED].flatMap((first) => [...KERNED].map((second) => first + second));
    const kerning = pairs.map((pair) => [pair, kerningOf(style, pair)]).filter(([, gap]) => gap !== 0);
    return [style, JSON.stringify({ glyphs: Object.fromEntries(glyphs), kerning: Object.fromEntries(kerning) })];
  });
  return `
    const packed = ${JSON.stringify(Object.fromEntries(tables))};
    const unpacked = {};
    const tablesOf = (style) => (unpacked[style] ??= JSON.parse(packed[style]));
    export function glyphOf(style, codePoint) {
      const found = tablesOf(style).glyphs[codePoint];
      return found && { id: found[0], advance: found[1] };
    }
    export function kerningOf(style, pair) {
      return tablesOf(style).kerning[pair] ?? 0;
    }`;
}

/** The replacements, by their modules' paths below `src`. */
export const PRECOMPUTED: Readonly<Record<string, () => string>> = {
  "project/validator.ts": validator,
  "content/font-tables.ts": fontTables,
};
