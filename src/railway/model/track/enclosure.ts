import { least, unique } from "../../../base/lists.js";
import type { Heading } from "../terms.js";
import type { Extent } from "./line.js";
import { extentOf } from "./line.js";
import type { Network } from "./network.js";
import type { Track } from "./tracks.js";

interface End {
  readonly name: string;
  readonly position: number;
  readonly detector?: { readonly tracks: readonly string[] };
}

type Leg = Extent & { readonly track: Track };

/** The tracks that the ends of a section over turnouts enclose. */
export interface Enclosure {
  /** Every piece of track that lies on a way from one end to another. */
  readonly legs: readonly Leg[];
  /** The tracks by which a train leaves it without passing an end. */
  readonly openings: readonly string[];
  /** The ends that no way joins to another. */
  readonly strays: readonly string[];
}

export function enclosureOf(ends: readonly End[], extent: Extent, network: Network): Enclosure {
  const legs: Leg[] = [];
  const openings: string[] = [];
  const seen = new Map<string, boolean>();
  /** Whether some way from here reaches an end. */
  const walk = (track: Track, from: number, heading: Heading): boolean => {
    const key = `${track.name} ${from} ${heading}`;
    const known = seen.get(key);
    if (known !== undefined) return known;
    const ahead = ends.filter(
      (end) => end.detector?.tracks.includes(track.name) && (end.position - from) * heading > 0,
    );
    const end = least(ahead, ({ position }) => position * heading);
    const junction = network.next(track, from, heading);
    const isEndFirst = end && (!junction || (junction.position - end.position) * heading >= 0);
    const isInside = junction && extent.low <= junction.position && junction.position <= extent.high;
    const onward = isEndFirst || !isInside ? [] : junction.onward;
    const reaching = onward.filter((next) => junction && walk(next, junction.position, heading));
    const reached = isEndFirst ? end : reaching.length > 0 && junction;
    if (reached) {
      legs.push({ track, ...extentOf(from, reached.position) });
      // A dead end with no turnout on it lets no train out.
      const leadsOn = (next: Track): boolean => network.next(next, reached.position, heading)?.onward.length !== 0;
      openings.push(...onward.filter((next) => !reaching.includes(next) && leadsOn(next)).map(({ name }) => name));
    }
    seen.set(key, Boolean(reached));
    return Boolean(reached);
  };
  const strays = ends.filter(({ detector, position }) => {
    const track = network.track(detector?.tracks[0]);
    return ![walk(track, position, 1), walk(track, position, -1)].includes(true);
  });
  return { legs, openings: unique(openings), strays: strays.map(({ name }) => name) };
}
