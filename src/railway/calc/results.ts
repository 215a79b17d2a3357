import type { Km } from "../../base/czech/km.js";
import type { Key } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import type { Values } from "../formula/values.js";
import type { Approach, Measurement } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import type { Railway } from "../model/railway.js";
import type { Dimensions } from "../model/site/dimensions.js";
import type { Edge } from "../model/site/edge.js";
import type { Direction } from "../model/terms.js";
import type { Line, SpeedLimit } from "../model/track/line.js";
import type { Signal } from "../model/track/lineside.js";
import type { Network } from "../model/track/network.js";
import type { Route } from "../model/track/routes.js";
import type { Track, Turnout } from "../model/track/tracks.js";
import type { Profile, Stretch } from "./profile.js";

export type CrossingValues = Dimensions & Values<"tv" | "tL" | "tr" | "tb1" | "tb2">;
export type ApproachValues = Values<"Lp" | "Lpp">;

/** Trains on one path through a start point. */
export interface RunResult {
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

/** An approach's own route, with the margins and settings of the least favourable path that counts against it. */
export interface ApproachResult extends RunResult {
  /** The route that it names, and then the paths that were found. */
  readonly runs: readonly [RunResult, ...RunResult[]];
  /** The found path that gives a margin or a setting, by the first key of its group in `SETTINGS`. */
  readonly decidedBy: Partial<Record<Key, RunResult>>;
  /** It may fail at a speed that the project states and that is hidden, or on a path that was not followed. */
  readonly isDoubtful: boolean;
}

/** One way for a rail vehicle to reach a crossing. */
export interface Movement extends Pick<Approach, "direction" | "track" | "via" | "run" | "edge"> {
  /** How far out it must be detected. */
  readonly reach: number;
  readonly result?: RunResult;
  readonly departure?: Departure;
}

/** A movement that sets off from a signal, which must clear late enough. */
export interface Departure extends Movement, Pick<RunResult, "stretches" | "conditions"> {
  readonly signal: Signal;
  readonly values: Values<"Lz" | "tn" | "tns">;
  /** It needs a longer delay at a speed that the project states and that is hidden. */
  readonly isDoubtful?: boolean;
}

/** A path of trains that no start covers. */
export interface Uncovered extends Movement, Pick<RunResult, "required"> {
  /**
   * It passes no start; or no train fits between its dead end and its start; or the warning is started by hand,
   * and it needs a signal and has none, or is in order.
   */
  readonly kind: "no-start" | "dead-end" | "unsignalled" | "manual";
  /** Where it comes from the branch of a turnout that has none in the project. */
  readonly blind?: Turnout;
  /** How far out its start would have to lie. */
  readonly length: number;
  /** A start there would leave no room for a train, so its trains must be held at a signal. */
  readonly isDeadEnd: boolean;
  /** The crossing signal on its way, if an approach names one. */
  readonly signal?: Signal;
}

/** One direction on one track over the road, with all that its movements can meet. */
export interface Arrival {
  readonly line: Line;
  readonly network: Network;
  readonly crossing: Crossing;
  readonly tL: Quantity;
  readonly direction: Direction;
  readonly track: Track;
  readonly edge: Edge;
  /** Those in use that face the crossing, from the nearest. */
  readonly signals: readonly Signal[];
  readonly measurements: readonly Measurement[];
  /** The positions of the other calculated crossings. */
  readonly neighbours: readonly number[];
  /** The approaches of its direction on every track, and by their ids what may be set in them, once that is known. */
  readonly named: readonly RunResult[];
  readonly settings: ReadonlyMap<string, Values>;
  /** The paths of its trains that no approach's own speeds bind, once those are known. */
  readonly unnamed: readonly Route[];
}

export type Movements = Pick<CrossingResult, "approaches" | "departures" | "uncovered" | "hasTooManyPaths">;

export interface CrossingResult {
  readonly crossing: Crossing;
  readonly values: CrossingValues;
  /** Who takes longer to clear the crossing. */
  readonly governedBy: "vehicles" | "pedestrians";
  readonly batteryLoads: readonly Quantity[];
  readonly approaches: readonly ApproachResult[];
  readonly departures: readonly Departure[];
  readonly uncovered: readonly Uncovered[];
  readonly hasTooManyPaths: boolean;
}

export interface SignalResult {
  readonly signal: Signal;
  /** None for a shunting signal. */
  readonly seconds?: number;
  /** The highest within the distance that it must be seen from. */
  readonly speed: number;
  readonly visibility: Quantity;
}

/** A limit above the highest speed that is `used` wherever it holds. */
export interface HiddenLimit extends SpeedLimit {
  readonly used: number;
  /** Where it is an approach's own. */
  readonly approach?: Approach;
}

export interface StateResults {
  readonly railway: Railway;
  readonly crossings: readonly CrossingResult[];
  readonly signals: readonly SignalResult[];
  readonly hiddenLimits: readonly HiddenLimit[];
}

export interface Results {
  readonly final: StateResults;
  readonly stages: readonly StateResults[];
}

export function allStates({ final, stages }: Results): StateResults[] {
  return [final, ...stages];
}
