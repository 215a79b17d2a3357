import { type Diagnostic, error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Input, ItemOf } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import type { Block, Heading } from "../../paper/content/document.js";
import { embolden } from "../../paper/content/spans.js";
import type { Project } from "../../railway/model/project.js";
import type { TemplateSource } from "./engine/compile.js";
import { sectionEnd, sectionId } from "./outline.js";

type OwnSection = ItemOf<NonNullable<Input["report"]>["sections"]>;
type Write = (source: TemplateSource) => Block[];

/** A block of text in the project file starts on the line after its key; shorter text is pointed at as a whole. */
function sourceOf(project: Project, text: string, path: Path): TemplateSource {
  const start = project.locate(path);
  const lines = project.sources.find(({ name }) => name === start.file)?.text.split("\n") ?? [];
  const isBlock = lines[start.line - 1]?.[start.column - 1] === "|";
  const indent = lines[start.line]?.search(/\S/) ?? 0;
  return {
    text,
    locate: ({ line, column }) =>
      isBlock ? { ...start, line: start.line + line, column: indent + column + 1 } : start,
  };
}

/** The designer's headings go below the section's own, whatever level they were typed at. */
function below(level: number, blocks: readonly Block[]): Block[] {
  const top = Math.min(...blocks.map((block) => (block.kind === "heading" ? block.level : 6)));
  return blocks.map((block, index) => {
    if (block.kind !== "heading") return block;
    // A section with nothing in it would be left out, and its heading lost.
    const isEmpty = blocks.slice(index, sectionEnd(blocks, index)).every(({ kind }) => kind === "heading");
    return isEmpty
      ? { kind: "paragraph", spans: embolden(block.spans) }
      : { ...block, level: Math.min(6, block.level - top + level + 1) };
  });
}

function edit(
  blocks: readonly Block[],
  start: number,
  { id, action, title }: OwnSection,
  own: readonly Block[],
): Block[] {
  const anchor = blocks[start] as Heading | undefined;
  const [level, end] = anchor ? [anchor.level, sectionEnd(blocks, start)] : [1, blocks.length];
  const text = below(level, own);
  const spans = title === undefined ? (anchor?.spans ?? []) : [{ text: title }];
  if (action === "add" || !anchor)
    return blocks.toSpliced(end, 0, { kind: "heading", level, id, number: "", spans }, ...text);
  if (action === "drop") return blocks.toSpliced(start, end - start);
  if (action === "replace") return blocks.toSpliced(start, end - start, { ...anchor, spans }, ...text);
  const firstSubsection = blocks.findIndex(
    (block, index) => index > start && block.kind === "heading" && block.number !== undefined && block.level <= 3,
  );
  return blocks
    .with(start, { ...anchor, spans })
    .toSpliced(firstSubsection < 0 ? end : Math.min(end, firstSubsection), 0, ...text);
}

/** Ids that 1.1.0 left free. A section to which the designer has given one keeps it. */
const YIELDING = ["scope", "parts", "devices"];

/** Adds to, replaces, drops and adds sections as the project says, in its order. */
export function withOwnText(report: readonly Block[], project: Project, write: Write): Block[] {
  const errors: Diagnostic[] = [];
  const sections = project.paperwork.facts.report?.sections ?? [];
  const taken = YIELDING.filter((id) => sections.some((each) => each.action === "add" && each.id === id));
  let blocks = report.map((block) =>
    block.kind === "heading" && taken.includes(block.id) ? { ...block, id: `standard ${block.id}` } : block,
  );
  for (const [index, section] of sections.entries()) {
    const at = `report.sections.${index}`;
    const ids = blocks.map((block) => (block.kind === "heading" ? block.id : undefined));
    const known = ids.filter((id): id is string => !!id);
    const key = section.action === "add" ? "after" : "id";
    const typed = section[key];
    const target = typed && sectionId(typed, known, project.paperwork);
    try {
      const own = section.text === undefined ? [] : write(sourceOf(project, section.text, `${at}.text`));
      if (key === "after" && known.includes(section.id))
        errors.push(error(messages.duplicateId(section.id), project.locate(`${at}.id`)));
      else if (target !== undefined && !known.includes(target))
        errors.push(
          error(messages.danglingReference(target, closest(target, known), known), project.locate(`${at}.${key}`)),
        );
      else blocks = edit(blocks, target === undefined ? -1 : ids.indexOf(target), section, own);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      errors.push(...thrown.diagnostics);
    }
  }
  if (errors.length > 0) throw new Refusal(errors);
  return blocks;
}
