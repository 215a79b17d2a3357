import { formatKm } from "../czech/km.js";
import { DEFINITIONS } from "../formula/definitions.js";
import {
  add,
  divide,
  type Expression,
  evaluate,
  multiply,
  type Quantity,
  subtract,
  sum,
} from "../formula/expression.js";
import { DERIVED, derive, input, KMH } from "../formula/quantity.js";
import { headingOf } from "../model/lookup.js";
import type { State } from "../model/types.js";
import type { Direction } from "../schema/keys/common.js";
import type { Path } from "../source/paths.js";
import { timeToPass } from "./times.js";

export interface Run {
  readonly direction: Direction;
  readonly track: string;
  /** A speed that these trains never exceed, and where it is written. */
  readonly cap?: { readonly speed: number; readonly path: Path };
}

/** The permitted speed at a place, and the inputs that decide it. */
export interface Permitted {
  readonly speed: number;
  readonly inputs: readonly Path[];
}

export interface Stretch {
  readonly speed: Quantity;
  /** Its distance from the origin at the far end. The last stretch has no end. */
  readonly end?: Quantity;
}

/** The speeds of trains that run toward a place, listed from there outward. */
export interface Profile {
  readonly origin: number;
  /** +1 if the distance from the origin grows with km. */
  readonly outward: 1 | -1;
  readonly stretches: readonly Stretch[];
}

interface Limit extends Permitted {
  readonly low: number;
  readonly high: number;
}

function limitsOf({ data, chainage }: State, { direction, track }: Run): Limit[] {
  return (data.line.speedLimits ?? []).flatMap((limit, index) => {
    if ((limit.direction ?? direction) !== direction || (limit.track ?? track) !== track) return [];
    const ends = [chainage.positionOf(limit.from), chainage.positionOf(limit.to)];
    return [
      { low: Math.min(...ends), high: Math.max(...ends), speed: limit.speed, inputs: [`line.speedLimits.${index}`] },
    ];
  });
}

function permittedAt(
  state: State,
  run: Run,
  position: number,
  limits: readonly Limit[] = limitsOf(state, run),
): Permitted {
  const candidates: Permitted[] = [
    { speed: state.data.line.speed, inputs: ["line.speed"] },
    ...(run.cap ? [{ speed: run.cap.speed, inputs: [run.cap.path] }] : []),
    ...limits.filter(({ low, high }) => low < position && position < high),
  ];
  return candidates.reduce((lowest, each) => (each.speed < lowest.speed ? each : lowest));
}

/** The permitted speeds between two positions, from the lower one, with no two equal ones in a row. */
export function speedsBetween(
  state: State,
  run: Run,
  low: number,
  high: number,
): (Permitted & { low: number; high: number })[] {
  const limits = limitsOf(state, run);
  const inner = limits
    .flatMap((limit) => [limit.low, limit.high])
    .filter((position) => low < position && position < high);
  const cuts = [...new Set([low, ...inner, high])].sort((a, b) => a - b);
  const parts: Limit[] = [];
  for (const [index, end] of cuts.slice(1).entries()) {
    const start = cuts[index] ?? low;
    const { speed, inputs } = permittedAt(state, run, (start + end) / 2, limits);
    const last = parts.at(-1)?.speed === speed ? parts.pop() : undefined;
    parts.push({ low: last?.low ?? start, high: end, speed, inputs: [...(last?.inputs ?? []), ...inputs] });
  }
  return parts;
}

/** No km is this far from another, so the last stretch is endless in effect. */
const HORIZON = 1e7;

/** `origin` is a distance in front of a place: half the crossing's width in front of its centre. */
export function profileOf(
  state: State,
  run: Run,
  centre: number,
  offset: Quantity | undefined,
  inputs: readonly Path[],
): Profile {
  const outward = headingOf(state.data.line, run.direction) > 0 ? -1 : 1;
  const origin = centre + (outward * (offset?.value ?? 0)) / 2;
  const parts =
    outward > 0 ? speedsBetween(state, run, origin, HORIZON) : speedsBetween(state, run, -HORIZON, origin).reverse();
  const stretches = parts.map((part, index): Stretch => {
    const next = parts[index + 1];
    const own = part.inputs.every((path) => path === "line.speed") ? DEFINITIONS.Vt : DEFINITIONS.V;
    const definition =
      parts.length === 1
        ? own
        : { ...DEFINITIONS.V, symbol: `V_{${index + 1}}`, label: `Dovolená rychlost v ${index + 1}. části úseku` };
    const speed = input(definition, part.speed, ...part.inputs, "line.oddDirection");
    if (!next) return { speed };
    const position = outward > 0 ? part.high : part.low;
    const label = `Od přejezdu ke změně rychlosti v km ${formatKm(state.chainage.kmAt(position, 3))}`;
    const distance = Math.round(Math.abs(position - centre) * 1000) / 1000;
    const because = [...part.inputs, ...next.inputs].filter((path) => path.includes("speedLimits")).concat(inputs);
    const formula = offset ? subtract(distance, divide(offset, 2)) : distance;
    return {
      speed,
      end: derive({ symbol: `l_{${index + 1}}`, label, unit: "m", digits: 2 }, formula, { ...DERIVED, because }),
    };
  });
  return { origin, outward, stretches };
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
