import { total } from "../../../base/lists.js";
import type { Shape } from "../../../paper/content/drawing.js";
import { boundsOf } from "../../../paper/graphics/shapes.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { HORIZON } from "../../../railway/model/track/tracks.js";
import { collide } from "../labels.js";
import { A4, movedItem } from "../sheet.js";
import type { Mark } from "./mark.js";

/** Marks at one km that do not get in each other's way. No other column reaches into its width. */
export interface Column {
  readonly position: number;
  readonly marks: readonly Mark[];
  readonly left: number;
  readonly right: number;
}

export interface PlacedColumn extends Column {
  readonly x: number;
}

/** One sheet's share of the line. */
export interface Strip {
  readonly width: number;
  readonly columns: readonly PlacedColumn[];
}

/** The paper at both ends of a sheet that holds no objects: margins, captions and the names of the places. */
const GUTTER = { left: 72, right: 56 } as const;
const MAX_WIDTH = 6 * A4.width;
const LEAST_GAP = 3;
/** Room for the km, written upright to the left of the leader. */
const KM_WIDTH = 4;

function shapesOf(marks: readonly Mark[]): Shape[] {
  return marks.flatMap(({ items }) => items.flatMap(({ shapes }) => shapes));
}

/** Several routes may start at one place, where sections may end too. All that is drawn once over. */
function isSameStart(a: Mark, b: Mark): boolean {
  return a.track === b.track && [a, b].every(({ items }) => ["starts", "section-ends"].includes(items[0]?.layer ?? ""));
}

/** The mark where it first keeps clear of a group, if it does anywhere. */
function fittedInto(group: readonly Mark[], mark: Mark): Mark | undefined {
  const taken = shapesOf(group.filter((each) => !isSameStart(each, mark)));
  return [0, ...(mark.shifts ?? [])]
    .map((dy) => (dy ? { ...mark, y: mark.y + dy, items: mark.items.map((item) => movedItem(item, [0, dy])) } : mark))
    .find((each) => !collide(taken, shapesOf([each])));
}

export function columnsOf(marks: readonly Mark[]): Column[] {
  const groups: Mark[][] = [];
  let firstAtPosition = 0;
  for (const mark of marks.toSorted((a, b) => a.position - b.position)) {
    if (groups[firstAtPosition]?.[0]?.position !== mark.position) firstAtPosition = groups.length;
    const shared = groups
      .slice(firstAtPosition)
      .map((group) => ({ group, fitted: fittedInto(group, mark) }))
      .find(({ fitted }) => fitted);
    if (shared?.fitted) shared.group.push(shared.fitted);
    else groups.push([mark]);
  }
  return groups.map((group) => {
    const { left, right } = boundsOf(shapesOf(group));
    return {
      position: group[0]?.position ?? 0,
      marks: group,
      left: Math.max(KM_WIDTH, -left),
      right: Math.max(1, right),
    };
  });
}

/** The wish for room between two columns grows slowly with their distance, so that 5 m and 1 km both read well. */
function weightBetween(a: Column, b: Column): number {
  return 0.8 * Math.sqrt(Math.min(b.position - a.position, 3000));
}

function spread(columns: readonly Column[], leastWidth: number): Strip {
  const weights = columns.map((column, index) => weightBetween(columns[index - 1] ?? column, column));
  const fixed = GUTTER.left + GUTTER.right + total(columns.map(({ left, right }) => left + right + LEAST_GAP));
  const width = Math.ceil(Math.max(leastWidth, fixed + total(weights)) / A4.width) * A4.width;
  const stretch = total(weights) > 0 ? (width - fixed) / total(weights) : 0;
  let x = GUTTER.left + (stretch === 0 ? (width - fixed) / 2 : 0);
  const placed = columns.map((column, index) => {
    const at = x + (weights[index] ?? 0) * stretch + column.left;
    x = at + column.right + LEAST_GAP;
    return { ...column, x: at };
  });
  return { width, columns: placed };
}

/** Shares the columns out among as few sheets as hold them, about equally. */
export function stripsOf(columns: readonly Column[], leastWidth: number): Strip[] {
  const needs = columns.map(
    (column, index) => column.left + column.right + LEAST_GAP + weightBetween(columns[index - 1] ?? column, column),
  );
  const room = MAX_WIDTH - GUTTER.left - GUTTER.right;
  const share = total(needs) / Math.ceil(total(needs) / room);
  const groups: Column[][] = [[]];
  let used = 0;
  for (const [index, column] of columns.entries()) {
    const need = needs[index] ?? 0;
    if (used > 0 && (used + need > room || used >= share + 1)) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)?.push(column);
    used += need;
  }
  return groups.map((group) => spread(group, leastWidth));
}

/** Where things lie on one sheet. What lies on an earlier or a later one is at −∞ or +∞. */
export class Ruler {
  readonly start = GUTTER.left - 14;
  readonly end: number;
  readonly #xs = new Map<string, number>();
  readonly #columns: readonly PlacedColumn[];
  /** Between the last object of the sheet before and the first of the next. */
  readonly #extent: Extent;

  constructor(strips: readonly Strip[], index: number, beyond: readonly Mark[]) {
    this.end = (strips[index]?.width ?? 0) - GUTTER.right + 10;
    this.#columns = strips[index]?.columns ?? [];
    this.#extent = {
      low: strips[index - 1]?.columns.at(-1)?.position ?? -HORIZON,
      high: strips[index + 1]?.columns[0]?.position ?? HORIZON,
    };
    for (const { id, position } of beyond)
      this.#xs.set(id, Math.sign(position - (this.#columns[0]?.position ?? 0)) * Number.POSITIVE_INFINITY);
    for (const [other, { columns }] of strips.entries()) {
      for (const { marks, x } of columns) {
        for (const { id } of marks)
          this.#xs.set(id, other === index ? x : Math.sign(other - index) * Number.POSITIVE_INFINITY);
      }
    }
  }

  x(markId: string): number {
    return this.#xs.get(markId) ?? Number.NaN;
  }

  /** Where a position lies: at its column, or between those around it. */
  at(position: number): number {
    const after = this.#columns.findIndex((column) => column.position >= position - 1e-6);
    const [left, right] = [this.#columns.at(after < 0 ? -1 : after - 1), this.#columns[after]];
    if (right && right.position <= position + 1e-6) return right.x;
    if (after === 0 || !left) return position <= this.#extent.low ? Number.NEGATIVE_INFINITY : this.start;
    if (!right) return position >= this.#extent.high ? Number.POSITIVE_INFINITY : this.end;
    return left.x + ((right.x - left.x) * (position - left.position)) / (right.position - left.position);
  }

  /** Whether nothing but the marks at both ends of a stretch is drawn between two heights. */
  isClear(from: number, to: number, top: number, bottom: number): boolean {
    const between = this.#columns.filter(({ x }) => from < x && x < to);
    const areas = between.flatMap(({ marks }) => shapesOf(marks)).map((shape) => boundsOf([shape]));
    return Number.isFinite(from + to) && !areas.some((area) => area.bottom > top + 1 && area.top < bottom - 1);
  }

  /** The part of a stretch that lies on this sheet. */
  clip(a: number, b: number): [number, number] | undefined {
    const [low, high] = [Math.max(Math.min(a, b), this.start), Math.min(Math.max(a, b), this.end)];
    return low <= high ? [low, high] : undefined;
  }
}
