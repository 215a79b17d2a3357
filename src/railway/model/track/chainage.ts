import { joinKm, type Km, splitKm } from "../../../base/czech/km.js";
import { type Rounding, round } from "../../../base/czech/numbers.js";

const HECTOMETRE = 100;

/** Converts between km and positions: real metres along the line, through its irregular hectometres. */
export class Chainage {
  readonly #lengths: ReadonlyMap<number, number>;

  constructor(hectometres: readonly { readonly km: Km; readonly length: number }[] = []) {
    this.#lengths = new Map(hectometres.map(({ km, length }) => [splitKm(km).post, length]));
  }

  /** The real length of the hectometre that starts at a post. */
  lengthAt(post: number): number {
    return this.#lengths.get(post) ?? HECTOMETRE;
  }

  positionOf(km: Km): number {
    const { post, metres } = splitKm(km);
    return this.#postPosition(post) + metres;
  }

  kmAt(position: number, digits = 0, rounding: Rounding = "nearest"): Km {
    let post = Math.floor(position / HECTOMETRE);
    while (this.#postPosition(post) > position + 1e-9) post--;
    while (this.#postPosition(post + 1) <= position + 1e-9) post++;
    const metres = round(position - this.#postPosition(post), digits, rounding);
    return joinKm(metres >= this.lengthAt(post) ? { post: post + 1, metres: 0 } : { post, metres });
  }

  /** Just past a long hectometre a decimal km could also mean its excess, so there it is spelt as post plus metres. */
  unambiguous(km: Km): Km {
    const { post, metres } = splitKm(km);
    return metres < this.lengthAt(post - 1) - HECTOMETRE ? `${(post / 10).toFixed(1)}+${metres}` : km;
  }

  #postPosition(post: number): number {
    let position = post * HECTOMETRE;
    for (const [start, length] of this.#lengths) if (start < post) position += length - HECTOMETRE;
    return position;
  }
}
