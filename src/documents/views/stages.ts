import { type CrossingResult, quantitiesOf, type Results, type StateResults } from "../../calc/results.js";
import { DIRECTION_NAMES } from "../../diagnostics/messages/index.js";
import { isChangeOf } from "../../model/states.js";
import { crossingView, type View } from "./crossing.js";

function figuresOf(result: CrossingResult | undefined): string {
  const all = result ? [result.values, ...result.approaches.map(({ values }) => values)] : [];
  return JSON.stringify(all.map((values) => quantitiesOf(values).map(([key, { value }]) => [key, value])));
}

export function isChangedBy(stage: StateResults, final: StateResults, index: number): boolean {
  const result = stage.crossings[index];
  const isNamed = result && stage.state.stage?.crossings?.some((change) => isChangeOf(change, result.crossing));
  return isNamed === true || figuresOf(result) !== figuresOf(final.crossings[index]);
}

export function withDirectionName<T extends { readonly direction?: "odd" | "even" }>(
  item: T,
): T & { directionName?: string } {
  return { ...item, directionName: item.direction && DIRECTION_NAMES[item.direction].cs };
}

export function stageViews({ final, stages }: Results): View[] {
  return stages.map((each) => {
    const { stage } = each.state;
    const crossings = each.crossings.flatMap((result, index) => {
      const change = stage?.crossings?.find((candidate) => isChangeOf(candidate, result.crossing));
      return isChangedBy(each, final, index) ? [{ ...crossingView(each, result), change }] : [];
    });
    return { ...stage, speedLimits: stage?.speedLimits?.map(withDirectionName), crossings };
  });
}
