import type { Path } from "../paths.js";
import { isTree } from "../paths.js";
import { isList } from "./spell.js";
import { groupOf, type Plain, type PlainGroup } from "./written.js";

/** One change to what a file says. `insert` and `swap` name an item by its list's path and its index. */
export type Edit =
  | { readonly kind: "set"; readonly path: Path; readonly value: Plain }
  | { readonly kind: "remove"; readonly path: Path }
  | { readonly kind: "insert"; readonly path: Path; readonly index: number; readonly items: readonly Plain[] }
  | { readonly kind: "swap"; readonly path: Path; readonly index: number };

function outcome(old: Plain | undefined, edit: Edit): Plain | undefined {
  const list = isList(old) ? old : [];
  switch (edit.kind) {
    case "set":
      return edit.value;
    case "remove":
      return undefined;
    case "insert":
      return list.toSpliced(edit.index, 0, ...edit.items);
    case "swap":
      return list.toSpliced(edit.index, 2, ...list.slice(edit.index, edit.index + 2).reverse());
  }
}

/** What a value is to say after an edit at `keys` within it. */
export function intended(
  value: Plain | undefined,
  edit: Edit,
  keys: readonly string[] = edit.path.split("."),
): Plain | undefined {
  const [key, ...rest] = keys;
  if (key === undefined) return outcome(value, edit);
  if (isList(value)) {
    const item = intended(value[Number(key)], edit, rest);
    return value.toSpliced(Number(key), 1, ...(item === undefined ? [] : [item]));
  }
  const group = (isTree(value) ? value : {}) as PlainGroup;
  return groupOf(Object.entries({ ...group, [key]: intended(group[key], edit, rest) }));
}
