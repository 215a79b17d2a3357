import { groupBy, least, total } from "../../base/lists.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import { evaluate } from "../formula/expression.js";
import { input, KMH } from "../formula/quantity.js";
import type { Approach } from "../model/approach.js";
import { distanceFrom, positionAt } from "../model/site/edge.js";
import type { Place } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import type { Network } from "../model/track/network.js";
import type { Route, Turn } from "../model/track/routes.js";
import { HAIR, routeThrough, tracksOfRouteAt } from "../model/track/routes.js";
import type { Run } from "../model/track/speeds.js";
import { speedsOver } from "../model/track/speeds.js";
import type { Track, Turnout } from "../model/track/tracks.js";
import { carriesTrains, HORIZON } from "../model/track/tracks.js";
import { placeAt } from "./approach.js";
import type { Profile } from "./profile.js";
import { distanceBefore, profileOf } from "./profile.js";
import type { Timed } from "./reading.js";
import { requiredLengths, signalDelay } from "./reading.js";
import type { ApproachResult } from "./results.js";

// Walks outward from a crossing along every path that a train can come by, to find those that nothing covers.

/** A path that no approach names, that passes no start early enough, and that no signal holds. */
export interface Uncovered {
  /** The tracks that it turns onto, as `via` would name them. */
  readonly via: readonly string[];
  /** Where it comes from the branch of a turnout that has none in the project. */
  readonly blind?: Turnout;
  readonly length: number;
  readonly required: ApproachResult["required"];
  /** It ends nearer than that, so its trains must be held at a signal. */
  readonly isDeadEnd: boolean;
  /** The crossing signal on its way, if an approach names one. */
  readonly signal?: Signal;
  readonly route: Route;
}

/** A path as far as it has been walked. */
interface Walk {
  readonly track: Track;
  readonly position: number;
  readonly turns: readonly (Turn & { readonly isChosen: boolean })[];
  readonly seconds: number;
  /** The approaches whose routes it has followed all the way, and where it left the last one. */
  readonly following: readonly ApproachResult[];
  readonly parted: number;
  readonly signal?: Signal;
}

/**
 * Paths that meet again differ only in how fast they are, and the fastest is the first to lack a start.
 * Keeping no more than these at each junction keeps the walk linear in the size of the layout.
 */
const KEPT_AT_JUNCTION = 8;

class Walker {
  readonly #timed: Timed;
  readonly #network: Network;
  /** The approaches of one direction, on every track of the crossing. */
  readonly #approaches: readonly ApproachResult[];
  readonly #own: Approach;
  readonly #found = new Map<string, Uncovered>();

  constructor(timed: Timed, network: Network, approaches: readonly ApproachResult[], own: Approach) {
    this.#timed = timed;
    this.#network = network;
    this.#approaches = approaches;
    this.#own = own;
  }

  walk(): Uncovered[] {
    const { edge, track } = this.#own;
    const position = edge.centre.position - edge.outward * HAIR;
    const following = this.#approaches.filter(({ approach }) => approach.track === track);
    let walks: Walk[] = [
      { track: this.#network.track(track), position, turns: [], seconds: 0, following, parted: position },
    ];
    while (walks.length > 0) {
      const nearest = least(walks, (each) => each.position * edge.outward)?.position;
      const alike = groupBy(
        walks.filter((each) => each.position === nearest),
        (each) =>
          JSON.stringify([each.track.name, each.signal?.name, each.following.map(({ approach }) => approach.id)]),
      );
      const kept = alike.flatMap(([, own]) => own.toSorted((a, b) => a.seconds - b.seconds).slice(0, KEPT_AT_JUNCTION));
      walks = [...walks.filter((each) => each.position !== nearest), ...kept.flatMap((each) => this.#advance(each))];
    }
    return [...this.#found.values()];
  }

  #distance(position: number): number {
    return distanceFrom(this.#own.edge, position);
  }

  #runOf({ turns }: Walk): Run {
    const { direction, track, edge } = this.#own;
    return { direction, route: routeThrough(this.#network.track(track), turns, edge.outward) };
  }

  #profileOf(walk: Walk): Profile {
    return profileOf(this.#timed.line, this.#runOf(walk), this.#own.edge);
  }

  #lengthFor({ signal }: Walk, profile: Profile): Quantity {
    const Lz = signal && input(DEFINITIONS.Lz, Math.floor(this.#distance(signal.position)));
    return requiredLengths(this.#timed, profile, Lz).Lpp;
  }

  /** Takes a path along its track to the next junction, and returns what is still open beyond it. */
  #advance(before: Walk): Walk[] {
    const { outward } = this.#own.edge;
    const junction = this.#network.next(before.track, before.position, outward);
    const position = junction?.position ?? outward * HORIZON;
    const isPassed = ({ approach }: ApproachResult, place: Place | undefined): boolean =>
      place !== undefined &&
      (place.position - before.position) * (position - place.position) >= 0 &&
      tracksOfRouteAt(approach.run.route, place.position).includes(before.track);
    const signals = this.#approaches.flatMap((each) =>
      each.approach.signal?.showsCrossingState && isPassed(each, each.approach.signal) ? [each.approach.signal] : [],
    );
    const walk = { ...before, signal: least(signals, (each) => -this.#distance(each.position)) ?? before.signal };

    const isEnd = !junction || junction.onward.length === 0;
    // An approach speaks for a train only if that comes over all of its `via`, however far out that lies.
    const tracks = [this.#own.track, ...walk.turns.map(({ track }) => track.name)];
    const isOwn = (each: ApproachResult): boolean =>
      each.approach.via.every((name) => tracks.includes(name)) &&
      (isEnd || this.#distance(gateOf(each)) <= this.#distance(position));
    if (walk.following.some(isOwn)) return [];
    const covers = (each: ApproachResult): boolean => {
      const { shortened, signal, start } = each.approach;
      return isPassed(each, shortened ? signal : start) && this.#covers(each, walk);
    };
    if (this.#approaches.some(covers)) return [];

    const onward = junction?.onward.filter(carriesTrains) ?? [];
    if (junction?.blind) this.#report({ ...walk, parted: position }, position, junction.blind);
    // No train stands on a crossover, but one may set off from any other track.
    // Where an approach's own track ends too soon, the layout is at fault; where it is closed, the end is a real one.
    if (onward.length === 0 && walk.track.kind !== "crossover" && (walk.following.length === 0 || !isEnd))
      this.#report(walk, position);
    const speeds = speedsOver(this.#timed.line, this.#runOf(walk), extentOf(before.position, position));
    const seconds = walk.seconds + total(speeds.map(({ low, high, speed }) => (KMH * (high - low)) / speed));
    return onward.map((track): Walk => {
      const following = walk.following.filter(({ approach }) =>
        tracksOfRouteAt(approach.run.route, position + outward * HAIR).includes(track),
      );
      const turn = track === walk.track ? [] : [{ position, track, isChosen: track !== junction?.onward[0] }];
      const parted = walk.following.length > 0 ? position : walk.parted;
      return { ...walk, track, position, turns: [...walk.turns, ...turn], seconds, following, parted };
    });
  }

  /** Whether the start or the signal of another approach serves this path too, without that approach's own speeds. */
  #covers({ approach, readings, values }: ApproachResult, walk: Walk): boolean {
    const profile = this.#profileOf(walk);
    const nearest = (key: "Lps" | "Lz"): number =>
      Math.min(...readings.map((each) => each[key]?.value ?? 0)) + this.#distance(approach.edge.position);
    // Where no delay is stated, the documents allow any up to tzvs.
    const delay = approach.delay ?? values.tzvs;
    if (!approach.shortened)
      return nearest("Lps") + 1e-6 >= evaluate(distanceBefore(profile, this.#lengthFor(walk, profile), delay ?? 0));
    return (
      values.tns !== undefined && evaluate(signalDelay(this.#timed, profile, nearest("Lz"))) <= values.tns.value + 1e-9
    );
  }

  #report(walk: Walk, end: number, blind?: Turnout): void {
    const length = this.#lengthFor(walk, this.#profileOf(walk)).value;
    // Paths that differ only farther out than their start must lie are one route.
    const matters = Math.max(length, this.#distance(walk.parted));
    const via = walk.turns
      .filter((turn) => turn.isChosen && this.#distance(turn.position) <= matters)
      .map(({ track }) => track.name);
    const key = JSON.stringify([via, blind?.name]);
    if ((this.#found.get(key)?.length ?? -1) >= length) return;
    const required = placeAt(this.#timed.line, this.#own.edge, length);
    this.#found.set(key, {
      via,
      blind,
      length,
      required,
      isDeadEnd: !blind && this.#distance(end) < length,
      signal: walk.signal,
      route: this.#runOf(walk).route,
    });
  }
}

/** How far out an approach decides: whichever way a train came to this place, it is one of the approach's own. */
function gateOf({ approach: { shortened, signal, start, edge }, values, required }: ApproachResult): number {
  const place = (shortened ? signal : undefined) ?? start;
  return place?.position ?? (values.Lps ? positionAt(edge, values.Lps.value) : required.position);
}

/** The uncovered paths of the direction and track of `own`, which is any one of their approaches. */
export function uncoveredPaths(
  timed: Timed,
  network: Network,
  all: readonly ApproachResult[],
  own: Approach,
): Uncovered[] {
  const approaches = all.filter(({ approach }) => approach.direction === own.direction);
  return new Walker(timed, network, approaches, own).walk();
}
