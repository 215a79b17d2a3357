import type { Km } from "../../../base/czech/km.js";
import { formatKm } from "../../../base/czech/km.js";
import { named, unique } from "../../../base/lists.js";
import type { ApproachInput, DetectorInput, Input, ItemOf, SignalInput } from "../../../input/schema/input.js";
import { DEFAULT_TRACK } from "../../../input/schema/names.js";
import type { Path } from "../../../input/source/paths.js";
import { routeOf } from "../input/crossed.js";
import { sectionEndsOf, showsCrossingState } from "../input/lookup.js";
import type { State } from "../input/states.js";
import type { DetectorKind, Direction, Heading, ObjectState, Side, SignalKind } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Enclosure } from "./enclosure.js";
import { enclosureOf } from "./enclosure.js";
import type { Extent, Line, Place } from "./line.js";
import { extentOf, placeAtKm } from "./line.js";
import type { Network } from "./network.js";
import type { Route } from "./routes.js";
import { tracksOfRouteAt } from "./routes.js";

/** Something that stands at one km. */
export interface Located extends Place {
  readonly path: Path;
  readonly state?: ObjectState;
}

export interface Equipment extends Located {
  readonly name: string;
  /** The track that the project puts it on. Without one, a check must allow for any track of the line. */
  readonly track?: string;
  /** Where it is drawn: on its own track, on those of the routes that use it, or else on the first. */
  readonly tracks: readonly string[];
}

export interface Signal extends Equipment {
  readonly kind: SignalKind;
  readonly direction: Direction;
  readonly heading: Heading;
  /** As the driver sees it. */
  readonly side: Side;
  readonly fixed: boolean;
  /** A crossing signal or its repeater. */
  readonly showsCrossingState: boolean;
  readonly facts: SignalInput;
}

export interface Detector extends Equipment {
  readonly kind?: DetectorKind;
  readonly facts: DetectorInput;
}

/** A place that may be given as a detector's name. */
export interface Boundary extends Place {
  /** The detector's name, or `km 7,027`. */
  readonly name: string;
  readonly detector?: Detector;
}

export interface Section extends Extent {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** It stays, but is altered. */
  readonly isChanged: boolean;
  /** Of its detectors, or else of the project's. */
  readonly kind?: DetectorKind;
  readonly track?: string;
  /** As typed: two, or more over turnouts. */
  readonly ends: readonly Boundary[];
  /** Those that it or its detectors are put on. With none, it may be on any. */
  readonly tracks: readonly string[];
  /** Only with more than two ends. It then covers these legs, rather than its whole extent on each of its tracks. */
  readonly enclosure?: Enclosure;
}

export interface Station extends Extent {
  readonly name: string;
  readonly path: Path;
  readonly interlocking?: string;
  /** The lower one first. */
  readonly ends: readonly [Place, Place];
}

export interface SpeedBoard extends Located {
  readonly speed: number;
  readonly direction: Direction;
  readonly heading: Heading;
  readonly track?: string;
}

export interface Platform {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  readonly track: string;
  readonly side: Side;
  /** The track along its other edge, where it lies between two. */
  readonly across?: string;
  /** The lower one first. */
  readonly ends: readonly [Place, Place];
}

export interface Structure extends Located {
  readonly kind: "culvert" | "bridge";
  readonly length?: number;
}

/** What stands along the line. */
export interface Lineside {
  readonly signals: readonly Signal[];
  readonly detectors: readonly Detector[];
  readonly sections: readonly Section[];
  readonly speedBoards: readonly SpeedBoard[];
  readonly stations: readonly Station[];
  readonly platforms: readonly Platform[];
  readonly structures: readonly Structure[];
}

const IMPLIED_KINDS = { "axle-counters": "axle-counter", "track-circuits": "insulated-joint" } as const;

export function located({ chainage }: Line, { km, state }: { km: Km; state?: ObjectState }, path: Path): Located {
  return { ...placeAtKm(chainage, km, `${path}.km`), path, state };
}

function endsOf({ chainage }: Line, from: Km, to: Km, path: Path): [Place, Place] {
  const a = placeAtKm(chainage, from, `${path}.from`);
  const b = placeAtKm(chainage, to, `${path}.to`);
  return a.position <= b.position ? [a, b] : [b, a];
}

export function boundaryOf(line: Line, detectors: readonly Detector[], typed: string, path: Path): Boundary {
  const detector = named(detectors, typed);
  return detector
    ? { km: detector.km, position: detector.position, kmPath: detector.kmPath, name: typed, detector }
    : { ...placeAtKm(line.chainage, typed, path), name: `km ${formatKm(typed)}` };
}

/** Whether trains on a route pass a signal or a detector. */
export function standsOn({ position, track, tracks }: Equipment, route: Route): boolean {
  return tracksOfRouteAt(route, position).some(
    ({ name, kind }) => tracks.includes(name) || (track === undefined && kind === "line"),
  );
}

function sectionOf(
  { name, track, state, changed }: ItemOf<Input["sections"]>,
  path: Path,
  ends: readonly Boundary[],
  network: Network,
  usualKind: DetectorKind | undefined,
): Section {
  const placed = ends.flatMap(({ detector }) => detector ?? []);
  const isPlaced = track !== undefined || placed.some((each) => each.track !== undefined);
  const tracks = [track ?? [], ...placed.map((each) => each.track ?? (track === undefined ? each.tracks : []))].flat();
  const positions = ends.map(({ position }) => position);
  const extent = { low: Math.min(...positions), high: Math.max(...positions) };
  return {
    ...extent,
    name,
    path,
    track,
    ends,
    state: state ?? (changed ? "existing" : undefined),
    isChanged: changed === true && (state ?? "existing") === "existing",
    kind: placed.find(({ kind }) => kind)?.kind ?? usualKind,
    tracks: isPlaced ? unique(tracks) : [],
    enclosure: ends.length > 2 ? enclosureOf(ends, extent, network) : undefined,
  };
}

/** Whether they do so for certain. What is to protect them must, while what may harm them need not. */
export function standsSurelyOn({ position, tracks }: Equipment, route: Route): boolean {
  return tracksOfRouteAt(route, position).some(
    ({ name, low, high }) => tracks.includes(name) && low <= position && position <= high,
  );
}

/** A block signal holds no train, because the warning runs whatever it shows. */
export function holdsTrains({ kind, fixed }: Signal): boolean {
  return kind === "main" && !fixed;
}

export function holdsShunting(signal: Signal): boolean {
  return holdsTrains(signal) || (signal.kind === "shunting" && !signal.fixed);
}

/** Whether it can tell a driver that the crossing is not closed. */
export function informsDriver({ kind, fixed, showsCrossingState }: Signal): boolean {
  return !fixed && (showsCrossingState || kind === "main" || kind === "block");
}

export function linesideOf(state: State, line: Line): Lineside {
  const { input } = state;
  const firstTrack = line.tracks[0] ?? DEFAULT_TRACK;
  const approaches = input.crossings
    .filter(isInUse)
    .flatMap((crossing) => (crossing.approaches ?? []).map((approach) => ({ crossing, approach })));
  const equipment = (
    own: SignalInput | DetectorInput,
    path: Path,
    uses: (approach: ApproachInput) => boolean,
  ): Equipment => {
    const place = located(line, own, path);
    const trackOf = ({ crossing, approach }: (typeof approaches)[number]): string[] =>
      tracksOfRouteAt(routeOf(state, crossing, approach) ?? [], place.position)
        .slice(0, 1)
        .map(({ name }) => name);
    const used =
      own.track === undefined ? approaches.filter(({ approach }) => uses(approach)).flatMap(trackOf) : [own.track];
    return {
      ...place,
      name: own.name,
      track: own.track,
      tracks: used.length > 0 ? unique(used) : [firstTrack],
    };
  };
  const detection = input.report?.detection?.kind;
  const detectors = (input.detectors ?? []).map(
    (facts, index): Detector => ({
      ...equipment(facts, `detectors.${index}`, (each) => [each.start, each.roadLightsTrigger].includes(facts.name)),
      kind: facts.kind ?? (detection && IMPLIED_KINDS[detection]),
      facts,
    }),
  );
  return {
    detectors,
    signals: (input.signals ?? []).map((facts, index) => ({
      ...equipment(facts, `signals.${index}`, ({ signal }) => signal === facts.name),
      kind: facts.kind,
      direction: facts.direction,
      heading: line.headings[facts.direction],
      side: facts.side ?? "right",
      fixed: facts.fixed === true,
      showsCrossingState: showsCrossingState(facts),
      facts,
    })),
    sections: (input.sections ?? []).map((section, index) => {
      const path = `sections.${index}`;
      const ends = sectionEndsOf(section).map(({ key, typed }) => boundaryOf(line, detectors, typed, `${path}.${key}`));
      return sectionOf(section, path, ends, state.network, detection && IMPLIED_KINDS[detection]);
    }),
    stations: (input.stations ?? []).map(({ from, to, ...station }, index) => {
      const path = `stations.${index}`;
      const ends = endsOf(line, from, to, path);
      return { ...station, ...extentOf(ends[0].position, ends[1].position), path, ends };
    }),
    speedBoards: (input.speedBoards ?? []).map((board, index) => ({
      ...board,
      ...located(line, board, `speedBoards.${index}`),
      heading: line.headings[board.direction],
    })),
    platforms: (input.platforms ?? []).map(({ from, to, track = firstTrack, ...platform }, index) => {
      const path = `platforms.${index}`;
      const ends = endsOf(line, from, to, path);
      const row = state.network
        .tracksAt((ends[0].position + ends[1].position) / 2)
        .flatMap(({ name, kind }) => (kind === "crossover" ? [] : name));
      const across = row.includes(track) ? row[row.indexOf(track) + (platform.side === "left" ? -1 : 1)] : undefined;
      return { ...platform, path, track, ends, across };
    }),
    structures: (input.structures ?? []).map((each, index) => ({
      ...located(line, each, `structures.${index}`),
      kind: each.kind,
      length: each.length,
    })),
  };
}
