import { DEFAULT_DIMENSIONS } from "./dimensions.js";
import { guardsRoad } from "./posts.js";
import { cotangent } from "./road.js";
import type { Site } from "./site.js";

/**
 * The way across for a driver whose own lane is closed. dp is measured along the right lane, which this driver does
 * not use. There is none unless the project places all the posts.
 */
export function contraflowLength({ closedLane, frame, dimensions, posts, booms }: Site): number | undefined {
  const standing = posts.filter(guardsRoad);
  if (!closedLane || standing.some(({ distance, offset }) => distance === undefined || offset === undefined))
    return undefined;
  const { d7, d8, dn } = dimensions;
  const from = closedLane === "high" ? "right" : "left";
  const road = frame.road(from);
  const lane = [-frame.edge, 0];
  const placed = standing.map(({ name, side, roadSide, distance = 0, offset = 0, lights }) => {
    const isNear = side === from;
    const right = (isNear === (roadSide === "right") ? 1 : -1) * (frame.edge + offset);
    const ahead = road.aheadAt((isNear ? -1 : 1) * (frame.spread + distance), right);
    const boom = booms.find(({ post }) => post.name === name);
    const overLane = boom && right < 0 ? lane.map((each) => ahead + (right - each) * cotangent(boom.angle.value)) : [];
    return { isNear, overLane, lights: lights > 0 ? [ahead - (d7?.value ?? DEFAULT_DIMENSIONS.d7)] : [] };
  });
  const stops = placed.filter(({ isNear }) => isNear).flatMap(({ overLane, lights }) => [...overLane, ...lights]);
  const exits = placed.filter(({ isNear }) => !isNear).flatMap(({ overLane }) => overLane);
  const clear = lane.map((each) => road.aheadAt(dn.value / 2, each));
  return stops.length > 0 ? Math.max(...clear, ...exits) - Math.min(...stops) + d8.value : undefined;
}
