import { formatKm, formatPost, joinKm, splitKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import type { Point, Shape } from "../../../paper/content/drawing.js";
import { circle, line, pen, polygon, WEIGHT } from "../../../paper/graphics/shapes.js";
import { plus } from "../../../paper/graphics/vectors.js";
import { covers } from "../../../railway/model/cables/routes.js";
import type { Terminal } from "../../../railway/model/cables/terminals.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { Project } from "../../../railway/model/project.js";
import { handOf, reachOf } from "../../../railway/model/site/ways.js";
import { isInUse, STRUCTURE_NAMES } from "../../../railway/model/terms.js";
import { jumpTitle } from "../../../railway/model/track/chainage.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { deviceShift } from "../device-symbols.js";
import { FOOTWAY_FILL, PLATFORM_PAINT } from "../legend.js";
import { placedLabel } from "../placed-label.js";
import { layerOf, penOf, ROAD_FILL, THIN } from "../style.js";
import { boomSymbol, houseSymbol, postSymbol, structureSymbol } from "../symbols.js";
import { drawnStateOf, terminalSymbol } from "../terminal-symbols.js";
import type { Called } from "./callouts.js";
import type { Strip } from "./strip.js";

export const TRACK_PEN = pen(WEIGHT.medium);
/** The symbols of the schema are too large for 1:1000. */
const symbolSize = ({ unit }: Strip): number => Math.min(1, 0.55 * unit);
const extentAt = (position: number): Extent => ({ low: position, high: position });
/** Metres of road that are drawn beyond the outer tracks. */
const roadReach = ({ unit }: Strip): number => (unit > 1 ? 7 : 13);

function middleOf({ cabling: { section } }: Project, position: number): number {
  return (section.beside("left", 0, position) + section.beside("right", 0, position)) / 2;
}

function tracks({ cabling: { section }, final }: Project, strip: Strip): Called[] {
  const bends = section.bends();
  return section.tracks.flatMap((track, index) => {
    const extent = { low: section.from(track), high: section.to(track) };
    const points = strip.trace(extent, (position) => section.axis(track, position), bends);
    // Each is named at a place of its own, so that no two leaders run together.
    const [from, to] = [Math.max(extent.low, strip.low), Math.min(extent.high, strip.high)];
    const middle = from + (to - from) * (0.2 + (0.2 * index) / section.tracks.length);
    const isNamed = track.kind !== "crossover" && final.network.tracks.length > 1;
    const y = section.axis(track, middle);
    const side = y < 0 ? "left" : "right";
    const callout = isNamed
      ? ({ words: `kolej ${track.name}`, target: strip.at(middle, y), side } as const)
      : undefined;
    const stroke = track.state && track.state !== "existing" ? penOf(track.state) : TRACK_PEN;
    return points.length > 0
      ? [{ id: `track ${track.name}`, source: track.path, layer: "tracks", shapes: [line(stroke, ...points)], callout }]
      : [];
  });
}

function hectometres({ final: { line: railway } }: Project, strip: Strip): Called[] {
  const { chainage } = railway;
  const [first = 0, last = 0] = [strip.low, strip.high].map((position) => splitKm(chainage.kmAt(position)).post);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).flatMap((post) => {
    const km = joinKm({ post, metres: 0 });
    if (chainage.jumpOver(km)) return [];
    const position = chainage.positionOf(km);
    const length = chainage.lengthAt(post);
    const words = `km ${formatPost(post)}${length === 100 ? "" : ` (hektometr ${formatNumber(length)} m)`}`;
    const target = strip.at(position, 0);
    const shapes = [circle({ pen: THIN, fill: "#ffffff" }, target, 0.7)];
    const callout = { words, target, side: "left" } as const;
    return strip.has(position) ? [{ id: `hectometre ${formatPost(post)}`, layer: "hectometres", shapes, callout }] : [];
  });
}

function jumps({ final }: Project, strip: Strip): Called[] {
  return final.line.jumps
    .filter(({ position }) => strip.has(position))
    .map((jump) => ({
      id: `jump ${jump.from}`,
      source: jump.path,
      layer: "hectometres",
      label: "skok staničení",
      place: jump.from,
      facts: jump.to,
      shapes: strip.placed(
        [-0.4, 0.4].map((x) => line(TRACK_PEN, [x, -2], [x, 2])),
        jump.position,
        0,
      ),
      callout: { words: jumpTitle(jump), target: strip.at(jump.position, -2), side: "left" },
    }));
}

function road(project: Project, strip: Strip, { name, path, title, centre, site, state }: Crossing): Called {
  const { frame, dimensions } = site;
  const [way, y] = [frame.road("right"), middleOf(project, centre.position)];
  const reach = Math.min(40, (frame.spread + roadReach(strip)) / Math.sin((dimensions.alpha.value * Math.PI) / 180));
  const paved = (fill: string, ...rights: [number, number]): Shape[] => {
    const edges = rights.map((right): [Point, Point] => [way.at(-reach, right), way.at(reach, right)]);
    const surface = polygon({ fill }, ...(edges[0] ?? []), ...(edges[1] ?? []).toReversed());
    return [surface, ...edges.map((edge) => line(THIN, ...edge))];
  };
  const footways = site.footways.filter(isInUse).flatMap((footway) => {
    const hand = handOf(footway.toward);
    return paved(FOOTWAY_FILL, hand * (frame.edge + footway.gap.value), hand * (frame.edge + reachOf(footway)));
  });
  return {
    id: `crossing ${name}`,
    source: path,
    layer: "road",
    label: `přejezd ${name}`,
    place: centre.km,
    shapes: strip.placed([...paved(ROAD_FILL, -frame.edge, frame.edge), ...footways], centre.position, y, strip.unit),
    callout: { words: `přejezd ${title}`, target: strip.at(centre.position, y), side: "left", state },
  };
}

function surroundings(project: Project, strip: Strip): Called[] {
  const { final, cabling } = project;
  const { section } = cabling;
  const across = (position: number, beyond: number): [number, number] => [
    section.beside("left", beyond, position),
    section.beside("right", beyond, position),
  ];
  const others = final.otherCrossings
    .filter(({ position }) => strip.has(position))
    .map(({ name, path, km, position, state }): Called => {
      const [top, bottom] = across(position, 8);
      const words = `přejezd ${name.startsWith("km") ? "" : `${name} `}v km ${formatKm(km)}`;
      return {
        id: `crossing ${name}`,
        source: path,
        layer: layerOf("road", state),
        label: `přejezd ${name}`,
        place: km,
        shapes: strip.placed(
          [-2, 2].map((x) => line(penOf(state), [x, top], [x, bottom])),
          position,
          0,
          strip.unit,
        ),
        callout: { words, target: strip.at(position, top), side: "left", state },
      };
    });
  const size = symbolSize(strip);
  const stretch = strip.unit / size;
  const structures = final.structures
    .filter(({ position }) => strip.has(position))
    .map(({ kind, path, km, position, state }): Called => {
      // The symbol ends short of the routes, whose way past it only the table can tell.
      const [top, bottom] = across(position, 2 - 3 / stretch);
      const words = `${STRUCTURE_NAMES[kind]} km ${formatKm(km)}`;
      return {
        id: `structure ${km}`,
        source: path,
        layer: layerOf("structures", state),
        label: words,
        place: km,
        extent: extentAt(position),
        shapes: strip.placed(structureSymbol(kind, 0, top * stretch, bottom * stretch, state), position, 0, size),
        callout: { words, target: strip.at(position, bottom + 1), side: "right", state },
      };
    });
  const turnouts = final.network.turnouts
    .filter(({ position }) => strip.has(position))
    .map(({ name, path, km, position, track, state }): Called => {
      const target = strip.at(position, section.axis(final.network.track(track), position));
      const callout = { words: `výhybka ${name} v km ${formatKm(km)}`, target, side: "right", state } as const;
      return {
        id: `turnout ${name}`,
        source: path,
        layer: layerOf("turnouts", state),
        label: `výhybka ${name}`,
        place: km,
        shapes: [],
        callout,
      };
    });
  const platforms = final.platforms.flatMap(({ name, path, ends, track, side }): Called[] => {
    const edge = (aside: number): Point[] =>
      strip.trace(
        { low: ends[0].position, high: ends[1].position },
        (position) => section.axis(final.network.track(track), position) + (side === "left" ? -aside : aside),
      );
    const points = [...edge(1.7), ...edge(3.7).reverse()];
    return points.length > 0
      ? [{ id: `platform ${name}`, source: path, layer: "platforms", shapes: [polygon(PLATFORM_PAINT, ...points)] }]
      : [];
  });
  return [...platforms, ...others, ...structures, ...turnouts];
}

/** Houses and booms have their true size, the rest a symbol. */
function symbolOf(terminal: Terminal, strip: Strip): [shapes: Shape[], size: number] {
  const state = drawnStateOf(terminal);
  if (terminal.kind === "house")
    return [houseSymbol([0, 0], ...(terminal.crossing.site.house?.size ?? [3, 2.5]), state), strip.unit];
  if (terminal.kind === "signal")
    return [terminalSymbol(terminal, undefined, terminal.signal.heading), symbolSize(strip)];
  if (terminal.kind !== "post") return [terminalSymbol(terminal), symbolSize(strip)];
  const { at, arm, facing, lights } = terminal.post;
  const size = Math.min(1, 0.4 * strip.unit);
  const local = (point: Point): Point => plus([0, 0], plus(point, at, -1), strip.unit / size);
  const boomState = state === "moved" ? state : terminal.needs.find(({ service }) => service === "boom")?.state;
  return [
    [...(arm ? boomSymbol(local(arm[0]), local(arm[1]), boomState) : []), ...postSymbol([0, 0], facing, lights, state)],
    size,
  ];
}

const KINDS = {
  house: "houses",
  post: "posts",
  signal: "signals",
  detector: "detectors",
  device: "cabinets",
  km: "joints",
};

function jointTitle({ cabling }: Project, { label }: Terminal): string {
  const cables = cabling.cables.filter(({ from, to }) => [from.label, to.label].includes(label));
  const what =
    cables.filter(isInUse).length > 1 ? "spojka kabelů" : cables.length > 1 ? "konec kabelů" : "konec kabelu";
  return `${what} ${cables.length > 2 ? "" : `${listOf(cables.map(({ name }) => name))} `}v ${label}`;
}

function object(project: Project, strip: Strip, terminal: Terminal, y: number): Called {
  const { label, kind, spot } = terminal;
  const state = drawnStateOf(terminal);
  const position = spot?.position ?? 0;
  const km = project.final.line.chainage.kmAt(position);
  const [shapes, size] = symbolOf(terminal, strip);
  const aside = kind === "device" ? (deviceShift(terminal.device, project.final.devices) * size) / strip.unit : 0;
  const words = kind === "km" ? jointTitle(project, terminal) : kind === "post" ? label : placedLabel(terminal, km);
  return {
    id: `${kind} ${terminal.name}`,
    source: terminal.path,
    layer: layerOf(KINDS[kind], state),
    label: kind === "km" ? words : label,
    place: km,
    facts: formatNumber(y, 1),
    extent: extentAt(position),
    shapes: strip.placed(shapes, position + aside, y, size),
    callout: {
      words,
      target: strip.at(position + aside, y),
      side: y < middleOf(project, position) ? "left" : "right",
      state,
    },
  };
}

/** The objects of a strip, each with its y. A cable that ends at a km ends on its route. */
export function objectsIn({ cabling }: Project, extent: Extent): [Terminal, number][] {
  const joints = cabling.cables.flatMap(({ from, to, way }) =>
    [from, to].flatMap((end, index): [string, [Terminal, number]][] => {
      const route = way?.legs.at(-index)?.route;
      const y = route && end.spot && cabling.section.beside(route.side, route.distance, end.spot.position);
      return end.kind === "km" && y !== undefined ? [[end.label, [end, y]]] : [];
    }),
  );
  return [
    ...cabling.terminals.map((each): [Terminal, number] => [each, each.spot?.y ?? 0]),
    ...new Map(joints).values(),
  ].filter(([{ spot }]) => spot && covers(extent, spot.position));
}

/** What the cables are drawn over, and what is drawn over them. */
export function railwayItems(project: Project, strip: Strip): { under: Called[]; over: Called[] } {
  const crossings = project.final.crossings.filter(({ centre }) => strip.has(centre.position));
  return {
    under: [
      ...crossings.map((each) => road(project, strip, each)),
      ...surroundings(project, strip),
      ...tracks(project, strip),
      ...hectometres(project, strip),
      ...jumps(project, strip),
    ],
    over: objectsIn(project, strip).map(([terminal, y]) => object(project, strip, terminal, y)),
  };
}
