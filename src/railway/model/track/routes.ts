import { least, named } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Heading } from "../terms.js";
import type { Extent } from "./line.js";
import { extentOf } from "./line.js";
import type { Network } from "./network.js";
import type { Track } from "./tracks.js";
import { HORIZON, turnoutsAtEnds, WHOLE_LINE } from "./tracks.js";

/** Metres that tell one side of a turnout from the other. */
export const HAIR = 1e-4;

/** The part of a route that runs on one track. */
export interface Leg extends Extent {
  readonly track: Track;
}

/** A path, listed from a place outward. Its first and its last leg have no end, so that it has a track everywhere. */
export type Route = readonly Leg[];

/** Where a path changes to a track. */
export interface Turn {
  readonly position: number;
  readonly track: Track;
}

export function routeThrough(first: Track, turns: readonly Turn[], outward: Heading): Route {
  return [{ position: -outward * HORIZON, track: first }, ...turns].map(({ position, track }, index) => ({
    track,
    ...extentOf(position, turns[index]?.position ?? outward * HORIZON),
  }));
}

/** All along one track. */
export function routeOn(track: Track): Route {
  return [{ track, ...WHOLE_LINE }];
}

/**
 * The route outward from a place that runs over all the tracks in `via`, with the fewest turns besides.
 * There is none if they do not lie on one path. A turnout right at that place is on the way.
 */
export function routeFrom(
  network: Network,
  first: Track,
  origin: number,
  outward: Heading,
  via: readonly string[] = [],
): Route | undefined {
  type Found = { readonly turns: readonly Turn[]; readonly cost: number } | undefined;
  const known = new Map<string, Found>();
  const search = (track: Track, from: number, wanted: readonly string[]): Found => {
    const left = wanted.filter((name) => name !== track.name);
    const junction = network.next(track, from, outward);
    if (!junction || junction.onward.length === 0) return left.length === 0 ? { turns: [], cost: 0 } : undefined;
    const { position, onward } = junction;
    const key = JSON.stringify([track.name, position, left]);
    const isPassed = (name: string): boolean => {
      const { low, high } = network.track(name);
      return outward > 0 ? high <= position : low >= position;
    };
    if (!known.has(key) && !left.some(isPassed)) {
      const choices = (left.length === 0 ? onward.slice(0, 1) : onward).flatMap((next, index) => {
        const rest = search(next, position, left);
        const turn = next === track ? [] : [{ position, track: next }];
        const cost = index === 0 || left.includes(next.name) ? 0 : 1;
        return rest ? [{ turns: [...turn, ...rest.turns], cost: rest.cost + cost }] : [];
      });
      known.set(
        key,
        least(choices, ({ cost }) => cost),
      );
    }
    return known.get(key);
  };
  const found = search(first, origin - outward * HAIR, via);
  return found && routeThrough(first, found.turns, outward);
}

/** The route that takes no branch. */
export function straightFrom(network: Network, first: Track, origin: number, outward: Heading): Route {
  return routeFrom(network, first, origin, outward) ?? routeOn(first);
}

/** The track of a route at a position; at a turnout, both. */
export function tracksOfRouteAt(route: Route, position: number): Track[] {
  return route.filter(({ low, high }) => low <= position && position <= high).map(({ track }) => track);
}

/** The track that a route has ended on before it gets to a position, if it has. */
export function endedBefore(route: Route, position: number): Track | undefined {
  const [track] = tracksOfRouteAt(route, position);
  return track && (position < track.low || track.high < position) ? track : undefined;
}

/** Whether a route gets to a position, and on the track that an object is put on, if it has one. */
export function reaches(route: Route, position: number, track: string | undefined): boolean {
  const keepsTrack = track === undefined || named(tracksOfRouteAt(route, position), track) !== undefined;
  return keepsTrack && !endedBefore(route, position);
}

/** The inputs that lay out some legs. */
export function inputsOfLegs(legs: readonly Leg[]): Path[] {
  return legs.flatMap(({ track }) =>
    track.kind === "line"
      ? []
      : [`${track.path}.from`, `${track.path}.to`, ...turnoutsAtEnds(track).map(({ kmPath }) => kmPath)],
  );
}

export function legsWithin(route: Route, { low, high }: Extent): Leg[] {
  return route
    .map((leg) => ({ ...leg, low: Math.max(low, leg.low), high: Math.min(high, leg.high) }))
    .filter((leg) => leg.low < leg.high);
}
