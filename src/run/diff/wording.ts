import { formatKm, kmNumber } from "../../base/czech/km.js";
import { formatNumber, withUnit } from "../../base/czech/numbers.js";
import { formatDate } from "../../base/czech/words.js";
import type { Text } from "../../base/diagnostics/diagnostic.js";
import type { Reading, Schema } from "../../input/schema/fields.js";
import { mapLeaves } from "../../input/schema/leaves.js";
import type { Tree } from "../../input/source/paths.js";

export const NOTHING = "–";
const LONG_TEXT = 50;
const CONTEXT_WORDS = 3;

/** A name as it stands inside a sentence. A symbol or a mark such as `Vt` or `T3-2` keeps its capital. */
export function inSentence(name: string): string {
  return name.replace(/^\p{Lu}(?=\p{Ll}{3})/u, (letter) => letter.toLowerCase());
}

/** The head of a key's help: its name without units, examples or advice. */
export function nameOf(schema: Schema): Text {
  const head = (help: string): string =>
    help.split(/;|\. | \[| \(|: (?=soubor|JPEG)|, (?:např|such as|od |oldest|printed|zleva|left to)/)[0] ?? help;
  return { cs: head(schema.description), en: head(schema["x-en"]) };
}

function isKm(value: unknown, reading: Reading | undefined): value is string {
  return (
    reading?.as === "km" ||
    (reading?.as === "reference" && reading.orKm && /^-?\d+\.\d+(\+[\d.]+)?$/.test(String(value)))
  );
}

/** A value as a reader would write it. */
export function show(value: unknown, schema: Schema, language: keyof Text): string {
  const { items, properties, "x-read": reading } = schema;
  if (value === undefined) return NOTHING;
  if (Array.isArray(value) && items)
    return value.length > 0
      ? value.map((each) => show(each, items, language)).join("; ")
      : { cs: "žádné", en: "none" }[language];
  if (properties) {
    // An object that came or went shows its own values. The groups inside it would fill a page.
    const stated = Object.entries(properties).filter(([key]) => (value as Tree)[key] !== undefined);
    const own = stated.filter(([, field]) => !(field.items ?? field).properties);
    return own
      .map(([key, field]) => `${nameOf(field)[language]}: ${show((value as Tree)[key], field, language)}`)
      .concat(own.length < stated.length ? ["…"] : [])
      .join("; ");
  }
  if (isKm(value, reading)) return `km ${formatKm(value)}`;
  if (reading?.as === "number") return withUnit(formatNumber(Number(value)), reading.unit);
  if (reading?.as === "date") return formatDate(String(value));
  if (reading?.as === "flag") return (value ? { cs: "ano", en: "yes" } : { cs: "ne", en: "no" })[language];
  return (reading?.as === "choice" && language === "cs" && reading.words[String(value)]?.[0]) || String(value);
}

/** A value as JSON gives it: a km is a number unless it is a post plus metres. */
export function plain(value: unknown, schema: Schema): unknown {
  return (
    mapLeaves(value, schema, (leaf) =>
      isKm(leaf.value, leaf.reading) && !leaf.value.includes("+") ? kmNumber(leaf.value) : leaf.value,
    ) ?? null
  );
}

/** Two long texts cut down to the words around their first difference. Short ones stay whole. */
export function excerpts(before: string, after: string): [string, string] {
  if (Math.max(before.length, after.length) <= LONG_TEXT) return [before, after];
  const [old, current] = [before.split(/\s+/), after.split(/\s+/)];
  const first = [...old, ""].findIndex((word, index) => word !== current[index]);
  const [start, end] = [Math.max(0, first - CONTEXT_WORDS), first + CONTEXT_WORDS + 1];
  const excerpt = (words: readonly string[]): string =>
    [start > 0 && "…", ...words.slice(start, end), end < words.length && "…"].filter(Boolean).join(" ");
  return [excerpt(old), excerpt(current)];
}

/** `70 → 80 km/h`: a unit that both sides share is said once. */
export function arrow(before: string, after: string): string {
  const unitOf = (text: string): string | undefined => /^[−+]?[\d,]+( \S+)$/.exec(text)?.[1];
  const unit = unitOf(before);
  if (unit !== undefined && unit === unitOf(after)) return `${before.slice(0, -unit.length)} → ${after}`;
  return `${before} → ${before.startsWith("km ") ? after.replace(/^km /, "") : after}`;
}
