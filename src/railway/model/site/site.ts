import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Worked } from "../formulas.js";
import { givenBy } from "../formulas.js";
import { isInUse } from "../terms.js";
import type { Line } from "../track/line.js";
import type { Track } from "../track/tracks.js";
import type { Boom } from "./booms.js";
import { boomsOf } from "./booms.js";
import type { Measured } from "./dimensions.js";
import { measure } from "./dimensions.js";
import { Frame } from "./frame.js";
import type { House } from "./house.js";
import { houseOf } from "./house.js";
import type { Obstacle } from "./obstacles.js";
import { obstaclesOf } from "./obstacles.js";
import type { PlacedPost } from "./placing.js";
import { placePosts } from "./placing.js";
import { postsOf } from "./post-states.js";
import type { Post } from "./posts.js";
import type { Sight } from "./sight.js";
import { sightOf } from "./sight.js";
import type { Ways } from "./ways.js";
import { waysOf } from "./ways.js";

/** The crossing as it is built. */
export interface Site extends Measured, Ways {
  readonly frame: Frame;
  readonly roadName?: string;
  readonly bearing?: number;
  readonly roadKind: "road" | "cycle-path";
  readonly isForPedestrians: boolean;
  /** Pedestrians have a way of their own, however the project says so. */
  readonly hasFootway: boolean;
  readonly obstacles: readonly Obstacle[];
  /** Otherwise they are the usual set for the barriers. */
  readonly arePostsStated: boolean;
  readonly posts: readonly PlacedPost[];
  readonly booms: readonly Boom[];
  readonly house?: House;
  readonly sight?: Sight;
}

export function siteOf(
  crossing: CrossingInput,
  at: Path,
  line: Line,
  centre: number,
  tracks: readonly Track[],
  closedLane: Site["closedLane"],
  worked: readonly Worked[],
  final?: Site,
): Site {
  const posts = postsOf(crossing, at, final?.posts);
  const ways = waysOf(crossing, at, closedLane);
  const booms = boomsOf(crossing, at, posts, ways);
  const measured = measure(crossing, at, posts, ways, booms, givenBy(worked, "dimensions"));
  const frame = new Frame(measured.dimensions, tracks);
  const sight = sightOf(crossing, at, line, centre, frame);
  const { road } = crossing;
  const isForPedestrians = crossing.users === "pedestrians";
  const isFootwayPost = (post: Post): boolean => isInUse(post) && post.serves === "footway";
  return {
    frame,
    ...ways,
    ...measured,
    booms,
    roadName: crossing.road.name,
    bearing: crossing.bearing,
    roadKind: road.kind ?? "road",
    isForPedestrians,
    hasFootway:
      crossing.footway === true ||
      isForPedestrians ||
      ways.footways.some((each) => isInUse(each) && each.kind !== "cycle-path") ||
      (ways.footways.length === 0 && posts.some(isFootwayPost)),
    obstacles: obstaclesOf(crossing, at, line, centre, frame),
    arePostsStated: crossing.posts !== undefined,
    posts: placePosts(frame, ways, posts, closedLane !== undefined),
    house: houseOf(crossing, at, line, centre, frame),
    sight: sight && { ...sight, values: { ...sight.values, ...givenBy(worked, "sight") } },
  };
}
