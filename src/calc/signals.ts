import { splitKm } from "../czech/km.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { max } from "../formula/expression.js";
import { derive, PRINTED } from "../formula/quantity.js";
import type { Railway } from "../model/railway.js";
import type { Datum } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { straightFrom } from "../model/track/routes.js";
import { distanceBefore, profileOf } from "./profile.js";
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
  const [first = 0, ...others] = signal.tracks.map((track) =>
    distanceBefore(
      profileOf(
        line,
        {
          direction,
          route: straightFrom(network, network.track(track), position - origin.outward * 1e-4, origin.outward),
        },
        origin,
      ),
      0,
      seconds,
    ),
  );
  const because = ["kind", "km", "direction", "track"].map((key) => `${path}.${key}`);
  return {
    signal,
    seconds,
    visibility: derive(DEFINITIONS.visibility, max(first, ...others), { ...PRINTED, because }),
  };
}

/** X or OX and the hectometre, raised by one where its parity is not the direction's. */
export function regularName({ kind, km, direction }: Signal): string {
  const { post } = splitKm(km);
  const matches = Math.abs(post % 2) === (direction === "odd" ? 1 : 0);
  return `${kind === "crossing-repeater" ? "OX" : "X"}${matches ? post : post + 1}`;
}
