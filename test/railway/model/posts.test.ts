import { describe, expect, test } from "vitest";
import { crossingValues, cured, found, plainWith } from "../../support/findings.js";

/** Entry posts A and B with lights, and exit posts C and D without, 4,5 m from the track and 1 m from the road. */
const posts = (changes = {}) =>
  [
    { name: "A", side: "right", roadSide: "right" },
    { name: "B", side: "left", roadSide: "right" },
    { name: "C", side: "right", roadSide: "left", lights: 0 },
    { name: "D", side: "left", roadSide: "left", lights: 0 },
  ].map((post) => ({ boom: true, distance: 4.5, offset: 1, ...post, ...changes[post.name] }));
const surveyed = (changes = {}, crossing = {}, top = {}) =>
  plainWith({ ...top, crossing: { dimensions: {}, posts: posts(changes), ...crossing } });
const near = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 3)]));
const SQUARE = { boomAngles: { entry: 90, exit: 90 } };

// sin 60° = 0,86603, cos 60° = 0,5 and cotg 60° = 0,57735.
test.each<[string, object, object, Record<string, number>]>([
  ["at a right angle", {}, {}, { d2: 2, d3: 2, d9: 2, d11: 3, dp: 11 }],
  ["the farthest of each kind", { B: { distance: 6.5 }, C: { distance: 5.5 } }, {}, { d2: 4, d3: 3, d9: 4, dp: 14 }],
  ["booms along the track", {}, { angle: 60 }, { d2: 2.8868, d3: 2.3094, d9: 2.3094, d5: 1.7321, d4: 0 }],
  ["booms square to the road", {}, { angle: 60, ...SQUARE }, { d2: 2.8868, d3: 1.7321, d9: 2.8868, d5: 0 }],
  ["an obtuse angle", {}, { angle: 120 }, { d2: 1.7321, d3: 2.3094, d9: 2.3094, d4: 1.7321, d11: 4.0415 }],
  ["a light on the left, 7 m across", { C: { lights: 1 } }, { angle: 120 }, { d2: 6.3509 }],
  ["a light on the left that is nearer", { C: { lights: 1 } }, { angle: 60 }, { d2: 2.8868 }],
  ["a post inside the danger zone", { C: { distance: 2 }, D: { distance: 2 } }, {}, { d3: 0 }],
  ["no removed post", { C: { distance: 9, state: "removed" }, A: { boomLength: 8 } }, {}, { d3: 2 }],
])("posts give the distances: %s", (_, changes, crossing, expected) => {
  expect(crossingValues(surveyed(changes, crossing))).toMatchObject(near(expected));
});

describe("a typed distance", () => {
  const typed = (dimensions, changes = {}) => surveyed(changes, { dimensions });

  test.each([1.95, 2.05])("of %d m stands where the posts give 2 m", (d2) => {
    expect(crossingValues(typed({ d2 })).d2).toBe(d2);
    expect(found(typed({ d2 }))).toEqual([]);
  });

  test.each([
    ["d2", 1.94, 2],
    ["d2", 2.06, 2.06],
    ["d3", 1, 2],
    ["d9", 3, 3],
  ])("%s = %d is reported, and %d is used", (key, value, used) => {
    const project = typed({ [key]: value });
    const [finding, ...others] = found(project);
    expect(crossingValues(project)[key]).toBe(used);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ code: "dimension-differs", about: key, path: `crossings.0.dimensions.${key}` });
    expect(finding.message).toContain(`is ${value} m, but the posts give 2 m. The calculation uses ${used} m.`);
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("of d9 may be that of either boom", () => {
    const project = typed({ d9: 2 }, { B: { distance: 5.5 } });
    expect([found(project, "dimension-differs"), crossingValues(project).d9]).toEqual([[], 3]);
  });

  test("can only be raised by the placed posts, where another has no place", () => {
    const unplaced = { B: { distance: undefined } };
    expect(found(typed({ d2: 3 }, unplaced))).toEqual([]);
    expect(crossingValues(typed({ d2: 1 }, unplaced)).d2).toBe(2);
  });
});

test("with two entry booms, tz waits for the one nearer to the track and tzz allows for the other", () => {
  // d11 = 4 + 1 and dp = 13. dz = 22 + 1 − 2 + 1 + 5 = 27, or 25 by the far boom. tzz = tz + 25,2 − 18.
  const crossing = { sequential: true, pedestrians: true, dimensions: { d10: 1 } };
  expect(crossingValues(surveyed({ B: { distance: 6.5 } }, crossing))).toMatchObject(
    near({ dz: 27, tzvo: 19.44, tzzvo: 25.2, tzzch: 19.2, tz: 19.44, tzz: 26.64, tL: 46.64 }),
  );
});

describe("posts that contradict the barriers", () => {
  const HALF = { barriers: "half", dimensions: { d10: 1 } };
  const NO_EXIT = { C: { boom: false }, D: { boom: false } };
  const lengths = (A: number, C: number) => ({ A: { boomLength: A }, C: { boomLength: C } });

  test.each<[string, object, object, string[]]>([
    ["no light", { B: { lights: 0 } }, { dimensions: { d2: 2 } }, ["lights left"]],
    ["no entry boom", { A: { boom: false } }, {}, ["booms right"]],
    ["booms that meet", lengths(4, 4), {}, []],
    ["booms 5 cm apart", lengths(4, 3.96), {}, []],
    ["booms 10 cm apart", lengths(4, 3.9), {}, ["booms right"]],
    ["skew booms that fall short", lengths(4.5, 4.5), { angle: 60 }, ["booms right"]],
    ["the same booms square to the road", lengths(4, 4), { angle: 60, ...SQUARE }, []],
    ["one boom over the whole road", { A: { boomLength: 7 }, C: { boom: false } }, {}, []],
    ["no exit boom to lower later", { C: { boom: false } }, { sequential: true, pedestrians: false }, ["booms right"]],
    ["half barriers", NO_EXIT, HALF, []],
    ["an exit boom with half barriers", { C: { boom: false } }, HALF, ["booms left"]],
    ["a half boom over the whole road", { ...NO_EXIT, A: { boomLength: 7 } }, HALF, ["booms right"]],
    ["a half boom over half its lane", { ...NO_EXIT, A: { boomLength: 2.5 } }, HALF, []],
    ["a half boom over less", { ...NO_EXIT, A: { boomLength: 2.4 } }, HALF, ["booms right"]],
    ["booms with no barriers", { ...NO_EXIT, B: { boom: false } }, { barriers: "none" }, ["booms right"]],
  ])("%s", (_, changes, crossing, abouts) => {
    expect(found(surveyed(changes, crossing), "posts-mismatch").map(({ about }) => about)).toEqual(abouts);
  });

  test("the gap is given in metres", () => {
    expect(found(surveyed(lengths(4, 3.5)))[0].message).toContain("0.5 m");
  });
});

describe("a closed lane", () => {
  const closed = (closedLane: string, changes = {}, change = {}) =>
    surveyed(
      {},
      {},
      { stages: [{ name: "s", crossings: [{ crossing: "P1", closedLane, posts: posts(changes), ...change }] }] },
    );
  const said = (project) => found(project).map(({ code, about }) => `${code} ${about}`);

  // Toward lower km stand B and C; toward higher km, A and D.
  test("needs no boom, but the open one needs one on each side of the line", () => {
    const withoutLow = { B: { boom: false }, C: { boom: false } };
    expect(said(closed("low", withoutLow))).toEqual([]);
    expect(said(closed("high", withoutLow))).toEqual(["posts-mismatch booms right", "posts-mismatch booms left"]);
  });

  test("with half barriers needs a boom that closes the way out on one side", () => {
    const [entry, { about, message }] = found(closed("low", {}, { barriers: "half" }), "posts-mismatch");
    expect(entry.message).toContain("on the right of the line an entry boom closes the way out too");
    const usual = found(surveyed({ C: { boom: false } }, { barriers: "half" }), "posts-mismatch")[0].message;
    expect([about, message]).toEqual(["booms left", expect.stringContaining(usual)]);
  });

  test("has its booms reach the middle of the road", () => {
    expect(said(closed("low", { A: { boomLength: 4 } }))).toEqual([]);
    expect(said(closed("low", { A: { boomLength: 3.9 } }))).toEqual(["posts-mismatch booms right"]);
  });

  test("makes a driver keep left, whose way dp must hold too", () => {
    // From the left: 1 m, lights 1 + 2 m before the zone, 5 m, and boom A 4 m beyond it. With A, dp = 1 + 5 + 5 + 2.
    expect(said(closed("low", { A: { distance: 6.5 } }))).toEqual([]);
    // With B as far out, that way is 15 m.
    const both = { A: { distance: 6.5 }, B: { distance: 6.5 } };
    expect(said(closed("low", both))).toEqual([]);
    const finding = found(closed("low", both, { dimensions: { dp: 13 } }), "dimension-differs")[0];
    expect(finding).toMatchObject({ about: "dp", path: "stages.0.crossings.0.closedLane" });
    expect(finding.message).toContain("has 15 m to cross, but the calculation uses dp = 13 m");
    expect(said(closed("low", both, { dimensions: { dp: 15 } }))).toEqual([]);
  });

  test("on a skew road is left at its far edge", () => {
    // The lights stand at −(4,5 + 4 cos 60°) / sin 60° = −7,506, and the boom cuts the left edge at 6 / sin 60° = 6,928.
    const stages = [{ name: "s", crossings: [{ crossing: "P1", closedLane: "high" }] }];
    expect(found(surveyed({}, { angle: 60 }, { stages }), "dimension-differs")[0].message).toContain(
      "has 16.44 m to cross",
    );
  });

  test("would have sequential lowering shut that driver in", () => {
    const sequential = { sequential: true, pedestrians: true, dimensions: { d10: 1 } };
    expect(said(closed("low", {}, sequential))).toEqual(["boom-too-early A", "posts-mismatch sequential"]);
  });
});
