import { proposalMessages } from "../../base/diagnostics/messages/proposal.js";
import { least, named } from "../../base/lists.js";
import type { SignalInput } from "../../input/schema/input.js";
import type { Course, Spot } from "../calc/placing.js";
import { freeSpot, startSpot } from "../calc/placing.js";
import { distanceBefore } from "../calc/profile.js";
import { requiredLengths } from "../calc/reading.js";
import type { ApproachResult, CrossingResult, Movement } from "../calc/results.js";
import { regularName } from "../calc/signals.js";
import { shortestLength } from "../checks/approaches.js";
import { holdingSignalOn } from "../checks/routes.js";
import { ignoredSignals, isInformed } from "../checks/signals.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { evaluate } from "../formula/expression.js";
import { input } from "../formula/quantity.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import { rulesOf } from "../model/design-rules.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom, edgeOf } from "../model/site/edge.js";
import { endedBefore, tracksOfRouteAt } from "../model/track/routes.js";
import { HORIZON } from "../model/track/tracks.js";
import type { Draft } from "./draft.js";
import { freeName } from "./draft.js";
import { SHARING_COST, stateFor, trackAt } from "./terms.js";

/** Adds a signal, unless the proposal has one there already, and returns its name. */
function erect(draft: Draft, crossing: Crossing, signal: SignalInput): string {
  const { signals = [] } = draft.input;
  const keys = ["kind", "km", "direction", "track"] as const;
  const twin = signals.find((other) => other.state !== "removed" && keys.every((key) => other[key] === signal[key]));
  if (twin) return twin.name;
  const name = freeName(signals, (index) => (index === 1 ? signal.name : `${signal.name}-${index}`));
  draft.append({ kind: "signals", crossing: crossing.name }, "signals", { ...signal, name, state: stateFor(crossing) });
  return name;
}

/** The main signal that holds the trains of a path: the one that stands there, or a new one where they set off. */
export function holdTrains(
  draft: Draft,
  railway: Railway,
  crossing: Crossing,
  movement: Pick<Movement, "direction" | "edge" | "run">,
  name?: string,
): string | undefined {
  const standing = holdingSignalOn(railway, movement);
  if (standing || !draft.wants({ kind: "signals", crossing: crossing.name })) return standing?.name;
  const { direction, edge, run } = movement;
  const last = crossing.isManual ? undefined : run.route.find(({ track }) => track === run.route.at(-1)?.track);
  const entry = last ? distanceFrom(edge, edge.outward > 0 ? last.low : last.high) : 0;
  const { km, position } = freeSpot(railway, { edge, ...run }, Math.max(entry, shortestLength(crossing, {})));
  const ended = endedBefore(run.route, position);
  if (ended) return void draft.obstruct(ended.path, proposalMessages.trackTooShort(crossing.name, ended.name));
  const track = trackAt(railway, run.route, position);
  const usual = `${direction === "odd" ? "L" : "S"}${track ?? ""}`;
  return erect(draft, crossing, { name: name ?? usual, kind: "main", km, direction, track });
}

/** At the braking distance. A train meets only one, so it stands before a neighbour that it would otherwise concern. */
function crossingSignalSpot(railway: Railway, crossing: Crossing, { edge, route }: Course, reach: number): Spot {
  const far = ({ position }: { readonly position: number }): number => distanceFrom(edge, position);
  // Its trains may cross the road on any track.
  const before = ({ site, centre }: Crossing): Spot => {
    const edges = site.frame.tracks.map(({ name }) => edgeOf(site, centre, name, edge.outward));
    return freeSpot(
      railway,
      { edge: least(edges, (each) => -far(each)) ?? edge, route },
      Math.ceil(railway.line.brakingDistance),
    );
  };
  const isPassed = ({ site, centre }: Crossing): boolean =>
    far(centre) > 0 && tracksOfRouteAt(route, centre.position).some(({ name }) => named(site.frame.tracks, name));
  let spot = before(crossing);
  for (const neighbour of railway.crossings.filter(isPassed).sort((a, b) => far(a.centre) - far(b.centre))) {
    if (far(neighbour.centre) > Math.max(reach, far(spot))) break;
    const own = before(neighbour);
    if (far(neighbour.centre) < far(spot) || (categoryHas(neighbour, "L") && far(own) <= reach)) spot = own;
  }
  return spot;
}

/** Crossing signals side by side have one regular name, so each of those that were added is marked by its track. */
export function tellApart(draft: Draft): void {
  const { signals = [], crossings } = draft.input;
  const own = signals.filter(
    ({ kind, name }, index) =>
      kind === "crossing-signal" && draft.isOpen(`signals.${index}`) && ![...draft.orphans.values()].includes(name),
  );
  for (const signal of own) {
    const { name, track } = signal;
    const regular = regularName(signal);
    if (
      track === undefined ||
      !signals.some((other) => other !== signal && other.kind === signal.kind && regularName(other) === regular)
    )
      continue;
    const marked = freeName(signals, (index) => `${track}${regular}${index > 1 ? `-${index}` : ""}`);
    Object.assign(signal, { name: marked });
    for (const approach of crossings.flatMap(({ approaches = [] }) => approaches))
      if (approach.signal === name) Object.assign(approach, { signal: marked });
  }
}

/** Gives an approach the crossing signal that its trains pass or that its category asks for. False if none has room. */
export function signalApproach(draft: Draft, railway: Railway, of: CrossingResult, result: ApproachResult): boolean {
  const { crossing } = of;
  const { line } = railway;
  const { direction, edge, run, path, signal, shortened, start } = result.approach;
  const topic = { kind: "signals", crossing: crossing.name } as const;
  if (signal || shortened || !draft.wants(topic)) return true;
  const isMovable = draft.isOpen(`${path}.start`);
  const reach = start ? distanceFrom(edge, start.position) : result.reach + rulesOf(railway).reserve;
  const movement = { ...result.approach, reach, result: { ...result, reach: Math.max(reach, result.reach) } };
  const orphan = draft.orphans.get(`${path}.signal`);
  const isAsked = orphan !== undefined || (categoryHas(crossing, "L") && !isInformed(railway, movement));
  const passed = least(
    isAsked || isMovable ? ignoredSignals({ railway, crossing }, movement) : [],
    (each) => (each.kind === "crossing-signal" ? 0 : HORIZON) - distanceFrom(edge, each.position),
  );
  if (!passed && !isAsked) return true;
  const unknown = (["longestTrain", "slowestTrain"] as const).filter((key) => line[key] === undefined);
  for (const key of unknown)
    draft.obstruct(`line.${key}`, proposalMessages.trainsUnknown(crossing.name, `line.${key}`));
  if (unknown.length > 0) return true;
  if (passed && orphan === undefined) {
    draft.put(topic, `${path}.signal`, passed.name);
    return true;
  }
  const course = { edge, ...run };
  const farthest = evaluate(distanceBefore(result.profile, reach, isMovable ? SHARING_COST : 0));
  const { km, position } = crossingSignalSpot(railway, crossing, course, farthest);
  const Lz = input(DEFINITIONS.Lz, distanceFrom(edge, position));
  const { Lpp } = requiredLengths({ line, crossing, tL: of.values.tL }, result.profile, Lz);
  if (!startSpot(railway, course, Lpp.value, false)) return false;
  const placed = { kind: "crossing-signal", km, direction, track: trackAt(railway, run.route, position) } as const;
  draft.put(topic, `${path}.signal`, erect(draft, crossing, { name: orphan ?? regularName(placed), ...placed }));
  return true;
}
