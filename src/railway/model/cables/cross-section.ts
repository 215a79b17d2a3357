import { least } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Crossing } from "../crossing.js";
import type { Railway } from "../railway.js";
import type { Side, Stated } from "../terms.js";
import { isInUse, stated } from "../terms.js";
import type { Track, TrackEnd } from "../track/tracks.js";
import { turnoutsAtEnds } from "../track/tracks.js";

/** Metres between track axes where the project gives none. What depends on it is marked as approximate. */
const SKETCHED_GAP = 5;
/** Metres along which a track leaves its turnout. */
const RAMP = 20;

export const signOf = (side: Side): number => (side === "left" ? -1 : 1);

function gapAt({ site, path }: Crossing): Stated | undefined {
  const rows = site.frame.tracks.filter(({ track }) => track.kind !== "crossover").length;
  const value = rows > 1 && site.frame.spread > 0 ? (2 * site.frame.spread) / (rows - 1) : undefined;
  return stated(value, `${path}.trackSpacing`);
}

/** Where the tracks lie across the line: y is in metres to the right of the middle between the line's own tracks. */
export class CrossSection {
  /** Those in use. */
  readonly tracks: readonly Track[];
  readonly #gap: Stated | undefined;
  readonly #offsets = new Map<string, number>();
  readonly #roads: readonly number[];

  constructor({ network, line, crossings, facts }: Railway) {
    this.tracks = network.tracks.filter(isInUse);
    this.#roads = crossings.map(({ centre }) => centre.position);
    this.#gap = stated(facts.cableLaying?.trackGap, "cableLaying.trackGap") ?? crossings.map(gapAt).find(Boolean);
    const gap = this.#gap?.value ?? SKETCHED_GAP;
    const half = ((line.tracks.length - 1) * gap) / 2;
    for (const [slot, name] of line.tracks.entries()) this.#offsets.set(name, slot * gap - half);
    const sidings = network.tracks.filter(({ kind }) => kind === "siding");
    const outward = {
      left: sidings.filter(({ side }) => side === "left").reverse(),
      right: sidings.filter(({ side }) => side !== "left"),
    };
    for (const side of ["left", "right"] as const)
      for (const [index, track] of outward[side].entries()) {
        // The sidings of two stations share their places.
        const inner = outward[side]
          .slice(0, index)
          .filter((other) => this.from(other) < this.to(track) && this.from(track) < this.to(other));
        const taken = inner.map(({ name }) => Math.abs(this.#offsets.get(name) ?? 0));
        this.#offsets.set(track.name, signOf(side) * (Math.max(half, ...taken) + gap));
      }
  }

  from = ({ ends, low }: Track): number => ends.low?.position ?? low;
  to = ({ ends, high }: Track): number => ends.high?.position ?? high;

  tracksAt(position: number): Track[] {
    return this.tracks.filter((track) => this.from(track) <= position && position <= this.to(track));
  }

  axis(track: Track, position: number): number {
    const { low, high } = track.ends;
    const at = (end: TrackEnd | undefined): number => this.#offsets.get(end?.turnout?.track ?? "") ?? 0;
    const share = (way: number, whole: number): number => (whole > 0 ? Math.max(0, Math.min(1, way / whole)) : 1);
    const [fromLow, fromHigh] = [position - this.from(track), this.to(track) - position];
    if (track.kind === "crossover") return at(low) + (at(high) - at(low)) * share(fromLow, fromLow + fromHigh);
    const own = this.#offsets.get(track.name) ?? 0;
    const [end, way] = fromLow < fromHigh ? [low, fromLow] : [high, fromHigh];
    const done = end?.turnout ? share(way, this.#ramp(track, end)) : 1;
    return done === 1 ? own : at(end) + (own - at(end)) * done;
  }

  /** The y at a distance from the outer track axis on one side. */
  beside(side: Side, distance: number, position: number): number {
    const sign = signOf(side);
    const axes = this.tracksAt(position).map((track) => sign * this.axis(track, position));
    return sign * ((axes.length > 0 ? Math.max(...axes) : 0) + distance);
  }

  /** The positions between which every axis is straight. */
  bends(): number[] {
    return this.tracks.flatMap((track) => {
      const { low, high } = track.ends;
      return [
        ...(low ? [low.position - 0.01, low.position, low.position + this.#ramp(track, low)] : []),
        ...(high ? [high.position - this.#ramp(track, high), high.position, high.position + 0.01] : []),
      ];
    });
  }

  isSketchedAt(position: number): boolean {
    return this.#gap === undefined && this.tracksAt(position).length > 1;
  }

  /** What a y at a position is worked out from. */
  inputsAt(position: number): Path[] {
    const tracks = this.tracksAt(position);
    const own = tracks.flatMap((track) => [track.path, ...turnoutsAtEnds(track).map(({ kmPath }) => kmPath)]);
    return ["line.tracks", ...(tracks.length > 1 ? [this.#gap?.path ?? "cableLaying.trackGap", ...own] : [])];
  }

  /** A track has its full distance by the time that it crosses a road. */
  #ramp(track: Track, end: TrackEnd): number {
    const crossed = this.#roads.filter((road) => this.from(track) < road && road < this.to(track));
    const nearest = least(crossed, (road) => Math.abs(road - end.position)) ?? Infinity;
    return Math.min(RAMP, (this.to(track) - this.from(track)) / 2, Math.abs(nearest - end.position));
  }
}
