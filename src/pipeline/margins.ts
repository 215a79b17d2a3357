import { readingsOf } from "../calc/approach.js";
import { type ApproachResult, allStates, type CrossingResult, type Results } from "../calc/results.js";
import { least } from "../checks/outcome.js";
import { formatKm } from "../czech/km.js";
import { formatNumber, formatSigned } from "../czech/numbers.js";
import { DIRECTION_NAMES } from "../diagnostics/messages/index.js";
import { labels } from "../diagnostics/messages/labels.js";
import { crossingName } from "../model/lookup.js";
import type { Language } from "../public-types.js";

export interface MarginRow {
  /** One for each of `labels.marginHeads`. */
  readonly cells: readonly string[];
  readonly isShort: boolean;
}

export interface MarginGroup {
  /** Set for a construction stage. */
  readonly title?: string;
  readonly rows: readonly MarginRow[];
}

/** The columns that hold numbers. */
export const NUMERIC_COLUMNS: readonly number[] = [3, 4, 5, 6];

function rowOf({ crossing, values }: CrossingResult, result: ApproachResult, language: Language): MarginRow {
  const { approach, track, required } = result;
  // Of a measured distance and the chainage, the less favourable one decides.
  const { Lpp, Lps, margin } = least(readingsOf(result), (each) => each.margin?.value ?? 0) ?? result.values;
  const isShort = (margin?.value ?? 0) < 0;
  const note = approach.shortened
    ? labels.shortened(result.values.tns?.value)
    : (isShort || !Lps) && labels.mustReach(formatKm(required.km));
  const cells = [
    crossingName(crossing),
    DIRECTION_NAMES[approach.direction][language],
    track,
    formatNumber(values.tL.value, 2),
    formatNumber(Lpp.value),
    Lps ? formatNumber(Lps.value) : "–",
    margin ? formatSigned(margin.value) : "–",
    note ? note[language] : "",
  ];
  return { cells, isShort };
}

/** Required length, actual length and margin of every approach, as the terminal and the preview show them. */
export function marginsOf(results: Results, language: Language): MarginGroup[] {
  return allStates(results)
    .map(({ state, crossings }) => ({
      title: state.stage && labels.stage(state.stage.name)[language],
      rows: crossings.flatMap((crossing) => crossing.approaches.map((each) => rowOf(crossing, each, language))),
    }))
    .filter(({ rows }) => rows.length > 0);
}
