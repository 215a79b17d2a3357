import type { Km } from "../../../base/czech/km.js";
import { formatKm } from "../../../base/czech/km.js";
import { named, unique } from "../../../base/lists.js";
import type { ApproachInput, DetectorInput, SignalInput } from "../../../input/schema/input.js";
import { DEFAULT_TRACK } from "../../../input/schema/names.js";
import type { Path } from "../../../input/source/paths.js";
import { routeOf } from "../input/crossed.js";
import { showsCrossingState } from "../input/lookup.js";
import type { State } from "../input/states.js";
import type { DetectorKind, Direction, Heading, ObjectState, Side, SignalKind } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Extent, Line, Place } from "./line.js";
import { extentOf, placeAtKm } from "./line.js";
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
  readonly track?: string;
  readonly ends: readonly [Boundary, Boundary];
  /** Those that it or its detectors are put on. With none, it may be on any. */
  readonly tracks: readonly string[];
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
  /** The lower one first. */
  readonly ends: readonly [Place, Place];
}

export interface Structure extends Located {
  readonly kind: "culvert" | "bridge";
}

/** What stands along the line. */
export interface Lineside {
  readonly signals: readonly Signal[];
  readonly detectors: readonly Detector[];
  readonly sections: readonly Section[];
  readonly speedBoards: readonly SpeedBoard[];
  readonly platforms: readonly Platform[];
  readonly structures: readonly Structure[];
}

const IMPLIED_KINDS = { "axle-counters": "axle-counter", "track-circuits": "insulated-joint" } as const;

export function located({ chainage }: Line, { km, state }: { km: Km; state?: ObjectState }, path: Path): Located {
  return { ...placeAtKm(chainage, km, `${path}.km`), path, state };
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
    sections: (input.sections ?? []).map(({ from, to, ...section }, index) => {
      const path = `sections.${index}`;
      const ends = [
        boundaryOf(line, detectors, from, `${path}.from`),
        boundaryOf(line, detectors, to, `${path}.to`),
      ] as const;
      const placed = ends.flatMap(({ detector }) => detector ?? []);
      const isPlaced = section.track !== undefined || placed.some(({ track }) => track !== undefined);
      const tracks = [
        section.track ?? [],
        ...placed.map((each) => each.track ?? (section.track === undefined ? each.tracks : [])),
      ].flat();
      return {
        ...section,
        ...extentOf(ends[0].position, ends[1].position),
        path,
        ends,
        tracks: isPlaced ? unique(tracks) : [],
      };
    }),
    speedBoards: (input.speedBoards ?? []).map((board, index) => ({
      ...board,
      ...located(line, board, `speedBoards.${index}`),
      heading: line.headings[board.direction],
    })),
    platforms: (input.platforms ?? []).map(({ from, to, track = firstTrack, ...platform }, index) => {
      const path = `platforms.${index}`;
      const [a, b] = [placeAtKm(line.chainage, from, `${path}.from`), placeAtKm(line.chainage, to, `${path}.to`)];
      return { ...platform, path, track, ends: a.position <= b.position ? [a, b] : [b, a] };
    }),
    structures: (input.structures ?? []).map((each, index) => ({
      ...located(line, each, `structures.${index}`),
      kind: each.kind,
    })),
  };
}
