import type { Point } from "../../../paper/content/drawing.js";
import { plus, rightOf, scaled, unitFrom } from "../../../paper/graphics/vectors.js";
import { isInUse } from "../terms.js";
import type { Frame } from "./frame.js";
import type { Light, Post } from "./posts.js";
import { halfOf } from "./posts.js";
import { cotangent, opposite } from "./road.js";
import type { Ways } from "./ways.js";
import { handOf, outermostFootway, reachOf, sideRoadFor } from "./ways.js";

/** Metres at which a post is sketched when the project does not place it. They are never dimensioned. */
const SKETCHED = { fromZone: 2, fromRoad: 1.2, apart: 1, fromFootway: 0.5, footway: 2 };

export interface AimedLight extends Light {
  readonly direction: Point;
}

export interface PlacedPost extends Post {
  readonly at: Point;
  /** Where its first light shines or, with none, along the road away from the track. */
  readonly facing: Point;
  readonly heads: readonly AimedLight[];
  /** Of its boom. */
  readonly arm?: readonly [pivot: Point, tip: Point];
  readonly former?: PlacedPost;
}

/** Clear of a footway: in the verge if that is wide enough, or else beyond it. */
function sketchedOffset(ways: Ways, post: Post): number {
  const footway = outermostFootway(ways, halfOf(post));
  if (!footway) return SKETCHED.fromRoad + (post.serves === "road" ? 0 : SKETCHED.footway);
  const verge = Math.min(
    ...ways.footways.filter(({ toward }) => toward === footway.toward).map(({ gap }) => gap.value),
  );
  const inVerge = post.serves === "road" && verge >= 2 * SKETCHED.fromFootway;
  return inVerge ? Math.min(verge / 2, SKETCHED.fromRoad) : reachOf(footway) + SKETCHED.fromFootway;
}

/** From the road's axis, the line that a boom of no stated length is drawn up to. */
function boomEnd({ edge, dimensions }: Frame, ways: Ways, post: Post, offset: number, isAlone: boolean): number {
  if (post.serves === "road") return isAlone ? -edge : edge - Math.max(dimensions.sj.value, edge);
  const footway = post.serves === "footway" ? outermostFootway(ways, halfOf(post)) : undefined;
  if (!footway) return Math.max(edge, offset - SKETCHED.footway - SKETCHED.fromFootway) - 1e-6;
  const gaps = ways.footways
    .filter((each) => each.toward === footway.toward && isInUse(each))
    .map(({ gap }) => gap.value);
  const [near, far] = [edge + Math.min(...gaps), edge + reachOf(footway)];
  return offset > (near + far) / 2 ? near : far;
}

function place(frame: Frame, ways: Ways, post: Post, rank: number, isAlone: boolean): PlacedPost {
  const { d2, d3, d9, beta1, beta2, alpha } = frame.dimensions;
  const { edge, entry, exit, spread } = frame;
  const isEntry = post.roadSide === "right";
  // A post on the left belongs to the lane of the driver who leaves the crossing there.
  const road = frame.road(isEntry ? post.side : opposite(post.side));
  const offset = (post.offset ?? sketchedOffset(ways, post) + rank * SKETCHED.apart) + edge;
  const slope = cotangent(((isEntry ? beta1 : beta2) ?? alpha).value);
  // A boom beyond the track that nothing places is sketched in line with the one before it.
  const plane = isEntry
    ? entry - ((d9 ?? d2)?.value ?? SKETCHED.fromZone)
    : exit + ((d3 ?? d9 ?? d2)?.value ?? SKETCHED.fromZone);
  const given =
    post.distance === undefined ? undefined : road.aheadAt((isEntry ? -1 : 1) * (spread + post.distance), offset);
  const pivot = given ?? plane - (offset - edge) * slope;
  const ahead = given ?? (isEntry && post.lights > 0 && d2 && post.serves === "road" ? entry - d2.value : pivot);
  // With no plane of its own, the boom hangs on its post.
  const hinge = isEntry && !d9 ? ahead : pivot;
  const half = halfOf(post);
  const sideRoad = sideRoadFor(ways, post.side, half, post.sideRoad);
  const [from, end] = [road.at(hinge, offset), boomEnd(frame, ways, post, offset, isAlone)];
  const across = sideRoad && post.serves === "side-road" ? rightOf(sideRoad.outward) : undefined;
  const toAxis =
    sideRoad && across ? (sideRoad.mouth[0] - from[0]) * across[0] + (sideRoad.mouth[1] - from[1]) * across[1] : 0;
  const to = across && toAxis ? plus(from, across, toAxis) : road.at(hinge + (offset - end) * slope, end);
  const tip = post.boomLength === undefined ? to : plus(from, unitFrom(from, to), post.boomLength);
  const aimed = (light: Light): AimedLight => {
    const axis: Point =
      light.faces === "side-road" ? (sideRoad?.outward ?? [handOf(half), 0]) : scaled(road.forward, isEntry ? -1 : 1);
    const turn = (light.turn * Math.PI) / 180;
    return { ...light, direction: plus(scaled(axis, Math.cos(turn)), rightOf(axis), -Math.sin(turn)) };
  };
  return {
    ...post,
    // A sketched post a hand's breadth from its own drive would only blur both.
    at: road.at(post.boom && Math.abs(ahead - hinge) < SKETCHED.apart / 2 ? hinge : ahead, offset),
    facing: aimed(post.heads[0] ?? { faces: "road", turn: 0 }).direction,
    heads: post.heads.map(aimed),
    arm: post.boom ? [from, tip] : undefined,
    former:
      post.former &&
      place(frame, ways, { distance: post.distance, offset: post.offset, ...post.former }, rank, isAlone),
  };
}

/** Posts stand where the project places them, or else where the dimensions put them. */
export function placePosts(frame: Frame, ways: Ways, posts: readonly Post[], hasClosedLane: boolean): PlacedPost[] {
  return posts.map((post, index) => {
    // A boom that is taken down shares the road only with another that is.
    const hasBoom = (other: Post): boolean =>
      other.boom && other.serves === "road" && (isInUse(other) || !isInUse(post));
    const sharing = posts
      .slice(0, index)
      .filter((other) => other.side === post.side && other.roadSide === post.roadSide && other.boom === post.boom);
    // With full barriers, a boom that has none opposite closes the whole road.
    const isAlone =
      frame.dimensions.beta2 !== undefined &&
      !hasClosedLane &&
      !posts.some((other) => hasBoom(other) && other.side === post.side && other.roadSide !== post.roadSide);
    return place(frame, ways, post, sharing.length, isAlone);
  });
}
