import type { Point, Shape } from "../content/drawing.js";
import { groupBy } from "../lists.js";
import type { Post } from "../model/site/posts.js";
import { isMoved } from "../model/site/posts.js";
import type { ObjectState } from "../model/terms.js";
import type { Shown } from "./legend.js";
import type { DrawnState } from "./style.js";
import { postSymbol } from "./symbols.js";

/** What a drawing states about a post, apart from its place. What most posts leave unsaid adds nothing. */
export function postFacts(post: Post): string {
  const { side, roadSide, lights, boom, boomLength, state, serves, heads } = post;
  const { mast, light, arm } = statesOf(post);
  const isPlain = serves === "road" && heads.every(({ faces, turn }) => faces === "road" && turn === 0);
  const further = [
    ...(isPlain ? [] : [serves, ...heads.map(({ faces, turn }) => `${faces} ${turn}`)]),
    ...([mast, light, arm].every((each) => each === state) ? [] : [mast, light, arm]),
  ];
  return JSON.stringify([side, roadSide, lights, boom, boomLength, state, ...further]);
}

/** How a post, its lights and its boom are each drawn. */
export function statesOf(post: Post): Record<"mast" | "light" | "arm", DrawnState | undefined> {
  const drawn = (state: ObjectState | undefined): DrawnState | undefined =>
    post.isDisconnected ? "disconnected" : state === "existing" && isMoved(post) ? "moved" : state;
  return { mast: drawn(post.state), light: drawn(post.lightState), arm: drawn(post.boomState) };
}

export function shownOn(post: Post): Shown[] {
  const { mast, light, arm } = statesOf(post);
  return [
    { state: mast },
    ...(post.boom ? [{ symbol: "boom", state: arm } as const] : []),
    ...(post.lights > 0 ? [{ symbol: "post", state: light } as const] : []),
  ];
}

/** The lights, each turned its own way, and over them the post in its own state. */
export function lightsAndMast(post: Post, at: Point, directions: readonly Point[]): Shape[] {
  const { mast, light, arm } = statesOf(post);
  const heads = groupBy(directions, (each) => each.map((part) => Math.round(part * 20)).join()).flatMap(([, same]) =>
    postSymbol(at, same[0], same.length, light),
  );
  const isDrawn = directions.length > 0 ? light === mast : post.boom && arm === mast;
  return isDrawn ? heads : [...heads, ...postSymbol(at, [1, 0], 0, mast)];
}
