import { formatNumber } from "../../base/czech/numbers.js";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { PathShape } from "../../paper/content/drawing.js";
import type { SourceFile } from "../source/files.js";
import { SvgProblem, svgShapes } from "./svg-shapes.js";

/** The symbols of the situation schema that an office can replace, each by `templates/symbols/<name>.svg`. */
const SYMBOL_NAMES = [
  "crossing-signal",
  "crossing-repeater",
  "main",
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
const MOST_POINTS = 2000;

function shapesOf({ name, text }: SourceFile): PathShape[] {
  try {
    const shapes = svgShapes(text).filter((shape) => shape.pen ?? shape.fill);
    const points = shapes.flatMap((shape) => shape.points);
    if (points.length === 0) throw new SvgProblem("empty", "", 1);
    const fits = points.every(([x, y]) => Math.abs(x) <= ROOM.along + 1e-6 && Math.abs(y) <= ROOM.across + 1e-6);
    if (!fits || points.length > MOST_POINTS)
      throw new SvgProblem("size", `x ±${ROOM.along} mm, y ±${formatNumber(ROOM.across)} mm`, 1);
    return shapes;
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
