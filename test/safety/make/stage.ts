import type { Dice } from "../dice.js";
import { add, fresh, kmOf, metresOf } from "./ground.js";
import { addSignal } from "./layout.js";
import { addBoards, anySpeed, makeLimit } from "./line.js";
import { addFootway, furnish, giveDerived, makeTimes } from "./road.js";

function changeOf(roll: Dice, project, stage) {
  const [crossing] = project.crossings;
  stage.crossings ??= [{ crossing: roll.chance(0.7) ? crossing.id : crossing.km }];
  return { crossing, change: stage.crossings[0] };
}

/** The crossing as it is built in the stage: with other posts, perhaps with other barriers. */
function rebuild(roll: Dice, project, stage) {
  const { crossing, change } = changeOf(roll, project, stage);
  if (crossing.barriers === "full" && !crossing.users)
    Object.assign(change, roll.chance(0.5) ? { sequential: true, pedestrians: true } : { sequential: false });
  if (crossing.barriers === "none")
    Object.assign(change, {
      barriers: "full",
      category: crossing.category.replace("S", "Z"),
      boomAngles: { exit: 90 },
    });
  const built = { ...crossing, ...change, posts: undefined, footways: undefined };
  while (!built.posts === !!crossing.posts) {
    delete built.posts;
    furnish(roll, built);
  }
  if (crossing.footways || roll.chance(0.3)) addFootway(roll, built);
  if (built.footways) crossing.equipment = built.equipment;
  Object.assign(change, { dimensions: built.dimensions, posts: built.posts, footways: built.footways });
}

const tapedRoutes = (project): any[] => project.crossings[0].approaches?.filter(({ measured }) => measured) ?? [];

/** The stage says again what an approach has anyway, closes a track of its route, or moves what was measured. */
function disturbTape(roll: Dice, project, stage) {
  const { direction, track, via, start, signal, measured } = roll.pick(tapedRoutes(project));
  const way = roll.pick(["say again", "say again", "move", via ? "close" : "move"]);
  if (way === "close") stage.closedTracks = [[via].flat()[0]];
  else if (way === "move") restate(roll, project, stage, measured.start ? "detectors" : "signals");
  else changeOf(roll, project, stage).change.approaches = [{ direction, track, via, start, signal }];
}

function restate(roll: Dice, project, stage, key: string) {
  const taped = tapedRoutes(project).flatMap(({ start, signal }) => [start, signal]);
  const objects = project[key] ?? [];
  const object = objects.find(({ name }) => taped.includes(name) && roll.chance(0.7)) ?? roll.pick<any>(objects);
  if (!object || stage[key]?.some(({ name }) => name === object.name)) return;
  const moved = object.km && { km: kmOf(project, metresOf(project, object.km) + roll.int(-60, 60)) };
  add(stage, key, { ...object, ...moved, state: "temporary", ...(roll.chance(0.3) && { track: undefined }) });
}

function closeLane(roll: Dice, project, stage) {
  const { crossing, change } = changeOf(roll, project, stage);
  change.closedLane = roll.pick(["low", "high"]);
  if (crossing.sequential && roll.chance(0.8)) change.sequential = false;
}

const CHANGES: ((roll: Dice, project, stage) => unknown)[] = [
  (roll, project, stage) => (stage.speed = Math.min(anySpeed(roll), project.line.speed + 20, 100)),
  (roll, project, stage) => add(stage, "speedLimits", makeLimit(roll, project)),
  (roll, project, stage) => {
    const limit = roll.pick<any>(project.line.speedLimits ?? []);
    if (limit) add(stage, "speedLimits", { ...limit, speed: limit.speed + roll.pick([-5, 10, 30]) });
  },
  (roll, project, stage) => {
    const tracks = [...project.line.tracks, ...(project.sidings ?? []).map(({ name }) => name)];
    if (tracks.length > 1) stage.closedTracks = [roll.pick(tracks)];
  },
  addBoards,
  addSignal,
  rebuild,
  rebuild,
  (roll, project, stage) => restate(roll, project, stage, "signals"),
  (roll, project, stage) => restate(roll, project, stage, "detectors"),
  (roll, project, stage) => restate(roll, project, stage, "sections"),
  (roll, project, stage) => {
    const object = roll.pick(["signals", "detectors", "sections"].flatMap((key) => project[key] ?? []));
    if (object) stage.remove = [object.name];
  },
  closeLane,
  closeLane,
  (roll, project, stage) => {
    const { crossing, change } = changeOf(roll, project, stage);
    const width = crossing.road.width + roll.pick([-0.5, -0.2, 0.2, 2]);
    change.road = { width, ...(roll.chance(0.5) && { laneWidth: crossing.road.lanes === 1 ? width : width / 2 }) };
  },
  (roll, project, stage) => {
    const { crossing, change } = changeOf(roll, project, stage);
    change.times = makeTimes(roll, crossing);
    if (roll.chance(0.3)) giveDerived(roll, change);
  },
  (roll, project, stage) => {
    const { crossing, change } = changeOf(roll, project, stage);
    if (crossing.roadLights) change.roadLights = { clearingTime: crossing.roadLights.clearingTime + roll.int(-5, 5) };
  },
  (roll, project, stage) => {
    const { crossing, change } = changeOf(roll, project, stage);
    const { direction, track, via, start } = roll.pick<any>(crossing.approaches ?? []) ?? {};
    if (!direction) return;
    const moved = /^\d/.test(start) && { start: kmOf(project, metresOf(project, start) + roll.int(-200, 200)) };
    change.approaches = [{ direction, track, via, ...(moved || { speed: roll.pick([20, 30, 50]) }) }];
  },
];

export function addStage(roll: Dice, project) {
  const stage = add(project, "stages", { name: fresh(project, "etapa ") });
  if (tapedRoutes(project).length > 0 && roll.chance(0.6)) return disturbTape(roll, project, stage);
  for (let count = roll.int(1, 3); count > 0; count--) roll.pick(CHANGES)(roll, project, stage);
}
