import type { DocumentKind, Format, OutputFile } from "../../base/public-types.js";
import { withLabels } from "../../input/schema/in-czech.js";
import { mapText } from "../../paper/content/document.js";
import { plainText } from "../../paper/content/spans.js";
import { type Renderer, render } from "../../paper/render/index.js";
import { calculate } from "../../railway/calc/index.js";
import type { Design } from "../../railway/checks/design.js";
import { review } from "../../railway/checks/review.js";
import type { Project } from "../../railway/model/project.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "../../set/deliverables/table.js";
import type { Deliverable } from "./compose.js";
import { composeWith, makersOf } from "./compose.js";
import { checkJson, jsonText } from "./json.js";

// The whole run: loadProject → analyse → compose → renderSet. Only the last two load the heavy libraries.

const DEFAULT_FORMATS: readonly Format[] = ["pdf", "svg", "md"];
export const RESULTS_FILE = "results.json";

export interface Selection {
  readonly formats?: readonly Format[];
  readonly only?: readonly DocumentKind[];
}

/** A file, and the document and format that it belongs to. */
export interface RenderedFile extends OutputFile {
  readonly document?: string;
  readonly format?: Format;
}

export function analyse(project: Project): Design {
  const results = calculate(project);
  const found = review(project, results);
  const findings = found.findings.map(withLabels);
  const waived = found.waived.map((each) => ({ ...each, finding: withLabels(each.finding) }));
  return { project, results, review: { ...found, findings, waived } };
}

export async function compose(
  design: Design,
  draft: boolean,
  only?: readonly DocumentKind[],
  sets?: (string | undefined)[],
): Promise<Deliverable[]> {
  return composeWith(await makersOf(only), design, draft, sets);
}

const TEMPLATED = DOCUMENT_KINDS.filter((kind) => DELIVERABLES[kind].isTemplated);

/** With the findings that only the documents can give: a `ref` in a plain field that has no target. */
export async function analyseCited(project: Project): Promise<Design> {
  const design = analyse(project);
  if (!project.citations.some(({ helper }) => helper === "ref")) return design;
  const printed: string[] = [];
  for (const { content } of await compose(design, false, TEMPLATED))
    mapText("blocks" in content ? content.blocks : [], (spans) => {
      printed.push(plainText(spans));
      return spans;
    });
  const citations = project.citations.map((each) => ({
    ...each,
    isDangling: each.helper === "ref" && printed.some((text) => text.includes(each.typed)),
  }));
  return { ...design, review: review({ ...project, citations }, design.results) };
}

/** Our own templates cannot fail, so they are run only where the project adds text or templates of its own. */
export async function analyseFully(project: Project): Promise<Design> {
  const design = await analyseCited(project);
  const { sections, photos } = project.paperwork.facts.report ?? {};
  if (project.templates.size > 0) await compose(design, false, TEMPLATED);
  else if (sections || photos?.some(({ id }) => id)) await compose(design, false, ["report"]);
  return design;
}

export async function renderDocuments(
  deliverables: readonly Deliverable[],
  { formats = DEFAULT_FORMATS, only }: Selection,
  write: Renderer = render,
): Promise<RenderedFile[]> {
  const files: RenderedFile[] = [];
  for (const { entry, content } of deliverables.filter(({ entry }) => only?.includes(entry.kind) ?? true)) {
    for (const format of DELIVERABLES[entry.kind].formats.filter((each) => formats.includes(each))) {
      files.push(
        ...(await write(content, entry.name, format)).map((file) => ({ ...file, document: entry.name, format })),
      );
    }
  }
  return files;
}

export function resultsFile(design: Design): RenderedFile {
  return { name: RESULTS_FILE, bytes: Buffer.from(jsonText(checkJson(design, "cs"))) };
}

export async function renderSet(
  design: Design,
  deliverables: readonly Deliverable[],
  selection: Selection,
): Promise<RenderedFile[]> {
  return [...(await renderDocuments(deliverables, selection)), resultsFile(design)];
}
