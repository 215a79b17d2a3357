import type { Block, Document } from "../../paper/content/document.js";
import type { TitleBlock } from "../../paper/content/title-block.js";
import type { Design, Order } from "../../railway/checks/design.js";
import type { Paperwork } from "../../railway/model/paperwork.js";
import type { Project } from "../../railway/model/project.js";
import { citationHelpers } from "./citations.js";
import { withCitations } from "./cited-text.js";
import { withClauses } from "./clauses.js";
import type { TemplateSource } from "./engine/compile.js";
import { generalHelpers } from "./engine/helpers.js";
import { templateLibrary } from "./engine/library.js";
import { Session } from "./engine/session.js";
import type { Helpers, View } from "./engine/values.js";
import { numberHeadings, withoutEmptySections, withoutLoneSubsections } from "./outline.js";
import { withOwnText } from "./own-text.js";
import type { Register } from "./references.js";
import { References } from "./references.js";

export interface Recipe {
  readonly template: string;
  readonly layout: Document["layout"];
  readonly view: View;
}

/** What a document needs of a project. A change sheet made from two output folders has no design. */
export interface Basis extends Pick<Project, "paperwork" | "templates"> {
  readonly register: Register;
  readonly titleBlock: TitleBlock;
  readonly design?: Design;
}

export function helpersOf(references: References, positions: Paperwork["positions"], design?: Design): Helpers {
  return { ...generalHelpers, ...references.helpers, ...citationHelpers(positions, design?.whole ?? design) };
}

export function composeDocument(
  { paperwork, templates, register, titleBlock, design }: Basis,
  { template, layout, view }: Recipe,
): Document {
  const references = new References();
  const library = templateLibrary(templates);
  const helpers = helpersOf(references, paperwork.positions, design);
  const session = new Session(library, helpers);
  const context = {
    ...paperwork.facts,
    tracks: paperwork.tracks,
    severalTracks: paperwork.tracks.length > 1,
    severalCrossings: paperwork.crossingNames.length > 1,
    ...view,
  };
  const isReport = layout === "report";
  const written = session.blocks(template, context);
  const write = (source: string | TemplateSource): Block[] => session.blocks(source, context);
  const edited =
    isReport && design ? withOwnText(withClauses(written, design.project, write), design.project, write) : written;
  const cited = design ? withCitations(edited, design.project, helpers) : edited;
  const numbered = numberHeadings(
    isReport ? withoutLoneSubsections(withoutEmptySections(cited), paperwork) : cited,
    isReport,
  );
  const blocks = references.resolve(numbered, paperwork, register, design?.project.locate("report"));
  const sources = isReport ? (design?.project.sources ?? []) : [];
  const attachments = sources.map(({ name, text }) => ({
    name: name.replace(/^(\.\.\/)+/, "").replaceAll("/", "-"),
    bytes: Buffer.from(text),
  }));
  return { layout, titleBlock, blocks, attachments };
}

export function documentOf(order: Order, recipe: Recipe): Document {
  return composeDocument(
    { ...order.project, register: order.register, titleBlock: order.titleBlock, design: order },
    recipe,
  );
}
