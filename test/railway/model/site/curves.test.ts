import { expect, test } from "vitest";
import { codes, contents, load, markdown, refusal, result, simple } from "../../../support/project.js";
import { groups } from "../cables/support.js";
import { E, N } from "../ground/support.js";

// Lsight = 2 · (9 + 22) = 62 m. The driver on the right looks from 1,5 m past the road's axis, 6 m from the track.
const curved = (curves, crossing = {}) =>
  simple((project) => {
    project.line.curves = curves;
    Object.assign(project.crossings[0], { sight: { Dp: 9, eye: 6 } }, crossing);
  });
const curve = (side, rest = {}) => ({ from: "9.800", to: "10.200", radius: 200, side, ...rest });
const tree = (side, distance, km = "10.032") => ({ obstacles: [{ name: "strom", km, side, distance }] });
const isObstructed = (project) => codes(project).includes("sight-obstructed");

// Halfway the straight triangle is 3 m deep, and the arc leaves its chord by 62² / (8 · 200) = 2,4 m.
test.each([
  ["on a straight", [], 2.9, 3.2],
  ["inside a curve", [curve("right")], 5.3, 5.6],
  ["inside a curve given from its far end", [curve("right", { from: "10.200", to: "9.800" })], 5.3, 5.6],
  ["where the curve lies beyond sight", [curve("right", { from: "10.070" })], 2.9, 3.2],
])("%s the field of sight ends between two distances from the track", (_, curves, inside, outside) => {
  expect(isObstructed(curved(curves, tree("right", inside)))).toBe(true);
  expect(isObstructed(curved(curves, tree("right", outside)))).toBe(false);
});

test("outside a curve the field ends on the tangent from the eye", () => {
  // It touches the track 0,249 rad on, so at 16 m it is 200 / cos 0,169 − 200 = 2,9 m out. On a straight that is 4,6 m.
  expect(isObstructed(curved([curve("left")], tree("right", 2.8, "10.016")))).toBe(true);
  expect(isObstructed(curved([curve("left")], tree("right", 3, "10.016")))).toBe(false);
});

test("the field ends on the circle, Lsight along it, and the crossing's own lengths stay as they are", () => {
  const siteOf = (curves) => load(curved(curves)).final.crossings[0].site;
  const { sight, frame } = siteOf([curve("right")]);
  const [eye, ...track] = sight!.quadrants.find(({ side, toward }) => side === "right" && toward === "high")!
    .triangles[0];
  expect(eye.map((each) => each.toFixed(2))).toEqual(["1.50", "6.00"]);
  const [x, y] = track.at(-1)!;
  expect(x).toBeCloseTo(200 * Math.sin(63.5 / 200), 2);
  expect(y).toBeCloseTo(200 * (1 - Math.cos(63.5 / 200)), 2);
  expect(frame).toEqual(siteOf([]).frame);
});

test("a house stands square to the curve", () => {
  // Turned with the axis, its corner meets the longest line of sight at 7,2 m. Parallel to the tangent, that is 7,0 m.
  const house = (distance) => ({ house: { km: "10.032", side: "right", distance, length: 16, width: 2 } });
  expect(isObstructed(curved([curve("right")], house(7.3)))).toBe(false);
  expect(isObstructed(curved([curve("right")], house(7.1)))).toBe(true);
});

test.each([
  [[curve("left"), curve("right", { from: "10.100", to: "10.300" })], "overlaps the one at km 9,800–10,200"],
  [[curve("left", { to: "9.800" })], "ends where it starts"],
])("curves that cannot be are refused", (curves, words) => {
  expect(refusal(curved(curves)).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test("the report tells of the curve, and the sight plan and the cable plan bend their tracks", async () => {
  const project = {
    ...curved([curve("right")]),
    cableRoutes: [{ from: "9.900", to: "10.100", side: "left", distance: 3 }],
  };
  expect(await markdown(project)).toContain("vede trať obloukem o poloměru 200 m se středem vpravo");
  const sagOf = (kind) => {
    const [sheet] = contents(project).find(({ entry }) => entry.kind === kind).content.sheets;
    const ys = sheet.items.find(({ id }) => id === "track 1").shapes[0].points.map(([, y]) => y);
    return ((Math.max(...ys) - Math.min(...ys)) * sheet.scale) / 1000;
  };
  // 0211 reaches 73 m each way, and the cable plan 130 m.
  expect(sagOf("sight")).toBeCloseTo(200 * (1 - Math.cos(73 / 200)), 1);
  expect(sagOf("cablePlan")).toBeCloseTo(200 * (1 - Math.cos(130 / 200)), 1);
  expect(sagOf("plan")).toBe(0);
});

test("without a curve in sight the alignment gives the axis, in stages too", () => {
  // An arc of 200 m that runs east through the crossing and turns right, with a point every 2 m.
  const at = (metres) => [E + 200 * Math.sin(metres / 200), N - 200 * (1 - Math.cos(metres / 200))];
  const vertices = Array.from({ length: 151 }, (_, step) => at(2 * step - 150)).flatMap(([x, y]) => [10, x, 20, y]);
  const axis = groups(0, "SECTION", 2, "ENTITIES", 0, "LWPOLYLINE", 8, "OSA", ...vertices, 0, "ENDSEC", 0, "EOF");
  const tie = (km, metres) => ({ km, Y: -at(metres)[0], X: -at(metres)[1] });
  const obstructedIn = (distance, curves = []) => {
    const project = curved(curves, tree("right", 20));
    project.line.alignment = { file: "osa.dxf", ties: [tie("9.900", -100), tie("10.100", 100)] };
    project.stages = [{ name: "S", crossings: [{ crossing: "P1", ...tree("right", distance) }] }];
    return result(project, { "osa.dxf": axis }).findings.flatMap(({ code, stage }) =>
      code === "sight-obstructed" ? stage : [],
    );
  };
  expect(obstructedIn(5.3)).toEqual(["S"]);
  expect(obstructedIn(5.6)).toEqual([]);
  expect(obstructedIn(5.3, [curve("left", { from: "10.100" })])).toEqual(["S"]);
  expect(obstructedIn(5.3, [curve("left")])).toEqual([]);
});
