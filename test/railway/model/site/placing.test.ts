import { describe, expect, test } from "vitest";
import { postsWith, siteWith, stageWith, TWO_TRACKS, xy } from "./reading.js";
import { fourPosts, post } from "./support.js";

// A point is `x y`: x toward higher km, y toward the line's right. The road's edges lie at x = ±3.

const drawn = ({ at, arm }) => (arm ? `${xy(at)}, boom ${xy(arm[0])} to ${xy(arm[1])}` : xy(at));
const drawnOf = ({ posts }, names) => posts.filter(({ name }) => names.includes(name)).map(drawn);
const [A, B, C, D] = fourPosts();

describe("a placed post", () => {
  test("stands in its corner, with its boom up to the road's axis", () =>
    expect(drawnOf(siteWith({ posts: fourPosts() }), "ABCD")).toEqual([
      "4 4.5, boom 4 4.5 to 0 4.5",
      "-4 -4.5, boom -4 -4.5 to 0 -4.5",
      "-4 4.5, boom -4 4.5 to 0 4.5",
      "4 -4.5, boom 4 -4.5 to 0 -4.5",
    ]));

  test("is measured from the outer track, and has a boom of its stated length", () =>
    expect(drawnOf(siteWith({ posts: fourPosts({ boomLength: 3 }), trackSpacing: 4 }, TWO_TRACKS), "AD")).toEqual([
      "4 6.5, boom 4 6.5 to 1 6.5",
      "4 -6.5, boom 4 -6.5 to 0 -6.5",
    ]));

  // x = 4,5 · cotg 60° ± 4 / sin 60°. The exit boom runs 4 m square to the road.
  test("follows a skew road, with each boom at its own angle", () =>
    expect(drawnOf(siteWith({ posts: fourPosts(), angle: 60, boomAngles: { exit: 90 } }), "AC")).toEqual([
      "7.22 4.5, boom 7.22 4.5 to 2.6 4.5",
      "-2.02 4.5, boom -2.02 4.5 to 1.44 2.5",
    ]));

  test("stands today where the present state says, and as it will in all else", () => {
    const present = {
      posts: [post("A", "right", "right", { distance: 6 }), post("B", "left", "right", { offset: 2 })],
    };
    const { posts } = siteWith({ posts: fourPosts(), present });
    expect(posts.map(({ former }) => former && drawn(former as any))).toEqual(["4 6", "-5 -4.5", undefined, undefined]);
  });
});

describe("a post with no place is sketched 1,2 m from the road", () => {
  test.each([
    ["at d2 and d3", { d2: 3, d3: 4 }, ["4.2 5.5, boom 4.2 5.5 to 0 5.5", "-4.2 6.5, boom -4.2 6.5 to 0 6.5"]],
    [
      "2 m from the zone without them",
      { dp: 20 },
      ["4.2 4.5, boom 4.2 4.5 to 0 4.5", "-4.2 4.5, boom -4.2 4.5 to 0 4.5"],
    ],
  ])("%s", (_, dimensions, expected) => expect(drawnOf(siteWith({ dimensions }), "AC")).toEqual(expected));

  test.each([
    ["apart from its boom at d9", { d2: 2.6, d9: 2 }, {}, "4.2 5.1, boom 4.2 4.5 to 0 4.5"],
    ["on its boom where that is within 0,5 m", { d2: 2.4, d9: 2 }, {}, "4.2 4.5, boom 4.2 4.5 to 0 4.5"],
    ["at d2 if it has no boom", { d2: 2.4, d9: 2 }, { boom: false }, "4.2 4.9"],
    ["at d9 if it has no light", { d2: 4, d9: 2 }, { lights: 0 }, "4.2 4.5, boom 4.2 4.5 to 0 4.5"],
    ["at d2 if it has no light and there is no d9", { d2: 4 }, { lights: 0, boom: false }, "4.2 6.5"],
    ["2 m further out, at d9, if it serves a footway", { d2: 4, d9: 2 }, { serves: "footway", boom: false }, "6.2 4.5"],
  ])("%s", (_, dimensions, rest, expected) => {
    const posts = [post("A", "right", "right", { boom: true, ...rest })];
    expect(drawnOf(siteWith({ dimensions: { d3: 2, ...dimensions }, barriers: "half", posts }), "A")).toEqual([
      expected,
    ]);
  });

  test("at d3 on the left, though it has a light", () =>
    expect(drawnOf(siteWith({ dimensions: { d2: 2, d3: 4 }, posts: [post("C", "right", "left")] }), "C")).toEqual([
      "-4.2 6.5",
    ]));

  // Along the lane's edge 2 m from the zone, y = 2,5 + 2 · sin 60° = 4,232. A's light is 1,2 · cos 60° nearer.
  test.each([
    [{}, "6.95 3.63, boom 6.95 3.63 to 2.1 3.63"],
    [{ d9: 2 }, "6.95 3.63, boom 7.29 4.23 to 2.44 4.23"],
  ])("on a skew road, with %j", (d9, entry) =>
    expect(drawnOf(siteWith({ angle: 60, dimensions: { d2: 2, d3: 2, ...d9 } }), "AC")).toEqual([
      entry,
      "-2.41 4.23, boom -2.41 4.23 to 2.44 4.23",
    ]),
  );

  test("and 1 m further for each of its kind in that corner before it", () => {
    const posts = [
      post("A", "right", "right"),
      post("B", "left", "right"),
      post("C", "right", "left"),
      post("E", "right", "right", { boom: true }),
      post("F", "right", "right"),
      post("G", "right", "right"),
    ];
    expect(siteWith({ posts }).posts.map(({ at }) => xy(at))).toEqual([
      ...["4.2 4.5", "-4.2 -4.5", "-4.2 4.5"],
      ...["4.2 4.5", "5.2 4.5", "6.2 4.5"],
    ]);
  });
});

describe("a boom of no stated length", () => {
  const tip = ({ posts }) => xy(posts[0].arm[1]);

  test.each([
    ["has none opposite", { posts: [A, B, D] }],
    ["faces a post with no boom", { posts: postsWith({ C: { boom: false } }) }],
    ["faces a footway's boom", { posts: postsWith({ C: { serves: "footway" } }) }],
    ["faces a boom that is removed", { posts: postsWith({ C: { state: "removed" } }) }],
  ])("closes the whole road if it %s", (_, keys) => expect(tip(siteWith(keys))).toBe("-3 4.5"));

  test.each([
    ["with half barriers", { posts: [A, B], barriers: "half" }, "0 4.5"],
    ["where the lanes are narrow", { posts: [A, B, C, D], road: { width: 6, laneWidth: 2 } }, "0 4.5"],
    ["where its lane is wide", { posts: [A, B, C, D], road: { width: 6, laneWidth: 4 } }, "-1 4.5"],
    [
      "where it goes with the one opposite",
      { posts: [A, B, C].map((each) => ({ ...each, state: "removed" })) },
      "0 4.5",
    ],
  ])("closes its lane, and at least half the road, %s", (_, keys, expected) =>
    expect(tip(siteWith(keys))).toBe(expected),
  );

  // The far edge lies at x = 4,5 · cotg 60° − 3 / sin 60°.
  test("closes a skew road along the track", () =>
    expect(tip(siteWith({ posts: [A, B], angle: 60 }))).toBe("-0.87 4.5"));

  test("leaves a closed lane alone", () =>
    expect(tip(stageWith({ posts: [A, B] }, { closedLane: "low" }).crossings[0].site)).toBe("0 4.5"));
});

describe("beside a footway", () => {
  const footway = (gap, rest = {}) => ({ toward: "high", width: 2, gap, ...rest });
  const cyclePath = footway(4, { kind: "cycle-path", width: 3 });
  const opposite = footway(0, { toward: "low" });
  const beside = (footways, rest) =>
    drawnOf(siteWith({ footways, posts: [post("E", "right", "right", { distance: 5, ...rest })] }), "E")[0];

  test.each([
    ["as usual in a wide verge", [footway(3)], "4.2 5"],
    ["in the middle of a verge of 1 m", [footway(1)], "3.5 5"],
    ["0,5 m beyond it where the verge is narrower", [footway(0.9)], "6.4 5"],
    ["before the first of two", [cyclePath, footway(1.5), opposite], "3.75 5"],
  ])("the road's post is sketched %s", (_, footways, expected) => expect(beside(footways, {})).toBe(expected));

  test.each([
    ["from beyond it", [footway(1)], {}, "6.5 5, boom 6.5 5 to 4 5"],
    ["from the verge", [footway(1)], { offset: 0.5 }, "3.5 5, boom 3.5 5 to 6 5"],
    ["outward from its very middle", [footway(1)], { offset: 2 }, "5 5, boom 5 5 to 6 5"],
    ["with the path beside it", [cyclePath, footway(1.5), opposite], {}, "10.5 5, boom 10.5 5 to 4.5 5"],
    ["without a removed one", [cyclePath, footway(1.5, { state: "removed" })], {}, "10.5 5, boom 10.5 5 to 7 5"],
    ["for 2,5 m where it is not described", [], {}, "6.2 5, boom 6.2 5 to 3.7 5"],
    ["but not the road, where it is not described", [], { offset: 1 }, "4 5, boom 4 5 to 3 5"],
  ])("its own boom spans it %s", (_, footways, rest, expected) =>
    expect(beside(footways, { serves: "footway", boom: true, ...rest })).toBe(expected),
  );
});

describe("at a side road", () => {
  const sideRoads = (angle) => [{ name: "Polní", side: "right", toward: "high", distance: 9, width: 4, angle }];
  const own = post("E", "right", "right", { serves: "side-road", boom: true, distance: 6, offset: 4 });

  // From the mouth at (3; 9) the axis passes 4 · sin 30° + 3 · cos 30° = 4,598 m from the post.
  test.each([
    [0, "7 6, boom 7 6 to 7 9"],
    [30, "7 6, boom 7 6 to 4.7 9.98"],
  ])("turned by %d°, only its own boom runs square to its axis", (angle, expected) =>
    expect(drawnOf(siteWith({ sideRoads: sideRoads(angle), posts: [A, C, own] }), "AE")).toEqual([
      "4 4.5, boom 4 4.5 to 0 4.5",
      expected,
    ]),
  );

  test("that is not described, its boom is a short one whatever footway is there", () =>
    expect(drawnOf(siteWith({ footways: [{ toward: "high", width: 2 }], posts: [own] }), "E")).toEqual([
      "7 6, boom 7 6 to 4.5 6",
    ]));

  const shining = ({ posts }) =>
    posts.map(({ facing, heads }) => [facing, ...heads.map((each) => each.direction)].map(xy));

  test("a light shines along what it faces, turned anticlockwise, and its post faces as the first one does", () => {
    const posts = postsWith({
      A: { faces: ["side-road", "road", "road"], turn: [0, 0, 30] },
      B: { faces: ["side-road", "side-road"], turn: [0, 30] },
      D: { lights: 1 },
    });
    expect(shining(siteWith({ sideRoads: sideRoads(30), posts }))).toEqual([
      ["0.87 0.5", "0.87 0.5", "0 1", "0.5 0.87"],
      // No side road is described on the left, so it is taken to run along the line.
      ["-1 0", "-1 0", "-0.87 0.5"],
      ["0 1"],
      ["0 -1", "0 -1"],
    ]);
  });
});
