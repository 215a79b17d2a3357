import type { Dice } from "../dice.js";
import { isKm } from "../world/plain.js";
import { kmOf, metresOf } from "./ground.js";
import {
  addCrossover,
  addDeadEndAtEdge,
  addNeighbour,
  addSignal,
  addSignalAtEdge,
  addSpur,
  addTracks,
} from "./layout.js";
import { addBoardAbove, addBoards, addLimit, addProfile } from "./line.js";
import { spaceTracks } from "./project.js";
import { addFootway, addFormula, addSideRoad, giveDerived, squareBooms } from "./road.js";
import { addStage } from "./stage.js";
import { tapeSignal, tapeStart } from "./survey.js";

/** Every value of a project, each with its key's path and the object or list that holds it. */
export function valuesIn(owner, path = ""): { owner: any; key: string; path: string; value: any }[] {
  return Object.entries<any>(owner).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const own = Array.isArray(owner) ? path : path ? `${path}.${key}` : key;
    return [{ owner, key, path: own, value }, ...(typeof value === "object" ? valuesIn(value, own) : [])];
  });
}

/** A waiver states what its author saw, and the chainage is what every km is read by. */
const editable = (project) =>
  valuesIn(project).filter(({ path }) => !/^(format|project|client|designer|waivers|line\.(hecto|jumps))/.test(path));

function nudgeNumber(roll: Dice, project) {
  const { owner, key, value } = roll.pick(editable(project).filter((each) => typeof each.value === "number"));
  const changed = value + roll.pick([-1, 1]) * Math.max(value, 2) * roll.pick([0.05, 0.2, 0.5]);
  owner[key] = Math.max(0, Number.isInteger(value) ? Math.round(changed) : Math.round(changed * 10) / 10);
}

function nudgeKm(roll: Dice, project) {
  const { owner, key, value } = roll.pick(editable(project).filter((each) => isKm(each.value)));
  owner[key] = kmOf(
    project,
    metresOf(project, value) + roll.pick([-1, 1]) * roll.pick([1, roll.int(2, 30), roll.int(30, 300)]),
  );
}

/** A decimal km, as a designer who does not think of the long hectometre writes it. */
function dropPlus(_: Dice, project) {
  for (const { owner, key, value } of editable(project)) {
    const [post, metres] = String(value).split("+").map(Number);
    if (metres >= 0 && isKm(value)) owner[key] = (post + metres / 1000).toFixed(3);
  }
}

const OPPOSITES = ["left right", "low high", "odd even", "main shunting", "existing removed", "new removed"];

/** The final state comes to rely on something that goes when the works end. */
function makeTemporary(roll: Dice, project) {
  const object = roll.pick<any>(
    [project.detectors, project.signals, project.crossings[0].posts].flatMap((all) => all ?? []),
  );
  if (object) object.state = "temporary";
}

function swap(roll: Dice, project) {
  const opposite = (value) => {
    if (typeof value === "boolean") return !value;
    const words = OPPOSITES.map((pair) => pair.split(" ")).find((pair) => pair.includes(value));
    return words?.find((word) => word !== value);
  };
  const found = roll.pick(editable(project).filter(({ value }) => opposite(value) !== undefined));
  if (found) found.owner[found.key] = opposite(found.value);
}

const OPTIONAL = /\.(speed|track|direction|offset|boomLength|leadsTo|longestTrain|signal|delay|d\d+|gap)$/;

function forget(roll: Dice, project) {
  const isItem = ({ owner, path }) => Array.isArray(owner) && !/^(crossings|turnouts|sidings|line\.tracks)$/.test(path);
  const isRequired = /Limits\.speed|^line\.speed$|Boards|(signals|approaches)\.direction|trackEnds/;
  const found = roll.pick(
    editable(project).filter((each) => isItem(each) || (OPTIONAL.test(each.path) && !isRequired.test(each.path))),
  );
  if (Array.isArray(found?.owner)) found.owner.splice(Number(found.key), 1);
  else if (found) delete found.owner[found.key];
}

const atCrossing = (step) => (roll: Dice, project) => step(roll, roll.pick(project.crossings));

const EDITS: ((roll: Dice, project) => unknown)[] = [
  ...[nudgeNumber, nudgeKm, forget, addStage, addTracks].flatMap((edit) => [edit, edit, edit]),
  ...[swap, swap, addSignal, addSignal, addCrossover, addNeighbour, addLimit, addProfile, addBoards, addFormula],
  ...[addSignalAtEdge, addDeadEndAtEdge, makeTemporary, addBoardAbove, tapeStart, tapeSignal],
  ...[addFootway, addFootway, addSideRoad, squareBooms, giveDerived, giveDerived].map(atCrossing),
];

/** A copy of a finished design, with a change that nobody has calculated. */
export function edited(roll: Dice, design) {
  const project = structuredClone(design);
  if (project.line.hectometres && roll.chance(0.4)) dropPlus(roll, project);
  if (project.crossings[0].roadLights && roll.chance(0.15)) addSpur(roll, project);
  while (JSON.stringify(project) === JSON.stringify(design)) roll.pick(EDITS)(roll, project);
  if (project.sidings?.length !== design.sidings?.length) spaceTracks(roll, project);
  return project;
}
