import type { Crossing } from "../model/crossing.js";
import type { Project } from "../model/project.js";
import type { Railway } from "../model/railway.js";
import { isInUse } from "../model/terms.js";
import { doubted, hiddenLimitsOf } from "./hidden-speeds.js";
import { calculateMovements } from "./movements.js";
import { calculateBattery, calculateMains } from "./power.js";
import type { CrossingResult, HiddenLimit, Results, StateResults } from "./results.js";
import { calculateVisibility } from "./signals.js";
import { calculateTimes } from "./times.js";

function calculateCrossing(railway: Railway, crossing: Crossing, hidden: readonly HiddenLimit[]): CrossingResult {
  const times = calculateTimes(crossing);
  const battery = calculateBattery(crossing);
  const values = { ...times.values, ...battery.values, ...calculateMains(crossing), ...crossing.site.sight?.values };
  const timed = { line: railway.line, crossing, tL: values.tL };
  const movements = doubted(railway, timed, calculateMovements(railway, timed), hidden);
  return { crossing, values, governedBy: times.governedBy, batteryLoads: battery.loads, ...movements };
}

function calculateState(railway: Railway, final: Railway): StateResults {
  const hiddenLimits = hiddenLimitsOf(railway, final);
  return {
    railway,
    hiddenLimits,
    crossings: railway.crossings.map((crossing) => calculateCrossing(railway, crossing, hiddenLimits)),
    signals: railway.signals.filter(isInUse).map((signal) => calculateVisibility(railway, signal)),
  };
}

export function calculate({ final, stages }: Pick<Project, "final" | "stages">): Results {
  return { final: calculateState(final, final), stages: stages.map((each) => calculateState(each, final)) };
}
