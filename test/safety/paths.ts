import { chainage } from "./chainage.js";

/** Every track with its two ends in metres. `onto` is the track that an end joins. */
export function tracksOf(project) {
  const { metres } = chainage(project.line);
  const end = (place) => {
    const turnout = project.turnouts?.find(({ name }) => name === place);
    return { at: metres(turnout?.km ?? place), onto: turnout?.track };
  };
  const lines = project.line.tracks.map((name) => {
    const { low, high } = project.line.trackEnds?.find(({ track }) => track === name) ?? {};
    return { name, trains: true, low: low ? end(low) : { at: -Infinity }, high: high ? end(high) : { at: Infinity } };
  });
  const sidings = (project.sidings ?? []).map((siding) => {
    const [low, high] = [end(siding.from), end(siding.to)].sort((a, b) => a.at - b.at);
    return { ...siding, siding: true, trains: siding.trains !== false, low, high };
  });
  return [...lines, ...sidings];
}

/** The names of the tracks at a place, from left to right. */
export function tracksOver(tracks, at: number): string[] {
  const here = tracks.filter(({ low, high }) => low.at < at && at < high.at);
  const on = (side?: string) => here.filter((track) => track.side === side).map(({ name }) => name);
  return [...on("left").reverse(), ...on(undefined), ...on("right")];
}

/** +1 where trains of this direction come from higher km. */
export const outwardOf = (project, direction: string) =>
  (direction === "odd") === (project.line.oddDirection === "increasing") ? -1 : 1;

/**
 * Every path from a place outward, by brute force: legs of `{ track, from, to }`, with `turned` where the path left a
 * track that runs on. A track that leads elsewhere runs on beyond its drawn end.
 */
export function pathsFrom(tracks, name: string, from: number, outward: number, turned = false): any[][] {
  const [near, far] = outward > 0 ? ["low", "high"] : ["high", "low"];
  const track = tracks.find((each) => each.name === name);
  const leg = (to: number) => ({ track, from, to, turned });
  const join = (at: number, next: string, turning: boolean) =>
    pathsFrom(tracks, next, at, outward, turning).map((rest) => [leg(at), ...rest]);
  const { at, onto } = track[far];
  return [
    ...(onto ? join(at, onto, false) : [[leg(track.leadsTo ? outward * Infinity : at)]]),
    ...tracks
      .filter((branch) => branch[near].onto === name && (branch[near].at - from) * outward > 0)
      .flatMap((branch) => join(branch[near].at, branch.name, true)),
  ];
}

/** The path that an approach names: over all of `via`, turning off no more often than that takes. */
export function routeOf(paths: any[][], approach) {
  const turns = (path) => path.filter(({ turned }) => turned).length;
  const via = [approach.via ?? []].flat();
  return paths
    .filter((path) => via.every((name) => path.some(({ track }, index) => index > 0 && track.name === name)))
    .sort((a, b) => turns(a) - turns(b))[0];
}

/** The legs that a train runs from a place to the crossing; nothing where the path does not reach that far. */
export function legsTo(path: any[], at: number, outward: number) {
  const last = path.findIndex(({ to }) => (to - at) * outward >= 0);
  return last < 0 ? undefined : path.slice(0, last + 1);
}
