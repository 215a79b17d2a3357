import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { named } from "../../base/lists.js";
import type { Point } from "../../paper/content/drawing.js";
import { overlap } from "../../paper/graphics/convex.js";
import { dot, plus, rightOf, scaled } from "../../paper/graphics/vectors.js";
import type { Boom } from "../model/site/booms.js";
import { boomsOn, CLOSING_REACH } from "../model/site/booms.js";
import { VEHICLE } from "../model/site/dimensions.js";
import { outlineOf } from "../model/site/obstacles.js";
import { halfOf } from "../model/site/posts.js";
import { cotangent } from "../model/site/road.js";
import type { Site } from "../model/site/site.js";
import { DANGER_ZONE_REACH, SURVEY_TOLERANCE } from "../model/site/survey.js";
import type { SideRoad } from "../model/site/ways.js";
import { lanesOf, NARROWEST_LANE, sideRoadFor } from "../model/site/ways.js";
import type { Side } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import { trapOf } from "./booms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

/** Metres over which the road and a side road are taken to run straight. */
const STRAIGHT = { road: 60, sideRoad: 30 };

/** How far along the road a boom's plane lies, for a driver from one side who keeps `right` metres from the axis. */
export function planeOf(site: Site, { post, angle }: Boom, from: Side, right: number): number | undefined {
  const { forward } = site.frame.road(from);
  const pivot = named(site.posts, post.name)?.arm?.[0];
  return pivot && dot(pivot, forward) + (dot(pivot, rightOf(forward)) - right) * cotangent(angle.value);
}

/** Whether a side road's mouth opens between the track and the booms that close a lane on its side. */
function joinsInside(site: Site, { side, mouth, outward, width }: SideRoad): boolean {
  const { forward } = site.frame.road(side);
  const right = rightOf(forward);
  const innerCorner = dot(mouth, forward) + width / 2 / Math.max(Math.abs(dot(outward, right)), 0.1);
  return lanesOf(site).some((lane) => {
    const booms = boomsOn(site.booms, lane, lane.from === side ? "before" : "beyond");
    const planes = booms.flatMap((boom) => planeOf(site, boom, side, dot(mouth, right)) ?? []);
    return planes.length > 0 && innerCorner - Math.max(...planes) > CLOSING_REACH;
  });
}

export const sideRoadsClosed = eachCrossing(({ crossing: { site, barriers } }) =>
  site.sideRoads.map((sideRoad) => ({
    about: sideRoad.name,
    aliases: ["sideRoads"],
    path: sideRoad.path,
    fault:
      barriers !== "none" &&
      !site.booms.some((boom) => boom.sideRoad === sideRoad) &&
      joinsInside(site, sideRoad) &&
      faults.sideRoadOpen(sideRoad.name),
  })),
);

/** A vehicle that leaves the crossing into a side road must get past that road's boom, as past any other. */
export const sideRoadsLeft = eachCrossing((result) => {
  const { site } = result.crossing;
  return site.booms.flatMap((boom): Observation[] => {
    const { post, shutsIn } = boom;
    const lane = lanesOf(site).find(({ from }) => from !== post.side);
    // A vehicle that is stopped there still has its tail in the danger zone.
    const beyondZone = (shutsIn?.distance ?? 0) - DANGER_ZONE_REACH + (post.offset ?? 0);
    const { dp, d1, d8, d11 } = result.values;
    const length = Math.max(dp.value, d8.value + (d11?.value ?? 0) + d1.value + beyondZone);
    const trap = shutsIn && lane && beyondZone < VEHICLE.length ? trapOf(result, boom, lane, length) : undefined;
    if (!shutsIn || !trap) return [];
    const fault = faults.sideRoadShut(shutsIn.name, post.name, trap.needed);
    const shortfall = { value: trap.needed - (trap.falls ?? 0), unit: "s" };
    return [{ about: post.name, aliases: ["sideRoads", shutsIn.name], path: post.path, fault, shortfall }];
  });
});

/** A driver who joins behind the road's lights or booms was last stopped at the side road's own, which dp knows nothing of. */
export const sideRoadWay = eachCrossing(({ crossing: { site }, values: { dp, d11, d7, d8 } }) =>
  site.posts.filter(isInUse).flatMap((post): Observation[] => {
    const sideRoad =
      post.serves === "side-road" ? sideRoadFor(site, post.side, halfOf(post), post.sideRoad) : undefined;
    if (!sideRoad || !d11 || post.offset === undefined) return [];
    const toRoad = Math.max(0, dot(plus(post.at, sideRoad.mouth, -1), sideRoad.outward));
    const toZone = site.frame.entry - dot(sideRoad.mouth, site.frame.road(sideRoad.side).forward);
    const isBehindLights = post.lights > 0 && toZone - sideRoad.width / 2 < d11.value + d8.value;
    if (!isBehindLights && !joinsInside(site, sideRoad)) return [];
    // From the far kerb the oncoming lane must be crossed first.
    const toLane = (sideRoad.side === "right") === (sideRoad.toward === "high") ? 0 : site.edge;
    const excess = toRoad + Math.hypot(toZone, toLane) + (post.lights > 0 ? (d7?.value ?? 0) : 0) - d11.value;
    const way = round(dp.value + excess, 2, "up");
    return [
      {
        about: sideRoad.name,
        aliases: ["sideRoads", post.name],
        path: post.path,
        fault: excess > SURVEY_TOLERANCE && faults.sideRoadLonger(sideRoad.name, way, round(dp.value, 2, "down")),
        shortfall: { value: excess, unit: "m" },
      },
    ];
  }),
);

/** The strip between two distances to the right of an axis. */
function strip(from: Point, along: Point, length: number, [low, high]: readonly [number, number]): Point[] {
  const right = rightOf(along);
  const to = plus(from, along, length);
  return [plus(from, right, low), plus(to, right, low), plus(to, right, high), plus(from, right, high)];
}

interface Area {
  readonly kind: "road" | "footway" | "side-road";
  readonly name: string;
  readonly area: readonly Point[];
}

function areasOf(site: Site): Area[] {
  const { forward } = site.frame.road("right");
  return [
    ...site.ways.map(({ footway, band }) => ({
      kind: footway ? ("footway" as const) : ("road" as const),
      name: "",
      area: strip(scaled(forward, -STRAIGHT.road), forward, 2 * STRAIGHT.road, band),
    })),
    ...site.sideRoads.map(({ name, mouth, outward, width }) => ({
      kind: "side-road" as const,
      name,
      area: strip(plus(mouth, outward, -width), outward, width + STRAIGHT.sideRoad, [-width / 2, width / 2]),
    })),
  ];
}

export function wayUnder(
  site: Site,
  outline: readonly Point[],
  among: readonly Area[] = areasOf(site),
): Area | undefined {
  return among.find(({ area }) => overlap(area, outline, -SURVEY_TOLERANCE));
}

export const waysClear = eachCrossing(({ crossing: { site } }) => {
  const areas = areasOf(site);
  const observe = (post: string | undefined, path: string, outline: readonly Point[], among = areas): Observation => {
    const way = wayUnder(site, outline, among);
    const fault = way && faults.standsInWay(post, way.kind, way.name);
    return { about: post ?? "house", aliases: post === undefined ? [] : ["posts"], path, fault };
  };
  const house = site.house && isInUse(site.house) ? site.house : undefined;
  const outline = house && outlineOf(house);
  return [
    ...(house && outline ? [observe(undefined, house.path, outline)] : []),
    // An offset alone puts a post on a footway, and a distance beside the road in a side road's mouth.
    ...site.posts.filter(isInUse).map(({ name, path, at, distance, offset }) =>
      observe(
        name,
        path,
        [at],
        areas.filter(({ kind }) => (kind === "side-road" ? distance : offset) !== undefined),
      ),
    ),
  ];
});

export const lanesFit = eachCrossing(({ crossing: { site, barriers, isSequential, path } }) => {
  const { edge, lanes, isForPedestrians } = site;
  const leavesLaneOpen = (barriers === "half" || isSequential) && lanes > 1 && !isForPedestrians;
  const fault = leavesLaneOpen && edge < NARROWEST_LANE && faults.roadTooNarrow(2 * edge);
  return [{ about: "lanes", path: `${path}.road`, fault, shortfall: { value: NARROWEST_LANE - edge, unit: "m" } }];
});
