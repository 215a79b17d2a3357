import { formatKm } from "../../../base/czech/km.js";
import { groundMessages } from "../../../base/diagnostics/messages/ground.js";
import { unique } from "../../../base/lists.js";
import { remembered } from "../../../base/remembered.js";
import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { geoJsonLines } from "../../../input/survey/geojson.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import { fromDegrees, fromSurvey } from "../../../input/survey/grid.js";
import { drawingOf, keyOf } from "../../../input/survey/survey.js";
import { Unreadable } from "../../../input/survey/unreadable.js";
import { plus, unitFrom } from "../../../paper/graphics/vectors.js";
import type { Chainage } from "../track/chainage.js";
import type { Extent, Place } from "../track/line.js";
import { extentOf, placeAtKm } from "../track/line.js";
import { axisAmong } from "./chain.js";
import type { Foot, Polyline } from "./polyline.js";

type AlignmentInput = NonNullable<Input["line"]["alignment"]>;

export interface Tie extends Place, Foot {
  readonly path: Path;
}

/** A tie farther than this many metres from the axis belongs to another line. */
const FARTHEST_TIE = 100;
/** The axis has its direction from this many metres either way, so that a parallel does not break at a vertex. */
const SMOOTHING = 5;
const axes = remembered<Polyline | undefined>(2);

/** The line on the ground. Between two ties chainage is spread evenly; beyond them it runs on in true metres. */
export class Alignment {
  /** By rising km. */
  readonly ties: readonly [Tie, ...Tie[]];
  /** The positions that the file covers. */
  readonly extent: Extent;
  readonly #axis: Polyline;
  readonly #heading: number;

  constructor(axis: Polyline, ties: readonly [Tie, ...Tie[]]) {
    const [first, last] = [ties[0], ties.at(-1) ?? ties[0]];
    this.#axis = axis;
    this.#heading = last.along < first.along ? -1 : 1;
    this.ties = ties;
    const [before, after] =
      this.#heading > 0 ? [first.along, axis.length - last.along] : [axis.length - first.along, last.along];
    this.extent = extentOf(first.position - before, last.position + after);
  }

  /** The point at a position, y metres to the right of the axis. */
  at(position: number, y = 0): GridPoint {
    const along = this.#along(position);
    const [east, north] = unitFrom(this.#axis.at(along - SMOOTHING), this.#axis.at(along + SMOOTHING));
    return plus(this.#axis.at(along), [north, -east], y * this.#heading);
  }

  #along(position: number): number {
    const [from, to] = [
      this.ties.findLast((tie) => tie.position <= position),
      this.ties.find((tie) => tie.position > position),
    ];
    const base = from ?? this.ties[0];
    const rate = from && to ? (to.along - from.along) / (to.position - from.position) : this.#heading;
    return base.along + (position - base.position) * rate;
  }
}

function pointOfTie({ lat, lon, Y, X }: ItemOf<AlignmentInput["ties"]>, path: Path): GridPoint {
  const [degrees, grid] = [
    [lat, lon],
    [Y, X],
  ].map((pair) => pair.filter((each) => each !== undefined)) as [number[], number[]];
  const [a, b] = [...degrees, ...grid];
  if (a === undefined || b === undefined || degrees.length + grid.length !== 2 || degrees.length === 1)
    throw new Unreadable(groundMessages.tieIncomplete(), path);
  const point = grid.length > 0 ? fromSurvey(a, b) : fromDegrees(a, b);
  if (!point) throw new Unreadable(groundMessages.pointAbroad(`${a}; ${b}`), path);
  return point;
}

function linesOf(bytes: Uint8Array, file: string, wanted: string | undefined): GridPoint[][] {
  const opening = new TextDecoder().decode(bytes.subarray(0, 200)).trimStart();
  if (/^[{[]/.test(opening) || /json$/i.test(file)) return geoJsonLines(bytes, file);
  const all = drawingOf(bytes, file).lines.filter(({ ownLayer }) => ownLayer !== undefined);
  const isWanted = (layer = ""): boolean => (wanted ?? layer).toUpperCase() === layer.toUpperCase();
  const lines = all.filter(({ layer, ownLayer }) => isWanted(layer) || isWanted(ownLayer));
  if (wanted !== undefined && lines.length === 0) {
    const layers = unique(all.map(({ layer }) => layer));
    throw new Unreadable(groundMessages.noSuchLayer(file, wanted, layers), "line.alignment.layer");
  }
  return lines.map(({ flat }) =>
    Array.from({ length: flat.length / 2 }, (_, index): GridPoint => [flat[2 * index] ?? 0, flat[2 * index + 1] ?? 0]),
  );
}

export function alignmentOf(input: AlignmentInput, bytes: Uint8Array, file: string, chainage: Chainage): Alignment {
  const stated = input.ties
    .map((tie, index) => {
      const path = `line.alignment.ties.${index}`;
      return { ...placeAtKm(chainage, tie.km, `${path}.km`), path, point: pointOfTie(tie, path) };
    })
    .sort((a, b) => a.position - b.position);
  const points = stated.map(({ point }) => point) as [GridPoint];
  const axis = axes(JSON.stringify([keyOf(bytes, file), input.layer, points]), () =>
    axisAmong(linesOf(bytes, file, input.layer), points),
  );
  if (!axis) throw new Unreadable(groundMessages.noLine(file));
  const ties = stated.map(({ point, ...tie }): Tie => ({ ...tie, ...axis.footOf(point) })) as [Tie, ...Tie[]];
  const far = ties.find(({ distance }) => distance > FARTHEST_TIE);
  if (far) throw new Unreadable(groundMessages.tieOffAxis(formatKm(far.km), Math.round(far.distance), file), far.path);
  const heading = Math.sign((ties.at(-1)?.along ?? 0) - ties[0].along);
  const astray = ties.find((tie, index) => {
    const before = ties[index - 1];
    return before && (tie.position === before.position || (tie.along - before.along) * heading < 0.01);
  });
  if (astray) throw new Unreadable(groundMessages.tieOutOfOrder(formatKm(astray.km)), astray.path);
  return new Alignment(axis, ties);
}
