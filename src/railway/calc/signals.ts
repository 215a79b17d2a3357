import { splitKm } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import { least } from "../../base/lists.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { evaluate, max } from "../formula/expression.js";
import { derive, KMH, PRINTED } from "../formula/quantity.js";
import type { Railway } from "../model/railway.js";
import type { Datum } from "../model/site/edge.js";
import type { SignalKind } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { straightFrom } from "../model/track/routes.js";
import { carriesTrains } from "../model/track/tracks.js";
import { walk } from "./paths.js";
import { distanceBefore, profileOf, stretchesWithin } from "./profile.js";
import type { SignalResult } from "./results.js";

/** Seconds for which a driver must see a signal, and the least distance (vyhl. 173/1995 Sb., § 7(1) and (4)). */
export const SIGHTING_TIME = {
  "crossing-signal": 7,
  "crossing-repeater": 7,
  main: 12,
  block: 12,
  distant: 12,
  shunting: undefined,
} as const satisfies Record<SignalKind, number | undefined>;
const LEAST_VISIBILITY = 100;

/** By the fastest of all the paths that lead to it. */
export function calculateVisibility({ line, network }: Railway, signal: Signal): SignalResult {
  const { direction, position, heading, path, tracks } = signal;
  const seconds = SIGHTING_TIME[signal.kind];
  const origin: Datum = { position, outward: heading > 0 ? -1 : 1, centre: signal };
  const routes = tracks.flatMap((name) => {
    const track = network.track(name);
    const found = walk({
      ...{ line, network, direction, origin, track },
      marks: [],
      seconds: seconds ?? 0,
      shown: 0,
      admits: carriesTrains,
      isDone: (_, taken) => taken >= (seconds ?? 0),
    });
    return [straightFrom(network, track, position, origin.outward), ...(found ?? []).map(({ route }) => route)];
  });
  const profiles = routes.map((route) => profileOf(line, { direction, route }, origin));
  const runs = profiles.map((profile) => distanceBefore(profile, 0, seconds ?? 0));
  const longest = least(runs, (run) => -evaluate(run)) ?? 0;
  const because = ["kind", "km", "direction", "track"].map((key) => `${path}.${key}`);
  const formula = evaluate(longest) < LEAST_VISIBILITY ? max(longest, LEAST_VISIBILITY) : longest;
  const visibility = derive(DEFINITIONS.visibility, formula, { ...PRINTED, because });
  const speeds = profiles.flatMap((profile) =>
    stretchesWithin(profile, visibility.value).map(({ speed }) => speed.value),
  );
  return { signal, seconds, speed: Math.max(...speeds), visibility };
}

/** The visibility that a signal needed at the speed of the day of its site visit. */
export function visibilityOnVisit(result: SignalResult, speed: number | undefined): number {
  return speed === undefined || speed === result.speed
    ? result.visibility.value
    : Math.max(LEAST_VISIBILITY, round((speed * (result.seconds ?? 0)) / KMH, 0, "up"));
}

/** X or OX and the hectometre, raised by one where its parity is not the direction's. */
export function regularName({ kind, km, direction }: Pick<Signal, "kind" | "km" | "direction">): string {
  const { post } = splitKm(km);
  const matches = Math.abs(post % 2) === (direction === "odd" ? 1 : 0);
  return `${kind === "crossing-repeater" ? "OX" : "X"}${matches ? post : post + 1}`;
}
