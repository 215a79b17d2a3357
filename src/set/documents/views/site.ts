import { round } from "../../../base/czech/numbers.js";
import { unique } from "../../../base/lists.js";
import { intrudes } from "../../../railway/model/site/obstacles.js";
import type { Post } from "../../../railway/model/site/posts.js";
import { isMoved } from "../../../railway/model/site/posts.js";
import type { Site } from "../../../railway/model/site/site.js";
import { FOOTWAY_NAMES } from "../../../railway/model/site/ways.js";
import { isInUse } from "../../../railway/model/terms.js";
import type { View } from "../engine/values.js";

function postView(post: Post): View {
  const { state, boomState, lightState, boom, lights, heads } = post;
  return {
    ...post,
    isMoved: isMoved(post),
    faces: unique(heads.map(({ faces }) => faces)),
    ownBoomState: boom && boomState !== state ? boomState : undefined,
    ownLightState: lights > 0 && lightState !== state ? lightState : undefined,
  };
}

/** The ways that cross or join, and what stands beside them. */
export function siteView(site: Site): View {
  const { footways, sideRoads, obstacles, sight } = site;
  const standing = site.arePostsStated ? site.posts : undefined;
  const inUse = standing?.filter(isInUse);
  return {
    ...(site.hasFootway && { footway: true }),
    forPedestrians: site.isForPedestrians,
    footways: footways.map(({ kind, toward, state, width, gap }) => ({
      name: FOOTWAY_NAMES[kind],
      kind,
      toward,
      state,
      width: width.value,
      gap: gap.value || undefined,
    })),
    hasFootways: footways.some(isInUse),
    needsTactile: site.isForPedestrians || footways.some((each) => isInUse(each) && each.kind !== "cycle-path"),
    sideRoads: sideRoads.map(({ name, side, toward, distance, width }) => ({ name, side, toward, distance, width })),
    obstacles: obstacles.map((each) => ({
      name: each.name,
      state: each.state,
      km: each.place.km,
      side: each.place.side,
      distance: round(each.place.distance, 2),
      intrudes: sight !== undefined && intrudes(each, sight),
    })),
    posts: standing?.map(postView),
    hasPlacedPosts: standing?.some(({ distance, offset }) => distance !== undefined || offset !== undefined),
    hasOtherPosts: standing?.some(
      ({ serves, heads }) => serves !== "road" || heads.some(({ faces }) => faces !== "road"),
    ),
    counts: inUse && {
      posts: inUse.length,
      lights: inUse.reduce((sum, { lights }) => sum + lights, 0),
      booms: inUse.filter(({ boom }) => boom).length,
    },
  };
}
