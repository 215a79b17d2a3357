import { diffArrays } from "diff";

/** Lines `from` up to `to` of one text, and what stands in their place in another. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

/** Two texts this far apart are taken as rewritten, since comparing them would take too long. */
const MAX_DIFFERENT_LINES = 3000;

export function hunksOf(before: readonly string[], after: readonly string[]): Hunk[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_DIFFERENT_LINES });
  if (!parts) return [{ from: 0, to: before.length, lines: after }];
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.to === at ? hunks.pop() : undefined;
      hunks.push({ from: open?.from ?? at, to: end, lines: [...(open?.lines ?? []), ...(added ? value : [])] });
    }
    at = end;
  }
  return hunks;
}

/** How many items two sequences share at their start, and then at their end. */
export function sharedEnds<T>(a: ArrayLike<T>, b: ArrayLike<T>): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}
