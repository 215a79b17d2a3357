import { groupBy, least, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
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
import { lengthOf } from "./way.js";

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
  /** Where it would meet its route inside a road's bore, it starts at the pit instead, and runs from there to its `tip`. */
  readonly pit?: {
    readonly position: number;
    readonly y: number;
    readonly tip: number;
    readonly inputs: readonly Path[];
  };
}

/** Of its trench, as it is drawn. */
export const spurLength = (spur: Spur): number =>
  Math.hypot(lengthOf(spur), (spur.pit?.position ?? spur.position) - spur.position);

/** What decides where a crossing's road meets a route. */
export const roadInputs = ({ path, centre }: Crossing): Path[] => [
  centre.kmPath,
  `${path}.angle`,
  `${path}.road.width`,
  `${path}.footways`,
];

export interface Bore {
  readonly under: "track" | "road";
  readonly position: number;
  readonly route: CableRoute;
  /** Those that pass under the track or the road, and none that only shares a pit. */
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

/** Metres by which a bore passes each edge of a road, so that its pits lie beside it. No standard gives it. */
export const ROAD_MARGIN = 1;

/** A skew road meets a route at another km than it does the track. */
function roadAt(crossing: Crossing, { side, distance }: CableRoute, margin = 0): Extent {
  const { frame, dimensions } = crossing.site;
  const [track] = frame.tracks;
  const { low, high } = roadOn(crossing, track?.name ?? "");
  const shift = (frame.beside(side, distance) - (track?.y ?? 0)) * cotangent(dimensions.alpha.value);
  return { low: low + shift - margin, high: high + shift + margin };
}

const overlap = (a: Extent, b: Extent): boolean => Math.min(a.high, b.high) - Math.max(a.low, b.low) > 1e-6;

const hull = (all: readonly Extent[]): Extent => ({
  low: Math.min(...all.map(({ low }) => low)),
  high: Math.max(...all.map(({ high }) => high)),
});

/** An extent with all of the others that it reaches into, and all that those do. */
function grown(extent: Extent, others: readonly Extent[]): Extent {
  const wider = hull([extent, ...others.filter((each) => overlap(each, extent))]);
  return lengthOf(wider) > lengthOf(extent) ? grown(wider, others) : wider;
}

function stretchesOf(cables: readonly Cable[], { railway }: Field): Stretch[] {
  const uses = cables.flatMap((cable) => (cable.way?.legs ?? []).map((leg) => ({ ...leg, cable })));
  return groupBy(uses, ({ route }) => `${route.side} ${route.distance}`)
    .flatMap(([, own]) => {
      // A cable that stops short of a road needs no bore, however near it comes.
      const roads = railway.crossings
        .filter((crossing) => own.some((leg) => overlap(leg, roadAt(crossing, leg.route))))
        .map((crossing) => ({ crossing, ...roadAt(crossing, own[0].route, ROAD_MARGIN) }));
      // One that gets under it goes through the whole bore.
      const bored = own.flatMap((leg) =>
        roads.flatMap(({ crossing, low, high }) =>
          overlap(leg, roadAt(crossing, leg.route)) ? { ...leg, low, high } : [],
        ),
      );
      const pieces = shared(
        [...own, ...bored],
        roads.flatMap(({ low, high }) => [low, high]),
      ).map((piece) => ({
        ...piece,
        road: roads.find((road) => covers(road, (piece.low + piece.high) / 2))?.crossing,
      }));
      return joined(pieces, (a, b) => a.route === b.route && a.road === b.road && haveSameCables(a, b));
    })
    .sort((a, b) => (a.route.side === b.route.side ? a.low - b.low : a.route.side === "left" ? -1 : 1));
}

const axesAt = ({ section }: Field, position: number): number[] =>
  section.tracksAt(position).map((track) => section.axis(track, position));

/** A piece that passes a track's axis is bored, and the bore goes on until both ends are `boreEnd` from every track. */
function spursOf(cables: readonly Cable[], field: Field): Spur[] {
  const { standardClauses, cabling } = field.railway.facts.report ?? {};
  const reach = (standardClauses && cabling?.boreEnd) || 0;
  const uses = cables.flatMap((cable) => (cable.way?.steps ?? []).map((step) => ({ ...step, cable })));
  return groupBy(uses, ({ position }) => Math.round(position * 100))
    .flatMap(([, own]) => {
      const { position } = own[0];
      const axes = axesAt(field, position);
      const zones = axes.map((y) => ({ low: y - reach, high: y + reach }));
      const bored = own
        .filter(({ low, high }) => axes.some((y) => low < y && y < high))
        .map((step) => ({ ...step, ...grown(step, zones) }));
      const pieces = shared([...own, ...bored]).map((piece) => ({
        ...piece,
        position,
        isBore: bored.some((step) => covers(step, (piece.low + piece.high) / 2)),
      }));
      return joined(pieces, (a, b) => a.isBore === b.isBore);
    })
    .sort((a, b) => a.position - b.position);
}

/** No duct can be opened under a road. The pit is the one on that side of the road where the branch ends. */
function fromPit(spur: Spur, stretches: readonly Stretch[], { section }: Field): Spur {
  const { position, route, low, high, isBore } = spur;
  const road = stretches.find((each) => each.road && each.route === route && covers(each, position))?.road;
  if (isBore || !road) return spur;
  const bore = roadAt(road, route, ROAD_MARGIN);
  const y = section.beside(route.side, route.distance, position);
  const tip = Math.abs(low - y) > Math.abs(high - y) ? low : high;
  const there = roadAt(road, { ...route, distance: route.distance + (route.side === "left" ? y - tip : tip - y) });
  const pit = position < (there.low + there.high) / 2 ? bore.low : bore.high;
  return Math.abs(pit - position) < 0.01 ? spur : { ...spur, pit: { position: pit, y, tip, inputs: roadInputs(road) } };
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
  const stretches = stretchesOf(cables, field);
  const spurs = spursOf(cables, field).map((spur) => fromPit(spur, stretches, field));
  const endOf = (cable: Cable, position: number): number =>
    spurs.find((each) => each.cables.includes(cable) && Math.abs(each.position - position) < 0.01)?.pit?.position ??
    position;
  const passesTrack = (cable: Cable, { position, low, high }: Spur): boolean =>
    (cable.way?.steps ?? []).some(
      (step) =>
        Math.abs(step.position - position) < 0.02 &&
        overlap(step, { low, high }) &&
        axesAt(field, position).some((y) => step.low < y && y < step.high),
    );
  const passesRoad = (cable: Cable, { road, route }: Stretch): boolean =>
    (cable.way?.legs ?? []).some(
      (leg) =>
        road &&
        leg.route.side === route.side &&
        overlap({ low: endOf(cable, leg.low), high: endOf(cable, leg.high) }, roadAt(road, leg.route)),
    );
  const roads = groupBy(
    stretches.filter(({ road, route }) => road && isLaid(route)),
    ({ road, route }) => `${road?.path} ${route.side}`,
  ).map(([, own]) => ({
    ...own[0],
    ...hull(own.flatMap(({ road, route }) => (road ? roadAt(road, route, ROAD_MARGIN) : []))),
    cables: unique(own.flatMap((each) => each.cables.filter((cable) => passesRoad(cable, each)))),
  }));
  const bores: Bore[] = [
    ...spurs
      .filter(({ isBore }) => isBore)
      .map((spur) => ({
        under: "track" as const,
        position: spur.position,
        length: lengthOf(spur),
        across: { low: spur.low, high: spur.high },
        route: spur.route,
        cables: spur.cables.filter((cable) => passesTrack(cable, spur)),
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
