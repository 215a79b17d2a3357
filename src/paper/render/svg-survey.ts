import type { Shape } from "../content/drawing.js";
import { plainText } from "../content/spans.js";
import { printable } from "../typography/glyphs.js";
import { tag, xmlText } from "./xml.js";

export const mm = (value: number): number => Math.round(value * 100) / 100 + 0;
/** XML readers limit the length of an attribute. */
const LINES_IN_PATH = 500;

/** The lines and texts of a survey, all in one pen. They are too many to build a DOM of. */
export function surveyXml(shapes: readonly Shape[]): string {
  const [lines, texts]: [string[], string[]] = [[], []];
  for (const shape of shapes) {
    if (shape.kind === "path") lines.push(`M${shape.points.map(([x, y]) => `${mm(x)},${mm(y)}`).join(" ")}`);
    else if (shape.kind === "circle")
      lines.push(`M${mm(shape.centre[0] - shape.radius)},${mm(shape.centre[1])}h${2 * shape.radius}`);
    else if (shape.kind === "text") {
      const [x, y] = shape.at.map(mm);
      const transform = shape.angle ? `rotate(${mm(-shape.angle)} ${x} ${y})` : undefined;
      const attributes = { x, y, "font-size": shape.size, "text-anchor": shape.anchor, fill: shape.colour, transform };
      texts.push(tag("text", attributes, xmlText(printable(plainText(shape.spans)))));
    }
  }
  const pen = shapes.find((shape) => shape.kind === "path" || shape.kind === "circle")?.pen;
  const paths = Array.from({ length: Math.ceil(lines.length / LINES_IN_PATH) }, (_, part) => {
    const d = lines.slice(part * LINES_IN_PATH, (part + 1) * LINES_IN_PATH).join("");
    return tag("path", { d, fill: "none", stroke: pen?.colour, "stroke-width": pen?.width });
  });
  return [...paths, ...texts].join("\n");
}
