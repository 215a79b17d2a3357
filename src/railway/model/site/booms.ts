import type { CrossingInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import { dot, plus, rightOf, scaled } from "../../../paper/graphics/vectors.js";
import { DEFINITIONS } from "../../formula/definitions.js";
import type { Quantity } from "../../formula/expression.js";
import { evaluate, sin } from "../../formula/expression.js";
import { input } from "../../formula/quantity.js";
import type { Side } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Post } from "./posts.js";
import { guardsRoad, halfOf } from "./posts.js";
import { Road } from "./road.js";
import type { Band, SideRoad, Way, Ways } from "./ways.js";
import { bandOf, handOf, pointBeside, reachOf, sideRoadFor } from "./ways.js";

// What each boom closes follows from how far it reaches, whatever its post is called.

/** A boom closes a way that it reaches into by more metres than this. The tolerance is our own. */
export const CLOSING_REACH = 0.5;

export interface Boom {
  readonly post: Post;
  /** Anticlockwise from the road. */
  readonly angle: Quantity;
  /** What it lies over. Where its length or place is not given, what it is taken to close. */
  readonly band: Band;
  readonly closes: readonly Way[];
  /** It has a length but no offset, and from the road's very edge would close these. */
  readonly mayClose: readonly Way[];
  /** The side road that it is there for, if it reaches into the lane that leads to the crossing. */
  readonly sideRoad?: SideRoad;
  /** That side road, if it reaches into the lane that leads away. */
  readonly shutsIn?: SideRoad;
}

/** β1 holds on a post to an approaching driver's right, and β2 on the left. Half barriers have β1 unless β2 is given. */
export function boomAngle({ angle, barriers, boomAngles = {} }: CrossingInput, at: Path, roadSide: Side): Quantity {
  const key = roadSide === "left" && (barriers === "full" || boomAngles.exit) ? "exit" : "entry";
  const path = boomAngles[key] ? `${at}.boomAngles.${key}` : `${at}.angle`;
  return input(key === "entry" ? DEFINITIONS.beta1 : DEFINITIONS.beta2, boomAngles[key] ?? angle, path);
}

/** How far across the road a boom extends. One of no stated length is taken to be long enough. */
export function extentOf({ post, angle }: Pick<Boom, "post" | "angle">): number {
  return post.boomLength === undefined ? Number.POSITIVE_INFINITY : post.boomLength * evaluate(sin(angle));
}

function reachedWays({ ways }: Ways, [low, high]: Band): Way[] {
  return ways.filter(({ band }) => Math.min(high, band[1]) - Math.max(low, band[0]) > CLOSING_REACH + 1e-9);
}

/** A boom whose tip is known, from a post `offset` metres off the road. */
function measured(ways: Ways, post: Post, angle: Quantity, offset: number, isInward: boolean): Boom {
  const pivot = ways.edge + offset;
  const band = bandOf(halfOf(post), pivot, pivot + (isInward ? -1 : 1) * extentOf({ post, angle }));
  return { post, angle, band, closes: reachedWays(ways, band), mayClose: [] };
}

/** A boom that is taken to close the ways whose axes lie between two distances from the road's. */
function assumed(ways: Ways, post: Post, angle: Quantity, from: number, to: number): Boom {
  const band = bandOf(halfOf(post), from, to);
  const closes = ways.ways.filter(({ band: [low, high] }) => band[0] < (low + high) / 2 && (low + high) / 2 < band[1]);
  return { post, angle, band, closes, mayClose: [] };
}

function roadBoom(ways: Ways, post: Post, angle: Quantity, closesAll: boolean): Boom {
  const { offset, boomLength } = post;
  if (offset !== undefined && boomLength !== undefined) return measured(ways, post, angle, offset, true);
  const boom = assumed(ways, post, angle, closesAll ? -ways.edge : 0, ways.edge + (offset ?? Number.POSITIVE_INFINITY));
  return boomLength === undefined ? boom : { ...boom, mayClose: measured(ways, post, angle, 0, true).closes };
}

function footwayBoom(ways: Ways, post: Post, angle: Quantity): Boom {
  const { offset, boomLength } = post;
  const own = ways.footways.filter((each) => isInUse(each) && each.toward === halfOf(post));
  if (offset === undefined || own.length === 0) return assumed(ways, post, angle, ways.edge, Number.POSITIVE_INFINITY);
  const isInward = 2 * offset > Math.min(...own.map(({ gap }) => gap.value)) + Math.max(...own.map(reachOf));
  if (boomLength !== undefined) return measured(ways, post, angle, offset, isInward);
  return assumed(ways, post, angle, ways.edge + offset, isInward ? ways.edge : Number.POSITIVE_INFINITY);
}

/** It stands square to its side road, so at a skew crossing it can reach into the main one. */
function sideRoadBoom(crossing: CrossingInput, ways: Ways, post: Post, usual: Quantity): Boom {
  const { distance, offset, boomLength } = post;
  const half = halfOf(post);
  const sideRoad = sideRoadFor(ways, post.side, half, post.sideRoad);
  if (!sideRoad || distance === undefined || offset === undefined || boomLength === undefined)
    return { ...assumed(ways, post, usual, 0, 0), sideRoad };
  const across = rightOf(sideRoad.outward);
  const toAxis = dot(plus(sideRoad.mouth, pointBeside(crossing, post.side, half, distance, offset), -1), across);
  const direction: Point = scaled(across, toAxis < 0 ? -1 : 1);
  const { forward } = new Road(crossing.angle, "right");
  const sideways = dot(direction, rightOf(forward));
  const degrees = (Math.atan2(Math.abs(sideways), -dot(direction, forward) * Math.sign(sideways)) * 180) / Math.PI;
  const angle = input({ ...usual, symbol: "β" }, degrees, sideRoad.path);
  // Its post is on the right of a driver who comes to the crossing if the axis lies to the right of one who leaves.
  const past = boomLength - Math.abs(toAxis);
  const closesOwnLane = past + sideRoad.width / 2 > CLOSING_REACH;
  const closesBoth = past > CLOSING_REACH;
  return {
    ...measured(ways, post, angle, offset, sideways * handOf(half) < 0),
    ...((toAxis > 0 ? closesOwnLane : closesBoth) && { sideRoad }),
    ...((toAxis > 0 ? closesBoth : closesOwnLane) && { shutsIn: sideRoad }),
  };
}

export function boomsOf(crossing: CrossingInput, at: Path, posts: readonly Post[], ways: Ways): Boom[] {
  const carriers = posts.filter((post) => post.boom && isInUse(post));
  return carriers.map((post) => {
    const angle = boomAngle(crossing, at, post.roadSide);
    if (post.serves === "footway") return footwayBoom(ways, post, angle);
    if (post.serves === "side-road") return sideRoadBoom(crossing, ways, post, angle);
    const isAlone = !carriers.some(
      (other) => guardsRoad(other) && other.side === post.side && other.roadSide !== post.roadSide,
    );
    return roadBoom(ways, post, angle, ways.lanes === 1 || (crossing.barriers === "full" && isAlone));
  });
}

/** The booms that a way meets before the track, or beyond it. */
export function boomsOn(booms: readonly Boom[], way: Way, where: "before" | "beyond"): Boom[] {
  return booms.filter(({ post, closes }) => closes.includes(way) && (post.side === way.from) === (where === "before"));
}
