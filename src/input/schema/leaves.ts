import type { Path, Tree } from "../source/paths.js";
import { childPath, isTree } from "../source/paths.js";
import type { Reading, Schema } from "./fields.js";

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
