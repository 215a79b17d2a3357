import { isAlias, isMap, isNode, isScalar, isSeq, type Node, type Pair, type YAMLMap, type YAMLSeq } from "yaml";
import { refuse } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { LIMITS } from "../limits.js";
import { type ParsedFile, parse } from "../parse.js";
import { isTree } from "../paths.js";

/** What a file says, with aliases expanded and every scalar still as it was typed. */
export type Plain = string | readonly Plain[] | PlainGroup;
export interface PlainGroup {
  readonly [key: string]: Plain | undefined;
}

export const MERGE_KEY = "<<";
const REMEMBERED = 24;

export function isBlank(node: unknown): boolean {
  if (!isScalar(node)) return !isNode(node);
  const text = String(node.value ?? "").trim();
  return text === "" || (node.type === "PLAIN" && /^(~|null)$/.test(text));
}

export function keyOf({ key }: Pair): string {
  return isScalar(key) ? String(key.value) : "";
}

/** A group with nothing in it says nothing, unless it is an item of a list. */
export function groupOf(entries: Iterable<readonly [string, Plain | undefined]>): PlainGroup {
  return Object.fromEntries(
    [...entries].filter(([, value]) => value !== undefined && !(isTree(value) && Object.keys(value).length === 0)),
  );
}

/** A YAML text as a tree to look things up in. It numbers items and merges keys as the reader does. */
export class Written {
  readonly file: ParsedFile;
  readonly text: string;
  /** Nothing if the text is not sound YAML. */
  readonly plain?: PlainGroup;
  #steps = 0;

  constructor(text: string) {
    this.text = text;
    this.file = parse({ name: "", text });
    try {
      const plain = this.file.errors.length === 0 ? (this.plainOf(this.file.root) ?? {}) : undefined;
      if (isTree(plain)) this.plain = plain as PlainGroup;
    } catch {
      // Aliases that expand without end. The reader reports them.
    }
  }

  resolve(node: unknown): Node | undefined {
    return isAlias(node) ? this.file.targets.get(node) : isNode(node) ? node : undefined;
  }

  itemsOf(list: YAMLSeq): Node[] {
    return list.items.filter(isNode).filter((item) => !isBlank(this.resolve(item)));
  }

  /** The pairs that a map takes from others with `<<`. */
  mergedInto(map: YAMLMap): Map<string, Pair> {
    const sources = map.items
      .filter((pair) => keyOf(pair) === MERGE_KEY)
      .map(({ value }) => this.resolve(value))
      .flatMap((node) => (isSeq(node) ? node.items.map((each) => this.resolve(each)) : [node]));
    return new Map(
      sources
        .filter(isMap)
        .reverse()
        .flatMap((source) => [...this.pairsOf(source)]),
    );
  }

  pairsOf(map: YAMLMap): Map<string, Pair> {
    this.#step();
    const own = map.items.filter((pair, index) => index === map.items.findIndex((each) => keyOf(each) === keyOf(pair)));
    const pairs = new Map([...this.mergedInto(map), ...own.map((pair) => [keyOf(pair), pair] as const)]);
    pairs.delete(MERGE_KEY);
    return pairs;
  }

  plainOf(written: unknown): Plain | undefined {
    this.#step();
    const node = this.resolve(written);
    if (isSeq(node)) return this.itemsOf(node).flatMap((item) => [this.plainOf(item) ?? ""]);
    if (isMap(node)) return groupOf([...this.pairsOf(node)].map(([key, { value }]) => [key, this.plainOf(value)]));
    return isScalar(node) && !isBlank(node) ? String(node.value).trim() : undefined;
  }

  /** Counts only while the text is first read; what was read once can be read again. */
  #step(): void {
    if (!this.plain && ++this.#steps > LIMITS.values * 3) refuse(messages.tooManyValues(LIMITS.values));
  }
}

const remembered = new Map<string, Written>();

/** The same few texts are asked for at every keystroke. */
export function writtenOf(text: string): Written {
  const written = remembered.get(text) ?? new Written(text);
  remembered.delete(text);
  remembered.set(text, written);
  if (remembered.size > REMEMBERED) remembered.delete(remembered.keys().next().value ?? "");
  return written;
}
