import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import type { PostFault } from "../../base/diagnostics/messages/faults/site.js";
import { evaluate, sin } from "../formula/expression.js";
import type { Crossing } from "../model/crossing.js";
import type { Dimensions } from "../model/site/dimensions.js";
import type { Post } from "../model/site/posts.js";
import { guardsRoad, halfOf } from "../model/site/posts.js";
import { opposite } from "../model/site/road.js";
import { DANGER_ZONE_REACH, SURVEY_TOLERANCE } from "../model/site/survey.js";
import type { Side } from "../model/terms.js";
import { isInUse, SIDES } from "../model/terms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

// `barriers` decides the calculation and the posts decide the drawings, so they must describe the same thing.

/** How far into the road a boom reaches from its own edge. One of no stated length is taken to be long enough. */
function reachOfBoom({ boomLength, offset = 0, roadSide }: Post, { beta1, beta2, alpha }: Dimensions): number {
  const angle = (roadSide === "right" ? beta1 : (beta2 ?? beta1)) ?? alpha;
  return boomLength === undefined ? Number.POSITIVE_INFINITY : boomLength * evaluate(sin(angle)) - offset;
}

function boomFault(
  { barriers, isSequential, site }: Crossing,
  side: Side,
  booms: readonly Post[],
): [PostFault, number?] | undefined {
  if (barriers === "none") return booms.length > 0 ? ["unwanted"] : undefined;
  const { dimensions, closedLane } = site;
  const width = dimensions.ss.value;
  const on = (roadSide: Side): Post[] => booms.filter((post) => post.roadSide === roadSide);
  const reach = (roadSide: Side): number => Math.max(0, ...on(roadSide).map((post) => reachOfBoom(post, dimensions)));
  const gapOf = (metres: number): [PostFault, number] | undefined =>
    metres > SURVEY_TOLERANCE ? ["gap", round(metres, 2)] : undefined;

  if (closedLane) {
    // Both directions use the open half, so on both sides of the line a boom must close that.
    const open = halfOf({ side, roadSide: "right" }) === closedLane ? "left" : "right";
    const across = on(opposite(open)).some(({ boomLength }) => boomLength !== undefined) ? reach(opposite(open)) : 0;
    if (on(open).length === 0 && across === 0) return ["no-entry"];
    if (barriers === "half" && open === "left") return ["exit"];
    return gapOf(width - Math.max(width / 2, across) - reach(open));
  }
  if (on("right").length === 0) return ["no-entry"];
  if (barriers === "half") {
    // A single lane is the way out too, so a boom that closes it is not a half one.
    if (site.lanes === 1 && !site.isForPedestrians) return ["single-lane"];
    const closesAll = on("right").some(
      (post) => post.boomLength !== undefined && reachOfBoom(post, dimensions) >= width,
    );
    if (on("left").length > 0 || closesAll) return ["exit"];
    // We know no rule for the length of a half boom, so only one that plainly leaves its lane open is reported.
    return reach("right") < dimensions.sj.value / 2 ? gapOf(dimensions.sj.value - reach("right")) : undefined;
  }
  return isSequential && on("left").length === 0 ? ["no-exit"] : gapOf(width - reach("right") - reach("left"));
}

export const postsMatch = eachCrossing(({ crossing }) =>
  SIDES.flatMap((side): Observation[] => {
    const posts = crossing.site.posts.filter((post) => post.side === side && guardsRoad(post));
    const booms = boomFault(
      crossing,
      side,
      // Any boom at all contradicts a crossing with no barriers.
      (crossing.barriers === "none"
        ? crossing.site.posts.filter((post) => post.side === side && isInUse(post))
        : posts
      ).filter(({ boom }) => boom),
    );
    const common = { aliases: ["posts"], path: `${crossing.path}.posts` };
    return [
      {
        ...common,
        about: `lights ${side}`,
        fault:
          !posts.some(({ heads }) => heads.some(({ faces }) => faces === "road")) &&
          faults.postsMismatch("no-light", side),
      },
      { ...common, about: `booms ${side}`, fault: booms && faults.postsMismatch(booms[0], side, booms[1]) },
    ];
  }),
);

/** The calculation takes such a post to stand on the zone's edge, so nothing else shows it. */
export const postsClear = eachCrossing(({ crossing: { site } }) =>
  site.posts.filter(isInUse).map(({ name, path, distance = Number.POSITIVE_INFINITY }) => ({
    about: name,
    aliases: ["posts"],
    path: `${path}.distance`,
    fault: distance < DANGER_ZONE_REACH && faults.postInDangerZone(name, distance, DANGER_ZONE_REACH),
  })),
);

export const caneStop = eachCrossing(({ railway, crossing: { barriers, hasCaneStop, path } }) => [
  {
    about: "caneStop",
    path: `${path}.equipment.caneStop`,
    fault: !railway.stage && barriers === "none" && hasCaneStop && faults.caneStopWithoutBooms(),
  },
]);
