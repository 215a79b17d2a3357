import { describe, expect, test } from "vitest";
import { distanceBefore, runningTime, stretchesWithin } from "../../../src/railway/calc/profile.js";
import { evaluate } from "../../../src/railway/formula/expression.js";
import { branch } from "../../support/findings.js";
import { crossingResult, formulaOf, oddResult } from "./support.js";

const limit = (from: string, to: string, speed: number) => ({ from, to, speed });
const plain = (text: string) => text.replaceAll("\u00a0", " ");

test.each<[string, object, string[]]>([
  ["the line's", {}, ["V_{t} Traťová rychlost"]],
  ["a cap", { odd: { speed: 50 } }, ["V Dovolená rychlost"]],
  [
    "the line's and a profile's in turn",
    { line: { speedLimits: [limit("9.000", "9.500", 50)], speedProfiles: [{ name: "Vk", speed: 72 }] } },
    ["V Dovolená rychlost (profil Vk)"],
  ],
  [
    "two profiles' in turn",
    {
      line: {
        speedProfiles: [
          { name: "V130", speed: 90, speedLimits: [limit("9.000", "9.500", 50)] },
          { name: "Vk", speed: 90 },
        ],
      },
    },
    ["V Dovolená rychlost (profil V130, Vk)"],
  ],
  [
    "a limit's and then the line's",
    { line: { speedLimits: [limit("9.500", "10.000", 50)] } },
    ["V_{1} Dovolená rychlost 1. části úseku", "V_{2} Dovolená rychlost 2. části úseku"],
  ],
])("a speed that is %s is named so", (_, changes, expected) => {
  const { stretches } = oddResult(changes).profile;
  expect(stretches.map(({ speed }) => `${speed.symbol} ${speed.label}`)).toEqual(expected);
});

test("a change of speed lies at its distance from the edge, on either side", () => {
  const { approaches } = crossingResult({ line: { speedLimits: [limit("9.800", "10.500", 50)] } });
  const ends = approaches.map(({ profile }) => profile.stretches[0].end);
  expect(ends.map(({ label, value, unit }) => `${plain(label)}: ${value} ${unit}`)).toEqual([
    "Od přejezdu ke změně rychlosti v km 9,800: 197 m",
    "Od přejezdu ke změně rychlosti v km 10,500: 497 m",
  ]);
});

test("a change of speed is traced to the limit or turnout that puts it there, and to the hectometres on the way", () => {
  const { profile } = oddResult({
    ...branch({ speed: 40 }),
    line: { speedLimits: [limit("9.900", "10.000", 50)], hectometres: [{ km: "9.800", length: 90 }] },
    odd: { via: ["3"] },
  });
  expect(profile.stretches.map(({ speed, end }) => [speed.inputs, end?.inputs])).toEqual([
    [
      ["line.speedLimits.0", "line.oddDirection"],
      ["line.speedLimits.0", "crossings.0.km"],
    ],
    [
      ["line.speed", "line.oddDirection"],
      ["turnouts.0.km", "crossings.0.km", "line.hectometres.0"],
    ],
    [["sidings.0.speed", "line.oddDirection"], undefined],
  ]);
});

describe("over 100 m at 10 m/s, 200 m at 20 m/s and then 5 m/s", () => {
  const quantity = (symbol: string, value: number) => ({ symbol, value, label: "", unit: "", inputs: [] });
  const profile = {
    stretches: [
      { speed: quantity("V1", 36), end: quantity("l1", 100) },
      { speed: quantity("V2", 72), end: quantity("l2", 300) },
      { speed: quantity("V3", 18) },
    ],
  };
  const worked = (symbol: string, formula) => [formulaOf({ symbol, formula }), evaluate(formula)];

  test.each([
    [0, 50, "t = 3,6 · 50 / V1", 5],
    [0, 100, "t = 3,6 · 100 / V1", 10],
    [100, 200, "t = 3,6 · (200 − 100) / V2", 5],
    [200, 350, "t = 3,6 · (l2 − 200) / V2 + 3,6 · (350 − l2) / V3", 15],
    [0, 350, "t = 3,6 · l1 / V1 + 3,6 · (l2 − l1) / V2 + 3,6 · (350 − l2) / V3", 30],
  ])("the run between %d m and %d m has a term for each stretch that it uses", (near, far, formula, seconds) => {
    expect(worked("t", runningTime(profile, near, far))).toEqual([formula, seconds]);
  });

  test.each([
    [0, 5, "L = V1 · 5 / 3,6", 50],
    [0, 10, "L = V1 · 10 / 3,6", 100],
    [0, 15, "L = l1 + V2 · (15 − 3,6 · l1 / V1) / 3,6", 200],
    [100, 5, "L = 100 + V2 · 5 / 3,6", 200],
    [200, 15, "L = l2 + V3 · (15 − 3,6 · (l2 − 200) / V2) / 3,6", 350],
  ])("a train is at %d m after %d s more if it is as far as the stretches give", (near, time, formula, metres) => {
    expect(worked("L", distanceBefore(profile, near, time))).toEqual([formula, metres]);
  });

  test("a distance takes in the stretches that begin before it", () => {
    expect([0, 100, 101, 300, 301].map((distance) => stretchesWithin(profile, distance).length)).toEqual([
      1, 1, 2, 2, 3,
    ]);
  });
});
