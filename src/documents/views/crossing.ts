import { stretchesWithin } from "../../calc/profile.js";
import type { ApproachResult, CrossingResult, StateResults } from "../../calc/results.js";
import { formatKm } from "../../czech/km.js";
import { formatNumber } from "../../czech/numbers.js";
import { DIRECTION_NAMES } from "../../diagnostics/messages/subjects.js";
import { GEOMETRY } from "../../formula/definitions.js";
import type { Quantity } from "../../formula/expression.js";
import { quantitiesOf } from "../../formula/values.js";
import { categoryHas } from "../../model/crossing.js";
import { positionAt } from "../../model/site/edge.js";
import { BARRIER_NAMES, isInUse, SIGNAL_NAMES } from "../../model/terms.js";
import type { Line } from "../../model/track/line.js";
import type { View } from "../engine/values.js";

function approachView({ chainage }: Line, result: ApproachResult): View {
  const { approach, values, profile, required } = result;
  const { track, from, to, start, signal, trigger, edge } = approach;
  const reach = Math.max(values.Lpp.value, values.Lps?.value ?? 0);
  const stretches = stretchesWithin(profile, reach);
  const used = stretchesWithin(profile, Math.max(reach, values.Ltrigger?.value ?? 0));
  const changeKm = (end: Quantity): string => formatKm(chainage.kmAt(positionAt(edge, end.value), 3));
  const speeds = stretches.map(
    ({ speed, end }, index) =>
      formatNumber(speed.value) + (index < stretches.length - 1 && end ? ` od km ${changeKm(end)}` : ""),
  );
  return {
    ...approach.facts,
    from,
    to,
    track,
    directionName: DIRECTION_NAMES[approach.direction].cs,
    values,
    speedValues: used.flatMap(({ speed, end }, index) => (end && index < used.length - 1 ? [speed, end] : [speed])),
    speeds: stretches.length === 1 ? [stretches[0]?.speed.value] : speeds.reverse(),
    startKm: start?.km,
    startName: start?.detector?.name,
    requiredKm: required.km,
    signalKm: signal?.km,
    signalKind: signal && SIGNAL_NAMES[signal.kind],
    triggerKm: trigger?.km,
  };
}

export function crossingView({ railway }: StateResults, result: CrossingResult): View {
  const { crossing, values, governedBy, batteryLoads, approaches } = result;
  const { category, site } = crossing;
  const standing = site.arePostsStated ? site.posts : undefined;
  const inUse = standing?.filter(isInUse);
  const all = [values, ...approaches.map((each) => each.values)].flatMap(quantitiesOf);
  return {
    ...crossing.facts,
    name: crossing.name,
    title: crossing.title,
    stage: railway.stage?.name,
    realKm: crossing.centre.km,
    isDisplaced: crossing.centre.km !== crossing.km,
    barriersName: BARRIER_NAMES[crossing.barriers],
    isSequential: crossing.isSequential,
    meaning: {
      level: category.charAt(0),
      whiteLight: categoryHas(crossing, "B"),
      toDriver: categoryHas(crossing, "L"),
      toOperator: categoryHas(crossing, "I"),
    },
    posts: standing,
    hasPlacedPosts: standing?.some(({ distance, offset }) => distance !== undefined || offset !== undefined),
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
    approaches: approaches.map((each) => approachView(railway.line, each)),
  };
}
