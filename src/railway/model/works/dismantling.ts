import { fold } from "../../../base/czech/words.js";
import { total } from "../../../base/lists.js";
import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Railway } from "../railway.js";
import type { Work, WorkKind } from "./work.js";

type Entry = ItemOf<NonNullable<Input["report"]>["dismantling"]>;

export interface Dismantling {
  /** All that is removed or replaced, and all that is temporary. A replaced thing has its former title. */
  readonly works: readonly (Work & { readonly stage?: string })[];
  /** The designer's own entries, less what the works count already. */
  readonly own: readonly Entry[];
}

/** How an entry starts when it is about a kind, after any words such as "stávající". */
const NOUNS: readonly (readonly [WorkKind, RegExp])[] = [
  ["light", /^vystraznik/],
  ["post", /^(stozar|stojan)/],
  ["boom", /^(brevn|zavor(a|y)?\b)/],
  ["drive", /^pohon/],
  ["house", /^(releovy )?domek/],
  ["battery", /^bateri/],
];
const QUALIFIERS = /^((stavajici|dosavadni|puvodni|star|rusen|provizorni|docasn|demontaz|svetel)\S* )+/;

export function dismantlingOf(final: Railway, stages: readonly Railway[]): Dismantling {
  const works = [final, ...stages].flatMap((railway) =>
    railway.works
      .filter(({ action }) => ["removed", "replaced", "temporary"].includes(action))
      .map((work) => ({
        ...work,
        title: work.action === "replaced" ? (work.formerTitle ?? work.title) : work.title,
        stage: railway.stage?.name,
      })),
  );
  const left = new Map(
    NOUNS.map(([kind]) => [kind, total(works.filter((each) => each.kind === kind).map(({ count }) => count))]),
  );
  const own = (final.facts.report?.dismantling ?? []).flatMap((entry): Entry[] => {
    const [kind] = NOUNS.find(([, noun]) => noun.test(fold(entry.name).replace(QUALIFIERS, ""))) ?? [];
    const counted = kind && (entry.unit ?? "ks") === "ks" ? (left.get(kind) ?? 0) : 0;
    if (!kind || counted === 0) return [entry];
    const { quantity = counted } = entry;
    left.set(kind, Math.max(0, counted - quantity));
    return quantity > counted ? [{ ...entry, quantity: quantity - counted }] : [];
  });
  return { works, own };
}
