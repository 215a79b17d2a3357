import { least, named, unique } from "../../../base/lists.js";
import type { Input } from "../../../input/schema/input.js";
import type { Heading } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Chainage } from "./chainage.js";
import type { Doubt } from "./doubts.js";
import { doubtsAbout } from "./doubts.js";
import type { Track, Turnout } from "./tracks.js";
import { HORIZON, runsAt, tracksOf, turnoutsAtEnds, turnoutsOf } from "./tracks.js";

/** A place where a track meets others, or ends. */
export interface Junction {
  readonly position: number;
  /** The tracks that run on from it, the straight one first. None at a dead end. */
  readonly onward: readonly Track[];
  /** A turnout here whose branch the project does not name. */
  readonly blind?: Turnout;
}

/** What one turnout connects. Any track on one side of it leads to any on the other. */
interface Joint {
  readonly turnout: Turnout;
  readonly tracks: readonly Track[];
  readonly isBlind: boolean;
}

/** The tracks as a graph. Every track runs along the chainage, so no path has a cycle. */
export class Network {
  readonly turnouts: readonly Turnout[];
  /** From left to right, and then the crossovers. Removed ones too. */
  readonly tracks: readonly Track[];
  readonly doubts: readonly Doubt[];
  readonly #joints = new Map<Track, Joint[]>();

  constructor(input: Input, chainage: Chainage, closed: readonly string[] = []) {
    this.turnouts = turnoutsOf(input, chainage);
    this.tracks = tracksOf(input, chainage, this.turnouts, closed);
    const inUse = this.tracks.filter(isInUse);
    this.doubts = doubtsAbout(this.turnouts, inUse);
    for (const turnout of this.turnouts.toSorted((a, b) => a.position - b.position)) {
      const branches = this.tracks.filter((track) => turnoutsAtEnds(track).includes(turnout));
      const readings = this.doubts.flatMap(({ reading }) => (reading?.turnout === turnout ? reading.tracks : []));
      const tracks = unique([this.track(turnout.track), ...branches, ...readings]).filter(isInUse);
      const joint = { turnout, tracks, isBlind: branches.length === 0 && isInUse(turnout) };
      for (const track of tracks) this.#joints.set(track, [...(this.#joints.get(track) ?? []), joint]);
    }
  }

  /** Names have been checked by now, so the fallback is only for the type. */
  track(name: string | undefined): Track {
    return named(this.tracks, name) ?? (this.tracks.find(({ kind }) => kind === "line") as Track);
  }

  /** The tracks that run at a position, from left to right. */
  tracksAt(position: number): Track[] {
    return this.tracks.filter((track) => isInUse(track) && runsAt(track, position));
  }

  /** The first junction of a track beyond a position, if there is one. */
  next(track: Track, from: number, heading: Heading): Junction | undefined {
    const end = heading > 0 ? track.high : track.low;
    const places = [...this.#jointsOf(track).map(({ turnout }) => turnout.position), end];
    const ahead = places.filter((place) => (place - from) * heading > 0 && Math.abs(place) < HORIZON);
    const position = least(ahead, (place) => place * heading);
    if (position === undefined) return undefined;

    // Turnouts at one km may lead into each other in any order.
    const met = new Set([track]);
    let blind: Turnout | undefined;
    for (const each of met) {
      for (const joint of this.#jointsOf(each).filter(({ turnout }) => turnout.position === position)) {
        for (const other of joint.tracks) met.add(other);
        if (joint.isBlind) blind = joint.turnout;
      }
    }
    const runsOn = ({ low, high }: Track): boolean =>
      heading > 0 ? low <= position && position < high : low < position && position <= high;
    return { position, onward: [...met].filter(runsOn), blind };
  }

  #jointsOf(track: Track): readonly Joint[] {
    return this.#joints.get(track) ?? [];
  }
}
