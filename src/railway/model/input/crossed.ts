import { total, unique } from "../../../base/lists.js";
import type { ApproachInput, CrossingInput, Input } from "../../../input/schema/input.js";
import type { Chainage } from "../track/chainage.js";
import type { Network } from "../track/network.js";
import type { Route } from "../track/routes.js";
import { routeFrom } from "../track/routes.js";
import type { Track } from "../track/tracks.js";
import { turnoutsAtEnds } from "../track/tracks.js";
import { headingOf } from "./lookup.js";

// Which tracks a crossing and its approaches lie on, where the project leaves that to the layout.

function centreOf(chainage: Chainage, { km, actualKm }: CrossingInput): number {
  return chainage.positionOf(actualKm ?? km);
}

/** An approach that names no track is on the crossing's only one, or on its only track of the line. */
export function onItsTrack(network: Network, { tracks = [] }: CrossingInput, approach: ApproachInput): ApproachInput {
  const own = tracks.length === 1 ? tracks : tracks.filter((name) => network.track(name).kind === "line");
  return approach.track === undefined && own.length === 1 ? { ...approach, track: own[0] } : approach;
}

export function withTracks(network: Network, chainage: Chainage, crossing: CrossingInput): CrossingInput {
  const tracks = crossing.tracks ?? network.tracksAt(centreOf(chainage, crossing)).map(({ name }) => name);
  const placed = { ...crossing, tracks };
  return { ...placed, approaches: crossing.approaches?.map((each) => onItsTrack(network, placed, each)) };
}

/** What tells the approaches of a crossing apart. The order of `via` does not. */
export function routeKey({ direction, track, via = [] }: ApproachInput): string {
  return JSON.stringify([
    direction,
    track,
    unique(via)
      .filter((name) => name !== track)
      .sort(),
  ]);
}

export interface Laid {
  readonly input: Input;
  readonly chainage: Chainage;
  readonly network: Network;
}

/** There is none where `via` names tracks that no one path runs over. */
export function routeOf(
  { input, chainage, network }: Laid,
  crossing: CrossingInput,
  approach: ApproachInput,
): Route | undefined {
  const outward = headingOf(input, approach.direction) > 0 ? -1 : 1;
  return routeFrom(network, network.track(approach.track), centreOf(chainage, crossing), outward, approach.via);
}

/** Whether a stage closes a track that an approach needs. */
export function isClosed(network: Network, { track, via = [] }: ApproachInput): boolean {
  return [track, ...via].some((name) => network.track(name).isClosed);
}

/** A crossing's own tracks, and any that it leaves out though they run between two of them. */
export function tracksOver({ chainage, network }: Laid, crossing: CrossingInput): Track[] {
  const listed = (crossing.tracks ?? []).map((name) => network.track(name));
  const running = network.tracksAt(centreOf(chainage, crossing));
  const slotOf = (track: Track): number =>
    track.kind === "crossover"
      ? total(turnoutsAtEnds(track).map((each) => network.tracks.indexOf(network.track(each.track)))) / 2
      : network.tracks.indexOf(track);
  const slots = listed.map(slotOf);
  const between = running.filter(
    (track) => !listed.includes(track) && Math.min(...slots) < slotOf(track) && slotOf(track) < Math.max(...slots),
  );
  return between.length === 0
    ? listed
    : network.tracks.filter((track) => listed.includes(track) || between.includes(track));
}
