import { unique } from "../../../base/lists.js";
import type { Point, Shape } from "../../../paper/content/drawing.js";
import { line, pen, polygon, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { dot, middle, plus, readingAngle, rightOf, scaled } from "../../../paper/graphics/vectors.js";
import { halfOf } from "../../../railway/model/site/posts.js";
import type { Half } from "../../../railway/model/site/road.js";
import { DANGER_ZONE_REACH } from "../../../railway/model/site/survey.js";
import type { Footway, SideRoad } from "../../../railway/model/site/ways.js";
import { FOOTWAY_NAMES, handOf, reachOf } from "../../../railway/model/site/ways.js";
import type { Side } from "../../../railway/model/terms.js";
import { isInUse, SIDES } from "../../../railway/model/terms.js";
import { CLOSED_FILL, FOOTWAY_FILL, LANE_PEN, TACTILE_PAINT } from "../legend.js";
import { layerOf, penOf, ROAD_FILL, TEXT } from "../style.js";
import { arrow } from "../symbols.js";
import type { Draft } from "./draft.js";
import { around } from "./draft.js";
import type { ScaledSite } from "./site.js";

/** How much of the roads a plan shows, in metres from the centre on each side of the line. */
export interface Extent extends Record<Side, number> {
  readonly sideRoad: number;
  /** Otherwise they are only outlined, so that what lies over them shows. */
  readonly isTinted: boolean;
}

const KERB = pen(WEIGHT.medium);
/** Metres. A tactile strip is only sketched. */
const STRIP = { width: 0.4, beforePost: 0.9 };

/** A line along the road, from the line's right to its left. */
function along(site: ScaledSite, extent: Extent, right: number): [Point, Point] {
  const road = site.road("right");
  return [road.at(-extent.right, right), road.at(extent.left, right)];
}

function band(site: ScaledSite, extent: Extent, from: number, to: number, fill: string): Shape[] {
  return extent.isTinted ? [polygon({ fill }, ...along(site, extent, from), ...along(site, extent, to).reverse())] : [];
}

/** A line along the road, broken where side roads on that half cross it. */
function kerb(site: ScaledSite, extent: Extent, right: number): Point[][] {
  const road = site.road("right");
  const gaps = site.crossing.site.sideRoads
    .filter(({ toward }) => handOf(toward) === Math.sign(right))
    .map((each) =>
      edgesOf(site, each, right)
        .map(({ ahead }) => ahead)
        .sort((a, b) => a - b),
    )
    .sort(([a = 0], [b = 0]) => a - b);
  const pieces: Point[][] = [];
  let ahead = -extent.right;
  for (const [start = 0, end = 0] of [...gaps, [extent.left, extent.left]]) {
    if (Math.min(start, extent.left) > ahead)
      pieces.push([road.at(ahead, right), road.at(Math.min(start, extent.left), right)]);
    ahead = Math.max(ahead, end);
  }
  return pieces;
}

/** Where the two edges of a side road meet a line along the road. */
function edgesOf(
  { frame }: ScaledSite,
  { mouth, outward, width }: SideRoad,
  right: number,
): { ahead: number; at: Point }[] {
  const road = frame.road("right");
  const [forward, aside] = [road.forward, rightOf(road.forward)];
  // A side road that would run along the road, or back into it, is cut off square.
  const rate = dot(outward, aside) * Math.sign(right) > 0.2 ? dot(outward, aside) : Number.POSITIVE_INFINITY;
  return [-1, 1].map((hand) => {
    const start = plus(mouth, rightOf(outward), (hand * width) / 2);
    const at = plus(start, outward, (right - dot(start, aside)) / rate);
    return { ahead: dot(at, forward), at };
  });
}

/** From the road's axis, where each lane of one direction has its own; for a driver's right. */
function laneAxes({ crossing: { site }, frame }: ScaledSite, side: Side): number[] {
  const { lanes, closedLane, isForPedestrians } = site;
  if (isForPedestrians) return [];
  if (closedLane) return [(halfOf({ side, roadSide: "right" }) === closedLane ? -1 : 1) * (frame.edge / 2)];
  if (lanes <= 2) return [lanes === 1 ? 0 : frame.lane];
  return Array.from({ length: Math.floor(lanes / 2) }, (_, index) => frame.edge * (1 - (2 * index + 1) / lanes));
}

function roadway(site: ScaledSite, extent: Extent): Draft {
  const { edge } = site.frame;
  const { lanes, roadName: name, isForPedestrians } = site.crossing.site;
  const inner = Math.round((edge - site.values.sj.value) * 1000) / 1000;
  const dividers =
    lanes === 2
      ? unique([inner + 0, -inner + 0]).filter((right) => Math.abs(right) < edge)
      : Array.from({ length: lanes - 1 }, (_, index) => edge * ((2 * (index + 1)) / lanes - 1));
  const arrows = SIDES.flatMap((side) =>
    (site.unit < 5 ? [] : laneAxes(site, side)).flatMap((right) => {
      const own = site.road(side);
      const tail = own.at(-extent[side], right);
      return arrow(plus(tail, own.forward, 3), plus(tail, own.forward, 13));
    }),
  );
  const road = site.road("right");
  const end = road.at(extent.left, 0);
  return {
    id: "road",
    source: `${site.crossing.path}.road.width`,
    layer: "road",
    label: "pozemní komunikace",
    facts: JSON.stringify([
      site.values.alpha.value,
      site.values.ss.value,
      site.values.sj.value,
      name,
      ...(lanes === 2 ? [] : [lanes]),
    ]),
    shapes: [
      ...band(site, extent, -edge, edge, isForPedestrians ? FOOTWAY_FILL : ROAD_FILL),
      ...[-edge, edge].flatMap((right) => kerb(site, extent, right).map((piece) => line(KERB, ...piece))),
      ...dividers.map((right) => line(LANE_PEN, ...along(site, extent, right))),
      ...arrows,
    ],
    caption: name
      ? { target: end, spots: [text(name, plus(end, scaled(road.forward, 7)), TEXT, { anchor: "middle" })] }
      : undefined,
  };
}

function closedLane(site: ScaledSite, extent: Extent, half: Half): Draft {
  const [road, right] = [site.road("right"), handOf(half) * site.frame.edge];
  const bars = [-extent.right, extent.left].map((ahead) =>
    line({ ...penOf("temporary"), width: 1 }, road.at(ahead, 0), road.at(ahead, right)),
  );
  return {
    id: "closed lane",
    layer: "road-temporary",
    label: "uzavřený jízdní pruh",
    facts: half,
    shapes: [...band(site, extent, Math.sign(right) * 0.03, right * 0.99, CLOSED_FILL), ...bars],
    shown: [{ symbol: "closed-lane" }],
  };
}

function footway(site: ScaledSite, extent: Extent, own: Footway): Draft {
  const { toward, kind, state, gap, width } = own;
  const [near = 0, far = 0] = [gap.value, reachOf(own)].map((each) => handOf(toward) * (site.frame.edge + each));
  const road = site.road("right");
  const label = (ahead: number): ReturnType<typeof text> => {
    const angle = readingAngle(road.forward);
    const down = rightOf([Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)]);
    return text(FOOTWAY_NAMES[kind], plus(road.at(ahead, (near + far) / 2), down, 1), TEXT, {
      anchor: "middle",
      angle,
    });
  };
  const inset = (FOOTWAY_NAMES[kind].length * 0.8 + 2) / site.unit;
  const stroke = state === "existing" || !state ? pen(0.25) : penOf(state);
  return {
    id: `${kind} ${toward}`,
    source: own.path,
    layer: layerOf("footways", state),
    label: FOOTWAY_NAMES[kind],
    facts: JSON.stringify([gap.value, width.value, state]),
    shapes: [
      ...(isInUse(own) ? band(site, extent, near, far, FOOTWAY_FILL) : []),
      ...[near, far].flatMap((right) => kerb(site, extent, right).map((piece) => line(stroke, ...piece))),
    ],
    caption: extent.isTinted
      ? {
          target: road.at(extent.left - inset, (near + far) / 2),
          spots: [label(extent.left - inset), label(inset - extent.right), label(0)],
        }
      : around((point, anchor) => text(FOOTWAY_NAMES[kind], point, TEXT, { anchor }), road.at(-extent.right, far), 1),
    shown: [{ symbol: extent.isTinted ? "footway" : undefined, state }],
  };
}

/** Across a way for pedestrians, just before they reach its posts. `from` and `to` are from the road's axis. */
function tactileStrips(site: ScaledSite, id: string, from: number, to: number, half?: Half): Draft[] {
  const road = site.road("right");
  return SIDES.map((side) => {
    const posts = site.crossing.site.posts.filter(
      (post) => isInUse(post) && post.side === side && post.serves !== "side-road" && (!half || halfOf(post) === half),
    );
    const outer = Math.max(site.frame.spread + DANGER_ZONE_REACH, ...posts.map(({ at }) => Math.abs(at[1])));
    const at = (beyond: number, right: number): Point =>
      road.at(road.aheadAt((side === "right" ? -1 : 1) * (outer + beyond), right), right);
    const [near, far] = [STRIP.beforePost, STRIP.beforePost + STRIP.width];
    return {
      id: `tactile ${id} ${side}`,
      layer: "tactile",
      label: "hmatové úpravy",
      shapes: [polygon(TACTILE_PAINT, at(near, from), at(near, to), at(far, to), at(far, from))],
      shown: [{ symbol: "tactile" }],
    };
  });
}

function sideRoad(site: ScaledSite, extent: Extent, own: SideRoad): Draft {
  const { name, mouth, outward, width, toward } = own;
  const starts = edgesOf(site, own, handOf(toward) * site.frame.edge).map(({ at }) => site.paper(at));
  const ends = [-1, 1].map((hand) =>
    site.paper(plus(plus(mouth, outward, extent.sideRoad), rightOf(outward), (hand * width) / 2)),
  );
  const [[a, b], [c, d]] = [starts as [Point, Point], ends as [Point, Point]];
  const inset = plus(middle(c, d), outward, -Math.min(name.length + 3, (extent.sideRoad * site.unit) / 2));
  const beside = around(
    (point, anchor) => text(name, point, TEXT, { anchor }),
    inset,
    0,
    (width * site.unit) / 2 + 0.6,
  );
  return {
    id: `side road ${name}`,
    source: own.path,
    layer: "side-roads",
    label: `komunikace ${name}`,
    place: mouth.map((each) => each.toFixed(2)).join(" "),
    facts: JSON.stringify([width, outward.map((each) => each.toFixed(3))]),
    shapes: [
      ...(extent.isTinted ? [polygon({ fill: ROAD_FILL }, a, c, d, b)] : []),
      line(KERB, a, c),
      line(KERB, b, d),
    ],
    caption: { target: inset, spots: [text(name, plus(inset, [0, 1]), TEXT, { anchor: "middle" }), ...beside.spots] },
  };
}

/** The road with its lanes, and the ways beside it. */
export function roads(site: ScaledSite, extent: Extent): Draft[] {
  const { footways, sideRoads, closedLane: closed, isForPedestrians } = site.crossing.site;
  const { edge } = site.frame;
  const strips = footways
    .filter((each) => isInUse(each) && each.kind !== "cycle-path")
    .flatMap((each) => {
      const hand = handOf(each.toward);
      return tactileStrips(
        site,
        each.toward,
        hand * (edge + each.gap.value),
        hand * (edge + reachOf(each)),
        each.toward,
      );
    });
  return [
    ...footways.map((each) => footway(site, extent, each)),
    ...sideRoads.map((each) => sideRoad(site, extent, each)),
    roadway(site, extent),
    ...(closed ? [closedLane(site, extent, closed)] : []),
    ...(extent.isTinted ? [...strips, ...(isForPedestrians ? tactileStrips(site, "path", -edge, edge) : [])] : []),
  ];
}
