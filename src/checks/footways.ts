import { round } from "../czech/numbers.js";
import { faults } from "../diagnostics/messages/design.js";
import { evaluate, sin } from "../formula/expression.js";
import { KMH } from "../formula/quantity.js";
import { DEFAULT_DIMENSIONS, PEDESTRIAN } from "../model/site/dimensions.js";
import type { Post } from "../model/site/posts.js";
import { halfOf } from "../model/site/posts.js";
import { opposite } from "../model/site/road.js";
import type { Site } from "../model/site/site.js";
import { DANGER_ZONE_REACH, SURVEY_TOLERANCE } from "../model/site/survey.js";
import type { Footway } from "../model/site/ways.js";
import { reachOf } from "../model/site/ways.js";
import { isInUse, SIDES } from "../model/terms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

// A footway's posts stay out of the calculation, so nothing else would notice what is wrong with them.

/** A boom whose place or length is not given is taken to be long enough. */
function closes({ serves, offset, boomLength, roadSide }: Post, footway: Footway, { dimensions }: Site): boolean {
  if (serves === "side-road") return false;
  if (offset === undefined) return true;
  const { alpha, beta1 = alpha, beta2 = beta1 } = dimensions;
  const reach =
    boomLength === undefined
      ? Number.POSITIVE_INFINITY
      : boomLength * evaluate(sin(roadSide === "right" ? beta1 : beta2));
  const [near, far] = [footway.gap.value + SURVEY_TOLERANCE, reachOf(footway) - SURVEY_TOLERANCE];
  return (offset >= far && offset - reach <= near) || (serves === "footway" && offset <= near && offset + reach >= far);
}

export const footwayClosed = eachCrossing(({ crossing: { site, barriers } }) =>
  barriers !== "full"
    ? []
    : site.footways.filter(isInUse).flatMap((footway) =>
        SIDES.map((side): Observation => {
          const booms = site.posts.filter(
            (post) => isInUse(post) && post.boom && post.side === side && halfOf(post) === footway.toward,
          );
          return {
            about: `${footway.kind} ${footway.toward} ${side}`,
            aliases: ["footways"],
            path: footway.path,
            fault:
              site.arePostsStated &&
              !booms.some((post) => closes(post, footway, site)) &&
              faults.footwayOpen(side, footway.toward),
          };
        }),
      ),
);

/** From a footway's own light or boom to beyond the boom, or the danger zone, on the other side. */
export const footwayCleared = eachCrossing(({ crossing: { site }, values: { tv, alpha, d7 } }) => {
  const own = site.posts.filter((post) => isInUse(post) && post.serves === "footway");
  return own.flatMap((post): Observation[] => {
    if (post.distance === undefined) return [];
    const beyond = own.filter(
      (each) => each.boom && each.side === opposite(post.side) && halfOf(each) === halfOf(post),
    );
    const far = Math.max(DANGER_ZONE_REACH, ...beyond.map(({ distance = 0 }) => distance));
    const lights = post.lights > 0 ? (d7?.value ?? DEFAULT_DIMENSIONS.d7) : 0;
    const length = (post.distance + 2 * site.frame.spread + far) / evaluate(sin(alpha)) + lights;
    const seconds = round((KMH * (length + PEDESTRIAN.length)) / PEDESTRIAN.speed, 2, "up");
    return [
      {
        about: post.name,
        aliases: ["footways"],
        path: `${post.path}.distance`,
        fault: seconds > tv.value && faults.footwayTooLong(post.name, seconds, tv.value),
      },
    ];
  });
});

export const footwayPosts = eachCrossing(({ crossing: { site } }) =>
  site.posts
    .filter((post) => isInUse(post) && post.serves === "footway" && site.footways.length > 0)
    .map((post) => ({
      about: post.name,
      aliases: ["posts"],
      path: `${post.path}.serves`,
      fault:
        !site.footways.some((each) => isInUse(each) && each.toward === halfOf(post)) &&
        faults.postWithoutFootway(post.name),
    })),
);

/** Leaving vehicles out shortens every time, so any sign of them is worth a word. */
export const onlyPedestrians = eachCrossing(({ crossing: { site, path } }) => {
  const hasVehicles =
    site.lanes > 1 || site.closedLane !== undefined || /^silnice|\bI{1,3}\/\d/i.test(site.roadName ?? "");
  return [
    { about: "users", path: `${path}.users`, fault: site.isForPedestrians && hasVehicles && faults.vehiclesLeftOut() },
  ];
});
