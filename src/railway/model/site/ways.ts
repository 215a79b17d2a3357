import { least, named } from "../../../base/lists.js";
import type { CrossingInput, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Quantity } from "../../formula/expression.js";
import { input } from "../../formula/quantity.js";
import type { ObjectState, Side } from "../terms.js";
import { isInUse, SIDES } from "../terms.js";
import type { Half } from "./road.js";
import { Road } from "./road.js";

// Every way that leads over a crossing. A side road leads into a lane, and is one with it from there on.

export type FootwayKind = NonNullable<ItemOf<CrossingInput["footways"]>["kind"]>;

export const FOOTWAY_NAMES: Readonly<Record<FootwayKind, string>> = {
  footway: "chodník",
  "cycle-path": "stezka pro cyklisty",
  shared: "stezka pro chodce a cyklisty",
};

/** Metres of a lane below which a vehicle does not keep to its own half of the road. The figure is our own. */
export const NARROWEST_LANE = 2;

export interface Footway {
  readonly path: Path;
  readonly kind: FootwayKind;
  readonly state?: ObjectState;
  readonly toward: Half;
  readonly width: Quantity;
  /** From the road's edge. */
  readonly gap: Quantity;
}

export interface SideRoad {
  readonly name: string;
  readonly path: Path;
  readonly side: Side;
  readonly toward: Half;
  readonly distance: number;
  readonly width: number;
  /** Where its axis meets the road's edge, and which way it runs from there. */
  readonly mouth: Point;
  readonly outward: Point;
}

/** A strip along the road, in metres from its axis toward higher km. */
export type Band = readonly [low: number, high: number];

/** A lane in its direction of travel, or a footway in one of its two. */
export interface Way {
  /** The side of the line that its users come from. */
  readonly from: Side;
  readonly band: Band;
  /** Absent for a lane. */
  readonly footway?: Footway;
}

export interface Ways {
  /** From the road's axis to its edge. */
  readonly edge: number;
  readonly lanes: number;
  /** The half of the road, toward lower or higher km, that a stage closes. */
  readonly closedLane?: Half;
  readonly ways: readonly Way[];
  readonly footways: readonly Footway[];
  readonly sideRoads: readonly SideRoad[];
}

/** +1 for the half that is on the right of a driver who comes from the line's right. */
export function handOf(half: Half): 1 | -1 {
  return half === "high" ? 1 : -1;
}

/** From the road's edge to the footway's far edge. */
export function reachOf({ gap, width }: Footway): number {
  return gap.value + width.value;
}

export function outermostFootway({ footways }: Ways, half: Half): Footway | undefined {
  return least(
    footways.filter((each) => each.toward === half && isInUse(each)),
    (each) => -reachOf(each),
  );
}

/** The side road that is named or else, on that side of the line, the one on that half or the first. */
export function sideRoadFor({ sideRoads }: Ways, side: Side, half: Half, name?: string): SideRoad | undefined {
  const own = sideRoads.filter((each) => each.side === side);
  return named(own, name) ?? own.find(({ toward }) => toward === half) ?? own[0];
}

/** The strip between two distances from the road's axis, counted toward one half. */
export function bandOf(half: Half, from: number, to: number): Band {
  const ends = [handOf(half) * from, handOf(half) * to];
  return [Math.min(...ends), Math.max(...ends)];
}

/** The point of the crossing's plane that lies `distance` from the outer track axis and `offset` from the road's edge. */
export function pointBeside(crossing: CrossingInput, side: Side, half: Half, distance: number, offset: number): Point {
  const road = new Road(crossing.angle, "right");
  const right = handOf(half) * (crossing.road.width / 2 + offset);
  return road.at(
    road.aheadAt((side === "left" ? 1 : -1) * ((crossing.trackSpacing ?? 0) / 2 + distance), right),
    right,
  );
}

export function waysOf(crossing: CrossingInput, at: Path, closedLane?: Half): Ways {
  const { road, users } = crossing;
  const edge = road.width / 2;
  const lanes = road.lanes ?? (users === "pedestrians" || road.laneWidth === road.width ? 1 : 2);
  const footways = (crossing.footways ?? []).map(({ kind = "footway", width, gap = 0, ...rest }, index): Footway => {
    const path = `${at}.footways.${index}`;
    return {
      ...rest,
      path,
      kind,
      width: input(DEFINITIONS.footwayWidth, width, `${path}.width`),
      gap: input(DEFINITIONS.footwayGap, gap, `${path}.gap`),
    };
  });
  const sideRoads = (crossing.sideRoads ?? []).map(({ angle = 0, ...rest }, index): SideRoad => {
    const turn = (angle * Math.PI) / 180;
    return {
      ...rest,
      path: `${at}.sideRoads.${index}`,
      mouth: pointBeside(crossing, rest.side, rest.toward, rest.distance, 0),
      outward: [handOf(rest.toward) * Math.cos(turn), (rest.side === "left" ? -1 : 1) * Math.sin(turn)],
    };
  });
  // Several lanes of one direction are one way. A single lane, or the one that is open, is a way in both.
  const width = lanes === 1 && !closedLane ? road.width : Math.max(edge, road.laneWidth ?? 0);
  const ways = SIDES.flatMap((from): Way[] => {
    const isHigh = closedLane ? closedLane === "low" : from === "right";
    return [
      { from, band: bandOf(isHigh ? "high" : "low", edge - width, edge) },
      ...footways.filter(isInUse).map((footway) => ({
        from,
        footway,
        band: bandOf(footway.toward, edge + footway.gap.value, edge + reachOf(footway)),
      })),
    ];
  });
  return { edge, lanes, closedLane, ways, footways, sideRoads };
}

export function lanesOf({ ways }: Pick<Ways, "ways">): Way[] {
  return ways.filter(({ footway }) => !footway);
}
