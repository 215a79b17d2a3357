import type { Message } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import type { Project } from "../project.js";
import { CATALOGUE } from "./catalogue.js";
import type { Condition } from "./situation.js";
import { conditionsOf } from "./situation.js";

export interface Clause {
  readonly id: string;
  readonly section: string;
  readonly when: readonly Condition[];
  /** The paragraphs that an office or the project has typed in place of ours. */
  readonly text?: readonly string[];
  /** Where its section was typed. */
  readonly sectionPath?: Path;
  readonly isDropped?: boolean;
}

export interface Clauses {
  /** Those that print, in their order. */
  readonly printed: readonly Clause[];
  /** Those that do not print too, so that a mistake in one shows at once. */
  readonly all: readonly Clause[];
  readonly problems: readonly Problem[];
}

const STANDARD: readonly Clause[] = Object.entries(CATALOGUE).flatMap(([section, own]) =>
  Object.entries(own).map(([id, when]) => ({ id, section, when })),
);

/** Our clauses, as the office and then the project have changed them. */
export function clausesOf(project: Project): Clauses {
  const report = project.paperwork.facts.report ?? {};
  const changes = (["officeClauses", "clauses"] as const).flatMap((key) =>
    (report[key] ?? []).map((change, index) => ({ ...change, path: `report.${key}.${index}` })),
  );
  const clauses = new Map(STANDARD.map((clause) => [clause.id, clause]));
  const problems: Problem[] = [];
  for (const { id, action, text, section, when, path } of changes) {
    const old = clauses.get(id);
    const fail = (message: Message, at: Path = `${path}.id`): number => problems.push({ path: at, message });
    const own = { text, ...(section && { section, sectionPath: `${path}.section` }), ...(when && { when }) };
    if (action === "add" && old) fail(messages.clauseExists(id));
    else if (action !== "add" && !old) fail(messages.unknownClause(id, closest(id, clauses.keys())));
    else if (action !== "drop" && !text?.length) fail(messages.clauseNeeds(id, "text"), path);
    else if (old)
      clauses.set(id, action === "drop" ? { ...old, isDropped: true } : { ...old, ...own, isDropped: false });
    else if (section) clauses.set(id, { id, section, when: [], ...own });
    else fail(messages.clauseNeeds(id, "section"), path);
  }
  for (const [index, id] of (report.omitClauses ?? []).entries()) {
    const old = clauses.get(id);
    if (old) clauses.set(id, { ...old, isDropped: true });
    else
      problems.push({
        path: `report.omitClauses.${index}`,
        message: messages.unknownClause(id, closest(id, clauses.keys())),
      });
  }
  const holds = conditionsOf(project);
  const all = [...clauses.values()];
  // Even an office's own clauses wait for the switch, so that a project that shares its file gains none unasked.
  const isOn = report.standardClauses === true;
  return {
    printed: all.filter((each) => isOn && !each.isDropped && each.when.every((condition) => holds[condition])),
    all,
    problems,
  };
}

/** The chapters of the sections whose clauses order work. */
const CHAPTERS: Readonly<Record<string, readonly string[]>> = {
  solution: ["equipment", "control", "detection", "power", "cabling"],
  procedure: ["execution"],
  protection: ["surge", "fire", "earthing"],
  conditions: ["tests", "survey"],
};

/** The ids of the clauses that the report ends up with. A section that the designer drops or rewrites loses its own. */
export function standingClauses(project: Project): string[] {
  const { standardClauses, notApplicable = [], sections = [] } = project.paperwork.facts.report ?? {};
  if (!standardClauses) return [];
  const rewritten = sections.filter(({ action }) => action === "drop" || action === "replace");
  const lost = [...notApplicable, ...rewritten.flatMap(({ id }) => [id, ...(CHAPTERS[id] ?? [])])];
  return clausesOf(project).printed.flatMap(({ id, section }) => (lost.includes(section) ? [] : id));
}

const CLAUSE_FACTS = [
  "report.officeClauses",
  "report.clauses",
  "report.omitClauses",
  "report.crossingSignals",
  "report.cabling.boreEnd",
  ...["sealResistance", "ductFireClass", "extinguisher", "earthing.wire", "earthing.board"].map(
    (key) => `report.protection.${key}`,
  ),
];

/** What only clauses print, in a project that has not said whether it wants them. */
export function idleClauseFacts({ states, paperwork: { facts } }: Project): Path[] {
  const ofCrossings = facts.crossings.flatMap((_, index) =>
    ["equipment.serviceSpace", "house.cadastre"].map((key) => `crossings.${index}.${key}`),
  );
  return states("report.standardClauses") ? [] : [...CLAUSE_FACTS, ...ofCrossings].filter(states);
}
