import { DEFAULT_TRACK } from "../../schema/names.js";
import { parseKm } from "../../schema/scalars.js";
import { isList } from "../../source/edit/spell.js";
import type { Plain, PlainGroup } from "../../source/edit/written.js";
import { type Path, valueAt } from "../../source/paths.js";
import { specAt } from "../form/paths.js";
import { specOf } from "../form/spec.js";
import { definedNames, leavesOf, spacesOf } from "../form/suggest.js";

export const SPEC = specOf();

interface Renaming {
  readonly space: string;
  readonly old: string;
  readonly name: string;
  /** The stage in which alone the name is known. */
  readonly scope: string;
}

const scopeOf = (path: Path): string => /^stages\.\d+\.(?!name$)/.exec(path)?.[0] ?? "";

/** A name is followed only if it meant one object, and the new one means no other. */
function renamingsOf(values: PlainGroup, path: Path, value: Plain): Renaming[] {
  const old = valueAt(values, path) ?? (path === "line.tracks" ? [DEFAULT_TRACK] : undefined);
  if (isList(value)) {
    const before = Array.isArray(old) && old.length === value.length ? old : [];
    const changed = before.flatMap((each, index) =>
      value.includes(each) || before.includes(value[index]) ? [] : [index],
    );
    const [space] = specAt(SPEC, path)?.item?.kind === "name" ? (specAt(SPEC, path)?.item?.spaces ?? []) : [];
    return space ? changed.map((index) => ({ space, old: before[index], name: String(value[index]), scope: "" })) : [];
  }
  if (typeof old !== "string" || typeof value !== "string" || value === "") return [];
  // A crossing with no number goes by its km.
  if (/^crossings\.\d+\.km$/.test(path))
    return parseKm(value) ? [{ space: "crossing", old, name: value, scope: "" }] : [];
  const names = definedNames(SPEC, values);
  const own = names.find((each) => each.path === path);
  if (!own) return [];
  const [scope, name] = [scopeOf(path), own.value.slice(0, -old.length) + value];
  const rivals = names.filter(
    (each) => each !== own && each.space === own.space && ["", scope].includes(scopeOf(each.path)),
  );
  return rivals.some((each) => [own.value, name].includes(each.value))
    ? []
    : [{ space: own.space, old: own.value, name, scope }];
}

/** The values that must change with a name: references to it, a stage's version of its object, and citations of it. */
export function followers(values: PlainGroup, path: Path, value: Plain): [path: Path, value: string][] {
  return renamingsOf(values, path, value).flatMap(({ space, old, name, scope }) =>
    leavesOf(SPEC, values).flatMap(({ spec, path: at, value: typed }): [Path, string][] => {
      if (at === path || !at.startsWith(scope) || old === name) return [];
      const spaces = spec.kind === "name" ? (scopeOf(at) ? (spec.spaces ?? []) : []) : spacesOf(spec, at);
      const isKm = path.endsWith(".km");
      // A cable that ends at a km ends at that place, not at the crossing that happens to lie there.
      if (isKm && at.startsWith("cables.")) return [];
      const isSameKm = isKm && parseKm(typed) !== undefined && parseKm(typed) === parseKm(old);
      if (spaces.includes(space) && (typed === old || isSameKm)) return [[at, name]];
      // A post is `P7881/A`, and a waiver may name a route as `P7881 odd 1`.
      const isPrefix = space === "crossing" && spaces.includes("post") && /^[/ ]/.test(typed.slice(old.length));
      if (isPrefix && typed.startsWith(old)) return [[at, name + typed.slice(old.length)]];
      if (!/^report\.sections\.\d+\.text$/.test(at)) return [];
      const cited = typed.replace(/\{\{.*?\}\}/gs, (citation) =>
        citation.replace(/"[^"]*"/g, (word) => (word === `"${old}"` ? `"${name}"` : word)),
      );
      return cited === typed ? [] : [[at, cited]];
    }),
  );
}
