import { formatKm, type Km } from "../czech/km.js";
import type { Approach, Crossing, Detector, Line, Post, ProjectData, Signal } from "../schema/input.js";
import type { Direction } from "../schema/keys/common.js";
import { DEFAULT_TRACK } from "../schema/names.js";
import type { Path } from "../source/paths.js";
import type { State } from "./types.js";

export const DIRECTIONS: readonly Direction[] = ["odd", "even"];

export function tracksOf({ line }: ProjectData): readonly string[] {
  return line.tracks ?? [DEFAULT_TRACK];
}

function firstTrack(data: ProjectData): string {
  return tracksOf(data)[0] ?? DEFAULT_TRACK;
}

export function trackOfApproach(data: ProjectData, approach: Approach): string {
  return approach.track ?? firstTrack(data);
}

/** An object that names no track stands on those whose approaches use it, or else on the first. */
export function tracksOfObject(data: ProjectData, object: Signal | Detector): readonly string[] {
  if (object.track !== undefined) return [object.track];
  if (tracksOf(data).length === 1) return tracksOf(data);
  const uses = (approach: Approach): boolean =>
    "direction" in object
      ? approach.signal === object.name
      : [approach.start, approach.roadLightsTrigger].includes(object.name);
  const users = data.crossings.flatMap(({ approaches = [] }) => approaches.filter(uses));
  return users.length > 0 ? [...new Set(users.map((approach) => trackOfApproach(data, approach)))] : [firstTrack(data)];
}

/** +1 when trains of this direction run toward higher km, else −1. */
export function headingOf(line: Line, direction: Direction): 1 | -1 {
  return (direction === "odd") === (line.oddDirection === "increasing") ? 1 : -1;
}

/** The places that a train of this direction comes from and runs to. */
export function routeOf(line: Line, direction: Direction): { from: string; to: string } {
  const { lowEnd, highEnd } = line;
  return headingOf(line, direction) > 0 ? { from: lowEnd, to: highEnd } : { from: highEnd, to: lowEnd };
}

export function actualKmOf(crossing: Crossing): Km {
  return crossing.actualKm ?? crossing.km;
}

export function centreOf({ chainage }: State, crossing: Crossing): number {
  return chainage.positionOf(actualKmOf(crossing));
}

/** `P7881`, or `km 7,209` for a crossing with no number. */
export function crossingName(crossing: Crossing): string {
  return crossing.id ?? `km ${formatKm(crossing.km)}`;
}

/** `P7881 v km 7,027`, to follow the word přejezd. */
export function crossingTitle(crossing: Crossing): string {
  return `${crossing.id ? `${crossing.id} ` : ""}v km ${formatKm(crossing.km)}`;
}

export interface Place {
  readonly km: Km;
  /** Where its km is written. */
  readonly path: Path;
  readonly detector?: Detector;
}

/** A value that is a detector's name or a km, written at `path`. */
export function placeOf({ detectors = [] }: ProjectData, typed: string, path: Path): Place {
  const index = detectors.findIndex(({ name }) => name === typed);
  const detector = detectors[index];
  return detector ? { km: detector.km, path: `detectors.${index}.km`, detector } : { km: typed, path };
}

export function signalNamed({ signals = [] }: ProjectData, name?: string): { signal: Signal; path: Path } | undefined {
  const index = signals.findIndex((signal) => signal.name === name);
  const signal = signals[index];
  return signal && { signal, path: `signals.${index}` };
}

export function isInUse(object: { readonly state?: string }): boolean {
  return object.state !== "removed";
}

export function isCrossingSignal(signal: Signal): boolean {
  return signal.kind !== "main";
}

/** Sequential lowering exists only with full barriers. */
export function isSequential(crossing: Crossing): boolean {
  return crossing.sequential === true && crossing.barriers === "full";
}

export function detectorKind(data: ProjectData, detector: Detector): NonNullable<Detector["kind"]> | undefined {
  const implied = { "axle-counters": "axle-counter", "track-circuits": "insulated-joint" } as const;
  const detection = data.report?.detection?.kind;
  return detector.kind ?? (detection && implied[detection]);
}

/** The project's posts or, without them, the fewest that its barriers need. */
export function postsOf({ posts, barriers, state }: Crossing): readonly Post[] {
  if (posts) return posts.map((post) => ({ state, ...post }));
  const entry = { roadSide: "right", lights: 1, boom: barriers !== "none", state } as const;
  const exit = { roadSide: "left", lights: 0, boom: true, state } as const;
  const all: Post[] = [
    { name: "A", side: "right", ...entry },
    { name: "B", side: "left", ...entry },
    { name: "C", side: "right", ...exit },
    { name: "D", side: "left", ...exit },
  ];
  return barriers === "full" ? all : all.slice(0, 2);
}

export function lightsOf(post: Post): number {
  return post.lights ?? 1;
}

export const BARRIER_NAMES: Readonly<Record<Crossing["barriers"], string>> = {
  none: "bez závor",
  half: "poloviční závory",
  full: "celé závory",
};

export const SIGNAL_NAMES: Readonly<Record<Signal["kind"], string>> = {
  "crossing-signal": "kmenový přejezdník",
  "crossing-repeater": "opakovací přejezdník",
  main: "hlavní návěstidlo",
};

export const STRUCTURE_NAMES = { culvert: "propustek", bridge: "most" } as const;
