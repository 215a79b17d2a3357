import { least } from "../../../base/lists.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import { distanceBetween } from "../../../input/survey/grid.js";
import { unitFrom } from "../../../paper/graphics/vectors.js";
import { Polyline } from "./polyline.js";

type Piece = readonly GridPoint[];

/** Ends this many metres apart are joined. */
const JOINT = 0.5;
/** A track does not turn by more than 60° at a joint. */
const LEAST_STRAIGHTNESS = 0.5;
/** How many of the pieces nearest to the first tie are tried as the axis. */
const TRIED = 8;

function withoutRepeats(points: Piece): GridPoint[] {
  return points.filter((point, index) => index === 0 || distanceBetween(point, points[index - 1] ?? point) > 1e-4);
}

const cellOf = ([east, north]: GridPoint, dx = 0, dy = 0): string =>
  `${Math.floor(east) + dx} ${Math.floor(north) + dy}`;

/** A piece with all that continues it both ways; at a fork, the straightest. */
function chainFrom(seed: Piece, byEnd: ReadonlyMap<string, readonly Piece[]>): GridPoint[] {
  const used = new Set([seed]);
  const points = [...seed];
  const onward = (): Piece | undefined => {
    const [before, end] = points.slice(-2) as [GridPoint, GridPoint];
    const ahead = unitFrom(before, end);
    const near = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].flatMap((dy) => byEnd.get(cellOf(end, dx, dy)) ?? []));
    const ways = near
      .filter((piece) => !used.has(piece))
      .flatMap((piece) => [piece, piece.toReversed()].map((way) => ({ piece, way })))
      .flatMap(({ piece, way }) => {
        const [start, next] = way as readonly [GridPoint, GridPoint];
        const [dx, dy] = unitFrom(start, next);
        const straightness = dx * ahead[0] + dy * ahead[1];
        return distanceBetween(start, end) <= JOINT && straightness >= LEAST_STRAIGHTNESS
          ? [{ piece, way, straightness }]
          : [];
      });
    const best = least(ways, ({ straightness }) => -straightness);
    if (best) used.add(best.piece);
    return best?.way;
  };
  for (let end = 0; end < 2; end++) {
    for (let way = onward(); way; way = onward()) for (const point of way.slice(1)) points.push(point);
    points.reverse();
  }
  return withoutRepeats(points);
}

/** The line that runs past the ties. A file may hold it in pieces, in any order and among other lines. */
export function axisAmong(lines: readonly Piece[], ties: readonly [GridPoint, ...GridPoint[]]): Polyline | undefined {
  const pieces = lines.map(withoutRepeats).filter(({ length }) => length > 1);
  const byEnd = new Map<string, Piece[]>();
  for (const piece of pieces)
    for (const end of [piece[0], piece.at(-1)] as GridPoint[])
      if (!byEnd.get(cellOf(end))?.push(piece)) byEnd.set(cellOf(end), [piece]);
  const chains = pieces
    .map((piece) => ({ piece, distance: new Polyline(piece).footOf(ties[0]).distance }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, TRIED)
    .map(({ piece }) => new Polyline(chainFrom(piece, byEnd)))
    .map((chain) => ({ chain, worst: Math.max(...ties.map((tie) => chain.footOf(tie).distance)) }));
  return least(chains, ({ worst }) => worst)?.chain;
}
