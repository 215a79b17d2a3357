import { round } from "../../base/czech/numbers.js";
import { proposalMessages } from "../../base/diagnostics/messages/proposal.js";
import { named } from "../../base/lists.js";
import type { CrossingInput } from "../../input/schema/input.js";
import { overlap } from "../../paper/graphics/convex.js";
import { calculateBattery } from "../calc/power.js";
import { doOverlap } from "../checks/supply.js";
import { wayUnder } from "../checks/ways.js";
import type { Crossing } from "../model/crossing.js";
import { roadOn } from "../model/crossing.js";
import { rulesOf } from "../model/design-rules.js";
import { consumersOf, housedAt, spanOf } from "../model/ownership.js";
import type { Railway } from "../model/railway.js";
import type { House } from "../model/site/house.js";
import { houseOf } from "../model/site/house.js";
import { intrudes, outlineOf } from "../model/site/obstacles.js";
import { opposite } from "../model/site/road.js";
import { sightOf } from "../model/site/sight.js";
import { batteryOf, isOutsideJob } from "../model/supply.js";
import type { Side } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Extent } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Draft } from "./draft.js";
import { freeName } from "./draft.js";
import { kmAt, stateFor } from "./terms.js";

type Load = NonNullable<CrossingInput["battery"]>["loads"][number];
type HouseInput = NonNullable<CrossingInput["house"]>;

const HOUSE_SIZE = { length: 3, width: 2.5 };
/** Metres from the track and from the road's edge at which a house is tried, and that stay free around it. */
const HOUSE_DISTANCES = [7, 9, 11, 14, 18, 24, 32];
const HOUSE_GAPS = [10, 15, 20, 30, 45, 70];
const AROUND_HOUSE = 1;
/** Metres from a crossing within which a house may concern it. */
const NEAR = 300;
/** Ah to which a capacity is rounded up. */
const CAPACITY_STEP = 10;
/** Metres of a push button from the road's detector and from the track. */
const BUTTON = { gap: 5, distance: 3.5 };

/** Each with the equipment without which it is left out. */
const USUAL_LOADS = [
  [{ name: "Vnitřní zařízení", capacity: 9 }],
  [{ name: "Výstražníky", per: "light", capacity: 15 }],
  [{ name: "Pohony závor", per: "boom", capacity: 5 }],
  [{ name: "Diagnostika", current: 1.5 }],
  [{ name: "Přejezdníky", current: 2 }, "crossing-signal"],
] as const;

function planned({ line }: Railway, { facts, path, centre, site }: Crossing, house: HouseInput): House {
  return houseOf({ ...facts, house }, path, line, centre.position, site.frame) as House;
}

/** Whether a house keeps out of a crossing's sight, ways and obstacles. Without a stated Dp, its length stands in. */
function isClearOf(railway: Railway, crossing: Crossing, house: HouseInput): boolean {
  const { facts, path, centre, site } = crossing;
  const { length = 0, width = 0 } = house;
  const roomy = planned(railway, crossing, {
    ...house,
    length: length + 2 * AROUND_HOUSE,
    width: width + 2 * AROUND_HOUSE,
  });
  const outline = outlineOf(roomy) ?? [];
  const sight =
    site.sight ??
    sightOf({ ...facts, sight: { Dp: site.dimensions.dp.value } }, path, railway.line, centre.position, site.frame);
  const devices = [...(railway.facts.devices ?? []), ...(railway.facts.cabinets ?? [])].filter(isInUse);
  return (
    !devices.some(({ km, side, distance }) => doOverlap(roomy, planned(railway, crossing, { km, side, distance }))) &&
    !(sight && intrudes(roomy, sight)) &&
    !wayUnder(site, outline) &&
    !site.obstacles.some((each) => isInUse(each) && overlap(outlineOf(each) ?? [], outline))
  );
}

/** Its cables will run on that side: where a route does already, or else where no platform is in their way. */
function sideFor({ facts, line, platforms }: Railway, crossing: Crossing): Side {
  const span = spanOf(crossing);
  const isWithinSpan = ({ low, high }: Extent): boolean => low <= span.high && span.low <= high;
  const route = facts.cableRoutes?.find(({ from, to }) =>
    isWithinSpan(extentOf(line.chainage.positionOf(from), line.chainage.positionOf(to))),
  );
  const taken = platforms.filter(
    ({ ends, across, ...platform }) =>
      isInUse(platform) && !across && isWithinSpan(extentOf(ends[0].position, ends[1].position)),
  );
  return route?.side ?? (taken.length > 0 && taken.every(({ side }) => side === "right") ? "left" : "right");
}

function proposeHouse(draft: Draft, railway: Railway, crossing: Crossing, houses: House[]): void {
  const topic = { kind: "house", crossing: crossing.name } as const;
  const { house: stated = {} } = crossing.facts;
  const isPlaced = stated.km && stated.side && stated.distance;
  if (isPlaced || !draft.wants(topic) || stated.state === "existing" || !isInUse(stated)) return;
  const { centre, site } = crossing;
  const near = railway.crossings.filter((each) => Math.abs(each.centre.position - centre.position) < NEAR);
  const road = roadOn(crossing, site.frame.tracks[0]?.name ?? "");
  const first = sideFor(railway, crossing);
  const places = [first, opposite(first)].flatMap((side) =>
    HOUSE_GAPS.flatMap((gap) =>
      HOUSE_DISTANCES.flatMap((distance) =>
        [road.high + gap, road.low - gap].map((position) => ({
          position,
          side,
          distance,
          cost: gap + 2 * distance + (side === first ? 0 : 20),
        })),
      ),
    ),
  );
  for (const { position, side, distance } of places.sort((a, b) => a.cost - b.cost)) {
    const house = { km: kmAt(railway, position), side, distance, ...HOUSE_SIZE, ...stated } as HouseInput;
    const placed = planned(railway, crossing, house);
    if (houses.some((other) => doOverlap(placed, other)) || !near.every((each) => isClearOf(railway, each, house)))
      continue;
    houses.push(placed);
    const values = { ...house, state: crossing.state === undefined ? "new" : undefined };
    for (const [key, value] of Object.entries(values)) draft.put(topic, `${crossing.path}.house.${key}`, value);
    return;
  }
  draft.obstruct(`${crossing.path}.house`, proposalMessages.noRoomForHouse(crossing.name));
}

function proposeButtons(draft: Draft, railway: Railway, crossing: Crossing): void {
  const topic = { kind: "buttons", crossing: crossing.name } as const;
  if (!crossing.isManual || !draft.wants(topic)) return;
  const buttons = railway.devices.filter(
    (each) => each.kind === "push-button" && each.owner === crossing.name && isInUse(each),
  );
  const road = roadOn(crossing, crossing.site.frame.tracks[0]?.name ?? "");
  const gap = rulesOf(railway).detectorGap + BUTTON.gap;
  // Each is on the right of the driver who stops at it.
  for (const [position, side] of [
    [road.low - gap, "right"],
    [road.high + gap, "left"],
  ] as const) {
    const { position: centre } = crossing.centre;
    if (buttons.some((each) => (each.position - centre) * (position - centre) >= 0)) continue;
    const name = freeName([...railway.devices, ...(draft.input.devices ?? [])], (index) => `TL${index}`);
    const km = kmAt(railway, position);
    draft.append(topic, "devices", {
      name,
      kind: "push-button",
      km,
      side,
      distance: BUTTON.distance,
      state: stateFor(crossing),
    });
  }
}

/** The house, the push buttons and the signal for blind people of each crossing that is built. */
export function proposeEquipment(draft: Draft, railway: Railway): void {
  const houses = railway.crossings.flatMap(({ site }) => site.house ?? []);
  for (const crossing of railway.crossings) {
    const topic = { kind: "blind-signal", crossing: crossing.name } as const;
    const isBuilt = crossing.state !== "existing";
    if (crossing.site.hasFootway && draft.wants(topic) && isBuilt)
      draft.put(topic, `${crossing.path}.equipment.blindSignal`, true);
    if (!isBuilt) continue;
    proposeButtons(draft, railway, crossing);
    if (crossing.host === crossing.name && !isOutsideJob(railway.facts, "housing"))
      proposeHouse(draft, railway, crossing, houses);
  }
}

export function proposeBatteries(draft: Draft, { final, stages }: Draft["railways"]): void {
  const { designRules, report } = draft.input;
  for (const crossing of final.crossings.filter((each) => housedAt(final.crossings, each).length > 0)) {
    const topic = { kind: "battery", crossing: crossing.name } as const;
    const at = `${crossing.path}.battery`;
    const isAsked = crossing.state !== "existing" && !report?.untouched?.includes("power") && draft.wants(topic);
    if (!isAsked && !draft.lacking.some((path) => path.startsWith(at))) continue;
    const fed = [final, ...stages].flatMap((railway) =>
      railway.crossings.filter(({ path }) => path === crossing.path).map((each) => consumersOf(railway, each)),
    );
    const usual = designRules?.loads?.map((load) => [load] as const) ?? USUAL_LOADS;
    const needed = usual.flatMap(([load, kind = "per" in load ? load.per : undefined]) =>
      kind && fed.every((consumers) => consumers[kind].length === 0) ? [] : [load],
    );
    const stated: readonly Load[] = crossing.facts.battery?.loads ?? [];
    // A list of the designer's own may count the same things by other names.
    const isUsual = stated.every(({ name }) => usual.some(([load]) => load.name === name));
    const lacked = isUsual ? needed.filter(({ name }) => !named(stated, name)) : [];
    const loads = [...stated, ...lacked];
    const required = fed.map((consumers) => {
      const battery = batteryOf({ ...crossing.facts, battery: { capacity: 0, loads } }, crossing.path, consumers);
      return calculateBattery({ ...crossing, battery }).values.Creq?.value ?? 0;
    });
    draft.put(topic, `${at}.capacity`, round(Math.max(1, ...required) / CAPACITY_STEP, 0, "up") * CAPACITY_STEP);
    for (const load of lacked) draft.append(topic, `${at}.loads`, load);
    if (crossing.state === undefined && draft.isOpen(at)) draft.put(topic, `${at}.state`, "new");
  }
}
