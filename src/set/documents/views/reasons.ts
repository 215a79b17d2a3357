import { round } from "../../../base/czech/numbers.js";
import { groupBy, least, unique } from "../../../base/lists.js";
import type { ApproachResult, CrossingResult } from "../../../railway/calc/results.js";
import { SHORTEST_WITH_WHITE_LIGHT } from "../../../railway/checks/approaches.js";
import { type Crossing, categoryHas } from "../../../railway/model/crossing.js";
import type { Project } from "../../../railway/model/project.js";
import { intrudes } from "../../../railway/model/site/obstacles.js";
import { DANGER_ZONE_REACH } from "../../../railway/model/site/survey.js";
import { isInUse, isSupplied } from "../../../railway/model/terms.js";
import type { Signal } from "../../../railway/model/track/lineside.js";
import type { View } from "../engine/values.js";

// Why the design of one crossing is as it is. A reason is given only where the results bear it out.

function signalView({ name, kind, showsCrossingState }: Signal): View {
  return { name, showsCrossingState, isRepeater: kind === "crossing-repeater" };
}

/** The approaches that begin at one km, by the one that has least to spare. */
function startView(crossing: Crossing, own: readonly [ApproachResult, ...ApproachResult[]]): View {
  const { approach, values, stretches, required } = least(own, (each) => each.values.margin?.value ?? 0) ?? own[0];
  const { start, signal, shortened, stops } = approach;
  const { Lp, Lp1, Lpp, Lps, Lz, Lzab } = values;
  const standsAt = signal && Lz && Lz.value < Lpp.value && !signal.fixed;
  const whiteLight = categoryHas(crossing, "B") ? SHORTEST_WITH_WHITE_LIGHT : undefined;
  return {
    values,
    km: start?.km,
    requiredKm: required.km,
    detectors: unique(own.flatMap((each) => each.approach.start?.detector?.name ?? [])),
    tracks: crossing.site.frame.tracks.length > 1 ? unique(own.map((each) => each.approach.track)) : [],
    differs: unique(own.map((each) => [each.values.Lpp.value, each.values.Lps?.value].join())).length > 1,
    speed: stretches.length === 1 ? stretches[0]?.speed : undefined,
    isBySignal: Lp1 !== undefined && Lp1.value > Lp.value,
    signal: signal && signalView(signal),
    isBraked: signal?.kind === "crossing-signal" && Lz && Lzab && Lz.value >= Lzab.value,
    delays: unique(own.flatMap(({ approach: { delay } }) => delay?.value || [])).sort((a, b) => a - b),
    holds: shortened && standsAt,
    isRegularStop: Boolean(stops.tg1?.value),
    whiteLight: whiteLight && Lps && Lps.value >= whiteLight ? whiteLight : undefined,
  };
}

function directionViews({ crossing, approaches }: CrossingResult): View[] {
  return groupBy(approaches, ({ approach }) => approach.direction).map(([direction, all]) => {
    const starts = (shortened: boolean): View[] =>
      groupBy(
        all.filter(({ approach }) => approach.shortened === shortened),
        ({ approach: { start, signal }, required }) => [start?.km ?? required.km, signal?.name].join(),
      ).map(([, own]) => startView(crossing, own));
    return { direction, full: starts(false), shortened: starts(true) };
  });
}

/** The departure that waits longest, step by step. */
function departureView({ departures, values: { tL } }: CrossingResult): View | undefined {
  const longest = least(departures, ({ values }) => -values.tn.value);
  if (!longest?.values.tns.value) return undefined;
  const { signal, values } = longest;
  const running = tL.value - values.tn.value;
  return {
    values,
    signal: signalView(signal),
    hasOthers: departures.some((each) => each.signal !== signal),
    running: round(running, 2),
    arrival: round(values.tns.value + running, 2),
  };
}

/** Those that a train passes after it has started the warning. */
function blockSignals({ final }: Project, { centre, approaches }: Crossing): string[] {
  const isPassed = ({ direction, position }: Signal): boolean =>
    approaches.some(
      ({ start, ...approach }) =>
        approach.direction === direction && start && (position - start.position) * (centre.position - position) > 0,
    );
  return final.signals
    .filter((each) => each.kind === "block" && isInUse(each) && isPassed(each))
    .map(({ name }) => name);
}

function houseView({ cabling }: Project, { site: { house, sight }, state }: Crossing): View | undefined {
  const place = house?.place;
  if (!place || !isSupplied({ state: house.state ?? state })) return undefined;
  return {
    isOutOfSight: sight?.isEyeKnown && house.size && !place.isSketched && !intrudes(house, sight),
    isByRoute: cabling.routes.some(
      (route) =>
        isInUse(route) && route.side === place.side && route.low <= place.position && place.position <= route.high,
    ),
  };
}

/** New posts that all stand clear of the danger zone, where their places give the crossing's length. */
function postsView({ crossing: { site }, values: { dp } }: CrossingResult): View | undefined {
  const standing = site.arePostsStated ? site.posts.filter(isInUse) : [];
  const nearest = Math.min(...standing.map(({ distance = 0 }) => distance));
  return standing.some(isSupplied) && nearest > DANGER_ZONE_REACH && !dp.replaces
    ? { nearest, dangerZone: DANGER_ZONE_REACH }
    : undefined;
}

export function reasonsView(project: Project, result: CrossingResult): View {
  const { tv, tz, tzz, tL } = result.values;
  return {
    directions: result.crossing.isManual ? [] : directionViews(result),
    departure: departureView(result),
    blockSignals: blockSignals(project, result.crossing),
    isStaggered: tz && tzz && tzz.value > tz.value,
    prolongation: tzz && tzz.value > tv.value && !tL.replaces ? round(tzz.value - tv.value, 2) : undefined,
    house: houseView(project, result.crossing),
    posts: postsView(result),
  };
}
