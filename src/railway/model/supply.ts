import type { CrossingInput, ItemOf } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import type { ObjectState } from "./terms.js";

type LoadInput = ItemOf<NonNullable<CrossingInput["battery"]>["loads"]>;
export type Consumer = NonNullable<LoadInput["per"]>;

export interface BatteryLoad {
  readonly name: string;
  readonly path: Path;
  readonly count: number;
  /** The equipment that gives its count, and the inputs that list it. */
  readonly per?: Consumer;
  readonly countedFrom: readonly Path[];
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

/** The place of every piece of each kind of equipment that a battery feeds. */
export type Consumers = Readonly<Record<Consumer, readonly Path[]>>;

export function batteryOf({ battery }: CrossingInput, at: Path, consumers: Consumers): Battery | undefined {
  const path = `${at}.battery`;
  return (
    battery && {
      ...battery,
      path,
      loads: battery.loads.map((load, index) => ({
        count: load.per ? consumers[load.per].length : 1,
        ...load,
        countedFrom: load.per ? consumers[load.per] : [],
        path: `${path}.loads.${index}`,
      })),
    }
  );
}

export function mainsLoadsOf({ mains }: CrossingInput, at: Path): MainsLoad[] {
  return (mains?.loads ?? []).map((load, index) => ({ ...load, path: `${at}.mains.loads.${index}` }));
}
