import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { digest } from "../../base/digest.js";
import { remembered } from "../../base/remembered.js";
import type { PathShape, Point } from "../../paper/content/drawing.js";
import { boundsOf, pen } from "../../paper/graphics/shapes.js";
import { plus, scaled } from "../../paper/graphics/vectors.js";
import type { SourceFile } from "../source/files.js";
import { plainShapesOf } from "./svg-plain.js";
import type { SvgShape } from "./svg-shapes.js";
import { svgShapes, withCaps } from "./svg-shapes.js";
import { SvgProblem, sourceOf } from "./svg-source.js";

/** The symbols of the situation schema that an office can replace, each by `templates/symbols/<name>.svg`. */
const SYMBOL_NAMES = [
  "crossing-signal",
  "crossing-repeater",
  "main",
  "block",
  "distant",
  "shunting",
  "speed-board",
  "axle-counter",
  "insulated-joint",
  "detector",
  "house",
  "post",
  "turnout",
] as const;

export type SymbolName = (typeof SYMBOL_NAMES)[number];
export type OwnSymbols = ReadonlyMap<string, readonly PathShape[]>;

/** Millimetres from a symbol's origin, beyond which it would reach the next track's objects. */
const ROOM = { along: 15, across: 4.5 };
const MOST_POINTS = 20_000;
const symbols = remembered<PathShape[]>(2 * SYMBOL_NAMES.length);
const isIntricate = (shapes: SvgShape[]): boolean => shapes.flatMap(({ points }) => points).length > MOST_POINTS;

/** One that is too large is made smaller about its origin, or about its middle if the origin is only its page's. */
function fitted(shapes: SvgShape[], lacksOrigin: boolean): SvgShape[] {
  const { left, top, right, bottom } = boundsOf(shapes);
  const roomAbout = ([x, y]: Point): number =>
    Math.min(1, ROOM.along / Math.max(right - x, x - left), ROOM.across / Math.max(bottom - y, y - top));
  // resvg counts in single precision.
  if (shapes.length === 0 || roomAbout([0, 0]) > 1 - 1e-5) return shapes;
  const origin: Point = lacksOrigin ? [(left + right) / 2, (top + bottom) / 2] : [0, 0];
  const times = roomAbout(origin);
  return shapes.map(({ points, pen: ink, ...shape }) => ({
    ...shape,
    points: points.map((point) => scaled(plus(point, origin, -1), times)),
    pen:
      ink &&
      pen(
        ink.width * times,
        ink.colour,
        ink.dash?.map((each) => each * times),
      ),
  }));
}

function symbolOf(text: string): PathShape[] {
  try {
    const source = sourceOf(text);
    const shapes = svgShapes(source);
    if (shapes.length === 0) throw new SvgProblem("empty");
    if (isIntricate(shapes)) throw new SvgProblem("intricate");
    return fitted(shapes, source.lacksOrigin).map(withCaps);
  } catch (thrown) {
    // 1.1.0 read no style sheets, markers or opacity, and what it accepted is never refused.
    const plain = thrown instanceof SvgProblem && plainShapesOf(text);
    const shapes = plain && svgShapes(sourceOf(plain));
    if (!shapes || isIntricate(shapes) || fitted(shapes, false) !== shapes) throw thrown;
    return shapes;
  }
}

function shapesOf({ name, text }: SourceFile): PathShape[] {
  try {
    return symbols(digest(text), () => symbolOf(text));
  } catch (thrown) {
    if (!(thrown instanceof SvgProblem)) throw thrown;
    return refuse(messages.badSymbol(thrown.fault, thrown.message), { file: name, line: thrown.line, column: 1 });
  }
}

export function ownSymbolsOf(templates: ReadonlyMap<string, SourceFile>): OwnSymbols {
  const files = [...templates].flatMap(([key, file]) => {
    const name = /^symbols\/(.*)\.svg$/.exec(key)?.[1];
    if (name === undefined) return [];
    // A misspelt file would silently change nothing.
    if (!SYMBOL_NAMES.some((each) => each === name))
      refuse(messages.unknownName(name, closest(name, SYMBOL_NAMES), SYMBOL_NAMES), {
        file: file.name,
        line: 1,
        column: 1,
      });
    return [[name, shapesOf(file)] as const];
  });
  return new Map(files);
}
