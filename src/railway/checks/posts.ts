import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import type { PostFault } from "../../base/diagnostics/messages/faults/site.js";
import type { Crossing } from "../model/crossing.js";
import type { Boom } from "../model/site/booms.js";
import { extentOf } from "../model/site/booms.js";
import type { PlacedPost } from "../model/site/placing.js";
import { guardsRoad, halfOf } from "../model/site/posts.js";
import { opposite } from "../model/site/road.js";
import type { Site } from "../model/site/site.js";
import { DANGER_ZONE_REACH, SURVEY_TOLERANCE } from "../model/site/survey.js";
import type { Side } from "../model/terms.js";
import { isInUse, SIDES } from "../model/terms.js";
import { mayFallEarly } from "./booms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

// `barriers` decides the calculation and the posts decide the drawings, so they must describe the same thing.

/** How far into the road a boom reaches from its own edge. */
function reachOfBoom(boom: Boom): number {
  return extentOf(boom) - (boom.post.offset ?? 0);
}

function boomFault({ barriers, isSequential, site }: Crossing, side: Side): [PostFault, number?] | undefined {
  const { dimensions, closedLane } = site;
  const booms = site.booms.filter(({ post }) => post.side === side);
  if (barriers === "none") return booms.length > 0 ? ["unwanted"] : undefined;
  const width = dimensions.ss.value;
  const on = (roadSide: Side): Boom[] => booms.filter(({ post }) => guardsRoad(post) && post.roadSide === roadSide);
  const reach = (roadSide: Side): number => Math.max(0, ...on(roadSide).map(reachOfBoom));
  const isMeasured = ({ post }: Boom): boolean => post.boomLength !== undefined;
  const gapOf = (metres: number): [PostFault, number] | undefined =>
    metres > SURVEY_TOLERANCE ? ["gap", round(metres, 2)] : undefined;

  if (closedLane) {
    // Both directions use the open half, so on both sides of the line a boom must close that.
    const open = halfOf({ side, roadSide: "right" }) === closedLane ? "left" : "right";
    const across = on(opposite(open)).some(isMeasured) ? reach(opposite(open)) : 0;
    if (on(open).length === 0 && across === 0) return ["no-entry"];
    if (barriers === "half" && open === "left") return ["exit"];
    return gapOf(width - Math.max(width / 2, across) - reach(open));
  }
  if (on("right").length === 0) return ["no-entry"];
  if (barriers === "half") {
    // A single lane is the way out too, so a boom that closes it is not a half one.
    if (site.lanes === 1 && !site.isForPedestrians) return ["single-lane"];
    const closesExit = (boom: Boom): boolean =>
      boom.closes.some((way) => !way.footway && way.from !== side && !site.isForPedestrians) ||
      (guardsRoad(boom.post) && isMeasured(boom) && reachOfBoom(boom) >= width);
    if (on("left").length > 0 || booms.some(closesExit)) return ["exit"];
    // We know no rule for the length of a half boom, so only one that plainly leaves its lane open is reported.
    return reach("right") < dimensions.sj.value / 2 ? gapOf(dimensions.sj.value - reach("right")) : undefined;
  }
  return isSequential && on("left").length === 0 ? ["no-exit"] : gapOf(width - reach("right") - reach("left"));
}

export const postsMatch = eachCrossing((context) =>
  SIDES.flatMap((side): Observation[] => {
    const { crossing } = context;
    const posts = crossing.site.posts.filter((post) => post.side === side && guardsRoad(post));
    const booms = boomFault(crossing, side) ?? mayFallEarly(context, side);
    const common = { aliases: ["posts"], path: `${crossing.path}.posts` };
    return [
      {
        ...common,
        about: `lights ${side}`,
        fault:
          !posts.some(({ heads }) => heads.some(({ faces }) => faces === "road")) &&
          faults.postsMismatch("no-light", side),
      },
      {
        ...common,
        about: `booms ${side}`,
        fault: booms && faults.postsMismatch(booms[0], side, booms[1]),
        shortfall: booms?.[1] ? { value: booms[1], unit: "m" } : undefined,
      },
    ];
  }),
);

/** The calculation takes such a post to stand on the zone's edge, so nothing else shows it. */
/** How near a post, or the tip of its boom, comes to the outer track's axis. A boom that is only sketched says nothing. */
export function nearestToTrack({ frame, dimensions }: Site, post: PlacedPost): { own: number; tip: number } {
  const { distance, offset, roadSide, side, arm } = post;
  const typed = guardsRoad(post) && (roadSide === "right" ? dimensions.d9 : dimensions.d3);
  const isKnown = distance === undefined ? typed : offset !== undefined;
  const tip = arm && isKnown ? (side === "left" ? -1 : 1) * arm[1][1] - frame.spread : Number.POSITIVE_INFINITY;
  return { own: distance ?? Number.POSITIVE_INFINITY, tip: round(tip, 2) };
}

export const postsClear = eachCrossing(({ crossing: { site, path: at } }) =>
  site.posts.filter(isInUse).map((post) => {
    const { name, path } = post;
    const { own, tip } = nearestToTrack(site, post);
    const fault =
      own < DANGER_ZONE_REACH
        ? faults.postInDangerZone(name, own, DANGER_ZONE_REACH)
        : tip < DANGER_ZONE_REACH && faults.boomInDangerZone(name, round(DANGER_ZONE_REACH - tip, 2));
    const shortfall = { value: DANGER_ZONE_REACH - Math.min(own, tip), unit: "m" };
    return {
      about: name,
      aliases: ["posts"],
      path: site.arePostsStated ? `${path}.distance` : `${at}.boomAngles`,
      fault,
      shortfall,
    };
  }),
);

export const caneStop = eachCrossing(({ railway, crossing: { barriers, hasCaneStop, path } }) => [
  {
    about: "caneStop",
    path: `${path}.equipment.caneStop`,
    fault: !railway.stage && barriers === "none" && hasCaneStop && faults.caneStopWithoutBooms(),
  },
]);
