import { parseXml, XmlElement } from "@rgrove/parse-xml";
import svgpath from "svgpath";
import { total } from "../../base/lists.js";
import type { PathShape, Pen, Point } from "../../paper/content/drawing.js";
import { pen } from "../../paper/graphics/shapes.js";
import { plus, scaled, unitFrom } from "../../paper/graphics/vectors.js";
import { hullOf, within } from "./clip.js";
import { resolved } from "./svg-resolver.js";
import type { SvgSource } from "./svg-source.js";
import { SvgProblem } from "./svg-source.js";

// Reads the plain paths that resvg makes of an SVG into our own shapes, so that every format can paint them.

/** The colour that takes on an object's state. */
export const STATE_COLOUR = "#000000";

/** `cap` is how far its line's ends reach beyond its points, in widths of the line. */
export type SvgShape = PathShape & { readonly cap?: number };
type Part = Pick<PathShape, "points" | "closed">;

/** What a path takes from the groups around it. */
interface Setting {
  readonly transform: string;
  readonly opacity: number;
  readonly clips: readonly Point[][];
}

const CURVE_STEPS = 8;
/** A round cap is drawn as a square one of the same area. */
const CAPS: Readonly<Record<string, number>> = { square: 0.5, round: Math.PI / 8 };

const elementsIn = ({ children }: XmlElement): XmlElement[] => children.filter((each) => each instanceof XmlElement);

function pointOnCurve(controls: readonly Point[], share: number): Point {
  const between = controls
    .slice(1)
    .map((point, index) => plus(scaled(controls[index] ?? point, 1 - share), point, share));
  return between.length > 0 ? pointOnCurve(between, share) : (controls[0] ?? [0, 0]);
}

function flatten(data: string, transform: string): Part[] {
  const parts: { points: Point[]; closed?: boolean }[] = [];
  svgpath(data)
    .transform(transform)
    .iterate(([command, ...values], _, x, y) => {
      if (command === "M") parts.push({ points: [] });
      else if (parts.at(-1)?.closed) parts.push({ points: [[x, y]] });
      const part = parts.at(-1) ?? { points: [] };
      const numbers = values as number[];
      const points = numbers.flatMap((value, index): Point[] => (index % 2 ? [[numbers[index - 1] ?? 0, value]] : []));
      const steps = points.length > 1 ? CURVE_STEPS : points.length;
      for (let step = 1; step <= steps; step++) part.points.push(pointOnCurve([[x, y], ...points], step / steps));
      if (command === "Z") part.closed = true;
    });
  return parts.filter(({ points }) => points.length > 1);
}

function clipped(parts: readonly Part[], clips: Setting["clips"], isArea: boolean): Part[] {
  return parts.flatMap((part) => {
    const whole = part.closed || isArea ? [...part.points, ...part.points.slice(0, 1)] : part.points;
    const pieces = clips.reduce((all, hull) => all.flatMap((each) => within(hull, each, isArea)), [whole]);
    return pieces[0] === whole ? [part] : pieces.map((points) => ({ points }));
  });
}

/** The colour that a paint has on white paper. A gradient has the mean of its stops. */
function colourOf(paint: string, opacity: number, server: XmlElement | undefined): string | undefined {
  if (paint === "none" || opacity === 0) return undefined;
  if (server?.name === "pattern") throw new SvgProblem("element", "<pattern>");
  const stops = server ? elementsIn(server).map(({ attributes }) => attributes) : [{ "stop-color": paint }];
  const channels = [1, 3, 5].map((at) => {
    const inks = stops.map(
      (stop) =>
        (255 - Number.parseInt(stop["stop-color"]?.slice(at, at + 2) ?? "ff", 16)) * Number(stop["stop-opacity"] ?? 1),
    );
    return Math.round(255 - (opacity * total(inks)) / inks.length);
  });
  return `#${Buffer.from(channels).toString("hex")}`;
}

function shapesOfPath(
  { attributes }: XmlElement,
  setting: Setting,
  serverOf: (paint: string) => XmlElement | undefined,
): SvgShape[] {
  const [stroke, fill] = ["stroke", "fill"].map((key) => {
    const paint = attributes[key] ?? "none";
    return colourOf(paint, setting.opacity * Number(attributes[`${key}-opacity`] ?? 1), serverOf(paint));
  });
  const [origin = [0, 0], x = origin, y = origin] = flatten("M0 0L1 0L0 1", setting.transform)[0]?.points ?? [];
  const unit = Math.sqrt(Math.abs((x[0] - origin[0]) * (y[1] - origin[1]) - (x[1] - origin[1]) * (y[0] - origin[0])));
  const dash = attributes["stroke-dasharray"]?.split(" ").map((each) => Number(each) * unit);
  const ink: Pen | undefined = stroke ? pen(Number(attributes["stroke-width"] ?? 1) * unit, stroke, dash) : undefined;
  const parts = flatten(attributes.d ?? "", setting.transform);
  const cap = CAPS[attributes["stroke-linecap"] ?? ""];
  const lines = (ink ? clipped(parts, setting.clips, false) : []).map(
    (part): SvgShape => ({ kind: "path", ...part, pen: ink, fill: undefined, cap }),
  );
  const rings = (fill ? clipped(parts, setting.clips, true) : []).filter(({ points }) => points.length > 2);
  if (rings.length === 0) return lines;
  const isEvenOdd = attributes["fill-rule"] === "evenodd";
  const isStrokeFirst = attributes["paint-order"] === "stroke";
  if (lines.length === 1 && lines[0]?.points === rings[0]?.points && !isEvenOdd && !isStrokeFirst)
    return lines.map((line) => ({ ...line, fill }));
  const area: SvgShape = {
    kind: "path",
    points: rings.flatMap(({ points }) => points),
    closed: true,
    fill,
    area: { rings: rings.map(({ points }) => points.length), isEvenOdd },
  };
  return isStrokeFirst ? [...lines, area] : [area, ...lines];
}

/** The shapes of an SVG in millimetres, counted from the origin of its own coordinates. */
export function svgShapes({ svg, scale }: SvgSource): SvgShape[] {
  const plain = resolved(svg);
  const root = plain === undefined ? undefined : parseXml(plain).root;
  if (!root) throw new SvgProblem("syntax");
  const defined = elementsIn(root).flatMap((each) => (each.name === "defs" ? elementsIn(each) : []));
  const named = (link = ""): XmlElement | undefined =>
    defined.find(({ attributes }) => link === `url(#${attributes.id})`);
  const read = (element: XmlElement, outer: Setting): SvgShape[] => {
    const { name, attributes } = element;
    if (name === "defs" || attributes.visibility) return [];
    const transform = `${outer.transform} ${attributes.transform ?? ""}`;
    const own = { ...outer, transform, opacity: outer.opacity * Number(attributes.opacity ?? 1) };
    if (name === "path") return shapesOfPath(element, own, named);
    const clip = named(attributes["clip-path"]);
    const edge = clip && !clip.attributes.clipPathUnits ? read(clip, { transform, opacity: 1, clips: [] }) : undefined;
    const clips = edge ? [...outer.clips, hullOf(edge.flatMap(({ points }) => points))] : outer.clips;
    return elementsIn(element).flatMap((child) => read(child, { ...own, clips }));
  };
  return read(root, { transform: `scale(${scale})`, opacity: 1, clips: [] });
}

/** Our pens end a line at its last point, so a cap lengthens it. */
export function withCaps({ cap, ...shape }: SvgShape): PathShape {
  const { points, closed, pen: ink } = shape;
  if (!cap || closed || !ink) return shape;
  const beyond = (end: number, inner: number, ofDot: Point): Point => {
    const point = points.at(end) ?? [0, 0];
    const way = unitFrom(points.at(inner) ?? point, point);
    return plus(point, way[0] || way[1] ? way : ofDot, cap * ink.width);
  };
  return { ...shape, points: [beyond(0, 1, [-1, 0]), ...points.slice(1, -1), beyond(-1, -2, [1, 0])] };
}
