import { parse } from "yaml";
import { checkJson } from "../../../src/run/pipeline/json.js";
import { proposeFor } from "../../../src/run/pipeline/propose.js";
import type { Dice } from "../../safety/dice.js";
import { add, fresh, kmOf } from "../../safety/make/ground.js";
import { addCrossover, addNeighbour, addSignal, addTracks, endTrack } from "../../safety/make/layout.js";
import { addLimit, addProfile, makeLine } from "../../safety/make/line.js";
import { spaceTracks } from "../../safety/make/project.js";
import { addFootway, forPedestrians, makeRoad, makeTimes } from "../../safety/make/road.js";
import { FILE, hostOf } from "../../support/project.js";

/** The proposal for a project, with the result as data and as `check` gives it. */
export function proposed(source, declined: string[] = [], others = {}) {
  const proposal = proposeFor(FILE, hostOf(source, others), declined);
  return {
    ...proposal,
    ids: proposal.items.map(({ id }) => id),
    project: parse(proposal.text, { schema: "failsafe", merge: true }),
    json: checkJson(proposal.design, "en") as any,
    inTheWay: proposal.obstacles.map(({ code, path }) => `${code} ${path}`),
  };
}

/** A project without what a proposal would add. Equipment that stands today stays. */
export function stripped({ detectors, sections, cableRoutes, protocols, ...project }: any) {
  const standing = (all = []) => all.filter(({ state }) => !["new", "nový"].includes(state));
  return {
    ...project,
    signals: standing(project.signals),
    sections: detectors ? [] : standing(sections),
    crossings: project.crossings.map(({ posts, approaches, house, battery, equipment, ...crossing }) => crossing),
  };
}

function addCrossing(roll: Dice, project, at: number) {
  const crossing = add(project, "crossings", {
    id: fresh(project, "P"),
    km: kmOf(project, at),
    ...(roll.chance(0.8) && { state: "new" }),
    ...makeRoad(roll),
    ...(roll.chance(0.1) && { activation: "manual" }),
    ...(roll.chance(0.5) && { sight: { Dp: roll.int(20, 30) } }),
  });
  if (roll.chance(0.08)) forPedestrians(roll, crossing);
  if (crossing.road.lanes === 1) for (const key of ["sequential", "pedestrians"]) delete crossing[key];
  if (roll.chance(0.2)) crossing.times = makeTimes(roll, { ...crossing, category: "" });
  if (roll.chance(0.3)) addFootway(roll, crossing);
  if (crossing.barriers === "half" || crossing.sequential) crossing.dimensions = { d10: roll.tenths(0, 2) };
  if (!crossing.users && roll.chance(0.2)) {
    const place = { side: roll.pick(["left", "right"]), toward: roll.pick(["low", "high"]) };
    crossing.sideRoads = [{ name: "cesta", ...place, distance: roll.int(7, 20), width: roll.int(3, 4) }];
  }
  delete crossing.equipment;
}

function addStructure(roll: Dice, project) {
  const km = kmOf(project, 12_000 + roll.pick([-1, 1]) * roll.int(150, 1500));
  add(project, "structures", { kind: "bridge", km, length: roll.int(5, 200), cableRoute: "ve žlabu" });
}

const STEPS: [number, (roll: Dice, project) => unknown][] = [
  [0.1, endTrack],
  [0.6, addTracks],
  [0.35, addTracks],
  [0.5, addCrossover],
  [0.5, addLimit],
  [0.15, addProfile],
  [1, spaceTracks],
  [0.4, addSignal],
  [0.3, addSignal],
  [0.2, addNeighbour],
  [0.4, addStructure],
];

/** The facts of a line and of its crossings, with no design at all. */
export function bareProject(roll: Dice) {
  const project: any = {
    format: 1,
    project: { name: "T", date: "2026-05-01" },
    line: { longestTrain: 200, ...makeLine(roll) },
    cableTypes: { light: "A", boom: "B", signal: "C", detector: "D", device: "E" },
  };
  let at = roll.int(11_950, 12_050);
  addCrossing(roll, project, at);
  while (roll.chance(0.3) && project.crossings.length < 3) {
    at += roll.pick([roll.int(120, 500), roll.int(500, 2000)]);
    addCrossing(roll, project, at);
    if (roll.chance(0.4)) project.crossings.at(-1).fedFrom = project.crossings[0].id;
  }
  for (const [share, step] of STEPS) if (roll.chance(share)) step(roll, project);
  // No train gets to a track that branches off one for shunting alone.
  const named = (list: any[], name: string) => list.find((each) => each.name === name);
  for (const siding of project.sidings ?? [])
    if (named(project.sidings, named(project.turnouts, siding.from).track)?.trains === false) siding.trains = false;
  return project;
}
