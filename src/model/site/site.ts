import type { CrossingInput } from "../../schema/input.js";
import type { Path } from "../../source/paths.js";
import type { Line } from "../track/line.js";
import type { Track } from "../track/tracks.js";
import type { Measured } from "./dimensions.js";
import { measure } from "./dimensions.js";
import { Frame } from "./frame.js";
import type { House } from "./house.js";
import { houseOf } from "./house.js";
import type { PlacedPost } from "./placing.js";
import { placePosts } from "./placing.js";
import { postsOf } from "./posts.js";
import type { Sight } from "./sight.js";
import { sightOf } from "./sight.js";

/** The crossing as it is built. */
export interface Site extends Measured {
  readonly frame: Frame;
  readonly roadName?: string;
  readonly bearing?: number;
  readonly hasFootway: boolean;
  /** The half of the road, toward lower or higher km, that a stage closes. */
  readonly closedLane?: "low" | "high";
  /** Otherwise they are the usual set for the barriers. */
  readonly arePostsStated: boolean;
  readonly posts: readonly PlacedPost[];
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
): Site {
  const posts = postsOf(crossing, at);
  const measured = measure(crossing, at, posts);
  const frame = new Frame(measured.dimensions, tracks);
  return {
    frame,
    ...measured,
    closedLane,
    roadName: crossing.road.name,
    bearing: crossing.bearing,
    hasFootway: crossing.footway === true,
    arePostsStated: crossing.posts !== undefined,
    posts: placePosts(frame, posts),
    house: houseOf(crossing, at, line, centre, frame),
    sight: sightOf(crossing, at, frame),
  };
}
