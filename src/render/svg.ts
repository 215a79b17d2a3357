import type { Drawing, Paint, Shape, TextShape } from "../content/drawing.js";
import type { Image } from "../content/image.js";
import { printable } from "../typography/glyphs.js";
import { dropOf, pointInText, sizeOf, spanWidth } from "../typography/measure.js";
import { withoutMetadata } from "./image-metadata.js";
import { type Attributes, tag, xmlText } from "./xml.js";

/** Arial and Liberation Sans have our font's widths; with any other, `textLength` keeps each label in its place. */
const FONTS = "Arimo, Arial, 'Liberation Sans', Helvetica, sans-serif";

const mm = (value: number): number => Math.round(value * 100) / 100 + 0;

export function dataUri(image: Image): string {
  return `data:image/${image.type === "jpg" ? "jpeg" : "png"};base64,${withoutMetadata(image).toString("base64")}`;
}

/** An id of any text as an XML name. Different ids stay different. */
export function xmlId(id: string): string {
  return id.replace(/[^A-Za-z0-9.-]/gu, (character) =>
    character === " " ? "_" : `_${character.codePointAt(0)?.toString(16)}_`,
  );
}

function paint({ pen, fill }: Paint): Attributes {
  return {
    fill: fill ?? "none",
    stroke: pen?.colour,
    "stroke-width": pen?.width,
    "stroke-dasharray": pen?.dash?.join(" "),
  };
}

function textXml(shape: TextShape): string {
  const [x, y] = pointInText(shape, 0, 0).map(mm) as [number, number];
  const common = {
    "font-size": shape.size,
    fill: shape.colour,
    transform: shape.angle ? `rotate(${mm(-shape.angle)} ${x} ${y})` : undefined,
  };
  const isSingle = shape.spans.length === 1;
  let along = 0;
  const spans = shape.spans.map((span) => {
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
    along += width;
    return tag(isSingle ? "text" : "tspan", isSingle ? { ...common, ...own } : own, xmlText(printable(span.text)));
  });
  return spans.length > 1 ? tag("text", common, spans.join("")) : spans.join("");
}

function shapeXml(shape: Shape): string {
  if (shape.kind === "text") return textXml(shape);
  if (shape.kind === "circle")
    return tag("circle", { cx: mm(shape.centre[0]), cy: mm(shape.centre[1]), r: mm(shape.radius), ...paint(shape) });
  if (shape.kind === "image") {
    const { at, width, height, image } = shape;
    return tag("image", { x: mm(at[0]), y: mm(at[1]), width: mm(width), height: mm(height), href: dataUri(image) });
  }
  const points = shape.points.map(([x, y]) => `${mm(x)},${mm(y)}`).join(" ");
  return tag(shape.closed ? "polygon" : "polyline", { points, ...paint(shape) });
}

/** One group a layer, and in it one group an object, under the object's own id. */
export function renderSvg({ title, width, height, items }: Drawing): string {
  // One object a line keeps a revision's changes readable in git.
  const group = (attributes: Attributes, content: string): string => `\n${tag("g", attributes, content)}`;
  const layers = new Map<string, string>();
  for (const { id, layer, shapes } of items)
    layers.set(layer, (layers.get(layer) ?? "") + group({ id: xmlId(id) }, shapes.map(shapeXml).join("")));
  const canvas = {
    xmlns: "http://www.w3.org/2000/svg",
    version: "1.1",
    width: `${mm(width)}mm`,
    height: `${mm(height)}mm`,
    viewBox: `0 0 ${mm(width)} ${mm(height)}`,
    "font-family": FONTS,
    "stroke-linejoin": "round",
    "xml:space": "preserve",
    lang: "cs",
  };
  const content = [
    tag("title", {}, xmlText(title)),
    tag("rect", { width: mm(width), height: mm(height), fill: "#ffffff" }),
    ...[...layers].map(([layer, objects]) => group({ id: `layer-${layer}`, "data-layer": layer }, objects)),
  ];
  return `${tag("svg", canvas, content.join(""))}\n`;
}
