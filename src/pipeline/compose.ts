import type { Design, Entry, Maker } from "../checks/design.js";
import type { Content } from "../content/output.js";
import { registerOf } from "../deliverables/register.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "../deliverables/table.js";
import { Refusal } from "../diagnostics/diagnostic.js";
import { titleBlockOf } from "../model/paperwork.js";
import { sourceTexts } from "../model/project.js";
import type { DocumentKind } from "../public-types.js";

export interface Deliverable {
  readonly entry: Entry;
  readonly content: Content;
}

export type Makers = ReadonlyMap<DocumentKind, Maker>;

export async function makersOf(kinds: readonly DocumentKind[] = DOCUMENT_KINDS): Promise<Makers> {
  return new Map(await Promise.all(kinds.map(async (kind) => [kind, await DELIVERABLES[kind].maker()] as const)));
}

/** Every document and drawing that has its maker here, as data. The errors of all their templates are refused together. */
export function composeWith(makers: Makers, design: Design, draft: boolean): Deliverable[] {
  const refusals: Refusal[] = [];
  const register = registerOf(design.project);
  const deliverables = register.flatMap((entry) => {
    const make = makers.get(entry.kind);
    const titleBlock = titleBlockOf(design.project.paperwork, entry, draft);
    try {
      return make ? [{ entry, content: make({ ...design, entry, register, titleBlock }) }] : [];
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.push(thrown);
      return [];
    }
  });
  if (refusals.length > 0)
    throw new Refusal(
      refusals.flatMap(({ diagnostics }) => diagnostics),
      sourceTexts(design.project),
    );
  return deliverables;
}
