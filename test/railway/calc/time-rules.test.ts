import { expect, test } from "vitest";
import { fourPosts } from "../model/site/support.js";
import { crossingResult, numbersOf, rulesOf } from "./support.js";

const AT = "crossings.0";
const dimensions = { d2: 2, d3: 2, d9: 2, d10: 1 };
const SEQUENTIAL = { sequential: true, pedestrians: true, dimensions };
const valuesOf = (crossing) => crossingResult({ crossing }).values;

const DZ = "dz = 22 + d8 − d9 + d10 + d11 | printed";
const TZVO = "tzvo = 3,6 · dz / 5 | printed";
const fullTime = (waits: string) => `tL = tr + ${waits} + tb1 + tb2 + tu + tu2 | printed`;

test.each<[string, object, string[]]>([
  ["no barriers", { barriers: "none", dimensions }, ["tL = tr + tv + tb1 + tb2 | printed"]],
  ["full barriers", { dimensions }, ["tz = tv | derived", fullTime("tv")]],
  [
    "half barriers",
    { barriers: "half", dimensions },
    [DZ, TZVO, "tz = tzvo | inferred", "tL = max(tr + tv + tb1 + tb2 + tx; tr + tz + tu) | inferred"],
  ],
  ["half barriers without d9 and d10", { barriers: "half" }, ["tL = tr + tv + tb1 + tb2 + tx | inferred"]],
  [
    "sequential lowering for vehicles",
    { ...SEQUENTIAL, pedestrians: false },
    [DZ, TZVO, "tz = tzvo | derived", "tzz = tv | derived", fullTime("tzz")],
  ],
  [
    "sequential lowering that waits for pedestrians",
    { ...SEQUENTIAL, dimensions: { ...dimensions, d3: 11 } },
    [
      DZ,
      TZVO,
      "tzzvo = 3,6 · (dp + 22) / 5 | printed",
      "tzzch = 3,6 · (dp + 3) / 3 | printed",
      "tz = max(tzvo; tzzch) | printed",
      "tzz = tz + (tzzvo − tzvo) | printed",
      fullTime("tzz"),
    ],
  ],
  [
    "half barriers for pedestrians alone",
    { users: "pedestrians", barriers: "half", dimensions },
    ["tz = tv | derived", "tL = max(tr + tv + tb1 + tb2 + tx; tr + tz + tu) | inferred"],
  ],
  [
    "sequential lowering for pedestrians alone",
    { users: "pedestrians", sequential: true },
    ["tz = tv | derived", "tzz = tv | derived", fullTime("tzz")],
  ],
])("the times with %s follow their own formulas", (_, crossing, expected) => {
  expect(rulesOf(valuesOf(crossing), ["dz", "dzMin", "tzvo", "tzzvo", "tzzch", "tz", "tzz", "tL"])).toEqual(expected);
});

test("tzz shows its floor of tv only where that decides", () => {
  const rule = (times) => rulesOf(valuesOf({ ...SEQUENTIAL, times }), ["tzz"]);
  expect(rule({ tz: 17 })).toEqual(["tzz = max(tz + (tzzvo − tzvo); tv) | printed"]);
  expect(rule({ tz: 19 })).toEqual(["tzz = tz + (tzzvo − tzvo) | printed"]);
});

test.each([
  [{ dimensions: { dp: 25.5 } }, "vehicles", [22, 5, 47.5, 34.2]],
  [{ dimensions: { dp: 25.6 } }, "pedestrians", [3, 3, 28.6, 34.32]],
  [{ users: "pedestrians" }, "pedestrians", [3, 3, 14, 16.8]],
])("with %j the clearing time is that of %s", (crossing, user, expected) => {
  const { governedBy, values } = crossingResult({ crossing });
  expect([governedBy, numbersOf(values, ["ds", "vs", "dT", "tv"])]).toEqual([user, expected]);
});

test("the users of a crossing count among the causes of its times only where they are pedestrians alone", () => {
  const causes = (crossing) => {
    const { ds, vs, tz } = valuesOf(crossing);
    return [ds.inputs, vs.inputs, tz.inputs];
  };
  const choice = [`${AT}.barriers`, `${AT}.sequential`, `${AT}.pedestrians`];
  const users = [`${AT}.users`];
  expect(causes({})).toEqual([[], [], choice]);
  expect(causes({ users: "pedestrians" })).toEqual([users, users, [...choice, ...users]]);
});

/** Entry booms 2 m and 4 m from the danger zone, so d11 = 5 m, dp = 13 m and tzzvo = 25,2 s. */
function unevenPosts(distance: number | undefined) {
  const posts: any[] = fourPosts();
  posts[1].distance = distance;
  return posts;
}
const ENTRY = ["dz", "dzMin", "tzvo", "tzvoMin", "tz", "tzz"];

test("the nearest entry boom sets tz, and the farthest how much longer the exit booms wait", () => {
  const values = valuesOf({ ...SEQUENTIAL, posts: unevenPosts(6.5), dimensions: { d10: 1 } });
  // dz = 22 + 1 − 2 + 1 + 5, and 2 m less for the far boom. tzz = 19,44 + 25,2 − 18.
  expect(numbersOf(values, ENTRY)).toEqual([27, 25, 19.44, 18, 19.44, 26.64]);
  expect(rulesOf(values, ["dzMin", "tzvoMin"])).toEqual([
    "dz,min = 22 + d8 − d9 + d10 + d11 | printed",
    "tzvo,min = 3,6 · dz,min / 5 | printed",
  ]);
});

test("a given dz stands for both entry booms", () => {
  const values = valuesOf({ ...SEQUENTIAL, posts: unevenPosts(6.5), dimensions: { d10: 1, dz: 30 } });
  expect(numbersOf(values, ENTRY)).toEqual([30, undefined, 21.6, undefined, 21.6, 25.2]);
});

test.each<[string, object]>([
  ["d9", { dimensions: { d2: 2, d10: 1 } }],
  ["d10", { dimensions: { d2: 2, d9: 2 } }],
  ["d11", { dimensions: { dp: 11, d9: 2, d10: 1, d2: undefined } }],
  ["the place of one entry boom", { posts: unevenPosts(undefined).slice(0, 2), dimensions: { d2: 2, d10: 1 } }],
])("the pre-ring of half barriers is blank without %s", (_, crossing) => {
  expect(rulesOf(valuesOf({ barriers: "half", ...crossing }), ["dz", "tzvo", "tz"])).toEqual([]);
});

test("without dz, given pre-ring times are compared with the formulas at d10 = 0 and d9 = d11", () => {
  const { tz, tzz } = valuesOf({ ...SEQUENTIAL, dimensions: { d2: 2, d3: 2 }, times: { tz: 20, tzz: 30 } });
  // tzvo = 3,6 · 23 / 5 = 16,56 s, so tzz = 20 + (23,76 − 16,56).
  expect([tz.replaces.value, tzz.replaces.value]).toEqual([16.8, 27.2]);
});

test("the kind of barriers is the cause of the formula for tL", () => {
  expect(valuesOf({ barriers: "none" }).tL.inputs).toEqual([`${AT}.barriers`]);
});
