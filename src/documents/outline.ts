import type { Block, Heading } from "../content/document.js";
import type { Paperwork } from "../model/paperwork.js";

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

/**
 * A numbered heading with nothing but one subsection becomes one heading: the subsection's title alone in a chapter,
 * and both titles lower down. What the designer has added or retitled stays as typed.
 */
export function withoutLoneSubsections(blocks: readonly Block[], { facts }: Paperwork): Block[] {
  const own = (facts.report?.sections ?? []).flatMap(({ id, title }) => (title === undefined ? [] : id));
  const isOurs = (block: Block | undefined): block is Heading =>
    block?.kind === "heading" &&
    block.number !== undefined &&
    block.level <= 3 &&
    !!block.id &&
    !own.includes(block.id);
  const merged = [...blocks];
  for (let index = merged.length - 2; index >= 0; index--) {
    const [parent, child, end] = [merged[index], merged[index + 1], sectionEnd(merged, index)];
    if (!isOurs(parent) || !isOurs(child) || child.level <= parent.level || sectionEnd(merged, index + 1) < end)
      continue;
    const spans = parent.level === 1 ? child.spans : [...parent.spans, { text: " – " }, ...child.spans];
    const raised = merged
      .slice(index + 2, end)
      .map((block) => (block.kind === "heading" && block.level <= 3 ? { ...block, level: block.level - 1 } : block));
    merged.splice(
      index,
      end - index,
      { ...parent, spans, mergedIds: [child.id, ...(child.mergedIds ?? [])] },
      ...raised,
    );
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
