import { error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { groupBy } from "../../base/lists.js";
import type { Block, Heading } from "../../paper/content/document.js";
import type { Project } from "../../railway/model/project.js";
import { clausesOf } from "../../railway/model/report/clauses.js";
import { sectionEnd, sectionId, withoutEmptySections } from "./outline.js";

type Write = (template: string) => readonly Block[];

/** The text under each heading of a template, by the heading's id. */
function byId(blocks: readonly Block[]): Map<string, readonly Block[]> {
  return new Map(
    blocks.flatMap((block, index) =>
      block.kind === "heading" ? [[block.id, blocks.slice(index + 1, sectionEnd(blocks, index))] as const] : [],
    ),
  );
}

/** At the end of a section. After a subsection the text needs a heading, or it would read as part of that one. */
function appended(report: readonly Block[], start: number, text: readonly Block[], title: Heading["spans"]): Block[] {
  const end = sectionEnd(report, start);
  const below = withoutEmptySections(report.slice(start + 1, end)).find((block) => block.kind === "heading");
  const heading: Block[] = below ? [{ ...below, id: `${(report[start] as Heading).id} clauses`, spans: title }] : [];
  return report.toSpliced(end, 0, ...heading, ...text);
}

/** Adds the clauses that the facts call for, and says of the items that do not apply that they do not. */
export function withClauses(report: readonly Block[], project: Project, write: Write): readonly Block[] {
  const { printed, all, problems } = clausesOf(project);
  const known = report.flatMap((block) => (block.kind === "heading" && block.id ? block.id : []));
  const target = (section: string): string => sectionId(section, known, project.paperwork);
  const errors = [
    ...problems.map(({ path, message }) => error(message, project.locate(path))),
    ...all.flatMap(({ section, sectionPath }) =>
      sectionPath && !known.includes(target(section))
        ? error(messages.danglingReference(section, closest(section, known), known), project.locate(sectionPath))
        : [],
    ),
  ];
  if (errors.length > 0) throw new Refusal(errors);

  const notApplicable: readonly string[] = project.paperwork.facts.report?.notApplicable ?? [];
  if (printed.length + notApplicable.length === 0) return report;
  const written = write("clauses");
  const ours = byId(written);
  const title = written.find((block): block is Heading => block.kind === "heading" && block.id === "clauses")?.spans;
  const pieces = [
    ...[...new Set(notApplicable)].map((section) => ({ section, blocks: ours.get(`no ${section}`) ?? [] })),
    ...printed
      .filter(({ section }) => !notApplicable.includes(section))
      .map(({ id, section, text }) => ({
        section: target(section),
        blocks: text?.map((each): Block => ({ kind: "paragraph", spans: [{ text: each }] })) ?? ours.get(id) ?? [],
      })),
  ];
  // An office's template may lack a section, and then has none of our clauses for it.
  return groupBy(pieces, ({ section }) => section).reduce((blocks, [section, own]) => {
    const start = blocks.findIndex((block) => block.kind === "heading" && block.id === section);
    const text = own.flatMap((each) => each.blocks);
    return start < 0 ? blocks : appended(blocks, start, text, title ?? []);
  }, report);
}
