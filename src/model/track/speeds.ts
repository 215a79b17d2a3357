import type { Path } from "../../source/paths.js";
import type { Direction } from "../terms.js";
import type { Extent, Line, SpeedLimit } from "./line.js";

/** Trains of one direction on one track. */
export interface Run {
  readonly direction: Direction;
  readonly track: string;
  /** Limits that bind these trains alone. */
  readonly own?: readonly SpeedLimit[];
}

/** The permitted speed over an extent, and the inputs that decide it. */
export interface Permitted extends Extent {
  readonly speed: number;
  readonly inputs: readonly Path[];
}

/** No km is this far from another. */
export const HORIZON = 1e7;
export const WHOLE_LINE: Extent = { low: -HORIZON, high: HORIZON };

/** The permitted speeds over an extent, from its lower end, with no two equal ones in a row. */
export function speedsOver(line: Line, { direction, track, own = [] }: Run, { low, high }: Extent): Permitted[] {
  const limits = [...own, ...line.limits].filter(
    (limit) => (limit.direction ?? direction) === direction && (limit.track ?? track) === track,
  );
  const inner = limits
    .flatMap((limit) => [limit.low, limit.high])
    .filter((position) => low < position && position < high);
  const cuts = [...new Set([low, ...inner, high])].sort((a, b) => a - b);
  const parts: Permitted[] = [];
  for (const [index, end] of cuts.slice(1).entries()) {
    const start = cuts[index] ?? low;
    const { speed, path } = limits
      .filter((limit) => limit.low <= start && end <= limit.high)
      .reduce<Pick<SpeedLimit, "speed" | "path">>((lowest, each) => (each.speed < lowest.speed ? each : lowest), {
        speed: line.speed,
        path: "line.speed",
      });
    const last = parts.at(-1)?.speed === speed ? parts.pop() : undefined;
    parts.push({ low: last?.low ?? start, high: end, speed, inputs: [...(last?.inputs ?? []), path] });
  }
  return parts;
}
