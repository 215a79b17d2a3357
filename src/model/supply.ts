import type { CrossingInput } from "../schema/input.js";
import type { Path } from "../source/paths.js";
import type { ObjectState } from "./terms.js";

export interface BatteryLoad {
  readonly name: string;
  readonly path: Path;
  readonly count: number;
  /** Of one piece: its charge in Ah over the stand-by time, or else its steady current. */
  readonly capacity?: number;
  readonly current?: number;
}

export interface Battery {
  readonly path: Path;
  readonly state?: ObjectState;
  readonly capacity: number;
  readonly voltage?: number;
  readonly type?: string;
  readonly loads: readonly BatteryLoad[];
}

export interface MainsLoad {
  readonly path: Path;
  readonly power: number;
  readonly phases?: readonly string[];
}

export function batteryOf({ battery }: CrossingInput, at: Path): Battery | undefined {
  const path = `${at}.battery`;
  return (
    battery && {
      ...battery,
      path,
      loads: battery.loads.map((load, index) => ({ count: 1, ...load, path: `${path}.loads.${index}` })),
    }
  );
}

export function mainsLoadsOf({ mains }: CrossingInput, at: Path): MainsLoad[] {
  return (mains?.loads ?? []).map((load, index) => ({ ...load, path: `${at}.mains.loads.${index}` }));
}
