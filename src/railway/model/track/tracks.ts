import { named, unique } from "../../../base/lists.js";
import type { Input } from "../../../input/schema/input.js";
import { DEFAULT_TRACK } from "../../../input/schema/names.js";
import type { Path } from "../../../input/source/paths.js";
import { lineTracksOf } from "../input/lookup.js";
import type { ObjectState, Side, Stated } from "../terms.js";
import { isInUse, stated } from "../terms.js";
import type { Chainage } from "./chainage.js";
import type { Extent, Place } from "./line.js";
import { placeAtKm } from "./line.js";

/** No km is this far from another. */
export const HORIZON = 1e7;
export const WHOLE_LINE: Extent = { low: -HORIZON, high: HORIZON };

export interface Turnout extends Place {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** The track that runs through it. */
  readonly track: string;
}

/** A turnout, or an open end. */
export interface TrackEnd extends Place {
  readonly turnout?: Turnout;
}

/** A track of the line, or a siding. Its extent runs on past an open end that leads somewhere. */
export interface Track extends Extent {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** A crossover runs from one track to another and has no place of its own beside them. */
  readonly kind: "line" | "siding" | "crossover";
  readonly side?: Side;
  readonly ends: { readonly low?: TrackEnd; readonly high?: TrackEnd };
  readonly leadsTo?: string;
  readonly speed?: Stated;
  readonly isShuntingOnly: boolean;
  /** By the stage. */
  readonly isClosed: boolean;
}

export function carriesTrains(track: Track): boolean {
  return isInUse(track) && !track.isClosed && !track.isShuntingOnly;
}

/** Between its stated ends. Beyond an open end a branch has turned away from the line. */
export function runsAt({ ends: { low, high } }: Track, position: number): boolean {
  return (low?.position ?? -HORIZON) < position && position < (high?.position ?? HORIZON);
}

export function turnoutsAtEnds({ ends }: Track): Turnout[] {
  return [ends.low, ends.high].flatMap((end) => end?.turnout ?? []);
}

export function turnoutsOf(input: Input, chainage: Chainage): Turnout[] {
  return (input.turnouts ?? []).map(({ name, km, state, track }, index) => ({
    ...placeAtKm(chainage, km, `turnouts.${index}.km`),
    name,
    path: `turnouts.${index}`,
    state,
    track: track ?? lineTracksOf(input)[0] ?? DEFAULT_TRACK,
  }));
}

/** Every track: from left to right looking toward higher km, and then the crossovers. */
export function tracksOf(
  input: Input,
  chainage: Chainage,
  turnouts: readonly Turnout[],
  closed: readonly string[],
): Track[] {
  const names = lineTracksOf(input);
  const endOf = (typed: string, path: Path): TrackEnd => {
    const turnout = named(turnouts, typed);
    return turnout ? { ...turnout, turnout } : placeAtKm(chainage, typed, path);
  };
  const line = names.map((name, slot): Track => {
    const index = (input.line.trackEnds ?? []).findIndex(({ track }) => track === name);
    const path = index < 0 ? `line.tracks.${slot}` : `line.trackEnds.${index}`;
    const [low, high] = (["low", "high"] as const).map((key) => {
      const typed = input.line.trackEnds?.[index]?.[key];
      return typed === undefined ? undefined : endOf(typed, `${path}.${key}`);
    });
    return {
      name,
      path,
      kind: "line",
      ends: { low, high },
      low: low?.position ?? -HORIZON,
      high: high?.position ?? HORIZON,
      isShuntingOnly: false,
      isClosed: closed.includes(name),
    };
  });
  const sidings = (input.sidings ?? []).map(({ name, from, to, side, leadsTo, speed, trains, state }, index): Track => {
    const path = `sidings.${index}`;
    const [a, b] = [endOf(from, `${path}.from`), endOf(to, `${path}.to`)];
    const [low, high] = a.position <= b.position ? [a, b] : [b, a];
    const joined = unique([a, b].flatMap(({ turnout }) => turnout?.track ?? []));
    const isCrossover = joined.length === 2 && (side === undefined || joined.every((each) => names.includes(each)));
    const reach = (end: TrackEnd, beyond: number): number => (!end.turnout && leadsTo ? beyond : end.position);
    return {
      name,
      path,
      state,
      kind: isCrossover ? "crossover" : "siding",
      side: isCrossover ? undefined : side,
      ends: { low, high },
      low: reach(low, -HORIZON),
      high: reach(high, HORIZON),
      leadsTo,
      speed: stated(speed, `${path}.speed`),
      isShuntingOnly: trains === false,
      isClosed: closed.includes(name),
    };
  });
  const on = (side: Side | undefined): Track[] => sidings.filter((each) => each.side === side);
  return [...on("left").reverse(), ...line, ...on("right"), ...on(undefined)];
}
