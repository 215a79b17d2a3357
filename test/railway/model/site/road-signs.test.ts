import { describe, expect, test } from "vitest";
import { listedSigns } from "../../../../src/railway/model/works/signs.js";
import { projectWith, railwayWith, stageOf, TWO_TRACKS } from "./reading.js";
import { fourPosts } from "./support.js";

const [A, B] = fourPosts();
const signsIn = ({ crossings }) => crossings[0].signs;
const onRight = (railway) =>
  signsIn(railway)
    .filter(({ side }) => side === "right")
    .map(({ code, state }) => `${state} ${code}`);
const signWorks = ({ works }) =>
  works
    .filter(({ kind }) => kind === "sign")
    .map(({ action, title, name }) => `${action} ${codeIn(title)} ${name}`.trim());
const codeIn = (title) => title.replace(/^Dopravní značka | \(.*/g, "");
const TOWN = { builtUp: true };
const sideRoads = [{ name: "Polní", side: "left", toward: "low", distance: 9, width: 4 }];

describe("the proposal", () => {
  test("has the warning, three boards and a cross on each side, and signs each side road", () => {
    const railway = railwayWith({ state: "new", sideRoads });
    const boards = ["A 29 240", "A 31a 240", "A 31b 160", "A 31c 80"].map((each) => `${each} m před přejezdem`);
    expect(signsIn(railway).map(({ side, code, where }) => `${side} ${code} ${where}`)).toEqual([
      ...boards.map((each) => `right ${each}`),
      ...boards.map((each) => `left ${each}`),
      "left A 29 na komunikaci „Polní“",
      "left E 7a/E 7b na komunikaci „Polní“",
      "right A 32a na stožáru A",
      "left A 32a na stožáru B",
    ]);
    for (const sign of signsIn(railway))
      expect(sign).toMatchObject({ state: "new", isProposed: true, path: "crossings.0" });
  });

  test("in a town has the warning alone, and over two tracks the double cross", () =>
    expect(signWorks(railwayWith({ ...TOWN, state: "new", barriers: "none", trackSpacing: 4 }, TWO_TRACKS))).toEqual([
      "added A 30 vpravo od trati 50 až 100 m před přejezdem",
      "added A 30 vlevo od trati 50 až 100 m před přejezdem",
      "added A 32b vpravo od trati na stožáru A",
      "added A 32b vlevo od trati na stožáru B",
    ]));

  test("for a cycle path has only the crosses", () =>
    expect(onRight(railwayWith({ state: "new", road: { width: 3, kind: "cycle-path" } }))).toEqual(["new A 32a"]));

  const CHANGED = ["removed A 30", "new A 29", "existing A 31a"];
  test.each([
    ["existing", undefined, ["existing A 29", "existing A 31a"]],
    [undefined, undefined, ["undefined A 29", "undefined A 31a"]],
    // The crossing is signed today, but nothing tells with which warning.
    ["new", { lights: 2 }, ["undefined A 29", "existing A 31a"]],
    ["existing", { lights: 2 }, ["existing A 29", "existing A 31a"]],
    ["new", { barriers: "half" }, ["existing A 29", "existing A 31a"]],
    ["new", { category: "3ZBI" }, ["existing A 29", "existing A 31a"]],
    ["new", { category: "PZS 3SBI" }, CHANGED],
    ["new", { posts: [{ ...A, boom: false }] }, CHANGED],
    ["new", { posts: [{ ...A, boom: false }, B] }, ["existing A 29", "existing A 31a"]],
    ["temporary", { barriers: "none" }, ["removed A 30", "temporary A 29", "temporary A 31a"]],
  ])("for a crossing that is %s, with %j today", (state, present, expected) =>
    expect(onRight(railwayWith({ state, present })).filter((line) => !/31[bc]|32/.test(line))).toEqual(expected),
  );

  test("takes every sign of a removed crossing down, whatever stands today", () =>
    expect(
      signWorks(railwayWith({ state: "removed", present: { barriers: "full" } }))
        .filter((line) => line.includes("vpravo"))
        .map((line) => line.split(" vpravo")[0]),
    ).toEqual(["A 29", "A 31a", "A 31b", "A 31c", "A 32a"].map((code) => `removed ${code}`)));

  test.each([
    ["replaces the cross with its post", "new", {}, ["removed A 32a", "new A 32a"]],
    ["takes none off a post that had no light", "new", { lights: 0 }, ["new A 32a"]],
    ["keeps the cross with its post", "existing", {}, ["existing A 32a"]],
  ])("%s", (_, state, today, expected) =>
    expect(
      onRight(railwayWith({ state, users: "pedestrians", posts: [A], present: { posts: [{ ...A, ...today }] } })),
    ).toEqual(expected),
  );
});

describe("a stage", () => {
  const staged = (keys, change) => projectWith({ ...TOWN, state: "existing", ...keys }, stageOf(change)).stages[0];
  const LIGHTS = { present: { barriers: "none" } };

  test.each([
    ["keeps today's warning until the barriers come", LIGHTS, { barriers: "none" }, "existing A 30"],
    ["has the final one once they are there", LIGHTS, { barriers: "half" }, "new A 29"],
    ["has a temporary one while they are away", {}, { barriers: "none" }, "temporary A 30"],
    ["claims no more than the final state does", { state: undefined }, { barriers: "half" }, "undefined A 29"],
  ])("%s", (_, keys, change, expected) =>
    expect(onRight(staged(keys, change)).filter((line) => !line.includes("A 32"))).toEqual([expected]),
  );

  test("has no cross on a post that it disconnects", () =>
    expect(onRight(staged({ posts: [A, B] }, { posts: [B] }))).toEqual(["existing A 29"]));

  test("does not disconnect the cross of a post that it replaces", () => {
    const stage = staged({ posts: [A, B], present: { posts: [A, B] } }, { posts: [{ ...A, state: "new" }, B] });
    expect(signWorks(stage)).toEqual(["added A 32a vpravo od trati na stožáru A"]);
  });
});

describe("a crossing's own signs", () => {
  const signs = [
    { code: "a29", side: "left", distance: 62.5 },
    { code: "P 6", side: "right", state: "existing" },
    { code: "E 7a", side: "left", sideRoad: "Polní" },
    { code: "A 30", side: "left", sideRoad: "Polní", distance: 20, state: "removed" },
  ];

  test("stand where they say, in the crossing's state unless they have their own", () =>
    expect(signsIn(railwayWith({ state: "new", signs, sideRoads }))).toEqual(
      [
        { code: "A 29", side: "left", state: "new", where: "62,5 m před přejezdem" },
        { code: "P 6", side: "right", state: "existing", where: "u přejezdu" },
        { code: "E 7a", side: "left", state: "new", where: "na komunikaci „Polní“" },
        { code: "A 30", side: "left", state: "removed", where: "na komunikaci „Polní“, 20 m před přejezdem" },
      ].map((sign, index) => ({ ...sign, path: `crossings.0.signs.${index}`, isProposed: false })),
    ));

  test("go with a removed crossing", () =>
    expect(signWorks(railwayWith({ state: "removed", signs: [signs[1]] }))).toEqual([
      "removed P 6 vpravo od trati u přejezdu",
    ]));
});

describe("the report's list", () => {
  const listed = (report) => railwayWith({ ...TOWN, state: "existing", present: { barriers: "none" } }, { report });

  test("may count a sign in several ways", () => {
    const roadSigns = { add: ["a 29", "2× A 31a", "12 x IP22", "3 ks P 6", "0× B 1", "B 2 2× B"], remove: ["A 30"] };
    expect(listedSigns({ report: { roadSigns } } as any).map(Object.values)).toEqual([
      ["A 29", "report.roadSigns.add.0", "new", undefined],
      ["A 31a", "report.roadSigns.add.1", "new", 2],
      ["IP 22", "report.roadSigns.add.2", "new", 12],
      ["P 6", "report.roadSigns.add.3", "new", 3],
      ["0× B 1", "report.roadSigns.add.4", "new", undefined],
      ["B 2 2× B", "report.roadSigns.add.5", "new", undefined],
      ["A 30", "report.roadSigns.remove.0", "removed", undefined],
    ]);
  });

  test("takes the places of a proposed sign, which is then no longer a proposal", () => {
    const railway = listed({ roadSigns: { add: ["IP 22"], remove: ["A 30", "B 1"] } });
    expect(signWorks(railway)).toEqual([
      "removed A 30 vpravo od trati 50 až 100 m před přejezdem",
      "removed A 30 vlevo od trati 50 až 100 m před přejezdem",
      "added IP 22",
      "removed B 1",
    ]);
    expect(signsIn(railway).map(({ isProposed }) => isProposed)).toEqual([false, false]);
  });

  test("places no sign that it counts itself, or treats otherwise than the proposal", () =>
    expect(signWorks(listed({ roadSigns: { add: ["3× A 29", "A 30"] } }))).toEqual(["added A 29", "added A 30"]));

  test("adds a sign of which it also removes the proposed ones", () =>
    expect(signWorks(listed({ roadSigns: { add: ["A 30"], remove: ["A 30"] } })).at(-1)).toBe("added A 30"));

  test.each([
    ["road-signs", 0],
    ["power", 6],
  ])("with another object that covers %s leaves %d signs", (topic, count) =>
    expect(signsIn(listed({ objects: [{ id: "SO 01", name: "Jiný objekt", covers: [topic] }] }))).toHaveLength(count),
  );
});
