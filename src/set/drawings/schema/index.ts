import { formatKm } from "../../../base/czech/km.js";
import { groupBy } from "../../../base/lists.js";
import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import type { Sheet } from "../../../paper/content/output.js";
import type { TitleBlock } from "../../../paper/content/title-block.js";
import { boundsOf, line, moved, text } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import { allStates, type StateResults } from "../../../railway/calc/results.js";
import type { Design, Maker } from "../../../railway/checks/design.js";
import { covers } from "../../../railway/model/cables/routes.js";
import type { Leg } from "../../../railway/model/track/routes.js";
import { leaderAround } from "../labels.js";
import { drawLegend, type Shown } from "../legend.js";
import { A4, asStated, movedItem, sheetFurniture, stampHeight, stateId, stateTitle } from "../sheet.js";
import { LEADER, TEXT, THIN, TITLE_TEXT, withUniqueIds } from "../style.js";
import { arrow } from "../symbols.js";
import { columnsOf, type PlacedColumn, Ruler, type Strip, stripsOf } from "./columns.js";
import { type Band, dimensionBand, sectionBand, stationBand } from "./lanes.js";
import type { Mark } from "./mark.js";
import { marksOf } from "./marks.js";
import { Rows } from "./rows.js";
import { speedBand } from "./speeds.js";
import { lineAlong, trackItems } from "./tracks.js";
import { RESERVED } from "./trackwork.js";

/** The band of km along the top. */
const BAND = { top: 23, bottom: 43 };
/** How far the tracks move down a sheet that has room to spare. */
const MAX_DROP = 30;
const HEIGHTS = [A4.height, 2 * A4.width];

interface Part {
  readonly results: StateResults;
  readonly rows: Rows;
  readonly strips: readonly Strip[];
  readonly strip: Strip;
  /** Which of its state's sheets it is. */
  readonly index: number;
  /** What lies outside the extent of one part of a contract. */
  readonly beyond: readonly Mark[];
}

/** A sheet, which can also tell where a route of its state runs on it. */
interface Drawn {
  readonly sheet: Sheet;
  readonly results: StateResults;
  trace(legs: readonly Leg[]): Point[];
}

function head({ results: { railway }, strip }: Part, ruler: Ruler): Item[] {
  const x = strip.width - MARGIN - 8;
  const [tail, tip] = railway.line.headings.odd > 0 ? [x - 20, x] : [x, x - 20];
  const rules = [BAND.top, BAND.bottom].map((y) => line(THIN, [BINDING, y], [strip.width - MARGIN, y]));
  return [
    {
      id: "title",
      layer: "captions",
      shapes: [text([{ text: stateTitle(railway), bold: true }], [BINDING + 3, 18.5], TITLE_TEXT)],
    },
    {
      id: "odd direction",
      layer: "captions",
      label: "lichý směr",
      facts: tip > tail ? "increasing" : "decreasing",
      shapes: [text("lichý směr", [x - 23, 18], 3.5, { anchor: "end" }), ...arrow([tail, 16.8], [tip, 16.8])],
    },
    {
      id: "km band",
      layer: "chainage",
      shapes: [...rules, text("km", [ruler.start - 1.5, (BAND.top + BAND.bottom) / 2 + 1], TEXT, { anchor: "end" })],
    },
  ];
}

/** Leaders and extension lines are laid out last, so that they can leave a gap for every label. */
function leaders(
  { strip, rows }: Part,
  dy: number,
  drops: readonly { x: number; y: number }[],
  drawn: readonly Item[],
): Item[] {
  const labels = drawn.flatMap(({ shapes }) =>
    shapes.filter(({ kind }) => kind === "text").map((shape) => boundsOf([shape])),
  );
  const named = strip.columns.filter(({ marks }) => marks.some(({ km }) => km !== undefined));
  const downTo = ({ x, marks }: PlacedColumn, top: number): Shape[] =>
    leaderAround(x, top, dy + Math.max(...marks.map(({ y }) => y)), labels);
  const kms = groupBy(named, ({ position }) => position).flatMap(([, [column, ...beside]]): Item[] => {
    const { x, marks } = column;
    const first = marks.find(({ km }) => km !== undefined);
    if (!first?.km) return [];
    // What has no room in its km's column stands next to it, on a fork of the same leader.
    const forks = beside.flatMap((each) => [
      line(LEADER, [x, BAND.bottom - 4], [each.x, BAND.bottom]),
      ...downTo(each, BAND.bottom),
    ]);
    const label = text(formatKm(first.km), [x - 1, BAND.bottom - 1.2], TEXT, { angle: 90 });
    return [
      {
        id: `km of ${first.id}`,
        source: first.items[0]?.source,
        layer: "chainage",
        shapes: [label, ...downTo(column, BAND.top), ...forks],
      },
    ];
  });
  const lowest = new Map<number, number>();
  for (const { x, y } of drops) lowest.set(x, Math.max(y, lowest.get(x) ?? 0));
  const footOf = (x: number): number => {
    const column = strip.columns.find((each) => each.x - each.left <= x && x <= each.x + each.right);
    return Math.max(...(column?.marks.map(({ y }) => y) ?? [rows.line.bottom]));
  };
  // A line that touched a section on its way past would read as that section's end.
  const passed = drawn
    .filter(({ layer }) => layer.startsWith("sections"))
    .map(({ shapes }) => boundsOf(shapes.slice(0, 1)))
    .map(({ left, right, top, bottom }) => ({ left: left + 1, right: right - 1, top: top - 1, bottom: bottom + 1 }));
  const shapes = [...lowest].flatMap(([x, y]) => leaderAround(x, dy + footOf(x), y, [...labels, ...passed]));
  return [...kms, { id: "extension lines", layer: "extension-lines", shapes }];
}

function drawSheet(part: Part, block: TitleBlock, number: number, count: number): Drawn {
  const { results, rows, strips, strip, index } = part;
  const { railway } = results;
  const ruler = new Ruler(strips, index, part.beyond);
  const neighbours = {
    before: index > 0 ? number : undefined,
    after: index < strips.length - 1 ? number + 2 : undefined,
  };
  const objects = strip.columns.flatMap(({ x, marks }) =>
    marks.flatMap(({ items }) =>
      items.filter(({ layer }) => layer !== RESERVED).map((item) => movedItem(item, [x, 0])),
    ),
  );
  const isGround = ({ layer }: Item): boolean => layer === "road" || layer.startsWith("platforms");
  const along = [...trackItems(railway, rows, ruler, neighbours), ...objects];
  const extent = boundsOf(along.flatMap(({ shapes }) => shapes));
  const bandsBelow = (dy: number): [Band, Band, Band] => {
    const sections = sectionBand(railway, rows, ruler, dy + Math.max(extent.bottom, rows.bottom + 23) + 2);
    const dimensions = dimensionBand(results, ruler, sections.bottom);
    return [sections, dimensions, speedBand(results, ruler, dimensions.bottom)];
  };
  const stations = stationBand(railway, ruler, BAND.bottom);
  const highest = stations.bottom + 6 - Math.min(extent.top, -23);

  const shown: Shown[] = [
    ...strip.columns.flatMap(({ marks }) => marks.flatMap((mark) => mark.shown)),
    ...(along.some(({ id }) => id.startsWith("platform")) ? [{ symbol: "platform" } as const] : []),
    ...[...railway.sections, ...railway.network.tracks, ...railway.platforms].flatMap((each) =>
      each.state ? [{ state: each.state }] : [],
    ),
    ...(railway.sections.some(({ isChanged }) => isChanged) ? [{ state: "changed" } as const] : []),
  ];
  const legend = drawLegend(shown, strip.width - BINDING - MARGIN - STAMP_WIDTH - 6, rows.symbols);
  const needed = bandsBelow(highest)[2].bottom + 5 + Math.max(legend.height + 3, stampHeight(block)) + MARGIN;
  const paper = {
    width: strip.width,
    height: HEIGHTS.find((height) => height >= needed) ?? Math.ceil(needed / A4.height) * A4.height,
  };
  const dy = highest + Math.min(MAX_DROP, (paper.height - needed) / 3);
  const bands = bandsBelow(dy);
  const drawn = [
    ...along.map((item) => movedItem(item, [0, dy])),
    ...[stations, ...bands].flatMap((band) => band.items),
  ];
  const items = [
    ...head(part, ruler),
    ...drawn.filter(isGround),
    ...leaders(
      part,
      dy,
      bands.flatMap(({ drops }) => drops),
      drawn,
    ),
    ...drawn.filter((item) => !isGround(item)),
    {
      id: "legend",
      layer: "legend",
      shapes: moved(legend.shapes, BINDING + 4, paper.height - MARGIN - legend.height - 2),
    },
    ...sheetFurniture(block, paper, undefined, number, count),
  ];
  const title = stateTitle(railway) + (strips.length > 1 ? `, ${index + 1}. list` : "");
  return {
    sheet: { id: `${stateId(railway)}#${index + 1}`, title, ...paper, items: withUniqueIds(asStated(railway, items)) },
    results,
    trace: (legs) => lineAlong(legs, rows, ruler).map(([x, y]) => [x, y + dy]),
  };
}

/** The situation schema: the final state, then each stage, each on as many sheets as its line needs. */
export function drawSchema({ project, results }: Design, titleBlock: TitleBlock): Drawn[] {
  const parts = allStates(results).flatMap((each) => {
    const rows = new Rows(each.railway, project.symbols);
    const marks = marksOf(each, rows);
    const extent = each.railway.cut?.extent;
    const isShown = ({ position }: Mark): boolean => !extent || covers(extent, position);
    const beyond = marks.filter((mark) => !isShown(mark));
    // More tracks need a taller sheet, which must stay wider than it is tall.
    const strips = stripsOf(columnsOf(marks.filter(isShown)), A4.height + 3 * rows.bottom);
    return strips.map((strip, index): Part => ({ results: each, rows, strips, strip, index, beyond }));
  });
  return parts.map((part, number) => drawSheet(part, titleBlock, number, parts.length));
}

export const makeSchema: Maker = (order) => ({
  titleBlock: order.titleBlock,
  sheets: drawSchema(order, order.titleBlock).map(({ sheet }) => sheet),
});
