import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { supplyFaults } from "../../base/diagnostics/messages/supply.js";
import { consumersOf, housedAt } from "../model/ownership.js";
import type { House } from "../model/site/house.js";
import type { BatteryLoad } from "../model/supply.js";
import { SHARED } from "../model/supply.js";
import { isInUse } from "../model/terms.js";
import { crossingSubject, eachCrossing } from "./check.js";

export const batteryCapacity = eachCrossing(({ crossing: { battery }, values: { Creq } }) => {
  if (!battery || !Creq) return [];
  const isShort = battery.capacity < Creq.value - 1e-9;
  // A capacity that fails must not print equal to its limit.
  const required = round(Creq.value, 2, isShort ? "up" : "nearest");
  return [
    {
      about: "battery",
      path: `${battery.path}.capacity`,
      fault: isShort && faults.batteryTooSmall(battery.capacity, required),
      comparison: { requirement: `≥ ${formatNumber(required, 2)} Ah`, value: `${formatNumber(battery.capacity)} Ah` },
    },
  ];
});

/** Only posts that the project lists are held against the battery. */
export const batteryLoads = eachCrossing(({ crossing, railway }) => {
  const { battery } = crossing;
  const listed = housedAt(railway.crossings, crossing).filter(({ site }) => site.arePostsStated);
  if (!battery || listed.length === 0) return [];
  const consumers = consumersOf(railway, crossing);
  const counts = { light: consumers.light.length, boom: consumers.boom.length };
  const loadsFor = (kind: keyof typeof counts): BatteryLoad[] =>
    battery.loads.filter(({ per, count }) => (per ? per === kind : count === counts[kind]));
  const lights = loadsFor("light");
  const booms = loadsFor("boom");
  // One load cannot stand for both.
  const isShared = lights.length === 1 && booms.length === 1 && lights[0] === booms[0];
  const lacks = { light: lights.length === 0, boom: booms.length === 0 || isShared };
  return (["light", "boom"] as const).map((about) => ({
    about,
    path: `${battery.path}.loads`,
    fault: counts[about] > 0 && lacks[about] && faults.loadLacking(about, counts[about]),
  }));
});

/** The battery or the mains may feed these. A count that merely agrees proves nothing, since one piece is the default. */
export const deviceLoads = eachCrossing(({ crossing, railway }) => {
  const { battery, mains } = crossing;
  if (!battery) return [];
  const consumers = consumersOf(railway, crossing);
  const loads = [...battery.loads, ...(mains?.loads ?? [])];
  return (["camera", "obstacle-detector"] as const).map((about) => ({
    about,
    path: `${battery.path}.loads`,
    fault: consumers[about].length > 0 && !loads.some(({ per }) => per === about) && supplyFaults.deviceUnloaded(about),
  }));
});

/** Metres that a house of no stated size takes at the least, each way. */
const SMALLEST_HOUSE = 1;

export function doOverlap(a: House | undefined, b: House | undefined): boolean {
  if (!a?.place || !b?.place || !isInUse(a) || !isInUse(b) || a.place.side !== b.place.side) return false;
  const gaps = [a.place.position - b.place.position, a.place.distance - b.place.distance];
  const half = ({ size }: House, axis: number): number => (size?.[axis] || SMALLEST_HOUSE) / 2;
  return gaps.every((gap, axis) => Math.abs(gap) < half(a, axis) + half(b, axis) - 1e-6);
}

export const housesApart = eachCrossing(({ crossing, railway: { crossings } }) => {
  const earlier = crossings.slice(0, crossings.indexOf(crossing));
  const other = earlier.find(({ site }) => doOverlap(site.house, crossing.site.house));
  if (!other) return [];
  // The house stays with the one that has the battery.
  const host = crossing.battery && !other.battery ? crossing : other;
  const guest = host === other ? crossing : other;
  return [
    {
      subject: crossingSubject(guest),
      about: "house",
      path: `${guest.path}.house`,
      fault: supplyFaults.housesOverlap(host.name),
      cure: { path: `${guest.path}.fedFrom`, value: host.number ?? host.km },
    },
  ];
});

export const sharedUnused = eachCrossing(
  ({ crossing: { name, host, path, site, battery, mains }, railway, state: { project } }) =>
    SHARED.filter(
      (key) =>
        host !== name &&
        !{ house: site.house, battery, mains }[key] &&
        project.states(railway.origin(`${path}.${key}`)),
    ).map((key) => ({
      about: key,
      path: `${path}.${key}`,
      fault: supplyFaults.sharedIdle(key, host),
    })),
);
