import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { least, unique } from "../../../base/lists.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import type { Sheet } from "../../../paper/content/output.js";
import { line, pen, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import type { Maker } from "../../../railway/checks/design.js";
import { covers, spanName } from "../../../railway/model/cables/routes.js";
import type { Project } from "../../../railway/model/project.js";
import type { Side } from "../../../railway/model/terms.js";
import { curveTitle } from "../../../railway/model/track/curves.js";
import { MAP_PEN, mapItem } from "../base-map.js";
import { PANEL_WIDTH, panelOf } from "../folded/panel.js";
import { flowed, panelOn, stamped, widthFor } from "../folded/sheets.js";
import type { Explained, Shown } from "../legend.js";
import { drawLegend } from "../legend.js";
import { scaleBar } from "../plan/panel.js";
import { A4 } from "../sheet.js";
import { TEXT } from "../style.js";
import { explained } from "../terminal-symbols.js";
import { withCallouts } from "./callouts.js";
import { gridItem } from "./ground.js";
import { objectsIn, railwayItems, TRACK_PEN } from "./railway.js";
import { BORE_PEN, IDLE_PEN, routeItems, routePen } from "./routes.js";
import type { Strip } from "./strip.js";
import { SCALE, stripsOf } from "./strip.js";
import { planTables, pointsToSetOut } from "./tables.js";

const MATCH_PEN = pen(WEIGHT.medium, "#000000", [6, 1, 1, 1]);
/** Metres on either side of the axis that a match line runs. */
const MATCH_REACH = 40;
const ROUTE_NAMES = {
  new: "nová kabelová trasa",
  existing: "stávající kabelová trasa",
  removed: "rušená kabelová trasa",
  temporary: "provizorní kabelová trasa",
};

/** Each end of a strip names the sheet that goes on from it, or the place that the line runs to. */
function ends({ final: { line: railway } }: Project, strips: readonly Strip[], index: number, strip: Strip): Item[] {
  return (["low", "high"] as const).map((end) => {
    const [position, sign] = [strip[end], end === "low" ? -1 : 1];
    const words = strips[index + sign]
      ? `km ${formatKm(railway.chainage.kmAt(position))}, navazuje list ${index + sign + 1}`
      : `směr ${end === "low" ? railway.lowEnd : railway.highEnd}`;
    const match = strips[index + sign]
      ? [line(MATCH_PEN, strip.at(position, -MATCH_REACH), strip.at(position, MATCH_REACH))]
      : [];
    const name = text([{ text: words, bold: true }], strip.at(position + sign * 4 + 1, 0), TEXT, {
      anchor: "middle",
      angle: strip.angleAt(position) + 90,
    });
    return { id: `end ${end}`, layer: "match-lines", shapes: [...match, name] };
  });
}

function legendOf(project: Project, strip: Strip): Shape[] {
  const { cabling, final, ground } = project;
  const { shown, further } = explained(objectsIn(project, strip).map(([terminal]) => terminal));
  const sample = (name: string, stroke: Parameters<typeof line>[0]): Explained => [
    name,
    [line(stroke, [0, 0], [12, 0])],
  ];
  const routes = cabling.routes.filter(({ low, high }) => low < strip.high && high > strip.low);
  const others: Shown[] = [
    ...final.structures.filter(({ position }) => strip.has(position)).map(({ kind }) => ({ symbol: kind })),
    ...final.otherCrossings
      .filter(({ position }) => strip.has(position))
      .map((): Shown => ({ symbol: "other-crossing" })),
    ...final.platforms
      .filter((each) => each.ends.some(({ position }) => strip.has(position)))
      .map((): Shown => ({ symbol: "platform" })),
  ];
  return drawLegend([...shown, ...others], PANEL_WIDTH, undefined, [
    ...further,
    sample("osa koleje", TRACK_PEN),
    ...unique(routes.map(({ state }) => state)).map((state) => sample(ROUTE_NAMES[state], routePen(state))),
    sample("trasa bez nových kabelů", IDLE_PEN),
    ...(cabling.bores.some(({ position }) => strip.has(position)) ? [sample("protlak", BORE_PEN)] : []),
    ...(ground?.baseMap ? [sample("mapový podklad", MAP_PEN)] : []),
  ]).shapes;
}

function notesOf(
  { ground, cabling: { section, laying }, final }: Project,
  strip: Strip,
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
  return [
    ground ? "Souřadnicový systém S-JTSK." : unsurveyed,
    curves.length > 0 && `Na listu leží ${curves.join("; ")}.`,
    ground &&
      ![strip.low, strip.high].every((end) => covers(ground.alignment.extent, end)) &&
      `Osa trati je známa jen v ${spanName(final, ground.alignment.extent)}; dále je prodloužena přímkou.`,
    "Trasy jsou kótovány od osy krajní koleje, strany platí ve směru rostoucích km. Profil výkopu udává šířku a hloubku v cm.",
    "Kabely v úsecích (Ú) a protlacích (Pr) uvádějí tabulky na konci výkresu.",
    depths.length > 0 && `Chráničky budou uloženy nejméně ${depths.join(" a ")}.`,
    section.tracks.length > 1 && "Poloha dalších kolejí a tvar výhybek jsou jen orientační.",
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
      sign * section.beside(side, 12, position),
      ...routes
        .filter((route) => route.side === side && covers(route, position))
        .map(({ distance }) => sign * section.beside(side, distance + 9, position)),
      ...objects.filter(([{ spot }]) => Math.abs((spot?.position ?? 0) - position) < 50).map(([, y]) => sign * y + 3),
    ];
    // Labels have their length beyond this, and must stay on the paper.
    const room = A4.height / 2 - MARGIN - 72;
    return A4.height / 2 + sign * Math.min(room, sign * (at[1] - A4.height / 2) + Math.max(...reaches));
  };
}

function stripSheet(project: Project, title: string, strips: readonly Strip[], strip: Strip, index: number): Sheet {
  const { ground, final } = project;
  const width = widthFor(strip.right + 20);
  const window = { left: BINDING, top: MARGIN, right: width - MARGIN - STAMP_WIDTH - 3, bottom: A4.height - MARGIN };
  const { under, over } = railwayItems(project, strip);
  const called = [...under, ...routeItems(project, strip), ...over];
  const [east, north] = strip.georeference.along;
  const panel = panelOf({
    title,
    subtitle: spanName(final, strip),
    legend: legendOf(project, strip),
    notes: notesOf(project, strip),
    scale: scaleBar(SCALE, ground && (Math.atan2(east, north) * 180) / Math.PI),
  });
  const survey = ground?.baseMap && { label: "mapový podklad", facts: ground.digests["line.baseMap"] };
  return {
    id: `plan#${index + 1}`,
    title: `${title}, ${spanName(final, strip)}`,
    width,
    height: A4.height,
    scale: SCALE,
    ...(ground && { georeference: strip.georeference }),
    items: [
      ...(ground?.baseMap ? [mapItem(ground.baseMap, (east, north) => strip.onPaper(east, north), window)] : []),
      ...ends(project, strips, index, strip),
      ...(ground ? [{ ...gridItem(strip, window), ...survey }] : []),
      ...withCallouts(called, strip.at(strip.low, 0)[0] + 3, strip.at(strip.high, 0)[0] - 3, edgesOf(project, strip)),
      ...panelOn(width, panel),
    ],
  };
}

export const makeCablePlan: Maker = ({ project, titleBlock, entry }) => {
  const strips = stripsOf(project);
  const panel = panelOf({
    title: entry.title,
    subtitle: "Tabulky",
    notes: [
      "Délka úseku zahrnuje i protlak pod komunikací, který v něm leží.",
      project.ground && "Souřadnice jsou odvozeny ze staničení a z osy trati a nejsou přesnější než tyto podklady.",
      pointsToSetOut(project).some(({ isApproximate }) => isApproximate) &&
        "* Vzdálenost bodu od osy trati není přesně zadána.",
    ],
  });
  const plans = strips.map((strip, index) => stripSheet(project, entry.title, strips, strip, index));
  return stamped([...plans, ...flowed("tables", `${entry.title}, tabulky`, planTables(project), panel)], titleBlock);
};
