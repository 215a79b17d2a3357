import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import { boundsOf, line, moved, polygon, rectangle, text } from "../../../paper/graphics/shapes.js";
import { plus } from "../../../paper/graphics/vectors.js";
import type { ObjectState, Side } from "../../../railway/model/terms.js";
import { SIDES } from "../../../railway/model/terms.js";
import type { Sign } from "../../../railway/model/works/signs.js";
import { inState, layerOf, nameLabel, penOf, TEXT } from "../style.js";
import type { ScaledSite } from "./site.js";

const ROW = 5.4;
const CLEAR = 5;

/** The outline that tells a sign's group: a cross, a countdown board, another warning, or a plate. */
function signSymbol(code: string, [x, y]: Point, state: ObjectState | undefined): Shape[] {
  const pen = penOf(state);
  if (code.startsWith("A 32"))
    return inState(
      [
        line(pen, [x - 2.2, y - 1.8], [x + 2.2, y + 0.4]),
        line(pen, [x - 2.2, y + 0.4], [x + 2.2, y - 1.8]),
        line(pen, [x, y - 0.7], [x, y + 2.1]),
      ],
      state,
    );
  if (code.startsWith("A 31")) {
    const stripes = 3 - Math.max(0, "abc".indexOf(code.charAt(4)));
    const bars = Array.from({ length: stripes }, (_, index) =>
      line(pen, [x - 0.9, y + 1.6 - index * 1.1], [x + 0.9, y + 0.8 - index * 1.1]),
    );
    return inState([rectangle({ pen }, x - 0.9, y - 2.1, 1.8, 4.2), ...bars], state);
  }
  const outline = code.startsWith("A ")
    ? polygon({ pen }, [x, y - 2], [x + 2.2, y + 1.8], [x - 2.2, y + 1.8])
    : rectangle({ pen }, x - 2.2, y - 1.3, 4.4, 2.6);
  return inState([outline], state);
}

/** With its top left corner at the origin. */
function listOf(side: Side, signs: readonly Sign[]): Item[] {
  const heading = text(
    [{ text: `Značky ${side === "left" ? "vlevo" : "vpravo"} od trati`, bold: true }],
    [0, 2.5],
    TEXT,
  );
  const rows = signs.map(({ code, path, where, state }, index): Item => {
    const at: Point = [2.3, 7 + index * ROW];
    return {
      id: `sign ${side} ${code} ${where}`,
      source: path,
      layer: layerOf("signs", state),
      label: `značka ${code}`,
      place: `${side} ${where}`,
      facts: String(state),
      shapes: [...signSymbol(code, at, state), nameLabel(`${code}, ${where}`, plus(at, [4.2, 1.05]), state)],
    };
  });
  return [{ id: `signs ${side}`, layer: "captions", shapes: [heading] }, ...rows];
}

/** Most signs stand far beyond the plan, so those of each side are listed at its end of the road, clear of all that is `drawn`. */
export function signLists({ crossing }: ScaledSite, drawn: readonly Item[]): Item[] {
  const areas = drawn.flatMap(({ shapes }) => shapes.map((shape) => boundsOf([shape])));
  const whole = boundsOf(drawn.flatMap(({ shapes }) => shapes));
  return SIDES.flatMap((side) => {
    const signs = crossing.signs.filter((each) => each.side === side);
    if (signs.length === 0) return [];
    const items = listOf(side, signs);
    const { right: width, bottom: height } = boundsOf(items.flatMap(({ shapes }) => shapes));
    const beside = (y: number): Point[] => {
      const level = areas.filter(({ top, bottom }) => top < y + height + 2 && bottom > y - 2);
      if (level.length === 0) return [[-width / 2, y]];
      const ends: Point[] = [
        [Math.max(...level.map(({ right }) => right)) + CLEAR, y],
        [Math.min(...level.map(({ left }) => left)) - CLEAR - width, y],
      ];
      return side === "right" ? ends : ends.reverse();
    };
    const [flush, outward] =
      side === "right" ? [Math.max(whole.bottom - height, 0), 1] : [Math.min(whole.top, -height), -1];
    // Paper is scarcer in height than in width.
    const growth = ([x, y]: Point): number =>
      Math.max(0, x + width - whole.right, whole.left - x) + 3 * Math.max(0, y + height - whole.bottom, whole.top - y);
    const spots = Array.from({ length: Math.ceil(height / 4) + 2 }, (_, step) =>
      beside(flush + outward * 4 * step),
    ).flat();
    const [x, y] = spots.reduce((best, each) => (growth(each) < growth(best) ? each : best));
    areas.push({ left: x, top: y, right: x + width, bottom: y + height });
    return items.map((item) => ({ ...item, shapes: moved(item.shapes, x, y) }));
  });
}
