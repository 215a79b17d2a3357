import { expect, test } from "vitest";
import { contraflowLength } from "../../../../src/railway/model/site/contraflow.js";
import { cm, postsWith, projectWith, siteWith, stageOf, TWO_TRACKS } from "./reading.js";
import { fourPosts, post } from "./support.js";

// With the half toward higher km closed, a driver from the right passes A's lights and the booms of C and B.
// That is d8 + d7 + 4,5 + 4,5 = 11 m.

function way(closedLane, changes, keys = {}, top = {}) {
  const own = { posts: postsWith(changes), dimensions: { dp: 30 }, ...keys };
  const length = contraflowLength(projectWith(own, { ...top, ...stageOf({ closedLane }) }).stages[0].crossings[0].site);
  return length && cm(length);
}

test.each([
  ["starts at the lights", "high", { A: { distance: 6.5 } }, 13],
  ["starts at a boom that stands before them", "high", { C: { distance: 7.5 } }, 13],
  ["ends at the far boom over the open lane", "high", { B: { distance: 8.5 } }, 15],
  ["passes a far boom over the closed lane", "high", { D: { distance: 8.5 } }, 11],
  ["passes a near one too", "high", { A: { distance: 8.5, lights: 0 } }, 10],
  ["ends with the danger zone where no boom follows", "high", { B: { boom: false } }, 9],
  ["runs from the left when the other half is closed", "low", { D: { distance: 7.5 }, C: { distance: 9 } }, 13],
  ["is unknown where nothing stops the driver", "high", { A: { lights: 0 }, C: { boom: false } }, undefined],
  ["is what d2 and d9 allow where a post has no distance", "high", { D: { distance: undefined } }, 11],
  ["or no offset", "high", { D: { offset: undefined } }, 11],
])("the way in the wrong lane %s", (_, closedLane, changes, expected) =>
  expect(way(closedLane, changes)).toBe(expected),
);

// A boom at 45° gains 4 m between its post and the road's axis, and 1 m up to the road's edge.
test.each([
  ["the stated d7 and d8", { dimensions: { d7: 2, d8: 3 } }, 14],
  ["a far boom that leans away", { boomAngles: { entry: 135 } }, 15],
  ["a far boom that leans toward the track", { boomAngles: { entry: 45 } }, 10],
  ["a near boom that leans toward the driver", { boomAngles: { exit: 45 } }, 14],
  ["half barriers, whose booms all have one angle", { barriers: "half", boomAngles: { entry: 45 } }, 13],
  ["the road's own posts alone", { posts: [...fourPosts(), post("E", "left", "left", { serves: "footway" })] }, 11],
])("it allows for %s", (_, keys, expected) => expect(way("high", {}, keys)).toBe(expected));

test("it spans every track", () => expect(way("high", {}, { trackSpacing: 4 }, TWO_TRACKS)).toBe(15));

// The lights stand (4,5 + 4 · 0,5) / sin 60° + 1 = 8,506 m before the middle, and the zone ends 4 / sin 60° past it.
test("on a skew road with no booms it ends where the lane's outer edge leaves the danger zone", () => {
  const noBooms = Object.fromEntries([..."ABCD"].map((name) => [name, { boom: false }]));
  expect(way("high", noBooms, { barriers: "none", angle: 60 })).toBe(14.12);
});

test("there is none while both lanes are open", () =>
  expect(contraflowLength(siteWith({ posts: fourPosts() }))).toBeUndefined());
