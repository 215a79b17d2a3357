import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { contraflowLength } from "../model/site/contraflow.js";
import { eachCrossing } from "./check.js";

// The open lane is entered from both ends, which the formulas know nothing of.

export const contraflowWay = eachCrossing(({ crossing: { site, path }, values: { dp } }) => {
  const way = contraflowLength(site) ?? 0;
  const fault = way > dp.value + 1e-6 && faults.contraflow(round(way, 2, "up"), round(dp.value, 2, "down"));
  const shortfall = { value: way - dp.value, unit: "m" };
  return [{ about: "dp", aliases: ["closedLane"], path: `${path}.closedLane`, fault, shortfall }];
});

export const contraflowBooms = eachCrossing(({ crossing: { site, isSequential, path } }) => [
  {
    about: "sequential",
    aliases: ["closedLane"],
    path: `${path}.closedLane`,
    fault: site.closedLane !== undefined && isSequential && faults.contraflowShutIn(),
  },
]);
