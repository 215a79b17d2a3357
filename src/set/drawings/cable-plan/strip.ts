import { unique } from "../../../base/lists.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import type { Georeference, Point, Shape } from "../../../paper/content/drawing.js";
import { plus, readingAngle, rightOf, scaled, unitFrom } from "../../../paper/graphics/vectors.js";
import { BINDING } from "../../../paper/stationery/frame.js";
import { covers } from "../../../railway/model/cables/routes.js";
import { extentOfWorks } from "../../../railway/model/ground/ground.js";
import type { Project } from "../../../railway/model/project.js";
import type { Course } from "../../../railway/model/track/curves.js";
import { courseOf } from "../../../railway/model/track/curves.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { A4 } from "../sheet.js";

/** At this scale a metre of ground is a millimetre of paper. */
export const SCALE = 1000;
/** Metres in a strip that has a sheet to itself, and in one of several on a sheet. */
const LONGEST = { surveyed: 960, stacked: 780 };
/** The axis may wander this far up and down the paper, which leaves room for the labels. */
const SWING = 90;
const OVERHANG = 30;
/** A match line keeps this far from a crossing. */
const CLEAR = 60;
const LEFT = BINDING + 35;
/** Metres between the points of a line that follows the ground. */
const STEP = 4;

/** A piece of the line, turned so that its chord runs left to right on the paper. */
export class Strip implements Extent {
  readonly low: number;
  readonly high: number;
  /** How far the axis wanders from its chord, and where it ends on the paper. */
  readonly swing: number;
  readonly right: number;
  readonly georeference: Georeference;
  readonly scale: number;
  /** Millimetres on the paper to a metre. */
  readonly unit: number;
  readonly #lie: Course;
  readonly #isStraight: boolean;

  constructor({ low, high }: Extent, lie: Course | undefined, scale = SCALE) {
    this.scale = scale;
    this.unit = 1000 / scale;
    this.low = low;
    this.high = high;
    this.#isStraight = !lie;
    this.#lie = lie ?? ((position, y) => [position, -y]);
    const origin = this.#lie(low, 0);
    const along = unitFrom(origin, this.#lie(high, 0));
    this.georeference = { origin, along };
    const axis = this.trace(this, () => 0);
    const [xs, ys] = [axis.map(([x]) => x), axis.map(([, y]) => y)];
    this.swing = Math.max(...ys) - Math.min(...ys);
    this.right = LEFT + Math.max(...xs) - Math.min(...xs);
    const corner = this.onGround([Math.min(...xs) - LEFT, (Math.max(...ys) + Math.min(...ys) - A4.height) / 2]);
    this.georeference = { origin: corner, along };
  }

  onPaper(east: number, north: number): Point {
    const { origin, along } = this.georeference;
    const [dx, dy] = [east - origin[0], north - origin[1]];
    return scaled([dx * along[0] + dy * along[1], dx * along[1] - dy * along[0]], this.unit);
  }

  onGround([x, y]: Point): GridPoint {
    const { origin, along } = this.georeference;
    return plus(plus(origin, along, x / this.unit), [along[1], -along[0]], y / this.unit);
  }

  at(position: number, y: number): Point {
    return this.onPaper(...this.#lie(position, y));
  }

  has(position: number): boolean {
    return covers(this, position);
  }

  /** Toward higher km. */
  directionAt(position: number): Point {
    return unitFrom(this.at(position - 1, 0), this.at(position + 1, 0));
  }

  angleAt(position: number): number {
    return readingAngle(this.directionAt(position));
  }

  /** The part of a line along the track that lies in the strip, which may be none. */
  trace(extent: Extent, yAt: (position: number) => number, bends: readonly number[] = []): Point[] {
    const [low, high] = [Math.max(extent.low, this.low), Math.min(extent.high, this.high)];
    if (high <= low) return [];
    const count = this.#isStraight ? 0 : Math.ceil((high - low) / STEP);
    const steps = Array.from({ length: count }, (_, step) => Math.ceil(low / STEP + step) * STEP);
    return unique([low, ...[...steps, ...bends].filter((position) => low < position && position < high), high])
      .sort((a, b) => a - b)
      .map((position) => this.at(position, yAt(position)));
  }

  /** Shapes drawn about the origin beside a level track, set down at a place of the line, `size` times as large. */
  placed(shapes: readonly Shape[], position: number, y: number, size = 1): Shape[] {
    const [centre, along] = [this.at(position, y), this.directionAt(position)];
    const map = ([dx, dy]: Point): Point => plus(plus(centre, along, dx * size), rightOf(along), dy * size);
    return shapes.map((shape) => {
      if (shape.kind !== "path" && shape.kind !== "circle") return { ...shape, at: map(shape.at) };
      const pen = shape.pen && { ...shape.pen, width: Math.max(0.18, shape.pen.width * Math.min(1, size)) };
      return shape.kind === "path"
        ? { ...shape, pen, points: shape.points.map(map) }
        : { ...shape, pen, centre: map(shape.centre), radius: shape.radius * size };
    });
  }
}

/** Where the line runs: on the ground, or through its stated curves. With neither it is drawn straight. */
export function lieOf({ final: { line }, ground }: Project): Course | undefined {
  if (ground) return (position, y) => ground.alignment.at(position, y);
  return line.curves.length > 0 ? courseOf(line.curves) : undefined;
}

/** Strips of about equal length, shorter in curves. Open line with nothing on it gets none. */
export function stripsOf(project: Project): Strip[] {
  const { final, cabling, ground } = project;
  const works = extentOfWorks(final, cabling);
  const end = Math.ceil((works.high + OVERHANG) / 10) * 10;
  const lie = lieOf(project);
  const centres = final.crossings.map(({ centre }) => centre.position);
  const ends = cabling.cables.flatMap(({ from, to }) => [from.spot?.position ?? [], to.spot?.position ?? []].flat());
  const strips: Strip[] = [];
  for (let low = Math.floor((works.low - OVERHANG) / 10) * 10; low < end; ) {
    const even = (end - low) / Math.ceil((end - low) / (ground ? LONGEST.surveyed : LONGEST.stacked));
    let strip = new Strip({ low, high: Math.min(end, low + Math.ceil(even / 10) * 10) }, lie);
    const isAwkward = ({ high, swing }: Strip): boolean =>
      swing > SWING || (high < end && centres.some((centre) => Math.abs(centre - high) < CLEAR));
    while (isAwkward(strip) && strip.high - low > 150) strip = new Strip({ low, high: strip.high - 10 }, lie);
    const { high } = strip;
    const isUsed = (position: number): boolean => strip.has(position);
    if (
      [...centres, ...ends].some(isUsed) ||
      cabling.routes.some((route) => route.low < high && route.high > strip.low)
    )
      strips.push(strip);
    low = high;
  }
  return strips;
}
