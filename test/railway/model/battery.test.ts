import { expect, test } from "vitest";
import { crossingValues, found, plainWith, rows, signal } from "../../support/findings.js";
import { result } from "../../support/project.js";

const battery = (loads, capacity = 500) => ({ capacity, loads: loads.map((load, i) => ({ name: `z${i}`, ...load })) });
const POSTS = [
  { name: "A", side: "right", roadSide: "right", lights: 2, boom: true },
  { name: "B", side: "left", roadSide: "right", boom: true },
  { name: "C", side: "left", roadSide: "left", boom: true, state: "removed" },
];
const counted = (per: string, top = {}, crossing = {}) =>
  crossingValues(plainWith({ ...top, crossing: { battery: battery([{ per, capacity: 1 }]), ...crossing } })).C;

test("loads are summed over 8 h and derated three times", () => {
  const loads = [{ capacity: 10, count: 4 }, { current: 2.5, count: 1 }, { capacity: 12.9 }];
  const project = (capacity) => plainWith({ crossing: { battery: battery(loads, capacity) } });
  expect(crossingValues(project(100))).toMatchObject({ C: 72.9, Ccold: 81, Ccharge: 90, Creq: 100 });
  expect(rows(project(100), "Kapacita baterie")).toEqual(["P1 | ≥ 100,00 Ah | 100 Ah | passed"]);
  expect(found(project(99.9))).toMatchObject([
    { code: "battery-too-small", about: "battery", path: "crossings.0.battery.capacity", severity: "error" },
  ]);
});

test("lights and booms are counted on the posts in use, or on the usual set", () => {
  expect(["light", "boom"].map((per) => counted(per, {}, { posts: POSTS }))).toEqual([3, 2]);
  expect(["light", "boom"].map((per) => counted(per))).toEqual([2, 4]);
  expect(counted("boom", {}, { barriers: "half" })).toBe(2);
  expect(counted("boom", {}, { barriers: "none" })).toBe(0);
});

test("signals count if they have a lamp that shows this crossing", () => {
  const signals = [
    signal("X91", "crossing-signal", "9.100"),
    signal("OX99", "crossing-repeater", "9.900"),
    signal("fixed", "crossing-signal", "9.200", { fixed: true }),
    signal("gone", "crossing-signal", "9.200", { state: "removed" }),
    signal("main", "main", "9.500"),
    signal("beyond", "crossing-signal", "10.500"),
  ];
  expect(counted("crossing-signal", { signals })).toBe(2);
});

test("detectors count for the crossings between whose starts they stand, or else for the nearest", () => {
  const detectors = [
    ...["8.000", "9.000", "10.900", "11.000", "11.100", "14.000"].map((km) => ({ name: `D${km}`, km })),
    { name: "joint", km: "9.500", kind: "insulated-joint" },
    { name: "gone", km: "9.500", state: "removed" },
  ];
  const project = plainWith({ detectors, crossing: { battery: battery([{ per: "detector", capacity: 1 }]) } });
  const approaches = [
    { direction: "odd", start: "11.000" },
    { direction: "even", start: "13.000" },
  ];
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "12.000", approaches });
  expect(result(project).crossings.map(({ values }) => values.C)).toEqual([4, 3]);
});

test.each<[object[], string[]]>([
  [[{ per: "light" }, { per: "boom" }], []],
  [[{ count: 3 }, { count: 2 }], []],
  [[{ count: 3 }, { per: "detector" }], ["boom"]],
  [[{ count: 4 }, { per: "boom" }], ["light"]],
])("the loads %j leave out %j", (loads, abouts) => {
  const crossing = { posts: POSTS, battery: battery(loads.map((load) => ({ capacity: 1, ...load }))) };
  expect(found(plainWith({ crossing }), "battery-loads-differ").map(({ about }) => about)).toEqual(abouts);
});

test("one load cannot stand for both the lights and the booms", () => {
  const posts = POSTS.map((post) => ({ ...post, lights: 1 }));
  const lacking = (...counts: number[]) =>
    found(plainWith({ crossing: { posts, battery: battery(counts.map((count) => ({ count, capacity: 1 }))) } }));
  expect(lacking(2)).toMatchObject([{ about: "boom", path: "crossings.0.battery.loads" }]);
  expect(lacking(2, 2)).toEqual([]);
});

test("mains loads are shared among their phases, and summed by phase only if all name theirs", () => {
  const loads = [
    { name: "a", power: 900, phases: ["L1", "L2", "L3"] },
    { name: "b", power: 100, phases: ["L2"] },
  ];
  const mains = (more) => crossingValues(plainWith({ crossing: { mains: { loads: [...loads, ...more] } } }));
  expect(mains([])).toMatchObject({ S: 1000, SL1: 300, SL2: 400, SL3: 300 });
  const { S, SL1 } = mains([{ name: "c", power: 50 }]);
  expect([S, SL1]).toEqual([1050, undefined]);
});
