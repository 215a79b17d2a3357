import { least, named } from "../../../base/lists.js";
import type { CrossingInput, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Quantity } from "../../formula/expression.js";
import { input } from "../../formula/quantity.js";
import type { ObjectState, Side } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Frame } from "./frame.js";
import type { Half } from "./road.js";

// The ways that lead to a crossing besides its road.

export type FootwayKind = NonNullable<ItemOf<CrossingInput["footways"]>["kind"]>;

export const FOOTWAY_NAMES: Readonly<Record<FootwayKind, string>> = {
  footway: "chodník",
  "cycle-path": "stezka pro cyklisty",
  shared: "stezka pro chodce a cyklisty",
};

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

export interface Ways {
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

export function waysOf({ footways = [], sideRoads = [] }: CrossingInput, at: Path, frame: Frame): Ways {
  const road = frame.road("right");
  return {
    footways: footways.map(({ kind = "footway", width, gap = 0, ...rest }, index) => {
      const path = `${at}.footways.${index}`;
      return {
        ...rest,
        path,
        kind,
        width: input(DEFINITIONS.footwayWidth, width, `${path}.width`),
        gap: input(DEFINITIONS.footwayGap, gap, `${path}.gap`),
      };
    }),
    sideRoads: sideRoads.map(({ angle = 0, ...rest }, index) => {
      const [hand, y, turn] = [handOf(rest.toward), frame.beside(rest.side, rest.distance), (angle * Math.PI) / 180];
      return {
        ...rest,
        path: `${at}.sideRoads.${index}`,
        mouth: road.at(road.aheadAt(-y, hand * frame.edge), hand * frame.edge),
        outward: [hand * Math.cos(turn), Math.sign(y) * Math.sin(turn)],
      };
    }),
  };
}
