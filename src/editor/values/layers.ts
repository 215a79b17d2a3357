import { posix } from "node:path";
import type { Schema } from "../../input/schema/fields.js";
import { projectFile } from "../../input/schema/index.js";
import { isList } from "../../input/source/edit/spell.js";
import { groupOf, type Plain, type PlainGroup, writtenOf } from "../../input/source/edit/written.js";
import type { ProjectFiles } from "../../input/source/files.js";
import { LIMITS } from "../../input/source/limits.js";
import { childPath, isTree, overlay, type Path } from "../../input/source/paths.js";
import { isFileKey } from "../form/spec.js";

/** A project's values as they are typed, right or wrong. The reader would keep only the right ones. */
export interface Layers {
  readonly own: PlainGroup;
  readonly inherited: PlainGroup;
  readonly all: PlainGroup;
  /** The shared file that supplies a value or a whole list. */
  readonly suppliers: ReadonlyMap<Path, string>;
}

/** The parts of a value that have the schema's shape, each plain one as `change` makes it. */
export function shaped(
  value: Plain | undefined,
  schema: Schema,
  change: (typed: string, schema: Schema, path: Path) => string = (typed) => typed,
  path: Path = "",
): Plain | undefined {
  const { items, properties } = schema;
  if (items) {
    const list = typeof value === "string" && !items.properties ? [value] : value;
    if (!isList(list)) return undefined;
    return list.map(
      (item, index) => shaped(item, items, change, childPath(path, index)) ?? (items.properties ? {} : ""),
    );
  }
  if (!properties) return typeof value === "string" ? change(value, schema, path) : undefined;
  if (!isTree(value)) return undefined;
  const group = value as PlainGroup;
  return groupOf(
    Object.entries(properties).map(([key, field]) => [key, shaped(group[key], field, change, childPath(path, key))]),
  );
}

export function isFileAt(path: Path, schema: Schema): boolean {
  return isFileKey(path.split(".").findLast((key) => !/^\d/.test(key)) ?? "", schema["x-read"]?.as);
}

/** The paths of a group's plain values and lists, which are what `extends` merges. */
export function partsOf(value: unknown, path: Path = ""): Path[] {
  return isTree(value) ? Object.entries(value).flatMap(([key, each]) => partsOf(each, childPath(path, key))) : [path];
}

/** Nothing while the project's own text is not sound YAML. A shared file that cannot be read supplies nothing. */
export function layersOf(text: string, files: ProjectFiles): Layers | undefined {
  const { plain } = writtenOf(text);
  if (!plain) return undefined;
  const own = shaped(plain, projectFile) as PlainGroup;
  const suppliers = new Map<Path, string>();
  let inherited: PlainGroup = {};
  let visits = 0;
  const nameOf = (typed: string, file: string): string => files.refer("project", typed, { file, line: 1, column: 1 });

  const inherit = (names: Plain | undefined, chain: readonly string[]): void => {
    for (const typed of isList(names) ? names : []) {
      const name = nameOf(String(typed), chain.at(-1) ?? files.main);
      const source = chain.includes(name) || visits++ > LIMITS.extendedFiles ? undefined : files.text(name);
      const written = source && "value" in source ? writtenOf(source.value.text).plain : undefined;
      // A file's name is relative to the file that it is written in, and is from now on to the project.
      const fromProject = (value: string, schema: Schema, path: Path): string =>
        isFileAt(path, schema) && !path.startsWith("extends") && posix.dirname(name) !== "."
          ? nameOf(value, name)
          : value;
      const { extends: further, ...values } = (shaped(written, projectFile, fromProject) ?? {}) as PlainGroup;
      inherit(further, [...chain, name]);
      inherited = overlay(inherited, values);
      for (const path of partsOf(values)) suppliers.set(path, name);
    }
  };
  inherit(own.extends, [files.main]);
  for (const path of ["", ...partsOf(own)]) suppliers.delete(path);
  return { own, inherited, all: overlay(inherited, own), suppliers };
}
