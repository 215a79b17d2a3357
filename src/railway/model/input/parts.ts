import { messages } from "../../../base/diagnostics/messages/index.js";
import { partMessages } from "../../../base/diagnostics/messages/parts.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import type { Schema } from "../../../input/schema/fields.js";
import { projectFile } from "../../../input/schema/index.js";
import type { Input } from "../../../input/schema/input.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import { childPath, isWithin, valueAt } from "../../../input/source/paths.js";
import { isInUse } from "../terms.js";
import { crossingName } from "./lookup.js";

/** One plain name on any system: no separator, no dot that hides it or makes it one of our files, and no device. */
const FOLDER_NAME = /^(?!(con|prn|aux|nul|com\d|lpt\d) *(\.|$))[\p{L}\d]([\p{L}\d _-]|\.(?=\d))*(?<! )$/iu;

/** The index of the crossing that a part names, or −1. */
export function crossingCalled({ crossings }: Input, typed: string): number {
  const found = crossings.filter((each) => each.id === typed || each.km === typed);
  const meant = found.find(isInUse) ?? found[0];
  return meant ? crossings.indexOf(meant) : -1;
}

export function partProblems(input: Input): Problem[] {
  const { parts = [], crossings } = input;
  const problems: Problem[] = [];
  const homes = new Map<number, string>();
  // Windows tells no two folders apart by the case of their letters.
  const folders = parts.map(({ id }) => id.normalize().toUpperCase());
  for (const [index, { id, crossings: listed }] of parts.entries()) {
    const at = `parts.${index}`;
    if (!FOLDER_NAME.test(id)) problems.push({ path: `${at}.id`, message: partMessages.notAFolderName(id) });
    else if (folders.indexOf(folders[index] ?? "") < index)
      problems.push({ path: `${at}.id`, message: messages.duplicateName(id) });
    for (const [position, typed] of listed.entries()) {
      const path = `${at}.crossings.${position}`;
      const slot = crossingCalled(input, typed);
      const home = homes.get(slot);
      const known = crossings.map(crossingName);
      if (slot < 0) problems.push({ path, message: messages.unknownName(typed, closest(typed, known), known) });
      else if (home !== undefined) problems.push({ path, message: partMessages.inTwoParts(typed, home) });
      else homes.set(slot, id);
    }
  }
  const homeless = crossings.flatMap((each, index) =>
    parts.length > 0 && isInUse(each) && !homes.has(index)
      ? [{ path: `crossings.${index}`, message: partMessages.inNoPart(crossingName(each)) }]
      : [],
  );
  return [...problems, ...homeless];
}

function listsIn(schema: Schema | undefined, at: Path): Path[] {
  if (schema?.items?.properties) return [at];
  return Object.entries(schema?.properties ?? {}).flatMap(([key, each]) => listsIn(each, childPath(at, key)));
}

function withValue<T>(tree: T, [key, ...rest]: readonly string[], value: unknown): T {
  if (key === undefined) return value as T;
  const inner = withValue(valueAt(tree, key), rest, value);
  return (Array.isArray(tree) ? tree.with(Number(key), inner) : { ...tree, [key]: inner }) as T;
}

export interface Gathered {
  readonly input: Input;
  /** Where an entry that has moved was written, by its new path. */
  readonly moves: ReadonlyMap<Path, Path>;
}

/** The parts' own entries, such as quantities and waste, follow the project's, so that all the job is in one list. */
export function gathered(typed: Input): Gathered {
  const moves = new Map<Path, Path>();
  let input = typed;
  for (const index of (typed.parts ?? []).keys())
    for (const list of listsIn(projectFile.properties?.parts?.items, "")) {
      const at = `parts.${index}.${list}`;
      const own = valueAt(typed, at) as unknown[] | undefined;
      if (!own) continue;
      const earlier = (valueAt(input, list) ?? []) as unknown[];
      for (const position of own.keys()) moves.set(`${list}.${earlier.length + position}`, `${at}.${position}`);
      input = withValue(withValue(input, list.split("."), [...earlier, ...own]), at.split("."), undefined);
    }
  return { input, moves };
}

/** A path, with its start replaced if that is one of the keys. */
export function redirected(redirects: Iterable<readonly [Path, Path]>, path: Path): Path {
  for (const [from, to] of redirects) if (isWithin(path, from)) return to + path.slice(from.length);
  return path;
}
