import { diffArrays } from "diff";
import { latest, type Pair, pairUp } from "./pairs.js";
import type { Chapter, Passage } from "./records.js";

export interface ChapterChange {
  readonly title: string;
  readonly passages: readonly Pair<Passage>[];
}

/** A run of a redline. */
export interface Piece {
  readonly text: string;
  readonly change?: "added" | "removed";
}

/** Passages with a smaller share of words in common are not versions of one another. */
const ALIKE = 0.3;
/** How far ahead a removed passage looks for its new version. */
const REACH = 40;
/** Past this many edits a redline tells nobody anything, and would take long to find. */
const MAX_EDITS = 2000;

/** A number stays whole with its decimals, so that a redline never shows a part of one. */
function wordsOf(text: string): string[] {
  return text.match(/\d+(?:,\d+)?(?![\p{L}\d])|[\p{L}\d]+|\s+|./gu) ?? [];
}

function likeness(a: Passage, b: Passage): number {
  if (a.cells.length > 1 && a.cells[0] === b.cells[0] && a.cells[0] !== "")
    return 1 + likeness({ cells: [a.cells.join(" ")] }, b);
  const [first, second] = [a, b].map(({ cells }) => new Set(cells.join(" ").match(/[\p{L}\d]+/gu))) as [
    Set<string>,
    Set<string>,
  ];
  return [...first].filter((word) => second.has(word)).length / Math.max(1, first.size, second.size);
}

/** Pairs each removed passage with the added one most like it, keeping both orders. */
function align(removed: readonly Passage[], added: readonly Passage[]): Pair<Passage>[] {
  if (removed.length === 1 && added.length === 1) return [{ before: removed[0], after: added[0] }];
  const pairs: Pair<Passage>[] = [];
  let next = 0;
  for (const before of removed) {
    const scores = added.slice(next, next + REACH).map((each) => likeness(before, each));
    const best = Math.max(ALIKE, ...scores);
    const offset = scores.indexOf(best);
    if (offset < 0) pairs.push({ before });
    else {
      pairs.push(...added.slice(next, next + offset).map((after) => ({ after })), {
        before,
        after: added[next + offset],
      });
      next += offset + 1;
    }
  }
  return [...pairs, ...added.slice(next).map((after) => ({ after }))];
}

function changedPassages(before: readonly Passage[], after: readonly Passage[]): Pair<Passage>[] {
  const keysOf = (passages: readonly Passage[]): string[] =>
    passages.map(({ cells, picture }) => JSON.stringify([cells, picture]));
  const pairs: Pair<Passage>[] = [];
  let [oldStart, oldEnd, newStart, newEnd] = [0, 0, 0, 0];
  const flush = (): void => void pairs.push(...align(before.slice(oldStart, oldEnd), after.slice(newStart, newEnd)));
  for (const { added, removed, count } of diffArrays(keysOf(before), keysOf(after))) {
    if (!added && !removed) flush();
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
    if (!added && !removed) [oldStart, newStart] = [oldEnd, newEnd];
  }
  flush();
  return pairs;
}

export function compareChapters(before: readonly Chapter[], after: readonly Chapter[]): ChapterChange[] {
  return pairUp(
    before,
    after,
    ({ id }) => id,
    ({ id }) => id.split(" ")[0],
  )
    .map((pair) => ({
      title: latest(pair).title,
      passages: changedPassages(pair.before?.passages ?? [], pair.after?.passages ?? []),
    }))
    .filter(({ passages }) => passages.length > 0);
}

/** The words of two versions of a text, marked as kept, removed or added. */
export function redline(before: string, after: string): Piece[] {
  const changes = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MAX_EDITS });
  const whole: Piece[] = [
    { text: before, change: "removed" },
    { text: after, change: "added" },
  ];
  return (
    changes?.map(({ value, added, removed }) => ({
      text: value.join(""),
      change: added ? "added" : removed ? "removed" : undefined,
    })) ?? whole
  );
}
