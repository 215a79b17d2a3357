import type { Dice } from "../dice.js";
import { knows } from "../product.js";
import { legAt } from "../world/tracks.js";
import { add, fresh, groundOf, kmOf } from "./ground.js";
import { addCrossover, addNeighbour, addRemovedSiding, addSignal, addTracks, endTrack } from "./layout.js";
import { addBoards, addLimit, addProfile, makeLimit, makeLine } from "./line.js";
import {
  addFootway,
  addFormula,
  addSideRoad,
  forPedestrians,
  furnish,
  giveDerived,
  givePreRing,
  makeRoad,
  makeTimes,
} from "./road.js";
import { addStage } from "./stage.js";

function addCrossing(roll: Dice, project, at: number) {
  const crossing = add(project, "crossings", {
    id: fresh(project, "P"),
    km: kmOf(project, at),
    ...(roll.chance(0.15) && { actualKm: kmOf(project, at + roll.int(-15, 15)) }),
    ...(roll.chance(0.2) && { state: "existing" }),
    ...makeRoad(roll),
    ...(roll.chance(0.1) && knows("crossings.activation") && { activation: "manual" }),
  });
  if (roll.chance(0.08)) forPedestrians(roll, crossing);
  furnish(roll, crossing);
  if (roll.chance(0.3)) crossing.times = makeTimes(roll, crossing);
  if (roll.chance(0.25)) addFootway(roll, crossing);
  if (roll.chance(0.25)) addSideRoad(roll, crossing);
  if (roll.chance(0.3)) giveDerived(roll, crossing);
  if (crossing.sequential && roll.chance(0.3)) givePreRing(roll, crossing);
}

/** Moves the first crossing's lengths or times to where every crossing gets them. */
function shareDefaults(roll: Dice, project) {
  const group = roll.pick(["dimensions", "times"]);
  project.defaults = { [group]: project.crossings[0][group] ?? { tr: 2 } };
  delete project.crossings[0][group];
}

/** The tracks over each road, as a designer lists them: perhaps without a crossover or an outer siding. */
export function spaceTracks(roll: Dice, project) {
  const { tracksOver } = groundOf(project);
  for (const crossing of project.crossings) {
    const over = tracksOver(crossing);
    if (over.length < 2 || crossing.trackSpacing) continue;
    const listed = over.filter(({ isSiding }) => !isSiding || roll.chance(0.5)).map(({ name }) => name);
    if (roll.chance(0.4)) crossing.tracks = listed;
    if (tracksOver(crossing).length > 1) crossing.trackSpacing = (over.length - 1) * roll.pick([4.75, 5, 7]);
  }
}

/** A signal that tells the driver of the crossing, on the route and at least the braking distance out. */
export function addCrossingSignal(roll: Dice, project, { approach, route, entry, kmAt }) {
  const place = (kind: string, distance: number, more = {}) => {
    const track = legAt(route, distance)?.track.name;
    const same = (each) =>
      each.kind === kind &&
      each.track === track &&
      each.direction === entry.direction &&
      Math.abs(entry.distanceTo(each.km) - distance) < 400;
    const facts = { kind, km: kmAt(distance), direction: entry.direction, track, state: "existing", ...more };
    return (
      track && (project.signals?.find(same) ?? add(project, "signals", { name: fresh(project, "X"), ...facts })).name
    );
  };
  project.line.longestTrain ??= 200;
  const repeats = roll.chance(0.2) && route.legs.length === 1;
  const outer = place("crossing-signal", project.line.brakingDistance + roll.int(1, 80), repeats && { fixed: true });
  approach.signal = repeats ? place("crossing-repeater", roll.int(60, 400)) : outer;
}

/** The straight route of each track and direction, with no start yet. */
function addApproaches(roll: Dice, project) {
  const { entries } = groundOf(project);
  for (const { crossing, track, direction } of entries) {
    const isListed = crossing.tracks?.includes(track.name) ?? true;
    if (track.trains === false || crossing.activation || !isListed) continue;
    const isAlone = entries.filter((each) => each.crossing === crossing).length === 2;
    const speed = project.line.speed + (roll.chance(0.1) ? 20 : -20);
    const { track: _, ...limit } = makeLimit(roll, project);
    add(crossing, "approaches", {
      direction,
      ...(!(isAlone && roll.chance(0.5)) && { track: track.name }),
      ...(roll.chance(0.1) && { speed }),
      ...(roll.chance(0.1) && { speedLimits: [{ ...limit, direction: undefined }] }),
    });
  }
  for (const named of groundOf(project).routes())
    if (named.crossing.category.includes("L")) addCrossingSignal(roll, project, named);
}

/** Staff need a signal on each side to keep trains back, except on a private siding. */
function guardManual(roll: Dice, project) {
  const { entries, km } = groundOf(project);
  for (const { crossing, track, direction, edge, outward } of entries) {
    if (!crossing.activation || roll.chance(project.line.category === "siding" ? 0.7 : 0.05)) continue;
    const place = { km: km(edge + outward * roll.pick([roll.int(20, 50), roll.int(20, 300)])), track: track.name };
    add(project, "signals", { name: fresh(project, "S"), kind: "main", direction, ...place, state: "existing" });
  }
}

/** What a project may have, in order, each with how often. A step that is listed twice may happen twice. */
const STEPS: [number, (roll: Dice, project) => unknown][] = [
  [0.12, endTrack],
  [0.7, addTracks],
  [0.35, addTracks],
  [0.5, addCrossover],
  [0.05, addRemovedSiding],
  [0.6, addLimit],
  [0.25, addLimit],
  [0.15, addProfile],
  [0.1, addBoards],
  [1, spaceTracks],
  [0.5, addSignal],
  [0.3, addSignal],
  [1, guardManual],
  [0.08, addNeighbour],
  [1, addApproaches],
  [0.12, shareDefaults],
  [0.08, addFormula],
  [0.35, addStage],
  [0.08, addStage],
];

/** A project as it is before anybody has calculated it: its approaches have no starts. */
export function makeProject(roll: Dice) {
  const project: any = {
    format: 1,
    project: { name: "T", date: "2026-05-01", part: "PS", stage: "DSP", jobNumber: "1", drawnBy: "A", checkedBy: "B" },
    client: { name: "C" },
    designer: { name: "D" },
    line: makeLine(roll),
  };
  addCrossing(roll, project, roll.int(11_950, 12_050));
  if (roll.chance(0.12)) addCrossing(roll, project, roll.pick([roll.int(12_300, 12_600), roll.int(13_600, 16_000)]));
  for (const [share, step] of STEPS) if (roll.chance(share)) step(roll, project);
  return project;
}
