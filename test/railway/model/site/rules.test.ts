import { describe, expect, test } from "vitest";
import { codes, result } from "../../../support/project.js";
import { abouts, crossingWith, fourPosts, post } from "./support.js";

const valuesOf = (source) => result(source).crossings[0].values;
const lengths = (source) => result(source).crossings[0].approaches.map(({ values }) => values.Lps);
const footway = { toward: "low", width: 2, gap: 1.5 };
const blind = { equipment: { blindSignal: true } };

describe("a footway", () => {
  test.each([
    [{ footways: [footway] }, [993, 997]],
    [{ footways: [{ toward: "high", width: 2 }] }, [997, 995]],
    // At 30° every width doubles: 6 m to the road's edge, and 7 m more.
    [{ footways: [footway], angle: 30 }, [987, 994]],
    [{ footways: [footway, { toward: "low", kind: "cycle-path", width: 3, gap: 4 }] }, [990, 997]],
    [{ footways: [{ ...footway, state: "removed" }] }, [997, 997]],
  ])("moves the edge on its own side: %j", (keys, expected) => expect(lengths(crossingWith(keys))).toEqual(expected));

  test("can make an approach too short and a detector too close, in a stage as well", () => {
    const tight = (keys, stage?) =>
      codes(
        crossingWith({ ...blind, ...keys }, (project) => {
          project.crossings[0].approaches[0].start = "9.121";
          project.detectors = [{ name: "PB", km: "9.991" }];
          project.stages = stage && [{ name: "lávka", crossings: [{ crossing: "P1", ...stage }] }];
        }),
      ).filter((code) => code.includes("-too-"));
    expect(tight({})).toEqual([]);
    for (const found of [tight({ footways: [footway] }), tight({}, { footways: [footway] })])
      expect(found.toSorted()).toEqual(["approach-too-short", "detector-too-close"]);
  });

  test("counts as one though the flag denies it, and a cycle path does not", () => {
    expect(codes(crossingWith({ footways: [footway], footway: false })).toSorted()).toEqual([
      "blind-signal-missing",
      "input-unused",
    ]);
    expect(codes(crossingWith({ footways: [{ ...footway, kind: "cycle-path" }] }))).toEqual([]);
  });

  const guarded = (rest) =>
    crossingWith({
      ...blind,
      footways: [footway],
      posts: [
        ...fourPosts(),
        ...[post("E", "right", "left"), post("F", "left", "right")].map((each) => ({
          ...each,
          serves: "footway",
          boom: true,
          offset: 4,
          distance: 4.5,
          ...rest,
        })),
      ],
    });
  test("must be closed whole where the barriers are full", () => {
    expect(codes(guarded({ boomLength: 2.5 }))).toEqual([]);
    expect(abouts(guarded({ boomLength: 2.4 }), "footway-unprotected")).toEqual([
      "footway low right",
      "footway low left",
    ]);
  });
  // In tv = 23,76 s a pedestrian walks 19,8 m, of which 3 m are his own length and 1 m is d7.
  test("must be cleared within tv", () => {
    expect(codes(guarded({ distance: 7.9 }))).toEqual([]);
    expect(abouts(guarded({ distance: 7.95 }), "footway-unprotected")).toEqual(["E", "F"]);
  });
  // 3,6 · (1 + 4,5 + s + 3) / 3 is tv = 23,76 s at s = 11,3 m. From F, which has no light, the way is 1 m shorter.
  test("must be cleared from a road's post that closes it too", () => {
    const mixed = (distance) => {
      const source = guarded({ distance, lights: 0 });
      const { posts } = source.crossings[0];
      Object.assign(posts[2], { offset: 4, lights: 1 });
      posts.splice(4, 1);
      return abouts(source, "footway-unprotected");
    };
    expect(mixed(11.3)).toEqual([]);
    expect(mixed(11.4)).toEqual(["C"]);
  });
  // With half barriers tz = 3,6 · (22 + 1 − 2 + 1 + 3) / 5 = 18 s, in which a pedestrian walks 1 + 2 · 5,5 + 3 m.
  test("must be cleared before its far boom starts down", () => {
    const half = (distance) => {
      const source = guarded({ distance });
      Object.assign(source.crossings[0], { barriers: "half", dimensions: { d10: 1 } }).posts.splice(2, 2);
      return abouts(source, "footway-unprotected");
    };
    expect(half(5.5)).toEqual([]);
    expect(half(5.6)).toEqual(["E", "F"]);
  });
  test("has its posts on its own side of the road", () =>
    expect(abouts(guarded({ roadSide: "right" }), "posts-mismatch")).toEqual(["E"]));
});

describe.each(["footway", "side-road"])("a post that serves a %s", (serves) => {
  const extra = post("E", "right", "right", { serves, boom: true, distance: 7, offset: 4 });
  test("does not count for d2, d3 or d9", () =>
    expect(valuesOf(crossingWith({ dimensions: undefined, posts: [...fourPosts(), extra] }))).toMatchObject({
      d2: 2,
      d3: 2,
      d9: 2,
      dp: 11,
    }));
  test("is neither the road's light nor its boom", () =>
    expect(abouts(crossingWith({ posts: [...fourPosts().slice(1), extra] }), "posts-mismatch")).toEqual([
      "lights right",
      "booms right",
    ]));
  test("loads the battery", () => {
    const battery = {
      capacity: 200,
      loads: [
        { name: "světla", per: "light", capacity: 10 },
        { name: "pohony", per: "boom", capacity: 1 },
      ],
    };
    expect(valuesOf(crossingWith({ battery, posts: [...fourPosts(), extra] })).C).toBe(35);
  });
});

test("a part that is taken off, or a light that looks elsewhere, protects nothing", () => {
  const withA = (rest) =>
    abouts(crossingWith({ posts: fourPosts().with(0, { ...fourPosts()[0], ...rest }) }), "posts-mismatch");
  expect(withA({})).toEqual([]);
  expect(withA({ boomState: "removed" })).toEqual(["booms right"]);
  expect(withA({ lightState: "removed" })).toEqual(["lights right"]);
  expect(withA({ faces: ["side-road"] })).toEqual(["lights right"]);
});

describe("a crossing for pedestrians", () => {
  const path = (keys = {}) => crossingWith({ ...blind, users: "pedestrians", ...keys });
  test("takes the pedestrian's time: 3,6 · (11 + 3) / 3", () => {
    expect(valuesOf(path())).toMatchObject({ tv: 16.8, tz: 16.8, tL: 36.8 });
    expect(codes(path())).toEqual([]);
  });
  test("waits tv with any barriers, and needs no dz", () => {
    expect(valuesOf(path({ sequential: true }))).toMatchObject({ tz: 16.8, tzz: 16.8 });
    // dp = 5 + 1 + 3 = 9 m, and tL = tr + tz + tu.
    expect(valuesOf(path({ barriers: "half", dimensions: { d2: 2 } }))).toMatchObject({ tv: 14.4, tz: 14.4, tL: 25.4 });
  });
  test.each([{ lanes: 2 }, { name: "silnice III/123" }])("is doubted on a road: %j", (road) =>
    expect(abouts(path({ road: { width: 6, ...road } }), "value-implausible")).toEqual(["users"]),
  );
});

test("a single lane is as wide as its road, and takes no half barriers", () => {
  const lane = { road: { width: 3.5, lanes: 1 }, angle: 45 };
  expect(valuesOf(crossingWith(lane))).toMatchObject({ sj: 3.5, d5: 3.5 });
  expect(abouts(crossingWith({ ...lane, barriers: "half" }), "posts-mismatch")).toEqual(["booms right", "booms left"]);
  expect(abouts(crossingWith({ road: { ...lane.road, laneWidth: 2 } }), "override-lower")).toEqual(["laneWidth"]);
});

describe("beams", () => {
  const sight = { Dp: 9, Dz: 40 };
  // The lane's axis lies 2,5 m aside of the post, which at 40 m is 3,58°.
  test("must reach the lane at Dz", () => {
    const uncovered = (rest) => abouts(crossingWith({ sight, posts: fourPosts(rest) }), "beam-uncovered");
    expect(uncovered({ beam: 7.2 })).toEqual([]);
    expect(uncovered({ beam: 7.1 })).toEqual(["road right", "road left"]);
    expect(uncovered({ beam: 1, turn: [-3.6] })).toEqual([]);
    expect(uncovered({})).toEqual([]);
  });
  test("must reach a side road, whether or not their angle is known", () => {
    const sideRoads = [{ name: "Polní", side: "left", toward: "low", distance: 9, width: 4 }];
    const uncovered = (rest) => abouts(crossingWith({ sight, sideRoads, posts: fourPosts(rest) }), "beam-uncovered");
    const faces = ["road", "side-road"];
    expect([{}, { faces }, { faces, beam: 13 }, { faces, beam: 12 }].map(uncovered)).toEqual([
      ["Polní"],
      [],
      [],
      ["Polní"],
    ]);
  });
});

// The eye is 6,5 m from the track and 1,5 m along it, so halfway along Lsight = 62 m the triangle is 3,25 m deep.
test("an obstacle intrudes by its outline, unless it is to be removed", () => {
  const found = (rest) =>
    abouts(
      crossingWith({
        sight: { Dp: 9 },
        obstacles: [{ name: "keř", km: "10.0325", side: "right", distance: 4, ...rest }],
      }),
      "sight-obstructed",
    );
  expect([{}, { width: 1.4 }, { width: 1.6 }, { width: 1.6, state: "removed" }].map(found)).toEqual([
    [],
    [],
    ["keř"],
    [],
  ]);
});

test("a key with no effect is reported", () => {
  const idle = { boom: false, boomState: "new", lights: 1, faces: ["road", "road"], turn: [0, 5], sideRoad: "Polní" };
  const source = crossingWith({
    posts: [...fourPosts(), post("E", "right", "right", idle)],
    obstacles: [{ name: "keř", km: "10.030", side: "left", distance: 9 }],
  });
  expect(abouts(source, "input-unused").toSorted()).toEqual([
    "E.boomState",
    "E.faces",
    "E.sideRoad",
    "E.turn",
    "obstacles",
  ]);
});

test("a post inside the danger zone is reported", () => {
  const found = (distance) => abouts(crossingWith({ posts: fourPosts({ distance }) }), "value-implausible");
  expect(found(2.5)).toEqual([]);
  expect(found(2.4)).toEqual(["A", "B"]);
});
