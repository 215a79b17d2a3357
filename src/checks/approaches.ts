import { highestSafeSpeed, placeAt, readingsOf } from "../calc/approach.js";
import type { ApproachValues } from "../calc/results.js";
import { formatKm } from "../czech/km.js";
import { formatNumber, round } from "../czech/numbers.js";
import { faults } from "../diagnostics/messages/design.js";
import { both } from "../diagnostics/messages/say.js";
import type { Quantity } from "../formula/expression.js";
import { least } from "../lists.js";
import type { Approach } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import { distanceFrom } from "../model/site/edge.js";
import { DIRECTIONS } from "../model/terms.js";
import type { Path } from "../source/paths.js";
import { alsoNamed, eachApproach, eachCrossing, runSubject } from "./check.js";

/** Metres that a shortened approach needs for the white light. */
const SHORTEST_WITH_WHITE_LIGHT = 60;
export const MEASURING_TOLERANCE = 2;

/** The line to change when a reading's Lps is too short. */
function startPath({ start, path }: Approach, Lps: Quantity): Path {
  return Lps.replaces ? `${path}.measured.start` : (start?.kmPath ?? path);
}

export const approachLength = eachApproach((context) => {
  const { approach, line } = context;
  const worst = least(readingsOf(context), ({ margin }) => margin?.value ?? 0);
  // A start beyond the crossing is `wrong-side`, and moving it by its shortfall would be poor advice.
  if (!worst?.Lps || !worst.margin || worst.Lps.value < 0) return [];
  const [actual, required] = [worst.Lps.value, worst.Lpp.value];
  const longest = Math.max(...readingsOf(context).map(({ Lpp }) => Lpp.value));
  const km = formatKm(placeAt(line, approach.edge, longest).km);
  return [
    {
      about: "start",
      path: startPath(approach, worst.Lps),
      fault:
        actual < required &&
        faults.approachTooShort({ actual, required, km, speed: highestSafeSpeed(context, context) }),
      comparison: { requirement: `L_{ps} ≥ ${required} m`, value: `${actual} m` },
    },
  ];
});

/** The least Lps of a shortened approach. */
export function shortestLength(crossing: Crossing, { Lz }: ApproachValues): number {
  return Math.max(Lz?.value ?? 0, categoryHas(crossing, "B") ? SHORTEST_WITH_WHITE_LIGHT : 0);
}

export const holdingSignal = eachApproach(({ approach: { shortened, signal, path } }) => [
  {
    about: "signal",
    path: `${path}.shortened`,
    fault: shortened && (!signal || signal.fixed) && faults.shortenedWithoutSignal(),
  },
]);

export const shortenedLength = eachApproach((context) => {
  const { approach, crossing } = context;
  const needed = (reading: ApproachValues): number => shortestLength(crossing, reading);
  const worst = least(readingsOf(context), (reading) => (reading.Lps?.value ?? 0) - needed(reading));
  if (!approach.shortened || !worst?.Lps) return [];
  const [actual, required] = [worst.Lps.value, needed(worst)];
  const explain = required === worst.Lz?.value ? faults.shortenedBeforeSignal : faults.shortenedTooShort;
  return [
    {
      about: "start",
      path: startPath(approach, worst.Lps),
      fault: actual >= 0 && actual < required && explain(actual, required),
      comparison: { requirement: `L_{ps} ≥ ${required} m`, value: `${formatNumber(actual)} m` },
    },
  ];
});

export const wrongSide = eachApproach(({ approach: { path, direction, track, edge, start, signal, trigger } }) => {
  const objects = [
    { about: "start", place: start, standsOn: start?.detector?.track },
    { about: "signal", place: signal, standsOn: signal?.track },
    { about: "roadLightsTrigger", place: trigger, standsOn: trigger?.detector?.track },
  ];
  return objects.flatMap(({ about, place, standsOn }) => {
    if (!place) return [];
    const fault = [
      place === signal && signal.direction !== direction && faults.otherDirection(place.name),
      round(distanceFrom(edge, place.position), 6) < 0 && faults.beyondCrossing(place.name),
      standsOn !== undefined && standsOn !== track && faults.otherTrack(place.name, standsOn),
    ].find(Boolean);
    return [{ about, path: `${path}.${about}`, fault }];
  });
});

export const roadLights = eachApproach((context) => {
  const required = context.crossing.roadClearingTime;
  const lead = least(readingsOf(context), ({ tRoad }) => tRoad?.value ?? 0)?.tRoad;
  if (required === undefined || !lead) return [];
  return [
    {
      about: "roadLightsTrigger",
      path: `${context.approach.path}.roadLightsTrigger`,
      fault: lead.value < required - 1e-9 && faults.roadLightsTooLate(round(lead.value, 2, "down"), required),
      comparison: { requirement: `t_{sig} ≥ ${formatNumber(required)} s`, value: `${formatNumber(lead.value, 2)} s` },
    },
  ];
});

export const approachMissing = eachCrossing(({ crossing }) =>
  crossing.site.frame.tracks.flatMap(({ name: track }) =>
    DIRECTIONS.filter(
      (direction) => !crossing.approaches.some((each) => each.track === track && each.direction === direction),
    ).map((direction) => {
      const id = `${direction} ${track}`;
      return {
        subject: runSubject(crossing, { id, direction, track }),
        about: id,
        path: `${crossing.path}.approaches`,
        fault: faults.approachMissing(),
      };
    }),
  ),
);

export const measuredDiffers = eachApproach(({ approach, crossing }) =>
  (["start", "signal"] as const).flatMap((key) => {
    const symbol = key === "start" ? "Lps" : "Lz";
    const [measured, chained] = [approach.measured[key], approach.distances[symbol]?.replaces?.value];
    if (measured === undefined || chained === undefined || Math.abs(measured - chained) <= MEASURING_TOLERANCE)
      return [];
    const object = approach[key]?.name ?? "";
    return [
      {
        subject: alsoNamed(runSubject(crossing, approach), object),
        about: `measured.${key}`,
        aliases: [key, symbol, object],
        path: `${approach.path}.measured.${key}`,
        fault: faults.measuredDiffers(
          both(() => symbol),
          measured,
          chained,
        ),
      },
    ];
  }),
);
