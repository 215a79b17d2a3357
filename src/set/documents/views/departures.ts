import { DIRECTION_NAMES } from "../../../base/diagnostics/messages/subjects.js";
import type { CrossingResult } from "../../../railway/calc/results.js";
import { printEquation } from "../../../railway/formula/print.js";
import { routeTitle } from "../../../railway/model/crossing.js";
import { SIGNAL_NAMES } from "../../../railway/model/terms.js";
import type { Line } from "../../../railway/model/track/line.js";
import type { View } from "../engine/values.js";
import { conditionOf, speedsOf } from "./approach.js";

export function departureViews(line: Line, { crossing, departures }: CrossingResult): View[] {
  return departures.map((departure) => {
    const { signal, direction, track, via, values, conditions } = departure;
    return {
      ...{ direction, track, via, values },
      signal: signal.name,
      signalKm: signal.km,
      signalKind: SIGNAL_NAMES[signal.kind],
      isShunting: signal.kind === "shunting",
      directionName: DIRECTION_NAMES[direction].cs,
      routeName: routeTitle(crossing, departure).cs,
      speeds: speedsOf(line, departure.edge, departure.stretches),
      conditions: conditions.map((limit) => conditionOf(line, limit)),
      substitution: printEquation(values.tn).at(-2),
    };
  });
}
