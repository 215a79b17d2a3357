import { type Container, Element, registerWindow, SVG, type Svg } from "@svgdotjs/svg.js";
import { createSVGWindow } from "svgdom";
import type { Drawing, Paint, Shape, TextShape } from "../content/drawing.js";
import { ringsOf, SURVEY_LAYER } from "../content/drawing.js";
import type { Image } from "../content/image.js";
import { printable } from "../typography/glyphs.js";
import { dropOf, pointInText, sizeOf, spanWidth } from "../typography/measure.js";
import { withoutMetadata } from "./image-metadata.js";
import { mm, surveyXml } from "./svg-survey.js";

/** Arial and Liberation Sans have our font's widths; with any other, `textLength` keeps each label in its place. */
const FONTS = "Arimo, Arial, 'Liberation Sans', Helvetica, sans-serif";
const NAMESPACE = "http://www.w3.org/2000/svg";

type Attributes = Record<string, string | number | undefined>;

export function dataUri(image: Image): string {
  return `data:image/${image.type === "jpg" ? "jpeg" : "png"};base64,${withoutMetadata(image).toString("base64")}`;
}

/** An id of any text as an XML name. Different ids stay different. */
export function xmlId(id: string): string {
  return id.replace(/[^A-Za-z0-9.-]/gu, (character) =>
    character === " " ? "_" : `_${character.codePointAt(0)?.toString(16)}_`,
  );
}

function put(parent: Element, name: string, attributes: Attributes, content?: string): Element {
  const node = parent.node.ownerDocument.createElementNS(NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) node.setAttribute(key, String(value));
  if (content !== undefined) node.textContent = content;
  const element = new Element(node as SVGElement);
  parent.add(element);
  return element;
}

function paint({ pen, fill }: Paint): Attributes {
  return {
    fill: fill ?? "none",
    stroke: pen?.colour,
    "stroke-width": pen?.width,
    "stroke-dasharray": pen?.dash?.join(" "),
  };
}

function putText(parent: Element, shape: TextShape): void {
  const [x, y] = pointInText(shape, 0, 0).map(mm) as [number, number];
  const common = {
    "font-size": shape.size,
    fill: shape.colour,
    transform: shape.angle ? `rotate(${mm(-shape.angle)} ${x} ${y})` : undefined,
  };
  const holder = shape.spans.length > 1 ? put(parent, "text", common) : undefined;
  let along = 0;
  for (const span of shape.spans) {
    const width = spanWidth(span, shape.size);
    const own = {
      x: mm(x + along),
      y: mm(y + dropOf(span, shape.size)),
      ...(span.script && { "font-size": mm(sizeOf(span, shape.size)) }),
      "font-weight": span.bold ? "bold" : undefined,
      "font-style": span.italic ? "italic" : undefined,
      textLength: mm(width),
      lengthAdjust: "spacingAndGlyphs",
    };
    put(holder ?? parent, holder ? "tspan" : "text", holder ? own : { ...common, ...own }, printable(span.text));
    along += width;
  }
}

function putShape(parent: Element, shape: Shape): void {
  if (shape.kind === "text") putText(parent, shape);
  else if (shape.kind === "circle")
    put(parent, "circle", { cx: mm(shape.centre[0]), cy: mm(shape.centre[1]), r: mm(shape.radius), ...paint(shape) });
  else if (shape.kind === "image") {
    put(parent, "image", {
      x: mm(shape.at[0]),
      y: mm(shape.at[1]),
      width: mm(shape.width),
      height: mm(shape.height),
      href: dataUri(shape.image),
    });
  } else if (shape.area) {
    const d = ringsOf(shape).map((ring) => `M${ring.map((point) => point.map(mm).join(",")).join(" ")}Z`);
    put(parent, "path", { d: d.join(""), "fill-rule": shape.area.isEvenOdd ? "evenodd" : undefined, ...paint(shape) });
  } else {
    const points = shape.points.map((point) => point.map(mm).join(",")).join(" ");
    put(parent, shape.closed ? "polygon" : "polyline", { points, ...paint(shape) });
  }
}

/** One group a layer, and in it one group an object, under the object's own id. */
export function renderSvg({ title, width, height, items }: Drawing): string {
  const window = createSVGWindow();
  registerWindow(window, window.document);
  const canvas = SVG(window.document.documentElement) as Svg;
  canvas.size(`${mm(width)}mm`, `${mm(height)}mm`).viewbox(0, 0, mm(width), mm(height));
  canvas.attr({ "font-family": FONTS, "stroke-linejoin": "round", "xml:space": "preserve", lang: "cs" });
  put(canvas, "title", {}, title);
  put(canvas, "rect", { width: mm(width), height: mm(height), fill: "#ffffff" });

  const layers = new Map<string, Container>();
  const surveys: string[] = [];
  for (const { id, layer, shapes } of items) {
    const parent = layers.get(layer) ?? canvas.group().attr({ id: `layer-${layer}`, "data-layer": layer });
    layers.set(layer, parent);
    const group = put(parent, "g", { id: xmlId(id) });
    if (layer === SURVEY_LAYER) surveys.push(surveyXml(shapes));
    else for (const shape of shapes) putShape(group, shape);
  }
  // One object a line keeps a revision's changes readable in git.
  const xml = (canvas.node as unknown as { outerHTML: string }).outerHTML.replaceAll("<g ", "\n<g ");
  return `${xml.replace(`data-layer="${SURVEY_LAYER}">`, (opening) => opening + surveys.join(""))}\n`;
}
