import type { Design } from "../../checks/design.js";
import { isDrawingSet } from "../../content/output.js";
import { registerOf } from "../../deliverables/register.js";
import { DELIVERABLES } from "../../deliverables/table.js";
import { hasErrors, refuse } from "../../diagnostics/diagnostic.js";
import { editorMessages } from "../../diagnostics/messages/editor.js";
import { compose } from "../../pipeline/index.js";
import { downloadOf } from "../../preview/downloads.js";
import { renderHtml } from "../../render/html.js";
import { html, Markup } from "../../render/page.js";
import { renderSvg } from "../../render/svg.js";
import type { DocumentView } from "../protocol.js";
import type { Session } from "../session/index.js";
import { objectsOf } from "./objects.js";

/** One document of the last state that could be read. Only its own kind is composed. */
export async function documentView(session: Session, id: string): Promise<DocumentView> {
  const design = session.lastGood ?? session.design;
  const { kind } = registerOf(design.project).find((entry) => entry.id === id) ?? refuse(editorMessages.badRequest());
  const deliverables = await compose(design, hasErrors(design.review.findings), [kind]);
  const { entry, content } = deliverables.find((each) => each.entry.id === id) ?? refuse(editorMessages.badRequest());
  const downloads = DELIVERABLES[kind].formats
    .filter((format) => format !== "md")
    .map((format) => `${entry.name}.${format}`);
  if (!isDrawingSet(content))
    return {
      downloads,
      sheets: [],
      html: html`<article lang="cs" class="${content.layout}">${new Markup(renderHtml(content))}</article>`.text,
    };
  const { state } = session;
  return {
    downloads,
    sheets: content.sheets.map((sheet) => ({
      title: sheet.title,
      svg: renderSvg(sheet),
      objects: objectsOf(sheet, state),
    })),
  };
}

/** One of the files that a build would write now. */
export async function documentFile(design: Design, name: string): Promise<Uint8Array | undefined> {
  return downloadOf({ design, deliverables: await compose(design, hasErrors(design.review.findings)) }, name);
}
