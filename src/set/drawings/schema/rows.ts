import { total, unique } from "../../../base/lists.js";
import type { OwnSymbols } from "../../../input/look/symbols.js";
import { overlaps } from "../../../railway/model/parts/needs.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { Extent } from "../../../railway/model/track/line.js";
import type { Track } from "../../../railway/model/track/tracks.js";
import { HORIZON, turnoutsAtEnds } from "../../../railway/model/track/tracks.js";

const PITCH = 22;
const PLATFORM_DEPTH = 5.6;
/** Room for a road, its posts and its caption between a track that it crosses and one that it does not. */
const ROAD_END = 38;

export interface RowSpan {
  readonly top: number;
  readonly bottom: number;
}

/** Rows count from the line's leftmost track. Sidings that do not lie beside each other share one. */
function levelsOf(tracks: readonly Track[]): Map<string, number> {
  const line = tracks.filter(({ kind }) => kind === "line");
  const levels = new Map(line.map(({ name }, index) => [name, index]));
  for (const [side, step] of [
    ["left", -1],
    ["right", 1],
  ] as const) {
    const own = tracks.filter((track) => track.side === side);
    const outward = step < 0 ? own.reverse() : own;
    for (const [index, track] of outward.entries()) {
      // A branch may be drawn on past its open end, so it keeps its row to itself on that side.
      const inner = outward.slice(0, index).filter((other) => other.low <= track.high && track.low <= other.high);
      const base = Math.max(step < 0 ? 0 : line.length - 1, ...inner.map(({ name }) => (levels.get(name) ?? 0) * step));
      levels.set(track.name, (base + 1) * step);
    }
  }
  return levels;
}

/** A branch is drawn past its open end as far as anything stands on it, or may be proposed there. */
function drawnExtent({ signals, detectors, speedBoards, crossings }: Railway, track: Track): Extent {
  const starts = crossings.flatMap(({ approaches }) =>
    approaches
      .filter(({ run }) => run.route.some((leg) => leg.track === track))
      .map(({ start, edge }) => start?.position ?? edge.outward * HORIZON),
  );
  const standing = [
    ...[...signals, ...detectors].filter(({ tracks }) => tracks.includes(track.name)),
    ...speedBoards.filter((each) => each.track === track.name),
  ];
  const places = [
    ...starts,
    ...standing.map(({ position }) => position),
    track.ends.low?.position ?? -HORIZON,
    track.ends.high?.position ?? HORIZON,
  ];
  return { low: Math.max(track.low, Math.min(...places) - 1), high: Math.min(track.high, Math.max(...places) + 1) };
}

/** The heights of the tracks, counted from the topmost one. The line's left side is up. */
export class Rows {
  readonly #levels: ReadonlyMap<string, number>;
  readonly #heights = new Map<number, number>();
  readonly #railway: Railway;
  readonly #drawn: readonly (Extent & { readonly name: string })[];
  readonly bottom: number;
  /** The office's own, which whatever stands along these rows is drawn with. */
  readonly symbols: OwnSymbols;

  constructor(railway: Railway, symbols: OwnSymbols) {
    this.symbols = symbols;
    this.#railway = railway;
    const extent = railway.cut?.extent;
    const isInView = (track: Track): boolean => !extent || track.kind === "line" || overlaps(extent, track);
    this.#levels = levelsOf(railway.network.tracks.filter(isInView));
    this.#drawn = railway.network.tracks.map((track) => ({ name: track.name, ...drawnExtent(railway, track) }));
    const levelsIn = (names: readonly { name: string }[]): number[] =>
      names.flatMap(({ name }) => this.#levels.get(name) ?? []);
    const roadEnds = railway.crossings.flatMap(({ site, centre }) => {
      const [crossed, running] = [levelsIn(site.frame.tracks), levelsIn(this.drawnAt(centre.position))];
      const [top, bottom] = [Math.min(...crossed), Math.max(...crossed)];
      return [
        ...(running.some((each) => each < top) ? [top] : []),
        ...(running.some((each) => each > bottom) ? [bottom + 1] : []),
      ];
    });
    let y = 0;
    for (const level of unique([...this.#levels.values()]).sort((a, b) => a - b)) {
      if (this.#heights.size > 0)
        y +=
          PITCH +
          this.#clearance(level, -1) +
          this.#clearance(level - 1, 1) +
          (roadEnds.includes(level) ? ROAD_END : 0);
      this.#heights.set(level, y);
    }
    this.bottom = y;
  }

  /** A crossover lies midway between its tracks. */
  y(name: string | undefined): number {
    const track = this.#railway.network.track(name);
    const joined = track.kind === "crossover" ? turnoutsAtEnds(track).map((each) => each.track) : [track.name];
    return total(joined.map((each) => this.#heights.get(this.#levels.get(each) ?? 0) ?? 0)) / joined.length;
  }

  spanOf(tracks: readonly { readonly name: string }[]): RowSpan {
    const heights = tracks.length > 0 ? tracks.map(({ name }) => this.y(name)) : [this.y(undefined)];
    return { top: Math.min(...heights), bottom: Math.max(...heights) };
  }

  /** The heights of the outer tracks of the line itself. */
  get line(): RowSpan {
    return this.spanOf(this.#railway.line.tracks.map((name) => ({ name })));
  }

  /** The heights of the outer ones of all the tracks that run at a position. */
  spanAt(position: number): RowSpan {
    return this.spanOf(this.#railway.network.tracksAt(position));
  }

  /** The tracks that the sheet shows at a position, removed ones too. Labels must keep off them. */
  drawnAt(position: number): { readonly name: string }[] {
    return this.#drawn.filter(({ low, high }) => low <= position && position <= high);
  }

  /** The room that platforms take above (−1) or below (+1) a track. Everything else keeps outside it. */
  clearance(track: string | undefined, toward: number): number {
    return this.#clearance(this.#levels.get(this.#railway.network.track(track).name), toward);
  }

  /** A height beside a track, clear of its platforms. */
  beside(track: string | undefined, toward: number, distance: number): number {
    return this.y(track) + toward * (distance + this.clearance(track, toward));
  }

  /** The steps by which a thing beside a track, or beside them all, may stand farther out and still belong to it. */
  outward(toward: number, track?: string): number[] {
    const isOuter = track === undefined || this.y(track) === (toward < 0 ? 0 : this.bottom);
    return (isOuter ? [2.6, 5.2, 7.8, 10.4] : [2.6]).map((step) => toward * step);
  }

  #clearance(level: number | undefined, toward: number): number {
    const side = toward < 0 ? "left" : "right";
    return this.#railway.platforms.some((each) => {
      const track = each.side === side ? each.track : each.across;
      return track !== undefined && this.#levels.get(track) === level;
    })
      ? PLATFORM_DEPTH
      : 0;
  }
}
