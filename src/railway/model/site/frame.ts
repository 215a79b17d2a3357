import { total } from "../../../base/lists.js";
import type { Side } from "../terms.js";
import type { Track } from "../track/tracks.js";
import { turnoutsAtEnds } from "../track/tracks.js";
import type { Dimensions } from "./dimensions.js";
import { Road } from "./road.js";

/** One track over the road. */
export interface CrossedTrack {
  readonly name: string;
  readonly y: number;
  readonly track: Track;
}

/**
 * The crossing's plane, in metres from the point where the road's axis meets the middle between the outer tracks:
 * x toward higher km, y toward the line's right.
 */
export class Frame {
  readonly dimensions: Dimensions;
  /** From the road's axis to the outer edge of a lane, along which the designer measures. */
  readonly edge: number;
  /** From the road's axis to the axis of a lane. */
  readonly lane: number;
  /** Where that edge enters and leaves the danger zone. */
  readonly entry: number;
  readonly exit: number;
  /** Half the distance between the outer tracks. */
  readonly spread: number;
  /** Left to right. Inner tracks are spread evenly, and a crossover lies between those that it joins. */
  readonly tracks: readonly CrossedTrack[];

  constructor(dimensions: Dimensions, tracks: readonly Track[]) {
    const { ss, sj, dn, d1, trackSpacing } = dimensions;
    this.dimensions = dimensions;
    this.edge = ss.value / 2;
    this.lane = this.edge - sj.value / 2;
    this.entry = this.road("right").aheadAt(-dn.value / 2, this.edge);
    this.exit = this.entry + d1.value;
    this.spread = (trackSpacing?.value ?? 0) / 2;
    const rows = tracks.filter(({ kind }) => kind !== "crossover").map(({ name }) => name);
    const yOf = (name: string): number =>
      rows.length > 1 && rows.includes(name) ? ((2 * rows.indexOf(name)) / (rows.length - 1) - 1) * this.spread : 0;
    this.tracks = tracks.map((track) => {
      const joined = track.kind === "crossover" ? turnoutsAtEnds(track).map((each) => each.track) : [track.name];
      return { name: track.name, y: total(joined.map(yOf)) / joined.length, track };
    });
  }

  /** `scale` turns its points into another unit. */
  road(from: Side, scale = 1): Road {
    return new Road(this.dimensions.alpha.value, from, scale);
  }

  /** Where a waiting vehicle's front is, if the project says enough. */
  get stop(): number | undefined {
    const { d11, d8 } = this.dimensions;
    return d11 && this.entry - d11.value - d8.value;
  }

  /** The y at a square distance from the outer track axis on one side. */
  beside(side: Side, distance: number): number {
    return (side === "left" ? -1 : 1) * (this.spread + distance);
  }
}
