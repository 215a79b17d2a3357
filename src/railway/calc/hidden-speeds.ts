import { least } from "../../base/lists.js";
import { isWithin } from "../../input/source/paths.js";
import type { Railway } from "../model/railway.js";
import { extentWithin } from "../model/site/edge.js";
import { legsWithin } from "../model/track/routes.js";
import { allLimits, highestUnder, speedsOver } from "../model/track/speeds.js";
import { HORIZON } from "../model/track/tracks.js";
import { calculateMovements } from "./movements.js";
import type { Timed } from "./reading.js";
import type { HiddenLimit, Movements } from "./results.js";

// A limit only ever lowers the speed. One that states more than is used may be what the designer means to hold.

function hiddenIn({ line, network, crossings }: Railway): HiddenLimit[] {
  const ofLine = allLimits(line).map((limit) => ({ ...limit, used: highestUnder(line, network.tracks, limit) }));
  const ofApproaches = crossings
    .flatMap(({ approaches }) => approaches)
    .flatMap((approach) => {
      const { direction, run, edge, path } = approach;
      const own = (run.own ?? []).filter((limit) => isWithin(limit.path, path));
      return own.map((limit) => {
        const legs = legsWithin(legsWithin(run.route, extentWithin(edge, HORIZON / 2)), limit);
        const speeds = legs.flatMap((leg) => speedsOver(line, { ...run, own: undefined }, leg));
        return { direction, ...limit, approach, used: least(speeds, ({ speed }) => -speed)?.speed };
      });
    });
  return [...ofLine, ...ofApproaches].flatMap(({ used, ...limit }) =>
    used !== undefined && used < limit.speed ? [{ ...limit, used }] : [],
  );
}

/** The limits that lower speeds hide over their whole extent. A stage may hide one of the final state. */
export function hiddenLimitsOf(railway: Railway, final: Railway): HiddenLimit[] {
  const hidden = hiddenIn(railway);
  if (railway === final || hidden.length === 0) return hidden;
  const always = hiddenIn(final).map(({ path }) => path);
  return hidden.filter(({ path }) => isWithin(railway.origin(path), "stages") || always.includes(path));
}

/** The movements, with those marked that would fail at the speeds of the hidden limits. */
export function doubted(
  railway: Railway,
  timed: Timed,
  calculated: Movements,
  hidden: readonly HiddenLimit[],
): Movements {
  const raised = hidden.filter(({ approach }) => !approach || timed.crossing.approaches.includes(approach));
  if (raised.length === 0) return calculated;
  const faster = calculateMovements(railway, { ...timed, line: { ...timed.line, raised } });
  const approaches = calculated.approaches.map((each, index) => {
    const { values, runs } = faster.approaches[index] ?? each;
    const { tns, tRoad } = values;
    const fails =
      runs.some((run) => (run.values.margin?.value ?? 0) < 0) ||
      (values.delay?.value ?? 0) > (values.tzv?.value ?? Number.POSITIVE_INFINITY) ||
      (tns?.value ?? 0) > (each.values.tns?.value ?? 0) ||
      (tRoad !== undefined && tRoad.value < (timed.crossing.roadClearingTime ?? 0));
    return fails ? { ...each, isDoubtful: true } : each;
  });
  const departures = calculated.departures.map((each) => ({
    ...each,
    isDoubtful: faster.departures.some(
      ({ signal, track, values }) =>
        signal === each.signal && track === each.track && values.tns.value > each.values.tns.value,
    ),
  }));
  return { ...calculated, approaches, departures };
}
