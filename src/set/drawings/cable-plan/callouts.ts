import { total } from "../../../base/lists.js";
import type { Item, Point } from "../../../paper/content/drawing.js";
import { line } from "../../../paper/graphics/shapes.js";
import { textWidth } from "../../../paper/typography/measure.js";
import type { Side } from "../../../railway/model/terms.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { brokenAround } from "../labels.js";
import type { DrawnState } from "../style.js";
import { LEADER, nameLabel, TEXT } from "../style.js";

/** An item whose name is still to be written, upright beside the line. */
export interface Called extends Item {
  /** Of an object that a detail names in its place, if one holds it whole. */
  readonly extent?: Extent;
  readonly callout?: {
    readonly words: string;
    readonly target: Point;
    readonly side: Side;
    readonly state?: DrawnState;
  };
}

const PITCH = 4.2;
/** From the farthest object on a side to its row of labels. */
const CLEARANCE = 6;
const LONGEST = 70;

/** Values in rising order, moved as little as keeps them a pitch apart and within bounds. */
function spread(wanted: readonly number[], left: number, right: number): number[] {
  const groups: number[][] = [];
  const startOf = (group: readonly number[]): number => {
    const width = (group.length - 1) * PITCH;
    return Math.max(left, Math.min(right - width, total(group) / group.length - width / 2));
  };
  for (const value of wanted) {
    let group = [value];
    for (let last = groups.at(-1); last && startOf(last) + last.length * PITCH > startOf(group); last = groups.at(-1))
      group = [...(groups.pop() ?? []), ...group];
    groups.push(group);
  }
  return groups.flatMap((group) => group.map((_, index) => startOf(group) + index * PITCH));
}

/** Writes the names in a row on each side, with leaders that never cross. `edgeAt` is where the drawing ends at an x. */
export function withCallouts(
  items: readonly Called[],
  left: number,
  right: number,
  edgeAt: (x: number, side: Side) => number,
): Item[] {
  const captions = items.flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === "text"));
  const written = new Map<Called, Item["shapes"]>();
  for (const side of ["left", "right"] as const) {
    const sign = side === "left" ? -1 : 1;
    const own = items
      .flatMap((item) => (item.callout?.side === side ? [{ item, ...item.callout }] : []))
      .sort((a, b) => a.target[0] - b.target[0]);
    const xs = spread(
      own.map(({ target }) => target[0]),
      left,
      right,
    );
    for (const [index, { item, words, target, state }] of own.entries()) {
      const x = xs[index] ?? target[0];
      const knee = edgeAt(target[0], side);
      const foot = edgeAt(x, side) + sign * CLEARANCE;
      const label = nameLabel(words, [x + 1, foot + sign], state, { angle: 90, anchor: sign < 0 ? "start" : "end" });
      const size = TEXT * Math.min(1, LONGEST / textWidth(label.spans, TEXT));
      written.set(item, [
        ...brokenAround(line(LEADER, target, [target[0], knee]), captions),
        line(LEADER, [target[0], knee], [x, foot - sign * 2], [x, foot]),
        { ...label, size },
      ]);
    }
  }
  return items.map((item) => {
    const { callout: _written, extent: _framed, ...rest } = item;
    return { ...rest, shapes: [...item.shapes, ...(written.get(item) ?? [])] };
  });
}
