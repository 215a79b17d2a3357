import type { Shape } from "../../content/drawing.js";
import type { Line } from "../../typography/lines.js";

/** A slice of a page that is placed whole. Its shapes count from its own top left corner. */
export interface Box {
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Room above it, dropped at the top of a page. */
  readonly gap?: number;
  readonly keepWithNext?: boolean;
  readonly startsPage?: boolean;
  /** It may use the room beside the title block. */
  readonly isAside?: boolean;
  /** The id under which links find it. */
  readonly anchor?: string;
  /** The id whose page number is printed at its lower right. */
  readonly pageOf?: string;
  /** What to put above it when it comes first on a page: its table's header. */
  readonly header?: Box;
  /** Cuts it into a part that fits the room and the rest; nothing if no part does. */
  readonly split?: (room: number) => readonly [Box, Box] | undefined;
}

export interface Type {
  readonly size: number;
  readonly leading: number;
}

export function baselineOf({ size, leading }: Type, lineIndex = 0): number {
  return lineIndex * leading + leading / 2 + size * 0.34;
}

export function lineShapes(
  lines: readonly Line[],
  type: Type,
  x: (line: Line) => number,
  y = 0,
  colour?: string,
): Shape[] {
  return lines.map((line, index) => ({
    kind: "text",
    at: [x(line), y + baselineOf(type, index)],
    spans: line.spans,
    size: type.size,
    wordSpacing: line.wordSpacing,
    colour,
  }));
}
