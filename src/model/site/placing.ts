import type { Point } from "../../content/drawing.js";
import { plus, scaled, unitFrom } from "../../graphics/vectors.js";
import type { Frame } from "./frame.js";
import type { Post } from "./posts.js";
import { cotangent, opposite } from "./road.js";

/** Metres at which a post is sketched when the project does not place it. They are never dimensioned. */
const SKETCHED = { fromZone: 2, fromRoad: 1.2, apart: 1 };

export interface PlacedPost extends Post {
  readonly at: Point;
  readonly facing: Point;
  /** Of its boom. */
  readonly arm?: readonly [pivot: Point, tip: Point];
}

function place(frame: Frame, post: Post, rank: number): PlacedPost {
  const { d2, d3, d9, beta1, beta2, alpha, sj } = frame.dimensions;
  const { edge, entry, exit, spread } = frame;
  const isEntry = post.roadSide === "right";
  // A post on the left belongs to the lane of the driver who leaves the crossing there.
  const road = frame.road(isEntry ? post.side : opposite(post.side));
  const offset = (post.offset ?? SKETCHED.fromRoad + rank * SKETCHED.apart) + edge;
  const slope = cotangent(((isEntry ? beta1 : beta2) ?? alpha).value);
  const plane = isEntry ? entry - ((d9 ?? d2)?.value ?? SKETCHED.fromZone) : exit + (d3?.value ?? SKETCHED.fromZone);
  const given =
    post.distance === undefined ? undefined : road.aheadAt((isEntry ? -1 : 1) * (spread + post.distance), offset);
  const pivot = given ?? plane - (offset - edge) * slope;
  const ahead = given ?? (isEntry && post.lights > 0 && d2 ? entry - d2.value : pivot);
  // With no plane of its own, the boom hangs on its post.
  const hinge = isEntry && !d9 ? ahead : pivot;
  const [from, to] = [road.at(hinge, offset), road.at(hinge + (offset - edge + sj.value) * slope, edge - sj.value)];
  const tip = post.boomLength === undefined ? to : plus(from, unitFrom(from, to), post.boomLength);
  return {
    ...post,
    at: road.at(ahead, offset),
    facing: scaled(road.forward, isEntry ? -1 : 1),
    arm: post.boom ? [from, tip] : undefined,
  };
}

/** Posts stand where the project places them, or else where the dimensions put them. */
export function placePosts(frame: Frame, posts: readonly Post[]): PlacedPost[] {
  return posts.map((post, index) => {
    const sharing = posts
      .slice(0, index)
      .filter((other) => other.side === post.side && other.roadSide === post.roadSide && other.boom === post.boom);
    return place(frame, post, sharing.length);
  });
}
