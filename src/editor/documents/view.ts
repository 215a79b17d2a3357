import { hasErrors, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { isDrawingSet, type Sheet } from "../../paper/content/output.js";
import { renderHtml } from "../../paper/render/html.js";
import { html, Markup } from "../../paper/render/page.js";
import { renderSvg, xmlId } from "../../paper/render/svg.js";
import type { Design } from "../../railway/checks/design.js";
import { compose } from "../../run/pipeline/index.js";
import { registerOf } from "../../set/deliverables/register.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";
import { downloadOf } from "../preview/downloads.js";
import type { DocumentView, SheetView } from "../protocol.js";
import type { Session } from "../session/index.js";
import { amongAll } from "../session/provisional.js";

/** Nothing counts as met while a part of the project cannot be read. */
function unjudged(design: Design): Design {
  const assessments = design.review.assessments.map((each) => ({ ...each, isJudged: each.verdict === "failed" }));
  return { ...design, review: { ...design.review, assessments } };
}

export function sheetView(sheet: Sheet, session: Session): SheetView {
  const leftOut = session.shown?.leftOut ?? [];
  const objects = sheet.items.flatMap(({ id, source }) => (source ? [[xmlId(id), amongAll(source, leftOut)]] : []));
  return { svg: renderSvg(sheet), size: [sheet.width, sheet.height], objects: Object.fromEntries(objects) };
}

/** One document of the state that is shown. Only its own kind is composed. */
export async function documentView(session: Session, id: string): Promise<DocumentView> {
  const { isRefused, shown } = session;
  const design = isRefused && shown ? unjudged(shown.design) : session.design;
  const { kind } = registerOf(design.project).find((entry) => entry.id === id) ?? refuse(editorMessages.badRequest());
  const deliverables = await compose(design, isRefused || hasErrors(design.review.findings), [kind]);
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
  return { id, downloads, sheets: content.sheets.map((sheet) => sheetView(sheet, session)) };
}

/** One of the files that a build would write now. */
export async function documentFile(design: Design, name: string): Promise<Uint8Array | undefined> {
  return downloadOf({ design, deliverables: await compose(design, hasErrors(design.review.findings)) }, name);
}
