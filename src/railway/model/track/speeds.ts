import { least, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Direction } from "../terms.js";
import type { Extent, Line, SpeedLimit, SpeedProfile } from "./line.js";
import type { Leg, Route } from "./routes.js";
import { legsWithin } from "./routes.js";

/** Trains of one direction on one route. */
export interface Run {
  readonly direction: Direction;
  readonly route: Route;
  /** Limits that bind these trains alone. */
  readonly own?: readonly SpeedLimit[];
}

/** The permitted speed over an extent, and the inputs that decide it. */
export interface Permitted extends Extent {
  readonly speed: number;
  readonly inputs: readonly Path[];
  /** The profiles that are faster here than the line's own speeds, and so govern. */
  readonly profiles: readonly string[];
}

type Speed = Pick<SpeedLimit, "speed" | "path">;

function speedOver(line: Line, { direction, own = [] }: Run, leg: Leg): Speed & { profile?: string } {
  const binding = (limits: readonly SpeedLimit[]): SpeedLimit[] =>
    limits.filter(
      (limit) =>
        (limit.direction ?? direction) === direction &&
        (limit.track ?? leg.track.name) === leg.track.name &&
        limit.low <= leg.low &&
        leg.high <= limit.high,
    );
  const siding = leg.track.speed ? [{ speed: leg.track.speed.value, path: leg.track.speed.path }] : [];
  const ofAll = [...binding(line.limitsOfAll), ...siding, ...binding(own)];
  const under = ({ name, speed, limits }: SpeedProfile): Speed & { profile?: string } => {
    const lowest = least<Speed>(
      [{ speed: speed.value, path: speed.path }, ...binding(limits), ...ofAll],
      (each) => each.speed,
    );
    return { speed: lowest.speed, path: lowest.path, profile: name };
  };
  const [first, ...others] = line.profiles;
  return least([under(first), ...others.map(under)], ({ speed }) => -speed);
}

export function allLimits({ profiles, limitsOfAll }: Line): SpeedLimit[] {
  return [...profiles.flatMap(({ limits }) => limits), ...limitsOfAll];
}

/** The speeds of the fastest train over an extent, from its lower end, with no two equal ones in a row. */
export function speedsOver(line: Line, run: Run, extent: Extent): Permitted[] {
  const ends = [...allLimits(line), ...(run.own ?? [])].flatMap(({ low, high }) => [low, high]);
  const parts: Permitted[] = [];
  for (const { track, low, high } of legsWithin(run.route, extent).sort((a, b) => a.low - b.low)) {
    const cuts = unique([...ends.filter((end) => low < end && end < high), high]).sort((a, b) => a - b);
    for (const [index, end] of cuts.entries()) {
      const start = cuts[index - 1] ?? low;
      const { speed, path, profile } = speedOver(line, run, { track, low: start, high: end });
      const last = parts.at(-1)?.speed === speed ? parts.pop() : undefined;
      parts.push({
        low: last?.low ?? start,
        high: end,
        speed,
        inputs: unique([...(last?.inputs ?? []), path]),
        profiles: unique([...(last?.profiles ?? []), ...(profile === undefined ? [] : [profile])]),
      });
    }
  }
  return parts;
}
