import { DEFINITIONS } from "../formula/definitions.js";
import { add, divide, evaluate, max, type Quantity, subtract } from "../formula/expression.js";
import { DERIVED, derive, input, PRINTED } from "../formula/quantity.js";
import {
  actualKmOf,
  centreOf,
  isCrossingSignal,
  type Place,
  placeOf,
  signalNamed,
  trackOfApproach,
} from "../model/lookup.js";
import type { State } from "../model/types.js";
import type { Approach, Crossing } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { distanceBefore, type Profile, profileOf, type Run, runningTime, stretchesWithin } from "./profile.js";
import type { ApproachResult, ApproachValues, CrossingValues, Values } from "./results.js";
import { timeOf, timeToPass } from "./times.js";

/** Seconds for which a driver must see a signal. */
export const SIGHTING_TIME = { crossing: 7, main: 12 } as const;

/** A calculated crossing, which its approaches build on. */
export interface Site {
  readonly state: State;
  readonly crossing: Crossing;
  readonly path: Path;
  readonly values: CrossingValues;
}

type Distances = Pick<Values, "ls" | "Lps" | "lz" | "Lz">;

function positionInputs({ crossing, path, state }: Site, ...others: readonly Place[]): Path[] {
  const posts = [actualKmOf(crossing), ...others.map(({ km }) => km)].map((km) => state.chainage.positionOf(km));
  const crossed = (state.data.line.hectometres ?? []).flatMap(({ km, length }, index) => {
    const start = state.chainage.positionOf(km);
    return others.length === 0 || (start < Math.max(...posts) && start + length > Math.min(...posts))
      ? [`line.hectometres.${index}`]
      : [];
  });
  return [`${path}.${crossing.actualKm ? "actualKm" : "km"}`, ...others.map((place) => place.path), ...crossed];
}

/** From the crossing's centre toward the approaching train. A place beyond the crossing is negative. */
function fromCentre(
  site: Site,
  profile: Profile,
  key: "ls" | "lz" | "ltrigger",
  place: Place,
  chosenAt: Path,
): Quantity {
  const distance = (site.state.chainage.positionOf(place.km) - centreOf(site.state, site.crossing)) * profile.outward;
  return input(DEFINITIONS[key], distance, chosenAt, "line.oddDirection", ...positionInputs(site, place));
}

function fromEdge(site: Site, key: "Lps" | "Lz" | "Ltrigger", centreDistance: Quantity): Quantity {
  return derive(DEFINITIONS[key], subtract(centreDistance, divide(site.values.sp, 2)), PRINTED);
}

function measured(key: "Lps" | "Lz", value: number, path: Path, byChainage?: Quantity): Quantity {
  return {
    ...input(DEFINITIONS[key], Math.floor(value), path),
    replaces: { how: "measured", value: byChainage?.value },
  };
}

function limitTimes({ state }: Site, approach: Approach, at: Path, { Lps, Lz }: Distances): Values {
  const { longestTrain, slowestTrain } = state.data.line;
  if (!Lps || !Lz || Lps.value < 0 || longestTrain === undefined || slowestTrain === undefined) return {};
  const dv = input(DEFINITIONS.dv, longestTrain, "line.longestTrain");
  const Vv = input(DEFINITIONS.Vv, slowestTrain, "line.slowestTrain");
  const stop = (key: "tg1" | "tg2"): Quantity =>
    input(DEFINITIONS[key], approach.times?.[key] ?? 0, `${at}.times.${key}`);
  const [tg1, tg2] = [stop("tg1"), stop("tg2")];
  const tm1 = derive(DEFINITIONS.tm1, add(tg1, timeToPass(subtract(Lps, Lz), Vv)), { ...PRINTED, clause: "B.7.2" });
  const tm2 = derive(DEFINITIONS.tm2, add(tg2, timeToPass(add(Lps, dv), Vv)), { ...PRINTED, clause: "B.7.4" });
  return { Vv, dv, tg1, tg2, tm1: Lps.value >= Lz.value ? tm1 : undefined, tm2 };
}

function lengthsAndTimes(
  site: Site,
  approach: Approach,
  at: Path,
  profile: Profile,
  distances: Distances,
): ApproachValues {
  const { Lps, Lz } = distances;
  const { tL } = site.values;
  const named = signalNamed(site.state.data, approach.signal);
  const showsState = named !== undefined && isCrossingSignal(named.signal);

  const run = distanceBefore(profile, 0, tL);
  const Lp = derive(
    DEFINITIONS.Lp,
    run,
    stretchesWithin(profile, evaluate(run)).length > 2 ? DERIVED : { ...PRINTED, clause: "C.2.1" },
  );
  const Lzab = input(DEFINITIONS.Lzab, site.state.data.line.brakingDistance, "line.brakingDistance");
  const trp = timeOf(site.crossing, site.path, "trp");
  const because = [`${at}.signal`, ...(named ? [`${named.path}.kind`] : [])];
  const Lp1 =
    showsState && Lz
      ? derive(DEFINITIONS.Lp1, distanceBefore(profile, max(Lz, Lzab), add(trp, SIGHTING_TIME.crossing)), {
          ...PRINTED,
          clause: "C.2.3",
          because,
        })
      : undefined;
  const Lpp = derive(DEFINITIONS.Lpp, Lp1 ? max(Lp, Lp1) : Lp, PRINTED);

  const shortened = { ...DERIVED, because: [`${at}.shortened`] };
  const margin = Lps && !approach.shortened ? derive(DEFINITIONS.margin, subtract(Lps, Lpp), shortened) : undefined;
  const tLs = Lps && Lps.value >= 0 ? derive(DEFINITIONS.tLs, runningTime(profile, 0, Lps), DERIVED) : undefined;
  const tzv =
    Lps && Lps.value >= Lpp.value ? derive(DEFINITIONS.tzv, runningTime(profile, Lpp, Lps), DERIVED) : undefined;
  const tn =
    approach.shortened && Lz && Lz.value >= 0
      ? derive(DEFINITIONS.tn, max(subtract(tL, runningTime(profile, 0, Lz)), 0), shortened)
      : undefined;
  const [tzvs, tns] = [tzv && derive(DEFINITIONS.tzvs, tzv, DERIVED), tn && derive(DEFINITIONS.tns, tn, DERIVED)];
  const ofSignal = showsState ? { Lzab, trp, ...limitTimes(site, approach, at, distances) } : {};
  // A train is held at the signal of a shortened approach. Without a start, it comes from where the start is proposed.
  const arrival = approach.shortened
    ? tns && Lz && add(tns, runningTime(profile, 0, Lz))
    : Lps
      ? tLs
      : runningTime(profile, 0, Lpp);
  const tArrival = arrival === undefined ? undefined : derive(DEFINITIONS.tArrival, arrival, shortened);
  const reserve = tArrival && derive(DEFINITIONS.reserve, subtract(tArrival, tL), DERIVED);
  return { Lp, ...distances, Lp1, Lpp, margin, tLs, tzv, tzvs, tn, tns, tArrival, reserve, ...ofSignal };
}

/** The trigger lies outside the approach, where the approach's own speed cap need not hold. */
function roadLightsLead(site: Site, approach: Approach, at: Path, run: Run, { ls, Lps }: Distances): Values {
  if (approach.roadLightsTrigger === undefined || !Lps || Lps.value < 0) return {};
  const uncapped = profileOf(
    site.state,
    { ...run, cap: undefined },
    centreOf(site.state, site.crossing),
    site.values.sp,
    positionInputs(site),
  );
  const place = placeOf(site.state.data, approach.roadLightsTrigger, `${at}.roadLightsTrigger`);
  const centreDistance = fromCentre(site, uncapped, "ltrigger", place, `${at}.roadLightsTrigger`);
  const Ltrigger = fromEdge(site, "Ltrigger", centreDistance);
  // Lps is rounded down, which would lengthen this run, so the exact distance is used.
  const start = ls ? subtract(ls, divide(site.values.sp, 2)) : Lps;
  const isBefore = centreDistance.value > (ls?.value ?? Lps.value + site.values.sp.value / 2);
  return {
    ltrigger: centreDistance,
    Ltrigger,
    tRoad: derive(DEFINITIONS.tRoad, isBefore ? runningTime(uncapped, start, Ltrigger) : 0, DERIVED),
  };
}

export function calculateApproach(site: Site, approach: Approach, at: Path): ApproachResult {
  const { state, crossing } = site;
  const track = trackOfApproach(state.data, approach);
  const cap = approach.speed === undefined ? undefined : { speed: approach.speed, path: `${at}.speed` };
  const run: Run = { direction: approach.direction, track, cap };
  const profile = profileOf(state, run, centreOf(state, crossing), site.values.sp, positionInputs(site));

  const start = approach.start === undefined ? undefined : placeOf(state.data, approach.start, `${at}.start`);
  const signal = signalNamed(state.data, approach.signal);
  const ls = start && fromCentre(site, profile, "ls", start, `${at}.start`);
  const lz =
    signal && fromCentre(site, profile, "lz", { km: signal.signal.km, path: `${signal.path}.km` }, `${at}.signal`);
  const chained: Distances = { lz, Lz: lz && fromEdge(site, "Lz", lz), ls, Lps: ls && fromEdge(site, "Lps", ls) };
  const { start: toStart, signal: toSignal } = approach.measured ?? {};
  const onSite: Distances = {
    ...chained,
    ...(toSignal !== undefined && { lz: undefined, Lz: measured("Lz", toSignal, `${at}.measured.signal`, chained.Lz) }),
    ...(toStart !== undefined && { ls: undefined, Lps: measured("Lps", toStart, `${at}.measured.start`, chained.Lps) }),
  };
  const valuesFor = (distances: Distances): ApproachValues => ({
    ...lengthsAndTimes(site, approach, at, profile, distances),
    ...roadLightsLead(site, approach, at, run, distances),
  });
  const values = valuesFor(onSite);
  const isMeasured = toStart !== undefined || toSignal !== undefined;
  const byChainage = isMeasured ? valuesFor({ ...chained, Lps: chained.Lps ?? onSite.Lps }) : undefined;
  return {
    path: at,
    approach,
    track,
    profile,
    start,
    signal,
    values,
    byChainage,
    required: placeAt(state, profile, values.Lpp.value),
  };
}

/** The place at a distance from the crossing's edge. Its km is rounded away from the crossing. */
export function placeAt(
  { chainage }: State,
  { origin, outward }: Profile,
  distance: number,
): ApproachResult["required"] {
  const position = origin + outward * distance;
  return { position, km: chainage.kmAt(position, 0, outward > 0 ? "up" : "down") };
}

/** The results from measured distances and, if they differ in origin, from chainage. Checks must hold for both. */
export function readingsOf({ values, byChainage }: ApproachResult): ApproachValues[] {
  return byChainage ? [values, byChainage] : [values];
}

const SPEED_STEP = 5;

/** The highest speed, in steps of 5 km/h, at which the approach is long enough as it lies. */
export function highestSafeSpeed(site: Site, { approach, path, profile }: ApproachResult): number | undefined {
  const fastest = Math.max(...profile.stretches.map(({ speed }) => speed.value));
  for (let speed = Math.floor(fastest / SPEED_STEP) * SPEED_STEP; speed > 0; speed -= SPEED_STEP) {
    const readings = readingsOf(calculateApproach(site, { ...approach, speed }, path));
    if (readings.every(({ Lps, Lpp }) => Lps !== undefined && Lps.value >= Lpp.value)) return speed;
  }
  return undefined;
}
