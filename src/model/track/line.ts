import type { Km } from "../../czech/km.js";
import type { SpeedLimitInput } from "../../schema/input.js";
import type { Path } from "../../source/paths.js";
import { lineTracksOf } from "../input/lookup.js";
import type { State } from "../input/states.js";
import type { Direction, Heading } from "../terms.js";
import type { Chainage } from "./chainage.js";

/** A point of the line. Its position is in real metres, through any irregular hectometres. */
export interface Place {
  readonly km: Km;
  readonly position: number;
  /** Where its km is written. */
  readonly kmPath: Path;
}

/** Between two positions, the lower one first. */
export interface Extent {
  readonly low: number;
  readonly high: number;
}

export interface SpeedLimit extends Extent {
  readonly speed: number;
  readonly direction?: Direction;
  readonly track?: string;
  readonly path: Path;
}

export interface Hectometre extends Place {
  readonly length: number;
  readonly path: Path;
}

export interface Line {
  readonly chainage: Chainage;
  readonly lowEnd: string;
  readonly highEnd: string;
  readonly headings: Readonly<Record<Direction, Heading>>;
  readonly speed: number;
  readonly brakingDistance: number;
  readonly longestTrain?: number;
  readonly slowestTrain?: number;
  /** Left to right, looking toward higher km. */
  readonly tracks: readonly string[];
  readonly limits: readonly SpeedLimit[];
  readonly hectometres: readonly Hectometre[];
}

export function placeAtKm(chainage: Chainage, km: Km, kmPath: Path): Place {
  return { km, position: chainage.positionOf(km), kmPath };
}

export function extentOf(a: number, b: number): Extent {
  return { low: Math.min(a, b), high: Math.max(a, b) };
}

function limitsOf(chainage: Chainage, limits: readonly SpeedLimitInput[] | undefined, at: Path): SpeedLimit[] {
  return (limits ?? []).map(({ from, to, ...limit }, index) => ({
    ...limit,
    ...extentOf(chainage.positionOf(from), chainage.positionOf(to)),
    path: `${at}.${index}`,
  }));
}

export function lineOf({ input, chainage }: State): Line {
  const { lowEnd, highEnd, oddDirection, speed, brakingDistance, longestTrain, slowestTrain } = input.line;
  return {
    chainage,
    lowEnd,
    highEnd,
    headings: oddDirection === "increasing" ? { odd: 1, even: -1 } : { odd: -1, even: 1 },
    speed,
    brakingDistance,
    longestTrain,
    slowestTrain,
    tracks: lineTracksOf(input),
    limits: limitsOf(chainage, input.line.speedLimits, "line.speedLimits"),
    hectometres: (input.line.hectometres ?? []).map(({ km, length }, index) => {
      const path = `line.hectometres.${index}`;
      return { ...placeAtKm(chainage, km, `${path}.km`), length, path };
    }),
  };
}

/** The irregular hectometres that a distance runs through. */
export function hectometresWithin({ hectometres }: Line, { low, high }: Extent): Path[] {
  return hectometres
    .filter(({ position, length }) => position < high && position + length > low)
    .map(({ path }) => path);
}
