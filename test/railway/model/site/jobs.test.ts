import { expect, test } from "vitest";
import { jobsAt } from "../../../../src/railway/model/works/job.js";
import { postsWith, projectWith, stageOf } from "./reading.js";
import { crossingWith, fourPosts, post } from "./support.js";

function jobs(keys, top = {}) {
  const { final, stages } = projectWith(keys, top);
  return jobsAt(final.crossings[0], final, stages);
}

const SEQUENTIAL = { sequential: true, pedestrians: false };
const old = post("X", "left", "left", { state: "removed" });
const newBooms = (changes = {}) => postsWith(changes).map((each) => ({ boomState: "new", ...each }));

test.each([
  ["with nothing there today", {}, "new-build"],
  ["that only changes the signs", { present: { barriers: "none" } }, "new-build"],
  ["with a category today", { present: { category: "3SBI" } }, "reconstruction"],
  ["that removes a post", { posts: [...fourPosts(), old] }, "reconstruction"],
  ["that replaces a house", { house: {}, present: { house: true } }, "reconstruction"],
])("a new crossing %s", (_, keys, job) => expect(jobs({ state: "new", ...keys })).toEqual([job]));

test("a new crossing is a reconstruction if the project is", () => {
  const project = { ...crossingWith({}).project, kind: "reconstruction" };
  expect(jobs({ state: "new" }, { project })).toEqual(["reconstruction"]);
});

test.each([
  ["that does not change", { present: { barriers: "full", sequential: false } }, []],
  ["that keeps having no barriers", { barriers: "none", present: { barriers: "none" } }, []],
  ["that keeps its half barriers", { barriers: "half", present: { barriers: "half" } }, []],
  ["that may be lowered sequentially today", SEQUENTIAL, []],
  ["that had no barriers", { barriers: "half", present: { barriers: "none" } }, ["barriers"]],
  ["whose booms are all new", { posts: newBooms() }, ["barriers"]],
  ["whose booms are new, but for one that goes", { posts: newBooms({ D: { boomState: "removed" } }) }, ["barriers"]],
  ["whose booms are new to its category", { posts: newBooms(), present: { category: "3SBI" } }, ["barriers"]],
  ["whose category had booms already", { posts: newBooms(), present: { category: "3ZBI" } }, ["alteration"]],
  ["that had barriers already", { posts: newBooms(), present: { barriers: "full" } }, ["alteration"]],
  ["with one new boom", { posts: postsWith({ A: { boomState: "new" } }) }, ["alteration"]],
  ["with no boom on its posts", { posts: [post("A", "right", "right")] }, []],
  [
    "that gains two things",
    { ...SEQUENTIAL, present: { barriers: "half", sequential: false } },
    ["full-barriers", "sequential"],
  ],
])("an existing crossing %s", (_, keys, expected) => expect(jobs({ state: "existing", ...keys })).toEqual(expected));

test("new booms on a crossing of no state are only an alteration", () =>
  expect(jobs({ posts: newBooms() })).toEqual(["alteration"]));

test.each([
  ["existing", ["temporary"]],
  [undefined, []],
])("a crossing that is %s and that only one of the stages changes", (state, expected) => {
  const stages = [{ name: "první" }, ...stageOf({ times: { tr: 2 } }).stages];
  expect(jobs({ state }, { stages })).toEqual(expected);
});

test("what is done at one crossing is no job at the other", () => {
  const [first] = crossingWith({ state: "existing", approaches: undefined }).crossings;
  const crossings = [{ ...first, id: "P2", km: "9.700" }, { ...first, id: "P3", km: "10.300", state: "new" }, first];
  const { final, stages } = projectWith({}, { crossings, ...stageOf({ times: { tr: 2 } }) });
  expect(final.crossings.map((each) => jobsAt(each, final, stages))).toEqual([[], ["new-build"], ["temporary"]]);
});
