import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import type { Schema } from "../../input/schema/fields.js";
import { schemaAt } from "../../input/schema/labels.js";
import { edited } from "../../input/source/edit/index.js";
import type { Edit } from "../../input/source/edit/intent.js";
import { hunksOf } from "../../input/source/edit/lines.js";
import { placesOf } from "../../input/source/edit/places.js";
import { type Fits, isList } from "../../input/source/edit/spell.js";
import { type Plain, type PlainGroup, writtenOf } from "../../input/source/edit/written.js";
import type { ProjectFiles } from "../../input/source/files.js";
import { childPath, isTree, type Path, parentPath, valueAt } from "../../input/source/paths.js";
import { type Layers, layersOf, shaped } from "./layers.js";
import { canonical, spelled } from "./spelling.js";

/** A project's text while the form changes it. Shared files are only read: what is changed becomes the project's own. */
export class Drafting {
  text: string;
  readonly #files: ProjectFiles;
  readonly #fits?: Fits;
  #layers?: Layers;

  constructor(text: string, files: ProjectFiles, fits?: Fits) {
    this.text = text;
    this.#files = files;
    this.#fits = fits;
  }

  get layers(): Layers {
    this.#layers ??= layersOf(this.text, this.#files);
    return this.#layers ?? refuse(editorMessages.brokenSyntax());
  }

  valueAt(path: Path): Plain | undefined {
    return valueAt(this.layers.all, path) as Plain | undefined;
  }

  listAt(path: Path): readonly Plain[] {
    const list = this.valueAt(path);
    return isList(list) ? list : [];
  }

  /** Sets values, given as fields show them. An empty one is removed. */
  set(...values: (readonly [path: Path, value: Plain])[]): void {
    const differing = values.filter(([path, value]) => !this.#says(path, value));
    for (const [path] of differing) this.#adopt(path);
    const edits = differing.flatMap(([path, value]) => (value === "" ? [] : this.#editsFor(path, value)));
    this.#apply(edits);
    for (const [path, value] of differing) if (value === "") this.remove(path);
  }

  insert(path: Path, index: number, items: readonly Plain[]): void {
    const schema = schemaAt(path)?.items ?? refuse(editorMessages.badRequest());
    if (items.length === 0) return;
    this.#adopt(childPath(path, index));
    this.#apply([{ kind: "insert", path, index, items: items.map((item) => this.#spelled(item, schema) ?? {}) }]);
  }

  /** Groups that are left with nothing go too, and so does an empty list, unless a shared one would then show. */
  remove(path: Path): void {
    this.#adopt(path);
    const around = valueAt(this.layers.own, parentPath(path));
    const isLast = (isTree(around) || Array.isArray(around)) && Object.keys(around).join() === path.split(".").at(-1);
    const isKept =
      /^$|\.\d+$/.test(parentPath(path)) || (Array.isArray(around) && valueAt(this.layers.inherited, parentPath(path)));
    if ((isLast && !isKept) || this.#isSingle(parentPath(path))) this.remove(parentPath(path));
    else this.#apply([{ kind: "remove", path }]);
  }

  swap(path: Path, index: number): void {
    this.#adopt(childPath(path, index));
    this.#apply([{ kind: "swap", path, index }]);
  }

  #apply(edits: readonly Edit[]): void {
    if (edits.length === 0) return;
    this.text = edited(this.text, edits, this.#fits);
    this.#layers = undefined;
  }

  #says(path: Path, value: Plain): boolean {
    const schema = schemaAt(path) ?? refuse(editorMessages.badRequest());
    if (value === "") return valueAt(this.layers.own, path) === undefined && !/\.\d+\./.test(path);
    const [old, current] = [this.valueAt(path), value].map((each) => JSON.stringify(shaped(each, schema, canonical)));
    return old === current;
  }

  /** A list replaces the inherited one whole, so to change one of its items the project needs a copy of it. */
  #adopt(path: Path): void {
    const list = /^(.*?)\.\d+(\.|$)/.exec(path)?.[1];
    if (list !== undefined && this.layers.suppliers.has(list))
      this.#apply([{ kind: "set", path: list, value: this.listAt(list) }]);
  }

  /** A list of one plain value may be written as just that value. */
  #isSingle(path: Path): boolean {
    return schemaAt(path)?.items !== undefined && typeof valueAt(writtenOf(this.text).plain, path) === "string";
  }

  #spelled(value: Plain, schema: Schema): Plain | undefined {
    return shaped(value, schema, (typed, field) => spelled(typed, field, undefined, true));
  }

  #isInFlow(path: Path): boolean {
    return placesOf(writtenOf(this.text)).get(path)?.inFlow ?? (path !== "" && this.#isInFlow(parentPath(path)));
  }

  #editsFor(path: Path, value: Plain): Edit[] {
    const schema = schemaAt(path) ?? refuse(editorMessages.badRequest());
    const { items, properties } = schema;
    if (properties && isTree(value))
      return Object.entries(value as PlainGroup).flatMap(([key, each]) =>
        each ? this.#editsFor(childPath(path, key), each) : [],
      );
    if (typeof value === "string" && !items && !properties) {
      const typed = spelled(value, schema, this.valueAt(path) as string | undefined, this.#isInFlow(path));
      return [{ kind: "set", path: this.#isSingle(parentPath(path)) ? parentPath(path) : path, value: typed }];
    }
    const list = shaped(value, schema);
    if (!items || !isList(list)) refuse(editorMessages.badRequest());
    if (list.length === 1 && this.#isSingle(path)) return this.#editsFor(childPath(path, 0), list[0] ?? "");
    const old = valueAt(writtenOf(this.text).plain, path);
    const isWhole = !Array.isArray(old) || list.length === 0 || items.properties;
    return isWhole
      ? [{ kind: "set", path, value: this.#spelled(list, schema) ?? [] }]
      : this.#itemEdits(path, items, list);
  }

  /** Only the items that differ are touched, from the last to the first so that indices hold. */
  #itemEdits(path: Path, item: Schema, list: readonly Plain[]): Edit[] {
    const typedOf = new Map(list.map((each) => [canonical(String(each), item), String(each)]));
    const [old, wanted] = [this.listAt(path), list].map((each) => each.map((typed) => canonical(String(typed), item)));
    return hunksOf(old ?? [], wanted ?? [])
      .reverse()
      .flatMap(({ from, to, lines }): Edit[] => {
        const typed = lines.map((line) => typedOf.get(line) ?? line);
        const added = typed.slice(to - from).map((each) => this.#spelled(each, item) ?? each);
        const gone = Array.from({ length: Math.max(0, to - from - typed.length) }, () =>
          childPath(path, from + typed.length),
        );
        return [
          ...typed.slice(0, to - from).flatMap((each, offset) => this.#editsFor(childPath(path, from + offset), each)),
          ...(added.length > 0 ? [{ kind: "insert", path, index: to, items: added } as const] : []),
          ...gone.map((at) => ({ kind: "remove", path: at }) as const),
        ];
      });
  }
}
