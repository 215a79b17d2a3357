import { groupBy, least } from "../../base/lists.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { input } from "../formula/quantity.js";
import { rerouted } from "../model/approach.js";
import { categoryHas } from "../model/crossing.js";
import { distanceFrom } from "../model/site/edge.js";
import type { Signal } from "../model/track/lineside.js";
import { holdsTrains, informsDriver } from "../model/track/lineside.js";
import { carriesTrains } from "../model/track/tracks.js";
import { calculateRun, placeAt } from "./approach.js";
import type { FoundPath, Mark } from "./paths.js";
import { viaWithin, walk } from "./paths.js";
import { profileOf } from "./profile.js";
import { requiredLengths } from "./reading.js";
import type { Arrival, RunResult, Uncovered } from "./results.js";
import type { Gate, Spot } from "./spots.js";
import { courseWithin, follows, gateOf, marksOf, outermost, signalSpot } from "./spots.js";

// The paths by which trains run to one edge of a crossing, and the approaches that each counts against.

/** No train can be stated longer. */
const LONGEST_TRAIN = 3000;

/** Whether a whole train fits into a length, so that one which stands at a dead end has yet to pass a start. */
export function fitsTrain({ longestTrain }: Arrival["line"], length: number): boolean {
  return length >= (longestTrain ?? LONGEST_TRAIN) - 1e-6;
}

export interface Runs {
  /** Those that no approach names. */
  readonly found: readonly RunResult[];
  readonly uncovered: readonly Uncovered[];
}

class Survey {
  readonly #arrival: Arrival;
  readonly #gates: readonly Gate[];
  readonly #holding: readonly Spot[];
  /** The crossing signals and repeaters that the crossing's approaches name, from the outermost. */
  readonly #named: readonly { readonly signal: Signal; readonly spot: Spot }[];
  /** How far out crossing signals and repeaters may concern this crossing. */
  readonly #signalled: number;

  constructor(arrival: Arrival) {
    const { edge, signals, named, line } = arrival;
    this.#arrival = arrival;
    this.#gates = named.map((own) => gateOf(edge, own));
    this.#holding = signals.filter(holdsTrains).map((each) => signalSpot(edge, each, { group: "main", timedAt: [] }));
    const ofState = signals.filter(({ showsCrossingState }) => showsCrossingState);
    const isNamed = (signal: Signal): boolean => named.some(({ approach }) => approach.signal === signal);
    this.#named = ofState
      .filter(isNamed)
      .map((signal) => {
        const timedAt = [Math.max(distanceFrom(edge, signal.position), line.brakingDistance)];
        return { signal, spot: signalSpot(edge, signal, { timedAt }) };
      })
      .reverse();
    const neighbours = arrival.neighbours.map((position) => distanceFrom(edge, position)).filter((each) => each > 0);
    const distanceOf = ({ position }: Signal): number => distanceFrom(edge, position);
    const own = ofState.filter((each) => isNamed(each) || distanceOf(each) < Math.min(...neighbours));
    this.#signalled = Math.max(0, ...own.map(distanceOf));
  }

  /** What the checks of signals tell paths apart by. */
  #signalMarks(): Mark[] {
    const { edge, signals, crossing, line } = this.#arrival;
    const marked = (own: readonly Signal[], group?: string): Mark[] =>
      own.map((signal) => signalSpot(edge, signal, { group, timedAt: [] }));
    const within = signals.filter(({ position }) => distanceFrom(edge, position) <= this.#signalled);
    const isFarEnough = ({ kind, position }: Signal): boolean =>
      kind === "crossing-signal" && distanceFrom(edge, position) >= line.brakingDistance;
    return [
      ...this.#holding,
      ...this.#named.map(({ spot }) => spot),
      ...marked(categoryHas(crossing, "L") ? signals.filter(informsDriver) : [], "informing"),
      ...marked(within.filter(({ kind }) => kind === "crossing-repeater")),
      ...marked(within.filter(isFarEnough), "far enough"),
    ];
  }

  /** How far out the paths of an approach differ in anything that is judged. */
  #zoneOf({ distance, trigger }: Gate): number {
    return Math.max(distance, trigger?.distance ?? 0, this.#signalled);
  }

  runs(): Runs | undefined {
    const { line, network, direction, edge, track, tL, crossing } = this.#arrival;
    const gates = this.#gates;
    const shown = Math.max(this.#signalled, ...gates.map((gate) => this.#zoneOf(gate)));
    const isSettled = (met: readonly Mark[]): boolean =>
      crossing.isManual
        ? met.some(({ group }) => group === "main")
        : gates.some(({ hasStart, start, parting }) => (hasStart && met.includes(start)) || !met.includes(parting));
    const paths = walk({
      ...{ line, network, direction, track, shown },
      origin: edge,
      marks: [...gates.flatMap(marksOf), ...this.#signalMarks()],
      seconds: tL.value,
      admits: carriesTrains,
      isDone: (distance, _, met) => distance > shown && fitsTrain(line, distance - shown) && isSettled(met),
    });
    if (!paths) return undefined;
    const judged = paths.map((path) => this.#judge(path));
    const keyOf = (gate: Gate, path: Pick<FoundPath, "route">, ...how: boolean[]): string =>
      [gate.own.approach.id, courseWithin(edge, path.route, this.#zoneOf(gate)), ...how].join();
    const named = new Set(
      gates.map((gate) =>
        keyOf(gate, gate.own.approach.run, true, gate.own.approach.shortened, gate.own.approach.missesTrigger),
      ),
    );
    const counted = judged.flatMap(({ path, owner, against }) =>
      against.map((gate) => ({ path, gate, isOwn: gate === owner, isHeld: gate.hold?.isOn(path) === true })),
    );
    const distinct = groupBy(counted, ({ path, gate, isOwn, isHeld }) =>
      keyOf(gate, path, isOwn, isOwn ? gate.own.approach.shortened : isHeld, this.#missesTrigger(path, gate)),
    ).filter(([key]) => !named.has(key));
    const uncovered = judged.flatMap((each) => each.uncovered ?? []);
    return {
      found: distinct.map(([, [{ path, gate, isOwn, isHeld }]]) => this.#runOf(path, gate, isOwn, isHeld)),
      uncovered: groupBy(uncovered, ({ via, blind }) => JSON.stringify([via, blind?.name])).map(([, own]) =>
        least(own, ({ length, kind }) => (kind === "dead-end" ? 0.5 : 0) - length),
      ),
    };
  }

  #judge(path: FoundPath): { path: FoundPath; owner?: Gate; against: Gate[]; uncovered?: Uncovered } {
    const { edge, line, crossing } = this.#arrival;
    const { end } = path;
    const isOwner = (gate: Gate): boolean =>
      !(end?.blind && end.distance < gate.distance) &&
      follows(edge, path, gate, Math.min(gate.distance, end?.distance ?? gate.distance));
    const owner = least(this.#gates.filter(isOwner), ({ own }) => -own.approach.via.length);
    const passed = this.#gates.filter(({ hasStart, start }) => hasStart && start.isOn(path));
    const hasRoom = ({ start }: Gate): boolean => !end || fitsTrain(line, end.distance - start.distance);
    const held = passed.filter(({ hold }) => hold?.isOn(path));
    const first = outermost(passed.some(hasRoom) ? passed.filter(hasRoom) : passed);
    // Where one start serves several shortened approaches, a train need pass the signal of only one.
    const isSpared = (gate: Gate): boolean => gate.hold !== undefined && first.some((each) => held.includes(each));
    const against = end?.blind
      ? []
      : owner
        ? [owner]
        : [...first.filter((gate) => !isSpared(gate) && !held.includes(gate)), ...held];

    const isHeld = this.#holding.some((spot) => spot.isOn(path));
    // A route may be cut short of its start by the end of its track, or by a closed one.
    const isCut = ({ start, hold }: Gate): boolean => !!end && end.distance < start.distance && !hold?.isOn(path);
    const gates = owner && !isCut(owner) ? [owner] : passed;
    if (crossing.isManual) {
      const isOpen = !isHeld && !line.isSiding;
      return { path, owner, against, uncovered: this.#uncovered(path, isOpen ? "unsignalled" : "manual") };
    }
    if (gates.length === 0) return { path, owner, against, uncovered: this.#uncovered(path, "no-start") };
    const isCovered = end?.blind || isHeld || gates.some((gate) => hasRoom(gate) || gate.hold?.isOn(path));
    return { path, owner, against, uncovered: isCovered ? undefined : this.#uncovered(path, "dead-end") };
  }

  /** A train that stands at a dead end may reach past the trigger, unless a signal holds it behind that. */
  #missesTrigger(path: FoundPath, { trigger }: Gate): boolean {
    const { line } = this.#arrival;
    const { end } = path;
    if (!trigger?.isOn(path)) return trigger !== undefined;
    const isTooNear = end && line.longestTrain !== undefined && !fitsTrain(line, end.distance - trigger.distance);
    return isTooNear === true && !this.#holding.some((spot) => spot.distance >= trigger.distance && spot.isOn(path));
  }

  #namedSignalOn(path: FoundPath): Signal | undefined {
    return this.#named.find(({ spot }) => spot.isOn(path))?.signal;
  }

  #runOf(path: FoundPath, gate: Gate, isOwn: boolean, isHeld: boolean): RunResult {
    const { edge, track, direction, line } = this.#arrival;
    const { approach } = gate.own;
    const { signal } = approach;
    const keepsSignal = isOwn || isHeld || (signal?.showsCrossingState && signalSpot(edge, signal).isOn(path));
    // A train that stands at a signal within the start sets off as a departure, which needs no trigger.
    const setsOffWithin =
      path.end && this.#holding.some((spot) => spot.distance < gate.start.distance && spot.isOn(path));
    const shortened = isOwn ? approach.shortened : isHeld;
    const missesTrigger = this.#missesTrigger(path, gate);
    return calculateRun(
      this.#arrival,
      rerouted(line, approach, {
        edge,
        track: track.name,
        via: viaWithin(path, this.#zoneOf(gate)),
        run: { direction, route: path.route, own: isOwn ? approach.run.own : undefined },
        signal: keepsSignal ? signal : this.#namedSignalOn(path),
        shortened,
        trigger: !missesTrigger || !(shortened || setsOffWithin) ? approach.trigger : undefined,
        missesTrigger,
      }),
    );
  }

  #uncovered(path: FoundPath, kind: Uncovered["kind"]): Uncovered {
    const { line, edge, direction, track } = this.#arrival;
    const { route, end } = path;
    const run = { direction, route };
    const signal = this.#namedSignalOn(path);
    const Lz = signal && input(DEFINITIONS.Lz, Math.floor(distanceFrom(edge, signal.position)));
    const length = requiredLengths(this.#arrival, profileOf(line, run, edge), Lz).Lpp.value;
    // Paths that differ only beyond where their start must lie, and where they have left every named route, are one.
    const isParted = (distance: number): boolean => !this.#gates.some((gate) => follows(edge, path, gate, distance));
    const parted = path.branches.find(({ distance }) => isParted(distance + 1))?.distance ?? 0;
    const matters = kind === "no-start" ? Math.max(length, parted) : Number.POSITIVE_INFINITY;
    return {
      ...{ kind, direction, run, edge, length, signal },
      track: track.name,
      via: viaWithin(path, matters),
      blind: end?.blind,
      required: placeAt(line, edge, length),
      reach: Math.min(length, end?.distance ?? length),
      isDeadEnd: end !== undefined && !end.blind && !fitsTrain(line, end.distance - length),
    };
  }
}

/** Nothing if there are too many paths to follow. */
export function runsOf(arrival: Arrival): Runs | undefined {
  return carriesTrains(arrival.track) ? new Survey(arrival).runs() : { found: [], uncovered: [] };
}
