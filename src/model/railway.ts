import type { Input, StageInput } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import type { Crossing } from "./crossing.js";
import { crossingOf } from "./crossing.js";
import type { State } from "./input/states.js";
import { isChangeOf } from "./input/states.js";
import type { Line } from "./track/line.js";
import { lineOf } from "./track/line.js";
import type { Lineside } from "./track/lineside.js";
import { linesideOf } from "./track/lineside.js";
import type { Network } from "./track/network.js";
import { networkOf } from "./track/network.js";

/**
 * The line as it stands in the final state, or during one construction stage.
 * Every `facts` in it is the input as written, which is for templates to print and for no rule to read.
 */
export interface Railway extends Lineside, Network {
  readonly stage?: { readonly name: string; readonly path: Path; readonly facts: StageInput };
  readonly line: Line;
  readonly crossings: readonly Crossing[];
  readonly facts: Input;
  /** Where the value at a path was written, which for a stage or a default is another path. */
  origin(path: Path): Path;
}

export function railwayOf(state: State): Railway {
  const { input, stage, origin } = state;
  const line = lineOf(state);
  const lineside = linesideOf(state, line);
  const setting = { ...lineside, input, line };
  const crossings = input.crossings.map((each, index) =>
    crossingOf(
      setting,
      each,
      `crossings.${index}`,
      stage?.facts.crossings?.find((change) => isChangeOf(change, each)),
    ),
  );
  return { ...lineside, ...networkOf(state, line), stage, line, crossings, facts: input, origin };
}
