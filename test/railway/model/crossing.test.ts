import { expect, test } from "vitest";
import { categoryHas, roadOn, routeTitle } from "../../../src/railway/model/crossing.js";
import { branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

const crossingOf = (project) => design(project).project.final.crossings[0];
const plain = (text: string) => text.replaceAll("\u00a0", " ");

test.each<[object, string[]]>([
  [{}, ["P1", "P1 v km 10,000", "10000 crossings.0.km"]],
  [{ id: undefined, actualKm: "10.004" }, ["km 10,000", "v km 10,000", "10004 crossings.0.actualKm"]],
])("a crossing with %j is named by its registered km and measured from its real one", (crossing, expected) => {
  const { name, title, centre } = crossingOf(plainWith({ crossing }));
  expect([name, title, `${centre.position} ${centre.kmPath}`].map(plain)).toEqual(expected);
});

test.each<[object, boolean[]]>([
  [{}, [false, false, false, false]],
  [
    { sequential: true, pedestrians: false, equipment: { blindSignal: true, caneStop: false } },
    [true, true, true, false],
  ],
  [
    { sequential: true, pedestrians: false, barriers: "half", equipment: { caneStop: true } },
    [true, false, false, true],
  ],
])("with %j it asks for and has sequential lowering, a sound signal and a cane stop: %j", (crossing, expected) => {
  const { wantsSequential, isSequential, hasBlindSignal, hasCaneStop } = crossingOf(plainWith({ crossing }));
  expect([wantsSequential, isSequential, hasBlindSignal, hasCaneStop]).toEqual(expected);
});

test("given lengths keep their paths, and a category is read letter by letter", () => {
  const crossing = crossingOf(plainWith({ crossing: { dimensions: { d2: 2, d3: 2, dT: 40 } } }));
  const { dT, dz } = crossing.givenLengths;
  expect([dT, dz]).toMatchObject([{ value: 40, inputs: ["crossings.0.dimensions.dT"] }, undefined]);
  expect((["Z", "B", "L", "I"] as const).filter((letter) => categoryHas(crossing, letter))).toEqual(["Z", "B", "I"]);
});

test("the road takes up the track from edge to edge, with its footway", () => {
  const crossing = crossingOf(plainWith({ crossing: { footways: [{ toward: "high", width: 2 }] } }));
  expect(roadOn(crossing, "1")).toEqual({ low: 9997, high: 10_005 });
});

test("a route's title names the track only where the crossing has several", () => {
  const title = (project) => plain(routeTitle(crossingOf(project), { direction: "odd", track: "1", via: ["3"] }).en);
  expect([plainWith(), doubleTrack()].map(title)).toEqual(["odd direction, via 3", "odd direction, track 1, via 3"]);
});

test("trains come from and run to the places at the ends of their tracks", () => {
  const ways = (project) => crossingOf(project).approaches.map(({ id, from, to }) => `${id}: ${from} → ${to}`);
  expect(ways(plainWith())).toEqual(["odd 1: Dolní → Horní", "even 1: Horní → Dolní"]);
  expect(ways(plainWith({ line: { trackEnds: [{ track: "1", high: "11.500" }] } }))).toEqual([
    "odd 1: Dolní → kolej 1",
    "even 1: kolej 1 → Dolní",
  ]);
});

test("a train that is held on the line, or right at a turnout, still comes from the end of its route", () => {
  const from = (km: string) =>
    crossingOf(
      plainWith({ ...branch(), signals: [signal("L", "main", km)], odd: { via: ["3"], shortened: true, signal: "L" } }),
    ).approaches[0].from;
  expect(["9.800", "9.700", "9.699"].map(from)).toEqual(["Ves", "Ves", "kolej 3"]);
});

test("an approach's id lists all of its `via`, and its own speeds keep their paths", () => {
  const odd = { via: ["1", "3"], speed: 50, speedLimits: [{ from: "9.000", to: "9.100", speed: 40 }] };
  const [{ id, run }] = crossingOf(plainWith({ ...branch(), odd })).approaches;
  expect([id, run.own?.map(({ path }) => path)]).toEqual([
    "odd 1 1,3",
    ["crossings.0.approaches.0.speed", "crossings.0.approaches.0.speedLimits.0"],
  ]);
});

test("a removed crossing has no approaches, and is described with the others", () => {
  const project = plainWith({
    otherCrossings: [{ km: "8.000" }, { km: "12.000", category: "3SBI", protection: "mechanical" }],
  });
  const road = { width: 6, name: "polní cesta" };
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "11.500", state: "removed", road });
  expect(design(project).project.final.otherCrossings).toMatchObject([
    { protection: undefined, path: "otherCrossings.0", number: undefined },
    { path: "crossings.1", category: "3ZBI", barriers: "full", road: "polní cesta", former: { approaches: [] } },
    { protection: "mechanical", path: "otherCrossings.1" },
  ]);
});

test("a stage's change goes to the crossing that it names", () => {
  const project = plainWith({ stages: [{ name: "s", crossings: [{ crossing: "P2", closedLane: "low" }] }] });
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "10.500" });
  const [{ crossings }] = design(project).project.stages;
  expect(crossings.map(({ change }) => change?.closedLane)).toEqual([undefined, "low"]);
});
