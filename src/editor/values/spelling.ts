import { formatKm } from "../../base/czech/km.js";
import { fold, formatDate } from "../../base/czech/words.js";
import type { Schema } from "../../input/schema/fields.js";
import { parseKm, readScalar } from "../../input/schema/scalars.js";
import { cleanText } from "../../input/source/decode.js";
import type { Read } from "../../input/source/files.js";

// One value as the file spells it, as a field shows it, and back.

const FIGURE = /[+−-]?\d[\d ]*([.,]\d+)?( ?\+ ?\d+([.,]\d+)?)?(?<! )/;

export function readTyped(typed: string, schema: Schema): Read<string | number | boolean> {
  return readScalar(cleanText(typed), schema["x-read"] ?? { as: "text" }, schema);
}

/** A reference that is a km rather than a name. */
function kmIn(typed: string, { "x-read": reading }: Schema): string | undefined {
  return reading?.as === "reference" && reading.orKm && /[.,+]/.test(typed) ? parseKm(typed) : undefined;
}

/** The one spelling that the reader gives a value; what it cannot read stays as typed. */
export function canonical(typed: string, schema: Schema): string {
  const read = readTyped(typed, schema);
  return kmIn(typed, schema) ?? ("value" in read ? String(read.value) : typed);
}

export function shown(typed: string, schema: Schema): string {
  const [read, km] = [readTyped(typed, schema), kmIn(typed, schema)];
  if (km !== undefined) return formatKm(km);
  if (!("value" in read)) return typed;
  const value = String(read.value);
  switch (schema["x-read"]?.as) {
    case "number":
      return value.replace(".", ",");
    case "km":
      return formatKm(value);
    case "date":
      return formatDate(value);
    default:
      return value;
  }
}

function figure(typed: string, old: string | undefined, inFlow: boolean): string {
  // Within brackets a comma would part the number in two.
  const mark = /\d([.,])\d/.exec(old ?? "")?.[1] ?? (inFlow ? "." : undefined);
  const marked = mark ? typed.replace(/(?<=\d)[.,](?=\d)/g, mark) : typed;
  const isBare = FIGURE.exec(typed)?.[0] === typed;
  return old !== undefined && isBare ? old.replace(FIGURE, marked) : marked;
}

/** What to write for what was typed into a field, spelled as the value that it replaces was. */
export function spelled(input: string, schema: Schema, was: string | undefined, inFlow: boolean): string {
  const typed = cleanText(input).trim();
  const [read, reading] = [readTyped(typed, schema), schema["x-read"]];
  if (!("value" in read)) return typed;
  if (was !== undefined && canonical(was, schema) === canonical(typed, schema)) return was;
  const old = was !== undefined && "value" in readTyped(was, schema) ? was : undefined;
  const value = String(read.value);
  switch (reading?.as) {
    case "number":
    case "km":
      return figure(typed, old, inFlow);
    case "date":
      return /^\d{4}-/.test(old ?? "") ? value : formatDate(value);
    case "flag": {
      const words = [
        ["true", "false"],
        ["yes", "no"],
      ].find((pair) => pair.includes(fold(old ?? ""))) ?? ["ano", "ne"];
      return words[read.value ? 0 : 1] ?? value;
    }
    case "choice":
      return old !== undefined && Object.hasOwn(reading.words, old) && reading.words[old]?.length
        ? value
        : (reading.words[value]?.[0] ?? value);
    case "category":
      return (/^PZS\s*/i.exec(old ?? "")?.[0] ?? "") + value;
    default:
      return kmIn(typed, schema) === undefined ? typed : figure(typed, old && kmIn(old, schema) && old, inFlow);
  }
}
