import { groupBy, least, unique } from "../../../base/lists.js";
import type { Crossing } from "../crossing.js";
import { roadOn } from "../crossing.js";
import { cotangent } from "../site/road.js";
import { isInUse } from "../terms.js";
import type { Extent } from "../track/line.js";
import type { Structure } from "../track/lineside.js";
import type { Cable, Field } from "./cable.js";
import { isLaid } from "./orders.js";
import type { CableRoute } from "./routes.js";
import { covers } from "./routes.js";
import type { Step } from "./way.js";

/** A piece of the ground that the same cables run through. */
interface Shared extends Extent {
  readonly route: CableRoute;
  readonly cables: readonly Cable[];
}

/** Along a route. */
export interface Stretch extends Shared {
  /** It lies under this crossing's road. */
  readonly road?: Crossing;
}

/** Square to the line; its extent is in y. */
export interface Spur extends Shared {
  readonly position: number;
  readonly isBore: boolean;
}

export interface Bore {
  readonly under: "track" | "road";
  readonly position: number;
  readonly route: CableRoute;
  readonly cables: readonly Cable[];
  /** Unknown under the road of a crossing that is only listed. */
  readonly length?: number;
  /** Its extent in y, under a track. */
  readonly across?: Extent;
  /** Of the crossing whose road it passes. */
  readonly crossing?: { readonly name: string; readonly path: string };
}

export interface Passage {
  readonly structure: Structure;
  readonly route: CableRoute;
  readonly cables: readonly Cable[];
}

/** The ground that new cables need, each piece once. */
export interface Earthworks {
  readonly stretches: readonly Stretch[];
  readonly spurs: readonly Spur[];
  readonly bores: readonly Bore[];
  readonly passages: readonly Passage[];
}

type Use = Extent & { readonly route: CableRoute; readonly cable: Cable };

/** Overlapping uses of one line, cut wherever one of them or one of the other cuts lies. */
function shared(uses: readonly Use[], cuts: readonly number[] = []): Shared[] {
  const ends = unique([...uses.flatMap(({ low, high }) => [low, high]), ...cuts]).sort((a, b) => a - b);
  return ends.slice(1).flatMap((high, index) => {
    const low = ends[index] ?? high;
    const here = uses.filter((use) => use.low <= low && high <= use.high);
    const route = here[0]?.route;
    return route && high - low > 1e-6 ? [{ low, high, route, cables: unique(here.map(({ cable }) => cable)) }] : [];
  });
}

/** Neighbours that `isSame` finds alike, as one. */
export function joined<T extends Extent & { readonly cables: readonly Cable[] }>(
  pieces: readonly T[],
  isSame: (a: T, b: T) => boolean,
): T[] {
  const runs: T[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && Math.abs(last.high - piece.low) < 1e-5 && isSame(last, piece))
      runs[runs.length - 1] = { ...last, high: piece.high, cables: unique([...last.cables, ...piece.cables]) };
    else runs.push(piece);
  }
  return runs;
}

export function haveSameCables(a: Shared, b: Shared): boolean {
  return a.cables.length === b.cables.length && a.cables.every((cable) => b.cables.includes(cable));
}

/** A skew road meets a route at another km than it does the track. */
function roadAt(crossing: Crossing, { side, distance }: CableRoute): Extent {
  const { frame, dimensions } = crossing.site;
  const [track] = frame.tracks;
  const { low, high } = roadOn(crossing, track?.name ?? "");
  const shift = (frame.beside(side, distance) - (track?.y ?? 0)) * cotangent(dimensions.alpha.value);
  return { low: low + shift, high: high + shift };
}

function stretchesOf(cables: readonly Cable[], { railway }: Field): Stretch[] {
  const uses = cables.flatMap((cable) => (cable.way?.legs ?? []).map((leg) => ({ ...leg, cable })));
  return groupBy(uses, ({ route }) => `${route.side} ${route.distance}`)
    .flatMap(([, own]) => {
      const roads = railway.crossings.map((crossing) => ({ crossing, ...roadAt(crossing, own[0].route) }));
      const pieces = shared(
        own,
        roads.flatMap(({ low, high }) => [low, high]),
      ).map((piece) => ({
        ...piece,
        road: roads.find((road) => covers(road, (piece.low + piece.high) / 2))?.crossing,
      }));
      return joined(pieces, (a, b) => a.route === b.route && a.road === b.road && haveSameCables(a, b));
    })
    .sort((a, b) => (a.route.side === b.route.side ? a.low - b.low : a.route.side === "left" ? -1 : 1));
}

function spursOf(cables: readonly Cable[], { section }: Field): Spur[] {
  const uses = cables.flatMap((cable) => (cable.way?.steps ?? []).map((step) => ({ ...step, cable })));
  const passesTrack = ({ position, low, high }: Step): boolean =>
    section
      .tracksAt(position)
      .map((track) => section.axis(track, position))
      .some((y) => low < y && y < high);
  return groupBy(uses, ({ position }) => Math.round(position * 100))
    .flatMap(([, own]) => {
      const bored = own.filter(passesTrack);
      const pieces = shared(own).map((piece) => ({
        ...piece,
        position: own[0].position,
        isBore: bored.some((step) => covers(step, (piece.low + piece.high) / 2)),
      }));
      return joined(pieces, (a, b) => a.isBore === b.isBore);
    })
    .sort((a, b) => a.position - b.position);
}

/** One stretch for each line of trench that runs past a position. Of two that meet there: a new one, then the fuller. */
function passing(stretches: readonly Stretch[], position: number): Stretch[] {
  const before = stretches.filter(({ low, high }) => low < position && position <= high);
  const beyond = stretches.filter(({ low, high }) => low <= position && position < high);
  const continues = (a: Stretch, b: Stretch): boolean =>
    (a.route.side === b.route.side && a.route.distance === b.route.distance) ||
    a.cables.some((cable) => b.cables.includes(cable));
  const rank = ({ route, cables }: Stretch): number => (isLaid(route) ? 0 : 1e9) - cables.length;
  return unique(
    before.flatMap((one) => {
      const next = beyond.filter((other) => continues(one, other));
      return next.length > 0 ? [least([one, ...next], rank)] : [];
    }),
  );
}

export function earthworksOf(all: readonly Cable[], field: Field): Earthworks {
  const cables = all.filter(isLaid);
  const [stretches, spurs] = [stretchesOf(cables, field), spursOf(cables, field)];
  const roads = joined(
    stretches.filter(({ road, route }) => road && isLaid(route)),
    (a, b) => a.road === b.road && a.route.side === b.route.side,
  );
  const bores: Bore[] = [
    ...spurs
      .filter(({ isBore }) => isBore)
      .map(({ position, low, high, route, cables: own }) => ({
        under: "track" as const,
        position,
        length: high - low,
        across: { low, high },
        route,
        cables: own,
      })),
    ...roads.map(({ low, high, route, cables: own, road }) => ({
      under: "road" as const,
      position: (low + high) / 2,
      length: high - low,
      route,
      cables: own,
      crossing: road,
    })),
    ...field.railway.otherCrossings.filter(isInUse).flatMap((crossing) =>
      passing(stretches, crossing.position).map(({ route, cables: own }) => ({
        under: "road" as const,
        position: crossing.position,
        route,
        cables: own,
        crossing,
      })),
    ),
  ];
  return {
    stretches,
    spurs,
    // An existing route has its way under the road.
    bores: bores
      .filter(({ under, route }) => under === "track" || isLaid(route))
      .sort((a, b) => a.position - b.position),
    passages: field.railway.structures
      .filter(isInUse)
      .flatMap((structure) =>
        passing(stretches, structure.position).map(({ route, cables: own }) => ({ structure, route, cables: own })),
      ),
  };
}
