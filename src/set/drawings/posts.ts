import { groupBy } from "../../base/lists.js";
import type { Point, Shape } from "../../paper/content/drawing.js";
import type { Post } from "../../railway/model/site/posts.js";
import { isMoved } from "../../railway/model/site/posts.js";
import type { ObjectState } from "../../railway/model/terms.js";
import type { Shown } from "./legend.js";
import type { DrawnState } from "./style.js";
import { postSymbol } from "./symbols.js";

/** What a drawing states about a post, apart from its place. What most posts leave unsaid adds nothing. */
export function postFacts(post: Post): string {
  const { side, roadSide, lights, boom, boomLength, state, serves, heads } = post;
  const { mast, light, arm } = statesOf(post);
  const isPlain = serves === "road" && heads.every(({ faces, turn }) => faces === "road" && turn === 0);
  const further = [
    ...(heads.every((each) => each.state === post.lightState) ? [] : heads.map((each) => each.state)),
    ...(isPlain ? [] : [serves, ...heads.map(({ faces, turn }) => `${faces} ${turn}`)]),
    ...([mast, light, arm].every((each) => each === state) ? [] : [mast, light, arm]),
  ];
  return JSON.stringify([side, roadSide, lights, boom, boomLength, state, ...further]);
}

function drawnState(post: Post, state: ObjectState | undefined): DrawnState | undefined {
  return post.isDisconnected ? "disconnected" : state === "existing" && isMoved(post) ? "moved" : state;
}

/** How a post, its lights and its boom are each drawn. */
export function statesOf(post: Post): Record<"mast" | "light" | "arm" | "drive", DrawnState | undefined> {
  const drawn = (state: ObjectState | undefined): DrawnState | undefined => drawnState(post, state);
  return {
    mast: drawn(post.state),
    light: drawn(post.lightState),
    arm: drawn(post.boomState),
    drive: drawn(post.driveState),
  };
}

export function shownOn(post: Post): Shown[] {
  const { mast, arm } = statesOf(post);
  return [
    { state: mast },
    ...(post.boom ? [{ symbol: "boom", state: arm } as const] : []),
    ...post.heads.map(({ state }) => ({ symbol: "post", state: drawnState(post, state) }) as const),
  ];
}

/** The lights, each turned its own way, and over them the post in its own state. */
export function lightsAndMast(post: Post, at: Point, directions: readonly Point[]): Shape[] {
  const { mast, drive } = statesOf(post);
  const lights = directions.map((direction, index) => ({
    direction,
    state: drawnState(post, post.heads[index]?.state),
  }));
  // Lights that face one way stand in a row. Each is drawn with those before it, which then cover it up to their own place.
  const heads = groupBy(lights, ({ direction }) => direction.map((part) => Math.round(part * 20)).join()).flatMap(
    ([, row]) =>
      row
        .flatMap(({ direction, state }, index) =>
          index + 1 < row.length && row[index + 1]?.state === state
            ? []
            : [postSymbol(at, direction, index + 1, state)],
        )
        .reverse()
        .flat(),
  );
  const isDrawn = lights.length > 0 ? lights.every(({ state }) => state === mast) : post.boom && drive === mast;
  return isDrawn ? heads : [...heads, ...postSymbol(at, [1, 0], 0, mast)];
}
