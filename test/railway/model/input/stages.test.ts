import { describe, expect, test } from "vitest";
import { branch, doubleTrack, plainWith, signal } from "../../../support/findings.js";
import { load, simple } from "../../../support/project.js";
import { fourPosts } from "../site/support.js";
import { blamed, said } from "./support.js";

const staged = (stage, keys = {}) => plainWith({ ...keys, stages: [{ name: "S", ...stage }] });
const changed = (change, keys = {}) => staged({ crossings: [{ crossing: "P1", ...change }] }, keys);
const during = (project) => load(project).stages[0];
const EQUIPMENT = {
  signals: [signal("Lk", "main", "9.500")],
  detectors: [{ name: "PB1", km: "8.000", state: "new" }],
  sections: [{ name: "1J", from: "9.000", to: "11.000" }],
};

describe("a stage", () => {
  test("replaces equipment by name and adds the rest, temporary unless it says otherwise", () => {
    const board = { km: "9.000", speed: 50, direction: "odd" };
    const stage = {
      detectors: [
        { name: "PB2", km: "8.200", state: "existing" },
        { name: "PB1", km: "8.100" },
      ],
      sections: [{ name: "2J", from: "8.000", to: "9.000" }],
      speedBoards: [board],
      remove: ["1J"],
    };
    const { facts, origin, stage: own } = during(staged(stage, { ...EQUIPMENT, speedBoards: [board] }));
    expect(facts.detectors).toStrictEqual([
      { name: "PB1", km: "8.100", state: "temporary" },
      { name: "PB2", km: "8.200", state: "existing" },
    ]);
    expect(facts.sections!.map(({ name, state }) => `${name} ${state}`)).toEqual(["1J removed", "2J temporary"]);
    expect(facts.speedBoards).toEqual([board, { ...board, state: "temporary" }]);
    expect(["detectors.0.km", "detectors.1", "sections.1.to", "speedBoards.0", "speedBoards.1.km"].map(origin)).toEqual(
      [
        "stages.0.detectors.1.km",
        "stages.0.detectors.0",
        "stages.0.sections.0.to",
        "speedBoards.0",
        "stages.0.speedBoards.0.km",
      ],
    );
    expect(own).toMatchObject({ name: "S", path: "stages.0" });
  });

  test.each([
    [undefined, 72, "line.speed"],
    [40, 40, "stages.0.speed"],
  ])("with the speed %s runs at %d km/h", (speed, expected, path) => {
    const { facts, origin } = during(staged({ speed }));
    expect([facts.line.speed, origin("line.speed")]).toEqual([expected, path]);
  });

  test("leaves the place of what an item of its own does not restate in the final state", () => {
    const { origin } = during(changed({ approaches: [{ direction: "odd", delay: 1 }] }));
    expect(origin("crossings.0.approaches.0.start")).toBe("crossings.0.approaches.0.start");
  });

  test("changes only the crossing that it names, and only what it says", () => {
    const project = simple((each) => {
      each.crossings.push({ ...each.crossings[0], id: undefined, km: "10.500" });
      each.stages = [{ name: "S", crossings: [{ crossing: "10.500", barriers: "half", dimensions: { d2: 3 } }] }];
    });
    const { crossings, origin } = during(project);
    expect(crossings.map(({ name, barriers, facts }) => [name, barriers, facts.dimensions])).toEqual([
      ["P1", "full", { d2: 2, d3: 2 }],
      ["km 10,500", "half", { d2: 3, d3: 2 }],
    ]);
    expect(["crossings.0.barriers", "crossings.1.barriers", "crossings.1.dimensions.d3"].map(origin)).toEqual([
      "crossings.0.barriers",
      "stages.0.crossings.0.barriers",
      "crossings.1.dimensions.d3",
    ]);
  });

  test.each([
    ["replaces the posts whole", fourPosts().slice(0, 2), "AB", "stages.0.crossings.0.posts.0.beam"],
    ["keeps the posts if it lists none", undefined, "ABCD", "crossings.0.posts.0.beam"],
  ])("%s", (_, posts, names, path) => {
    const { crossings, origin } = during(changed({ posts }, { crossing: { posts: fourPosts({ beam: 30 }) } }));
    expect(crossings[0].facts.posts!.map(({ name }) => name).join("")).toBe(names);
    expect(origin("crossings.0.posts.0.beam")).toBe(path);
  });

  test("that moves a start keeps the delay and the distance measured to the signal", () => {
    const odd = { signal: "Lk", delay: 2, measured: { signal: 496, start: 996 } };
    const project = changed({ approaches: [{ direction: "odd", start: "8.900" }] }, { ...EQUIPMENT, odd });
    expect(during(project).crossings[0].facts.approaches).toEqual([
      { direction: "odd", track: "1", start: "8.900", signal: "Lk", delay: 2, measured: { signal: 496 } },
      { direction: "even", track: "1", start: "11.000" },
    ]);
  });

  test("adds an approach by another route after the others", () => {
    const added = { direction: "odd", via: ["3"], start: "9.450" };
    const { crossings, origin } = during(changed({ approaches: [added] }, branch()));
    expect(crossings[0].facts.approaches!.map(({ start }) => start)).toEqual(["9.000", "11.000", "9.450"]);
    expect(origin("crossings.0.approaches.2.delay")).toBe("stages.0.crossings.0.approaches.0.delay");
  });
});

describe("a stage is refused", () => {
  test("if it removes what the project lacks", () => {
    expect(said(staged({ remove: ["Lk", "PB1", "1J", "PB11"] }, EQUIPMENT))).toEqual([
      'stages.0.remove.3: There is no "PB11" in the project. Did you mean "PB1"?',
    ]);
  });

  test("if no crossing lies at its km", () => {
    expect(said(staged({ crossings: [{ crossing: "12.345" }] }))).toEqual([
      'stages.0.crossings.0.crossing: There is no "12.345" in the project. The choices are: P1.',
    ]);
  });

  test("if it changes one crossing twice, by number and by km", () => {
    expect(blamed(staged({ crossings: [{ crossing: "P1" }, { crossing: "10.000" }] }))).toEqual([
      "stages.0.crossings.1.crossing duplicate-name",
    ]);
  });

  test("if its approach does not say which of two tracks it is on", () => {
    const stages = [{ name: "S", crossings: [{ crossing: "P1", approaches: [{ direction: "odd", delay: 1 }] }] }];
    expect(blamed(doubleTrack({ stages }))).toEqual(["stages.0.crossings.0.approaches.0.track missing-key"]);
  });

  test("by name for what it causes, while what it inherits is said once", () => {
    const project = changed({ sequential: true }, { crossing: { dimensions: {} } });
    expect(
      said(project)
        .map((row) => row.replace(/ is missing.*/, ""))
        .sort(),
    ).toEqual([
      "crossings.0.dimensions.d2: crossings[1].dimensions.d2",
      "crossings.0.dimensions.d3: crossings[1].dimensions.d3",
      'crossings.0.pedestrians: Stage "S": crossings[1].pedestrians',
    ]);
  });

  test("for a fault of its own that reads like one of the final state", () => {
    const road = { width: 6, laneWidth: 7 };
    expect(blamed(changed({ road: { laneWidth: 8 } }, { crossing: { road } }))).toEqual([
      "crossings.0.road.laneWidth out-of-range",
      "stages.0.crossings.0.road.laneWidth out-of-range",
    ]);
  });
});
