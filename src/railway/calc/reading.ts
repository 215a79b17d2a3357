import type { Path } from "../../input/source/paths.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Definition, Expression, Quantity } from "../formula/expression.js";
import { add, evaluate, max, subtract } from "../formula/expression.js";
import { DERIVED, derive, input, PRINTED, timeToPass } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Approach, Reading } from "../model/approach.js";
import { fromEdge } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { distanceFrom } from "../model/site/edge.js";
import type { Line } from "../model/track/line.js";
import type { Profile } from "./profile.js";
import { distanceBefore, profileOf, runningTime, stretchesWithin } from "./profile.js";
import type { ApproachValues } from "./results.js";
import { SIGHTING_TIME } from "./signals.js";

// The lengths and times of an approach by one reading of its distances.

/** A crossing whose approach time is known. */
export interface Timed {
  readonly line: Line;
  readonly crossing: Crossing;
  readonly tL: Quantity;
}

/** What follows from a distance by chainage has its own symbol where that stands beside a measured one. */
function definitionOf(key: "Lp1" | "Lpp" | "tLs", { symbol }: Pick<Quantity, "symbol"> = DEFINITIONS.Lz): Definition {
  const isChained = [DEFINITIONS.LzChained, DEFINITIONS.LpsChained].some((each) => each.symbol === symbol);
  return DEFINITIONS[isChained ? (`${key}Chained` as const) : key];
}

/** The length that trains of a profile need. `Lz` is that of a crossing signal or repeater on their way. */
export function requiredLengths(
  { line, crossing, tL }: Timed,
  profile: Profile,
  Lz?: Quantity,
  because: readonly Path[] = [],
): ApproachValues {
  const run = distanceBefore(profile, 0, tL);
  const isPrinted = stretchesWithin(profile, evaluate(run)).length <= 2;
  const Lp = derive(DEFINITIONS.Lp, run, isPrinted ? { ...PRINTED, clause: "C.2.1" } : DERIVED);
  if (!Lz) return { Lp, Lpp: derive(DEFINITIONS.Lpp, Lp, PRINTED) };
  const Lzab = input(DEFINITIONS.Lzab, line.brakingDistance, "line.brakingDistance");
  const { trp } = crossing.times;
  const seen = distanceBefore(profile, max(Lz, Lzab), add(trp, SIGHTING_TIME["crossing-signal"]));
  const Lp1 = derive(definitionOf("Lp1", Lz), seen, { ...PRINTED, clause: "C.2.3", because });
  return { Lp, Lzab, trp, Lp1, Lpp: derive(definitionOf("Lpp", Lz), max(Lp, Lp1), PRINTED) };
}

/** How long the signal of a shortened approach must hold a train. */
export function signalDelay({ tL }: Pick<Timed, "tL">, profile: Profile, Lz: Expression): Expression {
  return max(subtract(tL, runningTime(profile, 0, Lz)), 0);
}

function limitTimes({ longestTrain, slowestTrain }: Line, { stops }: Approach, { Lps, Lz }: Reading): Values {
  if (!Lps || !Lz || Lps.value < 0 || longestTrain === undefined || slowestTrain === undefined) return {};
  const dv = input(DEFINITIONS.dv, longestTrain, "line.longestTrain");
  const Vv = input(DEFINITIONS.Vv, slowestTrain, "line.slowestTrain");
  const { tg1, tg2 } = stops;
  const tm1 = derive(DEFINITIONS.tm1, add(tg1, timeToPass(subtract(Lps, Lz), Vv)), { ...PRINTED, clause: "B.7.2" });
  const tm2 = derive(DEFINITIONS.tm2, add(tg2, timeToPass(add(Lps, dv), Vv)), { ...PRINTED, clause: "B.7.4" });
  return { Vv, dv, tg1, tg2, tm1: Lps.value >= Lz.value ? tm1 : undefined, tm2 };
}

/** The trigger lies outside the approach, where the approach's own speeds need not hold. */
function roadLightsLead(
  line: Line,
  { trigger, missesTrigger, shortened, run, edge }: Approach,
  { ls, Lps }: Reading,
): Values {
  // A train that is held at a signal needs no trigger, so one that it misses is not judged.
  if (!trigger || !Lps || Lps.value < 0 || (missesTrigger && shortened)) return {};
  const uncapped = profileOf(line, { ...run, own: undefined }, edge);
  const Ltrigger = fromEdge("Ltrigger", trigger.distance, edge);
  // Lps is rounded down, which would lengthen this run, so the exact distance is used.
  const start = ls ? subtract(ls, edge.offset) : Lps;
  const isBefore = !missesTrigger && distanceFrom(edge, trigger.position) > evaluate(start) + 1e-9;
  return {
    ltrigger: trigger.distance,
    Ltrigger,
    tRoad: derive(DEFINITIONS.tRoad, isBefore ? runningTime(uncapped, start, Ltrigger) : 0, DERIVED),
  };
}

export function valuesByReading(
  timed: Timed,
  approach: Approach,
  profile: Profile,
  distances: Reading,
): ApproachValues {
  const { Lps, Lz } = distances;
  const { signal, shortened, delay, path: at } = approach;
  const showsState = signal?.showsCrossingState;
  const lengths = requiredLengths(timed, profile, showsState ? Lz : undefined, [
    `${at}.signal`,
    `${signal?.path}.kind`,
  ]);
  const { Lpp } = lengths;

  const rule = { ...DERIVED, because: [`${at}.shortened`] };
  const margin = Lps && !shortened ? derive(DEFINITIONS.margin, subtract(Lps, Lpp), rule) : undefined;
  const tLs =
    Lps && Lps.value >= 0 ? derive(definitionOf("tLs", Lps), runningTime(profile, 0, Lps), DERIVED) : undefined;
  const tzv =
    Lps && Lps.value >= Lpp.value ? derive(DEFINITIONS.tzv, runningTime(profile, Lpp, Lps), DERIVED) : undefined;
  const tzvs = tzv && !shortened ? derive(DEFINITIONS.tzvs, tzv, DERIVED) : undefined;
  const tn =
    shortened && Lz && Lz.value >= 0 ? derive(DEFINITIONS.tn, signalDelay(timed, profile, Lz), rule) : undefined;
  const tns = tn && derive(DEFINITIONS.tns, tn, DERIVED);

  // A train is held at the signal of a shortened approach. Without a start, it comes from where the start is proposed.
  const running = Lps ? tLs && (delay ? subtract(tLs, delay) : tLs) : runningTime(profile, 0, Lpp);
  const arrival = shortened ? tns && Lz && add(tns, runningTime(profile, 0, Lz)) : running;
  const tArrival = arrival === undefined ? undefined : derive(DEFINITIONS.tArrival, arrival, rule);
  const reserve = tArrival && derive(DEFINITIONS.reserve, subtract(tArrival, timed.tL), DERIVED);
  return {
    ...approach.edge.values,
    ...lengths,
    ...distances,
    ...{ margin, tLs, tzv, tzvs, delay, tn, tns, tArrival, reserve },
    ...(showsState && limitTimes(timed.line, approach, distances)),
    ...roadLightsLead(timed.line, approach, distances),
  };
}
