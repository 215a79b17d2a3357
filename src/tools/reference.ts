import { jsonText } from "../pipeline/json.js";
import type { Schema } from "../schema/fields.js";
import { jsonSchema, projectFile } from "../schema/index.js";

function valueKind(schema: Schema): string {
  const { items, properties, minimum, maximum, "x-read": reading } = schema;
  if (items) return items.properties ? `list, at most ${schema.maxItems}` : `list of: ${valueKind(items)}`;
  if (properties || !reading) return "group";
  switch (reading.as) {
    case "number":
      return `${minimum === maximum ? minimum : `${minimum} to ${maximum}`} ${reading.unit}`.trim();
    case "choice":
      return Object.entries(reading.words)
        .map(([word, czech]) => `\`${word}\`${czech.length > 0 ? ` (${czech[0]})` : ""}`)
        .join(", ");
    case "reference":
      return `name of a ${reading.to === "reference" ? "related object" : reading.to}${reading.orKm ? ", or km" : ""}`;
    case "text":
      return Number(schema.maxLength) < 10_000 ? `text, up to ${schema.maxLength} characters` : "text";
    default:
      return { flag: "yes or no", "waste-code": "waste code", image: "file name" }[reading.as as string] ?? reading.as;
  }
}

/** A heading and a table for a group, then for each group in it. One that appears twice is described once. */
function sectionsOf(group: Schema, path: string, seen: Map<Schema, string>): string[] {
  const inner: [Schema, string][] = [];
  const rows = Object.entries(group.properties ?? {}).map(([key, field]) => {
    const own = field.items ?? field;
    const at = `${path && `${path}.`}${key}${field.items ? "[]" : ""}`;
    if (own.properties && !seen.has(own)) {
      seen.set(own, at);
      inner.push([own, at]);
    }
    const target = seen.get(own);
    const kind = target ? `[${valueKind(field)}](#${target.replace(/\W/g, "").toLowerCase()})` : valueKind(field);
    return `| ${group.required?.includes(key) ? `**\`${key}\`**` : `\`${key}\``} | ${kind} | ${field["x-en"]} |`;
  });
  const table = ["| Key | Value | Meaning |", "|---|---|---|", ...rows].join("\n");
  return [
    `## ${path ? `\`${path}\`` : "Top level"}`,
    table,
    ...inner.flatMap(([each, at]) => sectionsOf(each, at, seen)),
  ];
}

/** The files that are generated from the schema, by their paths in the package. */
export function referenceFiles(): Record<string, string> {
  const head = [
    "# Project file reference",
    "Every key of the project file. Required keys are **bold**. [The project file](project-file.md) explains how values are typed.\n`npm run reference` generates this page and `project.schema.json` from `src/schema/keys/`.",
  ];
  return {
    "docs/reference.md": `${[...head, ...sectionsOf(projectFile, "", new Map())].join("\n\n")}\n`,
    "docs/project.schema.json": jsonText(jsonSchema),
  };
}
