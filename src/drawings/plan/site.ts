import type { CrossingResult } from "../../calc/results.js";
import type { Point } from "../../content/drawing.js";
import { plus, scaled, unitFrom } from "../../graphics/vectors.js";
import { tracksOf } from "../../model/lookup.js";
import type { State } from "../../model/types.js";
import type { Post } from "../../schema/input.js";
import type { Side } from "../../schema/keys/common.js";
import { cotangent, opposite, Road } from "../road.js";

/** Metres at which an object is drawn when the project does not place it. They are never dimensioned. */
const SKETCHED = { fromZone: 2, fromRoad: 1.2 };

export interface PlacedPost {
  readonly post: Post;
  readonly at: Point;
  readonly facing: Point;
  readonly boom?: readonly [pivot: Point, tip: Point];
}

/** A crossing in real metres, with its points given in millimetres on the paper around its centre. */
export class Site {
  readonly state: State;
  readonly result: CrossingResult;
  /** Millimetres on the paper to a metre. */
  readonly unit: number;
  /** From the road's axis to the outer edge of a lane, along which the designer measures. */
  readonly edge: number;
  /** Where that edge enters and leaves the danger zone. */
  readonly entry: number;
  readonly exit: number;
  /** Half the distance between the outer tracks. */
  readonly spread: number;

  constructor(state: State, result: CrossingResult, scale: number) {
    const { ss, dn, d1 } = result.values;
    this.state = state;
    this.result = result;
    this.unit = 1000 / scale;
    this.edge = ss.value / 2;
    this.entry = this.road("right").aheadAt(-dn.value / 2, this.edge);
    this.exit = this.entry + d1.value;
    this.spread = (result.crossing.trackSpacing ?? 0) / 2;
  }

  road(from: Side): Road {
    return new Road(this.result.crossing.angle, from, this.unit);
  }

  /** The height of each track's axis. Inner tracks are spread evenly. */
  get tracks(): { name: string; y: number }[] {
    const names = tracksOf(this.state.data);
    return names.map((name, index) => ({
      name,
      y: names.length > 1 ? ((2 * index) / (names.length - 1) - 1) * this.spread * this.unit : 0,
    }));
  }

  /** Where a waiting vehicle's front is, if the project says enough. */
  get stop(): number | undefined {
    const { d11, d8 } = this.result.values;
    return d11 && this.entry - d11.value - d8.value;
  }

  place(post: Post, rank: number): PlacedPost {
    const { d2, d3, d9, beta1, beta2, alpha, sj } = this.result.values;
    const isEntry = post.roadSide === "right";
    // A post on the left belongs to the lane of the driver who leaves the crossing there.
    const road = this.road(isEntry ? post.side : opposite(post.side));
    const offset = (post.offset ?? SKETCHED.fromRoad + rank * Math.max(1, 5 / this.unit)) + this.edge;
    const slope = cotangent(((isEntry ? beta1 : beta2) ?? alpha).value);
    const plane = isEntry
      ? this.entry - ((d9 ?? d2)?.value ?? SKETCHED.fromZone)
      : this.exit + (d3?.value ?? SKETCHED.fromZone);
    const given =
      post.distance === undefined
        ? undefined
        : road.aheadAt((isEntry ? -1 : 1) * (this.spread + post.distance), offset);
    const pivot = given ?? plane - (offset - this.edge) * slope;
    const hasLights = (post.lights ?? 1) > 0;
    const ahead = given ?? (isEntry && hasLights && d2 ? this.entry - d2.value : pivot);
    // With no plane of its own, the boom hangs on its post.
    const hinge = isEntry && !d9 ? ahead : pivot;
    const [from, to] = [
      road.at(hinge, offset),
      road.at(hinge + (offset - this.edge + sj.value) * slope, this.edge - sj.value),
    ];
    const tip = post.boomLength === undefined ? to : plus(from, unitFrom(from, to), post.boomLength * this.unit);
    return {
      post,
      at: road.at(ahead, offset),
      facing: scaled(road.forward, isEntry ? -1 : 1),
      boom: post.boom ? [from, tip] : undefined,
    };
  }
}
