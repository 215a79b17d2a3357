import type { Text } from "../../base/diagnostics/diagnostic.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { digest } from "../../base/digest.js";
import type { Change } from "../../base/public-types.js";
import type { Schema } from "../../input/schema/fields.js";
import { projectFile } from "../../input/schema/index.js";
import type { Path } from "../../input/source/paths.js";
import { childPath, isTree, parentPath, type Tree } from "../../input/source/paths.js";
import { latest, type Pair, pairUp } from "./pairs.js";
import type { Snapshot } from "./snapshot.js";
import { arrow, excerpts, inSentence, NOTHING, nameOf, plain, show } from "./wording.js";

export interface InputChange extends Change {
  /** The object that the value belongs to, if any, and then the value's own name. */
  readonly label: Text;
  readonly before: Text;
  readonly after: Text;
}

export type Side = keyof Pair<unknown>;

export interface Inputs {
  readonly changes: readonly InputChange[];
  /** One side's path with names in place of indices, so that it means the same thing in both revisions. */
  named(side: Side, path: Path): string;
}

/** A value in both revisions, and where it lies. */
interface Node extends Pair<unknown> {
  readonly schema: Schema;
  readonly path: string;
  readonly at: Pair<Path>;
  readonly owners: readonly Text[];
}

interface Item {
  readonly tree: Tree;
  readonly index: number;
}

const FINGERPRINT = 8;
/** Groups whose keys have names that need no heading. */
const SELF_EVIDENT = /^(project|line|report)$|\.(road|times|dimensions)$/;

function keysOf({ tree }: Item, { "x-key": keySets = [] }: Schema): readonly string[] {
  return keySets.map((keys) => keys.filter((key) => tree[key] !== undefined)).find((keys) => keys.length > 0) ?? [];
}

/**
 * Items are paired by their name or id. Those left over are one item with a changed name if all else agrees;
 * in a list without names, the left-overs are paired in order.
 */
function pairItems({ before = [], after = [], schema }: Node): Pair<Item>[] {
  const itemsOf = (list: unknown): Item[] => (list as Tree[]).map((tree, index) => ({ tree, index }));
  const keySets = schema["x-key"] ?? [];
  const without =
    (omitted?: string) =>
    (item: Item): string =>
      JSON.stringify({ ...item.tree, [omitted ?? ""]: undefined });
  const by =
    (keys: readonly string[]) =>
    ({ tree }: Item): string | undefined =>
      keys.some((key) => tree[key] !== undefined) ? JSON.stringify(keys.map((key) => tree[key])) : undefined;
  const inOrder = keySets.length === 0 ? [(): string => ""] : [];
  return pairUp(
    itemsOf(before),
    itemsOf(after),
    without(),
    ...keySets.map(by),
    ...keySets.flat().map(without),
    ...inOrder,
  );
}

function changeAt({ path, schema, before, after, owners }: Node, name: readonly Text[]): InputChange {
  return {
    path,
    old: plain(before, schema),
    new: plain(after, schema),
    label: both((language) =>
      [...owners, ...name]
        .map((part, index) => (index > 0 && part === name[0] ? inSentence(part[language]) : part[language]))
        .join(", "),
    ),
    before: both((language) => show(before, schema, language)),
    after: both((language) => show(after, schema, language)),
  };
}

function fileChange(path: string, label: Text, before: string | undefined, after: string | undefined): InputChange {
  const shown = (value: string | undefined): Text => both(() => value ?? NOTHING);
  return { path, old: before ?? null, new: after ?? null, label, before: shown(before), after: shown(after) };
}

function templateChanges(old: Snapshot, current: Snapshot): InputChange[] {
  return pairUp(old.templates, current.templates, ([name]) => name).flatMap((pair) => {
    const [name] = latest(pair);
    const [before, after] = [pair.before, pair.after].map(
      (each) => each && `#${digest(each[1].text).slice(0, FINGERPRINT)}`,
    );
    return before === after
      ? []
      : [fileChange(`templates[${name}]`, { cs: `Šablona ${name}`, en: `Template ${name}` }, before, after)];
  });
}

export function compareInputs(old: Snapshot, current: Snapshot): Inputs {
  const names = { before: new Map<Path, string>(), after: new Map<Path, string>() };

  const compareList = (node: Node, schema: Schema): InputChange[] => {
    const taken = new Set<string>();
    return pairItems(node).flatMap((pair) => {
      const item = latest(pair);
      const keys = keysOf(item, node.schema);
      const own = keys.map((key) => item.tree[key]).join(" ") || String(item.index + 1);
      let path = `${node.path}[${own}]`;
      for (let copy = 2; taken.has(path); copy++) path = `${node.path}[${own} (${copy})]`;
      taken.add(path);
      const [before, after] = (["before", "after"] as const).map((side) => {
        const at = pair[side] && childPath(node.at[side] ?? "", pair[side].index);
        if (at) names[side].set(at, path);
        return at;
      });
      const title = both((language) => {
        const shown = keys.map((key) => show(item.tree[key], schema.properties?.[key] ?? schema, language));
        const isNamed = ["name", "id", "crossing"].includes(keys.join()) && before && after;
        return `${isNamed ? "" : `${nameOf(schema)[language]}: `}${shown.join(", ") || own}`;
      });
      const child = {
        schema,
        path,
        at: { before, after },
        before: pair.before?.tree,
        after: pair.after?.tree,
        owners: [...node.owners, title],
      };
      return before && after ? compareGroup(child) : [changeAt(child, [])];
    });
  };

  const compareGroup = (node: Node): InputChange[] =>
    Object.entries(node.schema.properties ?? {}).flatMap(([key, schema]) => {
      const [before, after] = [node.before, node.after].map((tree) => (tree as Tree | undefined)?.[key]);
      if (before === undefined && after === undefined) return [];
      const at = { before: childPath(node.at.before ?? "", key), after: childPath(node.at.after ?? "", key) };
      return compare({ schema, path: childPath(node.path, key), at, before, after, owners: node.owners });
    });

  const compare = (node: Node): InputChange[] => {
    const { schema, before, after, at } = node;
    if (schema.items?.properties) return compareList(node, schema.items);
    if (schema.properties) {
      const inner = compareGroup(
        SELF_EVIDENT.test(node.path) ? node : { ...node, owners: [...node.owners, nameOf(schema)] },
      );
      return inner.length > 0 || (before === undefined) === (after === undefined)
        ? inner
        : [changeAt(node, [nameOf(schema)])];
    }
    const symbol = /\.(?:times|dimensions)\.(\w+)$/.exec(node.path)?.[1];
    const change = (): InputChange => changeAt(node, [symbol ? both(() => symbol) : nameOf(schema)]);
    if (JSON.stringify(before) !== JSON.stringify(after)) return [change()];
    const [was, is] = [old.images[at.before ?? ""], current.images[at.after ?? ""]].map(
      (each) => each && `${after} #${each.slice(0, FINGERPRINT)}`,
    );
    return was === is ? [] : [fileChange(node.path, change().label, was, is)];
  };

  const root = { schema: projectFile, path: "", at: {}, before: old.data, after: current.data, owners: [] };
  const changes = [...compareGroup(root), ...templateChanges(old, current)];
  const named = (side: Side, path: Path): string => {
    for (let head = path; head !== ""; head = parentPath(head)) {
      const name = names[side].get(head);
      if (name !== undefined) return name + path.slice(head.length);
    }
    return path;
  };
  return { changes, named };
}

/** `Traťová rychlost Vt 70 → 80 km/h`. An object that came or went is only named. */
export function summaryOf({ label, before, after, old, new: current }: InputChange, language: keyof Text): string {
  const isObject = isTree(old ?? current);
  if (isObject) return `${label[language]} (${labels.change[old === null ? "added" : "removed"][language]})`;
  return `${label[language]} ${arrow(...excerpts(before[language], after[language]))}`;
}

/** Whether one of two named paths lies within the other. */
export function touches(a: string, b: string): boolean {
  const isInside = (inner: string, outer: string): boolean =>
    inner.startsWith(outer) && /^($|[.[])/.test(inner.slice(outer.length));
  return isInside(a, b) || isInside(b, a);
}
