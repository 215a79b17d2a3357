import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { total } from "../../base/lists.js";
import type { BatteryLoad } from "../model/supply.js";
import { isInUse } from "../model/terms.js";
import { eachCrossing } from "./check.js";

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
export const batteryLoads = eachCrossing(({ crossing: { battery, site } }) => {
  if (!battery || !site.arePostsStated) return [];
  const posts = site.posts.filter(isInUse);
  const counts = { light: total(posts.map(({ lights }) => lights)), boom: posts.filter(({ boom }) => boom).length };
  const loadsFor = (kind: keyof typeof counts): BatteryLoad[] =>
    battery.loads.filter(({ per, count }) => (per ? per === kind : count === counts[kind]));
  const [lights, booms] = [loadsFor("light"), loadsFor("boom")];
  // One load cannot stand for both.
  const isShared = lights.length === 1 && booms.length === 1 && lights[0] === booms[0];
  const lacks = { light: lights.length === 0, boom: booms.length === 0 || isShared };
  return (["light", "boom"] as const).map((about) => ({
    about,
    path: `${battery.path}.loads`,
    fault: counts[about] > 0 && lacks[about] && faults.loadLacking(about, counts[about]),
  }));
});
