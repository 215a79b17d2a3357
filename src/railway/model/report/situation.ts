import type { CrossingInput } from "../../../input/schema/input.js";
import type { Situation } from "../../../input/schema/keys/clauses.js";
import { protectionToday } from "../input/present.js";
import type { Project } from "../project.js";
import type { Railway } from "../railway.js";
import { isInUse, isSupplied } from "../terms.js";

/** What only our own clauses depend on. */
type Detail =
  | "displaced"
  | "new-lights"
  | "working-signals"
  | "fixed-signals"
  | "shared-signals"
  | "new-signals"
  | "held-signals"
  | "shunting-lockout"
  | "diagnostics"
  | "overlap"
  | "new-axle-counters"
  | "new-battery"
  | "supply"
  | "emergency-stop"
  | "no-generator-socket"
  | "ducts"
  | "structures"
  | "dismantling"
  | "earthing"
  | "fire"
  | "duct-fire-class"
  | "cadastre"
  | "outage"
  | "no-temperature"
  | "no-waste-table"
  | "no-environment-classes"
  | "no-surge-text"
  | "no-basic-text"
  | "no-fault-text"
  | "no-inspection-flag";

export type Condition = Situation | Detail;

/** The signals that the approaches of several crossings name. */
export function sharedSignals({ signals, crossings }: Railway): string[] {
  return signals
    .filter(({ showsCrossingState, fixed }) => showsCrossingState && !fixed)
    .map(({ name }) => name)
    .filter(
      (name) => crossings.filter((each) => each.approaches.some(({ signal }) => signal?.name === name)).length > 1,
    );
}

/** Whether two sections share the stretch over some crossing, one reaching out to each side. */
function hasOverlap({ sections, crossings }: Railway): boolean {
  return crossings.some(({ centre: { position } }) => {
    const over = sections.filter((each) => isInUse(each) && each.low < position && position < each.high);
    return over.some((a) => over.some((b) => a.track === b.track && a.low < b.low && a.high < b.high));
  });
}

/** Crosses alone cannot be switched off. */
function isEquipped(crossing: CrossingInput): boolean {
  const { control, housing, detection, barriers = "none" } = crossing.present ?? {};
  const protection = protectionToday(crossing);
  if (protection) return protection === "lights" || protection === "mechanical";
  return barriers !== "none" || [control, housing, detection].some((each) => each !== undefined);
}

/** An empty list, or one of empty texts, words nothing. */
export function isWorded(texts: readonly string[] = []): boolean {
  return texts.some((text) => text.trim() !== "");
}

/** Which conditions the project's facts meet. What stays as it is calls for no clause on building it. */
export function conditionsOf({ final, stages, paperwork: { facts } }: Project): Record<Condition, boolean> {
  const { report = {}, line } = facts;
  const { detection, protection = {}, untouched = [] } = report;
  const touches = (topic: (typeof untouched)[number]): boolean => !untouched.includes(topic);
  const all = final.crossings.map((each) => each.facts);
  const built = all.filter(({ state }) => state !== "existing");
  const houses = all.flatMap(({ house, state }) => (house && (house.state ?? state) !== "existing" ? house : []));
  const signals = final.signals.filter(isInUse);
  const crossingSignals = signals.filter(({ showsCrossingState }) => showsCrossingState);
  const detectors = final.detectors.filter(isInUse);
  const counters = detectors.filter(({ kind }) => kind === "axle-counter");
  const hasCounters = detection?.kind === "axle-counters" || counters.length > 0;
  const cables = touches("cabling");
  return {
    barriers: final.crossings.some(({ barriers }) => barriers !== "none"),
    sequential: final.crossings.some(({ isSequential }) => isSequential),
    "crossing-signals": crossingSignals.length > 0,
    "axle-counters": hasCounters,
    "track-circuits":
      detection?.kind === "track-circuits" || final.sections.some(({ kind }) => kind === "insulated-joint"),
    house: touches("housing") && houses.length > 0,
    battery: all.some(({ battery }) => battery),
    cables,
    traction: line.traction !== undefined && line.traction !== "none",
    footway: final.crossings.some(({ site }) => site.hasFootway),
    "built-up": all.some(({ builtUp }) => builtUp),
    stages: stages.length > 0,

    displaced: final.crossings.some(({ centre, km }) => centre.km !== km),
    "new-lights": built.length > 0,
    "working-signals": crossingSignals.some((each) => !each.fixed && isSupplied(each)),
    "fixed-signals": crossingSignals.some((each) => each.fixed && isSupplied(each)),
    "shared-signals": sharedSignals(final).length > 0,
    "new-signals": signals.some(isSupplied),
    "held-signals": final.crossings.some(({ approaches }) => approaches.some((each) => each.shortened && each.signal)),
    "shunting-lockout": touches("control") && all.some(({ control }) => control?.shuntingLockout),
    diagnostics: touches("control") && all.some(({ control }) => control?.diagnostics?.length),
    overlap: final.sections.length > 0 ? hasOverlap(final) : detection?.directionalOutput === true,
    "new-axle-counters": hasCounters && (counters.length === 0 || counters.some(isSupplied)),
    "new-battery":
      touches("power") && all.some(({ battery, state }) => battery && (battery.state ?? state) !== "existing"),
    supply: touches("power") && built.some(({ mains, fedFrom }) => !fedFrom && mains?.state !== "existing"),
    "emergency-stop": touches("power") && built.some(({ mains }) => mains?.emergencyStop),
    "no-generator-socket": touches("power") && built.some(({ mains }) => mains?.generatorSocket === false),
    ducts: cables && (facts.cableLaying?.ducts ?? []).length > 0,
    structures: cables && (facts.structures ?? []).length > 0,
    dismantling:
      touches("dismantling") &&
      ((report.dismantling ?? []).length > 0 || all.some((each) => isEquipped(each) && each.state === "new")),
    earthing: touches("earthing"),
    fire: touches("fire"),
    "duct-fire-class": protection.ductFireClass !== undefined,
    cadastre: houses.some(({ cadastre }) => cadastre),
    outage:
      !isWorded(report.procedure?.outageMeasures) && all.some((each) => isEquipped(each) || each.state === "existing"),
    // Where the designer has worded a topic, a clause would repeat or contradict it.
    "no-temperature": houses.some(({ temperature }) => !temperature),
    "no-waste-table": !report.waste?.length,
    "no-environment-classes": !protection.outdoor && !protection.indoor,
    "no-surge-text": !isWorded(protection.surge),
    "no-basic-text": !isWorded(protection.basic),
    "no-fault-text": !isWorded(protection.fault),
    "no-inspection-flag": report.tests?.inspection === undefined,
  };
}
