import type { Item, Point, Shape, TextShape } from "../../../paper/content/drawing.js";
import { plus } from "../../../paper/graphics/vectors.js";
import { brokenAround, Labeller } from "../labels.js";
import { AXIS_PEN, LANE_PEN, type Shown, ZONE_PEN } from "../legend.js";
import { LEADER } from "../style.js";

/** An item whose label is yet to find its place. */
export interface Draft extends Item {
  readonly caption?: { readonly spots: readonly [TextShape, ...TextShape[]]; readonly target: Point };
  /** Ways to write it on its own line, each of one or two texts, which are tried before the caption. */
  readonly inscriptions?: readonly (readonly TextShape[])[];
  readonly shown?: readonly Shown[];
}

/** Spots for a label above, beside and below a thing that reaches `gap` from its middle. */
export function around(
  label: (at: Point, anchor: "start" | "middle" | "end") => TextShape,
  target: Point,
  gap: number,
  upright = gap,
): NonNullable<Draft["caption"]> {
  const spot = (dx: number, dy: number, anchor: "start" | "middle" | "end"): TextShape =>
    label(plus(target, [dx, dy]), anchor);
  const corners = [-upright - 0.8, upright + 2.8].flatMap((dy) => [spot(gap, dy, "start"), spot(-gap, dy, "end")]);
  return {
    target,
    spots: [
      spot(0, -upright - 0.8, "middle"),
      spot(gap, 1, "start"),
      spot(-gap, 1, "end"),
      spot(0, upright + 2.8, "middle"),
      ...corners,
    ],
  };
}

/** Extension lines and the long lines of tracks and lanes make way for a figure, which on another row would mislead. */
function yields(shape: Shape): boolean {
  return (
    shape.kind === "path" &&
    shape.points.length === 2 &&
    [LEADER, ZONE_PEN, AXIS_PEN, LANE_PEN].some((pen) => pen === shape.pen)
  );
}

export function labelled(drafts: readonly Draft[]): Item[] {
  const labeller = new Labeller(
    drafts.flatMap(({ shapes }) => shapes),
    yields,
  );
  const inscribed = drafts.map(({ inscriptions }) => inscriptions && labeller.insist(inscriptions));
  const figures = inscribed.flatMap((texts) => texts ?? []);
  return drafts.map(({ caption, inscriptions: _written, shown: _explained, ...item }, index) => ({
    ...item,
    shapes: [
      ...item.shapes.flatMap((shape) => (yields(shape) ? brokenAround(shape, figures) : shape)),
      ...(inscribed[index] ?? (caption ? labeller.place(caption.spots, caption.target) : [])),
    ],
  }));
}
