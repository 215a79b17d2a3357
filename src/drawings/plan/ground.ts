import type { Item, Point, Shape, TextShape } from "../../content/drawing.js";
import { formatKm } from "../../czech/km.js";
import { line, pen, polygon, text, WEIGHT } from "../../graphics/shapes.js";
import { plus, scaled } from "../../graphics/vectors.js";
import { centreOf, detectorKind, lightsOf, postsOf, tracksOfObject } from "../../model/lookup.js";
import { AXIS_PEN, type Shown, ZONE_PEN } from "../legend.js";
import { postFacts } from "../road.js";
import { layerOf, nameLabel, ROAD_FILL, TEXT } from "../style.js";
import { arrow, boomSymbol, detectorSymbol, houseSymbol, postSymbol } from "../symbols.js";
import type { PlacedPost, Site } from "./site.js";

/** An item whose label is yet to find its place. */
export interface Draft extends Item {
  readonly caption?: { readonly spots: readonly [TextShape, ...TextShape[]]; readonly target: Point };
  readonly shown?: readonly Shown[];
}

/** Detectors and the relay house are shown when they lie within so many metres of the crossing's edge. */
const NEARBY = 15;
/** Metres from the track at which a house is sketched when the project gives only its side. */
const SKETCHED_HOUSE = 6;

export function placedPosts(site: Site): PlacedPost[] {
  const posts = postsOf(site.result.crossing);
  return posts.map((post, index) => {
    const shares = posts
      .slice(0, index)
      .filter((other) => other.side === post.side && other.roadSide === post.roadSide && other.boom === post.boom);
    return site.place(post, shares.length);
  });
}

function around(
  label: (at: Point, anchor: "start" | "middle" | "end") => TextShape,
  target: Point,
  gap: number,
): NonNullable<Draft["caption"]> {
  const spot = (dx: number, dy: number, anchor: "start" | "middle" | "end"): TextShape =>
    label(plus(target, [dx, dy]), anchor);
  return {
    target,
    spots: [spot(0, -gap - 0.8, "middle"), spot(gap, 1, "start"), spot(-gap, 1, "end"), spot(0, gap + 2.8, "middle")],
  };
}

function posts(site: Site): Draft[] {
  return placedPosts(site).map(({ post, at, facing, boom }) => {
    const { name, state } = post;
    const shapes = [
      ...(boom ? boomSymbol(...boom, state) : []),
      ...(lightsOf(post) > 0 || !boom ? postSymbol(at, facing, lightsOf(post), state) : []),
    ];
    const shown: Shown[] = [
      ...(boom ? [{ symbol: "boom", state } as const] : []),
      ...(lightsOf(post) > 0 ? [{ symbol: "post", state } as const] : []),
    ];
    const place = [at, ...(boom ?? [])]
      .flat()
      .map((each) => (each / site.unit).toFixed(2))
      .join(" ");
    const caption = around((point, anchor) => nameLabel(name, point, state, { anchor }), at, 2.6);
    return {
      id: `post ${name}`,
      layer: layerOf("posts", state),
      label: `stožár ${name}`,
      place,
      facts: postFacts(post),
      shapes,
      caption,
      shown,
    };
  });
}

function lineside(site: Site): Draft[] {
  const { state, result, unit } = site;
  const offsetOf = (km: string): number => state.chainage.positionOf(km) - centreOf(state, result.crossing);
  const isNear = (km: string): boolean => Math.abs(offsetOf(km)) <= result.values.sp.value / 2 + NEARBY;
  const detectors = (state.data.detectors ?? [])
    .filter(({ km }) => isNear(km))
    .flatMap((detector) => {
      const kind = detectorKind(state.data, detector);
      return site.tracks
        .filter(({ name }) => tracksOfObject(state.data, detector).includes(name))
        .map(({ y }): Draft => {
          const { name, km, state: own } = detector;
          const at: Point = [offsetOf(km) * unit, y];
          const caption = around(
            (point, anchor) => nameLabel(`${name}, km ${formatKm(km)}`, point, own, { anchor }),
            at,
            2.8,
          );
          return {
            id: `detector ${name}`,
            layer: layerOf("detectors", own),
            label: name,
            place: km,
            facts: JSON.stringify([kind, own]),
            shapes: detectorSymbol(kind, at, own),
            caption,
            shown: [{ symbol: kind ?? "detector", state: own }],
          };
        });
    });
  const { km, side, distance = SKETCHED_HOUSE, length, width, state: own } = result.crossing.house ?? {};
  if (km === undefined || side === undefined || !isNear(km)) return detectors;
  const at: Point = [offsetOf(km) * unit, (side === "left" ? -1 : 1) * (site.spread + distance) * unit];
  const [wide, high] = length && width ? [length * unit, width * unit] : [7, 4.5];
  const caption = around((point, anchor) => nameLabel("RD", point, own, { anchor }), at, Math.max(wide, high) / 2 + 1);
  const facts = JSON.stringify([length, width, own]);
  const house: Draft = {
    id: "house",
    layer: layerOf("houses", own),
    label: "reléový domek",
    place: `${km} ${side} ${distance}`,
    facts,
    shapes: houseSymbol(at, wide, high, own),
    caption,
    shown: [{ symbol: "house", state: own }],
  };
  return [...detectors, house];
}

function roadway(site: Site, reach: number): Draft {
  const { edge, result } = site;
  const road = site.road("right");
  const along = (right: number): [Point, Point] => [road.at(-reach, right), road.at(reach, right)];
  const laneEdges = [
    ...new Set([1, -1].map((hand) => Math.round(hand * (edge - result.values.sj.value) * 1000) / 1000 + 0)),
  ].filter((right) => Math.abs(right) < edge);
  const arrows = (["left", "right"] as const).flatMap((side): Shape[] => {
    const own = site.road(side);
    const tail = own.at(-reach, edge - result.values.sj.value / 2);
    return site.unit < 5 ? [] : arrow(plus(tail, own.forward, 3), plus(tail, own.forward, 13));
  });
  const shapes = [
    polygon({ fill: ROAD_FILL }, ...along(-edge), ...along(edge).reverse()),
    ...[-edge, edge].map((right) => line(pen(WEIGHT.medium), ...along(right))),
    ...laneEdges.map((right) => line(pen(WEIGHT.thin, "#000000", [6, 3]), ...along(right))),
    ...arrows,
  ];
  const { name } = result.crossing.road;
  const end = road.at(reach, 0);
  const caption = name
    ? { target: end, spots: [text(name, plus(end, scaled(road.forward, 7)), TEXT, { anchor: "middle" })] as const }
    : undefined;
  return {
    id: "road",
    layer: "road",
    label: "pozemní komunikace",
    facts: JSON.stringify([result.crossing.angle, result.crossing.road]),
    shapes,
    caption,
  };
}

/** The road, the tracks and the equipment. `roadReach` and `trackReach` are metres from the centre. */
export function ground(site: Site, roadReach: number, trackReach: number): Draft[] {
  const { state, result, unit } = site;
  const equipment = [...posts(site), ...lineside(site)];
  const half = Math.max(trackReach * unit, ...equipment.map(({ caption }) => Math.abs(caption?.target[0] ?? 0) + 12));
  const tracks = site.tracks.map(({ name, y }): Draft => {
    const caption = {
      target: [-half, y] as Point,
      spots: [
        text(`kolej ${name}`, [-half, y - 1.4], TEXT),
        text(`kolej ${name}`, [-half - 1.5, y + 1], TEXT, { anchor: "end" }),
      ] as const,
    };
    return {
      id: `track ${name}`,
      layer: "tracks",
      label: `kolej ${name}`,
      place: (y / unit).toFixed(2),
      shapes: [line(AXIS_PEN, [-half, y], [half, y])],
      caption,
      shown: [{ symbol: "axis" }],
    };
  });
  const zoneY = (result.values.dn.value / 2) * unit;
  const zone: Draft = {
    id: "danger zone",
    layer: "danger-zone",
    shapes: [-zoneY, zoneY].map((y) => line(ZONE_PEN, [-half, y], [half, y])),
    shown: [{ symbol: "zone" }],
  };
  const ends = (
    [
      ["low", -1, `← ${state.data.line.lowEnd}`],
      ["high", 1, `${state.data.line.highEnd} →`],
    ] as const
  ).map(([id, hand, name]): Draft => {
    const target: Point = [hand * (half + 2), zoneY + 4];
    const spots = [
      text([{ text: name.replaceAll("\n", " "), bold: true }], plus(target, [0, 1]), 3.3, {
        anchor: hand < 0 ? "start" : "end",
      }),
    ] as const;
    return { id: `place ${id}`, layer: "captions", shapes: [], caption: { target, spots } };
  });
  return [roadway(site, roadReach), zone, ...tracks, ...equipment, ...ends];
}
