import type { OwnSymbols, SymbolName } from "../../input/look/symbols.js";
import type { Point, Shape } from "../../paper/content/drawing.js";
import { boundsOf, circle, line, moved, pen, polygon, rectangle, text, WEIGHT } from "../../paper/graphics/shapes.js";
import { textWidth } from "../../paper/typography/measure.js";
import type { DeviceKind } from "../../railway/model/devices.js";
import { DEVICE_NAMES } from "../../railway/model/devices.js";
import { SIGNAL_NAMES } from "../../railway/model/terms.js";
import { deviceSymbol } from "./device-symbols.js";
import { ownSymbol } from "./own-symbols.js";
import { type DrawnState, inState, penOf, STATE_NAMES, TEXT, THIN } from "./style.js";
import {
  boomSymbol,
  detectorSymbol,
  houseSymbol,
  postSymbol,
  signalSymbol,
  speedBoardSymbol,
  structureSymbol,
} from "./symbols.js";

export const ZONE_PEN = pen(WEIGHT.thin, "#000000", [3, 1.2]);
export const AXIS_PEN = pen(WEIGHT.medium, "#000000", [8, 1.2, 0.8, 1.2]);
export const LANE_PEN = pen(WEIGHT.thin, "#000000", [6, 3]);
export const SKETCHED_PEN = pen(WEIGHT.thin, "#000000", [0.6, 0.6]);
export const PROPOSED_PEN = pen(0.25, "#000000", [1.6, 0.9]);

export function proposedStartSymbol([x, y]: Point): Shape[] {
  return [polygon({ pen: pen(WEIGHT.medium), fill: "#ffffff" }, [x, y - 0.4], [x - 1.7, y - 3.4], [x + 1.7, y - 3.4])];
}
export const SIGHT_PAINT = { pen: pen(WEIGHT.medium, "#007a33"), fill: "#e2f3e4" };
export const BEAM_PAINT = { pen: pen(0.25, "#9a5200", [1.2, 0.8]), fill: "#fff3d6" };
export const INTRUSION_PAINT = { pen: pen(WEIGHT.frame, "#e6007e"), fill: "#ffd3ea" };
export const TACTILE_PAINT = { pen: THIN, fill: "#8c8c8c" };
export const FOOTWAY_FILL = "#f4eee2";
export const CLOSED_FILL = "#cddcf5";
export const OBSTACLE_FILL = "#c4c4c4";
export const PLATFORM_PAINT = { pen: THIN, fill: "#f3f3f3" };

const MIDDLE: Point = [6, 0];
const sample = (stroke: Parameters<typeof line>[0]): Shape[] => [line(stroke, [0, 0], [12, 0])];

const DEVICES = Object.fromEntries(
  Object.entries(DEVICE_NAMES).map(([kind, name]) => [kind, [name, deviceSymbol(kind as DeviceKind, MIDDLE)]]),
) as Record<DeviceKind, [string, Shape[]]>;

/** What a legend can explain, in the order it does so. */
const ENTRIES = {
  "crossing-signal": ["kmenový přejezdník", signalSymbol("crossing-signal", [1, 0], 1, undefined)],
  "crossing-repeater": ["opakovací přejezdník", signalSymbol("crossing-repeater", [1, 0], 1, undefined)],
  main: ["hlavní návěstidlo", signalSymbol("main", [1, 0], 1, undefined)],
  block: [SIGNAL_NAMES.block, signalSymbol("block", [1, 0], 1, undefined)],
  distant: ["předvěst", signalSymbol("distant", [1, 0], 1, undefined)],
  shunting: ["seřaďovací návěstidlo", signalSymbol("shunting", [1, 0], 1, undefined)],
  "speed-board": ["rychlostník", speedBoardSymbol([1, 0], 1, undefined)],
  "axle-counter": ["počítací bod", detectorSymbol("axle-counter", MIDDLE, undefined)],
  "insulated-joint": ["izolovaný styk", detectorSymbol("insulated-joint", MIDDLE, undefined)],
  detector: ["hranice kolejového úseku", detectorSymbol(undefined, MIDDLE, undefined)],
  start: ["začátek přibližovacího úseku", [line(pen(WEIGHT.thick), [6, -2], [6, 2])]],
  proposed: ["navržený začátek úseku", proposedStartSymbol([6, 1])],
  post: ["výstražník", postSymbol([4, 0], [1, 0], 1, undefined)],
  boom: ["závora", boomSymbol([1.5, 0], [11, 0], undefined)],
  sketched: ["poloha stožáru je orientační", [circle({ pen: SKETCHED_PEN }, MIDDLE, 2.4)]],
  house: ["reléový domek", houseSymbol(MIDDLE, 6, 4, undefined)],
  ...DEVICES,
  turnout: ["výhybka", [line(pen(WEIGHT.thick), [0, 1.5], [12, 1.5]), line(pen(WEIGHT.medium), [3, 1.5], [7, -2])]],
  "dead-end": [
    "konec kusé koleje",
    [
      line(pen(WEIGHT.medium), [0, 0], [9, 0]),
      line(pen(WEIGHT.medium), [10.2, -1.8], [9, -1.8], [9, 1.8], [10.2, 1.8]),
    ],
  ],
  "other-crossing": ["další přejezd", [4, 8].map((x) => line(pen(0.25), [x, -2.2], [x, 2.2]))],
  platform: ["nástupiště", [rectangle(PLATFORM_PAINT, 0, -1.5, 12, 3)]],
  culvert: ["propustek", structureSymbol("culvert", 6, 0.6, -0.6, undefined)],
  bridge: ["most", structureSymbol("bridge", 6, 0.6, -0.6, undefined)],
  axis: ["osa koleje", sample(AXIS_PEN)],
  zone: ["hranice nebezpečného pásma", sample(ZONE_PEN)],
  sight: ["rozhledový trojúhelník", [polygon(SIGHT_PAINT, [0, -1.8], [0, 1.8], [12, 1.8])]],
  beam: ["vyzařovací trojúhelník", [polygon(BEAM_PAINT, [0, 0], [12, -1.8], [12, 1.8])]],
  "beam-axis": ["osa světelného svazku", sample(BEAM_PAINT.pen)],
  footway: ["chodník nebo stezka", [rectangle({ pen: THIN, fill: FOOTWAY_FILL }, 0, -1.5, 12, 3)]],
  tactile: ["místo hmatových úprav", [rectangle(TACTILE_PAINT, 1, -0.9, 10, 1.8)]],
  "closed-lane": [
    "uzavřený jízdní pruh",
    [
      rectangle({ fill: CLOSED_FILL }, 0, -1.8, 12, 3.6),
      ...[0, 12].map((x) => line(penOf("temporary"), [x, -1.8], [x, 1.8])),
    ],
  ],
  obstacle: ["překážka v rozhledu", [rectangle({ pen: THIN, fill: OBSTACLE_FILL }, 3, -1.8, 6, 3.6)]],
  intrusion: ["zásah do rozhledu", [rectangle(INTRUSION_PAINT, 3, -1.8, 6, 3.6)]],
} satisfies Record<string, readonly [string, Shape[]]>;

export type LegendSymbol = keyof typeof ENTRIES;

/** An object on a sheet, as far as the legend is concerned. */
export interface Shown {
  readonly symbol?: LegendSymbol;
  readonly state?: DrawnState;
}

/** A symbol that only one drawing has, 12 mm wide, with its name. */
export type Explained = readonly [name: string, symbol: readonly Shape[]];

const ROW = 6;

/** An office's symbol, in the middle of the room that the legend has for one. */
function legendSample(own: OwnSymbols, key: string): Shape[] | undefined {
  const shapes = ownSymbol(own, key as SymbolName, [0, 0], [1, 0], undefined);
  if (!shapes) return undefined;
  const { left, top, right, bottom } = boundsOf(shapes);
  const fit = Math.min(1, 13 / (right - left), (ROW - 0.8) / (bottom - top));
  return ownSymbol(
    own,
    key as SymbolName,
    [MIDDLE[0] - (fit * (left + right)) / 2, (-fit * (top + bottom)) / 2],
    [fit, 0],
    undefined,
  );
}

/** The symbols and states that a sheet uses, in columns within a width. Its top left corner is the origin. */
export function drawLegend(
  shown: readonly Shown[],
  width: number,
  own: OwnSymbols = new Map(),
  further: readonly Explained[] = [],
): { shapes: Shape[]; height: number } {
  const symbols = Object.entries(ENTRIES).filter(([key]) => shown.some(({ symbol }) => symbol === key));
  const isUnstated = shown.some((each) => "state" in each && each.state === undefined);
  const states = (Object.keys(STATE_NAMES) as DrawnState[]).flatMap((state): (readonly [string, Shape[]])[] => {
    const name = state === "existing" && isUnstated ? "stávající a ostatní zařízení" : STATE_NAMES[state];
    const applies =
      shown.some((each) => each.state === state) ||
      (state === "existing" && isUnstated && shown.some((each) => each.state));
    return applies ? [[name, inState(sample(penOf(state)), state)]] : [];
  });
  const entries = [
    ...symbols.map(([key, [name, ours]]) => [name, legendSample(own, key) ?? ours] as const),
    ...further,
    ...states,
  ];
  const columnWidth = 21 + Math.max(0, ...entries.map(([name]) => textWidth([{ text: name }], TEXT)));
  const rows = Math.max(
    Math.min(entries.length, 6),
    Math.ceil(entries.length / Math.max(1, Math.floor(width / columnWidth))),
  );
  const shapes = entries.flatMap(([name, symbol], index) =>
    moved([...symbol, text(name, [15, 1.05], TEXT)], Math.floor(index / rows) * columnWidth, 9 + (index % rows) * ROW),
  );
  return { shapes: [text([{ text: "Legenda", bold: true }], [0, 3.5], 3.5), ...shapes], height: 7 + rows * ROW };
}
