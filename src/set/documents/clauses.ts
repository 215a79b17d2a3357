import { error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { groupBy } from "../../base/lists.js";
import type { Block, Heading } from "../../paper/content/document.js";
import type { Project } from "../../railway/model/project.js";
import { clausesOf } from "../../railway/model/report/clauses.js";
import { sectionEnd, sectionId, withoutEmptySections } from "./outline.js";
import { sentencesOf } from "./views/ordered-work.js";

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

/** Adds the clauses that the facts call for and the sentences that the bill does, and says what does not apply. */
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
  const written = printed.length + notApplicable.length > 0 ? write("clauses") : [];
  const worded = write("ordered-work");
  const ours = byId(written);
  const sentences = byId(worded);
  const titleIn = (blocks: readonly Block[], id: string): Heading["spans"] =>
    blocks.find((block): block is Heading => block.kind === "heading" && block.id === id)?.spans ?? [];
  const told = sentencesOf(project);
  const pieces = [
    ...[...new Set(notApplicable)].map((section) => ({ section, blocks: ours.get(`no ${section}`) ?? [] })),
    ...told.map(({ id, section }) => ({ section, blocks: sentences.get(id) ?? [] })),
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
    const title = told.some((each) => each.section === section)
      ? titleIn(worded, "title")
      : titleIn(written, "clauses");
    return start < 0 ? blocks : appended(blocks, start, text, title);
  }, report);
}
