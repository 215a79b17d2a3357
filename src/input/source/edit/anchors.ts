import { isMap, type Node } from "yaml";
import type { Page } from "./put.js";
import { anchorRange, bodyStart, endOf, type Splice } from "./ranges.js";
import { flowText } from "./spell.js";
import { MERGE_KEY, type Written } from "./written.js";

// The splices that let one place change while all others that share its value go on saying what they said.

/** Moves an anchor, with a copy of its value, to the first place that uses it. Nothing if none does. */
export function handOver(written: Written, { text, fits }: Page, node: Node): Splice[] | undefined {
  const [heir] = [...written.file.targets].find(([, target]) => target === node) ?? [];
  const [from, to] = anchorRange(text, node) ?? [];
  if (!heir || from === undefined || to === undefined) return undefined;
  return [
    text[from - 1] === " " ? [from - 1, to, ""] : [from, to, ""],
    [bodyStart(heir), endOf(text, heir), `&${node.anchor} ${flowText(written.plainOf(node) ?? "", fits)}`],
  ];
}

/** The same for the first anchor within a part that is about to go, or to move. */
export function handOverWithin(written: Written, page: Page, part: unknown): Splice[] | undefined {
  const [from, to] = [bodyStart(part), endOf(page.text, part)];
  const shared = [...written.file.targets.values()].find(
    (target) => bodyStart(target) >= from && bodyStart(target) < to,
  );
  return shared && handOver(written, page, shared);
}

/** Gives an alias a body of its own to edit. A map still takes its other keys from the anchor. */
export function unalias(written: Written, { text, fits }: Page, alias: Node): Splice[] {
  const [from, to] = [bodyStart(alias), endOf(text, alias)];
  const own = isMap(written.resolve(alias))
    ? `{ ${MERGE_KEY}: ${text.slice(from, to)} }`
    : flowText(written.plainOf(alias) ?? "", fits);
  return [[from, to, own]];
}
