import { hasErrors, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { isDrawingSet, type Sheet } from "../../paper/content/output.js";
import { renderHtml } from "../../paper/render/html.js";
import { html, Markup } from "../../paper/render/page.js";
import { renderSvg, xmlId } from "../../paper/render/svg.js";
import type { Design } from "../../railway/checks/design.js";
import { entriesOf } from "../../run/pipeline/compose.js";
import { compose } from "../../run/pipeline/index.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";
import type { DocumentView, SheetView } from "../protocol.js";
import type { Session } from "../session/index.js";
import { amongAll } from "../session/provisional.js";
import { downloadOf } from "./downloads.js";

/** What a page is shown, by the editor or by the preview. */
export type Showing = Pick<Session, "shown" | "isRefused">;

/** Nothing counts as met while a part of the project cannot be read. */
function unjudged(design: Design): Design {
  const assessments = design.review.assessments.map((each) => ({ ...each, isJudged: each.verdict === "failed" }));
  return { ...design, review: { ...design.review, assessments } };
}

export function sheetView(sheet: Sheet, showing: Showing): SheetView {
  const leftOut = showing.shown?.leftOut ?? [];
  const objects = sheet.items.flatMap(({ id, source }) => (source ? [[xmlId(id), amongAll(source, leftOut)]] : []));
  return { svg: renderSvg(sheet), size: [sheet.width, sheet.height], objects: Object.fromEntries(objects) };
}

/** One document of the state that is shown. Only its own kind is composed. */
export async function documentView(showing: Showing, id: string): Promise<DocumentView> {
  const { isRefused, shown = refuse(editorMessages.badRequest()) } = showing;
  const design = isRefused ? unjudged(shown.design) : shown.design;
  const { kind, part } = entriesOf(design).find((entry) => entry.id === id) ?? refuse(editorMessages.badRequest());
  const deliverables = await compose(design, isRefused || hasErrors(design.review.findings), [kind], [part?.id]);
  const { entry, content } = deliverables.find((each) => each.entry.id === id) ?? refuse(editorMessages.badRequest());
  const downloads = DELIVERABLES[kind].formats
    .filter((format) => format !== "md" && !isRefused)
    .map((format) => `${entry.name}.${format}`);
  if (!isDrawingSet(content))
    return {
      id,
      downloads,
      sheets: [],
      html: html`<article lang="cs" class="${content.layout}">${new Markup(renderHtml(content))}</article>`.text,
    };
  return { id, downloads, sheets: content.sheets.map((sheet) => sheetView(sheet, showing)) };
}

/** One of the files that a build would write now. */
export async function documentFile(design: Design, name: string): Promise<Uint8Array | undefined> {
  const owner = entriesOf(design).find((entry) => name.startsWith(entry.name));
  const deliverables = await compose(design, hasErrors(design.review.findings), undefined, owner && [owner.part?.id]);
  return downloadOf({ design, deliverables }, name);
}
