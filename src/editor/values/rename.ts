import { formatKm } from "../../base/czech/km.js";
import { DEFAULT_TRACK } from "../../input/schema/names.js";
import { parseKm } from "../../input/schema/scalars.js";
import { isList } from "../../input/source/edit/spell.js";
import type { Plain, PlainGroup } from "../../input/source/edit/written.js";
import { type Path, valueAt } from "../../input/source/paths.js";
import { specAt } from "../form/paths.js";
import { specOf } from "../form/spec.js";
import { definedNames, leavesOf, spacesOf } from "../form/suggest.js";
import type { Spec } from "../protocol.js";
import { recited } from "./citations.js";

export const SPEC = specOf();

interface Renaming {
  readonly space: string;
  readonly old: string;
  readonly name: string;
  /** The stage in which alone the name is known. */
  readonly scope: string;
  /** The name is this km, however it is spelled. */
  readonly km?: string;
}

const scopeOf = (path: Path): string => /^stages\.\d+\.(?!name$)/.exec(path)?.[0] ?? "";

/** A crossing may be named by its km, and one with no number is called `km 7,209`. */
function byKm(old: string, name: string): Renaming[] {
  const [before, after] = [parseKm(old), parseKm(name)];
  if (before === undefined || after === undefined) return [];
  const called = { old: `km ${formatKm(before)}`, name: `km ${formatKm(after)}` };
  return [{ old, name }, called].map((names) => ({ space: "crossing", scope: "", km: before, ...names }));
}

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
  if (/^crossings\.\d+\.km$/.test(path)) return byKm(old, value);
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

/** What a value must say once an object has been renamed. */
function followed(spec: Spec, path: Path, typed: string, { space, old, name, scope, km }: Renaming): string {
  if (!path.startsWith(scope)) return typed;
  const spaces = spec.kind === "name" ? (scopeOf(path) ? (spec.spaces ?? []) : []) : spacesOf(spec, path);
  if (!spaces.includes(space)) return recited(typed, space, old, name);
  // A post is `P7881/A`, and a waiver may name a route as `P7881 odd 1`.
  if (space === "crossing" && spaces.includes("post") && typed.startsWith(old) && /^[/ ]/.test(typed.slice(old.length)))
    return name + typed.slice(old.length);
  if (km === undefined) return typed === old ? name : typed;
  // A cable that ends at a km ends at that place, not at the crossing that happens to lie there.
  return parseKm(typed) === km && !path.startsWith("cables.") ? name : typed;
}

/** The values that must change with a name: references to it, a stage's version of its object, and citations of it. */
export function followers(values: PlainGroup, path: Path, value: Plain): [path: Path, value: string][] {
  const renamings = renamingsOf(values, path, value).filter(({ old, name }) => old !== name);
  return (renamings.length > 0 ? leavesOf(SPEC, values) : []).flatMap(({ spec, path: at, value: typed }) => {
    const renamed = renamings.reduce((text, renaming) => followed(spec, at, text, renaming), typed);
    return at === path || renamed === typed ? [] : [[at, renamed] as [Path, string]];
  });
}
