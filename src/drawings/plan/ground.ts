import type { Item, Point, Shape, TextShape } from "../../content/drawing.js";
import { formatKm } from "../../czech/km.js";
import { line, pen, polygon, text, WEIGHT } from "../../graphics/shapes.js";
import { plus, scaled } from "../../graphics/vectors.js";
import type { Place } from "../../model/track/line.js";
import { AXIS_PEN, type Shown, ZONE_PEN } from "../legend.js";
import { postFacts } from "../posts.js";
import { layerOf, nameLabel, ROAD_FILL, TEXT } from "../style.js";
import { arrow, boomSymbol, detectorSymbol, houseSymbol, postSymbol } from "../symbols.js";
import type { ScaledSite } from "./site.js";

/** An item whose label is yet to find its place. */
export interface Draft extends Item {
  readonly caption?: { readonly spots: readonly [TextShape, ...TextShape[]]; readonly target: Point };
  readonly shown?: readonly Shown[];
}

/** Detectors and the relay house are shown when they lie within so many metres of the crossing's edge. */
const NEARBY = 15;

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

function posts(site: ScaledSite): Draft[] {
  return site.crossing.site.posts.map((post) => {
    const { name, state, facing, arm } = post;
    const [at, boom] = [site.paper(post.at), arm && ([site.paper(arm[0]), site.paper(arm[1])] as const)];
    const shapes = [
      ...(boom ? boomSymbol(...boom, state) : []),
      ...(post.lights > 0 || !boom ? postSymbol(at, facing, post.lights, state) : []),
    ];
    const shown: Shown[] = [
      ...(boom ? [{ symbol: "boom", state } as const] : []),
      ...(post.lights > 0 ? [{ symbol: "post", state } as const] : []),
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

function lineside(site: ScaledSite): Draft[] {
  const { railway, crossing } = site;
  const offsetOf = ({ position }: Place): number => position - crossing.centre.position;
  const isNear = (place: Place): boolean => Math.abs(offsetOf(place)) <= site.values.sp.value / 2 + NEARBY;
  const detectors = railway.detectors.filter(isNear).flatMap((detector) => {
    const { kind } = detector;
    return site.frame.tracks
      .filter(({ name }) => detector.tracks.includes(name))
      .map(({ y }): Draft => {
        const { name, km, state: own } = detector;
        const at: Point = site.paper([offsetOf(detector), y]);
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
  const { place, size, state: own } = crossing.site.house ?? {};
  if (!place || !isNear(place)) return detectors;
  const { km, side, distance } = place;
  const [length, width] = size ?? [];
  const at = site.paper(place.at);
  const [wide, high] = size ? site.paper(size) : [7, 4.5];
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

function roadway(site: ScaledSite, reach: number): Draft {
  const { edge } = site.frame;
  const road = site.road("right");
  const along = (right: number): [Point, Point] => [road.at(-reach, right), road.at(reach, right)];
  const laneEdges = [
    ...new Set([1, -1].map((hand) => Math.round(hand * (edge - site.values.sj.value) * 1000) / 1000 + 0)),
  ].filter((right) => Math.abs(right) < edge);
  const arrows = (["left", "right"] as const).flatMap((side): Shape[] => {
    const own = site.road(side);
    const tail = own.at(-reach, edge - site.values.sj.value / 2);
    return site.unit < 5 ? [] : arrow(plus(tail, own.forward, 3), plus(tail, own.forward, 13));
  });
  const shapes = [
    polygon({ fill: ROAD_FILL }, ...along(-edge), ...along(edge).reverse()),
    ...[-edge, edge].map((right) => line(pen(WEIGHT.medium), ...along(right))),
    ...laneEdges.map((right) => line(pen(WEIGHT.thin, "#000000", [6, 3]), ...along(right))),
    ...arrows,
  ];
  const name = site.crossing.site.roadName;
  const end = road.at(reach, 0);
  const caption = name
    ? { target: end, spots: [text(name, plus(end, scaled(road.forward, 7)), TEXT, { anchor: "middle" })] as const }
    : undefined;
  return {
    id: "road",
    layer: "road",
    label: "pozemní komunikace",
    facts: JSON.stringify([site.values.alpha.value, site.values.ss.value, site.values.sj.value, name]),
    shapes,
    caption,
  };
}

/** The road, the tracks and the equipment. `roadReach` and `trackReach` are metres from the centre. */
export function ground(site: ScaledSite, roadReach: number, trackReach: number): Draft[] {
  const { railway, unit } = site;
  const equipment = [...posts(site), ...lineside(site)];
  const half = Math.max(trackReach * unit, ...equipment.map(({ caption }) => Math.abs(caption?.target[0] ?? 0) + 12));
  const tracks = site.frame.tracks.map(({ name, y: metres }): Draft => {
    const y = metres * unit;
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
      place: metres.toFixed(2),
      shapes: [line(AXIS_PEN, [-half, y], [half, y])],
      caption,
      shown: [{ symbol: "axis" }],
    };
  });
  const zoneY = (site.values.dn.value / 2) * unit;
  const zone: Draft = {
    id: "danger zone",
    layer: "danger-zone",
    shapes: [-zoneY, zoneY].map((y) => line(ZONE_PEN, [-half, y], [half, y])),
    shown: [{ symbol: "zone" }],
  };
  const ends = (
    [
      ["low", -1, `← ${railway.line.lowEnd}`],
      ["high", 1, `${railway.line.highEnd} →`],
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
