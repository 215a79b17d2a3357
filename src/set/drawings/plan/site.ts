import type { Point } from "../../../paper/content/drawing.js";
import { scaled } from "../../../paper/graphics/vectors.js";
import type { CrossingResult, CrossingValues } from "../../../railway/calc/results.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { Frame } from "../../../railway/model/site/frame.js";
import type { Half, Road } from "../../../railway/model/site/road.js";
import { reachOf } from "../../../railway/model/site/ways.js";
import type { Side } from "../../../railway/model/terms.js";
import type { Bend } from "../../../railway/model/track/curves.js";
import { alongTrack } from "../../../railway/model/track/curves.js";

/** A crossing's site at a scale, with its points in millimetres on the paper around its centre. */
export class ScaledSite {
  readonly railway: Railway;
  readonly crossing: Crossing;
  readonly values: CrossingValues;
  readonly frame: Frame;
  /** Millimetres on the paper to a metre. */
  readonly unit: number;
  /** Of a plan that follows the curve. */
  readonly bend?: Bend;

  constructor(railway: Railway, { crossing, values }: CrossingResult, scale: number, bend?: Bend) {
    this.bend = bend;
    this.railway = railway;
    this.crossing = crossing;
    this.values = values;
    this.frame = crossing.site.frame;
    this.unit = 1000 / scale;
  }

  road(from: Side): Road {
    return this.frame.road(from, this.unit);
  }

  /** Metres from the road's edge to the far edge of the footways: on one half, or the greater. */
  verge(half?: Half): number {
    return Math.max(0, ...this.crossing.site.footways.filter(({ toward }) => toward === (half ?? toward)).map(reachOf));
  }

  /** A line along the track, between two x on the paper and y metres from the middle. */
  along(from: number, to: number, y: number): Point[] {
    return alongTrack(this.bend, from / this.unit, to / this.unit, y).map((point) => this.paper(point));
  }

  /** A point that is given by its metres along the line and across it. */
  onLine(point: Point): Point {
    return this.paper(this.bend?.(point) ?? point);
  }

  paper(point: Point): Point {
    return scaled(point, this.unit);
  }
}
