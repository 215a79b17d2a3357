import type { Schema } from "../../input/schema/fields.js";
import { projectFile } from "../../input/schema/index.js";
import type { PlainGroup } from "../../input/source/edit/written.js";
import { childPath, type Path, type Tree } from "../../input/source/paths.js";
import { shaped } from "./layers.js";
import { canonical } from "./spelling.js";

/** The path of each item of a list as `diff` prints it: `detectors.5` is `detectors[T3-2]`. */
export function itemNames(typed: PlainGroup): Record<Path, string> {
  const names: Record<Path, string> = {};
  const visit = (group: Tree, schema: Schema, path: Path, name: string): void => {
    for (const [key, value] of Object.entries(group)) {
      const [field, at, own] = [schema.properties?.[key], childPath(path, key), childPath(name, key)];
      if (field?.properties) visit(value as Tree, field, at, own);
      if (!field?.items?.properties) continue;
      const taken = new Set<string>();
      for (const [index, item] of (value as Tree[]).entries()) {
        const stated = (field["x-key"] ?? []).map((keys) =>
          keys.flatMap((each) => (item[each] === undefined ? [] : [item[each]])),
        );
        const mark = stated.find(({ length }) => length > 0)?.join(" ") || String(index + 1);
        let unique = `${own}[${mark}]`;
        for (let copy = 2; taken.has(unique); copy++) unique = `${own}[${mark} (${copy})]`;
        taken.add(unique);
        names[childPath(at, index)] = unique;
        visit(item, field.items, childPath(at, index), unique);
      }
    }
  };
  visit(shaped(typed, projectFile, canonical) as Tree, projectFile, "", "");
  return names;
}
