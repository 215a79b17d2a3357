import type { Km } from "../../../base/czech/km.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { LegendSymbol, Shown } from "../legend.js";
import type { DrawnState } from "../style.js";
import { layerOf } from "../style.js";

/** Something at one place on the line. Its shapes count x from that place, and y from the topmost track. */
export interface Mark {
  readonly id: string;
  readonly position: number;
  /** Written in the band along the top, at the end of a leader. */
  readonly km?: Km;
  /** The height at which the leader ends. */
  readonly y: number;
  /** The track that it stands at. */
  readonly track?: string;
  /** How far down it may move instead, to share the column of its km. */
  readonly shifts?: readonly number[];
  readonly items: readonly Item[];
  readonly shown: readonly Shown[];
}

/** One object with one symbol, of which a mark is made. */
export interface Thing extends Pick<Item, "id" | "source">, Pick<Mark, "shifts"> {
  readonly label: string;
  readonly layer: string;
  readonly km: Km;
  readonly y: number;
  readonly track?: string;
  readonly shapes: readonly Shape[];
  readonly symbol?: LegendSymbol;
  readonly state?: DrawnState;
  readonly facts?: readonly unknown[];
}

export function markOf(
  { line: { chainage } }: Railway,
  { id, source, label, layer, km, y, track, shifts, shapes, symbol, state, facts = [] }: Thing,
): Mark {
  const item = {
    id,
    source,
    layer: layerOf(layer, state),
    shapes,
    label,
    place: km,
    facts: JSON.stringify([state, ...facts]),
  };
  const hasState = !["starts", "chainage"].includes(layer);
  return {
    id,
    position: chainage.positionOf(km),
    km,
    y,
    track,
    shifts,
    items: [item],
    shown: [hasState ? { symbol, state } : { symbol }],
  };
}

/** A bare place in the km band, which a longer object or a dimension starts or ends at. */
export function station(
  { line: { chainage } }: Railway,
  id: string,
  km: Km,
  y: number,
  shapes: readonly Shape[] = [],
): Mark {
  return {
    id,
    position: chainage.positionOf(km),
    km,
    y,
    items: shapes.length > 0 ? [{ id, layer: "tracks", shapes }] : [],
    shown: [],
  };
}
