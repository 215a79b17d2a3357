import { beforeAll, expect, test } from "vitest";
import { SEED } from "../support/project.js";
import { dice } from "./dice.js";
import { HARMLESS, REPEATED } from "./keys.js";
import { acceptShortfall } from "./make/designer.js";
import { edited, valuesIn } from "./make/edits.js";
import { groundOf } from "./make/ground.js";
import { install } from "./make/install.js";
import { makeProject } from "./make/project.js";
import { giveDerived } from "./make/road.js";
import { addStage } from "./make/stage.js";
import { KEYS } from "./product.js";
import { allTrials } from "./trials.js";

const within = (key: string, group: string) =>
  group.startsWith("*") ? key.endsWith(group.slice(1)) : `${key}.`.startsWith(`${group}.`);

const original = (key: string) =>
  Object.entries(REPEATED).reduce(
    (each, [copy, group]) => (within(each, copy) ? each.replace(copy, group) : each),
    key,
  );

const isHarmless = (key: string) =>
  Object.values(HARMLESS)
    .flat()
    .some((group) => within(original(key), group) || within(key.replace(/^stages\./, ""), group));

const made = new Set<string>();

/** The rarer keys need more projects than can be checked in the time, so these get invented results. */
function unchecked(seed: number) {
  const roll = dice(seed);
  const project = makeProject(roll);
  const json = { crossings: [{ values: { tL: 50 } }], stages: [] };
  for (const { approach, kmAt } of groundOf(project).routes()) approach.start = kmAt(1000);
  install(roll, project, json);
  giveDerived(roll, project.crossings[0]);
  addStage(roll, project);
  acceptShortfall(roll, project, json);
  return edited(roll, project);
}

beforeAll(async () => {
  const checked = (await allTrials()).map(({ design }) => design.project);
  const projects = [...checked, ...Array.from({ length: 300 }, (_, index) => unchecked(SEED + index * 7919))];
  for (const { path } of projects.flatMap((project) => valuesIn(project))) made.add(path).add(original(path));
});

test("every key is made by the generator, or is listed as harmless in keys.ts", () => {
  expect(KEYS.filter((key) => !made.has(original(key)) && !isHarmless(key))).toEqual([]);
});

test("every group that repeats another's keys is made too", () => {
  expect(Object.keys(REPEATED).filter((group) => !made.has(group))).toEqual([]);
});
