import type { PostInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { ObjectState, Side } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Half } from "./road.js";

export type Service = NonNullable<PostInput["serves"]>;

export interface Light {
  readonly faces: Service;
  /** Degrees anticlockwise from the axis of what it faces. */
  readonly turn: number;
  readonly state?: ObjectState;
}

export interface Post {
  readonly name: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** It is out of use during a stage, which its state calls removed, but it stays. */
  readonly isDisconnected?: boolean;
  /** Of the line. */
  readonly side: Side;
  /** Of the road, for a driver who approaches on that side. */
  readonly roadSide: Side;
  readonly serves: Service;
  readonly sideRoad?: string;
  /** Without those that are taken off a post that stays. The same holds for its boom. */
  readonly lights: number;
  readonly heads: readonly Light[];
  readonly lightState?: ObjectState;
  readonly boom: boolean;
  readonly boomState?: ObjectState;
  readonly driveState?: ObjectState;
  readonly boomLength?: number;
  /** Square from the outer track axis. */
  readonly distance?: number;
  /** From the road's edge. */
  readonly offset?: number;
  readonly beam?: number;
  /** The post as it stands today, where the project says so much. */
  readonly former?: Post;
}

/** The half of the road that a post stands beside: the one toward lower or higher km. */
export function halfOf({ side, roadSide }: Pick<Post, "side" | "roadSide">): Half {
  return side === roadSide ? "high" : "low";
}

/** Only these posts are the road's own lights and booms. */
export function guardsRoad(post: Post): boolean {
  return isInUse(post) && post.serves === "road";
}

export function isMoved({ former, ...post }: Post): boolean {
  const differs = <T>(was: T | undefined, is: T | undefined): boolean =>
    was !== undefined && is !== undefined && was !== is;
  return (
    post.state === "existing" &&
    (["side", "roadSide", "distance", "offset"] as const).some((key) => differs(former?.[key], post[key]))
  );
}
