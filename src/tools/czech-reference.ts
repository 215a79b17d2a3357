import { formatNumber } from "../base/czech/numbers.js";
import { capitalise } from "../base/czech/words.js";
import type { Schema } from "../input/schema/fields.js";
import { wordingOf } from "../input/schema/labels.js";
import type { Wording } from "./reference-page.js";

const KINDS: Readonly<Record<string, string>> = {
  flag: "ano, ne",
  km: "km",
  date: "datum",
  category: "kategorie PZS",
  "waste-code": "katalogové číslo",
  image: "název souboru",
  name: "označení",
};

function valueKind(schema: Schema): string {
  const { items, properties, minimum, maximum, "x-read": reading } = schema;
  if (items) return items.properties ? `seznam, nejvýše ${schema.maxItems}` : `seznam: ${valueKind(items)}`;
  if (properties || !reading) return "skupina";
  switch (reading.as) {
    case "number":
      return `${[...new Set([minimum, maximum])].map((end) => formatNumber(Number(end))).join(" až ")} ${reading.unit}`.trim();
    case "choice":
      return Object.entries(reading.words)
        .map(([word, [czech]]) => czech ?? word)
        .join(", ");
    case "reference":
      return `označení jiného prvku${reading.orKm ? ", nebo km" : ""}`;
    default:
      return KINDS[reading.as] ?? (Number(schema.maxLength) < 10_000 ? `text do ${schema.maxLength} znaků` : "text");
  }
}

/** The same labels and help as the editor's forms have. */
export const CZECH: Wording = {
  head: [
    "# Přehled údajů projektu",
    "Všechny údaje, které projekt může mít: popisek z editoru a klíč v souboru YAML. Povinné jsou **tučně**.\nJak s nimi pracovat, říká [návod](navod.md). Stránku vytváří příkaz `npm run reference`.",
  ],
  columns: ["Klíč", "Hodnota", "Význam"],
  top: "Nejvyšší úroveň",
  valueKind,
  meaning(schema) {
    const { label, help } = wordingOf(schema);
    return help ? `${label}. ${capitalise(help)}` : label;
  },
};
