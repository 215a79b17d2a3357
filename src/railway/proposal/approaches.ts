import { round } from "../../base/czech/numbers.js";
import { least, named } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import { isWithin } from "../../input/source/paths.js";
import { lengthWithDelay } from "../calc/approach.js";
import { movementsOf } from "../calc/movements.js";
import type { Spot } from "../calc/placing.js";
import { canStartAt, startSpot } from "../calc/placing.js";
import { runningTime } from "../calc/profile.js";
import type { ApproachResult, CrossingResult, Movement, RunResult } from "../calc/results.js";
import { allStates } from "../calc/results.js";
import { shortestLength } from "../checks/approaches.js";
import { isInformed } from "../checks/signals.js";
import { evaluate } from "../formula/expression.js";
import type { Crossing } from "../model/crossing.js";
import { categoryHas } from "../model/crossing.js";
import { rulesOf } from "../model/design-rules.js";
import { routeKey } from "../model/input/crossed.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom } from "../model/site/edge.js";
import { DIRECTIONS } from "../model/terms.js";
import { tracksOfRouteAt } from "../model/track/routes.js";
import { carriesTrains } from "../model/track/tracks.js";
import type { Point } from "./detectors.js";
import { isInCircuit, pointsAtRoads, standingPoints } from "./detectors.js";
import type { Draft, Topic } from "./draft.js";
import { holdTrains, signalApproach, tellApart } from "./signals.js";
import { SHARING_COST } from "./terms.js";

// The calculation finds the paths and their lengths. Each round answers what it found, until it finds nothing new.

const MOST_ROUNDS = 12;

function topicOf({ name }: Crossing): Topic {
  return { kind: "approaches", crossing: name };
}

function addApproach(
  draft: Draft,
  crossing: Crossing,
  { direction, track, via }: Pick<Movement, "direction" | "track" | "via">,
): void {
  const own = draft.input.crossings[Number(crossing.path.split(".")[1])]?.approaches ?? [];
  const key = routeKey({ direction, track, via });
  const isStated = own.some(
    (each, index) => routeKey({ track: crossing.approaches[index]?.track ?? track, ...each }) === key,
  );
  if (isStated || !draft.wants(topicOf(crossing))) return;
  draft.append(topicOf(crossing), `${crossing.path}.approaches`, {
    direction,
    track: crossing.site.frame.tracks.length > 1 ? track : undefined,
    via: via.length > 0 ? via : undefined,
  });
}

/** An approach for each path that passes no start or lacks its crossing signal, and a signal for each that must be held. */
function coverPaths(draft: Draft, railway: Railway, result: CrossingResult): void {
  const { crossing, uncovered, approaches } = result;
  const isWaiting = ({ direction }: Movement): boolean =>
    approaches.some(({ approach, values }) => approach.direction === direction && !values.Lps && !approach.shortened);
  for (const path of uncovered.filter((each) => !each.blind && !isWaiting(each))) {
    if (path.kind === "no-start") addApproach(draft, crossing, path);
    else if (path.kind !== "manual" || categoryHas(crossing, "L")) holdTrains(draft, railway, crossing, path);
  }
  const { longestTrain, slowestTrain } = railway.line;
  const maySignal =
    categoryHas(crossing, "L") &&
    longestTrain &&
    slowestTrain &&
    draft.wants({ kind: "signals", crossing: crossing.name });
  const isShort = ({ values: { Lps, Lpp }, profile, approach }: RunResult): boolean =>
    !approach.shortened && Lps !== undefined && Lps.value < lengthWithDelay(profile, Lpp, approach.delay);
  // A stated start that does for its own route stays, and a faster path through it gets another.
  const outrun = approaches
    .filter(({ approach, runs }) => !draft.isOpen(`${approach.path}.start`) && !isShort(runs[0]))
    .flatMap(({ runs }) => runs.filter(isShort));
  for (const run of movementsOf(result).filter((each) => each.result?.approach.isFound && !isWaiting(each)))
    if ((maySignal && !isInformed(railway, run)) || outrun.some((each) => each === run.result))
      addApproach(draft, crossing, run);
}

/** An approach whose start is left to the proposal. */
interface Want {
  readonly crossing: Crossing;
  readonly result: ApproachResult;
  /** In the final state, and in the stages that keep its start. */
  readonly runs: readonly RunResult[];
  readonly length: number;
  readonly spot: Spot;
}

class Starts {
  readonly #draft: Draft;
  /** No start moves inward again, so that the rounds end. */
  readonly #lengths = new Map<Path, number>();
  #runs = new Map<Path, RunResult[]>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  round(): void {
    const draft = this.#draft;
    const { results } = draft;
    const { railway, crossings } = results.final;
    this.#runs = new Map();
    for (const state of allStates(results))
      for (const { approach, runs } of state.crossings.flatMap(({ approaches }) => approaches))
        if (!isWithin(state.railway.origin(`${approach.path}.start`), "stages"))
          this.#runs.set(approach.path, [...(this.#runs.get(approach.path) ?? []), ...runs]);
    const wants = crossings.flatMap((of) => of.approaches.flatMap((result) => this.#wantOf(railway, of, result) ?? []));
    const points = [...standingPoints(railway), ...pointsAtRoads(draft, railway)];
    // The outermost first, so that the others may share them.
    const outward = ({ spot, result }: Want): number => spot.position * result.approach.edge.outward;
    for (const want of wants.sort((a, b) => outward(b) - outward(a))) points.push(this.#place(railway, want, points));
    for (const of of crossings) coverPaths(draft, railway, of);
  }

  #wantOf(railway: Railway, of: CrossingResult, result: ApproachResult): Want | undefined {
    const draft = this.#draft;
    const { crossing } = of;
    const { approach, readings } = result;
    const { path, edge, run, shortened, measured } = approach;
    const { version } = draft;
    const hasRoom = signalApproach(draft, railway, of, result);
    const isOpen = draft.isOpen(`${path}.start`) && measured.start === undefined && draft.wants(topicOf(crossing));
    // A signal changes the length that is needed.
    if (draft.version > version || !isOpen) return undefined;
    const runs = this.#runs.get(path) ?? [];
    const delay = draft.isOpen(`${path}.delay`) ? undefined : approach.delay;
    const lengthOf = (each: RunResult): number =>
      each.approach.shortened
        ? shortestLength(crossing, readings[0])
        : lengthWithDelay(each.profile, each.values.Lpp, delay) + distanceFrom(edge, each.approach.edge.position);
    const length = Math.max(this.#lengths.get(path) ?? 0, ...runs.map(lengthOf));
    const spot = hasRoom ? startSpot(railway, { edge, ...run }, length, shortened) : undefined;
    if (spot && (approach.signal || !shortened)) {
      this.#lengths.set(path, length);
      return { crossing, result, runs, length, spot };
    }
    const canHold = draft.isOpen(`${path}.signal`) && (shortened || draft.isOpen(`${path}.shortened`));
    const signal = canHold && holdTrains(draft, railway, crossing, approach, draft.orphans.get(`${path}.signal`));
    if (!signal) return undefined;
    this.#lengths.delete(path);
    for (const [key, value] of Object.entries({ signal, shortened: true, start: undefined, delay: undefined }))
      draft.put(topicOf(crossing), `${path}.${key}`, value);
    return undefined;
  }

  /** At a detector that is there anyway if that costs little warning, or else at its own. */
  #place(railway: Railway, { crossing, result, runs, length, spot }: Want, points: readonly Point[]): Point {
    const draft = this.#draft;
    const { path, edge, run, shortened } = result.approach;
    const far = ({ position }: { readonly position: number }): number => distanceFrom(edge, position);
    const costs = (point: Point): number[] =>
      runs.map(({ profile }) => (far(point) > far(spot) ? evaluate(runningTime(profile, far(spot), far(point))) : 0));
    const isUsable = (point: Point): boolean =>
      far(point) >= (point.isStanding ? length : Math.min(far(spot), length + rulesOf(railway).reserve)) &&
      named(tracksOfRouteAt(run.route, point.position), point.track) !== undefined &&
      canStartAt(railway, { edge, ...run }, point.position, shortened) &&
      // A track circuit cannot start a warning anywhere but at its end.
      (Math.min(...costs(point)) < SHARING_COST || isInCircuit(point, spot.position));
    // A deleted detector comes back under its name, once for all that still start at it.
    const orphan = draft.orphans.get(`${path}.start`);
    const shared =
      orphan === undefined ? least(points.filter(isUsable), far) : points.find((each) => each.orphan === orphan);
    const point = shared ?? { ...spot, orphan, track: tracksOfRouteAt(run.route, spot.position)[0]?.name ?? "" };
    draft.put(topicOf(crossing), `${path}.start`, point.name ?? point.km);
    draft.put(
      topicOf(crossing),
      `${path}.delay`,
      (!shortened && round(Math.min(...costs(point)), 0, "down")) || undefined,
    );
    return point;
  }
}

export function proposeApproaches(draft: Draft): void {
  const { crossings } = draft.railways.final;
  for (const crossing of crossings.filter(({ isManual }) => !isManual))
    for (const direction of DIRECTIONS)
      for (const { name: track } of crossing.site.frame.tracks.filter((each) => carriesTrains(each.track)))
        if (!crossing.approaches.some((each) => each.direction === direction && each.track === track))
          addApproach(draft, crossing, { direction, track, via: [] });
  // The signals of a manual crossing may serve its neighbours too.
  if (crossings.some(({ isManual }) => isManual)) {
    const { final } = draft.results;
    for (const result of final.crossings.filter(({ crossing }) => crossing.isManual))
      coverPaths(draft, final.railway, result);
  }
  const starts = new Starts(draft);
  for (let round = 0, version = -1; round < MOST_ROUNDS && version !== draft.version; round++) {
    ({ version } = draft);
    starts.round();
  }
  tellApart(draft);
}
