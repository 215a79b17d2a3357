import { faults } from "../../base/diagnostics/messages/design.js";
import type { Point } from "../../paper/content/drawing.js";
import { plus, rightOf, scaled } from "../../paper/graphics/vectors.js";
import type { Service } from "../model/site/posts.js";
import type { Site } from "../model/site/site.js";
import { handOf } from "../model/site/ways.js";
import type { Side } from "../model/terms.js";
import { isInUse, SIDES } from "../model/terms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

/** The line along which someone comes toward the crossing. */
interface Way {
  readonly kind: Service;
  readonly about: string;
  readonly name?: string;
  readonly path?: string;
  readonly through: Point;
  /** Away from the crossing. */
  readonly outward: Point;
}

function waysOn({ frame, footways, sideRoads, closedLane }: Site, side: Side): Way[] {
  const [road, outward] = [frame.road("right"), scaled(frame.road(side).forward, -1)];
  const lane = closedLane ? road.at(0, -handOf(closedLane) * frame.lane) : frame.road(side).at(0, frame.lane);
  return [
    { kind: "road", about: `road ${side}`, through: lane, outward },
    ...footways.filter(isInUse).map(({ toward, gap, width, path, kind }): Way => {
      const through = road.at(0, handOf(toward) * (frame.edge + gap.value + width.value / 2));
      return { kind: "footway", about: `${kind} ${toward} ${side}`, path, through, outward };
    }),
    ...sideRoads
      .filter((each) => each.side === side)
      .map(
        ({ name, path, mouth, outward: own }): Way => ({
          kind: "side-road",
          about: name,
          name,
          path,
          through: mouth,
          outward: own,
        }),
      ),
  ];
}

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/** Undefined where the project does not say enough. */
function isCovered(site: Site, side: Side, way: Way): boolean | undefined {
  const Dz = site.sight?.values.Dz?.value;
  const verdicts = site.posts
    .filter((post) => post.side === side && isInUse(post))
    .flatMap(({ at, beam, heads }) =>
      heads.map(({ faces, direction, turn }): boolean | undefined => {
        if (Dz === undefined || beam === undefined) {
          // A footway runs along the road, so the road's lights may serve it.
          const isAlong = faces === way.kind || (way.kind === "footway" && faces === "road");
          const isMeant = way.kind !== "side-road" || dot(direction, way.outward) > 0.99;
          return (isAlong && isMeant) || turn !== 0 ? undefined : false;
        }
        const eye = plus(way.through, way.outward, dot(plus(at, way.through, -1), way.outward) + Dz);
        const toEye = plus(eye, at, -1);
        return (
          Math.abs(Math.atan2(dot(toEye, rightOf(direction)), dot(toEye, direction))) <= (beam * Math.PI) / 360 + 1e-9
        );
      }),
    );
  // A side with no light at all is a fault of the posts.
  return verdicts.includes(true) || (verdicts.length === 0 || verdicts.includes(undefined) ? undefined : false);
}

/** Some light must shine at the point of each approach that lies Dz from it. */
export const beamsCover = eachCrossing(({ crossing: { site, path } }) =>
  SIDES.flatMap((side) =>
    waysOn(site, side).map(
      (way): Observation => ({
        about: way.about,
        aliases: ["posts"],
        path: way.path ?? `${path}.posts`,
        fault: isCovered(site, side, way) === false && faults.beamUncovered(way.kind, side, way.name),
      }),
    ),
  ),
);
