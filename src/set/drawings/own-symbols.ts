import { STATE_COLOUR } from "../../input/look/svg-shapes.js";
import type { OwnSymbols, SymbolName } from "../../input/look/symbols.js";
import type { Point, Shape } from "../../paper/content/drawing.js";
import { pen } from "../../paper/graphics/shapes.js";
import { plus, rightOf } from "../../paper/graphics/vectors.js";
import { type DrawnState, inState, penOf } from "./style.js";

/**
 * The office's symbol at a place, with its x along `facing`; nothing if the office has none.
 * What it draws in black takes the colour of the object's state.
 */
export function ownSymbol(
  symbols: OwnSymbols,
  name: SymbolName,
  at: Point,
  facing: Point,
  state: DrawnState | undefined,
): Shape[] | undefined {
  const { colour, dash } = penOf(state);
  const tinted = (own: string): string => (own === STATE_COLOUR ? colour : own);
  const shapes = symbols.get(name)?.map(
    (shape): Shape => ({
      ...shape,
      points: shape.points.map(([x, y]) => plus(plus(at, facing, x), rightOf(facing), y)),
      fill: shape.fill && tinted(shape.fill),
      // As with our own symbols, a new one is heavier and a temporary one dashed, for a grey print.
      pen:
        shape.pen &&
        pen(shape.pen.width * (state === "new" ? 1.6 : 1), tinted(shape.pen.colour), dash ?? shape.pen.dash),
    }),
  );
  return shapes && inState(shapes, state);
}
