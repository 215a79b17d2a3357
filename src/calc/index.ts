import { isInUse } from "../model/lookup.js";
import type { Project, State } from "../model/types.js";
import type { Crossing } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { calculateApproach } from "./approach.js";
import { calculateGeometry } from "./geometry.js";
import { calculateBattery, calculateMains } from "./power.js";
import type { CrossingResult, Results, StateResults } from "./results.js";
import { calculateSight, calculateVisibility } from "./sight.js";
import { calculateTimes } from "./times.js";

function calculateCrossing(state: State, crossing: Crossing, path: Path): CrossingResult {
  const times = calculateTimes(crossing, path, calculateGeometry(crossing, path));
  const battery = calculateBattery(crossing, path);
  const values = {
    ...times.values,
    ...battery.values,
    ...calculateMains(crossing, path),
    ...calculateSight(crossing, path),
  };
  const approaches = (crossing.approaches ?? []).map((approach, index) =>
    calculateApproach({ state, crossing, path, values }, approach, `${path}.approaches.${index}`),
  );
  return { path, crossing, values, governedBy: times.governedBy, batteryLoads: battery.loads, approaches };
}

function calculateState(state: State): StateResults {
  const { crossings, signals = [] } = state.data;
  return {
    state,
    crossings: crossings.map((crossing, index) => calculateCrossing(state, crossing, `crossings.${index}`)),
    signals: signals.flatMap((signal, index) =>
      isInUse(signal) ? [calculateVisibility(state, signal, `signals.${index}`)] : [],
    ),
  };
}

export function calculate({ final, stages }: Project): Results {
  return { final: calculateState(final), stages: stages.map(calculateState) };
}
