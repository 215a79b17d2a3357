/** The way to a value: keys and list indices joined by dots, such as `crossings.0.km`. */
export type Path = string;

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
