import type { Shape } from "../content/drawing.js";
import { pen, rectangle, WEIGHT } from "../graphics/shapes.js";

export const MARGIN = 10;
/** The left margin leaves room for binding. */
export const BINDING = 20;

export function frameOf(width: number, height: number): Shape {
  return rectangle({ pen: pen(WEIGHT.frame) }, BINDING, MARGIN, width - BINDING - MARGIN, height - 2 * MARGIN);
}
