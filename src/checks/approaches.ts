import { highestSafeSpeed, placeAt, readingsOf } from "../calc/approach.js";
import type { ApproachValues } from "../calc/results.js";
import { formatKm } from "../czech/km.js";
import { formatNumber, round } from "../czech/numbers.js";
import { messages } from "../diagnostics/messages/index.js";
import { DIRECTIONS, placeOf, tracksOf } from "../model/lookup.js";
import type { Crossing } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { type ApproachContext, eachApproach, eachCrossing, least, type Outcome, subjectOf } from "./outcome.js";

/** Metres that a shortened approach needs for the white light. */
const SHORTEST_WITH_WHITE_LIGHT = 60;
export const MEASURING_TOLERANCE = 2;

/** The line to change when a reading's Lps is too short. */
function startPath({ start, path }: ApproachContext, reading: ApproachValues): Path {
  return reading.Lps?.replaces ? `${path}.measured.start` : (start?.path ?? path);
}

export const approachLength = eachApproach((context) => {
  const { subject, site, profile } = context;
  const worst = least(readingsOf(context), ({ margin }) => margin?.value ?? 0);
  // A start beyond the crossing is `wrong-side`, and moving it by its shortfall would be poor advice.
  if (!worst?.Lps || !worst.margin || worst.Lps.value < 0) return [];
  const [actual, required] = [worst.Lps.value, worst.Lpp.value];
  const longest = Math.max(...readingsOf(context).map(({ Lpp }) => Lpp.value));
  const km = formatKm(placeAt(site.state, profile, longest).km);
  const message =
    actual < required &&
    messages.approachTooShort(subject, { actual, required, km, speed: highestSafeSpeed(site, context) });
  const comparison = {
    check: "Délka přibližovacího úseku",
    subject: subject.cs,
    requirement: `L_{ps} ≥ ${required} m`,
    value: `${actual} m`,
  };
  return [{ path: startPath(context, worst), message, comparison }];
});

/** The least Lps of a shortened approach. */
export function shortestLength({ category }: Crossing, { Lz }: ApproachValues): number {
  return Math.max(Lz?.value ?? 0, category.includes("B") ? SHORTEST_WITH_WHITE_LIGHT : 0);
}

export const shortenedApproach = eachApproach((context) => {
  const { approach, path, subject, signal, of } = context;
  if (!approach.shortened) return [];
  const holds = signal !== undefined && !signal.signal.fixed;
  const outcomes: Outcome[] = [
    { path: `${path}.shortened`, message: !holds && messages.shortenedWithoutSignal(subject) },
  ];
  const needed = (reading: ApproachValues): number => shortestLength(of.crossing, reading);
  const worst = least(readingsOf(context), (reading) => (reading.Lps?.value ?? 0) - needed(reading));
  if (!worst?.Lps) return outcomes;
  const [actual, required] = [worst.Lps.value, needed(worst)];
  const explain = required === worst.Lz?.value ? messages.shortenedBeforeSignal : messages.shortenedTooShort;
  const comparison = {
    check: "Délka zkráceného úseku",
    subject: subject.cs,
    requirement: `L_{ps} ≥ ${required} m`,
    value: `${formatNumber(actual)} m`,
  };
  return [
    ...outcomes,
    {
      path: startPath(context, worst),
      message: actual >= 0 && actual < required && explain(subject, actual, required),
      comparison,
    },
  ];
});

export const wrongSide = eachApproach((context) => {
  const { approach, path, subject, start, signal, track, results } = context;
  const chained = context.byChainage ?? context.values;
  const trigger =
    approach.roadLightsTrigger === undefined
      ? undefined
      : placeOf(results.state.data, approach.roadLightsTrigger, path);
  const objects = [
    { key: "start", object: start?.detector, km: start?.km, distance: chained.Lps },
    { key: "signal", object: signal?.signal, km: signal?.signal.km, distance: chained.Lz },
    { key: "roadLightsTrigger", object: trigger?.detector, km: trigger?.km, distance: chained.Ltrigger },
  ];
  return objects.flatMap(({ key, object, km, distance }) => {
    if (km === undefined) return [];
    const name = object?.name ?? `km ${formatKm(km)}`;
    const faults = [
      key === "signal" && signal?.signal.direction !== approach.direction && messages.otherDirection(subject, name),
      (distance?.value ?? 0) < 0 && messages.beyondCrossing(subject, name),
      object?.track !== undefined && object.track !== track && messages.otherTrack(subject, name, object.track),
    ];
    return [{ path: `${path}.${key}`, message: faults.find(Boolean) }];
  });
});

export const roadLights = eachApproach((context) => {
  const required = context.of.crossing.roadLights?.clearingTime;
  const lead = least(readingsOf(context), ({ tRoad }) => tRoad?.value ?? 0)?.tRoad;
  if (required === undefined || !lead) return [];
  const { subject, path } = context;
  const actual = round(lead.value, 2, "down");
  const comparison = {
    check: "Předstih silniční signalizace",
    subject: subject.cs,
    requirement: `t_{sig} ≥ ${formatNumber(required)} s`,
    value: `${formatNumber(lead.value, 2)} s`,
  };
  return [
    {
      path: `${path}.roadLightsTrigger`,
      message: lead.value < required - 1e-9 && messages.roadLightsTooLate(subject, actual, required),
      comparison,
    },
  ];
});

export const approachMissing = eachCrossing((crossing) =>
  tracksOf(crossing.results.state.data).flatMap((track) =>
    DIRECTIONS.filter(
      (direction) => !crossing.approaches.some((each) => each.track === track && each.approach.direction === direction),
    ).map((direction) => ({
      path: `${crossing.path}.approaches`,
      message: messages.approachMissing(subjectOf(crossing.results, crossing, direction, track)),
    })),
  ),
);

export const measuredDiffers = eachApproach(({ values, approach, path, subject, signal }) =>
  (["start", "signal"] as const).flatMap((key) => {
    const symbol = key === "start" ? "Lps" : "Lz";
    const [measured, chained] = [approach.measured?.[key], values[symbol]?.replaces?.value];
    if (measured === undefined || chained === undefined || Math.abs(measured - chained) <= MEASURING_TOLERANCE)
      return [];
    const about = key === "signal" && signal ? [signal.signal.name] : [];
    return [
      {
        path: `${path}.measured.${key}`,
        message: messages.measuredDiffers(subject, { cs: symbol, en: symbol }, measured, chained),
        about,
      },
    ];
  }),
);
