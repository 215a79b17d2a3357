import type { Item } from "../../content/drawing.js";
import type { Km } from "../../czech/km.js";
import type { Shown } from "../legend.js";

/** Something at one place on the line. Its shapes count x from that place, and y from the topmost track. */
export interface Mark {
  readonly id: string;
  readonly position: number;
  /** Written in the band along the top, at the end of a leader. */
  readonly km?: Km;
  /** The height at which the leader ends. */
  readonly y: number;
  readonly items: readonly Item[];
  readonly shown: readonly Shown[];
}
