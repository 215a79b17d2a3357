import { isCollection, isNode, isPair, isScalar, type Node, type Pair, visit } from "yaml";

/** Characters `from` up to `to` give way to `text`. */
export type Splice = readonly [from: number, to: number, text: string];

export function spliced(text: string, splices: readonly Splice[]): string {
  const ordered = splices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const parts = ordered.map(([from, , put], index) => text.slice(ordered[index - 1]?.[1] ?? 0, from) + put);
  return parts.join("") + text.slice(ordered.at(-1)?.[1] ?? 0);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

/** Where a node or pair starts, after any anchor. */
export function bodyStart(part: unknown): number {
  return isPair(part) ? bodyStart(part.key) : (isNode(part) && part.range?.[0]) || 0;
}

export function anchorRange(text: string, node: Node): [from: number, to: number] | undefined {
  if (!node.anchor) return undefined;
  const from = text.lastIndexOf(`&${node.anchor}`, bodyStart(node));
  return [from, from + node.anchor.length + 1];
}

export function startOf(text: string, part: unknown): number {
  return (isNode(part) ? anchorRange(text, part)?.[0] : undefined) ?? bodyStart(part);
}

export function afterColon(text: string, { key }: Pair): number {
  const end = (isNode(key) && key.range?.[1]) || 0;
  return end + (/^[^\S\n]*:/.exec(text.slice(end, lineEnd(text, end)))?.[0].length ?? 0);
}

export function hasText(node: unknown): node is Node {
  return isNode(node) && node.range?.[0] !== node.range?.[1];
}

/** Whether a value lies on lines of its own, under its key. */
export function isBlock(node: unknown): boolean {
  return isCollection(node) ? !node.flow : isScalar(node) && node.type?.startsWith("BLOCK") === true;
}

/** Where the last character of a node or pair ends. The parser's own ranges take in the comments that follow. */
export function endOf(text: string, part: unknown): number {
  if (isPair(part)) return hasText(part.value) ? endOf(text, part.value) : afterColon(text, part);
  if (isCollection(part) && !part.flow) return endOf(text, part.items.at(-1));
  let end = (isNode(part) && part.range?.[1]) || 0;
  while (end > 0 && /\s/.test(text.charAt(end - 1))) end--;
  return end;
}

/** The comments on the lines of a pair. */
export function commentsOf(text: string, pair: Pair): string[] {
  const from = bodyStart(pair);
  const values: Splice[] = [];
  if (isNode(pair.value))
    visit(pair.value, {
      Scalar: (_, node) => void (hasText(node) && values.push([bodyStart(node) - from, endOf(text, node) - from, ""])),
    });
  return spliced(text.slice(from, lineEnd(text, endOf(text, pair))), values).match(/#.*/g) ?? [];
}
