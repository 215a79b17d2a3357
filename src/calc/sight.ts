import { splitKm } from "../czech/km.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { add, divide, max, multiply } from "../formula/expression.js";
import { derive, input, PRINTED } from "../formula/quantity.js";
import { isCrossingSignal, tracksOfObject } from "../model/lookup.js";
import type { State } from "../model/types.js";
import type { Crossing, Signal } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import { SIGHTING_TIME } from "./approach.js";
import { VEHICLE } from "./geometry.js";
import { distanceBefore, profileOf } from "./profile.js";
import type { SignalResult, Values } from "./results.js";

/** Km/h of a train at a crossing whose equipment is out of order. */
const SIGHT_TRAIN_SPEED = 10;

export function calculateSight({ sight }: Crossing, at: Path): Values {
  if (!sight) return {};
  const Dp = input(DEFINITIONS.Dp, sight.Dp, `${at}.sight.Dp`);
  const Lsight = derive(
    DEFINITIONS.Lsight,
    multiply(divide(SIGHT_TRAIN_SPEED, VEHICLE.speed), add(Dp, VEHICLE.length)),
    PRINTED,
  );
  return { Dp, Dz: sight.Dz === undefined ? undefined : input(DEFINITIONS.Dz, sight.Dz, `${at}.sight.Dz`), Lsight };
}

export function calculateVisibility(state: State, signal: Signal, path: Path): SignalResult {
  const seconds = isCrossingSignal(signal) ? SIGHTING_TIME.crossing : SIGHTING_TIME.main;
  const position = state.chainage.positionOf(signal.km);
  const [first = 0, ...others] = tracksOfObject(state.data, signal).map((track) =>
    distanceBefore(
      profileOf(state, { direction: signal.direction, track }, position, undefined, [`${path}.km`]),
      0,
      seconds,
    ),
  );
  const because = ["kind", "km", "direction", "track"].map((key) => `${path}.${key}`);
  return {
    path,
    signal,
    seconds,
    visibility: derive(DEFINITIONS.visibility, max(first, ...others), { ...PRINTED, because }),
  };
}

/** X or OX and the hectometre, raised by one where its parity is not the direction's. */
export function regularName({ kind, km, direction }: Signal): string {
  const { post } = splitKm(km);
  const matches = Math.abs(post % 2) === (direction === "odd" ? 1 : 0);
  return `${kind === "crossing-repeater" ? "OX" : "X"}${matches ? post : post + 1}`;
}
