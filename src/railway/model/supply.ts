import type { CrossingInput, Input, ItemOf } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import type { ObjectState } from "./terms.js";

type LoadInput = ItemOf<NonNullable<CrossingInput["battery"]>["loads"]>;
export type Consumer = NonNullable<LoadInput["per"]>;

/** What a crossing with `fedFrom` takes from another. */
export const SHARED = ["house", "battery", "mains"] as const;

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

export interface MainsLoad extends Pick<BatteryLoad, "name" | "path" | "count" | "per" | "countedFrom"> {
  /** Of one piece. */
  readonly power: number;
  readonly phases?: readonly string[];
}

/** The connection to the grid. */
export interface Mains {
  readonly path: Path;
  readonly state?: ObjectState;
  readonly source?: string;
  readonly cable?: { readonly type: string; readonly length: number };
  /** A related object builds it, or the job leaves the supply as it is. */
  readonly isOthers: boolean;
  readonly loads: readonly MainsLoad[];
}

/** The place of every piece of each kind of equipment that a house feeds. */
export type Consumers = Readonly<Record<Consumer, readonly Path[]>>;

function counted<T extends { readonly per?: Consumer }>(
  loads: readonly T[],
  at: Path,
  consumers: Consumers,
): (T & Pick<BatteryLoad, "path" | "count" | "countedFrom">)[] {
  return loads.map((load, index) => ({
    count: load.per ? consumers[load.per].length : 1,
    ...load,
    countedFrom: load.per ? consumers[load.per] : [],
    path: `${at}.loads.${index}`,
  }));
}

export function batteryOf({ battery }: CrossingInput, at: Path, consumers: Consumers): Battery | undefined {
  const path = `${at}.battery`;
  return battery && { ...battery, path, loads: counted(battery.loads, path, consumers) };
}

/** Whether the project says that a topic is no work of this job. */
export function isOutsideJob({ report }: Input, topic: "housing" | "power" | "cabling"): boolean {
  const { untouched = [], objects = [] } = report ?? {};
  return [...untouched, ...objects.flatMap(({ covers = [] }) => covers)].includes(topic);
}

export function mainsOf(input: Input, { mains }: CrossingInput, at: Path, consumers: Consumers): Mains | undefined {
  const path = `${at}.mains`;
  return (
    mains && {
      ...mains,
      path,
      isOthers: isOutsideJob(input, "power"),
      loads: counted(mains.loads ?? [], path, consumers),
    }
  );
}
