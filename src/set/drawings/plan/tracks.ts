import { named } from "../../../base/lists.js";
import type { Point } from "../../../paper/content/drawing.js";
import { line, rectangle, text } from "../../../paper/graphics/shapes.js";
import { plus } from "../../../paper/graphics/vectors.js";
import { jumpTitle } from "../../../railway/model/track/chainage.js";
import { AXIS_PEN, PLATFORM_PAINT, ZONE_PEN } from "../legend.js";
import { LEADER, layerOf, TEXT, THIN } from "../style.js";
import { around, type Draft } from "./draft.js";
import type { ScaledSite } from "./site.js";

/** Metres from the track axis between which a platform is sketched. */
const PLATFORM = [1.7, 4.2] as const;

/** Those along a track that crosses the road, as far as the plan reaches. One between two tracks fills their gap. */
export function platforms(site: ScaledSite, half: number): Draft[] {
  const { frame, unit } = site;
  return site.railway.platforms.flatMap(({ name, path, track, across, side, ends, state }): Draft[] => {
    const [from = 0, to = 0] = ends.map(({ position }) =>
      Math.max(-half, Math.min(half, (position - site.crossing.centre.position) * unit)),
    );
    const [above, below] = (side === "left" ? [across, track] : [track, across]).map(
      (each) => named(frame.tracks, each)?.y,
    );
    const [near, far] = PLATFORM;
    const edges =
      above === undefined
        ? below !== undefined && [below - far, below - near]
        : [above + near, below === undefined ? above + far : below - near];
    if (!edges || to - from < 3) return [];
    const [top = 0, bottom = 0] = edges.map((each) => each * unit).sort((a, b) => a - b);
    const area = rectangle({ fill: PLATFORM_PAINT.fill }, from, top, to - from, bottom - top);
    const shapes = [
      area,
      ...area.points.map((corner, index) => line(LEADER, corner, area.points.at(index - 1) ?? corner)),
    ];
    return [
      {
        id: `platform ${name}`,
        source: path,
        layer: layerOf("platforms", state),
        label: `nástupiště ${name}`,
        place: ends.map(({ km }) => km).join(" "),
        shapes,
        shown: [{ symbol: "platform" }],
      },
    ];
  });
}

/** The tracks and the danger zone, `half` millimetres each way, and the places that they lead to. */
export function tracks(site: ScaledSite, half: number): Draft[] {
  const { railway, unit } = site;
  const axes = site.frame.tracks.map(({ name, y: metres, track }): Draft => {
    const points = site.along(-half, half, metres);
    const [x, y] = site.onLine([-half / unit, metres]);
    const words = `kolej ${name}${track.isClosed ? " (vyloučena)" : ""}`;
    return {
      id: `track ${name}`,
      source: track.path,
      layer: "tracks",
      label: `kolej ${name}`,
      place: metres.toFixed(2),
      shapes: [line(AXIS_PEN, ...points)],
      caption: {
        target: [x, y],
        spots: [text(words, [x, y - 1.4], TEXT), text(words, [x - 1.5, y + 1], TEXT, { anchor: "end" })],
      },
      shown: [{ symbol: "axis" }],
    };
  });
  const zoneY = site.values.dn.value / 2;
  const zone: Draft = {
    id: "danger zone",
    layer: "danger-zone",
    shapes: [-zoneY, zoneY].map((y) => line(ZONE_PEN, ...site.along(-half, half, y))),
    shown: [{ symbol: "zone" }],
  };
  const ends = (
    [
      ["low", -1, `← ${railway.line.lowEnd}`],
      ["high", 1, `${railway.line.highEnd} →`],
    ] as const
  ).map(([id, hand, name]): Draft => {
    // At a large scale there is room under the end of the track, which saves paper.
    const outward = unit < 5 ? hand : -hand;
    const target: Point = plus(site.onLine([(hand * half) / unit, 0]), unit < 5 ? [hand * 3, 1.1] : [0, 4.5]);
    const label = text([{ text: name.replaceAll("\n", " "), bold: true }], target, 3.3, {
      anchor: outward < 0 ? "end" : "start",
    });
    return {
      id: `place ${id}`,
      source: `line.${id}End`,
      layer: "captions",
      shapes: [],
      caption: { target, spots: [label] },
    };
  });
  const jumps = railway.line.jumps.flatMap((jump): Draft[] => {
    const x = jump.position - site.crossing.centre.position;
    const y = site.frame.spread + 3 / unit;
    const caption = around((at, anchor) => text(jumpTitle(jump), at, TEXT, { anchor }), site.onLine([x, -y]), 1);
    const shapes = [-0.4, 0.4].map((dx) => line(THIN, ...[-y, y].map((end) => site.onLine([x + dx / unit, end]))));
    return Math.abs(x) * unit < half
      ? [{ id: `jump ${jump.from}`, source: jump.path, layer: "captions", shapes, caption }]
      : [];
  });
  return [zone, ...axes, ...jumps, ...ends];
}
