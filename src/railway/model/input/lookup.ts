import { formatKm } from "../../../base/czech/km.js";
import type { CrossingInput, Input, ItemOf, SignalInput } from "../../../input/schema/input.js";
import { DEFAULT_TRACK } from "../../../input/schema/names.js";
import type { Direction, Heading } from "../terms.js";

// Questions that must be put to the input before there is a model: to validate it, and to apply a stage.

export function lineTracksOf({ line }: Input): readonly string[] {
  return line.tracks ?? [DEFAULT_TRACK];
}

/** `P7881`, or `km 7,209` for a crossing with no number. */
export function crossingName(crossing: Pick<CrossingInput, "id" | "km">): string {
  return crossing.id ?? `km ${formatKm(crossing.km)}`;
}

export function showsCrossingState({ kind }: SignalInput): boolean {
  return kind === "crossing-signal" || kind === "crossing-repeater";
}

/** Each with the key that it is written under. */
export function sectionEndsOf({ from, to, ends = [] }: ItemOf<Input["sections"]>): { key: string; typed: string }[] {
  const all = [["from", from], ["to", to], ...ends.map((end, index) => [`ends.${index}`, end])];
  return all.flatMap(([key = "", typed]) => (typed === undefined ? [] : { key, typed }));
}

/** Sequential lowering exists only with full barriers. */
export function isSequential(crossing: CrossingInput): boolean {
  return crossing.sequential === true && crossing.barriers === "full";
}

export function headingOf({ line }: Input, direction: Direction): Heading {
  return (line.oddDirection === "increasing") === (direction === "odd") ? 1 : -1;
}
