import { named } from "../../base/lists.js";
import type { ApproachInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { subtract } from "../formula/expression.js";
import { derive, input, PRINTED } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Laid } from "./input/crossed.js";
import type { Edge } from "./site/edge.js";
import { edgeOf } from "./site/edge.js";
import type { Site } from "./site/site.js";
import type { Direction, Heading, Stated } from "./terms.js";
import { stated } from "./terms.js";
import type { Line, Place, SpeedLimit } from "./track/line.js";
import { extentOf, hectometresWithin, limitsOf } from "./track/line.js";
import type { Boundary, Lineside, Signal } from "./track/lineside.js";
import { boundaryOf } from "./track/lineside.js";
import type { Route } from "./track/routes.js";
import { straightFrom, tracksOfRouteAt } from "./track/routes.js";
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
  readonly shortened: boolean;
  /** The warning delay that is set in the equipment. */
  readonly delay?: Quantity;
  readonly stops: Values<"tg1" | "tg2">;
  readonly measured: { readonly start?: number; readonly signal?: number };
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
  { start, signal }: Approach["measured"],
  path: Path,
): Pick<Approach, "distances" | "byChainage"> {
  const onSite = (key: "Lps" | "Lz", value: number, name: string): Quantity => ({
    ...input(DEFINITIONS[key], Math.floor(value), `${path}.measured.${name}`),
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

  const fromCentre = (key: "ls" | "lz" | "ltrigger", place: Place, chosenBy: string): Quantity =>
    input(
      DEFINITIONS[key],
      (place.position - centre.position) * edge.outward,
      `${path}.${chosenBy}`,
      "line.oddDirection",
      centre.kmPath,
      place.kmPath,
      ...hectometresWithin(line, extentOf(place.position, centre.position)),
    );
  const [ls, lz] = [start && fromCentre("ls", start, "start"), signal && fromCentre("lz", signal, "signal")];
  const chained: Reading = { lz, Lz: lz && fromEdge("Lz", lz, edge), ls, Lps: ls && fromEdge("Lps", ls, edge) };
  const stop = (key: "tg1" | "tg2"): Quantity =>
    input(DEFINITIONS[key], facts.times?.[key] ?? 0, `${path}.times.${key}`);
  const cap = stated(facts.speed, `${path}.speed`);
  const own = [...(cap ? [capOf(cap)] : []), ...limitsOf(line.chainage, facts.speedLimits, `${path}.speedLimits`)];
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
    trigger: trigger && { ...trigger, distance: fromCentre("ltrigger", trigger, "roadLightsTrigger") },
    shortened: facts.shortened === true,
    delay: facts.delay === undefined ? undefined : input(DEFINITIONS.delay, facts.delay, `${path}.delay`),
    stops: { tg1: stop("tg1"), tg2: stop("tg2") },
    measured,
    ...readingsFrom(chained, measured, path),
    facts,
  };
}

export function fromEdge(key: "Lps" | "Lz" | "Ltrigger", centreDistance: Quantity, { offset }: Edge): Quantity {
  return derive(DEFINITIONS[key], subtract(centreDistance, offset), PRINTED);
}
