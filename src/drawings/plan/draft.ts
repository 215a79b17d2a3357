import type { Item, Point, TextShape } from "../../content/drawing.js";
import { plus } from "../../graphics/vectors.js";
import { Labeller } from "../labels.js";
import type { Shown } from "../legend.js";

/** An item whose label is yet to find its place. */
export interface Draft extends Item {
  readonly caption?: { readonly spots: readonly [TextShape, ...TextShape[]]; readonly target: Point };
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
    spots: [spot(0, -upright - 0.8, "middle"), spot(gap, 1, "start"), spot(-gap, 1, "end"), spot(0, upright + 2.8, "middle"), ...corners],
  };
}

export function labelled(drafts: readonly Draft[]): Item[] {
  const labeller = new Labeller(drafts.flatMap(({ shapes }) => shapes));
  // Labels that lie along their lines have the least choice, so they choose first.
  const order = drafts.toSorted(
    (a, b) => Number(b.caption?.spots[0].angle !== undefined) - Number(a.caption?.spots[0].angle !== undefined),
  );
  const labels = new Map(
    order.map((draft) => [draft, draft.caption ? labeller.place(draft.caption.spots, draft.caption.target) : []]),
  );
  return drafts.map((draft) => {
    const { caption: _placed, shown: _explained, ...item } = draft;
    return { ...item, shapes: [...item.shapes, ...(labels.get(draft) ?? [])] };
  });
}
