import type { GridPoint } from "../../../input/survey/grid.js";
import { distanceBetween } from "../../../input/survey/grid.js";
import { plus, unitFrom } from "../../../paper/graphics/vectors.js";

export interface Foot {
  /** Metres from the start. */
  readonly along: number;
  readonly distance: number;
}

/** A line on the ground that is measured along. It has at least two points, and no two in a row are the same. */
export class Polyline {
  readonly points: readonly GridPoint[];
  /** Of each point from the start. */
  readonly alongs: readonly number[];
  readonly length: number;

  constructor(points: readonly GridPoint[]) {
    this.points = points;
    let length = 0;
    this.alongs = points.map((point, index) => {
      length += distanceBetween(points[index - 1] ?? point, point);
      return length;
    });
    this.length = length;
  }

  /** The nearest of its points to another. */
  footOf(point: GridPoint): Foot {
    let best = { along: 0, distance: Infinity };
    for (let index = 0; index + 1 < this.points.length; index++) {
      const [start, end, from, to] = this.#segment(index);
      const unit = unitFrom(start, end);
      const way = Math.max(0, Math.min(to - from, (point[0] - start[0]) * unit[0] + (point[1] - start[1]) * unit[1]));
      const distance = distanceBetween(plus(start, unit, way), point);
      if (distance < best.distance) best = { along: from + way, distance };
    }
    return best;
  }

  /** Beyond its ends it runs straight on. */
  at(along: number): GridPoint {
    let [low, high] = [0, this.points.length - 2];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.alongs[middle] ?? 0) <= along) low = middle;
      else high = middle - 1;
    }
    const [start, end, from] = this.#segment(low);
    return plus(start, unitFrom(start, end), along - from);
  }

  #segment(index: number): [start: GridPoint, end: GridPoint, from: number, to: number] {
    const { points, alongs } = this;
    return [points[index] ?? [0, 0], points[index + 1] ?? [0, 0], alongs[index] ?? 0, alongs[index + 1] ?? 0];
  }
}
