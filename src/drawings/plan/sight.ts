import type { Point } from "../../content/drawing.js";
import { printValue } from "../../formula/print.js";
import { circle, polygon } from "../../graphics/shapes.js";
import { plus, rightOf } from "../../graphics/vectors.js";
import { BEAM_PAINT, SIGHT_PAINT } from "../legend.js";
import { dimension } from "./dimensions.js";
import type { Draft } from "./ground.js";
import type { ScaledSite } from "./site.js";

/** In each quadrant a triangle to every track. */
export function sightTriangles(site: ScaledSite): Draft[] {
  const { sight } = site.crossing.site;
  if (!sight) return [];
  const { Lsight } = sight.values;
  return sight.quadrants.flatMap(({ side, toward, triangles }): Draft[] => {
    const drawn = triangles.map((corners) => corners.map((corner) => site.paper(corner)));
    const [eye, foot, far] = drawn[0] as [Point, Point, Point];
    const shapes = [
      ...(side === "right" ? drawn.toReversed() : drawn).map((corners) => polygon(SIGHT_PAINT, ...corners)),
      circle({ ...SIGHT_PAINT, fill: SIGHT_PAINT.pen.colour }, eye, 0.7),
    ];
    const facts = `${printValue(Lsight)} ${sight.eye.toFixed(2)}`;
    return [
      {
        id: `sight ${side} ${toward}`,
        layer: "sight",
        label: "rozhledový trojúhelník",
        facts,
        shapes,
        shown: [{ symbol: "sight" }],
      },
      dimension(`Lsight ${side} ${toward}`, Lsight, foot, far, [0, eye[1] - foot[1] + (side === "right" ? 16 : -16)]),
    ];
  });
}

export function beams(site: ScaledSite): Draft[] {
  const { Dz } = site.values;
  return site.crossing.site.posts.flatMap((post): Draft[] => {
    const [at, facing] = [site.paper(post.at), post.facing];
    if (!Dz || post.beam === undefined || post.lights === 0) return [];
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
