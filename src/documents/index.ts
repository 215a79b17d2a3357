import type { Design } from "../checks/design.js";
import type { Document } from "../content/document.js";
import type { TitleBlock } from "../content/title-block.js";
import { tracksOf } from "../model/lookup.js";
import type { Entry } from "../model/register.js";
import type { Project } from "../model/types.js";
import type { ProjectData } from "../schema/input.js";
import { citationHelpers } from "./citations.js";
import { generalHelpers } from "./engine/helpers.js";
import { templateLibrary } from "./engine/library.js";
import { Session } from "./engine/session.js";
import type { Helpers } from "./engine/values.js";
import { numberHeadings, withoutEmptySections } from "./outline.js";
import { withOwnText } from "./own-text.js";
import { References } from "./references.js";
import type { View } from "./views/crossing.js";
import { protocolView } from "./views/protocol.js";
import { quantitiesView } from "./views/quantities.js";
import { reportView } from "./views/report.js";
import { tableView } from "./views/table.js";

export interface Recipe {
  readonly template: string;
  readonly layout: Document["layout"];
  readonly view: View;
}

/** What a document needs of a project. A change sheet made from two output folders has no more than this. */
export type Basis = Pick<Project, "data" | "templates"> & { readonly design?: Design };

export function helpersOf(references: References, data: ProjectData, design?: Design): Helpers {
  return { ...generalHelpers, ...references.helpers, ...citationHelpers(data, design) };
}

export function composeDocument(
  { data, templates, design }: Basis,
  { template, layout, view }: Recipe,
  titleBlock: TitleBlock,
): Document {
  const references = new References();
  const library = templateLibrary(templates);
  const session = new Session(library, helpersOf(references, data, design));
  const context = {
    ...data,
    tracks: tracksOf(data),
    severalTracks: tracksOf(data).length > 1,
    severalCrossings: data.crossings.length > 1,
    ...view,
  };
  const isReport = layout === "report";
  const written = session.blocks(template, context);
  const edited =
    isReport && design ? withOwnText(written, design.project, (source) => session.blocks(source, context)) : written;
  const numbered = numberHeadings(isReport ? withoutEmptySections(edited) : edited, isReport);
  const blocks = references.resolve(numbered, data, design?.project.locate("report"));
  const sources = isReport ? (design?.project.sources ?? []) : [];
  const attachments = sources.map(({ name, text }) => ({
    name: name.replace(/^(\.\.\/)+/, "").replaceAll("/", "-"),
    bytes: Buffer.from(text),
  }));
  return { layout, titleBlock, blocks, attachments };
}

/** The recipe of each kind of document that is made from a template. */
export const RECIPES = {
  report: (design) => ({ template: "report", layout: "report", view: reportView(design) }),
  quantities: ({ project }) => ({ template: "quantities", layout: "form", view: quantitiesView(project) }),
  table: ({ results }, { index }) => ({ template: "crossing-table", layout: "sheet", view: tableView(results, index) }),
  protocol: ({ results }, { index }) => ({
    template: "protocol",
    layout: "form",
    view: protocolView(results.final, index),
  }),
} satisfies Record<string, (design: Design, entry: Entry) => Recipe>;
