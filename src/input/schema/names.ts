import type { Km } from "../../base/czech/km.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Path } from "../source/paths.js";
import { type Tree, valueAt } from "../source/paths.js";
import type { Namespace } from "./fields.js";
import { projectFile } from "./index.js";
import type { Leaf } from "./leaves.js";
import { leavesOf, mapLeaves } from "./leaves.js";
import { parseKm } from "./scalars.js";
import type { Problem } from "./validate.js";

export const DEFAULT_TRACK = "1";

/** The lists that define each kind of name; an error in one may hide a name, so references are then left alone. */
const DEFINED_IN: Readonly<Record<Namespace, RegExp>> = {
  signal: /(^|\.)signals(\.\d+(\.name)?)?$/,
  detector: /(^|\.)detectors(\.\d+(\.name)?)?$/,
  track: /^line(\.tracks.*)?$|^sidings(\.\d+(\.name)?)?$/,
  turnout: /^turnouts(\.\d+(\.name)?)?$/,
  crossing: /^crossings(\.\d+(\.id)?)?$/,
  reference: /^report(\.objects(\.\d+(\.id)?)?)?$/,
  part: /^parts(\.\d+(\.id)?)?$/,
  stage: /^$/,
  section: /^$/,
  profile: /^$/,
};

/** A stage sees the final state's names, and may define its own or redefine those. */
function scopeOf(path: Path): string {
  return /^stages\.\d+\.(?!name$)/.exec(path)?.[0] ?? "";
}

export interface Resolved {
  readonly tree: Tree;
  readonly kms: ReadonlyMap<Path, Km>;
  readonly problems: readonly Problem[];
}

/** Checks that names are unique and that references lead somewhere, and finds every km. */
export function resolveNames(tree: Tree, faulty: ReadonlySet<Path>): Resolved {
  const problems: Problem[] = [];
  const kms = new Map<Path, Km>();
  const defined = new Map<string, Set<string>>();
  const namesIn = (scope: string, space: Namespace): Set<string> => {
    const names = defined.get(scope + space) ?? new Set<string>();
    defined.set(scope + space, names);
    return names;
  };

  if (valueAt(tree, "line.tracks") === undefined) namesIn("", "track").add(DEFAULT_TRACK);
  for (const { path, value, reading } of leavesOf(tree, projectFile)) {
    if (reading.as !== "name") continue;
    const names = namesIn(scopeOf(path), reading.defines);
    if (names.has(String(value))) problems.push({ path, message: messages.duplicateName(String(value)) });
    names.add(String(value));
  }

  const resolve = ({ path, value, reading }: Leaf): unknown => {
    const typed = String(value);
    if (reading.as === "km") kms.set(path, typed);
    if (reading.as !== "reference") return value;
    const scopes = [namesIn("", reading.to), namesIn(scopeOf(path), reading.to)];
    if (scopes.some((names) => names.has(typed))) return value;
    // A bare whole number is a name, as turnouts have; a km has its decimal places.
    const km = reading.orKm && (reading.to !== "turnout" || /[.,+]/.test(typed)) ? parseKm(typed) : undefined;
    if (km !== undefined) kms.set(path, km);
    else if (![...faulty].some((each) => DEFINED_IN[reading.to].test(each))) {
      const known = [...new Set(scopes.flatMap((names) => [...names]))];
      problems.push({ path, message: messages.unknownName(typed, closest(typed, known), known) });
    }
    return km ?? value;
  };
  return { tree: mapLeaves(tree, projectFile, resolve), kms, problems };
}
