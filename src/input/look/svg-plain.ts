import { XmlElement } from "@rgrove/parse-xml";
import { escaped, rootOf } from "./svg-source.js";

type Style = Readonly<Record<string, string>>;

const SILENT = /^(title|desc|metadata|defs|\w+:.*)$/;
const SHAPE = /^(path|line|polyline|polygon|rect|circle|ellipse)$/;
const GEOMETRY = /^(d|points|r|[cr]?[xy]|[xy][12]|width|height)$/;
const COLOUR = /^(#(\w{3}|\w{6})|none|currentcolor|black|white|red|green|blue|yellow|gr[ae]y)$/i;

/** The painted shapes of an SVG with only the styles that 1.1.0 read. None if it has what 1.1.0 refused. */
export function plainShapesOf(text: string): string | undefined {
  const read = (
    { name, attributes, children }: XmlElement,
    inherited: Style,
    outer: string,
  ): (string | undefined)[] => {
    const declared = (attributes.style ?? "").split(";").map((each) => each.split(":").map((part) => part.trim()));
    const style: Style = { ...inherited, ...attributes, ...Object.fromEntries(declared) };
    const { display, fill = "black", stroke = "none", "stroke-width": width = "1" } = style;
    const transform = `${outer} ${attributes.transform ?? ""}`;
    if (SILENT.test(name) || display === "none") return [];
    if (name === "svg" || name === "g")
      return children.flatMap((child) => (child instanceof XmlElement ? read(child, style, transform) : []));
    if (!SHAPE.test(name) || !COLOUR.test(fill) || !COLOUR.test(stroke)) return [undefined];
    if (/none/i.test(stroke) && (/none/i.test(fill) || name === "line")) return [];
    const own = Object.entries(attributes).filter(([key]) => GEOMETRY.test(key));
    const all = [...own, ...Object.entries({ fill, stroke, "stroke-width": width, transform })];
    return [`<${name}${all.map(([key, value]) => ` ${key}="${escaped(value)}"`).join("")}/>`];
  };
  const root = rootOf(text);
  const shapes = read(root, {}, "");
  const { width = "", viewBox = "" } = root.attributes;
  const head = `<svg width="${escaped(width)}" viewBox="${escaped(viewBox)}">`;
  return shapes.length === 0 || shapes.includes(undefined) ? undefined : `${head}${shapes.join("")}</svg>`;
}
