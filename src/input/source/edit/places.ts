import { isAlias, isCollection, isMap, isSeq, type Node } from "yaml";
import { childPath, type Path } from "../paths.js";
import { bodyStart } from "./ranges.js";
import { keyOf, type Written } from "./written.js";

/** Where a value stands in a file. */
export interface Place {
  readonly path: Path;
  /** Of its key, if it has one, and of the value. */
  readonly offsets: readonly number[];
  /** The anchor that it comes from, if it is not written here. */
  readonly anchor?: string;
  /** What is put into it stands within brackets, where a comma parts values. */
  readonly inFlow: boolean;
}

const known = new WeakMap<Written, ReadonlyMap<Path, Place>>();

export function placesOf(written: Written): ReadonlyMap<Path, Place> {
  const places = new Map<Path, Place>();
  const visit = (own: unknown, path: Path, around: Omit<Place, "path">): void => {
    const node: Node | undefined = written.resolve(own);
    const anchor = around.anchor ?? (isAlias(own) ? own.source : undefined);
    const inFlow = around.inFlow || (isCollection(node) && (node.flow === true || isAlias(own)));
    places.set(path, { path, offsets: [...around.offsets, bodyStart(node)], anchor, inFlow });
    if (isSeq(node))
      for (const [index, item] of written.itemsOf(node).entries())
        visit(item, childPath(path, index), { offsets: [], anchor, inFlow });
    if (!isMap(node)) return;
    for (const pair of written.pairsOf(node).values()) {
      const holder = node.items.includes(pair)
        ? undefined
        : [...written.file.targets.values()].find((target) => isMap(target) && target.items.includes(pair));
      visit(pair.value, childPath(path, keyOf(pair)), {
        offsets: [bodyStart(pair)],
        anchor: anchor ?? holder?.anchor,
        inFlow,
      });
    }
  };
  if (!known.has(written) && written.plain) visit(written.file.root, "", { offsets: [], inFlow: false });
  return known.get(written) ?? known.set(written, places).get(written) ?? places;
}
