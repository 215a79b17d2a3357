import { splitKm } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import { least } from "../../base/lists.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { evaluate } from "../formula/expression.js";
import { derive, KMH, PRINTED } from "../formula/quantity.js";
import type { Railway } from "../model/railway.js";
import type { Datum } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { straightFrom, tracksOfRouteAt } from "../model/track/routes.js";
import { distanceBefore, profileOf, stretchesWithin } from "./profile.js";
import type { SignalResult } from "./results.js";

/** Seconds for which a driver must see a signal. */
export const SIGHTING_TIME = { crossing: 7, main: 12 } as const;

/** We have no rule for distant and shunting signals. */
export function hasSightingTime(signal: Signal): boolean {
  return isInUse(signal) && (signal.showsCrossingState || signal.kind === "main");
}

export function calculateVisibility({ line, network, crossings }: Railway, signal: Signal): SignalResult {
  const { direction, position, heading, path, tracks } = signal;
  const seconds = signal.showsCrossingState ? SIGHTING_TIME.crossing : SIGHTING_TIME.main;
  const origin: Datum = { position, outward: heading > 0 ? -1 : 1, centre: signal };
  const straight = tracks.map((track) => straightFrom(network, network.track(track), position, origin.outward));
  // A train from a branch may be faster than one that runs straight.
  const turning = crossings
    .flatMap(({ approaches }) => approaches)
    .filter((each) => each.direction === direction && each.via.length > 0)
    .map(({ run }) => run.route)
    .filter((route) => tracksOfRouteAt(route, position).some(({ name }) => tracks.includes(name)));
  const profiles = [...straight, ...turning].map((route) => profileOf(line, { direction, route }, origin));
  const runs = profiles.map((profile) => distanceBefore(profile, 0, seconds));
  const longest = least(runs, (run) => -evaluate(run)) ?? 0;
  const because = ["kind", "km", "direction", "track"].map((key) => `${path}.${key}`);
  const visibility = derive(DEFINITIONS.visibility, longest, { ...PRINTED, because });
  const speeds = profiles.flatMap((profile) =>
    stretchesWithin(profile, visibility.value).map(({ speed }) => speed.value),
  );
  return { signal, seconds, speed: Math.max(...speeds), visibility };
}

/** The visibility that a signal needed at the speed of the day of its site visit. */
export function visibilityOnVisit(result: SignalResult, speed: number | undefined): number {
  return speed === undefined || speed === result.speed
    ? result.visibility.value
    : round((speed * result.seconds) / KMH, 0, "up");
}

/** X or OX and the hectometre, raised by one where its parity is not the direction's. */
export function regularName({ kind, km, direction }: Signal): string {
  const { post } = splitKm(km);
  const matches = Math.abs(post % 2) === (direction === "odd" ? 1 : 0);
  return `${kind === "crossing-repeater" ? "OX" : "X"}${matches ? post : post + 1}`;
}
