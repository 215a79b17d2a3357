import type { Km } from "../../../base/czech/km.js";
import type { Input, SpeedLimitInput, StageInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { headingOf, lineTracksOf } from "../input/lookup.js";
import type { Direction, Heading, Stated } from "../terms.js";
import { stated } from "../terms.js";
import type { Chainage, KmJump } from "./chainage.js";
import type { Course, Curve } from "./curves.js";
import { curvesOf } from "./curves.js";

/** A point of the line. Its position is in real metres, through any irregular hectometres and jumps. */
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

/** The speeds of one kind of train. The line's own have no name. */
export interface SpeedProfile {
  readonly name?: string;
  readonly speed: Stated;
  readonly limits: readonly SpeedLimit[];
}

export interface Hectometre extends Place {
  readonly length: number;
  readonly path: Path;
}

export interface Jump extends KmJump {
  readonly position: number;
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
  /** The line's own first. */
  readonly profiles: readonly [SpeedProfile, ...SpeedProfile[]];
  /** Those of a stage, which bind every profile. */
  readonly limitsOfAll: readonly SpeedLimit[];
  /** That of a stage, which caps the sidings too. */
  readonly stageSpeed?: Stated;
  /** Limits that are taken to hold though lower speeds hide them, to see what would follow. */
  readonly raised?: readonly SpeedLimit[];
  readonly shuntingSpeed?: Stated;
  /** The whole line is a works siding. */
  readonly isSiding: boolean;
  readonly hectometres: readonly Hectometre[];
  readonly jumps: readonly Jump[];
  readonly curves: readonly Curve[];
  /** From the alignment, if there is one. */
  readonly surveyed?: Course;
}

export function placeAtKm(chainage: Chainage, km: Km, kmPath: Path): Place {
  return { km, position: chainage.positionOf(km), kmPath };
}

export function extentOf(a: number, b: number): Extent {
  return { low: Math.min(a, b), high: Math.max(a, b) };
}

export function limitsOf(chainage: Chainage, limits: readonly SpeedLimitInput[] | undefined, at: Path): SpeedLimit[] {
  return (limits ?? []).map(({ from, to, ...limit }, index) => ({
    ...limit,
    ...extentOf(chainage.positionOf(from), chainage.positionOf(to)),
    path: `${at}.${index}`,
  }));
}

export function lineOf(input: Input, chainage: Chainage, stage?: StageInput, surveyed?: Course): Line {
  const { lowEnd, highEnd, speed, brakingDistance, longestTrain, slowestTrain } = input.line;
  const lineSpeed = { value: speed, path: "line.speed" };
  // A stage's limits follow the line's own.
  const limits = limitsOf(chainage, input.line.speedLimits, "line.speedLimits");
  const ofStage = limits.splice(limits.length - (stage?.speedLimits?.length ?? 0));
  const profiles = (input.line.speedProfiles ?? []).map((profile, index): SpeedProfile => {
    const path = `line.speedProfiles.${index}`;
    const own = stated(profile.speed, `${path}.speed`) ?? lineSpeed;
    return {
      name: profile.name,
      speed: stage?.speed !== undefined && speed < own.value ? lineSpeed : own,
      limits: limitsOf(chainage, profile.speedLimits, `${path}.speedLimits`),
    };
  });
  return {
    chainage,
    lowEnd,
    highEnd,
    headings: { odd: headingOf(input, "odd"), even: headingOf(input, "even") },
    speed,
    brakingDistance,
    longestTrain,
    slowestTrain,
    tracks: lineTracksOf(input),
    profiles: [{ speed: lineSpeed, limits }, ...profiles],
    limitsOfAll: ofStage,
    stageSpeed: stated(stage?.speed, "line.speed"),
    shuntingSpeed: stated(input.line.shuntingSpeed, "line.shuntingSpeed"),
    isSiding: input.line.category === "siding",
    hectometres: (input.line.hectometres ?? []).map(({ km, length }, index) => {
      const path = `line.hectometres.${index}`;
      return { ...placeAtKm(chainage, km, `${path}.km`), length, path };
    }),
    curves: curvesOf(input, chainage),
    surveyed,
    jumps: (input.line.jumps ?? []).map((jump, index) => ({
      ...jump,
      position: chainage.positionOf(jump.from),
      path: `line.jumps.${index}`,
    })),
  };
}

/** The irregular hectometres and the jumps that a distance runs through. */
export function hectometresWithin({ hectometres, jumps }: Line, { low, high }: Extent): Path[] {
  return [
    ...hectometres.filter(({ position, length }) => position < high && position + length > low),
    ...jumps.filter(({ position }) => low <= position && position <= high),
  ].map(({ path }) => path);
}
