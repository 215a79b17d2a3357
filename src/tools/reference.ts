import type { Schema } from "../input/schema/fields.js";
import { jsonSchema } from "../input/schema/index.js";
import { jsonText } from "../run/pipeline/json.js";
import { CZECH } from "./czech-reference.js";
import { referencePage, type Wording } from "./reference-page.js";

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

const ENGLISH: Wording = {
  head: [
    "# Project file reference",
    "Every key of the project file. Required keys are **bold**. [The project file](project-file.md) explains how values are typed.\n`npm run reference` generates this page and `project.schema.json` from `src/input/schema/keys/`.",
  ],
  columns: ["Key", "Value", "Meaning"],
  top: "Top level",
  valueKind,
  meaning: (schema) => schema["x-en"],
};

/** The files that are generated from the schema, by their paths in the package. */
export function referenceFiles(): Record<string, string> {
  return {
    "docs/reference.md": referencePage(ENGLISH),
    "docs/udaje.md": referencePage(CZECH),
    "docs/project.schema.json": jsonText(jsonSchema),
  };
}
