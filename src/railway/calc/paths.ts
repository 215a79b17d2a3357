import { groupBy, least, total } from "../../base/lists.js";
import { KMH } from "../formula/quantity.js";
import type { Datum } from "../model/site/edge.js";
import { distanceFrom, positionAt } from "../model/site/edge.js";
import type { Direction } from "../model/terms.js";
import type { Line } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Junction, Network } from "../model/track/network.js";
import type { Route, Turn } from "../model/track/routes.js";
import { HAIR, routeOn, routeThrough } from "../model/track/routes.js";
import { speedsOver } from "../model/track/speeds.js";
import type { Track, Turnout } from "../model/track/tracks.js";
import { HORIZON } from "../model/track/tracks.js";

// Walks outward from a place along every path that a rail vehicle can come by. It knows no rule of a crossing.
// All distances here are from that place.

/** Something on a path that tells it from others. */
export interface Mark {
  /** Of the marks of one group only the nearest counts. Without a group, each does. */
  readonly group?: string;
  /** The distances between which the running time matters on a path that meets it. */
  readonly timedAt: readonly number[];
  meets(track: Track, near: number, far: number): boolean;
}

export interface Search {
  readonly line: Line;
  readonly network: Network;
  readonly direction: Direction;
  readonly origin: Datum;
  readonly track: Track;
  readonly marks: readonly Mark[];
  /** It matters how far out a train is this long before it arrives. */
  readonly seconds: number;
  /** Every piece of track within this distance, or within those seconds, is on some path that is returned. */
  readonly shown?: number;
  admits(track: Track): boolean;
  /** Whether nothing farther out matters, so that the path may run on straight. */
  isDone(distance: number, seconds: number, met: readonly Mark[]): boolean;
}

export interface FoundPath {
  readonly route: Route;
  /** The branches that it takes, as `via` would name them. */
  readonly branches: readonly { readonly name: string; readonly distance: number }[];
  /** Where it ends: at a dead end, or at a turnout whose branch the project does not name. */
  readonly end?: { readonly distance: number; readonly blind?: Turnout };
}

/** More paths than this, none worse than another in every respect, are not followed. */
export const MOST_PATHS = 1000;

/** A track from one junction to the next. */
interface Piece {
  readonly near: number;
  readonly far: number;
  readonly junction?: Junction;
  readonly marks: readonly Mark[];
  readonly stretches: readonly { readonly near: number; readonly far: number; readonly pace: number }[];
}

/** A path as far as it has been walked. */
interface Trail {
  readonly track: Track;
  readonly position: number;
  readonly turns: readonly (Turn & { readonly isChosen: boolean })[];
  readonly stretches: Piece["stretches"];
  readonly met: readonly Mark[];
  readonly shown: readonly Piece[];
}

function secondsTo({ stretches }: Trail, distance = HORIZON): number {
  return total(stretches.map(({ near, far, pace }) => pace * Math.max(0, Math.min(far, distance) - near)));
}

function distanceIn({ stretches }: Trail, seconds: number): number {
  let left = seconds;
  for (const { near, far, pace } of stretches) {
    if (pace * (far - near) >= left) return near + left / pace;
    left -= pace * (far - near);
  }
  return HORIZON;
}

class Walk {
  readonly #search: Search;
  readonly #pieces = new Map<string, Piece>();
  readonly #found: FoundPath[] = [];

  constructor(search: Search) {
    this.#search = search;
  }

  paths(): FoundPath[] | undefined {
    const { origin, track, marks } = this.#search;
    const position = origin.centre.position - origin.outward * HAIR;
    let trails: Trail[] = [{ track, position, turns: [], stretches: [], met: [], shown: [] }];
    const keyOf = (trail: Trail): string =>
      `${trail.met.map((mark) => marks.indexOf(mark)).sort()} ${trail.track.name}`;
    while (trails.length > 0) {
      const nearest = least(trails, (each) => each.position * origin.outward)?.position;
      const here = trails.filter((each) => each.position === nearest);
      const kept = groupBy(here, keyOf).flatMap(([, alike]) => this.#needed(alike));
      trails = [...trails.filter((each) => each.position !== nearest), ...kept.flatMap((each) => this.#advance(each))];
      if (trails.length + this.#found.length > MOST_PATHS) return undefined;
    }
    return this.#found;
  }

  /**
   * Of trails that have met the same marks and go on alike, one is dropped only if another is at least as fast
   * between any two places that matter, and all its pieces of track lie on trails that are kept.
   */
  #needed(alike: readonly [Trail, ...Trail[]]): readonly Trail[] {
    if (alike.length === 1) return alike;
    const places = [0, ...alike[0].met.flatMap(({ timedAt }) => timedAt), HORIZON].sort((a, b) => a - b);
    const rated = alike
      .map((trail) => {
        const times = places.map((place) => secondsTo(trail, place));
        const steps = times.slice(1).map((time, index) => time - (times[index] ?? 0));
        return { trail, time: total(steps), measures: [...steps, -distanceIn(trail, this.#search.seconds)] };
      })
      .sort((a, b) =>
        Math.abs(a.time - b.time) > 1e-9 ? a.time - b.time : a.trail.turns.length - b.trail.turns.length,
      );
    const fastest: typeof rated = [];
    for (const each of rated) {
      const isBeaten = fastest.some(({ measures }) =>
        measures.every((measure, index) => measure <= (each.measures[index] ?? 0) + 1e-9),
      );
      if (!isBeaten) fastest.push(each);
    }
    const kept = fastest.map(({ trail }) => trail);
    const shown = new Set(kept.flatMap((trail) => trail.shown));
    for (const { trail } of rated) {
      if (trail.shown.every((piece) => shown.has(piece))) continue;
      kept.push(trail);
      for (const piece of trail.shown) shown.add(piece);
    }
    return kept;
  }

  #pieceFrom(track: Track, position: number): Piece {
    const key = `${position} ${track.name}`;
    const known = this.#pieces.get(key);
    if (known) return known;
    const { line, network, direction, origin, marks } = this.#search;
    const junction = network.next(track, position, origin.outward);
    const near = distanceFrom(origin, position);
    const far = junction ? distanceFrom(origin, junction.position) : HORIZON / 2;
    const extent = extentOf(positionAt(origin, Math.max(0, near)), positionAt(origin, Math.max(0, far)));
    const stretches = speedsOver(line, { direction, route: routeOn(track) }, extent)
      .map(({ low, high, speed }) => {
        const ends = extentOf(distanceFrom(origin, low), distanceFrom(origin, high));
        return { near: ends.low, far: ends.high, pace: KMH / speed };
      })
      .sort((a, b) => a.near - b.near);
    const piece = { near, far, junction, stretches, marks: marks.filter((mark) => mark.meets(track, near, far)) };
    this.#pieces.set(key, piece);
    return piece;
  }

  /** Takes a trail along its track to the next junction, and returns what is still open beyond it. */
  #advance(before: Trail): Trail[] {
    const { admits, isDone, seconds, shown } = this.#search;
    const piece = this.#pieceFrom(before.track, before.position);
    const met = [...before.met];
    for (const mark of piece.marks)
      if (!met.some((each) => each === mark || (mark.group && each.group === mark.group))) met.push(mark);
    const isShown = shown !== undefined && (piece.near < shown || secondsTo(before) < seconds);
    const trail: Trail = {
      ...before,
      met,
      stretches: [...before.stretches, ...piece.stretches],
      shown: isShown ? [...before.shown, piece] : before.shown,
    };
    const { junction, far: distance } = piece;
    if (!junction || isDone(distance, secondsTo(trail), met)) {
      this.#finish(trail);
      return [];
    }
    const onward = junction.onward.filter(admits);
    if (junction.blind) this.#finish(trail, { distance, blind: junction.blind });
    // No train stands on a crossover, but one may set off from any other track.
    if (onward.length === 0 && trail.track.kind !== "crossover") this.#finish(trail, { distance });
    return onward.map((track): Trail => {
      const turn = { position: junction.position, track, isChosen: track !== junction.onward[0] };
      const turns = track === trail.track ? trail.turns : [...trail.turns, turn];
      return { ...trail, track, position: junction.position, turns };
    });
  }

  #finish({ track: last, position, turns: taken }: Trail, end?: FoundPath["end"]): void {
    const { origin, track: first } = this.#search;
    const turns: Turn[] = [...taken];
    let track = last;
    let junction = end && !end.blind ? undefined : this.#pieceFrom(track, position).junction;
    while (junction?.onward[0]) {
      if (junction.onward[0] !== track) turns.push({ position: junction.position, track: junction.onward[0] });
      track = junction.onward[0];
      junction = this.#pieceFrom(track, junction.position).junction;
    }
    this.#found.push({
      route: routeThrough(first, turns, origin.outward),
      branches: taken
        .filter(({ isChosen }) => isChosen)
        .map((turn) => ({ name: turn.track.name, distance: distanceFrom(origin, turn.position) })),
      end,
    });
  }
}

/** Nothing if there are too many to follow. */
export function walk(search: Search): FoundPath[] | undefined {
  return new Walk(search).paths();
}

/** The branches that a path takes within a distance. */
export function viaWithin({ branches }: FoundPath, distance: number): string[] {
  return branches.filter((each) => each.distance <= distance).map(({ name }) => name);
}
