import { isMap, isNode, isScalar, isSeq, type Node, type Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { type Diagnostic, error, type Location, type Message, refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { cleanText } from "../source/decode.js";
import type { FileValues } from "../source/extend.js";
import { LIMITS } from "../source/limits.js";
import type { ParsedFile } from "../source/parse.js";
import type { Path } from "../source/paths.js";
import { childPath, type Tree } from "../source/paths.js";
import type { Schema } from "./fields.js";
import { FORMAT, projectFile } from "./index.js";
import { readScalar } from "./scalars.js";

interface Entry {
  readonly key: Node;
  readonly value: unknown;
}

/** Words that open a subordinate clause, and so never an item of a list. */
const CLAUSE = /^(kter\p{L}+|kde|kdy|když|aby|že|protože|pokud|jenž|což|ale)\s/u;

function isEmpty(node: Node | undefined): boolean {
  if (!node || !isScalar(node)) return !node;
  const text = String(node.value ?? "").trim();
  return text === "" || (node.type === "PLAIN" && /^(~|null)$/.test(text));
}

/** Walks the YAML tree beside the schema, which says what each scalar is meant to be. */
class Reader {
  readonly locations = new Map<Path, Location>();
  readonly faulty = new Set<Path>();
  readonly errors: Diagnostic[] = [];
  readonly #file: ParsedFile;
  #steps = 0;

  constructor(file: ParsedFile) {
    this.#file = file;
  }

  value(written: unknown, schema: Schema, path: Path, key?: Node): unknown {
    const node = this.#resolve(written);
    if (!node || isEmpty(node)) return undefined;
    this.locations.set(path, this.#at(key && !isScalar(node) ? key : node));
    if (schema.properties) {
      return isMap(node)
        ? this.#group(node, schema.properties, path)
        : this.#fail(this.#notAGroup(node, schema), node, path);
    }
    if (schema.items) {
      if (isSeq(node)) return this.#list(node, schema.items, path);
      if (schema.items.properties) return this.#fail(messages.expectedList(), key ?? node, path);
      const only = this.value(node, schema.items, childPath(path, 0));
      return only === undefined ? this.#fail(undefined, node, path) : [only];
    }
    if (isScalar(node)) return this.#scalar(node, schema, path);
    if (isSeq(node) && this.#splitAtComma(node, schema)) return this.#fail(undefined, node, path);
    return this.#fail(isMap(node) && !node.flow ? messages.unquotedColon() : messages.expectedValue(), node, path);
  }

  #scalar(node: Scalar, schema: Schema, path: Path): unknown {
    const reading = schema["x-read"] ?? { as: "text" };
    const after = this.#file.text.slice(node.range?.[1], (node.range?.[1] ?? 0) + 3);
    const isText = ["text", "name", "image"].includes(reading.as);
    if (isText && node.type === "PLAIN" && /^ #[^\s#]/.test(after))
      return this.#fail(messages.hashInText(), node, path);
    const read = readScalar(cleanText(String(node.value)), reading, schema);
    return "value" in read ? read.value : this.#fail(read.problem, node, path);
  }

  #list(node: YAMLSeq, item: Schema, path: Path): unknown {
    if (this.#splitAtComma(node, item)) return this.#fail(undefined, node, path);
    const isClause = (each: unknown): each is Scalar =>
      isScalar(each) && each.type === "PLAIN" && CLAUSE.test(String(each.value));
    const clause = node.flow ? node.items.slice(1).find(isClause) : undefined;
    if (clause) return this.#fail(messages.commaInItem(), clause, path);
    return node.items
      .filter((each) => !isEmpty(this.#resolve(each)))
      .map((each, index) => this.value(each, item, childPath(path, index)));
  }

  /** `[7,027]` is two items to YAML. Only short whole names, as in `tracks: [1,2]`, cannot mean one number. */
  #splitAtComma(node: YAMLSeq, item: Schema): boolean {
    const isName = item["x-read"]?.as === "name";
    const split = node.items.filter(isNode).find((each) => {
      const after = node.flow ? this.#digitsAfterComma(each) : undefined;
      return after !== undefined && !(isName && /^[1-9]\d?$/.test(after));
    });
    if (split) this.errors.push(error(messages.decimalComma(), this.#at(split)));
    return split !== undefined;
  }

  #digitsAfterComma(node: unknown): string | undefined {
    if (!isScalar(node) || node.type !== "PLAIN" || !node.range) return undefined;
    return /^\d,(\d+)/.exec(this.#file.text.slice(node.range[1] - 1, node.range[1] + 12))?.[1];
  }

  #group(node: YAMLMap, fields: Readonly<Record<string, Schema>>, path: Path): Tree {
    const tree: Tree = {};
    let previous: string | undefined;
    for (const [name, { key, value }] of this.#entries(node, path, 0)) {
      const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
      if (field) {
        previous = name;
        const read = this.value(value, field, childPath(path, name), key);
        if (read !== undefined) tree[name] = read;
      } else if (path !== "" || !name.startsWith("x-")) {
        this.#unknownKey(name, { key, value }, fields, path, previous);
      }
    }
    return tree;
  }

  #unknownKey(
    name: string,
    { key, value }: Entry,
    fields: Readonly<Record<string, Schema>>,
    path: Path,
    previous?: string,
  ): void {
    const known = Object.keys(fields);
    // A key indented too little follows the group that it has dropped out of.
    const owner = known.find(
      (each) => each === previous && Object.hasOwn((fields[each]?.items ?? fields[each])?.properties ?? {}, name),
    );
    if (owner !== undefined)
      return void this.#fail(messages.misplacedKey(name, owner), key, childPath(childPath(path, owner), name));
    const glued = /^(\w+):\S/.exec(name)?.[1];
    const meant = glued ?? closest(name, known);
    if (meant !== undefined) this.faulty.add(childPath(path, meant));
    const message =
      value === null && meant === undefined ? messages.commaInText(name) : messages.unknownKey(name, meant, known);
    this.errors.push(error(glued ? messages.missingSpace() : message, this.#at(key)));
  }

  /** A map's own entries, and those it merges in with `<<`. */
  #entries(node: YAMLMap, path: Path, depth: number): Map<string, Entry> {
    if (depth > LIMITS.nesting) refuse(messages.tooDeep(LIMITS.nesting), this.#at(node));
    const own = new Map<string, Entry>();
    const merged = new Map<string, Entry>();
    let skip = false;
    for (const pair of node.items) {
      const key = this.#resolve(pair.key) ?? node;
      const name = isScalar(key) ? String(key.value) : undefined;
      const first = own.get(name ?? "");
      const isRest: boolean = skip;
      skip = node.flow === true && this.#digitsAfterComma(pair.value ?? key) !== undefined;
      if (isRest) continue;
      if (name === undefined) this.#fail(messages.needsQuotes(), key, path);
      else if (skip) this.#fail(messages.decimalComma(), isNode(pair.value) ? pair.value : key, childPath(path, name));
      else if (first)
        this.errors.push(
          error(messages.duplicateKey(name, this.#at(first.key).line, /\.\d+$/.test(path)), this.#at(key)),
        );
      else if (name !== "<<") own.set(name, { key, value: pair.value });
      else
        for (const source of this.#mergedMaps(pair.value, key, path)) {
          for (const [each, entry] of this.#entries(source, path, depth + 1))
            if (!merged.has(each)) merged.set(each, entry);
        }
    }
    return new Map([...merged, ...own]);
  }

  #mergedMaps(written: unknown, key: Node, path: Path): YAMLMap[] {
    const node = this.#resolve(written);
    const sources = isSeq(node) ? node.items.map((each) => this.#resolve(each)) : [node];
    if (!sources.every(isMap)) this.#fail(messages.badMerge(), key, path);
    return sources.filter(isMap);
  }

  #notAGroup(node: Node, schema: Schema): Message {
    if (isScalar(node) && /^\w+:\S/.test(String(node.value))) return messages.missingSpace();
    return messages.expectedGroup(Object.keys(schema.properties ?? {}).slice(0, 3));
  }

  #resolve(written: unknown): Node | undefined {
    if (!isNode(written)) return undefined;
    if (++this.#steps > LIMITS.values * 3) refuse(messages.tooManyValues(LIMITS.values), this.#at(written));
    return this.#file.targets.get(written) ?? written;
  }

  #fail(message: Message | undefined, node: Node, path: Path): undefined {
    this.faulty.add(path);
    if (message) this.errors.push(error(message, this.#at(node)));
    return undefined;
  }

  #at(node: Node): Location {
    return this.#file.locate(node.range?.[0] ?? 0);
  }
}

export function readTree(file: ParsedFile, schema: Schema): FileValues {
  const reader = new Reader(file);
  const tree = (reader.value(file.root, schema, "") ?? {}) as Tree;
  return { tree, locations: reader.locations, faulty: reader.faulty, errors: reader.errors };
}

export function readValues(file: ParsedFile): FileValues {
  const values = readTree(file, projectFile);
  const { tree, locations } = values;
  if (typeof tree.format === "number" && tree.format > FORMAT)
    refuse(messages.newerFormat(tree.format, FORMAT), locations.get("format"));
  return values;
}
