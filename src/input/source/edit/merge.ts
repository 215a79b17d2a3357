import { type Hunk, hunksOf } from "./lines.js";

/** Lines that both sides changed, each in its own way. */
export interface Clash {
  readonly mine: string;
  readonly theirs: string;
}

export interface Merged {
  /** With both sides' changes; where they clash, with mine. */
  readonly text: string;
  readonly clashes: readonly Clash[];
}

type Owned = Hunk & { readonly side: keyof Clash };

/** Hunks that touch the same lines, or add at the same place, must be decided together. */
function overlapping(hunks: readonly Owned[]): Owned[][] {
  const groups: Owned[][] = [];
  for (const hunk of hunks.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const open = groups.at(-1);
    if (open?.some(({ from, to }) => hunk.from < to || (from === to && hunk.to === to))) open.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

/** Joins two texts that were both made from `base`, line by line. */
export function merge(base: string, mine: string, theirs: string): Merged {
  const lines = base.split("\n");
  const owned = (text: string, side: keyof Clash): Owned[] =>
    hunksOf(lines, text.split("\n")).map((hunk) => ({ ...hunk, side }));
  const patched = (from: number, to: number, hunks: readonly Hunk[]): string[] => [
    ...hunks.flatMap((hunk, index) => [...lines.slice(hunks[index - 1]?.to ?? from, hunk.from), ...hunk.lines]),
    ...lines.slice(hunks.at(-1)?.to ?? from, to),
  ];
  const clashes: Clash[] = [];
  const joined = overlapping([...owned(mine, "mine"), ...owned(theirs, "theirs")]).map((group): Hunk => {
    const [from, to] = [group[0]?.from ?? 0, Math.max(...group.map((hunk) => hunk.to))];
    if (group.length === 1) return { from, to, lines: patched(from, to, group) };
    const sideOf = (wanted: keyof Clash): string[] =>
      patched(
        from,
        to,
        group.filter(({ side }) => side === wanted),
      );
    const clash = { mine: sideOf("mine").join("\n"), theirs: sideOf("theirs").join("\n") };
    if (clash.mine !== clash.theirs) clashes.push(clash);
    return { from, to, lines: sideOf("mine") };
  });
  return { text: patched(0, lines.length, joined).join("\n"), clashes };
}
