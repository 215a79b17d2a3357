import { formatKm } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import type { Path } from "../../input/source/paths.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Expression, Quantity } from "../formula/expression.js";
import { add, divide, evaluate, multiply, subtract, sum } from "../formula/expression.js";
import { DERIVED, derive, input, KMH, timeToPass } from "../formula/quantity.js";
import type { Datum } from "../model/site/edge.js";
import type { Line } from "../model/track/line.js";
import { extentOf, hectometresWithin } from "../model/track/line.js";
import type { Route } from "../model/track/routes.js";
import type { Run } from "../model/track/speeds.js";
import { speedsOver } from "../model/track/speeds.js";
import { HORIZON, turnoutsAtEnds } from "../model/track/tracks.js";

export interface Stretch {
  readonly speed: Quantity;
  /** Its distance from the origin at the far end. The last stretch has no end. */
  readonly end?: Quantity;
}

/** The speeds of trains that run toward a place, listed from there outward. */
export interface Profile {
  readonly stretches: readonly Stretch[];
}

/** The turnouts that put a change of speed at a position. */
function turnoutsAt(route: Route, position: number): Path[] {
  return route.flatMap(({ track }) =>
    turnoutsAtEnds(track).flatMap((each) => (each.position === position ? [each.kmPath] : [])),
  );
}

export function profileOf(line: Line, run: Run, { position: origin, outward, centre, offset }: Datum): Profile {
  const ahead = speedsOver(line, run, extentOf(origin, outward * HORIZON));
  const parts = outward > 0 ? ahead : ahead.reverse();
  const stretches = parts.map((part, index): Stretch => {
    const next = parts[index + 1];
    const own = part.inputs.every((path) => path === "line.speed") ? DEFINITIONS.Vt : DEFINITIONS.V;
    const definition =
      parts.length === 1
        ? own
        : { ...DEFINITIONS.V, symbol: `V_{${index + 1}}`, label: `Dovolená rychlost ${index + 1}. části úseku` };
    const label = definition.label + (part.profiles.length > 0 ? ` (profil ${part.profiles.join(", ")})` : "");
    const speed = input({ ...definition, label }, part.speed, ...part.inputs, "line.oddDirection");
    if (!next) return { speed };
    const position = outward > 0 ? part.high : part.low;
    const toChange = `Od přejezdu ke změně rychlosti v km ${formatKm(line.chainage.kmAt(position, 3))}`;
    const distance = round((position - centre.position) * outward, 3);
    const because = [...part.inputs, ...next.inputs]
      .filter((path) => path.includes("speedLimits"))
      .concat(
        turnoutsAt(run.route, position),
        centre.kmPath,
        hectometresWithin(line, extentOf(position, centre.position)),
      );
    const formula = offset ? subtract(distance, offset) : distance;
    return {
      speed,
      end: derive({ symbol: `l_{${index + 1}}`, label: toChange, unit: "m", digits: 2 }, formula, {
        ...DERIVED,
        because,
      }),
    };
  });
  return { stretches };
}

function between(near: Expression, far: Expression): Expression {
  return near === 0 ? far : subtract(far, near);
}

function stretchesFrom({ stretches }: Profile, distance: Expression): Stretch[] {
  return stretches.filter(({ end }) => !end || end.value > evaluate(distance));
}

/** The running time between two distances from the origin. */
export function runningTime(profile: Profile, near: Expression, far: Expression): Expression {
  const times: Expression[] = [];
  let from = near;
  for (const { speed, end } of stretchesFrom(profile, near)) {
    const to = end && end.value < evaluate(far) ? end : far;
    times.push(timeToPass(between(from, to), speed));
    if (to === far) break;
    from = to;
  }
  return sum(times);
}

/** How far from the origin a train is, a time before it reaches the distance `near`. */
export function distanceBefore(profile: Profile, near: Expression, time: Expression): Expression {
  let [from, left] = [near, time];
  for (const { speed, end } of stretchesFrom(profile, near)) {
    const rest = end && subtract(left, timeToPass(between(from, end), speed));
    if (!end || !rest || evaluate(rest) <= 0) {
      const run = divide(multiply(speed, left), KMH);
      return from === 0 ? run : add(from, run);
    }
    [from, left] = [end, rest];
  }
  throw new RangeError("A profile ends with an endless stretch");
}

/** The stretches that lie within a distance of the origin. */
export function stretchesWithin({ stretches }: Profile, distance: number): Stretch[] {
  return stretches.slice(0, stretches.findIndex(({ end }) => !end || end.value >= distance) + 1);
}
