import { childPath, isTree, type Path, valueAt } from "../../input/source/paths.js";
import type { Setup, Spec, Suggestion } from "../protocol.js";
import { fileKindAt, isOfKind } from "./files.js";
import { inWords, patternOf } from "./paths.js";

/** Keys that hold names although the schema reads them as text, with the kinds of names that they may hold. */
const LOOSE_REFERENCES: readonly (readonly [pattern: RegExp, spaces: readonly string[]])[] = [
  [/^stages\.\*\.remove/, ["signal", "detector", "section"]],
  [/^waivers\.\*\.(for|about)$/, ["crossing", "signal", "detector", "post", "section", "cable"]],
  [/\.sideRoad$/, ["sideRoad"]],
  [/^cables\.\*\.(from|to)$/, ["crossing", "post", "device", "cabinet", "signal", "detector"]],
];

export interface Named extends Suggestion {
  readonly space: string;
  readonly path: Path;
}

/** The kinds of names that a value may be. */
export function spacesOf(spec: Spec, path: Path): readonly string[] {
  const loose = LOOSE_REFERENCES.find(([pattern]) => pattern.test(patternOf(path)))?.[1] ?? [];
  return spec.kind === "name" ? [] : [...new Set([...(spec.spaces ?? []), ...loose])];
}

/** Each plain value of the project, with its spec. */
export function leavesOf(spec: Spec, value: unknown, path: Path = ""): { spec: Spec; path: Path; value: string }[] {
  const { item, fields } = spec;
  if (item && Array.isArray(value)) return value.flatMap((each, index) => leavesOf(item, each, childPath(path, index)));
  if (fields && isTree(value))
    return fields.flatMap((field) => leavesOf(field, value[field.key], childPath(path, field.key)));
  return typeof value === "string" ? [{ spec, path, value }] : [];
}

/** Every name that the project defines. A post goes by its crossing's name and its own. */
export function definedNames(root: Spec, values: unknown): Named[] {
  return leavesOf(root, values).flatMap(({ spec, path, value }): Named[] => {
    const crossing = /^(crossings\.\d+)\.posts\.\d+\.name$/.exec(path)?.[1];
    const id = crossing && valueAt(values, `${crossing}.id`);
    if (id) return [{ space: "post", path, value: `${id}/${value}` }];
    const [space] =
      spec.kind === "name"
        ? (spec.spaces ?? [])
        : (/(?:^|\.)(device|cabinet|cable|sideRoad)s\.\d+\.name$/.exec(path)?.slice(1) ?? []);
    const km = valueAt(values, path.replace(/[^.]+$/, "km"));
    return space ? [{ space, path, value, detail: km ? `km ${km}` : undefined }] : [];
  });
}

function knownAt({ known }: Setup, path: Path): readonly Suggestion[] | undefined {
  const pattern = `.${patternOf(path)}`;
  return Object.entries(known).find(([end]) => pattern.endsWith(`.${end}`))?.[1];
}

/** What a field offers to choose from. Anything else may still be typed. */
export function suggestionsFor(setup: Setup, values: unknown, spec: Spec, path: Path): Suggestion[] {
  if (spec.choices) return spec.choices.map(([value]) => ({ value: inWords(spec, value) }));
  if (spec.kind === "file") {
    return setup.files.filter((file) => isOfKind(file, fileKindAt(path))).map((value) => ({ value }));
  }
  const known = knownAt(setup, path);
  if (known) return [...known];
  const spaces = spacesOf(spec, path);
  if (spaces.length === 0) return [];
  const stageOf = (at: Path): string | undefined => /^stages\.\d+\./.exec(at)?.[0];
  const names = definedNames(setup.spec, values).filter(
    (each) => spaces.includes(each.space) && [undefined, stageOf(path)].includes(stageOf(each.path)),
  );
  const unnamed = spaces.includes("track") && valueAt(values, "line.tracks") === undefined ? [{ value: "1" }] : [];
  return [...new Map([...unnamed, ...names].map((each) => [each.value, each])).values()];
}

/** Whether `suggestionsFor` can have anything to offer. It is asked for every cell, so it does not look at values. */
export function hasSuggestions(setup: Setup, spec: Spec, path: Path): boolean {
  return spec.kind === "file" || knownAt(setup, path) !== undefined || spacesOf(spec, path).length > 0;
}
