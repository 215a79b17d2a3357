import { least, total, unique } from "../../../base/lists.js";
import type { Extent } from "../track/line.js";
import { extentOf } from "../track/line.js";
import type { CrossSection } from "./cross-section.js";
import type { CableRoute } from "./routes.js";
import { covers } from "./routes.js";
import type { Spot } from "./terminals.js";

export interface Leg extends Extent {
  readonly route: CableRoute;
}

/** A piece square to the line. Its extent is in y. */
export interface Step extends Extent {
  readonly position: number;
  /** The route that it leaves or joins, whose profile it has. */
  readonly route: CableRoute;
}

export interface Way {
  readonly legs: readonly Leg[];
  readonly steps: readonly Step[];
  readonly along: number;
  readonly across: number;
}

interface Trail extends Pick<Way, "legs" | "steps"> {
  readonly route: CableRoute;
  readonly cost: number;
}

/** Among equal ways, sides are changed at the start, or else where a route ends, so that cables share their bores. */
const RELUCTANCE = { start: 1e-5, routeEnd: 2e-5, finish: 3e-5 };

export const lengthOf = ({ low, high }: Extent): number => high - low;

/** The first part of the line between two positions that no route runs along. */
export function gapBetween(routes: readonly CableRoute[], a: number, b: number): Extent | undefined {
  const { low, high } = extentOf(a, b);
  let reached = low;
  for (const route of routes.toSorted((one, other) => one.low - other.low)) {
    if (route.high < reached) continue;
    if (!covers(route, reached)) return { low: reached, high: Math.min(route.low, high) };
    reached = route.high;
    if (covers(route, high)) return undefined;
  }
  return { low: reached, high };
}

/** Square to the nearest route, along routes, and square to the other end. None where the routes do not join them. */
export function wayBetween(
  routes: readonly CableRoute[],
  section: CrossSection,
  from: Spot,
  to: Spot,
): Way | undefined {
  const yOf = ({ side, distance }: CableRoute, position: number): number => section.beside(side, distance, position);
  const step = (route: CableRoute, position: number, y: number | undefined): Step[] => {
    const extent = extentOf(yOf(route, position), y ?? yOf(route, position));
    return lengthOf(extent) > 1e-6 ? [{ ...extent, position, route }] : [];
  };
  const nearest = ({ position, y }: Spot): CableRoute[] => {
    const here = routes.filter((route) => covers(route, position));
    const way = (route: CableRoute): number => total(step(route, position, y).map(lengthOf));
    const shortest = Math.min(...here.map(way));
    return here.filter((route) => way(route) < shortest + 1e-6);
  };
  const extended = (trail: Trail, route: CableRoute, steps: readonly Step[], reluctance = 0): Trail => ({
    route,
    legs: trail.legs,
    steps: [...trail.steps, ...steps],
    cost: trail.cost + total(steps.map(lengthOf)) + (route === trail.route ? 0 : reluctance),
  });

  const whole = extentOf(from.position, to.position);
  const ends = new Set(routes.flatMap(({ low, high }) => [low, high]));
  const stops = unique([from.position, ...[...ends].filter((end) => covers(whole, end)), to.position]).sort(
    (a, b) => Math.abs(a - from.position) - Math.abs(b - from.position),
  );
  let trails = nearest(from).map((route) =>
    extended({ route, legs: [], steps: [], cost: 0 }, route, step(route, from.position, from.y)),
  );
  for (const [index, stop] of stops.entries()) {
    const extent = extentOf(stops[index - 1] ?? stop, stop);
    const arrived = trails
      .filter(({ route }) => covers(route, stop))
      .map((trail) => ({ ...trail, legs: index > 0 ? [...trail.legs, { ...extent, route: trail.route }] : [] }));
    const reluctance = RELUCTANCE[index === 0 ? "start" : ends.has(stop) ? "routeEnd" : "finish"];
    trails = routes
      .filter((route) => covers(route, stop))
      .flatMap((route) => {
        const ways = arrived.map((trail) =>
          extended(trail, route, step(route, stop, yOf(trail.route, stop)), reluctance),
        );
        return least(ways, ({ cost }) => cost) ?? [];
      });
  }
  const last = nearest(to);
  const best = least(
    trails
      .filter(({ route }) => last.includes(route))
      .map((trail) => extended(trail, trail.route, step(trail.route, to.position, to.y))),
    ({ cost }) => cost,
  );
  return (
    best && { legs: best.legs, steps: best.steps, along: lengthOf(whole), across: total(best.steps.map(lengthOf)) }
  );
}
