import { formatKm, joinKm, type Km, splitKm } from "../../../base/czech/km.js";
import { type Rounding, round } from "../../../base/czech/numbers.js";
import { least, total } from "../../../base/lists.js";

const HECTOMETRE = 100;
const NOISE = 1e-9;

export interface IrregularHectometre {
  readonly km: Km;
  readonly length: number;
}

/** Two km that are one point. */
export interface KmJump {
  readonly from: Km;
  readonly to: Km;
}

/** A jump, with the counts of its two ends. */
interface Gap extends KmJump {
  readonly low: number;
  readonly high: number;
}

export function jumpTitle({ from, to }: KmJump): string {
  return `skok staničení km ${formatKm(from)} = km ${formatKm(to)}`;
}

/**
 * The one place that converts between km and positions: real metres along the line, through its irregular hectometres
 * and jumps. A count is the step between the two: the metres as if no km were skipped.
 */
export class Chainage {
  readonly #lengths: ReadonlyMap<number, number>;
  /** By rising km. */
  readonly #gaps: readonly Gap[];

  constructor(hectometres: readonly IrregularHectometre[] = [], jumps: readonly KmJump[] = []) {
    this.#lengths = new Map(hectometres.map(({ km, length }) => [splitKm(km).post, length]));
    this.#gaps = jumps
      .map(({ from, to }) => ({ from, to, low: this.#countOf(from), high: this.#countOf(to) }))
      .filter(({ low, high }) => low < high)
      .sort((a, b) => a.low - b.low);
  }

  /** The real length of the hectometre that starts at a post. */
  lengthAt(post: number): number {
    return this.#lengths.get(post) ?? HECTOMETRE;
  }

  positionOf(km: Km): number {
    const count = this.#countOf(km);
    const skipped = total(this.#gaps.map(({ low, high }) => Math.max(0, Math.min(count, high) - low)));
    return skipped === 0 ? count : round(count - skipped, 6);
  }

  /** The point of a jump has its lower km. */
  kmAt(position: number, digits = 0, rounding: Rounding = "nearest"): Km {
    let count = position;
    for (const { low, high } of this.#gaps) if (count > low + NOISE) count += high - low;
    const km = this.#kmOf(count, digits, rounding);
    const gap = this.#gapAround(km);
    return gap ? this.plain(count < gap.high ? gap.from : gap.to) : km;
  }

  /** The usual spelling of a km, on its own side of a jump. */
  plain(km: Km): Km {
    return this.#kmOf(this.#countOf(km), 3, "nearest");
  }

  /** The jump that leaves a km out. */
  jumpOver(km: Km): KmJump | undefined {
    return this.#gapAround(km);
  }

  /** A jump that lies wholly between two km. */
  jumpBetween(first: Km, last: Km): KmJump | undefined {
    return this.#gaps.find(({ low, high }) => this.#countOf(first) <= low && high <= this.#countOf(last));
  }

  /** The last hectometre post that stands at a km or before it. */
  postBefore(km: Km): Km {
    const post = joinKm({ post: splitKm(km).post, metres: 0 });
    const jump = this.jumpOver(post);
    return jump ? this.postBefore(this.plain(jump.from)) : post;
  }

  /** The same digits read as the excess of an earlier long hectometre, which may reach past several posts. */
  asExcess(km: Km): Km | undefined {
    const { post, metres } = splitKm(km);
    const readings = [...this.#lengths]
      .map(([start, length]) => ({ start, length, offset: round((post - start) * HECTOMETRE + metres, 6) }))
      .filter(({ start, length, offset }) => start < post && offset < length);
    const last = least(readings, ({ offset }) => offset);
    return last && `${(last.start / 10).toFixed(1)}+${last.offset}`;
  }

  /** Where a decimal km could also mean such an excess, it is spelt as post plus metres. */
  unambiguous(km: Km): Km {
    const { post, metres } = splitKm(km);
    return !km.includes("+") && this.asExcess(km) ? `${(post / 10).toFixed(1)}+${metres}` : km;
  }

  #gapAround(km: Km): Gap | undefined {
    return this.#gaps.find(({ low, high }) => low + NOISE < this.#countOf(km) && this.#countOf(km) < high - NOISE);
  }

  #countOf(km: Km): number {
    const { post, metres } = splitKm(km);
    return this.#countAt(post) + metres;
  }

  #kmOf(count: number, digits: number, rounding: Rounding): Km {
    let post = Math.floor(count / HECTOMETRE);
    while (this.#countAt(post) > count + NOISE) post--;
    while (this.#countAt(post + 1) <= count + NOISE) post++;
    const metres = round(count - this.#countAt(post), digits, rounding);
    return joinKm(metres >= this.lengthAt(post) ? { post: post + 1, metres: 0 } : { post, metres });
  }

  #countAt(post: number): number {
    let count = post * HECTOMETRE;
    for (const [start, length] of this.#lengths) if (start < post) count += length - HECTOMETRE;
    return count;
  }
}
