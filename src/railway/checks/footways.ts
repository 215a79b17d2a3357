import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least } from "../../base/lists.js";
import { dot } from "../../paper/graphics/vectors.js";
import type { CrossingResult } from "../calc/results.js";
import { evaluate, sin } from "../formula/expression.js";
import { KMH } from "../formula/quantity.js";
import type { Boom } from "../model/site/booms.js";
import { boomsOn } from "../model/site/booms.js";
import { DEFAULT_DIMENSIONS, PEDESTRIAN } from "../model/site/dimensions.js";
import type { PlacedPost } from "../model/site/placing.js";
import type { Post } from "../model/site/posts.js";
import { guardsRoad, halfOf } from "../model/site/posts.js";
import type { Half } from "../model/site/road.js";
import { opposite } from "../model/site/road.js";
import type { Site } from "../model/site/site.js";
import { DANGER_ZONE_REACH, SURVEY_TOLERANCE } from "../model/site/survey.js";
import type { Way } from "../model/site/ways.js";
import type { Side } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import { trapOf } from "./booms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";
import { planeOf } from "./ways.js";

// A footway's posts stay out of the calculation, so nothing else would notice what is wrong with them.

/** Whether a boom lies over the whole of a way. */
function spans({ band }: Boom, way: Way): boolean {
  return band[0] <= way.band[0] + SURVEY_TOLERANCE && band[1] >= way.band[1] - SURVEY_TOLERANCE;
}

/** With the time that would be long enough. */
type Timed = Observation & { readonly needs?: { readonly key: "tv" | "tz"; readonly seconds: number } };

function closings(result: CrossingResult): Timed[] {
  const { site, barriers } = result.crossing;
  return site.ways.flatMap((way): Timed[] => {
    const { footway, from: side } = way;
    if (!footway || !site.arePostsStated) return [];
    const isClosed = site.booms.some((boom) => boom.post.side === side && spans(boom, way));
    // A footway's own booms are judged by their own places.
    const [trap] = boomsOn(site.booms, way, "beyond").flatMap((boom) => {
      const found = guardsRoad(boom.post) && boom.post.offset !== undefined ? trapOf(result, boom, way) : undefined;
      return found?.falls === undefined ? [] : [{ name: boom.post.name, falls: found.falls, needed: found.needed }];
    });
    const common = { aliases: ["footways"], path: footway.path };
    return [
      {
        ...common,
        about: `${footway.kind} ${footway.toward} ${side}`,
        fault: barriers === "full" && !isClosed && faults.footwayOpen(side, footway.toward),
      },
      ...(trap
        ? [
            {
              ...common,
              about: trap.name,
              fault: faults.footwayShut(trap.name, trap.falls, trap.needed),
              shortfall: { value: trap.needed - trap.falls, unit: "s" },
              needs: { key: "tz" as const, seconds: trap.needed },
            },
          ]
        : []),
    ];
  });
}

function isPlaced({ distance, offset }: Post): boolean {
  return distance !== undefined && offset !== undefined;
}

function walkingTime(length: number): number {
  return round((KMH * (length + PEDESTRIAN.length)) / PEDESTRIAN.speed, 2, "up");
}

/** The longest way along either edge of the footways on one half, from a placed post. A light stops people level with it, and a boom in its plane. */
function longestWalk(
  site: Site,
  post: PlacedPost,
  beyond: readonly Post[],
  lights: number,
  half = halfOf(post),
): number {
  const road = site.frame.road(post.side);
  const edges = site.ways
    .filter(({ footway, from }) => footway?.toward === half && from === post.side)
    .flatMap(({ band }) => band.map((edge) => (post.side === "right" ? edge : -edge)));
  const planesAt = (posts: readonly Post[], right: number): number[] =>
    site.booms
      .filter((boom) => posts.some(({ name, offset }) => name === boom.post.name && offset !== undefined))
      .flatMap((boom) => planeOf(site, boom, post.side, right) ?? []);
  const lengths = edges.map((right) => {
    const start = Math.min(
      ...planesAt([post], right),
      ...(post.lights > 0 ? [dot(post.at, road.forward) - lights] : []),
    );
    return Math.max(road.aheadAt(site.frame.spread + DANGER_ZONE_REACH, right), ...planesAt(beyond, right)) - start;
  });
  return Math.max(0, ...lengths);
}

/** From the light or boom where a pedestrian is stopped to beyond the boom, or the danger zone, on the other side. */
function clearings({ crossing: { site }, values: { tv, tz, alpha, d7 } }: CrossingResult): Timed[] {
  const standing = site.posts.filter(isInUse);
  const spansFootway = (post: Post): boolean =>
    post.offset !== undefined &&
    site.booms.some((boom) => boom.post.name === post.name && site.ways.some((way) => way.footway && spans(boom, way)));
  /** The footway's own posts or, where it has none, those of the road whose booms close it too. */
  const guards = (side: Side, half: Half): Post[] => {
    const corner = standing.filter((post) => post.side === side && halfOf(post) === half);
    const own = corner.filter(({ serves }) => serves === "footway");
    return [...own, ...(own.some(({ boom }) => boom) ? [] : corner.filter(spansFootway))];
  };
  return standing.flatMap((post): Timed[] => {
    // A footway's post with no place stands at least outside the danger zone.
    const distance = post.distance ?? (post.serves === "footway" ? DANGER_ZONE_REACH : undefined);
    if (distance === undefined || !guards(post.side, halfOf(post)).includes(post)) return [];
    const beyond = guards(opposite(post.side), halfOf(post)).filter(({ boom }) => boom);
    // The way between two of the road's posts is in dp.
    if (![post, ...beyond].some(({ serves }) => serves === "footway")) return [];
    const far = Math.max(DANGER_ZONE_REACH, ...beyond.map(({ distance = 0 }) => distance));
    const lights = post.lights > 0 ? (d7?.value ?? DEFAULT_DIMENSIONS.d7) : 0;
    const alongPosts = (distance + 2 * site.frame.spread + far) / evaluate(sin(alpha)) + lights;
    const length = Math.max(alongPosts, isPlaced(post) ? longestWalk(site, post, beyond, lights) : 0);
    const seconds = walkingTime(length);
    // A boom that starts down before tv is over would shut the pedestrian in.
    const [key, limit] =
      beyond.length > 0 && tz && tz.value < tv.value ? (["tz", tz.value] as const) : (["tv", tv.value] as const);
    return [
      {
        about: post.name,
        aliases: ["footways"],
        path: `${post.path}.distance`,
        fault: seconds > limit && faults.footwayTooLong(post.name, seconds, key, limit),
        shortfall: { value: seconds - limit, unit: "s" },
        needs: { key, seconds },
      },
    ];
  });
}

export function footwayFindings(result: CrossingResult): Timed[] {
  return [...closings(result), ...clearings(result)];
}

export const footwaysProtected = eachCrossing(footwayFindings);

/** A footway with no post of its own is entered last from beside the innermost of the road's lights that face it. */
export const footwayLit = eachCrossing(({ crossing: { site }, values: { tv, d2, d7 } }) =>
  site.ways.flatMap(({ footway, from }): Observation[] => {
    const standing = site.posts.filter((post) => isInUse(post) && post.side === from);
    if (!footway || standing.some((post) => post.serves === "footway" && halfOf(post) === footway.toward)) return [];
    const walks = standing
      // A light on the driver's right that has no place stands where d2 puts it.
      .filter((post) => guardsRoad(post) && (isPlaced(post) || (d2 && post.roadSide === "right")))
      .filter(({ heads, lights }) =>
        site.arePostsStated ? heads.some(({ faces }) => faces === "footway") : lights > 0,
      )
      .map((post) => ({
        post,
        length: longestWalk(site, post, [], d7?.value ?? DEFAULT_DIMENSIONS.d7, footway.toward),
      }));
    const walk = least(walks, ({ length }) => length);
    if (!walk) return [];
    const { name, path } = walk.post;
    const seconds = walkingTime(walk.length);
    const fault = seconds > tv.value && faults.footwayTooLong(name, seconds, "tv", tv.value);
    return [{ about: name, aliases: ["footways"], path, fault, shortfall: { value: seconds - tv.value, unit: "s" } }];
  }),
);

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
