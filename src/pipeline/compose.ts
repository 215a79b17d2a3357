import type { Design } from "../checks/design.js";
import type { Content } from "../content/output.js";
import { Refusal } from "../diagnostics/diagnostic.js";
import { composeDocument, RECIPES } from "../documents/index.js";
import { planSheets, sightSheets } from "../drawings/plan/index.js";
import { schemaSheets } from "../drawings/schema/index.js";
import { sourceTexts } from "../model/load.js";
import { type Entry, registerOf, titleBlockOf } from "../model/register.js";
import type { DocumentKind } from "../public-types.js";

export interface Deliverable {
  readonly entry: Entry;
  readonly content: Content;
}

const DRAWINGS = { schema: schemaSheets, plan: planSheets, sight: sightSheets };

function contentOf(design: Design, entry: Entry, draft: boolean): Content {
  const titleBlock = titleBlockOf(design.project, entry, draft);
  const { kind } = entry;
  if (kind === "schema" || kind === "plan" || kind === "sight")
    return { titleBlock, sheets: DRAWINGS[kind](design.results, titleBlock) };
  return composeDocument({ ...design.project, design }, RECIPES[kind](design, entry), titleBlock);
}

/** Every document and drawing as data. The errors of all their templates are refused together. */
export function composeAll(design: Design, draft: boolean, only?: readonly DocumentKind[]): Deliverable[] {
  const refusals: Refusal[] = [];
  const entries = registerOf(design.project.data).filter(({ kind }) => only?.includes(kind) ?? true);
  const deliverables = entries.flatMap((entry) => {
    try {
      return [{ entry, content: contentOf(design, entry, draft) }];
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
