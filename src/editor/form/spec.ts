import type { Schema } from "../../input/schema/fields.js";
import { projectFile } from "../../input/schema/index.js";
import { holdsSymbols, wordingOf } from "../../input/schema/labels.js";
import type { Spec } from "../protocol.js";

/** Text allowed to be longer than this is prose, and gets a field that grows. */
const LONGEST_LINE = 250;
const LONGEST_SEQUENCE = 20;
const FLAG: Spec["choices"] = [
  ["true", "ano"],
  ["false", "ne"],
];

function kindOf(key: string, { maxLength, "x-read": reading }: Schema): Partial<Spec> {
  switch (reading?.as) {
    case "number":
      return { kind: "figure", unit: reading.unit };
    case "km":
      return { kind: "figure", unit: "km" };
    case "date":
      return { kind: "date" };
    case "flag":
      return { kind: "choice", choices: FLAG };
    case "choice":
      return { kind: "choice", choices: Object.entries(reading.words).map(([word, [czech]]) => [word, czech ?? word]) };
    case "name":
      return { kind: "name", spaces: [reading.defines] };
    case "reference":
      return { kind: "reference", spaces: [reading.to].flat(), unit: reading.orKm ? "km" : undefined };
    default:
      if (isFileKey(key, reading?.as)) return { kind: "file" };
      return { kind: Number(maxLength) > LONGEST_LINE ? "prose" : "text" };
  }
}

/** Whether a value names a file, relative to the one that it is written in. */
export function isFileKey(key: string, reading: string | undefined): boolean {
  return reading === "image" || ["extends", "file", "baseMap"].includes(key);
}

/** The two ends of something share their help, which then cannot serve as a label. */
function toldApart(field: Spec, siblings: readonly Spec[]): Spec {
  const end = { from: "Od", to: "Do" }[field.key];
  const isTwin = siblings.some(({ key, label }) => key !== field.key && label === field.label);
  return end && isTwin ? { ...field, label: end, help: [field.label, field.help].filter(Boolean).join("; ") } : field;
}

export function specOf(schema: Schema = projectFile, key = "", owner = ""): Spec {
  const { label, help } = wordingOf(schema);
  const { items, properties, required, "x-key": keySets } = schema;
  if (items) {
    const canBeNone = help?.includes("[]");
    const item = specOf(items, key, owner);
    // A set of choices has either no limit of its own, or the number of its choices.
    const most = Number(schema.maxItems);
    const isSequence = (item.choices && most > item.choices.length && most <= LONGEST_SEQUENCE) || undefined;
    return {
      key,
      label,
      help: canBeNone ? undefined : help,
      kind: "list",
      item,
      naming: keySets?.flat(),
      isSequence,
      canBeNone,
    };
  }
  if (properties) {
    const fields = Object.entries(properties).map(([name, field]) => ({
      ...specOf(field, name, key),
      when: field["x-when"],
      isRequired: required?.includes(name) || undefined,
    }));
    return { key, label, help, kind: "group", fields: fields.map((field) => toldApart(field, fields)) };
  }
  // The schema reads these as text, but they are lists of short names.
  if (["stages.remove", "report.omitClauses"].includes(`${owner}.${key}`))
    return { key, label, help, kind: "reference" };
  const needsSymbol = holdsSymbols(owner) && !new RegExp(`\\b${key}\\b`).test(label);
  return { key, label, help, symbol: needsSymbol ? key : undefined, kind: "text", ...kindOf(key, schema) };
}
