import type { CrossingInput, PostInput } from "../../schema/input.js";
import type { Path } from "../../source/paths.js";
import type { Barriers, ObjectState, Side } from "../terms.js";

export interface Post {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** Of the line. */
  readonly side: Side;
  /** Of the road, for a driver who approaches on that side. */
  readonly roadSide: Side;
  readonly lights: number;
  readonly boom: boolean;
  readonly boomLength?: number;
  /** Square from the outer track axis. */
  readonly distance?: number;
  /** From the road's edge. */
  readonly offset?: number;
  readonly beam?: number;
}

/** The half of the road that a post stands beside: the one toward lower or higher km. */
export function halfOf({ side, roadSide }: Pick<Post, "side" | "roadSide">): "low" | "high" {
  return side === roadSide ? "high" : "low";
}

/** The fewest posts that a kind of barriers needs. */
function usualPosts(barriers: Barriers): PostInput[] {
  const entry = { roadSide: "right", lights: 1, boom: barriers !== "none" } as const;
  const exit = { roadSide: "left", lights: 0, boom: true } as const;
  const all: PostInput[] = [
    { name: "A", side: "right", ...entry },
    { name: "B", side: "left", ...entry },
    { name: "C", side: "right", ...exit },
    { name: "D", side: "left", ...exit },
  ];
  return barriers === "full" ? all : all.slice(0, 2);
}

export function postsOf({ posts, barriers, state }: CrossingInput, at: Path): Post[] {
  return (posts ?? usualPosts(barriers)).map((post, index) => ({
    state,
    lights: 1,
    boom: false,
    ...post,
    ...(state === "removed" && { state }),
    path: posts ? `${at}.posts.${index}` : `${at}.barriers`,
  }));
}
