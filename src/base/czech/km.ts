import { decimalsOf, formatNumber, round } from "./numbers.js";

/** A place on the line as text: `7.027`, or a hectometre post plus metres, `60.5+101`. */
export type Km = string;

export interface PostAndMetres {
  /** The hectometre post, counted from km 0: km 60.5 is post 605. */
  readonly post: number;
  readonly metres: number;
}

export function splitKm(km: Km): PostAndMetres {
  const [head = "", tail] = km.split("+");
  const post = round(Number(head) * 10, 0, "down");
  return { post, metres: tail === undefined ? round(Number(head) * 1000 - post * 100, 3) : Number(tail) };
}

/** Only the excess of a long hectometre has no decimal spelling. */
export function joinKm({ post, metres }: PostAndMetres): Km {
  if (metres >= 100) return `${(post / 10).toFixed(1)}+${metres}`;
  return (post / 10 + metres / 1000).toFixed(3 + decimalsOf(metres));
}

export function kmNumber(km: Km): number {
  const { post, metres } = splitKm(km);
  return round(post / 10 + metres / 1000, 6);
}

export function formatKm(km: Km): string {
  return km.replaceAll(".", ",").replace("-", "−");
}

export function formatPost(post: number): string {
  return formatNumber(post / 10, 1);
}
