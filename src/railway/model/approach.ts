import { least, named } from "../../base/lists.js";
import type { ApproachInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { subtract } from "../formula/expression.js";
import { derive, input, PRINTED } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Laid } from "./input/crossed.js";
import type { Edge } from "./site/edge.js";
import { distanceFrom, edgeOf } from "./site/edge.js";
import type { Site } from "./site/site.js";
import type { Direction, Heading, Stated } from "./terms.js";
import { stated } from "./terms.js";
import type { Line, Place, SpeedLimit } from "./track/line.js";
import { extentOf, hectometresWithin, limitsOf } from "./track/line.js";
import type { Boundary, Lineside, Signal } from "./track/lineside.js";
import { boundaryOf } from "./track/lineside.js";
import type { Route } from "./track/routes.js";
import { reaches, straightFrom, tracksOfRouteAt } from "./track/routes.js";
import type { Run } from "./track/speeds.js";
import { HORIZON, WHOLE_LINE } from "./track/tracks.js";

/** The distances of an approach, by one way of finding them. */
export type Reading = Pick<Values, "ls" | "Lps" | "lz" | "Lz">;

export interface Approach {
  /** Unique in its crossing, and the same in every revision: `odd 1`, or `odd 1 3` by way of track 3. */
  readonly id: string;
  readonly path: Path;
  readonly direction: Direction;
  readonly track: string;
  readonly via: readonly string[];
  /** The places that its trains come from and run to. */
  readonly from: string;
  readonly to: string;
  readonly run: Run;
  readonly edge: Edge;
  readonly start?: Boundary;
  readonly signal?: Signal;
  readonly trigger?: Boundary & { readonly distance: Quantity };
  /** Its trains do not get to the trigger. */
  readonly missesTrigger: boolean;
  readonly shortened: boolean;
  /** It is the approach of that id as it holds for a path that was found, and `track` and `via` are that path's. */
  readonly isFound: boolean;
  /** The warning delay that is set in the equipment. */
  readonly delay?: Quantity;
  readonly stops: Values<"tg1" | "tg2">;
  readonly measured: { readonly start?: number; readonly signal?: number };
  /** Where a measured distance is written, if it is taken over from another approach or from a protocol. */
  readonly borrowed?: { readonly start?: Path; readonly signal?: Path };
  /** What the documents print: measured where the project says so, and else from chainage. */
  readonly distances: Reading;
  /** Where something is measured, the same from chainage. The design must hold for both. */
  readonly byChainage?: Reading;
  readonly facts: ApproachInput;
}

/** What an approach needs of its surroundings. */
export interface Setting extends Lineside, Laid {
  readonly line: Line;
}

/** Metres by which a measurement and the chainage may differ without a word. */
export const MEASURING_TOLERANCE = 2;

/** Where a signal or a start was found to stand. */
export interface Measurement {
  /** `signal L`, `detector PB1`, or a direction with a position. */
  readonly object: string;
  /** Metres toward higher km from where the chainage puts it. */
  readonly shift: number;
  readonly path: Path;
}

export function capOf({ value, path }: Stated): SpeedLimit {
  return { ...WHOLE_LINE, speed: value, path };
}

export function approachId({ direction, track, via = [] }: Pick<ApproachInput, "direction" | "track" | "via">): string {
  return [direction, track, via.join(",")].filter(Boolean).join(" ");
}

function placeAtEnd({ lowEnd, highEnd }: Line, route: Route, heading: Heading): string {
  const last = route.at(-1)?.track;
  const isOpen = !last || Math.abs(heading > 0 ? last.high : last.low) >= HORIZON;
  return isOpen ? (last?.leadsTo ?? (heading > 0 ? highEnd : lowEnd)) : `kolej ${last.name}`;
}

function readingsFrom(
  chained: Reading,
  { measured: { start, signal }, borrowed, path }: Pick<Approach, "measured" | "borrowed" | "path">,
): Pick<Approach, "distances" | "byChainage"> {
  const onSite = (key: "Lps" | "Lz", value: number, name: "start" | "signal"): Quantity => ({
    ...input(DEFINITIONS[key], Math.floor(value + 1e-6), borrowed?.[name] ?? `${path}.measured.${name}`),
    replaces: { how: "measured", value: chained[key]?.value },
  });
  const distances: Reading = {
    ...chained,
    ...(signal !== undefined && { lz: undefined, Lz: onSite("Lz", signal, "signal") }),
    ...(start !== undefined && { ls: undefined, Lps: onSite("Lps", start, "start") }),
  };
  const beside = (key: "Lps" | "Lz"): Quantity | undefined => {
    const own = chained[key];
    return own && own !== distances[key] ? { ...own, ...DEFINITIONS[`${key}Chained`] } : distances[key];
  };
  return {
    distances,
    byChainage: (start ?? signal) === undefined ? undefined : { ...chained, Lps: beside("Lps"), Lz: beside("Lz") },
  };
}

function fromCentre(line: Line, edge: Edge, key: "ls" | "lz" | "ltrigger", place: Place, chosenBy: Path): Quantity {
  const { centre, outward } = edge;
  return input(
    DEFINITIONS[key],
    (place.position - centre.position) * outward,
    chosenBy,
    "line.oddDirection",
    centre.kmPath,
    place.kmPath,
    ...hectometresWithin(line, extentOf(place.position, centre.position)),
  );
}

/** The distances from an edge to what an approach names. */
function placed(
  line: Line,
  approach: Pick<Approach, "edge" | "path" | "start" | "signal" | "measured" | "borrowed">,
  trigger: Boundary | undefined,
): Pick<Approach, "distances" | "byChainage" | "trigger"> {
  const { edge, path, start, signal } = approach;
  const ls = start && fromCentre(line, edge, "ls", start, `${path}.start`);
  const lz = signal && fromCentre(line, edge, "lz", signal, `${path}.signal`);
  const chained: Reading = { lz, Lz: lz && fromEdge("Lz", lz, edge), ls, Lps: ls && fromEdge("Lps", ls, edge) };
  return {
    ...readingsFrom(chained, approach),
    trigger: trigger && {
      ...trigger,
      distance: fromCentre(line, edge, "ltrigger", trigger, `${path}.roadLightsTrigger`),
    },
  };
}

/** A distance that was measured from an approach's edge, from the edge on another track. */
function measuredFrom(edge: Edge, own: Approach, key: "start" | "signal"): number | undefined {
  const value = own.measured[key];
  return value === undefined ? undefined : value + distanceFrom(edge, own.edge.position);
}

/** An approach as it holds for another path than its own. */
export function rerouted(
  line: Line,
  own: Approach,
  course: Pick<Approach, "edge" | "track" | "via" | "run" | "signal" | "shortened" | "trigger" | "missesTrigger">,
): Approach {
  const measured = {
    start: measuredFrom(course.edge, own, "start"),
    signal: course.signal === own.signal ? measuredFrom(course.edge, own, "signal") : undefined,
  };
  const found = { ...own, ...course, measured, isFound: true };
  return { ...found, ...placed(line, found, course.trigger) };
}

/** A measurement from elsewhere counts where it is nearer than the approach's own, or clearly nearer than the chainage. */
export function remeasured(
  line: Line,
  own: Approach,
  found: Readonly<Record<"start" | "signal" | "trigger", Measurement | undefined>>,
): Approach {
  const taken = (["start", "signal"] as const).flatMap((key) => {
    const measurement = found[key];
    const place = own[key];
    if (!measurement || !place) return [];
    const metres = distanceFrom(own.edge, place.position + measurement.shift);
    const known = own.measured[key] ?? distanceFrom(own.edge, place.position) - MEASURING_TOLERANCE;
    // A nearer signal is less favourable only where it holds a train, or stands within the braking distance.
    const matters = key === "start" || own.shortened || metres < line.brakingDistance;
    return matters && metres < known - 1e-6 ? [{ key, metres, path: measurement.path }] : [];
  });
  const { shift = 0 } = found.trigger ?? {};
  const isTriggerNearer = own.trigger && shift * own.edge.outward < -MEASURING_TOLERANCE;
  const trigger = isTriggerNearer ? { ...own.trigger, position: own.trigger.position + shift } : own.trigger;
  if (taken.length === 0 && !isTriggerNearer) return own;
  const approach = {
    ...own,
    measured: { ...own.measured, ...Object.fromEntries(taken.map(({ key, metres }) => [key, metres])) },
    borrowed: Object.fromEntries(taken.map(({ key, path }) => [key, path])),
  };
  return { ...approach, ...placed(line, approach, trigger) };
}

/** Lz of any signal: by chainage, or as it was measured if that is less. */
export function signalDistances(line: Line, edge: Edge, signal: Signal, all: readonly Measurement[]): Values<"Lz"> {
  const lz = fromCentre(line, edge, "lz", signal, signal.kmPath);
  const chained = { lz, Lz: fromEdge("Lz", lz, edge) };
  const measured = all
    .filter(({ object }) => object === `signal ${signal.name}`)
    .flatMap(({ shift, path }) => {
      const source = {
        measured: { signal: distanceFrom(edge, signal.position + shift) },
        borrowed: { signal: path },
        path,
      };
      const { Lz } = readingsFrom(chained, source).distances;
      return Lz ? [{ Lz }] : [];
    });
  return least<Values<"Lz">>([chained, ...measured], ({ Lz }) => Lz.value);
}

export function approachOf(
  setting: Setting,
  site: Site,
  centre: Place,
  route: Route,
  facts: ApproachInput,
  path: Path,
): Approach {
  const { line, network } = setting;
  const { direction, measured = {}, via = [] } = facts;
  const track = network.track(facts.track);
  const heading = line.headings[direction];
  const edge = edgeOf(site, centre, track.name, heading > 0 ? -1 : 1);
  const boundary = (key: "start" | "roadLightsTrigger"): Boundary | undefined =>
    facts[key] === undefined ? undefined : boundaryOf(line, setting.detectors, facts[key], `${path}.${key}`);
  const [start, trigger, signal] = [
    boundary("start"),
    boundary("roadLightsTrigger"),
    named(setting.signals, facts.signal),
  ];

  const stop = (key: "tg1" | "tg2"): Quantity =>
    input(DEFINITIONS[key], facts.times?.[key] ?? 0, `${path}.times.${key}`);
  const cap = stated(facts.speed, `${path}.speed`);
  const shunting = facts.shortened && signal?.kind === "shunting" ? line.shuntingSpeed : undefined;
  const own = [
    ...[cap, shunting].flatMap((each) => (each ? capOf(each) : [])),
    ...limitsOf(line.chainage, facts.speedLimits, `${path}.speedLimits`),
  ];
  // A train that is held on a siding sets off from there.
  const held = facts.shortened && signal ? tracksOfRouteAt(route, signal.position).slice(0, 1) : [];
  const station = held.find(({ kind }) => kind === "siding");
  return {
    id: approachId(facts),
    path,
    direction,
    track: track.name,
    via,
    from: station ? `kolej ${station.name}` : placeAtEnd(line, route, edge.outward),
    to: placeAtEnd(line, straightFrom(network, track, centre.position, heading), heading),
    run: { direction, route, own },
    edge,
    start,
    signal,
    missesTrigger: trigger !== undefined && !reaches(route, trigger.position, trigger.detector?.track),
    isFound: false,
    shortened: facts.shortened === true,
    delay: facts.delay === undefined ? undefined : input(DEFINITIONS.delay, facts.delay, `${path}.delay`),
    stops: { tg1: stop("tg1"), tg2: stop("tg2") },
    measured,
    ...placed(line, { edge, path, start, signal, measured }, trigger),
    facts,
  };
}

export function fromEdge(key: "Lps" | "Lz" | "Ltrigger", centreDistance: Quantity, { offset }: Edge): Quantity {
  return derive(DEFINITIONS[key], subtract(centreDistance, offset), PRINTED);
}
