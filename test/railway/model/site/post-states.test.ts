import { describe, expect, test } from "vitest";
import { postsWith, projectWith, railwayWith, siteWith, stageOf, stageWith, workLines } from "./reading.js";
import { fourPosts, post } from "./support.js";

const [A, B, C, D] = fourPosts();
const statesOf = ({ posts }) =>
  posts.map(({ name, state, isDisconnected }) => `${name} ${isDisconnected ? "disconnected" : state}`).join(", ");

/** `post; each light; drive and boom`. */
function partsOf({ posts }, name) {
  const { state, heads, boom, driveState, boomState } = posts.find((each) => each.name === name);
  const lights = heads.map((each) => `${each.state}`).join(" ");
  return `${state}; ${lights || "no light"}; ${boom ? `${driveState} ${boomState}` : "no boom"}`;
}

describe("the usual posts", () => {
  const ENTRY = ["A right right 1 boom", "B left right 1 boom"];
  const ALL = [...ENTRY, "C right left 0 boom", "D left left 0 boom"];
  const lane = { road: { width: 4, lanes: 1 } };

  test.each([
    ["no barriers", { barriers: "none" }, ["A right right 1", "B left right 1"]],
    ["half barriers", { barriers: "half" }, ENTRY],
    ["full barriers", {}, ALL],
    ["a single lane", lane, ENTRY],
    ["pedestrians", { users: "pedestrians" }, ENTRY],
    ["a single lane with sequential lowering", { ...lane, sequential: true, pedestrians: false }, ALL],
  ])("for %s", (_, keys, expected) =>
    expect(
      siteWith(keys).posts.map(
        ({ name, side, roadSide, lights, boom }) => `${name} ${side} ${roadSide} ${lights}${boom ? " boom" : ""}`,
      ),
    ).toEqual(expected),
  );
});

describe("what a post serves", () => {
  const served = (keys) => {
    const posts = [
      post("A", "right", "right", { serves: "footway", lights: 2, faces: ["side-road"] }),
      post("B", "left", "right"),
    ];
    return siteWith({ posts, ...keys }).posts.map(
      ({ serves, heads }) => `${serves}: ${heads.map(({ faces }) => faces)}`,
    );
  };
  const AS_TYPED = ["footway: side-road,footway", "road: road"];

  test("is the road, and its lights face what it serves, unless stated", () => expect(served({})).toEqual(AS_TYPED));
  test("is the road where a footway is all there is", () =>
    expect(served({ users: "pedestrians" })).toEqual(["road: side-road,road", "road: road"]));
  test("stays a footway that runs beside such a path", () =>
    expect(served({ users: "pedestrians", footways: [{ toward: "high", width: 2 }] })).toEqual(AS_TYPED));
});

describe("a post that states no state", () => {
  const today = { posts: [A, post("X", "left", "left")] };

  test.each([
    ["is new with its crossing", { state: "new", present: today }, "A new, C new, X removed"],
    ["is temporary with its crossing", { state: "temporary", present: today }, "A temporary, C temporary, X removed"],
    ["exists if it stands today", { present: today }, "A existing, C new, X removed"],
    ["is new if it has only a boom that is not there today", { present: { barriers: "half" } }, "A undefined, C new"],
    ["stays if that boom is there", { state: "existing", present: { barriers: "full" } }, "A existing, C existing"],
  ])("%s", (_, keys, expected) => expect(statesOf(siteWith({ posts: [A, C], ...keys }))).toBe(expected));

  test("stays if it has a light or no boom, though half barriers had no boom there", () => {
    const posts = [
      { ...A, lights: 0 },
      { ...C, lights: 1 },
      { ...D, boom: false },
      post("E", "left", "left", { serves: "footway", boom: true, lights: 0 }),
    ];
    const site = siteWith({ state: "existing", present: { barriers: "half" }, posts });
    expect([..."ACDE"].map((name) => partsOf(site, name))).toEqual([
      "existing; no light; existing existing",
      "existing; existing; new new",
      "existing; no light; no boom",
      "existing; no light; existing existing",
    ]);
  });
});

describe("the parts of a post", () => {
  const was = (rest) => ({ state: "existing", present: { posts: [{ ...A, ...rest }] } });
  const EXISTING = { state: "existing" };
  const BARE = { present: { barriers: "none" } };

  test.each([
    ["gain a boom where no state is known", BARE, {}, "undefined; undefined; new new"],
    ["are as temporary as their post", BARE, { state: "temporary" }, "temporary; temporary; temporary temporary"],
    ["gain a boom that the post lacks today", was({ boom: false }), {}, "existing; existing; new new"],
    ["gain a light beyond those of today", was({}), { lights: 2 }, "existing; existing new; existing existing"],
    [
      "keep a stated state",
      was({}),
      { lights: 2, lightState: "temporary" },
      "existing; temporary temporary; existing existing",
    ],
    [
      "are all temporary on a temporary post",
      was({}),
      { lights: 2, state: "temporary" },
      "temporary; temporary temporary; temporary temporary",
    ],
    ["keep the drive of a longer boom", was({ boomLength: 4 }), { boomLength: 5 }, "existing; existing; existing new"],
    [
      "keep a boom of the same length",
      was({ boomLength: 4 }),
      { boomLength: 4 },
      "existing; existing; existing existing",
    ],
    ["keep a boom whose length is not restated", was({ boomLength: 4 }), {}, "existing; existing; existing existing"],
    ["keep a boom whose length today is unknown", was({}), { boomLength: 5 }, "existing; existing; existing existing"],
    [
      "leave a temporary boom so at any length",
      was({ boomLength: 4 }),
      { boomLength: 5, boomState: "temporary" },
      "existing; existing; temporary temporary",
    ],
    ["lose the lights", EXISTING, { lightState: "removed" }, "existing; no light; existing existing"],
    ["lose the boom", EXISTING, { boomState: "removed" }, "existing; existing; no boom"],
    [
      "all go with a removed post",
      EXISTING,
      { state: "removed", boomState: "new" },
      "removed; removed; removed removed",
    ],
  ])("%s", (_, keys, rest, expected) =>
    expect(partsOf(siteWith({ ...keys, posts: [{ ...A, ...rest }] }), "A")).toBe(expected),
  );

  test("that are taken off are its works, though nothing else is said of today", () =>
    expect(workLines(railwayWith({ ...EXISTING, posts: [{ ...A, lightState: "removed" }] }), "post", "light")).toEqual([
      "kept post A",
      "removed light A",
    ]));

  test("all go with a removed crossing, whatever the post says", () =>
    expect(
      workLines(
        railwayWith({ state: "removed", posts: [{ ...A, state: "existing", lightState: "new" }] }),
        "post",
        "light",
      ),
    ).toEqual(["removed post A", "removed light A"]));

  test("that it never had are not taken off it", () => {
    const posts = [
      { ...A, boom: false, boomState: "removed" },
      { ...C, lightState: "removed" },
    ];
    expect(siteWith({ posts }).posts.map(({ former }) => former)).toEqual([undefined, undefined]);
  });
});

describe("during a stage", () => {
  const staged = (keys, change) => stageWith({ state: "existing", ...keys }, change).crossings[0].site;
  const P = post("P", "right", "right");
  const removed = (each) => ({ ...each, state: "removed" });

  test.each([
    [
      "a post is as in the final state, or else temporary",
      { posts: [{ ...A, state: "new" }, B] },
      { posts: [A, B, P] },
      "A new, B existing, P temporary",
    ],
    ["the usual posts may go by other names", { barriers: "half" }, { posts: [P] }, "P existing"],
    ["one of those that is removed comes back", { barriers: "half" }, { posts: [removed(P)] }, "P disconnected"],
    ["but not to a new crossing", { barriers: "half", state: "new" }, { posts: [removed(P)] }, "P removed"],
    [
      "nor where the final state names a post",
      { barriers: "half", present: { posts: [A, B, C] } },
      { posts: [A, removed(P)] },
      "A existing, P removed",
    ],
    [
      "a post beyond those that the final state names is temporary",
      { barriers: "half", present: { posts: [A, B, C] } },
      { posts: [P] },
      "P temporary",
    ],
    [
      "a post that goes for good is removed",
      { posts: [A, removed(B)] },
      { posts: [removed(A), removed(B)] },
      "A disconnected, B removed",
    ],
    [
      "only existing posts that are left out are disconnected",
      { posts: [A, B, { ...C, state: "new" }, removed(D)] },
      { posts: [A] },
      "A existing, B disconnected",
    ],
  ])("%s", (_, keys, change, expected) => expect(statesOf(staged(keys, change))).toBe(expected));

  test("a post that is left out has only the parts that it has today", () => {
    const present = { posts: [{ ...A, boom: false, distance: 6 }, B, C] };
    const site = staged({ present, posts: [{ ...A, lights: 2 }, B, { ...C, boom: false }] }, { posts: [P] });
    expect(
      site.posts
        .slice(1)
        .map(({ name, state, lights, boom, path, former }) => [name, state, lights, boom, path, former]),
    ).toEqual([
      ["A", "removed", 1, false, "crossings.0.posts", undefined],
      ["B", "removed", 1, true, "crossings.0.posts", undefined],
      ["C", "removed", 0, false, "crossings.0.posts", undefined],
    ]);
  });

  const RENEWED = { lightState: "new", boomState: "new" };
  const STRIPPED = { lightState: "removed", boomState: "removed" };
  test.each([
    ["are as in the final state", RENEWED, {}, "existing; new; new new"],
    [
      "are temporary where the final state has none",
      { boom: false },
      { lights: 2 },
      "existing; existing temporary; temporary temporary",
    ],
    ["are temporary on a temporary post", RENEWED, { state: "temporary" }, "temporary; temporary; temporary temporary"],
    [
      "still stand if the final state takes them off",
      STRIPPED,
      { lights: 2 },
      "existing; existing temporary; existing existing",
    ],
    [
      "still stand if the final state takes their post down",
      { state: "removed" },
      {},
      "existing; existing; existing existing",
    ],
  ])("the parts %s", (_, final, stage, expected) =>
    expect(partsOf(staged({ posts: [{ ...A, ...final }] }, { posts: [{ ...A, ...stage }] }), "A")).toBe(expected),
  );

  test("the lights as a whole are in their final state too", () =>
    expect(staged({ posts: [{ ...A, ...RENEWED }] }, { posts: [A] }).posts[0].lightState).toBe("new"));

  test("a longer boom is new on the drive of today, as in the final state", () => {
    const keys = { present: { posts: [{ ...A, boomLength: 4 }] }, posts: [{ ...A, boomLength: 5 }] };
    expect(partsOf(staged(keys, { posts: [A] }), "A")).toBe("existing; existing; existing new");
  });

  // The old post stands 6 m from the danger zone, so dp = 5 + 2 + 1 + 7.
  test.each(["existing", "new"])(
    "an old post that is still in use lengthens the %s crossing, and is no work",
    (state) => {
      const old = { ...A, name: "V1", distance: 8.5 };
      const keys = { state, dimensions: {}, present: { posts: [old] }, posts: fourPosts() };
      const [stage] = projectWith(keys, stageOf({ posts: postsWith({}).concat(old) })).stages;
      expect(stage.crossings[0].site.dimensions.dp.value).toBeCloseTo(15);
      expect(workLines(stage, "post", "light", "drive", "boom", "sign")).toEqual([]);
    },
  );
});
