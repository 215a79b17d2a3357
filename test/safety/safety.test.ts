import { beforeAll, expect, test } from "vitest";
import { dice } from "./dice.js";
import { valuesIn } from "./make/edits.js";
import { movingAStartInward, namingAPath, raisingASpeed, turningThePlan, typingAValue } from "./properties.js";
import { allTrials, passes, SEEDS } from "./trials.js";
import { hazards } from "./world/judge.js";

// RUNS=2000 makes a longer hunt, and SEED=7 another one. RELEASE=folder tries a built pzsdoc in place of this source.

let designs: any[] = [];
let edits: any[] = [];

beforeAll(async () => {
  const trials = await allTrials();
  designs = trials.map(({ design }) => design);
  edits = trials.flatMap((each) => each.edits);
}, 0);

const named = (seed: number, project) => `SEED=${seed} RUNS=1: ${JSON.stringify(project)}`;

test("whenever check passes, no train comes early and no boom falls in front of a road user", () => {
  for (const { seed, project, json } of [...designs, ...edits].filter(passes))
    expect(hazards(project, json), named(seed, project)).toEqual([]);
}, 0);

/** Shares mean nothing in a run that only repeats a seed. */
const overMany = test.skipIf(SEEDS.length < 40);

overMany("a good share of the designs and of their edits pass without a warning", () => {
  expect(designs.filter(passes).length / designs.length).toBeGreaterThan(0.45);
  expect(edits.filter(passes).length / edits.length).toBeGreaterThan(0.35);
});

overMany("those that pass have every main feature", () => {
  const passing = [...designs, ...edits].filter(passes).flatMap(({ project }) => valuesIn(project));
  const made = new Set(passing.flatMap(({ key, value }) => [key, value]));
  const features = `none half full sequential boomLength boomAngles footways sideRoads trackSpacing defaults stages waivers
    delay measured speedLimits speedProfiles hectometres decreasing via leadsTo main crossing-signal sections roadLights`;
  expect(features.split(/\s+/).filter((feature) => !made.has(feature))).toEqual([]);
});

overMany("the simulation too finds a train early in most edits that have too short an approach", () => {
  const tooShort = edits.filter(({ json }) => json.findings.some(({ code }) => code === "approach-too-short"));
  const early = tooShort.filter(({ project, json }) =>
    hazards(project, json).some(({ kind }) => kind === "train-early"),
  );
  expect(early.length).toBeGreaterThan(0.5 * tooShort.length);
});

test.each([
  ["naming a path that pzsdoc found shows no new fault", namingAPath, 7],
  ["typing a value that pzsdoc derived shows no new fault", typingAValue, 5],
  ["raising a speed removes no error but road-lights-too-late", raisingASpeed, 1],
  ["moving a start inward removes no error but road-lights-too-late", movingAStartInward, 1],
  ["turning the whole plan through 180° changes no result", turningThePlan, 5],
])(
  "%s",
  async (_, property, step) => {
    let tried = 0;
    for (const [index, trial] of [...designs, ...edits].entries()) {
      if (SEEDS.length > 1 && index % step > 0) continue;
      const outcome = await property(dice(trial.seed), trial);
      if (!outcome) continue;
      tried++;
      expect(outcome.broken, `${named(trial.seed, trial.project)}\nbecame ${JSON.stringify(outcome.changed)}`).toEqual(
        [],
      );
    }
    expect(tried).toBeGreaterThanOrEqual(Math.floor(SEEDS.length / 15));
  },
  0,
);
