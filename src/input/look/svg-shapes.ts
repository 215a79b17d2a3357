import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import svgpath from "svgpath";
import type { SymbolFault } from "../../base/diagnostics/messages/look.js";
import type { PathShape, Point } from "../../paper/content/drawing.js";
import { pen } from "../../paper/graphics/shapes.js";
import { plus, scaled } from "../../paper/graphics/vectors.js";

// Reads a small SVG into our own shapes, so that every format can paint it.

/** The colour that takes on an object's state. */
export const STATE_COLOUR = "#000000";

export class SvgProblem extends Error {
  readonly fault: SymbolFault;
  readonly line: number;

  constructor(fault: SymbolFault, detail: string, line: number) {
    super(detail);
    this.fault = fault;
    this.line = line;
  }
}

type Style = Readonly<Record<string, string | undefined>>;

const CURVE_STEPS = 8;
const SILENT = /^(title|desc|metadata|defs|\w+:.*)$/;
const COLOURS: Style = {
  black: STATE_COLOUR,
  currentcolor: STATE_COLOUR,
  white: "#ffffff",
  red: "#ff0000",
  green: "#008000",
  blue: "#0000ff",
  yellow: "#ffff00",
  gray: "#808080",
  grey: "#808080",
};
const MILLIMETRES: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: 25.4 };

function outlineOf({ name, attributes }: XmlElement): string | undefined {
  const at = (key: string): number => Number.parseFloat(attributes[key] ?? "0");
  const [rx, ry] = name === "circle" ? [at("r"), at("r")] : [at("rx"), at("ry")];
  const oval = `M${at("cx") - rx} ${at("cy")}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0Z`;
  return {
    path: attributes.d ?? "",
    line: `M${at("x1")} ${at("y1")}L${at("x2")} ${at("y2")}`,
    polyline: `M${attributes.points}`,
    polygon: `M${attributes.points}Z`,
    rect: `M${at("x")} ${at("y")}h${at("width")}v${at("height")}h${-at("width")}Z`,
    circle: oval,
    ellipse: oval,
  }[name];
}

function pointOnCurve(controls: readonly Point[], share: number): Point {
  const between = controls
    .slice(1)
    .map((point, index) => plus(scaled(controls[index] ?? point, 1 - share), point, share));
  return between.length > 0 ? pointOnCurve(between, share) : (controls[0] ?? [0, 0]);
}

function flatten(data: string, transform: string): Pick<PathShape, "points" | "closed">[] | undefined {
  const path = svgpath(data).transform(transform).abs().unarc().unshort();
  if ((path as { err?: string }).err) return undefined;
  const parts: { points: Point[]; closed?: boolean }[] = [];
  path.iterate(([command, ...values], _, x, y) => {
    if (command === "M") parts.push({ points: [] });
    else if (parts.at(-1)?.closed) parts.push({ points: [[x, y]] });
    const part = parts.at(-1) ?? { points: [] };
    const numbers = (command === "H" ? [values[0], y] : command === "V" ? [x, values[0]] : values) as number[];
    const points = numbers.flatMap((value, index): Point[] => (index % 2 ? [[numbers[index - 1] ?? 0, value]] : []));
    const steps = points.length > 1 ? CURVE_STEPS : points.length;
    for (let step = 1; step <= steps; step++) part.points.push(pointOnCurve([[x, y], ...points], step / steps));
    if (command === "Z") part.closed = true;
  });
  return parts.filter(({ points }) => points.length > 1);
}

/** The shapes of an SVG in millimetres, counted from the origin of its own coordinates. */
export function svgShapes(text: string): PathShape[] {
  const read = (element: XmlElement, inherited: Style, outer: string): PathShape[] => {
    const fail = (fault: SymbolFault, detail: string): never => {
      throw new SvgProblem(fault, detail, text.slice(0, element.start).split("\n").length);
    };
    const declared = (element.attributes.style ?? "")
      .split(";")
      .map((each) => each.split(":").map((part) => part.trim()));
    const style: Style = { ...inherited, ...element.attributes, ...Object.fromEntries(declared) };
    const transform = `${outer} ${element.attributes.transform ?? ""}`;
    if (SILENT.test(element.name) || style.display === "none") return [];
    if (["svg", "g"].includes(element.name))
      return element.children.flatMap((child) => (child instanceof XmlElement ? read(child, style, transform) : []));
    const colour = (key: "fill" | "stroke"): string | undefined => {
      const typed = (style[key] ?? "none").toLowerCase().replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
      return typed === "none"
        ? undefined
        : (/^#[\da-f]{6}$/.exec(typed)?.[0] ?? COLOURS[typed] ?? fail("colour", typed));
    };
    const [stroke, fill] = [colour("stroke"), colour("fill")];
    const [[from = [0, 0], to = from] = []] = (
      flatten(`M0 0h${Number.parseFloat(style["stroke-width"] ?? "1")}`, transform) ?? []
    ).map(({ points }) => points);
    const width = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const parts =
      flatten(outlineOf(element) ?? fail("element", `<${element.name}>`), transform) ??
      fail("syntax", `<${element.name}>`);
    return parts.map((part) => ({
      kind: "path",
      ...part,
      pen: stroke ? pen(width, stroke) : undefined,
      fill: part.points.length > 2 ? fill : undefined,
    }));
  };
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (root?.name !== "svg") throw new SvgProblem("syntax", "", 1);
    const [, size, unit = ""] = /^([\d.]+)(\w*)$/.exec(root.attributes.width ?? "") ?? [];
    const box = Number(root.attributes.viewBox?.trim().split(/[\s,]+/)[2]);
    const scale = (Number(size) * (MILLIMETRES[unit] ?? Number.NaN)) / box || 1;
    return read(root, { fill: "black" }, `scale(${scale})`);
  } catch (thrown) {
    if (thrown instanceof SvgProblem) throw thrown;
    throw new SvgProblem("syntax", "", thrown instanceof XmlError ? thrown.line : 1);
  }
}
