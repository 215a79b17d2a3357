import type { Cure } from "../../base/diagnostics/diagnostic.js";
import type { Path, Tree } from "../../input/source/paths.js";
import { isWithin, parentPath, valueAt } from "../../input/source/paths.js";
import type { Railway } from "./railway.js";

/** The lists that a stage changes item by item. */
const MERGED = /^(crossings|signals|detectors|sections|crossings\.\d+\.approaches)$/;

/** The stage's own entry for an item of a list, if it has one. */
function entryOf({ stage, crossings, origin }: Railway, item: Path): Path | undefined {
  const change = crossings.find(({ path }) => path === item)?.change;
  if (change) return `${stage?.path}.crossings.${stage?.facts.crossings?.indexOf(change)}`;
  const written = ["name", "direction"].map((key) => parentPath(origin(`${item}.${key}`)));
  return written.find((path) => stage && isWithin(path, stage.path));
}

/** The least that a new entry must say, to leave its item as it is. */
function blankEntry({ facts }: Railway, item: Path): Tree {
  const { state: _state, formerKm: _formerKm, ...own } = valueAt(facts, item) as Tree;
  if (parentPath(item) === "crossings") return { crossing: own.id ?? own.km };
  return item.startsWith("crossings.") ? { direction: own.direction, track: own.track, via: own.via } : own;
}

/**
 * Turns a change to one state into a change to the file. It is written at its own crossing and in its own stage,
 * even where the value that it replaces comes from `defaults` or from the final state.
 */
export function writtenCure(railway: Railway, cure: Cure): Cure | undefined {
  const { stage } = railway;
  if (!stage || isWithin(cure.path, stage.path)) return cure;
  const [, item, keys] = /^(.*\.\d+)\.(.+)$/.exec(cure.path) ?? [];
  if (item === undefined || keys === undefined)
    return cure.append && MERGED.test(cure.path) ? { ...cure, path: `${stage.path}.${cure.path}` } : undefined;
  const entry = entryOf(railway, item);
  if (entry) return { ...cure, path: `${entry}.${keys}` };
  if (!MERGED.test(parentPath(item))) return undefined;
  const change = keys
    .split(".")
    .reduceRight((value, key) => ({ [key]: value }), cure.append ? [cure.value] : cure.value);
  const value = { ...blankEntry(railway, item), ...(change as Tree) };
  return writtenCure(railway, { path: parentPath(item), value, append: true });
}
