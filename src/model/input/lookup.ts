import { formatKm } from "../../czech/km.js";
import type { ApproachInput, CrossingInput, Input, SignalInput } from "../../schema/input.js";
import { DEFAULT_TRACK } from "../../schema/names.js";

// Questions that must be put to the input before there is a model: to validate it, and to apply a stage.

export function lineTracksOf({ line }: Input): readonly string[] {
  return line.tracks ?? [DEFAULT_TRACK];
}

export function trackOfApproach(input: Input, approach: ApproachInput): string {
  return approach.track ?? lineTracksOf(input)[0] ?? DEFAULT_TRACK;
}

/** `P7881`, or `km 7,209` for a crossing with no number. */
export function crossingName(crossing: CrossingInput): string {
  return crossing.id ?? `km ${formatKm(crossing.km)}`;
}

export function named<T extends { readonly name: string }>(
  list: readonly T[] | undefined,
  name?: string,
): T | undefined {
  return list?.find((each) => each.name === name);
}

export function showsCrossingState({ kind }: SignalInput): boolean {
  return kind === "crossing-signal" || kind === "crossing-repeater";
}

/** Sequential lowering exists only with full barriers. */
export function isSequential(crossing: CrossingInput): boolean {
  return crossing.sequential === true && crossing.barriers === "full";
}
