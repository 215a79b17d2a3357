import type { CrossingInput, DetectorInput, SignalInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";

export type { Direction, ObjectState, Side } from "../../input/schema/keys/common.js";

export type Barriers = CrossingInput["barriers"];
export type SignalKind = SignalInput["kind"];
export type DetectorKind = NonNullable<DetectorInput["kind"]>;
/** +1 toward higher km. */
export type Heading = 1 | -1;

/** A value, and where it is written or would be. */
export interface Stated<T = number> {
  readonly value: T;
  readonly path: Path;
}

export const DIRECTIONS = ["odd", "even"] as const;
export const SIDES = ["right", "left"] as const;

export const BARRIER_NAMES: Readonly<Record<Barriers, string>> = {
  none: "bez závor",
  half: "poloviční závory",
  full: "celé závory",
};

export const SIGNAL_NAMES: Readonly<Record<SignalKind, string>> = {
  "crossing-signal": "kmenový přejezdník",
  "crossing-repeater": "opakovací přejezdník",
  main: "hlavní návěstidlo",
  block: "oddílové návěstidlo automatického bloku",
  distant: "předvěst",
  shunting: "seřaďovací návěstidlo",
};

export const STRUCTURE_NAMES = { culvert: "propustek", bridge: "most" } as const;

export function stated<T>(value: T | undefined, path: Path): Stated<T> | undefined {
  return value === undefined ? undefined : { value, path };
}

/** In the cut of one part of a contract, what another part works on has this state. */
export const NEIGHBOUR = "neighbour";

/** Whether the job that is being documented supplies it, or may. */
export function isSupplied({ state }: { readonly state?: string }): boolean {
  return state !== "existing" && state !== "removed" && state !== NEIGHBOUR;
}

export function isInUse(object: { readonly state?: string }): boolean {
  return object.state !== "removed";
}
