import { childPath, type Path } from "../source/paths.js";
import type { Schema } from "./fields.js";
import { projectFile } from "./index.js";

export function schemaAt(path: Path): Schema | undefined {
  const step = (schema: Schema | undefined, key: string): Schema | undefined => {
    if (schema?.items) return /^\d+$/.test(key) ? schema.items : undefined;
    return schema?.properties && Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
  };
  return path === "" ? projectFile : path.split(".").reduce(step, projectFile);
}

/** A key's Czech help as its name and the rest, without the unit and the choices that a field shows by itself. */
export function wordingOf(schema: Schema): { readonly label: string; readonly help?: string } {
  const reading = (schema.items ?? schema)["x-read"];
  const isSuffixed =
    ["km", "date", "flag", "choice"].includes(reading?.as ?? "") || (reading?.as === "number" && reading.unit);
  const whole = isSuffixed
    ? schema.description.replace(/ (\[[^[]*\]|\((?:[^()]|\([^()]*\))*\))$/, "")
    : schema.description;
  const [, label = whole, help] =
    /^(.+?)(?:; |: |\. (?=\p{Lu})|, (?=např\.|od nej|od silnice|od traťové|zleva|po ose)| (?=při pohledu|z pohledu))(.+)$/su.exec(
      whole,
    ) ?? [];
  return { label, help };
}

/** Whether the keys of a group are the standard's own symbols, which a designer knows. */
export function holdsSymbols(group: string): boolean {
  return ["dimensions", "times"].includes(group);
}

export function labelAt(path: Path): string {
  const [key = "", group = ""] = path.split(".").reverse();
  return holdsSymbols(group) ? key : wordingOf(schemaAt(path) ?? projectFile).label;
}

let everyPath: readonly Path[] | undefined;

function pathsIn({ items, properties }: Schema, path: Path): Path[] {
  if (items) return pathsIn(items, `${path}.0`);
  return Object.entries(properties ?? {}).flatMap(([key, field]) => [
    childPath(path, key),
    ...pathsIn(field, childPath(path, key)),
  ]);
}

const keysOf = (path: Path): string => path.replace(/\.\d+(?=\.|$)|\[\d+\]/g, "");

/** The fields that a key may mean. A stage's are those of the final state, and a key of the top level means itself. */
export function fieldsCalled(key: string): Path[] {
  everyPath ??= pathsIn(projectFile, "");
  const keys = keysOf(key);
  const paths = everyPath.filter((path) => `.${keysOf(path)}`.endsWith(`.${keys}`));
  const exact = paths.filter((path) => keysOf(path) === keys);
  const final = paths.filter((path) => !/^(stages|defaults)\./.test(path));
  return [exact, final].find(({ length }) => length > 0) ?? paths;
}
