import type { Input } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import type { Measurement } from "./approach.js";
import type { Crossing } from "./crossing.js";
import { crossingOf } from "./crossing.js";
import type { Device } from "./devices.js";
import { devicesOf } from "./devices.js";
import type { Stage, State } from "./input/states.js";
import { isChangeOf } from "./input/states.js";
import { measurementsOf, withMeasurements } from "./measurements.js";
import type { OtherCrossing } from "./other-crossings.js";
import { otherCrossingsOf } from "./other-crossings.js";
import { consumersOf } from "./ownership.js";
import { batteryOf, mainsOf } from "./supply.js";
import { isInUse } from "./terms.js";
import type { Course } from "./track/curves.js";
import type { Extent, Line } from "./track/line.js";
import { lineOf } from "./track/line.js";
import type { Lineside } from "./track/lineside.js";
import { linesideOf } from "./track/lineside.js";
import type { Network } from "./track/network.js";
import type { Work } from "./works/work.js";
import { worksOf } from "./works/works.js";

/**
 * The line as it stands in the final state, or during one construction stage.
 * Every `facts` in it is the input as written, which is for templates to print and for no rule to read.
 */
export interface Railway extends Lineside {
  readonly stage?: Stage;
  readonly line: Line;
  readonly network: Network;
  /** Those that are calculated. */
  readonly crossings: readonly Crossing[];
  readonly otherCrossings: readonly OtherCrossing[];
  readonly measurements: readonly Measurement[];
  readonly devices: readonly Device[];
  /** What the job does with each thing. A stage has only what it does beyond the final state. */
  readonly works: readonly Work[];
  /** Where it holds only one part of a contract: how far that reaches, and the railway that it is cut from. */
  readonly cut?: { readonly extent: Extent; readonly whole: Railway };
  readonly facts: Input;
  /** Where the value at a path was written, which for a stage or a default is another path. */
  origin(path: Path): Path;
}

/** A stage needs the `final` state, to tell what is only its own. */
export function railwayOf(state: State, surveyed?: Course, final?: Railway): Railway {
  const { input, stage, origin, network } = state;
  const line = lineOf(input, state.chainage, stage?.facts, surveyed);
  const lineside = linesideOf(state, line);
  const setting = { ...lineside, ...state, line };
  const laid = input.crossings.map((each, index) =>
    crossingOf(
      setting,
      each,
      `crossings.${index}`,
      stage?.facts.crossings?.find((change) => isChangeOf(change, each)),
      final?.crossings.find(({ path }) => path === `crossings.${index}`),
    ),
  );
  const measurements = measurementsOf(state, laid.filter(isInUse), lineside.signals, final?.measurements);
  const unfed = laid.map((each) => withMeasurements(line, each, measurements));
  // What a house feeds depends on the other crossings.
  const working = unfed.filter(isInUse);
  const devices = devicesOf(input, line, working);
  const all = unfed.map((each) => {
    const { facts, path } = each;
    if (!facts.battery && !facts.mains) return each;
    const consumers = consumersOf({ ...lineside, crossings: working, devices }, each);
    return { ...each, battery: batteryOf(facts, path, consumers), mains: mainsOf(input, facts, path, consumers) };
  });
  const otherCrossings = otherCrossingsOf(
    setting,
    all.filter((each) => !isInUse(each)),
  );
  const works = worksOf(input, all, lineside, final?.works);
  return {
    ...lineside,
    stage,
    line,
    network,
    works,
    crossings: all.filter(isInUse),
    otherCrossings,
    measurements,
    devices,
    facts: input,
    origin,
  };
}
