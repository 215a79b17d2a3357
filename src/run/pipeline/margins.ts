import { formatKm } from "../../base/czech/km.js";
import { formatNumber, formatSigned } from "../../base/czech/numbers.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { DIRECTION_NAMES } from "../../base/diagnostics/messages/subjects.js";
import { least } from "../../base/lists.js";
import type { Language } from "../../base/public-types.js";
import { type ApproachResult, allStates, type CrossingResult, type Results } from "../../railway/calc/results.js";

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
  const { approach, required, profiles } = result;
  // Of a measured distance and the chainage, the less favourable one decides.
  const { Lpp, Lps, margin } = least(result.readings, (each) => each.margin?.value ?? 0);
  const { tns, tzvs, delay, reserve } = result.values;
  const isShort = (margin?.value ?? 0) < 0;
  const note = approach.shortened
    ? labels.shortened(tns?.value)
    : isShort || !Lps
      ? labels.mustReach(formatKm(required.km))
      : delay && tzvs && labels.delay(delay.value, tzvs.value);
  const cells = [
    crossing.name,
    DIRECTION_NAMES[approach.direction][language],
    approach.via.length > 0 ? labels.via(approach.track, approach.via)[language] : approach.track,
    formatNumber(values.tL.value, 2),
    formatNumber(Lpp.value),
    Lps ? formatNumber(Lps.value) : "–",
    margin ? formatSigned(margin.value) : "–",
    [note, profiles.length > 0 && labels.profiles(profiles)].flatMap((each) => (each ? each[language] : [])).join("; "),
  ];
  return { cells, isShort: isShort || (reserve?.value ?? 0) < -1e-9 };
}

/** Required length, actual length and margin of every approach, as the terminal and the preview show them. */
export function marginsOf(results: Results, language: Language): MarginGroup[] {
  return allStates(results)
    .map(({ railway, crossings }) => ({
      title: railway.stage && labels.stage(railway.stage.name)[language],
      rows: crossings.flatMap((crossing) => crossing.approaches.map((each) => rowOf(crossing, each, language))),
    }))
    .filter(({ rows }) => rows.length > 0);
}
