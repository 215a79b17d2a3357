import { beforeAll, expect, test } from "vitest";
import { SEED, simple } from "../support/project.js";
import { check } from "./designer.js";
import { hazards } from "./hazards.js";
import { trials } from "./trials.js";

// The simulator beside this file shares no code with model/ or calc/. It takes from pzsdoc only what an engineer would
// set in the equipment: tz, tzz, tzvs and tns. SAFETY_SEEDS=2000 makes a longer hunt.

const SEEDS = Number(process.env.SAFETY_SEEDS ?? 60);
const passes = ({ open }) => open.length === 0;
let [designs, edits]: any[][] = [];

beforeAll(() => {
  const all = Array.from({ length: SEEDS }, (_, index) => trials(SEED + index * 7919));
  [designs, edits] = [all.map(({ designed }) => designed), all.flatMap(({ edited }) => edited)];
});

test("whenever check passes, the road is clear and the booms are down before any train arrives", () => {
  for (const { seed, project, json } of [...designs, ...edits].filter(passes))
    expect(hazards(project, json), `seed ${seed}: ${JSON.stringify(project)}`).toEqual([]);
});

test("following the proposals leads to a pass, and the passes are of every kind", () => {
  expect(designs.filter(passes).length).toBeGreaterThan(0.8 * SEEDS);
  expect(edits.filter(passes).length).toBeGreaterThan(0.3 * edits.length);
  const texts = [...designs, ...edits].filter(passes).map(({ project }) => JSON.stringify(project));
  const kinds = `none half full sequential posts boomAngles trackSpacing stages closedTracks delay measured shortened
    speedLimits speedProfiles hectometres decreasing via leadsTo trackEnds trains detectors footways users`.split(
    /\s+/,
  );
  expect(kinds.filter((kind) => !texts.some((text) => text.includes(`"${kind}"`)))).toEqual([]);
});

test("most of the edits that check objects to are unsafe by the simulator too", () => {
  const failing = edits.filter((each) => !passes(each));
  expect(failing.filter(({ project, json }) => hazards(project, json).length > 0).length).toBeGreaterThan(
    0.5 * failing.length,
  );
});

/** 876 m are needed from the edge at km 9,997, so this start is the last that will do. */
const tight = () =>
  simple((project) => {
    project.line.tracks = ["1"];
    project.crossings[0].times = {};
    project.crossings[0].approaches = [
      { direction: "odd", track: "1", start: "9.121" },
      { direction: "even", track: "1", start: "10.879" },
    ];
  });
const odd = (project) => project.crossings[0].approaches[0];

test.each<[string, (project: any) => unknown, string]>([
  ["a start 1 m nearer", (p) => (odd(p).start = "9.122"), "odd 1: the booms are not down"],
  ["a measured distance 1 m shorter", (p) => (odd(p).measured = { start: 875 }), "odd 1: the booms are not down"],
  ["a delay", (p) => (odd(p).delay = 0.1), "odd 1: the booms are not down"],
  ["a faster profile", (p) => (p.line.speedProfiles = [{ name: "Vk", speed: 73 }]), "the booms are not down"],
  ["a faster stage", (p) => (p.stages = [{ name: "etapa", speed: 100 }]), "etapa, P1, odd 1: the road is not clear"],
  ["lights farther from the track", (p) => (p.crossings[0].dimensions.d2 = 2.1), "the exit boom shuts a road user in"],
  [
    "a branch inside the approach",
    (p) => {
      p.turnouts = [{ name: "V1", km: "9.700", track: "1" }];
      p.sidings = [{ name: "3", from: "9.400", to: "V1", side: "left", leadsTo: "Ves" }];
    },
    "odd 1-3: the road is not clear",
  ],
])("the simulator notices %s, given the settings of the sound design", (_, spoil, hazard) => {
  const project = tight();
  const { json } = check(project);
  expect(hazards(project, json)).toEqual([]);
  spoil(project);
  expect(hazards(project, { ...json, stages: [json] }).join("\n")).toContain(hazard);
});
