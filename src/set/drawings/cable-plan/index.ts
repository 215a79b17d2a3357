import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { least, total, unique } from "../../../base/lists.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import type { Sheet } from "../../../paper/content/output.js";
import type { Bounds } from "../../../paper/graphics/shapes.js";
import { boundsOf, line, pen, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import type { Maker } from "../../../railway/checks/design.js";
import type { Cable } from "../../../railway/model/cables/cable.js";
import { covers, spanName } from "../../../railway/model/cables/routes.js";
import type { Project } from "../../../railway/model/project.js";
import type { Side } from "../../../railway/model/terms.js";
import { curveTitle } from "../../../railway/model/track/curves.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { MAP_PEN, mapItem } from "../base-map.js";
import { PANEL_WIDTH, panelOf } from "../folded/panel.js";
import type { Block, Flow } from "../folded/sheets.js";
import { laidOut, panelOn, stamped, widthFor } from "../folded/sheets.js";
import { brokenAround } from "../labels.js";
import type { Explained, Shown } from "../legend.js";
import { drawLegend } from "../legend.js";
import { scaleBar } from "../plan/panel.js";
import { A4 } from "../sheet.js";
import { TEXT } from "../style.js";
import { explained } from "../terminal-symbols.js";
import { withCallouts } from "./callouts.js";
import type { Detail } from "./detail.js";
import { DETAIL_PEN, detailItems, detailsOf, withDetailsFramed } from "./detail.js";
import { gridItem } from "./ground.js";
import { objectsIn, railwayItems, TRACK_PEN } from "./railway.js";
import { BORE_PEN, IDLE_PEN, routeItems, routePen } from "./routes.js";
import { settingOut } from "./setting-out.js";
import type { Strip } from "./strip.js";
import { SCALE, stripsOf } from "./strip.js";
import { planTables, routeTables } from "./tables.js";

const MATCH_PEN = pen(WEIGHT.medium, "#000000", [6, 1, 1, 1]);
/** Metres on either side of the axis that a match line runs. */
const MATCH_REACH = 22;
const ROUTE_NAMES = {
  new: "nová kabelová trasa",
  existing: "stávající kabelová trasa",
  removed: "rušená kabelová trasa",
  temporary: "provizorní kabelová trasa",
  neighbour: "kabelová trasa jiné části stavby",
};

/** Each end of a strip names the one that goes on from it, or the place that the line runs to. */
function ends(
  { final: { line: railway }, ground }: Project,
  strips: readonly Strip[],
  strip: Strip,
  drawn: readonly Item[],
): Item[] {
  const index = strips.indexOf(strip);
  const labels = drawn.flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === "text"));
  return (["low", "high"] as const).map((end) => {
    const [position, sign] = [strip[end], end === "low" ? -1 : 1];
    const words = strips[index + sign]
      ? `km ${formatKm(railway.chainage.kmAt(position))}, navazuje ${ground ? "list" : "výřez"} ${index + sign + 1}`
      : `směr ${end === "low" ? railway.lowEnd : railway.highEnd}`;
    const match = strips[index + sign]
      ? [line(MATCH_PEN, strip.at(position, -MATCH_REACH), strip.at(position, MATCH_REACH))]
      : [];
    // Upright and past the whole match line, it reads well in any curve and meets no other label.
    const [x, y] = strip.at(position, 0);
    const outermost = sign * Math.max(sign * x, ...match.flatMap(({ points }) => points.map((each) => sign * each[0])));
    const name = text([{ text: words, bold: true }], [outermost + sign * 4 + 1, y], TEXT, {
      anchor: "middle",
      angle: 90,
    });
    const shapes = [...match.flatMap((each) => brokenAround(each, labels)), name];
    return { id: `end ${end}`, source: `line.${end}End`, layer: "match-lines", shapes };
  });
}

function legendOf(project: Project, strip: Extent, hasFrames: boolean): Shape[] {
  const { cabling, final, ground } = project;
  const { shown, further } = explained(objectsIn(project, strip).map(([terminal]) => terminal));
  const sample = (name: string, stroke: Parameters<typeof line>[0]): Explained => [
    name,
    [line(stroke, [0, 0], [12, 0])],
  ];
  const routes = cabling.routes.filter(({ low, high }) => low < strip.high && high > strip.low);
  const others: Shown[] = [
    ...final.structures.filter(({ position }) => covers(strip, position)).map(({ kind }) => ({ symbol: kind })),
    ...final.otherCrossings
      .filter(({ position }) => covers(strip, position))
      .map((): Shown => ({ symbol: "other-crossing" })),
    ...final.platforms
      .filter((each) => each.ends.some(({ position }) => covers(strip, position)))
      .map((): Shown => ({ symbol: "platform" })),
  ];
  return drawLegend([...shown, ...others], PANEL_WIDTH, undefined, [
    ...further,
    sample("osa koleje", TRACK_PEN),
    ...unique(routes.map(({ state }) => state)).map((state) => sample(ROUTE_NAMES[state], routePen(state))),
    sample("trasa bez nových kabelů", IDLE_PEN),
    ...(cabling.bores.some(({ position }) => covers(strip, position)) ? [sample("protlak", BORE_PEN)] : []),
    ...(hasFrames ? [sample("rozsah detailu", DETAIL_PEN)] : []),
    ...(ground?.baseMap ? [sample("mapový podklad", MAP_PEN)] : []),
  ]).shapes;
}

function othersNote(cables: readonly Cable[]): string | false {
  const others = cables.flatMap(({ name, suppliedBy }) => (suppliedBy ? `${name} (${suppliedBy})` : []));
  return others.length > 0 && `* Dodávka a pokládka nejsou součástí této části stavby: ${others.join(", ")}.`;
}

function notesOf(
  { ground, cabling: { section, laying, cables, stretches, passages }, final }: Project,
  strip: Extent,
): (string | false | undefined)[] {
  const depths = [
    laying.roadDepth !== undefined && `${formatNumber(laying.roadDepth)} m pod vozovkou`,
    laying.railDepth !== undefined && `${formatNumber(laying.railDepth)} m pod temenem kolejnice`,
  ].filter(Boolean);
  const curves = final.line.curves.filter(({ low, high }) => low < strip.high && high > strip.low).map(curveTitle);
  const unsurveyed =
    curves.length > 0
      ? "Oblouky jsou zakresleny bez přechodnic; výkres není umístěn v souřadnicích."
      : "Trať je zakreslena napřímeně; výkres neukazuje její skutečný průběh v terénu.";
  const unshown = cables.some(({ state }) => state === "existing") ? " Stávající kabely uvádí jen schéma kabelů." : "";
  return [
    ground ? "Souřadnicový systém S-JTSK." : unsurveyed,
    curves.length > 0 && `Směrové poměry trati: ${curves.join("; ")}.`,
    ground &&
      ![strip.low, strip.high].every((end) => covers(ground.alignment.extent, end)) &&
      `Osa trati je známa jen v ${spanName(final, ground.alignment.extent)}; dále je prodloužena přímkou.`,
    "Trasy jsou kótovány od osy krajní koleje, strany platí ve směru rostoucích km. Profil výkopu udává šířku a hloubku v cm.",
    `Kabely${laying.ducts.length > 0 ? " a trubky" : ""} v úsecích (Ú) a protlacích (Pr) uvádějí tabulky.${unshown}`,
    passages.some(({ structure }) => covers(strip, structure.position)) &&
      "Propustky a mosty jsou zakresleny jen značkou. Vedení trasy u každého z nich určuje tabulka přechodů.",
    othersNote(unique([...cables, ...stretches.flatMap((each) => each.cables)])),
    depths.length > 0 && `Chráničky budou uloženy nejméně ${depths.join(" a ")}.`,
    section.tracks.length > 1 && "Další koleje jsou zakresleny jen orientačně.",
  ];
}

/** Where the tracks, routes and objects end on one side, at an x of the paper. */
function edgesOf(project: Project, strip: Strip): (x: number, side: Side) => number {
  const { section, routes } = project.cabling;
  const objects = objectsIn(project, strip);
  const samples = Array.from({ length: Math.ceil((strip.high - strip.low) / 5) + 1 }, (_, step) => {
    const position = strip.low + 5 * step;
    return { position, at: strip.at(position, 0) };
  });
  return (x, side) => {
    const { position, at } = least(samples, (each) => Math.abs(each.at[0] - x)) ?? {
      position: strip.low,
      at: [0, 0] as const,
    };
    const sign = side === "left" ? -1 : 1;
    const reaches = [
      sign * section.beside(side, 8, position),
      ...routes
        .filter((route) => route.side === side && covers(route, position))
        .map(({ distance }) => sign * section.beside(side, distance + 8, position)),
      ...objects.filter(([{ spot }]) => Math.abs((spot?.position ?? 0) - position) < 50).map(([, y]) => sign * y + 3),
    ];
    // Labels have their length beyond this, and must stay on the paper.
    const room = A4.height / 2 - MARGIN - 72;
    return A4.height / 2 + sign * Math.min(room, sign * (at[1] - A4.height / 2) + Math.max(...reaches));
  };
}

function planPanel(
  project: Project,
  title: string,
  subtitle: string,
  shown: Extent,
  strip: Strip,
  hasFrames: boolean,
): Block {
  const [east, north] = strip.georeference.along;
  return panelOf({
    title,
    subtitle,
    legend: legendOf(project, shown, hasFrames),
    notes: notesOf(project, shown),
    scale: scaleBar(strip.scale, project.ground && (Math.atan2(east, north) * 180) / Math.PI),
  });
}

function stripItems(project: Project, strips: readonly Strip[], strip: Strip, details: readonly Detail[]): Item[] {
  const { under, over } = railwayItems(project, strip);
  const called = withDetailsFramed([...under, ...routeItems(project, strip), ...over], details, strip);
  const drawn = withCallouts(
    called,
    strip.at(strip.low, 0)[0] + 3,
    strip.at(strip.high, 0)[0] - 3,
    edgesOf(project, strip),
  );
  return [...ends(project, strips, strip, drawn), ...drawn];
}

function mapUnder({ ground }: Project, strip: Strip, window: Bounds, tallest?: number): Item[] {
  return ground?.baseMap ? [mapItem(ground.baseMap, (east, north) => strip.onPaper(east, north), window, tallest)] : [];
}

/** On the ground each strip has a sheet, so that its DXF drops onto the survey. */
function surveyedSheet(project: Project, title: string, strip: Strip, items: readonly Item[]): Sheet {
  const { ground, final } = project;
  const width = widthFor(strip.right + 20);
  const window = { left: BINDING, top: MARGIN, right: width - MARGIN - STAMP_WIDTH - 3, bottom: A4.height - MARGIN };
  const survey = ground?.baseMap && { label: "mapový podklad", facts: ground.digests["line.baseMap"] };
  const hasFrames = items.some(({ id }) => id.startsWith("detail "));
  return {
    id: "plan",
    title: `${title}, ${spanName(final, strip)}`,
    width,
    height: A4.height,
    scale: SCALE,
    georeference: strip.georeference,
    items: [
      ...mapUnder(project, strip, window),
      { ...gridItem(strip, window), ...survey },
      ...items,
      ...panelOn(width, planPanel(project, title, spanName(final, strip), strip, strip, hasFrames)),
    ],
  };
}

function detailFlow(project: Project, title: string, detail: Detail): Flow {
  const { mark, crossing, strip } = detail;
  const items = detailItems(project, detail);
  const subtitle = `Detail ${mark}: přejezd ${crossing.title}`;
  const map = mapUnder(project, strip, boundsOf(items.flatMap(({ shapes }) => shapes)), 2);
  return {
    id: "plan",
    title: `${title}, detail ${mark}`,
    scale: strip.scale,
    blocks: [[...map, ...items]],
    panel: planPanel(project, title, subtitle, strip, strip, false),
    georeferenceAfter: project.ground && (([x, y]) => ({ ...strip.georeference, origin: strip.onGround([-x, -y]) })),
  };
}

export const makeCablePlan: Maker = ({ project, titleBlock, entry: { title } }) => {
  const { ground, final, cabling } = project;
  const strips = stripsOf(project);
  const details = detailsOf(project);
  const itemsOf = (strip: Strip): Item[] => stripItems(project, strips, strip, details);
  const headed = (strip: Strip, index: number): Block => {
    const items = itemsOf(strip);
    const { left } = boundsOf(items.flatMap(({ shapes }) => shapes));
    const [, y] = strip.at(strip.low, 0);
    const head = text([{ text: `Výřez ${index + 1}`, bold: true }], [left - 3, y], 4, { anchor: "middle", angle: 90 });
    return strips.length > 1 ? [...items, { id: `part ${index + 1}`, layer: "captions", shapes: [head] }] : items;
  };
  const stacked = (first: Strip): Flow => {
    const whole = { low: first.low, high: strips.at(-1)?.high ?? first.high };
    const panel = planPanel(project, title, spanName(final, whole), whole, first, details.length > 0);
    return {
      id: "plan",
      title: `${title}, ${spanName(final, whole)}`,
      scale: SCALE,
      blocks: strips.map(headed),
      panel,
    };
  };
  const plans = ground
    ? strips.map((strip) => surveyedSheet(project, title, strip, itemsOf(strip)))
    : strips.slice(0, 1).map(stacked);
  const notes = ["Délka úseku zahrnuje i protlak pod komunikací, který v něm leží.", othersNote(cabling.cables)];
  const tables: Flow = {
    id: "tables",
    title: `${title}, tabulky`,
    blocks: planTables(project),
    panel: panelOf({ title, subtitle: "Tabulky", notes }),
  };
  const paper = (flow: Flow): number => total(laidOut(flow, titleBlock).map(({ width }) => width));
  /** With further blocks, if they need no more paper. */
  const filled = (flow: Flow, blocks: readonly Block[]): Flow | undefined => {
    const more = { ...flow, blocks: [...flow.blocks, ...blocks] };
    return paper(more) <= paper(flow) ? more : undefined;
  };
  const enlarged = details.map((each) =>
    routeTables(project, each.strip).reduce(
      (flow, table) => filled(flow, [table]) ?? flow,
      detailFlow(project, title, each),
    ),
  );
  const [plan] = plans;
  const whole = plan && "blocks" in plan && filled(plan, tables.blocks);
  return stamped(
    whole ? [whole, ...enlarged] : [...plans, ...enlarged, tables, ...settingOut(project, title)],
    titleBlock,
  );
};
