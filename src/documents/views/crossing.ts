import { stretchesWithin } from "../../calc/profile.js";
import { type ApproachResult, type CrossingResult, quantitiesOf, type StateResults } from "../../calc/results.js";
import { formatKm } from "../../czech/km.js";
import { formatNumber } from "../../czech/numbers.js";
import { DIRECTION_NAMES } from "../../diagnostics/messages/index.js";
import { GEOMETRY } from "../../formula/definitions.js";
import type { Quantity } from "../../formula/expression.js";
import {
  actualKmOf,
  BARRIER_NAMES,
  crossingName,
  crossingTitle,
  isInUse,
  isSequential,
  lightsOf,
  routeOf,
  SIGNAL_NAMES,
} from "../../model/lookup.js";
import type { State } from "../../model/types.js";

/** Plain data for templates. Its keys are listed in the templates manual, and are promised to users. */
export type View = Readonly<Record<string, unknown>>;

function approachView({ data, chainage }: State, result: ApproachResult): View {
  const { approach, track, values, profile, start, signal, required } = result;
  const reach = Math.max(values.Lpp.value, values.Lps?.value ?? 0);
  const stretches = stretchesWithin(profile, reach);
  const used = stretchesWithin(profile, Math.max(reach, values.Ltrigger?.value ?? 0));
  const changeKm = (end: Quantity): string => formatKm(chainage.kmAt(profile.origin + profile.outward * end.value, 3));
  const speeds = stretches.map(
    ({ speed, end }, index) =>
      formatNumber(speed.value) + (index < stretches.length - 1 && end ? ` od km ${changeKm(end)}` : ""),
  );
  return {
    ...approach,
    ...routeOf(data.line, approach.direction),
    track,
    directionName: DIRECTION_NAMES[approach.direction].cs,
    values,
    speedValues: used.flatMap(({ speed, end }, index) => (end && index < used.length - 1 ? [speed, end] : [speed])),
    speeds: stretches.length === 1 ? [stretches[0]?.speed.value] : speeds.reverse(),
    startKm: start?.km,
    startName: start?.detector?.name,
    requiredKm: required.km,
    signalKm: signal?.signal.km,
    signalKind: signal && SIGNAL_NAMES[signal.signal.kind],
    triggerKm:
      approach.roadLightsTrigger &&
      (data.detectors?.find(({ name }) => name === approach.roadLightsTrigger)?.km ?? approach.roadLightsTrigger),
  };
}

export function crossingView({ state }: StateResults, result: CrossingResult): View {
  const { crossing, values, governedBy, batteryLoads, approaches } = result;
  const { category, posts } = crossing;
  const standing = posts?.map((post) => ({
    state: crossing.state,
    ...post,
    lights: lightsOf(post),
    boom: post.boom === true,
  }));
  const inUse = standing?.filter(isInUse);
  const all = [values, ...approaches.map((each) => each.values)].flatMap(quantitiesOf);
  return {
    ...crossing,
    name: crossingName(crossing),
    title: crossingTitle(crossing),
    stage: state.stage?.name,
    realKm: actualKmOf(crossing),
    isDisplaced: actualKmOf(crossing) !== crossing.km,
    barriersName: BARRIER_NAMES[crossing.barriers],
    isSequential: isSequential(crossing),
    meaning: {
      level: category.charAt(0),
      whiteLight: category.includes("B"),
      toDriver: category.includes("L"),
      toOperator: category.includes("I"),
    },
    posts: standing,
    hasPlacedPosts: posts?.some(({ distance, offset }) => distance !== undefined || offset !== undefined),
    counts: inUse && {
      posts: inUse.length,
      lights: inUse.reduce((sum, { lights }) => sum + lights, 0),
      booms: inUse.filter(({ boom }) => boom).length,
    },
    values,
    geometry: GEOMETRY.map((key) => ({ key, quantity: values[key] })),
    signalReaction: approaches.find((each) => each.values.trp)?.values.trp,
    governedBy,
    batteryLoads,
    givenValues: quantitiesOf(values).flatMap(([, quantity]) => (quantity.replaces ? [quantity] : [])),
    inferredValues: all.flatMap(([, quantity]) => (quantity.evidence === "inferred" ? [quantity] : [])),
    approaches: approaches.map((each) => approachView(state, each)),
  };
}
