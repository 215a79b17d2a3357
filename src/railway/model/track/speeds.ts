import { least, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Direction } from "../terms.js";
import { DIRECTIONS, isInUse } from "../terms.js";
import type { Extent, Line, SpeedLimit, SpeedProfile } from "./line.js";
import type { Leg, Route } from "./routes.js";
import { legsWithin, routeOn } from "./routes.js";
import type { Track } from "./tracks.js";
import { HORIZON } from "./tracks.js";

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

/** Beyond an end that is given as a km, a branch has left the line, and so has left the line's limits. */
function besideLine({ ends: { low, high } }: Track): Extent {
  return { low: low && !low.turnout ? low.position : -HORIZON, high: high && !high.turnout ? high.position : HORIZON };
}

function speedOver(line: Line, { direction, own = [] }: Run, leg: Leg): Speed & { profile?: string } {
  const { track } = leg;
  const within = ({ low, high }: Extent): boolean => low <= leg.low && leg.high <= high;
  const binding = (
    limits: readonly SpeedLimit[],
    holdsOnAny = track.kind === "line" || within(besideLine(track)),
  ): SpeedLimit[] =>
    limits.filter(
      (limit) =>
        (limit.direction ?? direction) === direction &&
        (limit.track === undefined ? holdsOnAny : limit.track === track.name) &&
        within(limit),
    );
  const ofStage = binding(line.limitsOfAll);
  const raised = binding(line.raised ?? []);
  const under = ({ name, speed, limits }: SpeedProfile): Speed & { profile?: string } => {
    // A siding's own speed takes the place of the line's, and only a stage's speed caps it.
    const highest = track.speed ? least([track.speed, line.stageSpeed ?? track.speed], ({ value }) => value) : speed;
    const lowest = (first: Speed, ...rest: Speed[]): Speed => least<Speed>([first, ...rest], (each) => each.speed);
    const permitted = lowest({ speed: highest.value, path: highest.path }, ...binding(limits), ...ofStage);
    const result = lowest(
      least<Speed>([permitted, ...raised], (each) => -each.speed),
      ...binding(own, true),
    );
    return { speed: result.speed, path: result.path, profile: name };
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
    const beside = besideLine(track);
    const cuts = unique([...[...ends, beside.low, beside.high].filter((end) => low < end && end < high), high]).sort(
      (a, b) => a - b,
    );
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

/** The highest speed that the calculation uses anywhere that a limit holds; nothing if it holds nowhere. */
export function highestUnder(line: Line, tracks: readonly Track[], limit: SpeedLimit): number | undefined {
  const profile = line.profiles.find(({ limits }) => limits.includes(limit));
  const own: Line = profile ? { ...line, profiles: [profile] } : line;
  const speeds = tracks
    .filter((track) => isInUse(track) && (limit.track ?? track.name) === track.name)
    .flatMap((track) => legsWithin([{ track, low: track.low, high: track.high }], limit))
    .flatMap((leg) => (limit.track === undefined ? legsWithin([leg], besideLine(leg.track)) : leg))
    .flatMap((leg) =>
      (limit.direction ? [limit.direction] : DIRECTIONS).flatMap((direction) =>
        speedsOver(own, { direction, route: routeOn(leg.track) }, leg),
      ),
    );
  return least(speeds, ({ speed }) => -speed)?.speed;
}
