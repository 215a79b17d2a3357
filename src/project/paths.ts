import type { Reading, Schema } from "./schema/fields.js";
import type { Path } from "./types.js";

export type Tree = Record<string, unknown>;

export function isTree(value: unknown): value is Tree {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function childPath(path: Path, key: string | number): Path {
  return path === "" ? String(key) : `${path}.${key}`;
}

export function parentPath(path: Path): Path {
  return path.slice(0, Math.max(0, path.lastIndexOf(".")));
}

export function isWithin(path: Path, ancestor: Path): boolean {
  return ancestor === "" || path === ancestor || path.startsWith(`${ancestor}.`);
}

/** `crossings.0.km` as a user would look for it: `crossings[1].km`, counted from one. */
export function displayPath(path: Path): string {
  return path.replace(/\.(\d+)(?=\.|$)/g, (_, index: string) => `[${Number(index) + 1}]`);
}

/** Maps are merged key by key. Anything else, lists included, is replaced whole. */
export function overlay<T>(base: T, patch: unknown): T {
  if (!isTree(base) || !isTree(patch)) return (patch ?? base) as T;
  const merged: Tree = { ...base };
  for (const [key, value] of Object.entries(patch)) if (value !== undefined) merged[key] = overlay(base[key], value);
  return merged as T;
}

export function valueAt(tree: unknown, path: Path): unknown {
  if (path === "") return tree;
  return path
    .split(".")
    .reduce((value, key) => (typeof value === "object" ? (value as Tree | null)?.[key] : undefined), tree);
}

export interface Leaf {
  readonly path: Path;
  readonly value: unknown;
  readonly reading: Reading;
}

/** A copy of the tree with each plain value replaced by what `change` makes of it. */
export function mapLeaves<T>(value: T, schema: Schema, change: (leaf: Leaf) => unknown, path: Path = ""): T {
  const { items, properties, "x-read": reading } = schema;
  if (Array.isArray(value) && items) {
    return value.map((item, index) => mapLeaves(item, items, change, childPath(path, index))) as T;
  }
  if (isTree(value) && properties) {
    const tree: Tree = {};
    for (const [key, field] of Object.entries(properties)) {
      if (value[key] !== undefined) tree[key] = mapLeaves(value[key], field, change, childPath(path, key));
    }
    return tree as T;
  }
  return reading && value !== undefined ? (change({ path, value, reading }) as T) : value;
}

export function leavesOf(value: unknown, schema: Schema): Leaf[] {
  const leaves: Leaf[] = [];
  mapLeaves(value, schema, (leaf) => leaves.push(leaf));
  return leaves;
}
