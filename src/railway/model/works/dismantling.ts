import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Railway } from "../railway.js";
import { isSameName } from "./names.js";
import type { Work } from "./work.js";
import { countOf } from "./work.js";

type Entry = ItemOf<NonNullable<Input["report"]>["dismantling"]> & { readonly path: Path };

export interface Dismantling {
  /** All that is removed or replaced, and all that is temporary. A replaced thing has its former title. */
  readonly works: readonly (Work & { readonly stage?: string })[];
  /** The designer's own entries, less what the works count already under the same name. */
  readonly own: readonly Entry[];
}

export function dismantlingOf(final: Railway, stages: readonly Railway[]): Dismantling {
  const derived = [final, ...stages].flatMap((railway) =>
    railway.works
      .filter(({ action }) => ["removed", "replaced", "temporary"].includes(action))
      .map((work) => ({
        ...work,
        title: work.action === "replaced" ? (work.formerTitle ?? work.title) : work.title,
        stage: railway.stage?.name,
      })),
  );
  const entries = (final.facts.report?.dismantling ?? []).map((entry, index) => ({
    ...entry,
    path: `report.dismantling.${index}`,
  }));
  const restates = ({ name, unit = "ks" }: Entry, { title }: Work): boolean => unit === "ks" && isSameName(name, title);
  // An entry with a quantity fills our blank.
  const works = derived.filter(
    (work) => work.count !== undefined || !entries.some((each) => each.quantity !== undefined && restates(each, work)),
  );
  const own = entries.flatMap((entry): Entry[] => {
    const ours = works.filter((work) => restates(entry, work));
    if (ours.length === 0) return [entry];
    const more = (entry.quantity ?? 0) - (countOf(ours) ?? 0);
    return more > 0 ? [{ ...entry, quantity: more }] : [];
  });
  return { works, own };
}
