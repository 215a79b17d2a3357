import type { Crossing } from "../../../railway/model/crossing.js";
import type { Post } from "../../../railway/model/site/posts.js";
import { halfOf } from "../../../railway/model/site/posts.js";
import type { Half } from "../../../railway/model/site/road.js";
import type { Footway } from "../../../railway/model/site/ways.js";
import { isInUse } from "../../../railway/model/terms.js";

// Where the road, its footways and its posts lie on the scheme, in millimetres from the road's axis.

export const HALF_WIDTH = 6;
const FOOTWAY_WIDTH = 4.5;
/** From an edge to a post beside it. A verge has that on both sides of its post. */
const CLEARANCE = 3.2;

export interface Band {
  readonly footway: Footway;
  readonly near: number;
  readonly far: number;
}

/** A flatter road would take the whole sheet; the label gives the real angle. */
export function drawnAngle({ site }: Crossing): number {
  return Math.min(145, Math.max(35, site.dimensions.alpha.value));
}

/** The footways on one half of the road, outward. */
export function bandsOf({ site }: Crossing, half: Half): Band[] {
  const own = site.footways
    .filter((each) => each.toward === half && isInUse(each))
    .sort((a, b) => a.gap.value - b.gap.value);
  const first = HALF_WIDTH + (own[0]?.gap.value ? 2 * CLEARANCE : 0);
  return own.map((footway, index) => ({
    footway,
    near: first + index * FOOTWAY_WIDTH,
    far: first + (index + 1) * FOOTWAY_WIDTH,
  }));
}

/** Along a track, from the road's axis to the crossing's edge toward lower (−1) or higher (+1) km. */
export function edgeOnTrack(crossing: Crossing, outward: number): number {
  const reach = bandsOf(crossing, outward > 0 ? "high" : "low").at(-1)?.far ?? HALF_WIDTH;
  return (outward * reach) / Math.sin((drawnAngle(crossing) * Math.PI) / 180);
}

/** The road's posts stand in the verge or beyond the footways, and all others beyond them. */
export function postAside(crossing: Crossing, post: Post): number {
  const bands = bandsOf(crossing, halfOf(post));
  const [gap, outer] = [bands[0]?.footway.gap.value ?? 0, bands.at(-1)?.far ?? HALF_WIDTH];
  const isInVerge = ({ offset = 0 }: Post): boolean => gap > 0 && offset <= gap;
  if (post.serves === "road") return (isInVerge(post) ? HALF_WIDTH : outer) + CLEARANCE;
  const isTaken = crossing.site.posts.some(
    (each) => each.serves === "road" && each.side === post.side && each.roadSide === post.roadSide && !isInVerge(each),
  );
  return outer + CLEARANCE + (isTaken ? 8 : 0);
}
