import { least } from "../../base/lists.js";
import type { Input, ItemOf } from "../../input/schema/input.js";
import type { Crossing } from "./crossing.js";
import type { ObjectState } from "./terms.js";
import type { Line } from "./track/line.js";
import type { Located } from "./track/lineside.js";
import { located } from "./track/lineside.js";

type DeviceInput = ItemOf<Input["devices"]>;
export type DeviceKind = NonNullable<DeviceInput["kind"]>;

/** Whatever else stands beside the line and has a cable. */
export interface Device extends Located, Pick<DeviceInput, "name" | "type" | "side" | "distance" | "suppliedBy"> {
  readonly kind: DeviceKind;
  readonly state: ObjectState;
  /** The name of the crossing that it serves: the nearest or, for a push button, the nearest that staff start. */
  readonly owner?: string;
}

export const DEVICE_NAMES: Readonly<Record<DeviceKind, string>> = {
  cabinet: "kabelová skříň",
  "equipment-cabinet": "přístrojová skříň",
  "control-box": "ovládací skříňka",
  telephone: "venkovní telefon",
  "push-button": "tlačítko",
  camera: "kamera",
  "obstacle-detector": "detektor překážek",
  "mains-pillar": "pilíř elektrické přípojky",
  other: "venkovní zařízení",
};

export function devicesOf(input: Input, line: Line, crossings: readonly Crossing[]): Device[] {
  return (["devices", "cabinets"] as const).flatMap((key) =>
    (input[key] ?? []).map((facts, index): Device => {
      const { kind = "cabinet", state = "new" } = facts;
      const place = located(line, facts, `${key}.${index}`);
      const manual = crossings.filter(({ isManual }) => isManual);
      const owner = least(kind === "push-button" && manual.length > 0 ? manual : crossings, ({ centre }) =>
        Math.abs(centre.position - place.position),
      );
      return { ...facts, ...place, kind, state, owner: owner?.name };
    }),
  );
}
