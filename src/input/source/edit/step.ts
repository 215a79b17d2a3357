import { isAlias, isMap, isNode, isScalar, isSeq, type YAMLMap } from "yaml";
import { handOver, handOverWithin, unalias } from "./anchors.js";
import { type Edit, intended } from "./intent.js";
import { addItems, addPair, type Page, put, reword, type Slot } from "./put.js";
import { bodyStart, endOf, hasText, isBlock, type Splice } from "./ranges.js";
import { swapItems, takeItem, takePair } from "./take.js";
import { isBlank, keyOf, type Written } from "./written.js";

/** Splices that make an edit or, if they are not the last, bring the text closer to where it can be made. */
export interface Step {
  readonly splices: readonly Splice[];
  readonly isLast: boolean;
}

/** The lightest way is tried first. The thorough one frees shared values, and writes a long text anew. */
export type Manner = "light" | "thorough";

/** Turns an empty text into YAML's word for nothing, which hides a key that `<<` would bring in. */
function asNothing(splices: readonly Splice[]): Splice[] {
  return splices.map(([from, to, text]) => [from, to, text.replace(/""|''/, "~")]);
}

const last = (splices: readonly Splice[]): Step => ({ splices, isLast: true });
const toward = (splices: readonly Splice[] | undefined | false): Step | undefined =>
  splices ? { splices, isLast: false } : undefined;

/** The next step of an edit; nothing if the file has another shape than the edit's path supposes. */
export function stepOf(written: Written, page: Page, edit: Edit, manner: Manner): Step | undefined {
  const { text } = page;
  const freed = (part: unknown): Step | undefined =>
    toward(manner === "thorough" && handOverWithin(written, page, part));

  const atEnd = (slot: Slot): Step | undefined => {
    const { node } = slot;
    if (edit.kind === "set") {
      const isLong = isScalar(node) && (isBlock(node) || text.slice(bodyStart(node), endOf(text, node)).includes("\n"));
      if (isLong && manner === "light" && typeof edit.value === "string") return last(reword(page, node, edit.value));
      return (hasText(node) ? freed(node) : undefined) ?? last(put(page, slot, edit.value));
    }
    if (!isSeq(node) || edit.kind === "remove") return undefined;
    const items = written.itemsOf(node);
    if (edit.kind === "insert") return last(addItems(page, slot, node, items[edit.index - 1], edit.items));
    const [first, second] = items.slice(edit.index);
    return first && second && (freed(first) ?? last(swapItems(page, node, first, second)));
  };

  const inMap = (slot: Slot, map: YAMLMap, key: string, rest: readonly string[]): Step | undefined => {
    const pair = map.items.find((each) => keyOf(each) === key);
    const merged = written.plainOf(written.mergedInto(map).get(key)?.value);
    const isRemoval = edit.kind === "remove" && rest.length === 0;
    if (!pair) {
      const value = intended(merged, edit, rest);
      if (edit.kind === "remove" && merged === undefined) return last([]);
      if (value !== undefined) return last(addPair(page, slot, map, key, value));
      return last(asNothing(addPair(page, slot, map, key, "")));
    }
    const child = {
      node: isNode(pair.value) ? pair.value : undefined,
      pair,
      parent: map,
      inFlow: slot.inFlow || map.flow === true,
    };
    if (!isRemoval) return walk(child, rest);
    return (
      freed(pair) ?? last(merged === undefined ? takePair(page, slot, map, pair) : asNothing(put(page, child, "")))
    );
  };

  const walk = (slot: Slot, keys: readonly string[]): Step | undefined => {
    const { node } = slot;
    const [key, ...rest] = keys;
    if (key === undefined && edit.kind === "set") return atEnd(slot);
    const handed = node && toward(manner === "thorough" && handOver(written, page, node));
    if (handed) return handed;
    if (isBlank(written.resolve(node))) {
      const value = intended(undefined, edit, keys);
      return last(value === undefined || edit.kind === "remove" ? [] : put(page, slot, value));
    }
    if (isAlias(node)) return toward(unalias(written, page, node));
    if (key === undefined) return atEnd(slot);
    if (isMap(node)) return inMap(slot, node, key, rest);
    const item = isSeq(node) ? written.itemsOf(node)[Number(key)] : undefined;
    if (!isSeq(node) || !item) return undefined;
    if (edit.kind === "remove" && rest.length === 0) return freed(item) ?? last(takeItem(page, slot, node, item));
    return walk({ node: item, parent: node, inFlow: slot.inFlow || node.flow === true }, rest);
  };

  return walk({ node: written.file.root ?? undefined, inFlow: false }, edit.path.split("."));
}
