import { expect, test } from "vitest";
import { found } from "../../support/findings.js";
import { postsWith } from "../model/site/reading.js";
import { crossingWith } from "../model/site/support.js";
import { waivedBy } from "./finding-lines.js";

const closed = (change) => ({
  ...crossingWith({ dimensions: {}, posts: postsWith() }),
  stages: [{ name: "s", crossings: [{ crossing: "P1", closedLane: "low", ...change }] }],
});

test("the way past a closed lane is rounded up and dp down, so that the two never print alike", () => {
  // 1 m of d8, 1 m before the lights, 6,5 m to the track and 6,501 m to the boom beyond it.
  const posts = postsWith({ A: { distance: 6.501 }, B: { distance: 6.5 } });
  const project = closed({ posts, dimensions: { dp: 14.999 } });
  expect(found(project, "dimension-differs")).toMatchObject([
    { message: expect.stringContaining("has 15.01 m to cross, but the calculation uses dp = 14.99 m.") },
  ]);
  expect(waivedBy(project, { code: "dimension-differs", about: "closedLane" })).toEqual(["dp"]);
});

test("sequential lowering is reported at the closed lane, and only in its stage", () => {
  const project = closed({ sequential: true, pedestrians: false, dimensions: { d10: 1 } });
  expect(found(project, "posts-mismatch")).toMatchObject([
    { about: "sequential", stage: "s", path: "stages.0.crossings.0.closedLane" },
  ]);
  expect(waivedBy(project, { code: "posts-mismatch", about: "closedLane" })).toEqual(["sequential"]);
});
