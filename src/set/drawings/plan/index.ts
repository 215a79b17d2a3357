import type { Item, Point } from "../../../paper/content/drawing.js";
import type { Sheet } from "../../../paper/content/output.js";
import type { TitleBlock } from "../../../paper/content/title-block.js";
import { boundsOf } from "../../../paper/graphics/shapes.js";
import { BINDING, MARGIN } from "../../../paper/stationery/frame.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import { allStates, type CrossingResult } from "../../../railway/calc/results.js";
import type { Maker } from "../../../railway/checks/design.js";
import type { Ground } from "../../../railway/model/ground/ground.js";
import type { Railway } from "../../../railway/model/railway.js";
import { BARRIER_NAMES } from "../../../railway/model/terms.js";
import { settingOut } from "../cable-plan/setting-out.js";
import { laidOut } from "../folded/sheets.js";
import { A4, asStated, movedItem, type Paper, sheetFurniture, stampHeight, stateId, stateTitle } from "../sheet.js";
import { withUniqueIds } from "../style.js";
import { labelled } from "./draft.js";
import { footingOf, MAP_NOTE, STRAIGHT_NOTE } from "./ground.js";
import { CROSSING_PLAN, type PlanKind, SIGHT_PLAN } from "./kinds.js";
import { drawPanel } from "./panel.js";
import { ScaledSite } from "./site.js";

const SCALES = [100, 200, 500];
const PAPERS: readonly Paper[] = [
  { width: 420, height: 297 },
  { width: 630, height: 297 },
  { width: 594, height: 420 },
  { width: 840, height: 297 },
  { width: 630, height: 420 },
  { width: 840, height: 420 },
];
const INSET = 6;

/** The largest scale that fits a usual sheet; at the smallest scale the sheet grows instead. */
function drawPlan(
  kind: PlanKind,
  railway: Railway,
  result: CrossingResult,
  ground: Ground | undefined,
  block: TitleBlock,
  index: number,
  count: number,
): Sheet {
  const { crossing, values } = result;
  const title = `Přejezd ${crossing.title}`;
  const subtitle = `${stateTitle(railway)}; PZS ${crossing.category}, ${BARRIER_NAMES[crossing.barriers]}`;
  const footing = footingOf(ground, crossing);
  const aside = BINDING + MARGIN + STAMP_WIDTH + 2 * INSET;
  for (const scale of SCALES) {
    const isLast = scale === SCALES.at(-1);
    const site = new ScaledSite(railway, result, scale, kind.followsCurve ? crossing.site.sight?.bend : undefined);
    const drafts = kind.draw(site);
    const facts = {
      title,
      subtitle,
      values: kind.keys(site).flatMap((key) => values[key] ?? []),
      notes: [
        ...kind.notes(site).filter((note) => note !== false),
        ...(footing?.map ? [site.bend ? MAP_NOTE : `${MAP_NOTE} ${STRAIGHT_NOTE}`] : []),
      ],
      bearing: crossing.site.bearing ?? footing?.bearing,
      mapDigest: footing?.mapDigest,
    };
    const panel = drawPanel(facts, scale, [
      ...drafts.flatMap(({ shown = [] }) => shown),
      ...(kind.annotate ? crossing.signs.map(({ state }) => ({ state })) : []),
    ]);
    const needOf = (items: readonly Item[]): Paper => {
      const { left, top, right, bottom } = boundsOf(items.flatMap(({ shapes }) => shapes));
      return {
        width: right - left + aside,
        height: Math.max(bottom - top + INSET, panel.height + stampHeight(block)) + 2 * MARGIN + INSET,
      };
    };
    const paperFor = (need: Paper): Paper | undefined =>
      PAPERS.find(({ width, height }) => width >= need.width && height >= need.height);
    if (!isLast && !paperFor(needOf(drafts))) continue;
    const drawn = labelled(drafts);
    const items = [...drawn, ...(kind.annotate?.(site, drawn) ?? [])];
    const need = needOf(items);
    const grown = {
      width: Math.ceil(need.width / A4.width) * A4.width,
      height: Math.ceil(need.height / A4.height) * A4.height,
    };
    const paper = paperFor(need) ?? (isLast ? grown : undefined);
    if (!paper) continue;

    const { left, top, right, bottom } = boundsOf(items.flatMap(({ shapes }) => shapes));
    const panelX = paper.width - MARGIN - STAMP_WIDTH;
    const centre: Point = [(BINDING + panelX - left - right) / 2, (paper.height - top - bottom) / 2];
    const window = { left: BINDING, top: MARGIN, right: panelX - 2, bottom: paper.height - MARGIN };
    const placed = items.map((item) => movedItem(item, centre));
    const all = [
      ...(footing?.map ? [footing.map(centre, site.unit, window, placed)] : []),
      ...placed,
      ...panel.items.map((item) => movedItem(item, [panelX + 2, MARGIN + INSET])),
      ...sheetFurniture(block, paper, scale, index, count),
    ];
    return {
      id: `${stateId(railway)} ${crossing.name}`,
      title: railway.stage ? `${title}, ${railway.stage.name}` : title,
      ...paper,
      scale,
      items: withUniqueIds(asStated(railway, all)),
    };
  }
  throw new RangeError("The smallest scale fits any plan");
}

/** One sheet a crossing, and one more for each stage that changes it. */
function sheetsOf(
  kind: PlanKind,
  { results, titleBlock, project }: Parameters<Maker>[0],
  wanted: (result: CrossingResult) => boolean,
  lists: readonly Sheet[] = [],
): Sheet[] {
  const subjects = allStates(results).flatMap(({ railway, crossings }) =>
    crossings
      .filter((each) => wanted(each) && (!railway.stage || each.crossing.change))
      .map((result) => ({ railway, result })),
  );
  const count = subjects.length + lists.length;
  return [
    ...subjects.map(({ railway, result }, index) =>
      drawPlan(kind, railway, result, project.ground, titleBlock, index, count),
    ),
    ...lists.map((sheet, index) => ({
      ...sheet,
      id: `${sheet.id}#${index + 1}`,
      items: withUniqueIds([
        ...sheet.items,
        ...sheetFurniture(titleBlock, sheet, undefined, subjects.length + index, count),
      ]),
    })),
  ];
}

/** A set with no cable plan has its list of coordinates here. */
export const makePlan: Maker = (order) => {
  const { project, register, entry, titleBlock } = order;
  const flows = register.some(({ kind }) => kind === "cablePlan") ? [] : settingOut(project, entry.title);
  const lists = flows.flatMap((flow) => laidOut(flow, titleBlock));
  return { titleBlock, sheets: sheetsOf(CROSSING_PLAN, order, () => true, lists) };
};

export const makeSightPlan: Maker = (order) => ({
  titleBlock: order.titleBlock,
  sheets: sheetsOf(SIGHT_PLAN, order, ({ crossing }) => crossing.site.sight !== undefined),
});
