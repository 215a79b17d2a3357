import type { Railway } from "../../model/railway.js";
import type { Side } from "../../model/terms.js";

const PITCH = 22;
const PLATFORM_DEPTH = 5.6;

/** The heights of the tracks, counted from the topmost one. The line's left side is up. */
export class Rows {
  readonly #heights = new Map<string, number>();
  readonly #railway: Railway;
  readonly bottom: number;

  constructor(railway: Railway) {
    this.#railway = railway;
    const sidings = (side: Side): string[] =>
      railway.sidings.filter((each) => each.side === side).map(({ name }) => name);
    let y = 0;
    for (const name of [...sidings("left").reverse(), ...railway.line.tracks, ...sidings("right")]) {
      if (this.#heights.size > 0)
        y += PITCH + this.clearance(name, -1) + this.clearance([...this.#heights.keys()].at(-1) ?? name, 1);
      this.#heights.set(name, y);
    }
    this.bottom = y;
  }

  trackOr(track: string | undefined): string {
    return track ?? this.#railway.line.tracks[0] ?? "";
  }

  y(track: string | undefined): number {
    return this.#heights.get(this.trackOr(track)) ?? 0;
  }

  /** The heights of the outer tracks of the line itself. */
  get line(): { top: number; bottom: number } {
    const tracks = this.#railway.line.tracks;
    return { top: this.y(tracks[0]), bottom: this.y(tracks.at(-1)) };
  }

  /** The room that platforms take above (−1) or below (+1) a track. Everything else keeps outside it. */
  clearance(track: string | undefined, toward: number): number {
    const side = toward < 0 ? "left" : "right";
    return this.#railway.platforms.some((each) => each.side === side && each.track === this.trackOr(track))
      ? PLATFORM_DEPTH
      : 0;
  }

  /** A height beside a track, clear of its platforms. */
  beside(track: string | undefined, toward: number, distance: number): number {
    return this.y(track) + toward * (distance + this.clearance(track, toward));
  }
}
