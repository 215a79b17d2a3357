import { formatNumber } from "../../../base/czech/numbers.js";
import { capitalise } from "../../../base/czech/words.js";
import { isLaid } from "../cables/orders.js";
import type { DeviceKind } from "../devices.js";
import { DEVICE_NAMES } from "../devices.js";
import type { Project } from "../project.js";
import type { Term } from "./items.js";
import { ITEMS } from "./items.js";

const ROWS: Readonly<Record<DeviceKind, Pick<Term, "kind" | "variant">>> = {
  cabinet: { kind: "cabinet", variant: "cabinet" },
  "equipment-cabinet": { kind: "cabinet", variant: "equipment-cabinet" },
  "control-box": { kind: "cabinet", variant: "control-box" },
  telephone: { kind: "telephone" },
  "push-button": { kind: "push-button" },
  camera: { kind: "camera" },
  "obstacle-detector": { kind: "obstacle-detector" },
  "mains-pillar": { kind: "mains-pillar" },
  other: { kind: "device" },
};

export function deviceTerms({ final }: Project): Term[] {
  return final.devices.flatMap(({ name, kind, type, state, path, suppliedBy }): Term[] => {
    if (state === "existing") return [];
    return [
      {
        kind: ROWS[kind].kind,
        variant: [ROWS[kind].variant, type].filter(Boolean).join(" ") || undefined,
        name: [capitalise(DEVICE_NAMES[kind]), type].filter(Boolean).join(": "),
        state,
        value: 1,
        label: name,
        by: suppliedBy,
        shownIn: "schema",
        inputs: ["kind", "type", "state", "suppliedBy"].map((key) => `${path}.${key}`),
      },
    ];
  });
}

/** Its cable runs outside the routes, so no other row digs for it. */
export function mainsTerms({ final }: Project): Term[] {
  return final.crossings.flatMap(({ name, path, mains }): Term[] => {
    if (!mains || !isLaid(mains) || final.facts.report?.untouched?.includes("power")) return [];
    return [
      {
        kind: "mains",
        name: `${ITEMS.mains[2]}: připojení ke zdroji a uložení přívodního kabelu`,
        state: mains.state === "temporary" ? "temporary" : "new",
        value: 1,
        label: [name, mains.cable && `přívod ${formatNumber(mains.cable.length)} m`].filter(Boolean).join(", "),
        topic: "power",
        shownIn: "report",
        inputs: [`${path}.state`, ...["state", "source"].map((key) => `${mains.path}.${key}`), "report.objects"],
      },
    ];
  });
}
