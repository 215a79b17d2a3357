import { valueAt } from "../../../input/source/paths.js";
import type { Project } from "../project.js";
import { clausesOf } from "./clauses.js";

/** An item that annex 3 of decree 227/2024 Sb. lists for a technical report. */
export interface ReportItem {
  readonly letter: string;
  /** The sections that answer it. The first is its id. */
  readonly sections: readonly [string, ...string[]];
  /** The keys that fill them, in their order; any one is enough. Without keys, the report always has the text. */
  readonly keys: readonly string[];
}

const item = (letter: string, sections: ReportItem["sections"], ...keys: string[]): ReportItem => ({
  letter,
  sections,
  keys,
});

/** Of a) and b), `missing-data` already asks for the part, the client and the designer. */
const ITEMS = [
  item("a), b", ["identification"]),
  item("c", ["inputs"], "report.inputs"),
  item("d", ["regulations"]),
  item("e", ["exemptions"], "report.exemptions"),
  item("f", ["present"], "crossings.present"),
  item("f", ["purpose"], "report.purpose"),
  item("g", ["related-projects", "objects", "links"], "report.relatedProjects", "report.objects", "report.links"),
  item("h", ["steps"], "report.procedure.steps"),
  item("i", ["assessment"]),
  item("j", ["changes"], "report.changes"),
  item("k", ["schedule"], "report.procedure.schedule"),
  item("l", ["execution"], "report.procedure.conditions"),
  item("m", ["environment"], "report.environment"),
  item("n", ["safety"], "report.safety"),
  item("o", ["deformation"], "report.deformation"),
  item(
    "p",
    ["accessibility"],
    "report.accessibility",
    "crossings.equipment.blindSignal",
    "crossings.equipment.caneStop",
  ),
] as const;

/** Dropping a chapter drops its sections. */
const CHAPTERS: Readonly<Record<string, string>> = {
  general: "identification inputs regulations exemptions present purpose related-projects objects changes",
  solution: "links accessibility",
  procedure: "steps schedule execution",
  conditions: "environment safety deformation",
};
/** Of these, an empty list prints that there are none. */
const SAYS_NONE = ["report.exemptions", "report.relatedProjects", "report.changes"];

function hasText(value: unknown, [key, ...rest]: readonly string[]): boolean {
  if (Array.isArray(value)) return value.some((each) => hasText(each, key === undefined ? [] : [key, ...rest]));
  if (value === undefined || value === "") return false;
  return key === undefined || hasText((value as Record<string, unknown>)[key], rest);
}

/** The items that have neither text nor a statement that they do not apply. Only `standardClauses` asks. */
export function unansweredItems(project: Project): ReportItem[] {
  const { facts } = project.paperwork;
  const { standardClauses, notApplicable = [], sections: own = [] } = facts.report ?? {};
  if (!standardClauses) return [];
  const written = new Set<string | undefined>([
    ...notApplicable,
    ...clausesOf(project).printed.map(({ section }) => section),
    ...own.filter(({ text }) => text?.trim()).map(({ id }) => id.split(" ")[0]),
  ]);
  const dropped = own.flatMap(({ id, action }) => (action === "drop" ? [id, ...(CHAPTERS[id]?.split(" ") ?? [])] : []));
  const isStatedIn = (tree: object, key: string): boolean =>
    SAYS_NONE.includes(key) ? valueAt(tree, key) !== undefined : hasText(tree, key.split("."));
  const isStated = (key: string): boolean =>
    isStatedIn(facts, key) || facts.parts?.every((part) => isStatedIn(part, key)) === true;
  return ITEMS.filter(({ sections, keys }) => {
    const kept = sections.filter((section) => !dropped.includes(section));
    const printed = keys.filter((_, index) => kept.includes(sections[index] ?? sections[0]));
    return keys.length === 0 ? kept.length === 0 : !printed.some(isStated) && !kept.some((each) => written.has(each));
  });
}
