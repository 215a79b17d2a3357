import { named } from "../../../base/lists.js";
import { isInUse } from "../terms.js";
import { extentOf } from "./line.js";
import type { Track, Turnout } from "./tracks.js";
import { runsAt, turnoutsAtEnds } from "./tracks.js";

/** Something about the layout that cannot be as stated. */
export interface Doubt {
  readonly kind:
    | "no-branch"
    | "several-branches"
    | "off-track"
    | "no-length"
    | "removed-turnout"
    | "crosses"
    | "no-way-in";
  /** The turnout or track, and the tracks or turnout that it is at odds with. */
  readonly object: Turnout | Track;
  readonly others: readonly string[];
  /** What else a turnout might then join. */
  readonly reading?: { readonly turnout: Turnout; readonly tracks: readonly Track[] };
}

function turnoutDoubts(turnout: Turnout, tracks: readonly Track[]): Doubt[] {
  const branches = tracks.filter((track) => turnoutsAtEnds(track).includes(turnout));
  const through = named(tracks, turnout.track);
  const doubts: Doubt[] = [];
  if (branches.length === 0) doubts.push({ kind: "no-branch", object: turnout, others: [] });
  if (branches.length > 1)
    doubts.push({ kind: "several-branches", object: turnout, others: branches.map(({ name }) => name) });
  if (!through || branches.includes(through) || turnout.position < through.low || turnout.position > through.high) {
    const near = tracks.filter((track) => runsAt(track, turnout.position));
    doubts.push({ kind: "off-track", object: turnout, others: [turnout.track], reading: { turnout, tracks: near } });
  }
  return doubts;
}

/** A track cannot reach its turnout over another that lies between them. */
function trackDoubts(track: Track, tracks: readonly Track[]): Doubt[] {
  const turnouts = turnoutsAtEnds(track);
  const slot = (name: string | undefined): number => tracks.findIndex((each) => each.name === name);
  const crossings = turnouts.flatMap((turnout, index): Doubt[] => {
    const own = track.kind === "crossover" ? turnouts[1 - index]?.track : track.name;
    const { low, high } = extentOf(slot(own), slot(turnout.track));
    const between = tracks
      .slice(low + 1, high)
      .filter((each) => each.kind !== "crossover" && runsAt(each, turnout.position));
    return low < 0 || between.length === 0
      ? []
      : [
          {
            kind: "crosses",
            object: track,
            others: between.map(({ name }) => name),
            reading: { turnout, tracks: between },
          },
        ];
  });
  const { low, high } = track.ends;
  return [
    ...(low && high && low.position >= high.position
      ? [{ kind: "no-length", object: track, others: [] } as const]
      : []),
    ...turnouts
      .filter((each) => !isInUse(each))
      .map(({ name }): Doubt => ({ kind: "removed-turnout", object: track, others: [name] })),
    ...crossings,
  ];
}

/** Trains that come from a branch must get to the line by tracks that carry them. */
function cutOffDoubts(branch: Track, tracks: readonly Track[]): Doubt[] {
  if (branch.leadsTo === undefined || branch.isShuntingOnly) return [];
  const joins = (a: Track, b: Track): boolean => turnoutsAtEnds(a).some(({ track }) => track === b.name);
  const reached = new Set([branch]);
  for (const track of reached)
    if (!track.isShuntingOnly)
      for (const other of tracks) if (joins(track, other) || joins(other, track)) reached.add(other);
  const others = [...reached].filter(({ isShuntingOnly }) => isShuntingOnly).map(({ name }) => name);
  const isCutOff = others.length > 0 && ![...reached].some(({ kind }) => kind === "line");
  return isCutOff ? [{ kind: "no-way-in", object: branch, others }] : [];
}

/** `tracks` are those in use, from left to right. */
export function doubtsAbout(turnouts: readonly Turnout[], tracks: readonly Track[]): Doubt[] {
  return [
    ...turnouts.filter(isInUse).flatMap((turnout) => turnoutDoubts(turnout, tracks)),
    ...tracks.flatMap((track) => [...trackDoubts(track, tracks), ...cutOffDoubts(track, tracks)]),
  ];
}
