import { isMap, isScalar, type Node, type Pair, type Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { sharedEnds } from "./lines.js";
import {
  afterColon,
  anchorRange,
  bodyStart,
  columnOf,
  endOf,
  hasText,
  isBlock,
  lineEnd,
  lineStart,
  type Splice,
  startOf,
} from "./ranges.js";
import { below, blockText, type Fits, flowItem, flowText, itemLines, pairLines, scalarText } from "./spell.js";
import type { Plain } from "./written.js";

// The splices that write a value into one place of a file.

export interface Page {
  readonly text: string;
  readonly fits: Fits;
}

/** A place that holds a value: under a key, in a list, or the whole file. */
export interface Slot {
  readonly node?: Node;
  readonly pair?: Pair;
  readonly parent?: YAMLMap | YAMLSeq;
  readonly inFlow: boolean;
}

export function dashOf(text: string, list: YAMLSeq, item: unknown): number {
  const column = columnOf(text, bodyStart(list));
  let line = lineStart(text, startOf(text, item));
  while (line > 0 && text[line + column] !== "-") line = lineStart(text, line - 1);
  return line + column;
}

/** Changes some words of a text that runs over several lines, and leaves its line breaks where they are. */
export function reword({ text }: Page, node: Scalar, value: string): Splice[] {
  const old = String(node.value).trim();
  const [start, end] = sharedEnds(old, value);
  const first = isBlock(node) ? lineEnd(text, bodyStart(node)) : bodyStart(node) + (node.type === "PLAIN" ? 0 : 1);
  const marks = [...text.slice(first, endOf(text, node)).matchAll(/\S/g)].map(({ index }) => first + index);
  const inked = (length: number): number => old.slice(0, length).replace(/\s/g, "").length;
  const at = (offset: number): number =>
    /\S/.test(old.charAt(offset)) ? (marks[inked(offset)] ?? first) : (marks[inked(offset) - 1] ?? first) + 1;
  const margin = " ".repeat(columnOf(text, marks[0] ?? first));
  const typed = value.slice(start, value.length - end);
  return [
    [at(start), at(old.length - end), node.type === "BLOCK_LITERAL" ? typed.replaceAll("\n", `\n${margin}`) : typed],
  ];
}

function putUnderKey({ text, fits }: Page, pair: Pair, node: Node | undefined, value: Plain): Splice[] {
  const { head, lines } = blockText(value, fits);
  const from = (node && anchorRange(text, node)?.[1]) ?? afterColon(text, pair);
  const end = hasText(node) ? endOf(text, node) : from;
  const under = below(lines, columnOf(text, bodyStart(pair)) + 2);
  // A comment on the key's line stays there, between the value's head and its lines.
  const headEnd = isBlock(node)
    ? from + (/^\s*[|>]\S*/.exec(text.slice(from, lineEnd(text, from)))?.[0].length ?? 0)
    : end;
  return [
    [from, headEnd, head && ` ${head}`],
    [lineEnd(text, headEnd), lineEnd(text, end), under],
  ];
}

export function put(page: Page, { node, pair, parent, inFlow }: Slot, value: Plain): Splice[] {
  const { text, fits } = page;
  if (hasText(node) && !isBlock(node) && typeof value === "string" && (inFlow || !value.includes("\n"))) {
    const had = isScalar(node) ? node.type : undefined;
    const isPhrase = inFlow && !pair && had === "PLAIN" && value.split(" ")[0] !== String(node).split(" ")[0];
    return [
      [bodyStart(node), endOf(text, node), isPhrase ? flowItem(value, fits) : scalarText(value, inFlow, fits, had)],
    ];
  }
  if (inFlow) {
    if (hasText(node) || !pair) return [[bodyStart(node), endOf(text, node), flowText(value, fits)]];
    const at = afterColon(text, pair);
    return [[at, at, `${text[at - 1] === ":" ? "" : ":"} ${flowText(value, fits)}`]];
  }
  if (pair) return putUnderKey(page, pair, node, value);
  if (!parent)
    return [
      [text.length, text.length, `${/(^|\n)$/.test(text) ? "" : "\n"}${blockText(value, fits).lines.join("\n")}\n`],
    ];
  const dash = dashOf(text, parent as YAMLSeq, node);
  const [first = "", ...rest] = itemLines(value, fits, takesRows(parent as YAMLSeq));
  const end = endOf(text, node);
  return [
    [dash, end, first],
    [lineEnd(text, end), lineEnd(text, end), below(rest, columnOf(text, dash))],
  ];
}

/** New items follow the style of the last one that has any. */
function takesRows({ items }: YAMLSeq): boolean {
  return !isBlock(items.findLast((item) => isMap(item) && item.items.length > 0));
}

export function addPair(page: Page, slot: Slot, map: YAMLMap, key: string, value: Plain): Splice[] {
  const { text, fits } = page;
  if (map.items.length === 0 && slot.parent) return put(page, slot, { [key]: value });
  if (map.items.length === 0) return [[bodyStart(map), endOf(text, map), flowText({ [key]: value }, fits)]];
  const end = endOf(text, map.items.at(-1));
  if (map.flow) return [[end, end, `, ${key}: ${flowText(value, fits)}`]];
  const lines = pairLines(key, value, fits);
  const column = columnOf(text, bodyStart(map.items[0]));
  // Comments indented under the last key are about that key, so the new one comes after them.
  const at =
    lineEnd(text, end) +
    (new RegExp(`^(\\n {${column + 1},}#.*)*`).exec(text.slice(lineEnd(text, end)))?.[0].length ?? 0);
  return [[at, at, below(slot.parent || lines.length === 1 ? lines : ["", ...lines], column)]];
}

/** Puts items after `previous`, or first. */
export function addItems(
  page: Page,
  slot: Slot,
  list: YAMLSeq,
  previous: Node | undefined,
  items: readonly Plain[],
): Splice[] {
  const { text, fits } = page;
  if (list.items.length === 0) return put(page, slot, items);
  if (list.flow) {
    const row = items.map((item) => flowItem(item, fits)).join(", ");
    const at = previous ? endOf(text, previous) : startOf(text, list.items[0]);
    return [[at, at, previous ? `, ${row}` : `${row}, `]];
  }
  const column = columnOf(text, bodyStart(list));
  const lines = below(
    items.flatMap((item) => itemLines(item, fits, takesRows(list))),
    column,
  );
  const at = previous ? lineEnd(text, endOf(text, previous)) : lineStart(text, bodyStart(list)) - 1;
  return [[at, at, lines]];
}
