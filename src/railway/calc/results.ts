import type { Km } from "../../base/czech/km.js";
import type { Quantity } from "../formula/expression.js";
import type { Values } from "../formula/values.js";
import type { Approach } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import type { Railway } from "../model/railway.js";
import type { Dimensions } from "../model/site/dimensions.js";
import type { SpeedLimit } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import type { Profile, Stretch } from "./profile.js";

export type CrossingValues = Dimensions & Values<"tv" | "tL" | "tr" | "tb1" | "tb2">;
export type ApproachValues = Values<"Lp" | "Lpp">;

export interface ApproachResult {
  readonly approach: Approach;
  readonly profile: Profile;
  /** Margins and settings are those of the less favourable reading. */
  readonly values: ApproachValues;
  /** By the distances as shown and, where one of them is measured, by chainage. Checks must hold for both. */
  readonly readings: readonly [ApproachValues, ...ApproachValues[]];
  /** How far out the design looks, which is to the start or to Lpp, and the speeds within that. */
  readonly reach: number;
  readonly stretches: readonly Stretch[];
  /** Those of the approach's own speeds that the design depends on. */
  readonly conditions: readonly SpeedLimit[];
  /** The speed profiles that govern. */
  readonly profiles: readonly string[];
  /** Where the required length starts: exactly, and in whole metres on the safe side. */
  readonly required: { readonly position: number; readonly km: Km };
}

export interface CrossingResult {
  readonly crossing: Crossing;
  readonly values: CrossingValues;
  /** Who takes longer to clear the crossing. */
  readonly governedBy: "vehicles" | "pedestrians";
  readonly batteryLoads: readonly Quantity[];
  readonly approaches: readonly ApproachResult[];
}

export interface SignalResult {
  readonly signal: Signal;
  readonly seconds: number;
  /** The highest within the distance that it must be seen from. */
  readonly speed: number;
  readonly visibility: Quantity;
}

export interface StateResults {
  readonly railway: Railway;
  readonly crossings: readonly CrossingResult[];
  readonly signals: readonly SignalResult[];
}

export interface Results {
  readonly final: StateResults;
  readonly stages: readonly StateResults[];
}

export function allStates({ final, stages }: Results): StateResults[] {
  return [final, ...stages];
}
