import type { Point } from "../../content/drawing.js";
import { printValue } from "../../formula/print.js";
import { circle, polygon } from "../../graphics/shapes.js";
import { plus, rightOf } from "../../graphics/vectors.js";
import { lightsOf } from "../../model/lookup.js";
import { BEAM_PAINT, SIGHT_PAINT } from "../legend.js";
import { dimension } from "./dimensions.js";
import { type Draft, placedPosts } from "./ground.js";
import type { Site } from "./site.js";

/** Where along the lane's axis the driver looks from; on the edge of the danger zone if the project does not say. */
export function eyeOf(site: Site): { ahead: number; isKnown: boolean } {
  const { crossing, values } = site.result;
  const given = crossing.sight?.eye;
  const lane = site.edge - values.sj.value / 2;
  const ahead = given === undefined ? site.stop : site.road("right").aheadAt(-site.spread, lane) - given;
  return { ahead: ahead ?? site.entry, isKnown: ahead !== undefined };
}

/** In each quadrant a triangle to every track: the eye, the track on the lane's axis, and Lsight along the track. */
export function sightTriangles(site: Site): Draft[] {
  const { Lsight, sj } = site.result.values;
  if (!Lsight) return [];
  const [lane, reach] = [site.edge - sj.value / 2, Lsight.value * site.unit];
  return (["right", "left"] as const).flatMap((side) => {
    const road = site.road(side);
    const toward = side === "right" ? 1 : -1;
    const eye = road.at(eyeOf(site).ahead, lane);
    const feet = site.tracks.map(({ y }) => road.at(road.aheadAt((-toward * y) / site.unit, lane), lane));
    const nearest = feet.at(side === "right" ? -1 : 0) ?? eye;
    return (
      [
        ["low", -1],
        ["high", 1],
      ] as const
    ).flatMap(([end, hand]): Draft[] => {
      const far = (foot: Point): Point => plus(foot, [hand * reach, 0]);
      const shapes = [
        ...feet.map((foot) => polygon(SIGHT_PAINT, eye, foot, far(foot))),
        circle({ ...SIGHT_PAINT, fill: SIGHT_PAINT.pen.colour }, eye, 0.7),
      ];
      const facts = `${printValue(Lsight)} ${eyeOf(site).ahead.toFixed(2)}`;
      return [
        {
          id: `sight ${side} ${end}`,
          layer: "sight",
          label: "rozhledový trojúhelník",
          facts,
          shapes,
          shown: [{ symbol: "sight" }],
        },
        dimension(`Lsight ${side} ${end}`, Lsight, nearest, far(nearest), [0, eye[1] - nearest[1] + toward * 16]),
      ];
    });
  });
}

export function beams(site: Site): Draft[] {
  const { Dz } = site.result.values;
  return placedPosts(site).flatMap(({ post, at, facing }): Draft[] => {
    if (!Dz || post.beam === undefined || lightsOf(post) === 0) return [];
    const end = plus(at, facing, Dz.value * site.unit);
    const half = Dz.value * site.unit * Math.tan((post.beam * Math.PI) / 360);
    const shapes = [polygon(BEAM_PAINT, at, plus(end, rightOf(facing), half), plus(end, rightOf(facing), -half))];
    return [
      {
        id: `beam ${post.name}`,
        layer: "beams",
        label: `vyzařování ${post.name}`,
        facts: `${post.beam} ${Dz.value}`,
        shapes,
        shown: [{ symbol: "beam" }],
      },
    ];
  });
}
