import { isCollection, type Node, type Pair, type YAMLMap, type YAMLSeq } from "yaml";
import { dashOf, type Page, put, type Slot } from "./put.js";
import {
  afterColon,
  bodyStart,
  columnOf,
  commentsOf,
  endOf,
  lineEnd,
  lineStart,
  type Splice,
  startOf,
} from "./ranges.js";
import { indented } from "./spell.js";

// The splices that take a value out of its place.

function takeFromFlow(text: string, { items }: YAMLMap | YAMLSeq, part: unknown): Splice[] {
  const index = (items as unknown[]).indexOf(part);
  const [from, to] = [startOf(text, part), endOf(text, part)];
  if (index === items.length - 1) {
    const previous = endOf(text, items[index - 1]);
    return [[text.slice(previous, from).includes("#") ? from : previous, to, ""]];
  }
  return [[from, to + (/^\s*, */.exec(text.slice(to, startOf(text, items[index + 1])))?.[0].length ?? 0), ""]];
}

function takeLines(text: string, from: number, to: number, kept: readonly string[] = []): Splice[] {
  const [start, end] = [lineStart(text, from), lineEnd(text, to)];
  if (kept.length > 0) return [[start, end, kept.join("\n")]];
  // The blank line that set a part off from its neighbours goes with it.
  const isSetOff = text.slice(start - 2, start) === "\n\n" && /^\n?\n?$/.test(text.slice(end, end + 2));
  return [start === 0 ? [0, end + 1, ""] : [start - (isSetOff ? 2 : 1), end, ""]];
}

/** Removes a key. Its comments stay, and so does the key itself where a comment beside it would lose its sense. */
export function takePair(page: Page, slot: Slot, map: YAMLMap, pair: Pair): Splice[] {
  const { text } = page;
  const isOnly = map.items.length === 1;
  if (map.flow) return isOnly ? [[bodyStart(map), endOf(text, map), "{}"]] : takeFromFlow(text, map, pair);
  const [from, to, comments] = [bodyStart(pair), endOf(text, pair), commentsOf(text, pair)];
  if (comments.length > 0 && !isCollection(pair.value)) return [[afterColon(text, pair), to, ""]];
  if (isOnly && slot.parent && !slot.pair) return put(page, slot, {});
  if (text.slice(lineStart(text, from), from).trim() === "")
    return takeLines(text, from, to, indented(comments, columnOf(text, from)));
  // The first key of an item shares its line with the dash, which the next key takes over.
  const next = bodyStart(map.items[1]);
  return [text.slice(to, next).includes("#") ? [afterColon(text, pair), to, ""] : [from, next, ""]];
}

/** Removes an item with the comments on its own lines. */
export function takeItem(page: Page, slot: Slot, list: YAMLSeq, item: Node): Splice[] {
  const { text } = page;
  if (list.items.length === 1) return put(page, slot, []);
  return list.flow ? takeFromFlow(text, list, item) : takeLines(text, dashOf(text, list, item), endOf(text, item));
}

export function swapItems({ text }: Page, list: YAMLSeq, first: Node, second: Node): Splice[] {
  const rangeOf = (item: Node): [number, number] =>
    list.flow ? [startOf(text, item), endOf(text, item)] : [dashOf(text, list, item), lineEnd(text, endOf(text, item))];
  const [a, b] = [rangeOf(first), rangeOf(second)];
  return [
    [...a, text.slice(...b)],
    [...b, text.slice(...a)],
  ];
}
