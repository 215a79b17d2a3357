import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { check } from "../../src/index.js";
import { crossingValues, doubleTrack, found, plainWith, rows } from "../support/findings.js";
import { refusal, result } from "../support/project.js";

const listed = (findings) => findings.map(({ code, about }) => `${code} ${about}`);
const abouts = (project, code) => found(project, code).map(({ about }) => about);

// Each file holds one fault, and its header says what must come of it.
const FAULTS = {
  "exit-booms-before-entry": [["approach-too-short start", "approach-too-short start"], { tz: 40, tzz: 46.63 }],
  "sequential-single-lane": [["boom-too-early A", "boom-too-early B"], { tz: 17.28 }],
  "side-road-behind-boom": [["side-road-unprotected polní cesta"], {}],
  "single-boom-uses-exit-angle": [
    ["approach-too-short start", "approach-too-short start"],
    { dp: expect.closeTo(25.01, 2), d5: 0 },
  ],
  "typed-tz-unchecked": [["override-lower tz"], { tz: 4 }],
};

test("every file is tested", () =>
  expect(readdirSync(packageFile("test/faults/ways")).sort()).toEqual(
    Object.keys(FAULTS).map((name) => `${name}.yaml`),
  ));

test.each(Object.entries(FAULTS))("%s", async (name, [findings, values]) => {
  const checked = await check(packageFile(`test/faults/ways/${name}.yaml`));
  expect(listed(checked.findings)).toEqual(findings);
  expect(checked.crossings[0].values).toMatchObject(values);
});

/** Four booms 4,5 m from the track and 1 m off the 6 m road, each reaching its axis: dp = 11 m. */
const posts = (changes = {}) =>
  [
    ["A", "right", "right"],
    ["B", "left", "right"],
    ["C", "right", "left"],
    ["D", "left", "left"],
  ].flatMap(([name, side, roadSide]) =>
    changes[name] === null
      ? []
      : { name, side, roadSide, boom: true, boomLength: 4, distance: 4.5, offset: 1, ...changes[name] },
  );
const approaches = [
  { direction: "odd", start: "8.000" },
  { direction: "even", start: "12.000" },
];
const site = (crossing, top = {}) =>
  plainWith({ ...top, crossing: { dimensions: undefined, approaches, posts: posts(), ...crossing } });
/** tz = 3,6 · 24 / 5 = 17,28 s, and tzz = 23,76 s. */
const SEQUENTIAL = { sequential: true, pedestrians: false, dimensions: { d10: 0 } };
const HALF = { barriers: "half", dimensions: { d10: 0 } };
const entryOnly = (A = {}) => posts({ A, C: null, D: null });

describe("a boom closes what it reaches", () => {
  test.each([
    ["to the axis", {}, []],
    ["0,5 m beyond it", { boomLength: 4.5 }, []],
    ["0,6 m beyond it", { boomLength: 4.6 }, ["boom-too-early A"]],
    ["with no length", { boomLength: undefined }, []],
    ["a long one with no offset", { boomLength: 3.6, offset: undefined }, ["posts-mismatch booms right"]],
    ["a short one with no offset", { boomLength: 3.5, offset: undefined }, []],
  ])("with sequential lowering, %s", (_, A, expected) =>
    expect(listed(found(site({ ...SEQUENTIAL, posts: posts({ A }) })))).toEqual(expected),
  );

  test("a skew boom reaches less far", () => {
    const skew = (boomLength) => site({ ...SEQUENTIAL, angle: 30, posts: posts({ A: { boomLength } }) });
    // At 30° it takes 9 m to reach 3,5 m from 1 m off the road.
    expect([9, 9.2].map((each) => abouts(skew(each), "boom-too-early"))).toEqual([[], ["A"]]);
  });

  test("booms that fall together may overlap", () =>
    expect(found(site({ posts: posts({ A: { boomLength: 7 } }) }))).toEqual([]));

  test("a half boom must leave the way out open", () => {
    const long = site({ ...HALF, posts: entryOnly({ boomLength: 5 }) });
    expect([abouts(long, "boom-too-early"), abouts(long, "posts-mismatch")]).toEqual([["A"], ["booms right"]]);
    expect(abouts(site({ ...HALF, posts: entryOnly() }), "boom-too-early")).toEqual([]);
  });

  test("a boom whose time is unknown is a doubt, until a time is given", () => {
    const unknown = { ...SEQUENTIAL, dimensions: undefined, posts: posts({ A: { boomLength: 5 } }) };
    expect([abouts(site(unknown), "boom-too-early"), abouts(site(unknown), "posts-mismatch")]).toEqual([
      [],
      ["booms right"],
    ]);
    expect([20, 23.76].map((tz) => listed(found(site({ ...unknown, times: { tz } }))))).toEqual([
      ["boom-too-early A"],
      [],
    ]);
  });

  test("a time that is too early only as given is the designer's decision", () => {
    expect(listed(found(site({ times: { tz: 20 } })))).toEqual(["override-lower tz"]);
    expect(listed(found(site({ dimensions: { dT: 25 } })))).toEqual(["override-lower dT"]);
  });

  test("the one open lane is a way in both directions", () => {
    const stages = [{ name: "S", crossings: [{ crossing: "P1", closedLane: "low" }] }];
    expect(found(site(SEQUENTIAL, { stages }), "boom-too-early")).toMatchObject([{ about: "A", stage: "S" }]);
  });

  test("a footway's boom points at its footway, and may reach on into the road", () => {
    const withBoom = (boom) =>
      site({
        ...SEQUENTIAL,
        footways: [{ toward: "high", width: 2, gap: 1.5 }],
        posts: [
          ...posts(),
          { name: "F", side: "right", roadSide: "right", serves: "footway", boom: true, distance: 4.5, ...boom },
        ],
      });
    const early = (boom) => abouts(withBoom(boom), "boom-too-early");
    expect([{ offset: 4, boomLength: 8 }, { offset: 1.2, boomLength: 8 }, { offset: 4 }].map(early)).toEqual([
      ["F"],
      [],
      [],
    ]);
  });

  test("a half boom over a footway must wait for pedestrians", () => {
    const footways = [{ toward: "high", width: 2 }];
    // They need 3,6 · (dp + 3) / 3 = 25,2 s with dp = 18 m; the boom falls after 17,28 s.
    const far = entryOnly({ offset: 2.5, boomLength: 5.5 }).map((post) => ({ ...post, distance: 13.5 }));
    const project = site({ ...HALF, footways, posts: far });
    expect(abouts(project, "footway-unprotected")).toEqual(["A"]);
  });
});

describe("the crossing's length runs to every boom that closes the lane", () => {
  test("an entry boom that reaches across, and stands farther out", () => {
    const values = (boomLength) => crossingValues(site({ posts: posts({ A: { distance: 10.5, boomLength } }) }));
    expect([values(4), values(5)]).toMatchObject([
      { d3: 2, dp: 17 },
      { d3: 8, dp: 23 },
    ]);
  });

  test("an exit boom that reaches across gives a d9", () => {
    const C = { distance: 10.5, boomLength: 5, lights: 0 };
    expect(crossingValues(site({ posts: posts({ C }) }))).toMatchObject({ d9: 8, d11: 8 });
  });

  test("the largest sum decides, not the largest d3", () => {
    // C gives d3 = 2 − 1 · cotg 135° = 3 and no d5; A gives 4 and 0. At 45°, C gives 3 + 3.
    const long = posts({ A: { boomLength: 7, distance: 6.5 }, C: { boomLength: 6 }, D: { boomLength: 6 } });
    expect(crossingValues(site({ boomAngles: { exit: 45 }, posts: long }))).toMatchObject({ d3: 3, d5: 3 });
  });

  test("a typed d3 leans like the boom that it stands for", () => {
    const alone = entryOnly().map((post) => ({ ...post, boomLength: undefined, distance: undefined }));
    const project = site({ dimensions: { d2: 2, d3: 2 }, boomAngles: { entry: 45, exit: 100 }, posts: alone });
    expect(crossingValues(project).d5).toBe(3);
    expect(abouts(project, "input-unused")).toEqual(["boomAngles.exit"]);
  });

  test("an unplaced boom stands where its own lane's distance puts it, or is asked for", () => {
    const loose = posts({ A: { boomLength: 7, distance: undefined, lights: 0 }, C: { lights: 1 } });
    expect(crossingValues(site({ posts: loose, dimensions: { d9: 8 } })).d3).toBe(8);
    expect(listed(found(site({ posts: loose })))).toEqual(["posts-mismatch A"]);
  });

  test("a post whose offset matters only at its own angle is not refused", () => {
    const alone = entryOnly().map((post) => ({ ...post, offset: undefined, boomLength: undefined }));
    expect(abouts(site({ boomAngles: { entry: 80 }, posts: alone }), "posts-mismatch")).toEqual(["A", "B"]);
  });
});

describe("given pre-ring times", () => {
  const timed = (times, rest = {}) => site({ ...SEQUENTIAL, times, ...rest });

  test("a later tz postpones tzz, also without d10 and for pedestrians", () => {
    expect(crossingValues(timed({ tz: 20 })).tzz).toBe(26.48);
    expect(crossingValues(timed({ tz: 20 }, { dimensions: undefined })).tzz).toBe(26.48);
    // Their tv is 3,6 · 14 / 3 = 16,8 s.
    expect(crossingValues(timed({ tz: 20 }, { users: "pedestrians", dimensions: undefined })).tzz).toBe(20);
  });

  test("the exit booms never fall first", () => {
    expect(crossingValues(timed({}, { dimensions: { d10: 0, dz: 34 } }))).toMatchObject({ tz: 24.48, tzz: 24.48 });
    expect(crossingValues(timed({}, { dimensions: { d10: 16 } }))).toMatchObject({ tz: 28.8, tzz: 28.8 });
  });

  test("a lower tzz stands, but not below tz", () => {
    expect(listed(found(timed({ tz: 20, tzz: 24 })))).toEqual(["override-lower tzz"]);
    expect(listed(found(timed({ tz: 30, tzz: 29 })))).toEqual(["boom-too-early tzz", "override-lower tzz"]);
  });

  test.each([
    ["tz without d10", { d2: 2, d3: 2, d9: 2 }, { tz: 17 }, "17.28 s"],
    ["tz without d9", { d2: 2, d3: 2 }, { tz: 16 }, "16.56 s"],
    ["dz without d10", { d2: 2, d3: 2, d9: 2, dz: 20 }, {}, "24 m"],
    ["dz without d9 or d11", { dp: 11, dz: 20 }, {}, "23 m"],
  ])("%s is held against the least that the formula gives", (_, dimensions, times, rule) => {
    for (const kind of [SEQUENTIAL, HALF])
      expect(found(site({ ...kind, posts: undefined, dimensions, times }), "override-lower")).toMatchObject([
        { message: expect.stringContaining(`the rule's ${rule}`) },
      ]);
  });
});

describe("side roads", () => {
  const lane = { name: "cesta", side: "right", toward: "high", distance: 7, width: 3 };
  const far = { A: { distance: 12 }, C: { distance: 12 } };
  const own = { name: "S", side: "right", roadSide: "right", serves: "side-road", boom: true, distance: 9, offset: 1 };
  const open = (crossing) => abouts(site({ sideRoads: [lane], ...crossing }), "side-road-unprotected");

  test("one that joins inside either boom is open", () => {
    expect(open({})).toEqual([]);
    expect(open({ posts: posts(far) })).toEqual(["cesta"]);
    expect(open({ posts: posts({ C: far.C }), sideRoads: [{ ...lane, toward: "low" }] })).toEqual(["cesta"]);
    expect(open({ posts: undefined, dimensions: { d2: 9, d3: 2 } })).toEqual(["cesta"]);
    expect(open({ posts: posts(far), sideRoads: [{ ...lane, side: "left" }] })).toEqual([]);
  });

  test("a boom square to a skew road lies nearer the track at one edge than at the other", () => {
    // From 9 m out at 1 m off one edge, its plane is 9 + 7 · cos 45° = 13,95 m out at the other, or 4,05 m at 135°.
    const skew = (angle) =>
      open({
        angle,
        boomAngles: { entry: 90 },
        posts: entryOnly({ distance: 9, boomLength: 7 }),
        sideRoads: [{ ...lane, toward: "low", distance: 9 }],
      });
    expect([45, 135].map(skew)).toEqual([["cesta"], []]);
  });

  test("its own boom closes it, if that reaches into it", () => {
    const withOwn = (boom) => open({ posts: [...posts(far), { ...own, ...boom }] });
    expect([{}, { boomLength: 3.5 }, { boomLength: 1 }, { boom: false }].map(withOwn)).toEqual([
      [],
      [],
      ["cesta"],
      ["cesta"],
    ]);
  });

  test("its own boom far back makes a longer way than dp", () => {
    const back = (offset) => site({ sideRoads: [lane], posts: [...posts(far), { ...own, offset }] });
    // 4,5 m from the mouth to the zone, against d2 = 9,5 m.
    expect([5, 6].map((offset) => abouts(back(offset), "dimension-differs"))).toEqual([[], ["cesta"]]);
  });
});

describe("what stands in a way", () => {
  const implausible = (crossing) => abouts(site(crossing), "value-implausible");
  const house = (km) => ({ km, side: "right", distance: 10, length: 3, width: 2 });
  const footways = [{ toward: "high", width: 2, gap: 1.5 }];

  test("a house", () => {
    expect(["10.004", "10.005"].map((km) => implausible({ house: house(km) }))).toEqual([["house"], []]);
    expect(implausible({ house: house("10.005"), footways })).toEqual(["house"]);
    const sideRoads = [{ name: "cesta", side: "right", toward: "high", distance: 11, width: 3 }];
    expect(["10.015", "9.985"].map((km) => implausible({ house: house(km), sideRoads }))).toEqual([["house"], []]);
  });

  test("a post", () => {
    expect([1.5, 2, 3.5].map((offset) => implausible({ footways, posts: posts({ A: { offset } }) }))).toEqual([
      [],
      ["A"],
      [],
    ]);
    const sideRoads = [{ name: "cesta", side: "right", toward: "high", distance: 5, width: 3 }];
    expect(implausible({ sideRoads })).toEqual(["A"]);
  });
});

test("tracks under 4 m apart are doubted, and under 3 m wrong", () => {
  const codes = (trackSpacing) => found(doubleTrack({ crossing: { trackSpacing } })).map(({ code }) => code);
  expect([4, 3.9, 2.9].map(codes)).toEqual([[], ["value-implausible"], ["track-spacing"]]);
});

test("a house with one dimension is a line in the sight check, and is never shown as clear", () => {
  const house = (size) => site({ sight: { Dp: 11 }, house: { km: "10.030", side: "right", distance: 8, ...size } });
  expect(rows(house({ width: 10 }), "Rozhledové pole")[0]).toContain("| zasahuje | warned");
  expect(rows(house({ width: 2 }), "Rozhledové pole")[0]).toContain("not judged");
  expect(rows(house({ width: 2, length: 3 }), "Rozhledové pole")[0]).toContain("nezasahuje | passed");
});

test("a stage names by km the crossing that replaces a removed one", () => {
  const project = plainWith({ stages: [{ name: "S", crossings: [{ crossing: "10.000", times: { tr: 2 } }] }] });
  const [own] = project.crossings;
  project.crossings.unshift({ ...own, id: "P0", state: "removed", approaches: undefined });
  expect(refusal(project)).toEqual([]);
  expect(result(project).stages[0].crossings).toMatchObject([{ id: "P1", values: { tL: 44.76 } }]);
});
