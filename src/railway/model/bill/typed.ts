import type { Path } from "../../../input/source/paths.js";
import { isSameName, plainName } from "../works/names.js";
import type { ItemKind, Term } from "./items.js";
import { ITEMS } from "./items.js";

// The designer's own rows beside ours. Only a whole name decides what is billed.

/** How an entry may start when it is about one of our kinds. That is worth a warning, and no more. */
const NOUNS: Partial<Record<ItemKind, RegExp>> = {
  light: /^vystraznik/,
  post: /^(stozar|stojan)/,
  boom: /^(brevn|zavor(a|y)?\b)/,
  drive: /^pohon/,
  house: /^(releovy )?domek/,
  battery: /^bateri/,
  charger: /^dobijec/,
  rack: /^(releovy )?stojan( pzs)?$|^vnitrni vystroj( pzs)?$|^pzs\b/,
  revision: /^(vychozi )?reviz/,
  "fire-seal": /ucpavk/,
  marker: /marker/,
  "duct-test": /^tlakov\w* zkous/,
  tactile: /^hmatov/,
  "cadastral-plan": /^geometrick\w* plan/,
  "rack-change": /vystroj|releov\w* (obvod|stojan)/,
};
const QUALIFIERS = /^((stavajici|dosavadni|puvodni|star|rusen|nov|provizorni|docasn|demontaz|svetel)\S* )+/;

export function nameOf({ kind, variant, name }: Term): string {
  return name ?? [ITEMS[kind][2], variant].filter(Boolean).join(" ");
}

/** Our terms that a typed one could repeat: those taken down if it is, and otherwise those supplied. */
function rivalsOf({ state }: Term, terms: readonly Term[]): Term[] {
  return terms.filter((each) => !each.typedAt && !each.by && (each.state === "removed") === (state === "removed"));
}

/** A typed row gives way to ours of the same whole name, and only what it has more is billed. */
export function withoutRestated(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) => {
    // The dismantling has settled its own, since the report prints them too.
    if (!term.typedAt || term.kind === "dismantling") return [term];
    const ours = rivalsOf(term, terms).filter(
      (each) =>
        [nameOf(each), ITEMS[each.kind][2]].some((name) => isSameName(name, term.variant ?? "")) &&
        (term.unit === undefined || isSameName(term.unit, each.unit ?? ITEMS[each.kind][1])),
    );
    if (ours.length === 0) return [term];
    const value = ours.reduce((left, each) => left - (each.value ?? 0), term.value ?? 0);
    return value > 0 ? [{ ...term, value }] : [];
  });
}

/** The typed rows that are billed beside one of ours which they resemble. */
export function lookalikes(terms: readonly Term[]): { path: Path; typed: string; ours: string }[] {
  return terms.flatMap((term) => {
    const { typedAt: path, variant: typed = "" } = term;
    if (!path) return [];
    const words = plainName(typed).replace(QUALIFIERS, "");
    const rivals = rivalsOf(term, terms);
    const twin = rivals
      .filter(({ kind }) => term.kind !== "fitting" || ITEMS[kind][0] === "indoor")
      .find((each) => NOUNS[each.kind]?.test(words) || `${words} `.startsWith(`${plainName(nameOf(each))} `));
    // What it has more than ours of the same name is meant.
    const isExcess = rivals.some(
      (each) => isSameName(nameOf(each), typed) && isSameName(term.unit || "ks", each.unit ?? ITEMS[each.kind][1]),
    );
    return twin && !isExcess ? [{ path, typed, ours: nameOf(twin) }] : [];
  });
}
