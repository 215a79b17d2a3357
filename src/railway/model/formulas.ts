import { formulaMessages } from "../../base/diagnostics/messages/formulas.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Schema } from "../../input/schema/fields.js";
import type { CrossingInput, Input, ItemOf } from "../../input/schema/input.js";
import { crossings } from "../../input/schema/keys/crossing.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Path } from "../../input/source/paths.js";
import { isWithin, valueAt } from "../../input/source/paths.js";
import type { Key } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { parse, Unparsable } from "../formula/parse.js";
import { readByRule, SYMBOLS, symbolOf } from "../formula/symbols.js";
import type { Values } from "../formula/values.js";
import type { Barriers } from "./terms.js";
import { BARRIER_NAMES } from "./terms.js";

/** An entry of `formulas`. */
export interface OfficeFormula extends Omit<ItemOf<Input["formulas"]>, "symbol"> {
  readonly key: Key;
  /** Of its expression. */
  readonly path: Path;
  readonly reads: readonly Key[];
  /** The group of a crossing in which the same value would be given, and its limits there. */
  readonly group: "dimensions" | "times" | "sight";
  readonly least: number;
  readonly most: number;
}

/** What a formula comes to at one crossing. */
export interface Worked {
  readonly formula: OfficeFormula;
  /** The crossing gives the value itself, so the result is only what that is compared with. */
  readonly isGiven: boolean;
  readonly quantity?: Quantity;
  /** The symbols with no value, for want of which there is no result. */
  readonly lacking: readonly Key[];
}

export function isGivenAt({ facts }: { readonly facts: CrossingInput }, { group, key }: OfficeFormula): boolean {
  return valueAt(facts, `${group}.${key}`) !== undefined;
}

/** The results that count as given in one group. */
export function givenBy(worked: readonly Worked[], group: OfficeFormula["group"]): Values {
  const own = worked.filter(({ formula, isGiven, quantity }) => formula.group === group && !isGiven && quantity);
  return Object.fromEntries(own.map(({ formula, quantity }) => [formula.key, quantity]));
}

/** The formulas for one kind of barriers. Each step reads only what the steps before it have settled. */
type Steps = readonly (readonly OfficeFormula[])[];

const fieldsOf = (group: string): [string, Schema][] =>
  Object.entries(crossings.items?.properties?.[group]?.properties ?? {});
const GIVABLE = new Map(
  (["dimensions", "times", "sight"] as const).flatMap((group) =>
    fieldsOf(group)
      .filter(([key]) => group !== "sight" || key === "Dz")
      .map(([key, { minimum, maximum = 0 }]) => [key, { group, least: Number(minimum), most: maximum }] as const),
  ),
);
export const GIVABLE_SYMBOLS = [...GIVABLE.keys()] as Key[];

function formulaOf(entry: ItemOf<Input["formulas"]>, at: Path): OfficeFormula | Problem {
  const key = symbolOf(entry.symbol);
  const givable = key && GIVABLE.get(key);
  if (!key || !givable) {
    const meant = key ? undefined : closest(entry.symbol, GIVABLE_SYMBOLS);
    return { path: `${at}.symbol`, message: formulaMessages.notGivable(entry.symbol, meant, GIVABLE_SYMBOLS) };
  }
  const path = `${at}.expression`;
  const reads = new Set<Key>();
  try {
    parse(entry.expression, (typed) => {
      const read = symbolOf(typed);
      if (!read) throw new Unparsable(formulaMessages.unknownSymbol(typed, closest(typed, SYMBOLS), SYMBOLS));
      reads.add(read);
      return 0;
    });
  } catch (thrown) {
    if (thrown instanceof Unparsable) return { path, message: thrown.problem };
    throw thrown;
  }
  return { ...entry, ...givable, key, path, reads: [...reads] };
}

/** Our own rule for a value counts too, since it is what a formula is compared with and falls back on. */
function stepsOf(all: readonly OfficeFormula[], barriers: Barriers): Steps | Problem {
  const fitting = all.filter((each) => !each.barriers?.length || each.barriers.includes(barriers));
  const chosen = new Map<Key, OfficeFormula>();
  for (const each of fitting) {
    const rivals = fitting.filter(({ key }) => key === each.key);
    if (!each.barriers?.length && rivals.some((rival) => rival.barriers?.length)) continue;
    if (chosen.has(each.key)) return { path: each.path, message: formulaMessages.twice(each.key) };
    chosen.set(each.key, each);
  }
  const depths = new Map<Key, number>();
  let circle: Key[] | undefined;
  /** How many formulas lie on the longest way to a value, its own included. */
  const depthOf = (key: Key, way: readonly Key[]): number => {
    if (way.includes(key)) circle ??= way.slice(way.indexOf(key));
    if (circle) return 0;
    const own = chosen.get(key);
    const read = [...(own?.reads ?? []), ...readByRule(key)];
    const depth = depths.get(key) ?? Math.max(0, ...read.map((each) => depthOf(each, [...way, key]))) + (own ? 1 : 0);
    depths.set(key, depth);
    return depth;
  };
  const deepest = Math.max(0, ...[...chosen.keys()].map((key) => depthOf(key, [])));
  if (!circle)
    return Array.from({ length: deepest }, (_, step) =>
      [...chosen.values()].filter(({ key }) => depths.get(key) === step + 1),
    );
  const first = circle.findIndex((key) => chosen.has(key));
  const round = [...circle.slice(first), ...circle.slice(0, first + 1)];
  return { path: chosen.get(round[0] as Key)?.path ?? "formulas", message: formulaMessages.circle(round) };
}

/** An entry with a value that is `faulty` has been reported already. */
export function formulasOf(
  { formulas }: Input,
  faulty: readonly Path[] = [],
): { steps: ReadonlyMap<Barriers, Steps>; problems: Problem[] } {
  const read = (Array.isArray(formulas) ? formulas : []).flatMap((entry, index) => {
    const at = `formulas.${index}`;
    const isFaulty = faulty.some((path) => isWithin(path, at) && path !== `${at}.source`);
    return isFaulty ? [] : formulaOf(entry, at);
  });
  const problems = new Map(read.filter((each) => "message" in each).map((each) => [each.path, each]));
  const sound = read.filter((each) => "key" in each);
  const steps = new Map<Barriers, Steps>();
  for (const barriers of Object.keys(BARRIER_NAMES) as Barriers[]) {
    const found = stepsOf(sound, barriers);
    if ("message" in found) problems.set(found.path, found);
    else steps.set(barriers, found);
  }
  return { steps, problems: [...problems.values()] };
}
