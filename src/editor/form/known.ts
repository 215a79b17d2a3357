import { DEFINITIONS } from "../../railway/formula/definitions.js";
import { GIVABLE_SYMBOLS } from "../../railway/model/formulas.js";
import { templateLibrary } from "../../set/documents/engine/library.js";
import type { Setup, Suggestion } from "../protocol.js";

const CATEGORIES = ["3ZBI", "3ZBLI", "3ZBL", "3ZNI", "3SBI", "3SBLI", "3SBL", "3SNI"].map((value) => ({ value }));

/** The report's sections, from the headings of its templates. */
function sections(): Suggestion[] {
  const headings = [...templateLibrary(new Map())]
    .filter(([name]) => name.startsWith("report"))
    .flatMap(([, { text }]) => [...text.matchAll(/^#+ ([^{\n]+) \{\{section "([\w-]+)"\}\}/gm)]);
  return [...new Map(headings.map(([, detail, value = ""]) => [value, { value, detail }])).values()];
}

/** The standard clauses, each with its first words. */
function clauses(): Suggestion[] {
  return [...templateLibrary(new Map())]
    .filter(([name]) => name.startsWith("clauses/") && !name.endsWith("not-applicable"))
    .flatMap(([, { text }]) => [...text.matchAll(/^# \{\{section "([\w-]+)"\}\}\n([^{\n]{0,60})/gm)])
    .map(([, value = "", start = ""]) => ({ value, detail: start.replace(/\S*$/, "…") }));
}

/** Ids that a designer cannot be expected to remember, by the end of the path that takes them. */
export function knownWords(): Setup["known"] {
  return {
    "crossings.*.category": CATEGORIES,
    "otherCrossings.*.category": CATEGORIES,
    "present.category": CATEGORIES,
    "formulas.*.symbol": GIVABLE_SYMBOLS.map((value) => ({ value, detail: DEFINITIONS[value].label })),
    "report.sections.*.id": sections(),
    "report.sections.*.after": sections(),
    "omitClauses.*": clauses(),
    "clauses.*.id": clauses(),
    "clauses.*.section": sections(),
    "officeClauses.*.id": clauses(),
    "officeClauses.*.section": sections(),
  };
}
