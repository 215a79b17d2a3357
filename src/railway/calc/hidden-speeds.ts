import type { Railway } from "../model/railway.js";
import type { SpeedLimit } from "../model/track/line.js";
import { allLimits, highestUnder } from "../model/track/speeds.js";
import { calculateMovements } from "./movements.js";
import type { Timed } from "./reading.js";
import type { Movements } from "./results.js";

// A limit only ever lowers the speed. One that states more than is used may be what the designer means to hold.

function hiddenIn({ line, network }: Railway): SpeedLimit[] {
  return allLimits(line).filter((limit) => (highestUnder(line, network.tracks, limit) ?? limit.speed) < limit.speed);
}

/** The limits that lower speeds hide over their whole extent. A stage may hide one of the final state. */
export function hiddenLimitsOf(railway: Railway, final: Railway): SpeedLimit[] {
  const hidden = hiddenIn(railway);
  if (railway === final || hidden.length === 0) return hidden;
  const always = hiddenIn(final).map(({ path }) => path);
  return hidden.filter((limit) => railway.line.limitsOfAll.includes(limit) || always.includes(limit.path));
}

/** The movements, with those marked that would fail at the speeds of the hidden limits. */
export function doubted(
  railway: Railway,
  timed: Timed,
  calculated: Movements,
  raised: readonly SpeedLimit[],
): Movements {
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
