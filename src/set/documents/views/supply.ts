import { capitalise } from "../../../base/czech/words.js";
import { named } from "../../../base/lists.js";
import { isLaid } from "../../../railway/model/cables/orders.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { DeviceKind } from "../../../railway/model/devices.js";
import { DEVICE_NAMES } from "../../../railway/model/devices.js";
import { housedAt } from "../../../railway/model/ownership.js";
import type { Project } from "../../../railway/model/project.js";
import type { Railway } from "../../../railway/model/railway.js";
import { isInUse } from "../../../railway/model/terms.js";
import type { View } from "../engine/values.js";

/** Of a passive participle that agrees with the device's name. */
const ENDINGS: Readonly<Record<DeviceKind, string>> = {
  cabinet: "a",
  "equipment-cabinet": "a",
  "control-box": "a",
  telephone: "",
  "push-button": "o",
  camera: "a",
  "obstacle-detector": "",
  "mains-pillar": "",
  other: "o",
};

export function deviceViews({ final, cabling }: Project): View[] {
  return final.devices.map((device) => {
    const { name, kind, type, km, side, distance, state, suppliedBy } = device;
    const cables = cabling.cables.filter(({ to }) => to.path === device.path);
    const served = named(final.crossings, device.owner);
    return {
      ...{ name, kind, type, km, side, distance, state, suppliedBy },
      kindName: capitalise(DEVICE_NAMES[kind]),
      ending: ENDINGS[kind],
      cables: cables.filter(isLaid).map((each) => each.name),
      starts: kind === "push-button" && isInUse(device) && served?.isManual ? served.title : undefined,
    };
  });
}

/** Whose house it uses, who uses its own, and what its mains feed. */
export function supplyView(railway: Railway, crossing: Crossing): View {
  const { crossings } = railway.cut?.whole ?? railway;
  const { name, host, mains } = crossing;
  return {
    hostTitle: host === name ? undefined : crossings.find((each) => each.name === host)?.title,
    guests: housedAt(crossings, crossing)
      .slice(1)
      .map(({ title }) => title),
    buildsMains: mains && isLaid(mains) && !mains.isOthers,
    mainsLoads: mains?.loads.map((load) => ({
      name: load.name,
      phases: load.phases,
      pieces: load.per ? String(load.count) : undefined,
      power: load.count * load.power,
    })),
  };
}
