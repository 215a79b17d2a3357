import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { create, type Font } from "fontkit";
import Handlebars from "handlebars";
import type { Schema } from "../input/schema/fields.js";
import { jsonSchema } from "../input/schema/index.js";
import { AJV_OPTIONS } from "../input/schema/validator.js";
import { FONT_STYLES, fontBytes, LOOKALIKES } from "../paper/typography/font-files.js";
import { glyphOf, KERNED, kerningOf } from "../paper/typography/font-tables.js";
import { checkTemplate } from "../set/documents/engine/compile.js";
import { templateLibrary } from "../set/documents/engine/library.js";
import { helpersOf } from "../set/documents/index.js";
import { References } from "../set/documents/references.js";

// Modules whose work is done once, while bundling, instead of at every start. Each keeps its exports.

/** The same rules with each distinct part as a function of its own, so that a run compiles only those it calls. */
function inParts(root: Schema): object {
  const parts = new Map<string, string>();
  const rulesOf = ({
    description: _cs,
    "x-en": _en,
    "x-read": _read,
    "x-key": _key,
    "x-when": _when,
    examples: _examples,
    ...rules
  }: Schema): object => ({
    ...rules,
    ...(rules.items && { items: reference(rules.items as Schema) }),
    ...(rules.properties && {
      properties: Object.fromEntries(
        Object.entries(rules.properties as object).map(([key, each]) => [key, reference(each)]),
      ),
    }),
  });
  const reference = (schema: Schema): object => {
    const text = JSON.stringify(rulesOf(schema));
    parts.set(text, parts.get(text) ?? `part${parts.size}`);
    return { $ref: `#/definitions/${parts.get(text)}` };
  };
  return {
    ...rulesOf(root),
    definitions: Object.fromEntries([...parts].map(([text, name]) => [name, JSON.parse(text)])),
  };
}

function validator(): string {
  const ajv = new Ajv({ ...AJV_OPTIONS, inlineRefs: false, code: { source: true, esm: true } });
  return standalone.default(ajv, ajv.compile(inParts(jsonSchema)));
}

function templates(): string {
  const helpers = Object.keys(helpersOf(new References(), []));
  const entries = [...templateLibrary(new Map()).values()].map((source) => {
    const { tree, options, partials } = checkTemplate(source, helpers);
    return `[${JSON.stringify(source.text)}, { partials: ${JSON.stringify(partials)}, specification: ${Handlebars.precompile(tree, options)} }]`;
  });
  return `export const PRECOMPILED = new Map([${entries.join(",\n")}]);`;
}

function fontTables(): string {
  const tables = FONT_STYLES.map((style) => {
    const alike = Object.keys(LOOKALIKES).map((character) => character.codePointAt(0) ?? 0);
    const glyphs = [...(create(fontBytes(style)) as Font).characterSet, ...alike].flatMap((codePoint) => {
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
  "input/schema/validator.ts": validator,
  "set/documents/engine/precompiled.ts": templates,
  "paper/typography/font-tables.ts": fontTables,
};
