import { DEFAULT_DIMENSIONS } from "./dimensions.js";
import { guardsRoad } from "./posts.js";
import { cotangent } from "./road.js";
import type { Site } from "./site.js";

/**
 * The way across for a driver whose own lane is closed. dp is measured along the right lane, which this driver does
 * not use. Unless the project places all the posts, it is the least that the typed distances allow.
 */
export function contraflowLength({ closedLane, frame, dimensions, posts, booms }: Site): number | undefined {
  if (!closedLane) return undefined;
  const { d2, d7, d8, d9, dn } = dimensions;
  const from = closedLane === "high" ? "right" : "left";
  const road = frame.road(from);
  const lane = [-frame.edge, 0];
  const clear = lane.map((each) => road.aheadAt(dn.value / 2, each));
  const standing = posts.filter(guardsRoad);
  if (standing.some(({ distance, offset }) => distance === undefined || offset === undefined)) {
    const oncomingBoom = d9 ? [road.aheadAt(dn.value / 2, -frame.edge) + d9.value] : [];
    return d2 && d7 && Math.max(...clear, ...oncomingBoom) - (frame.entry - d2.value - d7.value) + d8.value;
  }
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
  return stops.length > 0 ? Math.max(...clear, ...exits) - Math.min(...stops) + d8.value : undefined;
}
