import type { Post } from "../model/site/posts.js";

/** What a drawing states about a post, apart from its place. */
export function postFacts({ side, roadSide, lights, boom, boomLength, state }: Post): string {
  return JSON.stringify([side, roadSide, lights, boom, boomLength, state]);
}
