import type { Km } from "../czech/km.js";
import type { Key } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import type { Place } from "../model/lookup.js";
import type { State } from "../model/types.js";
import type { Approach, Crossing, Signal } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import type { Profile } from "./profile.js";

/** A quantity that does not apply is absent. */
export type Values<Always extends Key = never> = { readonly [K in Key]?: Quantity } & {
  readonly [K in Always]: Quantity;
};

export type Geometry = Values<"alpha" | "ss" | "sj" | "sp" | "dn" | "d1" | "d8" | "dp">;
export type CrossingValues = Geometry & Values<"tv" | "tL" | "tr" | "tb1" | "tb2">;
export type ApproachValues = Values<"Lp" | "Lpp">;

export interface ApproachResult {
  readonly path: Path;
  readonly approach: Approach;
  readonly track: string;
  readonly profile: Profile;
  readonly start?: Place;
  readonly signal?: { readonly signal: Signal; readonly path: Path };
  readonly values: ApproachValues;
  /** The same from chainage alone, where `values` rest on a measured distance. */
  readonly byChainage?: ApproachValues;
  /** Where the required length starts: exactly, and in whole metres on the safe side. */
  readonly required: { readonly position: number; readonly km: Km };
}

export interface CrossingResult {
  readonly path: Path;
  readonly crossing: Crossing;
  readonly values: CrossingValues;
  /** Who takes longer to clear the crossing. */
  readonly governedBy: "vehicles" | "pedestrians";
  readonly batteryLoads: readonly Quantity[];
  readonly approaches: readonly ApproachResult[];
}

export interface SignalResult {
  readonly path: Path;
  readonly signal: Signal;
  readonly seconds: number;
  readonly visibility: Quantity;
}

export interface StateResults {
  readonly state: State;
  readonly crossings: readonly CrossingResult[];
  readonly signals: readonly SignalResult[];
}

export interface Results {
  readonly final: StateResults;
  readonly stages: readonly StateResults[];
}

export function quantitiesOf(values: Values): [Key, Quantity][] {
  return (Object.entries(values) as [Key, Quantity | undefined][]).filter(
    (entry): entry is [Key, Quantity] => !!entry[1],
  );
}

export function allStates({ final, stages }: Results): StateResults[] {
  return [final, ...stages];
}
