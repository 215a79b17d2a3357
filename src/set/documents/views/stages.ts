import { DIRECTION_NAMES } from "../../../base/diagnostics/messages/subjects.js";
import type { CrossingResult, Results, StateResults } from "../../../railway/calc/results.js";
import { quantitiesOf } from "../../../railway/formula/values.js";
import type { View } from "../engine/values.js";
import { crossingView } from "./crossing.js";
import { withWorking } from "./working.js";

function figuresOf(result: CrossingResult | undefined): string {
  const all = result
    ? [result.values, ...[...result.approaches, ...result.departures].map(({ values }) => values)]
    : [];
  return JSON.stringify(all.map((values) => quantitiesOf(values).map(([key, { value }]) => [key, value])));
}

export function isChangedBy(stage: StateResults, final: StateResults, index: number): boolean {
  const result = stage.crossings[index];
  return result?.crossing.change !== undefined || figuresOf(result) !== figuresOf(final.crossings[index]);
}

export function withDirectionName<T extends { readonly direction?: "odd" | "even" }>(
  item: T,
): T & { directionName?: string } {
  return { ...item, directionName: item.direction && DIRECTION_NAMES[item.direction].cs };
}

export function stageViews({ final, stages }: Results): View[] {
  return stages.map((each) => {
    const stage = each.railway.stage?.facts;
    const crossings = each.crossings.flatMap((result, index) => {
      const { change } = result.crossing;
      return isChangedBy(each, final, index)
        ? [withWorking(result, { ...crossingView(each, result), change }, final.crossings[index])]
        : [];
    });
    return { ...stage, speedLimits: stage?.speedLimits?.map(withDirectionName), crossings };
  });
}
