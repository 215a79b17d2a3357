import { remembered } from "../../../base/remembered.js";
import type { SurveyDrawing, SurveyLine } from "../../../input/survey/dxf/index.js";
import { drawingOf, keyOf } from "../../../input/survey/survey.js";
import type { Extent } from "../track/line.js";
import type { Alignment } from "./alignment.js";

/** The part of a survey that lies near the works. */
export interface BaseMap extends Omit<SurveyDrawing, "lines"> {
  readonly lines: readonly SurveyLine["flat"][];
}

/** No sheet shows the ground farther than this many metres from the axis. */
const REACH = 350;
const maps = remembered<BaseMap>(1);

/** Whether every second number, from `first` on, reaches into a range or spans it. */
function meets(flat: readonly number[], first: number, [low, high]: readonly [number, number]): boolean {
  let isAbove = false;
  let isBelow = false;
  for (let index = first; index < flat.length && !(isAbove && isBelow); index += 2) {
    isAbove ||= (flat[index] ?? 0) >= low;
    isBelow ||= (flat[index] ?? 0) <= high;
  }
  return isAbove && isBelow;
}

export function baseMapOf(bytes: Uint8Array, file: string, alignment: Alignment, { low, high }: Extent): BaseMap {
  const samples = Array.from({ length: 201 }, (_, step) => alignment.at(low + ((high - low) * step) / 200));
  const around = (values: number[]): [number, number] => [Math.min(...values) - REACH, Math.max(...values) + REACH];
  const easts = around(samples.map(([east]) => east));
  const norths = around(samples.map(([, north]) => north));
  const isNear = (flat: readonly number[]): boolean => meets(flat, 0, easts) && meets(flat, 1, norths);
  return maps(`${keyOf(bytes, file)} ${easts} ${norths}`, () => {
    const { lines, texts, ...omitted } = drawingOf(bytes, file);
    return {
      ...omitted,
      lines: lines.map(({ flat }) => flat).filter(isNear),
      texts: texts.filter(({ at }) => isNear(at)),
    };
  });
}
