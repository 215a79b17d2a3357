import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../../src/base/package-files.js";
import { dice } from "../../safety/dice.js";
import { hazards } from "../../safety/world/judge.js";
import { SEED } from "../../support/project.js";
import { bareProject, proposed, stripped } from "./bare.js";

// RUNS=1000 makes a longer hunt, and SEED=n RUNS=1 repeats one project.

const SEEDS = Array.from(
  { length: Number(process.env.RUNS ?? 40) },
  (_, index) => Number(process.env.SEED ?? SEED) + index * 7919,
);
/** What the generator itself gets wrong, and a crossing signal before a manual crossing, which no approach can name. */
const OF_THE_FACTS =
  /^(layout-unclear|input-unused|speed-hidden|limits-overlap|value-implausible .*Dp|signal-ignored signals)/;

test("what is proposed for a random bare project passes, is safe, and is whole at the first run", () => {
  let judged = 0;
  for (const seed of SEEDS) {
    const { project, json, text, inTheWay } = proposed(bareProject(dice(seed)));
    const name = `SEED=${seed} RUNS=1\n${text}`;
    expect(
      inTheWay.filter((each) => !OF_THE_FACTS.test(each)),
      name,
    ).toEqual([]);
    expect(proposed(text).items, name).toEqual([]);
    if (inTheWay.length > 0) continue;
    expect(hazards(project, json), name).toEqual([]);
    judged++;
  }
  expect(judged).toBeGreaterThanOrEqual(Math.floor(0.7 * SEEDS.length));
}, 0);

test.each([1, 2, 3, 4, 5, 6])("job %i needs nothing, and its bare facts give a sound design", (number) => {
  const text = readFileSync(packageFile(`test/jobs/job-${number}.yaml`), "utf8");
  expect(proposed(text).ids).toEqual([]);
  const { project, json, inTheWay } = proposed(stripped(parse(text, { schema: "failsafe", merge: true })));
  // What a camera and an obstacle detector draw is a fact that only the designer has.
  expect(inTheWay.filter((each) => !each.startsWith("battery-loads-differ"))).toEqual([]);
  expect(hazards(project, json)).toEqual([]);
});
