import { describe, expect, test } from "vitest";
import { inputsOf } from "../../../../src/railway/formula/expression.js";
import { quantitiesOf } from "../../../../src/railway/formula/values.js";
import { cm, postsWith, siteWith, TWO_TRACKS } from "./reading.js";
import { fourPosts, post } from "./support.js";

const valuesOf = ({ dimensions }) =>
  Object.fromEntries(quantitiesOf(dimensions).map(([key, { value }]) => [key, cm(value)]));
const short = (paths) => [...paths].map((path) => path.replace("crossings.0.", ""));
const SQUARE = { alpha: 90, ss: 6, sj: 3, sp: 6, dn: 5, d1: 5, d8: 1 };

describe("a crossing has the lengths that apply to it, and no others", () => {
  const dimensions = { d2: 2, d3: 2, d9: 1.5, d10: 1 };

  test("with full barriers", () =>
    expect(valuesOf(siteWith({ dimensions }))).toEqual({
      ...{ ...SQUARE, beta1: 90, beta2: 90 },
      ...{ d2: 2, d3: 2, d4: 0, d5: 0, d7: 1, d9: 1.5, d11: 3, dp: 11 },
    }));

  // d6 = 3 · tg 60° and dp = 10 + 5,196 + 1 + 3.
  test("with none, at 30°", () =>
    expect(valuesOf(siteWith({ dimensions, barriers: "none", angle: 30 }))).toEqual({
      ...{ ...SQUARE, alpha: 30, sp: 12, d1: 10 },
      ...{ d2: 2, d6: 5.2, d7: 1, d11: 3, dp: 19.2 },
    }));

  // d4 = 3 · tg 45°, d11 = 3 + 1,5 and dp = 7,071 + 0 + 1 + 4,5.
  test("with half barriers, at 135°", () =>
    expect(valuesOf(siteWith({ dimensions, barriers: "half", angle: 135 }))).toEqual({
      ...{ ...SQUARE, alpha: 135, beta1: 135, sp: 8.49, d1: 7.07 },
      ...{ d2: 2, d4: 3, d6: 0, d7: 1, d9: 1.5, d10: 1, d11: 4.5, dp: 12.57 },
    }));

  // d11 = max(2 + 0,5; 2,5 + 1,5) and dp = 9 + 2 + 2,5 + 2 + 4.
  test("with skew booms over narrow lanes and two tracks", () => {
    const keys = {
      trackSpacing: 4,
      road: { width: 6, laneWidth: 2.5 },
      boomAngles: { entry: 135, exit: 45 },
      dimensions: { ...dimensions, d7: 0.5, d8: 2 },
    };
    expect(valuesOf(siteWith(keys, TWO_TRACKS))).toEqual({
      ...{ ...SQUARE, beta1: 135, beta2: 45, sj: 2.5, trackSpacing: 4, dn: 9, d1: 9 },
      ...{ d2: 2, d3: 2, d4: 2.5, d5: 2.5, d7: 0.5, d8: 2, d9: 1.5, d11: 4, dp: 19.5 },
    });
  });

  test.each([
    ["sequential lowering", { sequential: true, pedestrians: false }, [2, 1]],
    ["half barriers", { barriers: "half" }, [2, 1]],
    ["booms that fall together", {}, [undefined, undefined]],
    ["pedestrians alone", { barriers: "half", users: "pedestrians" }, [undefined, undefined]],
  ])("the nearer boom and d10, only where a vehicle's pre-ring is measured: %s", (_, keys, expected) => {
    const { d9, d9Min, d10 } = valuesOf(
      siteWith({ dimensions: { d10: 1 }, posts: postsWith({ A: { distance: 5.5 } }), ...keys }),
    );
    expect([d9, d9Min, d10]).toEqual([3, ...expected]);
  });

  test("no nearer boom where both stand alike", () =>
    expect(siteWith({ barriers: "half", posts: fourPosts() }).dimensions.d9Min).toBeUndefined());
});

describe("a length tells what it rests on", () => {
  const traces = ({ dimensions }) =>
    Object.fromEntries(
      quantitiesOf(dimensions).map(([key, { evidence, inputs }]) => [
        key,
        [evidence ?? "input", ...short(inputs)].join(" "),
      ]),
    );

  test("by default", () =>
    expect(traces(siteWith({}))).toEqual({
      ...{ alpha: "input angle", beta1: "input angle", beta2: "input angle", ss: "input road.width" },
      ...{ sj: "derived", sp: "printed", dn: "printed", d1: "printed", d4: "printed angle", d5: "printed angle" },
      ...{ d2: "input dimensions.d2", d3: "input dimensions.d3", d7: "input dimensions.d7" },
      ...{ d8: "input dimensions.d8", d11: "printed barriers", dp: "printed barriers" },
    }));

  test("with angles of the booms, one lane, two tracks and d9", () => {
    const keys = {
      trackSpacing: 4,
      road: { width: 6, lanes: 1 },
      boomAngles: { entry: 100, exit: 80 },
      dimensions: { d2: 2, d3: 2, d9: 2 },
    };
    expect(traces(siteWith(keys, TWO_TRACKS))).toMatchObject({
      ...{ beta1: "input boomAngles.entry", beta2: "input boomAngles.exit", sj: "derived road.lanes" },
      ...{ dn: "derived", d4: "printed boomAngles.entry", d5: "printed boomAngles.exit", d11: "derived barriers" },
    });
  });

  test.each([
    ["none", 90, "printed"],
    ["none", 91, "inferred"],
    ["half", 60, "inferred"],
    ["full", 120, "printed"],
  ])("dp with barriers %s at %d° is %s", (barriers, angle, evidence) =>
    expect(siteWith({ barriers, angle, dimensions: { d2: 2, d3: 2, d9: 2 } }).dimensions.dp.evidence).toBe(evidence),
  );

  test("a square boom projects nothing, whatever the lane's width", () =>
    expect(short(inputsOf(siteWith({}).dimensions.d5))).toEqual(["angle"]));
});

describe("a given length", () => {
  const replaced = ({ dimensions }) =>
    quantitiesOf(dimensions)
      .filter(([, { replaces }]) => replaces)
      .map(([key, { value, replaces }]) => `${key} ${value} for ${cm(replaces!.value!)}`);

  test("stands, and the next formula builds on it", () => {
    const dimensions = { d2: 2, d3: 2, d9: 3, sp: 7, dn: 6, d1: 8, d4: 1, d5: 0.5, d11: 5, dp: 20 };
    // d11 = 1 + 3 and dp = 8 + 2 + 0,5 + 1 + 5.
    expect(replaced(siteWith({ dimensions }))).toEqual([
      ...["sp 7 for 6", "dn 6 for 5", "d1 8 for 6", "d4 1 for 0", "d5 0.5 for 0"],
      ...["d11 5 for 4", "dp 20 for 16.5"],
    ]);
  });

  test("may be d6, or dn over two tracks", () => {
    const keys = { barriers: "none", trackSpacing: 4, dimensions: { d2: 2, d6: 1, dn: 10 } };
    expect(replaced(siteWith(keys, TWO_TRACKS))).toEqual(["dn 10 for 9", "d6 1 for 0"]);
  });

  test("needs none of its terms, and is held against those that are known", () => {
    const site = siteWith({ dimensions: { dp: 20 } });
    expect(valuesOf(site)).toEqual({ ...SQUARE, beta1: 90, beta2: 90, d4: 0, d5: 0, dp: 20 });
    expect([site.lacking, replaced(site)]).toEqual([["d2", "d3", "d9"], ["dp 20 for 7"]]);
  });

  test.each([
    ["given itself", { dimensions: { dp: 20, d11: 4 } }, 4],
    ["a skew boom with no d9", { angle: 135, dimensions: { dp: 20, d2: 2 } }, undefined],
    ["a skew boom with d9", { angle: 135, dimensions: { dp: 20, d2: 2, d9: 1 } }, 4],
    ["d9 with no d2", { dimensions: { dp: 20, d9: 1 } }, undefined],
  ])("shows d11 only if all its terms are known: %s", (_, keys, d11) => expect(valuesOf(siteWith(keys)).d11).toBe(d11));
});

// sin 60° = 0,866 and cos 60° = 0,5. Each post stands 2 m from the danger zone and 1 m from the road.
describe("the distances that posts give", () => {
  const surveyed = (posts, keys = {}) => siteWith({ dimensions: { dp: 30 }, posts, ...keys });
  const [A, B, C, D] = fourPosts();
  const lit = [C, D].map((each) => ({ ...each, lights: 1 }));

  test.each([
    // d9 = 2,5 / 0,866 and d3 = 1,5 / 0,866 + cotg 45°.
    ["each boom at its own angle", [A, B, C, D], { entry: 90, exit: 45 }, { d9: 2.89, d3: 2.73 }],
    // d3 = (2 + 7 · 0,5) / 0,866 − 7 · cotg β2.
    ["square booms on the right alone", [A, B], { entry: 90, exit: 90 }, { d9: 2.89, d3: 6.35 }],
    ["booms along the track on the right alone", [A, B], {}, { d9: 2.31, d3: 2.31 }],
    // d9 = (2 − 7 · 0,5) / 0,866 + 7 · cotg β2, and d3 = 1,5 / 0,866 + cotg β2.
    ["booms on the left alone", lit, { entry: 90, exit: 45 }, { d9: 5.27, d3: 2.73, d2: 0 }],
  ])("with %s", (_, posts, boomAngles, expected) =>
    expect(valuesOf(surveyed(posts, { angle: 60, boomAngles }))).toMatchObject(expected),
  );

  test("name the post and the keys that they come from", () => {
    const { d2, d3 } = surveyed(postsWith({ B: { distance: 5 }, D: { distance: 5 } })).dimensions;
    expect([d2!.label, d3!.label]).toEqual([
      expect.stringMatching(/ \(stožár B\)$/),
      expect.stringMatching(/ \(stožár D\)$/),
    ]);
    expect(short(inputsOf(d2)).toSorted()).toEqual(["angle", "posts.1", "posts.1.distance", "posts.1.offset"]);
  });

  test("still follow a post that stands on the edge of the danger zone", () => {
    const { d2 } = surveyed(fourPosts({ distance: 2.5, offset: 0 })).dimensions;
    expect([d2!.value, d2!.formula]).toEqual([0, expect.objectContaining({ operator: "/" })]);
  });

  test.each([
    ["all are placed", fourPosts(), {}, []],
    ["an entry post has no distance", postsWith({ B: { distance: undefined } }), {}, ["d2", "d9"]],
    ["a second light on one side has none", postsWith({ C: { lights: 1, distance: undefined } }), {}, ["d2", "d3"]],
    ["an exit post has none", postsWith({ D: { distance: undefined } }), {}, ["d3"]],
    ["an offset is missing at a right angle", fourPosts({ offset: undefined }), {}, []],
    // A boom along the track is as far from it wherever it is hinged.
    ["an offset is missing at 60°", fourPosts({ offset: undefined }), { angle: 60 }, ["d2"]],
    ["one side has no post", [A, C], {}, ["d2", "d3", "d9"]],
    ["half barriers have only exit booms", lit, { barriers: "half" }, ["d9"]],
    ["a post with neither light nor boom has no place", [A, B, post("E", "left", "left", { lights: 0 })], {}, []],
  ])("are known or lacking when %s", (_, posts, keys, lacking) => {
    const site = surveyed(posts, keys);
    expect(site.lacking).toEqual(lacking);
    expect(["d2", "d3"].filter((key) => site.dimensions[key] && lacking.includes(key))).toEqual([]);
  });

  const unplaced = { B: { distance: undefined } };
  test.each([
    ["d2 of the nearer post", { d2: 2 }, { B: { distance: 5.5 } }, ["d2 typed 2, posts 3"]],
    ["d9 of neither boom", { d9: 2.5 }, { B: { distance: 5.5 } }, ["d9 typed 2.5, posts 3"]],
    ["a shorter d2 than the only placed post gives", { d2: 1 }, unplaced, ["d2 typed 1, posts 2"]],
    ["a longer one", { d2: 3 }, unplaced, []],
  ])("are held against %s", (_, dimensions, changes, expected) =>
    expect(
      siteWith({ dimensions, posts: postsWith(changes) }).differences.map(
        ({ key, typed, derived }) => `${key} typed ${typed.value}, posts ${cm(derived.value)}`,
      ),
    ).toEqual(expected),
  );

  test("take no nearest boom from a post that has no place", () => {
    const site = siteWith({ barriers: "half", dimensions: { d2: 2, d9: 2 }, posts: postsWith(unplaced) });
    expect([site.dimensions.d9!.value, site.dimensions.d9Min]).toEqual([2, undefined]);
  });
});

test("of three values of d9, the pre-ring takes the very smallest", () => {
  const keys = { barriers: "half", dimensions: { d9: 2.5 }, posts: postsWith({ B: { distance: 5.5 } }) };
  expect(valuesOf(siteWith(keys))).toMatchObject({ d9: 3, d9Min: 2 });
});
