import { splitKm } from "../czech/km.js";
import { round } from "../czech/numbers.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { max } from "../formula/expression.js";
import { derive, KMH, PRINTED } from "../formula/quantity.js";
import type { Railway } from "../model/railway.js";
import type { Datum } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { straightFrom } from "../model/track/routes.js";
import { distanceBefore, profileOf, stretchesWithin } from "./profile.js";
import type { SignalResult } from "./results.js";

/** Seconds for which a driver must see a signal. */
export const SIGHTING_TIME = { crossing: 7, main: 12 } as const;

/** We have no rule for distant and shunting signals. */
export function hasSightingTime(signal: Signal): boolean {
  return isInUse(signal) && (signal.showsCrossingState || signal.kind === "main");
}

export function calculateVisibility({ line, network }: Railway, signal: Signal): SignalResult {
  const { direction, position, heading, path } = signal;
  const seconds = signal.showsCrossingState ? SIGHTING_TIME.crossing : SIGHTING_TIME.main;
  const origin: Datum = { position, outward: heading > 0 ? -1 : 1, centre: signal };
  const profiles = signal.tracks.map((track) => {
    // A turnout at the signal's own km lies before it.
    const route = straightFrom(network, network.track(track), position - origin.outward * 1e-4, origin.outward);
    return profileOf(line, { direction, route }, origin);
  });
  const [first = 0, ...others] = profiles.map((profile) => distanceBefore(profile, 0, seconds));
  const because = ["kind", "km", "direction", "track"].map((key) => `${path}.${key}`);
  const visibility = derive(DEFINITIONS.visibility, max(first, ...others), { ...PRINTED, because });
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
