import { expect, test } from "vitest";
import { cured, found } from "../../../support/findings.js";
import { load, result } from "../../../support/project.js";
import { cabled } from "../cables/support.js";
import { postsWith, projectWith, railwayWith, workLines } from "./reading.js";
import { crossingWith, fourPosts } from "./support.js";

const crosses = (railway) =>
  railway.crossings[0].signs
    .filter(({ code, state }) => code === "A 32a" && state !== "existing")
    .map(({ state, where }) => `${state} ${where}`);

test("a present category without Z tells that the booms are added", () => {
  const booms = (category) => workLines(railwayWith({ state: "existing", present: { category } }), "boom");
  expect(booms("3SBI")).toEqual([..."ABCD"].map((name) => `added boom ${name}`));
  expect(booms("3ZNI")).toEqual([..."ABCD"].map((name) => `kept boom ${name}`));
});

test("a cross comes with a post's first light, and goes with its last", () => {
  const [dark, lit] = [fourPosts(), postsWith({ C: { lights: 1 } })];
  const changed = (today, posts) => crosses(railwayWith({ state: "existing", posts, present: { posts: today } }));
  expect(changed(dark, lit)).toEqual(["new na stožáru C"]);
  expect(changed(lit, dark)).toEqual(["removed na stožáru C"]);
  expect(changed(dark, postsWith({ A: { lightState: "new" } }))).toEqual([]);
});

test("a detector that only a stage has is temporary, even where the stage calls it new", () => {
  const stages = [{ name: "S", detectors: [{ name: "PB9", km: "8.000", state: "new" }] }];
  expect(workLines(projectWith({}, { stages }).stages[0], "detector")).toEqual(["temporary detector PB9"]);
});

test("no cable is run from a house that is removed", () => {
  const project = cabled(({ crossings }) => (crossings[0].house.state = "removed"));
  expect(load(project).cabling.cables).toEqual([]);
  expect(found(project, "cable-missing").map(({ path }) => path)).toEqual([expect.stringContaining("detectors.0")]);
});

test("a skew path is warned of until its whole width counts", () => {
  const path = (angle) => crossingWith({ users: "pedestrians", angle, road: { width: 3 } });
  const d5 = (project) => result(project).crossings[0].values.d5;
  const [finding] = found(path(45), "pedestrians-ignored");
  const whole = cured(path(45), finding);
  // d5 = sj · tg 45°.
  expect([d5(path(45)), d5(whole)]).toEqual([1.5, 3].map((each) => expect.closeTo(each)));
  for (const quiet of [whole, path(90), crossingWith({ angle: 45 })])
    expect(found(quiet, "pedestrians-ignored")).toEqual([]);
});
