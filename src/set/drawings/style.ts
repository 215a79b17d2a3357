import type { Item, Pen, Point, Shape, TextShape } from "../../paper/content/drawing.js";
import { BLACK, boundsOf, line, pen, type TextOptions, text, WEIGHT } from "../../paper/graphics/shapes.js";
import type { ObjectState } from "../../railway/model/terms.js";

/** The font size whose capitals are just over 2 mm high. */
export const TEXT = 3;
/** For text with subscripts, which must reach that height too. */
export const SYMBOL_TEXT = 4.1;
export const TITLE_TEXT = 5;
const GREY = "#707070";
export const ROAD_FILL = "#e9e9e9";
export const THIN = pen(WEIGHT.thin);
export const LEADER = pen(WEIGHT.hair, GREY);

/** What stays may be moved, changed, or out of use for a stage. Another part of the contract supplies a neighbour's. */
export type DrawnState = ObjectState | "moved" | "changed" | "disconnected" | "neighbour";

/** Each state has its colour and, for a grey print, its own line as well. */
const PENS: Readonly<Record<DrawnState, Pen>> = {
  new: pen(WEIGHT.thick, "#d40000"),
  existing: pen(0.25),
  removed: pen(WEIGHT.medium, "#b88700"),
  temporary: pen(WEIGHT.medium, "#0050d0", [0.9, 0.45]),
  moved: pen(WEIGHT.medium, "#8a1fa8", [1.8, 0.4]),
  changed: pen(WEIGHT.thick, "#d40000", [4, 1.2]),
  disconnected: pen(0.25, "#858585", [0.35, 0.35]),
  neighbour: pen(0.25, "#00807a", [1.2, 0.4, 0.3, 0.4]),
};

export const STATE_NAMES: Readonly<Record<DrawnState, string>> = {
  new: "nové zařízení",
  existing: "stávající zařízení",
  removed: "rušené zařízení",
  temporary: "provizorní zařízení",
  moved: "přemístěné zařízení",
  changed: "upravované zařízení",
  disconnected: "dočasně odpojené zařízení",
  neighbour: "zařízení jiné části stavby",
};

export function penOf(state: DrawnState | undefined): Pen {
  return PENS[state ?? "existing"];
}

/** Of lettering and of solid marks. Letters in the yellow of a line could not be read on white, so theirs is darker. */
export function colourOf(state: DrawnState | undefined): string {
  if (state === "removed") return "#8a6500";
  return state ? PENS[state].colour : BLACK;
}

export function layerOf(kind: string, state: DrawnState | undefined): string {
  return state ? `${kind}-${state}` : kind;
}

export function nameLabel(
  name: string,
  at: Point,
  state: DrawnState | undefined,
  options: TextOptions = {},
): TextShape {
  const spans = [{ text: name.replaceAll("\n", " "), bold: state === "new", italic: state === "temporary" }];
  return text(spans, at, TEXT, { ...(state && { colour: colourOf(state) }), ...options });
}

/** The symbol as its state shows it: a removed one is crossed out. */
export function inState(symbol: readonly Shape[], state: DrawnState | undefined): Shape[] {
  if (state !== "removed") return [...symbol];
  const { left, top, right, bottom } = boundsOf(symbol);
  const [x, y, stroke] = [(left + right) / 2, (top + bottom) / 2, pen(WEIGHT.medium, colourOf(state))];
  return [
    ...symbol,
    line(stroke, [x - 2.2, y - 2.2], [x + 2.2, y + 2.2]),
    line(stroke, [x - 2.2, y + 2.2], [x + 2.2, y - 2.2]),
  ];
}

/** Objects that share a name, such as two speed boards at one km, get a serial number from the second on. */
export function withUniqueIds(items: readonly Item[]): Item[] {
  const seen = new Map<string, number>();
  return items.map((item) => {
    const count = (seen.get(item.id) ?? 0) + 1;
    seen.set(item.id, count);
    return count === 1 ? item : { ...item, id: `${item.id} (${count})` };
  });
}
