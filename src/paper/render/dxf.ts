import {
  type CommonEntityOptions,
  type DxfBlock,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  pattern,
  point3d,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import type {
  CircleShape,
  Drawing,
  Georeference,
  Item,
  PathShape,
  Point,
  Shape,
  TextShape,
} from "../content/drawing.js";
import { ringsOf, SURVEY_LAYER } from "../content/drawing.js";
import { plainText } from "../content/spans.js";
import { WEIGHT } from "../graphics/shapes.js";
import { printable } from "../typography/glyphs.js";
import { CAP_HEIGHT, dropOf, pointInText, sizeOf, spanWidth, textWidth } from "../typography/measure.js";
import { type Limits, repaired } from "./dxf-repairs.js";

const METRIC = 1;

/** AutoCAD's colour index. Its 7 is black on paper and white on a dark screen. */
function colourIndex(colour: string | undefined): number {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(colour?.slice(at, at + 2) ?? "0", 16));
  if (red === green && green === blue) return red === 0 ? 7 : 8;
  if (blue > red && blue > green) return 5;
  return green > red ? 3 : green > red / 2 ? 2 : 1;
}

/** CAD reads `%%`, `^` and `\U+` in a text as commands. `%%c` is its sign for a diameter. */
function literal(text: string): string {
  return printable(text)
    .replace(/%(?=%)|(?<=%)%/g, "%%%")
    .replaceAll("⌀", "%%c")
    .replaceAll("^", "^ ")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C");
}

/** The label with `<>` for its number, so that CAD keeps the symbol and measures the number itself. */
function dimensionText(parts: readonly TextShape[], length: number): string {
  // On a short line the symbol and the number are two texts.
  const text = printable(parts.map(({ spans }) => plainText(spans)).join(" = ")).replace(/[\\{}]/g, "\\$&");
  // A number that the line does not measure, as on a shortened view, stays as it is.
  return text.replace(/\d+,\d\d(?=\D*$)/, (number) =>
    Math.abs(Number(number.replace(",", ".")) - length) < 0.006 ? "<>" : number,
  );
}

class DxfSheet {
  readonly dxf = new DxfWriter();
  /** Where the top left corner of the paper lies, and which way its top edge runs. */
  readonly #place: Georeference;
  /** Of all that the paper covers. */
  readonly #limits: Limits;
  /** Drawing units in a millimetre of paper: real metres in a plan to scale, else millimetres. */
  readonly #unit: number;
  readonly #lineTypes = new Set<string>();
  #dimensions = 0;

  constructor({ width, height, scale, georeference }: Drawing) {
    this.#unit = scale ? scale / 1000 : 1;
    this.#place = georeference ?? { origin: [0, height * this.#unit], along: [1, 0] };
    const corners = [0, width].flatMap((x) => [0, height].map((y) => this.#point([x, y])));
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    this.#limits = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    this.dxf.setUnits(scale ? Units.Meters : Units.Millimeters);
    // The text is UTF-8 in this version of DXF, but some readers conclude that only after seeing a code page.
    this.dxf.setVariable("$DWGCODEPAGE", { 3: "ANSI_1250" });
    this.dxf.setVariable("$MEASUREMENT", { 70: METRIC });
    this.dxf.setVariable("$LIMMIN", { 10: this.#limits[0], 20: this.#limits[1] });
    this.dxf.setVariable("$LIMMAX", { 10: this.#limits[2], 20: this.#limits[3] });
    this.dxf.document.styleStandard.fontFileName = "arial.ttf";
    const style = {
      DIMTXT: this.#size(2.8),
      DIMTSZ: this.#size(1),
      DIMEXO: 0,
      DIMEXE: this.#size(1.5),
      DIMGAP: this.#size(1),
      DIMTAD: 1,
      DIMTIH: 0,
      DIMTOH: 0,
      DIMDEC: 2,
      DIMZIN: 0,
      DIMDSEP: 44,
    };
    Object.assign(this.dxf.addDimStyle("PZSDOC"), style);
  }

  add({ layer, shapes, measure }: Item): void {
    const layerName = layer.toUpperCase();
    const colours = shapes.map((shape) =>
      shape.kind === "image" ? undefined : shape.kind === "text" ? shape.colour : shape.pen?.colour,
    );
    if (!this.dxf.layer(layerName)) this.dxf.addLayer(layerName, colourIndex(colours.find(Boolean)), "Continuous");
    const block = measure
      ? this.dxf.blocks.addBlock(`*D${++this.#dimensions}`, this.dxf.document.objects, false)
      : this.dxf.modelSpace;
    for (const shape of shapes) this.#shape(block, shape, layerName);
    if (!measure) return;
    block.flags = 1;
    const [from, to] = [this.#point(measure.from), this.#point(measure.to)];
    const texts = shapes.filter((shape) => shape.kind === "text");
    const label = texts.at(0);
    const middle = label && pointInText(label, textWidth(label.spans, label.size) / 2, (-CAP_HEIGHT * label.size) / 2);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    this.dxf.addAlignedDim(from, to, {
      layerName,
      blockName: block.name,
      styleName: "PZSDOC",
      definitionPoint: this.#point(measure.line),
      middlePoint: this.#point(middle ?? measure.line),
      text: label && dimensionText(texts, length),
      ActualMeasurement: length,
    });
  }

  toString(): string {
    return repaired(this.dxf.stringify(), this.#limits);
  }

  #size(millimetres: number): number {
    return Math.round(millimetres * this.#unit * 1e5) / 1e5;
  }

  #point([x, y]: Point): vec3_t {
    const { origin, along } = this.#place;
    const [east, north] = [origin[0] / this.#unit, origin[1] / this.#unit];
    return point3d(this.#size(east + x * along[0] + y * along[1]), this.#size(north + x * along[1] - y * along[0]));
  }

  #shape(block: DxfBlock, shape: Shape, layerName: string): void {
    const options = (colour: string | undefined): CommonEntityOptions => {
      const index = colourIndex(colour);
      return index === this.dxf.layer(layerName)?.colorNumber ? { layerName } : { layerName, colorNumber: index };
    };
    if (shape.kind === "text") this.#text(block, shape, options(shape.colour));
    else if (shape.kind !== "image") this.#outline(block, shape, options(shape.pen?.colour ?? shape.fill));
  }

  #text(block: DxfBlock, shape: TextShape, options: CommonEntityOptions): void {
    const turn = (Math.atan2(this.#place.along[1], this.#place.along[0]) * 180) / Math.PI;
    let along = 0;
    for (const span of shape.spans) {
      const at = this.#point(pointInText(shape, along, dropOf(span, shape.size)));
      if (span.text.trim() !== "")
        block.addText(at, this.#size(sizeOf(span, shape.size) * CAP_HEIGHT), literal(span.text), {
          ...options,
          rotation: turn === 0 ? shape.angle : (shape.angle ?? 0) + turn,
        });
      along += spanWidth(span, shape.size);
    }
  }

  #outline(block: DxfBlock, shape: PathShape | CircleShape, common: CommonEntityOptions): void {
    const { pen, fill } = shape;
    // A tint only helps the eye on paper; a symbol filled in its own colour is solid.
    const isArea = shape.kind === "path" && shape.area !== undefined && fill !== "#ffffff";
    if (fill && (fill === pen?.colour || isArea)) {
      const rim = ({ centre: [x, y], radius }: CircleShape): Point[] =>
        Array.from({ length: 16 }, (_, step) => [
          x + radius * Math.cos((step * Math.PI) / 8),
          y + radius * Math.sin((step * Math.PI) / 8),
        ]);
      const paths = new HatchBoundaryPaths();
      for (const ring of shape.kind === "path" ? ringsOf(shape) : [rim(shape)]) {
        const boundary = new HatchPolylineBoundary();
        for (const point of ring) boundary.add(this.#point(point));
        paths.addPolylineBoundary(boundary);
      }
      block.addHatch(paths, pattern({ name: HatchPredefinedPatterns.SOLID }), common);
    }
    if (!pen) return;
    const options = pen.dash ? { ...common, lineType: this.#lineType(pen.dash) } : common;
    if (shape.kind === "circle") block.addCircle(this.#point(shape.centre), this.#size(shape.radius), options);
    else {
      const vertices = shape.points.map((point) => ({ point: this.#point(point) }));
      const constantWidth = pen.width >= WEIGHT.medium && !pen.dash ? this.#size(pen.width) : 0;
      block.addLWPolyline(vertices, {
        ...options,
        constantWidth,
        flags: shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
      });
    }
  }

  #lineType(dash: readonly number[]): string {
    const name = `DASH_${dash.map((length) => Math.round(length * 10)).join("_")}`;
    if (!this.#lineTypes.has(name))
      this.dxf.addLType(
        name,
        "",
        dash.map((length, index) => this.#size(index % 2 ? -length : length)),
      );
    this.#lineTypes.add(name);
    return name;
  }
}

export function renderDxf(drawing: Drawing): string {
  const sheet = new DxfSheet(drawing);
  for (const item of drawing.items) if (item.layer !== SURVEY_LAYER) sheet.add(item);
  return sheet.toString();
}
