import { Refusal } from "../../base/diagnostics/diagnostic.js";
import type { DocumentKind } from "../../base/public-types.js";
import type { Content } from "../../paper/content/output.js";
import type { Design, Entry, Maker } from "../../railway/checks/design.js";
import { titleBlockOf } from "../../railway/model/paperwork.js";
import { sourceTexts } from "../../railway/model/project.js";
import { registerOf } from "../../set/deliverables/register.js";
import { setOf, setsIn } from "../../set/deliverables/sets.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "../../set/deliverables/table.js";

export interface Deliverable {
  readonly entry: Entry;
  readonly content: Content;
}

export type Makers = ReadonlyMap<DocumentKind, Maker>;

export async function makersOf(kinds: readonly DocumentKind[] = DOCUMENT_KINDS): Promise<Makers> {
  return new Map(await Promise.all(kinds.map(async (kind) => [kind, await DELIVERABLES[kind].maker()] as const)));
}

/** An entry of one set, as it is known among those of all. */
function among({ project: { share } }: Design, entry: Entry): Entry {
  if (!share) return entry;
  const { id, name } = share.part;
  return { ...entry, id: `${id}/${entry.id}`, name: `${id}/${entry.name}`, part: { id, name } };
}

/** The documents of every set. */
export function entriesOf(whole: Design): Entry[] {
  return setsIn(whole)
    .map((id) => setOf(whole, id))
    .flatMap((design) => registerOf(design.project).map((entry) => among(design, entry)));
}

/** Every document and drawing that has its maker here, as data. The errors of all their templates are refused together. */
export function composeWith(makers: Makers, whole: Design, draft: boolean, sets = setsIn(whole)): Deliverable[] {
  const refusals: Refusal[] = [];
  const deliverables = sets.flatMap((id) => {
    const design = setOf(whole, id);
    const register = registerOf(design.project);
    return register.flatMap((entry) => {
      const make = makers.get(entry.kind);
      const titleBlock = titleBlockOf(design.project.paperwork, entry, draft);
      try {
        return make ? [{ entry: among(design, entry), content: make({ ...design, entry, register, titleBlock }) }] : [];
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        refusals.push(thrown);
        return [];
      }
    });
  });
  if (refusals.length > 0)
    throw new Refusal(
      refusals.flatMap(({ diagnostics }) => diagnostics),
      sourceTexts(whole.project),
    );
  return deliverables;
}
