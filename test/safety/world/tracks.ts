import { chainage } from "./chainage.js";
import { standing } from "./states.js";

/** A stretch of one track, in metres outward from the crossing's edge. */
type Leg = { track: any; near: number; far: number; turned: boolean };

/** Each track with its two ends, and its `rank` from left to right. */
function tracksOf(state, metres) {
  const { line, sidings, turnouts } = state;
  const end = (name: string, open: boolean) => {
    const turnout = turnouts.find((each) => each.name === name);
    return { at: metres(turnout?.km ?? name), onto: turnout && (turnout.track ?? line.tracks[0]), open };
  };
  const lineTracks = line.tracks.map((name, rank) => {
    const { low, high } = line.trackEnds?.find(({ track }) => track === name) ?? {};
    const runsOn = (at: number) => ({ at, open: true });
    return { name, rank, low: low ? end(low, false) : runsOn(-1e7), high: high ? end(high, false) : runsOn(1e7) };
  });
  const others = sidings.map((siding, index) => {
    const [low, high] = [siding.from, siding.to].map((name) => end(name, !!siding.leadsTo)).sort((a, b) => a.at - b.at);
    const rank = { left: -1 - index, right: line.tracks.length + index }[siding.side];
    return { ...siding, isSiding: true, rank, low, high };
  });
  const all = [...lineTracks, ...others];
  const rankOf = (name) => all.find((each) => each.name === name)?.rank ?? 0;
  for (const track of all) track.rank ??= (rankOf(track.low.onto) + rankOf(track.high.onto)) / 2;
  return all.sort((a, b) => a.rank - b.rank);
}

/** Where the outer borders of the road and its footways cut a track that lies `left` of the middle. */
function bordersOf(crossing, left: number): number[] {
  const alpha = (crossing.angle * Math.PI) / 180;
  const reach = (half: string) => {
    const footways = standing(crossing.footways).filter(({ toward }) => toward === half);
    return crossing.road.width / 2 + Math.max(0, ...footways.map(({ gap = 0, width }) => gap + width));
  };
  return [-reach("low"), reach("high")].map((x) => (x - left * Math.cos(alpha)) / Math.sin(alpha));
}

/** The tracks of a state, and every way along them. */
export function layoutOf(state, reading = {}) {
  const { metres, km } = chainage(state.line, reading);
  const tracks = tracksOf(state, metres);

  /** Every path from a place on a track, `outward` being +1 toward higher km. It ends where no track leads on. */
  function pathsFrom(start, from: number, outward: number, { edge = from, usable = (_track) => true } = {}) {
    const [inner, outer] = outward > 0 ? ["low", "high"] : ["high", "low"];
    const distance = (at: number) => (at - edge) * outward;
    function walk(track, near: number, turned: boolean): { legs: Leg[]; open: boolean }[] {
      const end = track[outer];
      const far = end.open && !end.onto ? 1e7 : distance(end.at);
      const onward = (next, at: number, turning: boolean) =>
        walk(next, at, turning).map(({ legs, open }) => ({ legs: [{ track, near, far: at, turned }, ...legs], open }));
      const next = tracks.find((each) => each.name === end.onto && usable(each));
      const branches = tracks.filter(
        (each) => each[inner].onto === track.name && distance(each[inner].at) > near && usable(each),
      );
      return [
        ...(next ? onward(next, far, false) : [{ legs: [{ track, near, far, turned }], open: end.open && !end.onto }]),
        ...branches.flatMap((branch) => onward(branch, distance(branch[inner].at), true)),
      ];
    }
    return walk(start, distance(from), false);
  }

  /** The road is unbroken, so it crosses whatever lies between two tracks that it crosses. */
  function tracksOver(crossing) {
    const at = metres(crossing.actualKm ?? crossing.km);
    const onRoad = crossing.road.width / 2 - 1;
    const here = tracks.filter(
      ({ name, low, high }) => crossing.tracks?.includes(name) || (low.at < at + onRoad && at - onRoad < high.at),
    );
    const listed = here.map(({ name }) => crossing.tracks?.includes(name) ?? true);
    return here.slice(listed.indexOf(true), listed.lastIndexOf(true) + 1);
  }

  /** Dead ends beside the crossed tracks that reach into the road, whether they lie 4 m or 6 m from them.
   * Also a branch that leaves within a road of one track, and at 1 in 9 is a metre aside by its edge. */
  function endingIn(crossing) {
    const at = metres(crossing.actualKm ?? crossing.km);
    const over = tracksOver(crossing);
    const reachesIn = ({ side, low, high }, apart: number) => {
      const [from, to] = bordersOf(crossing, (side === "left" ? 1 : -1) * ((crossing.trackSpacing ?? 0) / 2 + apart));
      return [low, high].some((end) => !end.onto && end.at > at + from + 0.5 && end.at < at + to - 0.5);
    };
    const [from, to] = bordersOf(crossing, 0).map((border) => at + border);
    const divergesIn = ({ low, high }) => !crossing.trackSpacing && Math.min(high.at, to) - Math.max(low.at, from) > 9;
    return tracks
      .filter(({ side }) => side)
      .filter((track) =>
        over.includes(track) ? over.length > 1 && divergesIn(track) : reachesIn(track, 4) && reachesIn(track, 6),
      );
  }

  /** Each track over the road, from each side. */
  function entriesOf(crossing) {
    const at = metres(crossing.actualKm ?? crossing.km);
    return tracksOver(crossing).flatMap((track, index, { length }) => {
      const left = length > 1 ? (crossing.trackSpacing ?? 0) * (0.5 - index / (length - 1)) : 0;
      return bordersOf(crossing, left).map((border, side) => {
        const outward = side === 0 ? -1 : 1;
        const edge = at + border;
        const inner = border * outward < 0 ? edge : at;
        return {
          crossing,
          track,
          outward,
          edge,
          direction: outward < 0 === (state.line.oddDirection === "increasing") ? "odd" : "even",
          distanceTo: (place: string) => (metres(place) - edge) * outward,
          paths: (usable = (_track) => true) =>
            usable(track) ? pathsFrom(track, inner, outward, { edge, usable }) : [],
        };
      });
    });
  }

  return { metres, km, tracks, pathsFrom, tracksOver, endingIn, entriesOf };
}

export const legAt = ({ legs }, distance: number) => legs.find(({ far }) => distance <= far);

/** Whether a path runs over a place on one of these tracks. */
export const passes = ({ legs }, distance: number, tracks: string[]) =>
  legs.some(({ track, near, far }) => near <= distance && distance <= far && tracks.includes(track.name));

export const takes = ({ legs }, via: string[] = []) =>
  via.every((name) => legs.some(({ track }) => track.name === name));

/** The path that an approach names: over all of its `via`, with the fewest turns, and those as late as can be. */
export function routeOf(paths: any[], { via }: { via?: string[] }) {
  const turns = ({ legs }) => legs.filter(({ turned }) => turned).length;
  const firstTurn = ({ legs }) => legs.find(({ turned }) => turned)?.near ?? 0;
  return paths.filter((path) => takes(path, via)).sort((a, b) => turns(a) - turns(b) || firstTurn(b) - firstTurn(a))[0];
}
