import { formatKm } from "../../base/czech/km.js";
import { formatNumber, formatSigned } from "../../base/czech/numbers.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { DIRECTION_NAMES, decidedByPath } from "../../base/diagnostics/messages/subjects.js";
import { least } from "../../base/lists.js";
import type { Language } from "../../base/public-types.js";
import type { Path } from "../../input/source/paths.js";
import { type ApproachResult, allStates, type CrossingResult, type Results } from "../../railway/calc/results.js";
import type { Approach } from "../../railway/model/approach.js";

export interface MarginRow {
  /** One for each of `labels.marginHeads`. */
  readonly cells: readonly string[];
  readonly isShort: boolean;
  /** The value that it is changed by. */
  readonly path: Path;
}

export interface MarginGroup {
  /** Set for a construction stage. */
  readonly title?: string;
  readonly rows: readonly MarginRow[];
}

/** The columns that hold numbers. */
export const NUMERIC_COLUMNS: readonly number[] = [3, 4, 5, 6];

/** The cells that every row opens with. */
function headOf(
  { crossing, values }: CrossingResult,
  course: Pick<Approach, "direction" | "track" | "via"> | undefined,
  language: Language,
): string[] {
  const track = course && (course.via.length > 0 ? labels.via(course.track, course.via)[language] : course.track);
  return [
    crossing.name,
    course ? DIRECTION_NAMES[course.direction][language] : "–",
    track ?? "–",
    formatNumber(values.tL.value, 2),
  ];
}

function rowOf(crossing: CrossingResult, result: ApproachResult, language: Language): MarginRow {
  const { approach, required, profiles, decidedBy, isDoubtful } = result;
  const found = (decidedBy.margin ?? decidedBy.tzv ?? decidedBy.tn)?.approach;
  // Of a measured distance and the chainage, the less favourable one decides.
  const { Lpp, Lps, margin } = least((decidedBy.margin ?? result).readings, (each) => each.margin?.value ?? 0);
  const { tns, tzvs, delay, reserve } = result.values;
  const isShort = (margin?.value ?? 0) < 0;
  const note = approach.shortened
    ? labels.shortened(tns?.value)
    : isShort || !Lps
      ? labels.mustReach(formatKm(required.km))
      : delay && tzvs && labels.delay(delay.value, tzvs.value);
  const cells = [
    ...headOf(crossing, approach, language),
    formatNumber(Lpp.value),
    Lps ? formatNumber(Lps.value) : "–",
    margin ? formatSigned(margin.value) : "–",
    [
      isDoubtful && labels.notJudged,
      note,
      found && decidedByPath(found),
      profiles.length > 0 && labels.profiles(profiles),
    ]
      .flatMap((each) => (each ? each[language] : []))
      .join("; "),
  ];
  const isLate = result.runs.some(({ values }) => (values.margin?.value ?? 0) < 0) || (reserve?.value ?? 0) < -1e-9;
  return { cells, isShort: isShort || isLate, path: `${approach.path}.start` };
}

/** The approaches, the departures that no shortened approach already shows, and a start by hand. */
function rowsOf(result: CrossingResult, language: Language): MarginRow[] {
  const { crossing, approaches, departures } = result;
  const condition = (course: Parameters<typeof headOf>[1], note: string, path: Path): MarginRow => ({
    cells: [...headOf(result, course, language), "–", "–", "–", note],
    isShort: false,
    path,
  });
  const others = departures.filter(
    ({ signal, track, values }) =>
      !approaches.some(
        ({ approach, values: { tns } }) =>
          approach.signal === signal && approach.track === track && tns?.value === values.tns.value,
      ),
  );
  return [
    ...approaches.map((each) => rowOf(result, each, language)),
    ...others.map((each) =>
      condition(each, labels.departure(each.signal.name, each.values.tns.value)[language], each.signal.kmPath),
    ),
    ...(crossing.isManual ? [condition(undefined, labels.manual[language], `${crossing.path}.activation`)] : []),
  ];
}

/** Required length, actual length and margin of every approach, with the departures, as the terminal and the preview show them. */
export function marginsOf(results: Results, language: Language): MarginGroup[] {
  return allStates(results)
    .map(({ railway, crossings }) => ({
      title: railway.stage && labels.stage(railway.stage.name)[language],
      rows: crossings
        .flatMap((each) => rowsOf(each, language))
        .map((row) => ({ ...row, path: railway.origin(row.path) })),
    }))
    .filter(({ rows }) => rows.length > 0);
}
