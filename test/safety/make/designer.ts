import { parse } from "yaml";
import type { Dice } from "../dice.js";
import { check, knows } from "../product.js";
import { sameRoute } from "../world/states.js";
import { legAt } from "../world/tracks.js";
import { add, fresh, groundOf } from "./ground.js";
import { addCrossingSignal } from "./project.js";

// A designer who trusts pzsdoc does what a finding asks, to the metre, and nothing that no finding asks.

const ROUNDS = 6;

/** An approach's results in each state that calculates it. */
export const printedFor = (json, { crossing, name }): any[] =>
  [json, ...json.stages].flatMap(({ crossings }) =>
    (crossings.find(({ id }) => id === crossing.id)?.approaches ?? []).filter((each) => sameRoute(each, name)),
  );

const crossingOf = (project, { subject }) => project.crossings.find(({ id }) => `${subject} `.startsWith(`${id} `));

/** A crossing, its changes in stages, and the defaults: all that can hold its keys. */
const holdersOf = (project, crossing): any[] =>
  [crossing, project.defaults, ...(project.stages ?? []).flatMap(({ crossings = [] }) => crossings)].filter(Boolean);

/** Holds trains at a signal on the route's outermost own track. */
function shorten(roll: Dice, project, { approach, route, entry, kmAt }) {
  const { track, near, far } = route.legs.findLast(({ turned }) => turned) ?? route.legs[0];
  const from = Math.max(near + 5, 65);
  const distance = roll.int(from, Math.min(far - 10, from + 300));
  if (far - from < 10) return;
  const { name } = add(project, "signals", {
    name: fresh(project, "L"),
    kind: "main",
    km: kmAt(distance),
    direction: entry.direction,
    track: track.name,
    state: "existing",
  });
  Object.assign(approach, { shortened: true, signal: name, start: kmAt(distance + roll.int(0, 4)) });
}

/** Puts each start that is missing or too near where pzsdoc wants it in the least favourable state. */
function placeStarts(roll: Dice, project, json) {
  for (const named of groundOf(project).routes()) {
    const { approach, route, entry, kmAt } = named;
    const printed = printedFor(json, named);
    const isKm = /^\d/.test(approach.start ?? "0");
    if (approach.shortened || !isKm || (approach.start && !printed.some(({ values }) => values.margin < 0))) continue;
    const wanted = Math.max(...printed.map(({ requiredStart }) => entry.distanceTo(requiredStart.replace(",", "."))));
    const distance = wanted + roll.pick([0, 0, roll.int(1, 300)]);
    if (!legAt(route, distance) || (!approach.start && !approach.signal && roll.chance(0.06)))
      shorten(roll, project, named);
    else if (printed.length > 0) approach.start = kmAt(distance);
  }
}

function nameRoute(roll: Dice, project, finding) {
  const crossing = crossingOf(project, finding);
  const line = finding.message.match(/- (\{.*\})/)?.[1];
  const shown = line && parse(line, { schema: "failsafe" });
  if (!crossing || !shown?.direction) return;
  const approach = crossing.approaches?.find((each) => sameRoute(each, shown)) ?? add(crossing, "approaches", shown);
  const named = groundOf(project)
    .routes()
    .find((each) => each.approach === approach);
  if (approach === shown && shown.shortened) shown.shortened = true;
  if (!named || approach.signal) return;
  if (approach !== shown || !/^\d/.test(shown.start)) shorten(roll, project, named);
  else if (crossing.category.includes("L") && roll.chance(0.7)) addCrossingSignal(roll, project, named);
}

function dropGiven(_: Dice, project, finding) {
  const symbol = finding.about?.split(".").at(-1);
  for (const holder of holdersOf(project, crossingOf(project, finding)))
    for (const group of ["dimensions", "times", "boomAngles", "road"]) delete holder[group]?.[symbol];
  if (project.formulas?.[0].symbol === symbol) delete project.formulas;
}

function supply(roll: Dice, project, { message }) {
  const symbol = message.match(/dimensions\.(d\d+)/)?.[1];
  const value = symbol === "d10" ? roll.tenths(0, 2) : roll.tenths(12, 16);
  const second = /crossings\[2\]|P2/.test(message);
  const crossing = project.crossings[second ? 1 : 0];
  if (symbol) crossing.dimensions = { ...crossing.dimensions, [symbol]: value };
}

function dropFromApproaches(project, finding, key: string) {
  for (const approach of crossingOf(project, finding)?.approaches ?? []) delete approach[key];
}

function dropEverywhere(project, key: string) {
  for (const owner of [project, project.line, ...(project.stages ?? [])]) delete owner[key];
}

function waive(_: Dice, project, { code, about }) {
  const waiver = { code, about, reason: "Projednáno." };
  if (!project.waivers?.some((each) => each.code === code && each.about === about)) add(project, "waivers", waiver);
}

type Remedy = (roll: Dice, project, finding) => unknown;

/** What concerns only the papers. Waiving it changes nothing on the ground. */
const PAPERWORK: Record<string, Remedy> = {
  "unconfirmed-rule": waive,
  "signal-name": waive,
  "measured-differs": waive,
  "missing-data": (roll, project, finding) => finding.about === "protocols" && waive(roll, project, finding),
};

const DESIGN: Record<string, Remedy> = {
  ...PAPERWORK,
  "route-uncovered": nameRoute,
  "input-unused": dropGiven,
  "override-lower": dropGiven,
  "dimension-differs": (roll, project, finding) => {
    const needed = finding.message.match(/keeps left.* has ([\d.]+) m/)?.[1];
    const change = project.stages?.find(({ name }) => name === finding.stage)?.crossings?.[0];
    if (needed && change) change.dimensions = { ...change.dimensions, dp: Number(needed) + 0.01 };
    else dropGiven(roll, project, finding);
  },
  "missing-key": supply,
  "missing-data": (roll, project, finding) => (finding.about === "protocols" ? waive : supply)(roll, project, finding),
  "removed-in-use": (_, project) => dropEverywhere(project, "remove"),
  "signal-ignored": (_, project, { about, subject }) => {
    for (const { crossing, approach, route, entry } of groundOf(project).routes()) {
      const signal = project.signals.find(({ name }) => name === about);
      const isOnRoute = signal && legAt(route, entry.distanceTo(signal.km))?.track.name === signal.track;
      if (isOnRoute && subject.startsWith(`${crossing.id} ${signal.direction}`) && signal.direction === entry.direction)
        approach.signal ??= about;
    }
  },
  "waiver-unused": (_, project) => delete project.waivers,
  "braking-distance": (_, project) => (project.line.brakingDistance = 1000),
  "delay-too-long": (_, project, finding) => dropFromApproaches(project, finding, "delay"),
  "value-implausible": (_, project, finding) => {
    for (const each of holdersOf(project, crossingOf(project, finding))) delete each.boomAngles;
  },
  "detection-gap": (_, project) => dropEverywhere(project, "sections"),
  "speed-board-differs": (_, project) => dropEverywhere(project, "speedBoards"),
  "speed-hidden": (roll, project) => roll.pick([project.line, ...(project.stages ?? [])]).speedLimits?.pop(),
  "side-road-unprotected": (_, project, finding) => (crossingOf(project, finding).sideRoads[0].distance += 12),
  "category-signals": (_, project, finding) => {
    for (const each of holdersOf(project, crossingOf(project, finding)))
      each.category &&= each.category.replace(/LI?/, "I");
  },
  "road-lights-too-late": (_, project, finding) => {
    dropFromApproaches(project, finding, "roadLightsTrigger");
    for (const each of holdersOf(project, crossingOf(project, finding))) delete each.roadLights;
  },
};

async function follow(roll: Dice, project, remedies: Record<string, Remedy>, rounds: number, alsoDo?) {
  let json = await check(project);
  for (let round = 0; round < rounds && json.findings.length > 0; round++) {
    const before = JSON.stringify(project);
    alsoDo?.(roll, project, json);
    const once = new Map<string, any>(
      json.findings.map((each) => [`${each.code} ${each.subject} ${each.about}`, each]),
    );
    for (const finding of once.values()) remedies[finding.code]?.(roll, project, finding);
    if (JSON.stringify(project) === before) break;
    json = await check(project);
  }
  return json;
}

/** Changes a project until `check` has nothing to say, or the designer nothing to try. Gives the last results. */
export const settle = (roll: Dice, project) => follow(roll, project, DESIGN, ROUNDS, placeStarts);

/** As `settle`, but the design stays as it is. */
export const doPaperwork = (roll: Dice, project) => follow(roll, project, PAPERWORK, 1);

/** Types an approach time a little below the calculated one, and waives that, having seen only the final state. */
export function acceptShortfall(roll: Dice, project, json) {
  const [crossing] = project.crossings;
  const seconds = roll.tenths(0.1, 1);
  if (crossing.times?.tL || project.defaults?.times?.tL || project.formulas) return;
  crossing.times = { ...crossing.times, tL: Math.round((json.crossings[0].values.tL - seconds) * 100) / 100 };
  const waiver = { code: "override-lower", for: crossing.id, about: "tL", reason: `Přijato ${seconds} s.` };
  const stage = project.stages?.[0].name;
  const narrowed = knows("waivers.upTo") && roll.chance(0.6);
  add(project, "waivers", { ...waiver, ...(narrowed && { upTo: seconds }) });
  if (narrowed && stage && roll.chance(0.5)) add(project, "waivers", { ...waiver, stage, upTo: seconds + 2 });
}
