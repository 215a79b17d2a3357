import type { CircleShape, ImageShape, Paint, PathShape, Shape, TextShape } from "../../content/drawing.js";
import { ringsOf } from "../../content/drawing.js";
import type { Image } from "../../content/image.js";
import { BLACK } from "../../graphics/shapes.js";
import type { FontStyle } from "../../typography/font-files.js";
import { printable } from "../../typography/glyphs.js";
import { dropOf, pointInText, sizeOf, spanWidth, styleOf } from "../../typography/measure.js";
import { embedFont, type PdfFont } from "./fonts.js";
import type { PdfImage } from "./images.js";

export const POINTS_PER_MM = 72 / 25.4;
/** The handle of a Bézier curve that draws a quarter of a unit circle. */
const KAPPA = 0.5523;

const digits = (value: number): number => Math.round(value * 1000) / 1000 + 0;
const pt = (millimetres: number): number => digits(millimetres * POINTS_PER_MM);

function rgb(colour: string): string {
  return [1, 3, 5].map((at) => digits(Number.parseInt(colour.slice(at, at + 2), 16) / 255)).join(" ");
}

function outline(shape: PathShape | CircleShape): string {
  if (shape.kind === "path")
    return ringsOf(shape)
      .map(
        (ring) =>
          ring.map(([x, y], index) => `${pt(x)} ${pt(y)} ${index ? "l" : "m"}`).join(" ") + (shape.closed ? " h" : ""),
      )
      .join(" ");
  const { centre, radius } = shape;
  const at = (x: number, y: number): string => `${pt(centre[0] + x * radius)} ${pt(centre[1] + y * radius)}`;
  const quarter = (x: number, y: number): string =>
    `${at(x - y * KAPPA, y + x * KAPPA)} ${at(x * KAPPA - y, y * KAPPA + x)} ${at(-y, x)} c`;
  return `${at(1, 0)} m ${quarter(1, 0)} ${quarter(0, 1)} ${quarter(-1, 0)} ${quarter(0, -1)} h`;
}

/** Paints shapes onto pdfkit's current page. It decides nothing about where they go. */
export class Painter {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #destinationOf: (id: string) => string | undefined;
  readonly #fonts = new Map<FontStyle, PdfFont>();
  readonly #images: ReadonlyMap<Image, PdfImage>;
  #operators: string[] = [];
  /** The graphics state in force, so that it is written only when it changes. */
  #state = { fill: "", pen: "" };

  constructor(
    pdf: PDFKit.PDFDocument,
    images: ReadonlyMap<Image, PdfImage>,
    destinationOf: (id: string) => string | undefined,
  ) {
    this.#pdf = pdf;
    this.#images = images;
    this.#destinationOf = destinationOf;
  }

  paint(shapes: readonly Shape[]): void {
    this.#state = { fill: "", pen: "" };
    this.#operators = ["1 j"];
    for (const shape of shapes) {
      if (shape.kind === "text") this.#text(shape);
      else if (shape.kind === "image") this.#image(shape);
      else if (shape.pen || shape.fill) this.#outline(shape);
    }
    this.#flush();
  }

  #flush(): void {
    const content = Buffer.from(`${this.#operators.join("\n")}\n`, "latin1");
    this.#pdf.addContent(content as unknown as string);
    this.#operators = [];
  }

  #use({ pen, fill }: Paint): void {
    if (fill && fill !== this.#state.fill) {
      this.#operators.push(`${rgb(fill)} rg`);
      this.#state.fill = fill;
    }
    const key = pen && `${pen.colour} ${pen.width} ${pen.dash}`;
    if (pen && key && key !== this.#state.pen) {
      this.#operators.push(`${rgb(pen.colour)} RG ${pt(pen.width)} w [${(pen.dash ?? []).map(pt).join(" ")}] 0 d`);
      this.#state.pen = key;
    }
  }

  #outline(shape: PathShape | CircleShape): void {
    this.#use(shape);
    const fill = shape.kind === "path" && shape.area?.isEvenOdd ? "f*" : "f";
    this.#operators.push(`${outline(shape)} ${shape.fill ? (shape.pen ? "B" : fill) : "S"}`);
  }

  #text(shape: TextShape): void {
    this.#use({ fill: shape.colour ?? BLACK });
    const radians = ((shape.angle ?? 0) * Math.PI) / 180;
    const cos = Math.round(Math.cos(radians) * 1e5) / 1e5 + 0;
    const sin = Math.round(Math.sin(radians) * 1e5) / 1e5 + 0;
    const { wordSpacing = 0 } = shape;
    let along = 0;
    for (const span of shape.spans) {
      const [style, size] = [styleOf(span), sizeOf(span, shape.size)];
      const font = this.#fonts.get(style) ?? embedFont(this.#pdf, style);
      this.#fonts.set(style, font);
      const shown = printable(span.text.replace(/[\u00a0\n]/g, " "));
      // No pair with a space is kerned, so the words of a justified line can be set one by one.
      const pieces = wordSpacing ? shown.split(" ") : [shown];
      const space = pieces.length > 1 ? `${font.codes(" ")}>${digits((-wordSpacing * 1000) / size)}<` : "";
      const codes = pieces.map(font.codes).join(space);
      const width = spanWidth(span, shape.size) + (pieces.length - 1) * wordSpacing;
      const [x, y] = pointInText(shape, along, dropOf(span, shape.size));
      const matrix = `${cos} ${-sin + 0} ${-sin + 0} ${-cos + 0} ${pt(x)} ${pt(y)}`;
      if (codes !== "") this.#operators.push(`BT /${font.use()} ${pt(size)} Tf ${matrix} Tm [<${codes}>] TJ ET`);
      const destination = span.link === undefined ? undefined : this.#destinationOf(span.link);
      if (destination) this.#pdf.goTo(pt(x), pt(y - size * 0.9), pt(width), pt(size * 1.15), destination);
      along += width;
    }
  }

  #image({ image, at, width, height }: ImageShape): void {
    this.#flush();
    this.#pdf.image(this.#images.get(image) as Buffer, pt(at[0]), pt(at[1]), { width: pt(width), height: pt(height) });
  }
}
