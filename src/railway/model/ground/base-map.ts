import type { Omissions } from "../../../input/survey/dxf/index.js";
import { readDxf } from "../../../input/survey/dxf/index.js";
import type { Lettering } from "../../../input/survey/dxf/lettering.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import type { Extent } from "../track/line.js";
import type { Alignment } from "./alignment.js";

/** The part of a survey that lies near the works. */
export interface BaseMap extends Omissions {
  /** Each as east, north, east, north..., which takes a fraction of the memory of pairs. A point has one pair. */
  readonly lines: readonly (readonly number[])[];
  readonly texts: readonly Lettering[];
}

/** No sheet shows the ground farther than this many metres from the axis. */
const REACH = 350;

export function baseMapOf(bytes: Uint8Array, file: string, alignment: Alignment, { low, high }: Extent): BaseMap {
  const samples = Array.from({ length: 201 }, (_, step) => alignment.at(low + ((high - low) * step) / 200));
  const [easts, norths] = [samples.map(([east]) => east), samples.map(([, north]) => north)];
  const [west, east] = [Math.min(...easts) - REACH, Math.max(...easts) + REACH];
  const [south, north] = [Math.min(...norths) - REACH, Math.max(...norths) + REACH];
  const isNear = (points: readonly GridPoint[]): boolean =>
    points.some(([x]) => x >= west) &&
    points.some(([x]) => x <= east) &&
    points.some(([, y]) => y >= south) &&
    points.some(([, y]) => y <= north);
  const [lines, texts]: [number[][], Lettering[]] = [[], []];
  const omissions = readDxf(bytes, file, {
    line: (points) => {
      if (!isNear(points)) return;
      const flat: number[] = [];
      for (const [x, y] of points) flat.push(x, y);
      lines.push(flat.slice());
    },
    text: (lettering) => {
      if (isNear([lettering.at])) texts.push(lettering);
    },
  });
  return { ...omissions, lines, texts };
}
