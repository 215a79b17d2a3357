import { DEFAULT_TRACK } from "../../schema/names.js";
import type { Path } from "../../source/paths.js";
import { named } from "../input/lookup.js";
import type { State } from "../input/states.js";
import type { ObjectState, Side } from "../terms.js";
import type { Line, Place } from "./line.js";
import { placeAtKm } from "./line.js";
import type { Located } from "./lineside.js";
import { located } from "./lineside.js";

export interface Turnout extends Located {
  readonly name: string;
  /** The track that runs through it. */
  readonly track: string;
}

/** A turnout, or an open end. */
export interface TrackEnd extends Place {
  readonly turnout?: Turnout;
}

export interface Siding {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  readonly side: Side;
  readonly leadsTo?: string;
  /** In the order of the file. */
  readonly ends: readonly [TrackEnd, TrackEnd];
}

/** The tracks beside the line's own, and what joins them. */
export interface Network {
  readonly turnouts: readonly Turnout[];
  readonly sidings: readonly Siding[];
}

export function networkOf({ input }: State, line: Line): Network {
  const turnouts = (input.turnouts ?? []).map(
    (each, index): Turnout => ({
      ...located(line, each, `turnouts.${index}`),
      name: each.name,
      track: each.track ?? line.tracks[0] ?? DEFAULT_TRACK,
    }),
  );
  const endOf = (typed: string, path: Path): TrackEnd => {
    const turnout = named(turnouts, typed);
    return turnout ? { ...turnout, turnout } : placeAtKm(line.chainage, typed, path);
  };
  const sidings = (input.sidings ?? []).map(({ from, to, ...siding }, index): Siding => {
    const path = `sidings.${index}`;
    return { ...siding, path, ends: [endOf(from, `${path}.from`), endOf(to, `${path}.to`)] };
  });
  return { turnouts, sidings };
}
