import type { Crossing } from "../model/crossing.js";
import type { Project } from "../model/project.js";
import type { Railway } from "../model/railway.js";
import { calculateApproach } from "./approach.js";
import { calculateBattery, calculateMains } from "./power.js";
import type { CrossingResult, Results, StateResults } from "./results.js";
import { calculateVisibility, hasSightingTime } from "./signals.js";
import { calculateTimes } from "./times.js";

function calculateCrossing({ line }: Railway, crossing: Crossing): CrossingResult {
  const times = calculateTimes(crossing);
  const battery = calculateBattery(crossing);
  const values = { ...times.values, ...battery.values, ...calculateMains(crossing), ...crossing.site.sight?.values };
  const approaches = crossing.approaches.map((approach) =>
    calculateApproach({ line, crossing, tL: values.tL }, approach),
  );
  return { crossing, values, governedBy: times.governedBy, batteryLoads: battery.loads, approaches };
}

function calculateState(railway: Railway): StateResults {
  return {
    railway,
    crossings: railway.crossings.map((crossing) => calculateCrossing(railway, crossing)),
    signals: railway.signals.filter(hasSightingTime).map((signal) => calculateVisibility(railway, signal)),
  };
}

export function calculate({ final, stages }: Project): Results {
  return { final: calculateState(final), stages: stages.map(calculateState) };
}
