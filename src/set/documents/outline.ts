import type { Block, Heading } from "../../paper/content/document.js";
import type { Paperwork } from "../../railway/model/paperwork.js";

/** The index just past a section: its heading, its text and its subsections. */
export function sectionEnd(blocks: readonly Block[], start: number): number {
  const { level } = blocks[start] as Heading;
  let end = start + 1;
  for (let block = blocks[end]; block && !(block.kind === "heading" && block.level <= level); block = blocks[end])
    end++;
  return end;
}

/** A project's only crossing has no subsections of its own, so `equipment P7881` then means `equipment`. */
export function sectionId(id: string, known: readonly (string | undefined)[], { crossingNames }: Paperwork): string {
  const [topic = ""] = id.split(" ");
  const isOfSole = crossingNames.length === 1 && id === `${topic} ${crossingNames[0]}`;
  return isOfSole && !known.includes(id) && known.includes(topic) ? topic : id;
}

export function withoutEmptySections(blocks: readonly Block[]): Block[] {
  const hasContent = (start: number): boolean =>
    blocks.slice(start, sectionEnd(blocks, start)).some(({ kind }) => kind !== "heading" && kind !== "page-break");
  return blocks.filter((block, index) => block.kind !== "heading" || hasContent(index));
}

function isNumbered(block: Block | undefined): block is Heading {
  return block?.kind === "heading" && block.number !== undefined && block.level <= 3;
}

function joinedTitles(parent: Heading, { spans }: Heading): Heading["spans"] {
  const lowered = spans.map((span, index) =>
    index === 0 ? { ...span, text: span.text.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()) } : span,
  );
  return [...parent.spans, { text: " – " }, ...lowered];
}

/**
 * Leaves no heading with a single numbered subheading. With no text between them the two become one: the lower title
 * alone in a chapter, and both further down. Otherwise the lower loses its number. The designer's own stay as typed.
 */
export function withoutLoneSubsections(blocks: readonly Block[], { facts }: Paperwork): Block[] {
  const own = (facts.report?.sections ?? []).flatMap(({ id, title }) => (title === undefined ? [] : id));
  const isOurs = (block: Block | undefined): block is Heading =>
    isNumbered(block) && !!block.id && !own.includes(block.id);
  const merged = [...blocks];
  for (let index = merged.length - 2; index >= 0; index--) {
    const parent = merged[index];
    if (!isOurs(parent)) continue;
    const end = sectionEnd(merged, index);
    const at = merged.findIndex((block, each) => each > index && isNumbered(block));
    const child = merged[at];
    if (at >= end || !isOurs(child) || sectionEnd(merged, at) < end) continue;
    const mergedIds = [child.id, ...(child.mergedIds ?? [])];
    const raised = merged
      .slice(at + 1, end)
      .map((block) => (isNumbered(block) ? { ...block, level: block.level - 1 } : block));
    const heads: Block[] =
      at === index + 1
        ? [{ ...parent, spans: parent.level === 1 ? child.spans : joinedTitles(parent, child), mergedIds }]
        : [
            { ...parent, mergedIds },
            ...merged.slice(index + 1, at),
            { kind: "heading", level: 4, id: child.id, spans: child.spans },
          ];
    merged.splice(index, end - index, ...heads, ...raised);
  }
  return merged;
}

/** Gives headings their numbers if the document has chapters, and an id to those that lack one. */
export function numberHeadings(blocks: readonly Block[], hasChapters: boolean): Block[] {
  const counters: number[] = [];
  let unnamed = 0;
  return blocks.map((block) => {
    if (block.kind !== "heading") return block;
    const id = block.id || `section-${++unnamed}`;
    if (!hasChapters || block.number === undefined || block.level > 3) return { ...block, id, number: undefined };
    const level = Math.min(block.level, counters.length + 1);
    counters.splice(level - 1, counters.length, (counters[level - 1] ?? 0) + 1);
    return { ...block, id, level, number: counters.join(".") };
  });
}
