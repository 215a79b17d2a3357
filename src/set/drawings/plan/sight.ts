import { formatNumber } from "../../../base/czech/numbers.js";
import type { Point } from "../../../paper/content/drawing.js";
import { circle, line, polygon, text } from "../../../paper/graphics/shapes.js";
import { plus, rightOf, scaled, unitFrom } from "../../../paper/graphics/vectors.js";
import { printValue } from "../../../railway/formula/print.js";
import type { AimedLight, PlacedPost } from "../../../railway/model/site/placing.js";
import { halfOf } from "../../../railway/model/site/posts.js";
import type { Site } from "../../../railway/model/site/site.js";
import { sideRoadFor } from "../../../railway/model/site/ways.js";
import { isInUse } from "../../../railway/model/terms.js";
import { BEAM_PAINT, SIGHT_PAINT } from "../legend.js";
import { TEXT } from "../style.js";
import { dimension } from "./dimensions.js";
import type { Draft } from "./draft.js";
import { around } from "./draft.js";
import type { ScaledSite } from "./site.js";

/** No format of ours is sure to blend colours, so tints go under everything and their outlines over it. */
interface Tinted {
  readonly fills: Draft[];
  readonly lines: Draft[];
}

/** From outside a curve the line of sight turns back where it touches the track, so its field has two parts. */
function fieldsOf([eye, ...track]: readonly [Point, ...Point[]]): Point[][] {
  const turns = track.slice(1).map(([x, y], index) => {
    const before = plus(track[index] ?? eye, eye, -1);
    return Math.sign(before[0] * (y - eye[1]) - before[1] * (x - eye[0]));
  });
  const starts = turns.flatMap((turn, index) => (turn === turns[index - 1] ? [] : index));
  return starts.map((start, index) => [eye, ...track.slice(start, (starts[index + 1] ?? turns.length) + 1)]);
}

/** In each quadrant a triangle to every track. */
export function sightTriangles(site: ScaledSite): Tinted {
  const { sight } = site.crossing.site;
  const tinted: Tinted = { fills: [], lines: [] };
  if (!sight) return tinted;
  const { Lsight } = sight.values;
  const { pen, fill } = SIGHT_PAINT;
  for (const { side, toward, triangles } of sight.quadrants) {
    const drawn = triangles.flatMap(fieldsOf).map((corners) => corners.map((corner) => site.paper(corner)));
    const [eye, foot, ...rest] = (triangles[0] ?? []).map((corner) => site.paper(corner)) as [Point, Point, Point];
    const far = rest.at(-1) ?? foot;
    const clear = side === "right" ? Math.max(eye[1], far[1]) + 16 : Math.min(eye[1], far[1]) - 16;
    const id = `sight ${side} ${toward}`;
    tinted.fills.push({
      id: `tint of ${id}`,
      layer: "sight-fill",
      shapes: drawn.map((corners) => polygon({ fill }, ...corners)),
    });
    tinted.lines.push(
      {
        id,
        source: `${site.crossing.path}.sight`,
        layer: "sight",
        label: "rozhledový trojúhelník",
        facts: `${printValue(Lsight)} ${sight.eye.toFixed(2)}${sight.bend ? ` ${far[1].toFixed(1)}` : ""}`,
        shapes: [...drawn.map((corners) => polygon({ pen }, ...corners)), circle({ pen, fill: pen.colour }, eye, 0.7)],
        shown: [{ symbol: "sight" }],
      },
      dimension(`Lsight ${side} ${toward}`, Lsight, foot, far, [0, clear - foot[1]]),
    );
  }
  return tinted;
}

/**
 * A light that faces a side road stands beside it, and is turned to the point of its axis that lies Dz away.
 * It is not turned by more than half its beam, since the check of beams judges it as pointing parallel to that road.
 */
function aimOf(site: Site, post: PlacedPost, { faces, turn, direction }: AimedLight, Dz: number): Point {
  const road = faces === "side-road" && turn === 0 && sideRoadFor(site, post.side, halfOf(post), post.sideRoad);
  if (!road) return direction;
  const across = rightOf(road.outward);
  const [x, y] = plus(road.mouth, post.at, -1);
  const aside = x * across[0] + y * across[1];
  const isWithin = (Math.atan2(Math.abs(aside), Dz) * 360) / Math.PI <= (post.beam ?? 90);
  return isWithin ? unitFrom([0, 0], plus(scaled(road.outward, Dz), across, aside)) : direction;
}

/** Each light's beam out to Dz, or its axis alone where its angle is not given. */
export function beams(site: ScaledSite): Tinted {
  const { Dz } = site.values;
  const tinted: Tinted = { fills: [], lines: [] };
  if (!Dz) return tinted;
  const { pen, fill } = BEAM_PAINT;
  for (const post of site.crossing.site.posts.filter(isInUse)) {
    const { name, path, at: place, heads, beam } = post;
    for (const [index, head] of heads.entries()) {
      const direction = aimOf(site.crossing.site, post, head, Dz.value);
      const [at, length] = [site.paper(place), Dz.value * site.unit];
      const [end, half] = [plus(at, direction, length), length * Math.tan(((beam ?? 0) * Math.PI) / 360)];
      const corners = [at, plus(end, rightOf(direction), half), plus(end, rightOf(direction), -half)];
      const title = heads.length > 1 ? `${name}/${index + 1}` : name;
      const words = beam === undefined ? title : `${title}: ${formatNumber(beam)}°, ${formatNumber(Dz.value)} m`;
      if (beam !== undefined)
        tinted.fills.push({ id: `tint of beam ${title}`, layer: "beam-fill", shapes: [polygon({ fill }, ...corners)] });
      tinted.lines.push({
        id: `beam ${title}`,
        source: path,
        layer: "beams",
        label: `vyzařování ${title}`,
        facts: `${beam} ${Dz.value}`,
        shapes: [beam === undefined ? line(pen, at, end) : polygon({ pen }, ...corners)],
        caption: around((point, anchor) => text(words, point, TEXT, { anchor, colour: pen.colour }), end, 2.5, 2),
        shown: [{ symbol: beam === undefined ? "beam-axis" : "beam" }],
      });
    }
  }
  return tinted;
}
