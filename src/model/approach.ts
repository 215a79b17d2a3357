import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { subtract } from "../formula/expression.js";
import { derive, input, PRINTED } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { ApproachInput, Input } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { named, trackOfApproach } from "./input/lookup.js";
import type { Edge } from "./site/edge.js";
import { edgeOf } from "./site/edge.js";
import type { Site } from "./site/site.js";
import type { Direction, Stated } from "./terms.js";
import { stated } from "./terms.js";
import type { Line, Place, SpeedLimit } from "./track/line.js";
import { extentOf, hectometresWithin } from "./track/line.js";
import type { Boundary, Lineside, Signal } from "./track/lineside.js";
import { boundaryOf } from "./track/lineside.js";
import type { Run } from "./track/speeds.js";
import { WHOLE_LINE } from "./track/speeds.js";

/** The distances of an approach, by one way of finding them. */
export type Reading = Pick<Values, "ls" | "Lps" | "lz" | "Lz">;

export interface Approach {
  /** Unique in its crossing, and the same in every revision: `odd 1`. */
  readonly id: string;
  readonly path: Path;
  readonly direction: Direction;
  readonly track: string;
  /** The places that its trains come from and run to. */
  readonly from: string;
  readonly to: string;
  readonly run: Run;
  readonly cap?: Stated;
  readonly edge: Edge;
  readonly start?: Boundary;
  readonly signal?: Signal;
  readonly trigger?: Boundary & { readonly distance: Quantity };
  readonly shortened: boolean;
  readonly stops: Values<"tg1" | "tg2">;
  readonly measured: { readonly start?: number; readonly signal?: number };
  /** What the documents print: measured where the project says so, and else from chainage. */
  readonly distances: Reading;
  /** Where something is measured, the same from chainage. The design must hold for both. */
  readonly byChainage?: Reading;
  readonly facts: ApproachInput;
}

/** What an approach needs of its surroundings. */
export interface Setting extends Lineside {
  readonly input: Input;
  readonly line: Line;
}

export function capOf({ value, path }: Stated): SpeedLimit {
  return { ...WHOLE_LINE, speed: value, path };
}

export function approachOf(setting: Setting, site: Site, centre: Place, facts: ApproachInput, path: Path): Approach {
  const { line } = setting;
  const { direction, measured = {} } = facts;
  const track = trackOfApproach(setting.input, facts);
  const edge = edgeOf(site, centre, track, line.headings[direction] > 0 ? -1 : 1);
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
  const onSite = (key: "Lps" | "Lz", value: number, name: string): Quantity => ({
    ...input(DEFINITIONS[key], Math.floor(value), `${path}.measured.${name}`),
    replaces: { how: "measured", value: chained[key]?.value },
  });
  const distances: Reading = {
    ...chained,
    ...(measured.signal !== undefined && { lz: undefined, Lz: onSite("Lz", measured.signal, "signal") }),
    ...(measured.start !== undefined && { ls: undefined, Lps: onSite("Lps", measured.start, "start") }),
  };
  const stop = (key: "tg1" | "tg2"): Quantity =>
    input(DEFINITIONS[key], facts.times?.[key] ?? 0, `${path}.times.${key}`);
  const cap = stated(facts.speed, `${path}.speed`);
  return {
    id: `${direction} ${track}`,
    path,
    direction,
    track,
    from: edge.outward < 0 ? line.lowEnd : line.highEnd,
    to: edge.outward < 0 ? line.highEnd : line.lowEnd,
    run: { direction, track, own: cap && [capOf(cap)] },
    cap,
    edge,
    start,
    signal,
    trigger: trigger && { ...trigger, distance: fromCentre("ltrigger", trigger, "roadLightsTrigger") },
    shortened: facts.shortened === true,
    stops: { tg1: stop("tg1"), tg2: stop("tg2") },
    measured,
    distances,
    byChainage:
      (measured.start ?? measured.signal) === undefined ? undefined : { ...chained, Lps: chained.Lps ?? distances.Lps },
    facts,
  };
}

export function fromEdge(key: "Lps" | "Lz" | "Ltrigger", centreDistance: Quantity, { offset }: Edge): Quantity {
  return derive(DEFINITIONS[key], subtract(centreDistance, offset), PRINTED);
}
