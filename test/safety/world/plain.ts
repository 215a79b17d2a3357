import { jsonSchema } from "../../../src/input/schema/index.js";

const folded = (word: unknown) => String(word).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const decimal = (value: unknown) => String(value).replace(/\s/g, "").replaceAll(",", ".").replace("−", "-");
export const isKm = (text: unknown) => typeof text === "string" && /^\d+\.\d+(\+[\d.]+)?$/.test(text);

function kmText(value: unknown): string {
  const text = decimal(value).replace(/[^\d.+]/g, "");
  return /^\d+$/.test(text) ? `${text}.0` : text;
}

function scalar(value: unknown, reading) {
  switch (reading?.as) {
    case "number":
      return Number.parseFloat(decimal(value));
    case "km":
      return kmText(value);
    case "flag":
      return ["true", "ano", "yes"].includes(folded(value));
    case "choice":
      return Object.entries(reading.words).find((words) => words.flat().map(folded).includes(folded(value)))?.[0];
    case "reference":
      return reading.orKm && /^(km)?\d+\.\d/.test(decimal(value)) ? kmText(value) : String(value);
    default:
      return String(value);
  }
}

/** A project in one spelling: English words, numbers without units, names and km as text, and lists as lists. */
export function plain(value, schema: any = jsonSchema) {
  if (schema.items) return [value].flat().map((item) => plain(item, schema.items));
  if (!schema.properties) return scalar(value, schema["x-read"]);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key, inner]) => key in schema.properties && inner !== undefined && inner !== null)
      .map(([key, inner]) => [key, plain(inner, schema.properties[key])]),
  );
}
