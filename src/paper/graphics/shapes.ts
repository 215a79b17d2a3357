import type { ImageShape, Paint, PathShape, Pen, Point, Shape, TextShape } from "../content/drawing.js";
import type { Image } from "../content/image.js";
import type { Spans } from "../content/spans.js";
import { breakLines } from "../typography/lines.js";
import { textCorners } from "../typography/measure.js";

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const BLACK = "#000000";
/** The line weights of a technical drawing. */
export const WEIGHT = { hair: 0.13, thin: 0.18, medium: 0.35, thick: 0.5, frame: 0.7 } as const;

export function pen(width: number, colour: string = BLACK, dash?: readonly number[]): Pen {
  return { width, colour, ...(dash && { dash }) };
}

export function line(stroke: Pen, ...points: Point[]): PathShape {
  return { kind: "path", points, pen: stroke };
}

export function polygon(paint: Paint, ...points: Point[]): PathShape {
  return { kind: "path", points, closed: true, ...paint };
}

export function rectangle(paint: Paint, x: number, y: number, width: number, height: number): PathShape {
  return polygon(paint, [x, y], [x + width, y], [x + width, y + height], [x, y + height]);
}

export function circle(paint: Paint, centre: Point, radius: number): Shape {
  return { kind: "circle", centre, radius, ...paint };
}

export type TextOptions = Pick<TextShape, "anchor" | "angle" | "colour">;

export function text(content: string | Spans, at: Point, size: number, options: TextOptions = {}): TextShape {
  const spans = typeof content === "string" ? [{ text: content.replaceAll("\n", " ") }] : content;
  return { kind: "text", at, spans, size, ...options };
}

export const LEADING = 1.25;

/** Text broken into lines; `at` is on the first baseline. */
export function wrappedText(
  content: string | Spans,
  [x, y]: Point,
  size: number,
  measure: number,
  options: TextOptions = {},
): TextShape[] {
  const lines = breakLines(typeof content === "string" ? [{ text: content }] : content, size, measure);
  return lines.map(({ spans }, index) => text(spans, [x, y + index * size * LEADING], size, options));
}

/** A picture as large as fits, centred in the given area. */
export function fittedImage(image: Image, [x, y]: Point, width: number, height: number): ImageShape {
  const scale = Math.min(width / image.width, height / image.height);
  const size = { width: image.width * scale, height: image.height * scale };
  return { kind: "image", image, at: [x + (width - size.width) / 2, y + (height - size.height) / 2], ...size };
}

/** The shape with its points mapped; its sizes stay. */
export function mapShape(shape: Shape, map: (point: Point) => Point): Shape {
  if (shape.kind === "path") return { ...shape, points: shape.points.map(map) };
  return shape.kind === "circle" ? { ...shape, centre: map(shape.centre) } : { ...shape, at: map(shape.at) };
}

export function moved(shapes: readonly Shape[], dx: number, dy: number): Shape[] {
  return shapes.map((shape) => mapShape(shape, ([x, y]) => [x + dx, y + dy]));
}

export function cornersOf(shape: Shape): readonly Point[] {
  if (shape.kind === "path") return shape.points;
  if (shape.kind === "text") return textCorners(shape);
  if (shape.kind === "image") return rectangle({}, ...shape.at, shape.width, shape.height).points;
  return rectangle(
    {},
    shape.centre[0] - shape.radius,
    shape.centre[1] - shape.radius,
    2 * shape.radius,
    2 * shape.radius,
  ).points;
}

export function boundsOf(shapes: readonly Shape[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const shape of shapes) {
    for (const corner of cornersOf(shape)) {
      bounds.left = Math.min(bounds.left, corner[0]);
      bounds.top = Math.min(bounds.top, corner[1]);
      bounds.right = Math.max(bounds.right, corner[0]);
      bounds.bottom = Math.max(bounds.bottom, corner[1]);
    }
  }
  return bounds;
}
