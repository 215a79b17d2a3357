import { formatNumber, round } from "../../../base/czech/numbers.js";
import { cableMessages } from "../../../base/diagnostics/messages/cables.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { groupBy, total, unique } from "../../../base/lists.js";
import type { DocumentKind } from "../../../base/public-types.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Part as ContractPart, Division, Needing } from "../parts/division.js";
import type { Project } from "../project.js";
import { cableTerms, earthworkTerms } from "./cables.js";
import { deviceTerms, mainsTerms } from "./devices.js";
import { dutyTerms } from "./duties.js";
import { equipmentTerms } from "./equipment.js";
import { indoorTerms } from "./indoor.js";
import type { Part, Term } from "./items.js";
import { DERIVED_PLACES, ITEMS, PARTS } from "./items.js";
import { protectionTerms } from "./protection.js";
import { statedTerms } from "./services.js";
import { surroundingTerms } from "./surroundings.js";
import { nameOf, withoutRestated } from "./typed.js";

/** One item of the bill of quantities. */
export interface BillRow extends Pick<Term, "kind" | "variant" | "state" | "stage"> {
  readonly part: Part;
  /** The same in every revision, whatever the office calls it. */
  readonly id: string;
  readonly name: string;
  readonly code?: string;
  readonly unit: string;
  /** Only when every term is known. */
  readonly quantity?: number;
  /** Each to the places that it prints with, so that the printed sum is true. */
  readonly terms: readonly Term[];
  readonly shownIn: readonly DocumentKind[];
}

const KINDS = Object.keys(ITEMS);
const PART_OF_STATE = {
  temporary: "temporary",
  removed: "dismantling",
  moved: "moved",
  disconnected: "disconnected",
} as const;

function partOf({ kind, state }: Term): Part {
  const [own] = ITEMS[kind];
  return state === "new" || kind === "waste" ? own : state ? PART_OF_STATE[state] : "unstated";
}

function idOf({ kind, variant, state, stage, unit }: Term): string {
  return [kind, variant, state === "new" ? "" : (state ?? "unstated"), stage, unit === ITEMS[kind][1] ? "" : unit]
    .filter(Boolean)
    .join(" ");
}

function rowOf(id: string, all: readonly [Term, ...Term[]], { paperwork }: Project): BillRow {
  const { kind, variant, state, stage, unit = ITEMS[kind][1] } = all[0];
  const terms = all.map((term) =>
    term.value !== undefined && term.shownIn === "cablePlan"
      ? { ...term, value: round(term.value, DERIVED_PLACES) }
      : term,
  );
  const values = terms.flatMap(({ value }) => value ?? []);
  const codes = (paperwork.facts.itemCodes?.items ?? []).filter(
    (each) => each.item === kind && (each.state ?? "new") === (state ?? "new"),
  );
  const exact = codes.find((each) => each.variant === variant);
  const own = exact ?? codes.find((each) => each.variant === undefined);
  const ours = nameOf(all[0]);
  return {
    id,
    kind,
    variant,
    state,
    stage,
    part: partOf(all[0]),
    // One wording for a whole kind must still tell its rows apart.
    name: own?.name ? (exact ? own.name : `${own.name} (${ours})`) : ours,
    code: own?.code,
    unit,
    quantity: values.length === terms.length ? round(total(values), 6) : undefined,
    terms,
    shownIn: unique(terms.map(({ shownIn }) => shownIn)),
  };
}

/** The topic of a related object that takes a piece of work over. */
function topicOf({ kind, variant, topic }: Term): string | undefined {
  if (topic) return topic;
  if (kind === "earthing") return variant === "house" ? "earthing" : undefined;
  if (kind === "tactile" || kind === "obstacle") return kind;
  if (kind === "foundation" || kind === "service-area" || kind === "fire-seal") return undefined;
  return ["cables", "earthworks"].includes(ITEMS[kind][0]) || kind === "cable-test" ? "cabling" : undefined;
}

function allTerms(project: Project): Term[] {
  const objects = project.paperwork.facts.report?.objects ?? [];
  const assigned = (term: Term): Term => {
    const other = objects.find(({ covers }) => covers?.some((each) => each === topicOf(term)));
    return other && !term.by ? { ...term, by: `${other.id} ${other.name}` } : term;
  };
  const works = [
    equipmentTerms,
    deviceTerms,
    mainsTerms,
    indoorTerms,
    cableTerms,
    earthworkTerms,
    protectionTerms,
    surroundingTerms,
    statedTerms,
  ]
    .flatMap((find) => find(project))
    .filter(({ value, kind }) => value !== 0 || ["own", "waste", "dismantling"].includes(kind))
    .map(assigned);
  return withoutRestated([...works, ...dutyTerms(project, works).map(assigned)]);
}

const termsByProject = new WeakMap<Project, readonly Term[]>();

/** Every piece of work of a whole job, whoever does it. */
function termsOf(project: Project): readonly Term[] {
  const terms = termsByProject.get(project) ?? allTerms(project);
  termsByProject.set(project, terms);
  return terms;
}

const isPriced = ({ by }: Term): boolean => by === undefined;

function rowsOf(all: readonly Term[], project: Project): BillRow[] {
  const stages = project.stages.map(({ stage }) => stage?.name);
  const rank = ({ part, stage, kind }: BillRow): number =>
    PARTS.indexOf(part) * 1e4 + (stages.indexOf(stage) + 1) * 100 + KINDS.indexOf(kind);
  return groupBy(all, idOf)
    .map(([id, terms]) => rowOf(id, terms, project))
    .sort((a, b) => rank(a) - rank(b));
}

interface Need {
  readonly term: Term;
  readonly needing: Needing;
  /** Of the whole job, rather than of some crossings. */
  readonly isCommon: boolean;
}

const needsByPart = new WeakMap<Project, ReadonlyMap<ContractPart, readonly Need[]>>();

function needsIn(project: Project, division: Division): Map<ContractPart, Need[]> {
  const all = termsOf(project)
    .filter(isPriced)
    .map((term): Need => {
      const { serves, inputs } = term;
      const isCommon = !serves && !inputs.some((path) => division.at(path));
      return { term, needing: serves ? division.ofAll(serves) : division.of(inputs), isCommon };
    });
  return new Map(division.parts.map((part) => [part, all.filter(({ needing }) => needing.includes(part))]));
}

/** The rows of what one part needs; by default of what it supplies. Each term has one supplier, so the bills add up. */
export function rowsFor(
  whole: Project,
  part: ContractPart,
  isWanted = ({ needing }: Need): boolean => needing[0] === part,
): BillRow[] {
  if (whole.division && !needsByPart.has(whole)) needsByPart.set(whole, needsIn(whole, whole.division));
  const wanted = needsByPart.get(whole)?.get(part)?.filter(isWanted) ?? [];
  return rowsOf(
    wanted.map(({ term }) => term),
    whole,
  );
}

/** The whole job, or the share of the part that the project is cut to, in the order of the bill. */
export function billOf(project: Project): BillRow[] {
  const { share } = project;
  return share ? rowsFor(share.whole, share.part) : rowsOf(termsOf(project).filter(isPriced), project);
}

/** What someone else does or pays for: of the whole job, or what the part needs that the project is cut to. */
export function othersRows(project: Project): BillRow[] {
  const { whole = project, part } = project.share ?? {};
  const isNeeded = ({ serves, inputs }: Term): boolean | undefined =>
    !part || (serves ? whole.division?.ofAll(serves) : whole.division?.of(inputs))?.includes(part);
  const others = termsOf(whole).filter((term) => !isPriced(term) && isNeeded(term));
  return groupBy(others, ({ by }) => by).flatMap(([, own]) => rowsOf(own, whole));
}

/** The rows of every part's bill, each with the id of its part. */
export function itemsOf(project: Project): { readonly row: BillRow; readonly part?: string }[] {
  const ofPart = (part: ContractPart): { row: BillRow; part: string }[] =>
    rowsFor(project, part).map((row) => ({ row, part: part.id }));
  return project.division?.parts.flatMap(ofPart) ?? billOf(project).map((row) => ({ row }));
}

const STATE_WORDS = {
  temporary: "provizorní",
  removed: "demontáž",
  moved: "přemístění",
  disconnected: "odpojení",
} as const;

/** Its name where the heading of its part is not there to say what is done with it. */
export function titleOf({ name, state, stage, kind }: BillRow): string {
  const remarks = [state && state !== "new" && kind !== "waste" && STATE_WORDS[state], stage].filter(Boolean);
  return remarks.length > 0 ? `${name} (${remarks.join(", ")})` : name;
}

/** The výkaz výměr: `208 (K-1) + 2 · 46 (K-2, K-3)`. Single pieces are just counted. */
export function sumOf({ terms }: BillRow): string {
  return groupBy(terms, ({ value }) => value)
    .map(([value, own]) => {
      const labels = unique(own.flatMap(({ label }) => label || [])).join(", ");
      const times = own.length > 1 ? `${own.length} · ` : "";
      const amount =
        value === undefined ? "podle skutečnosti" : value === 1 ? String(own.length) : times + formatNumber(value);
      return labels ? `${amount} (${labels})` : amount;
    })
    .join(" + ");
}

export function itemCodeProblems({ paperwork }: Project): Problem[] {
  return (paperwork.facts.itemCodes?.items ?? []).flatMap(({ item }, index) =>
    KINDS.includes(item)
      ? []
      : [
          {
            path: `itemCodes.items.${index}.item`,
            message: cableMessages.unknownItem(item, closest(item, KINDS), KINDS),
          },
        ],
  );
}
