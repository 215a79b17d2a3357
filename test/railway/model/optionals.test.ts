import { expect, test } from "vitest";
import { plainWith } from "../../support/findings.js";
import { design } from "../../support/project.js";
import { fourPosts, post } from "./site/support.js";

const AT = "crossings.0.";
const optionalsOf = (changes) => design(plainWith(changes)).project.final.crossings[0].optionals;

/** Those whose use does not depend on the calculation, each as `key` or `key idle`. */
const flags = (crossing) =>
  optionalsOf({ crossing })
    .filter(({ isUsed }) => isUsed !== undefined)
    .map(({ key, isUsed }) => (isUsed ? key : `${key} idle`));

test("every optional value is listed by the key that a finding names and by its path", () => {
  const optionals = optionalsOf({
    odd: { times: { tg1: 5 } },
    crossing: {
      times: { tx: 1 },
      boomAngles: { exit: 90 },
      pedestrians: true,
      footway: true,
      obstacles: [],
      posts: [post("A", "right", "right", { boomLength: 5 })],
      present: { posts: [post("Z", "right", "right", { boomLength: 5 })] },
    },
  });
  expect(optionals.map(({ key, path }) => [key, path])).toEqual(
    [
      ["d2", "dimensions.d2"],
      ["d3", "dimensions.d3"],
      ["tx", "times.tx"],
      ["boomAngles.exit", "boomAngles.exit"],
      ["pedestrians", "pedestrians"],
      ["footway", "footway"],
      ["obstacles", "obstacles"],
      ["A.boomLength", "posts.0.boomLength"],
      ["Z.boomLength", "present.posts.0.boomLength"],
      ["tg1", "approaches.0.times.tg1"],
    ].map(([key, path]) => [key, AT + path]),
  );
});

test("a dimension that the posts overrule is left to the finding about that", () => {
  const optionals = optionalsOf({ crossing: { posts: fourPosts(), dimensions: { d2: 1, d3: 2 } } });
  expect(optionals.map(({ key }) => key)).toEqual(["d3"]);
});

const FOOTWAYS = [{ toward: "low", width: 2 }];
const OBSTACLES = [{ name: "Plot", km: "9.950", side: "left", distance: 8 }];

test.each<[object, string[]]>([
  [{ pedestrians: false, sequential: true }, ["pedestrians"]],
  [{ pedestrians: true }, ["pedestrians idle"]],
  [{ pedestrians: true, sequential: true, users: "pedestrians" }, ["pedestrians idle"]],
  [{ footway: true, footways: FOOTWAYS }, ["footway"]],
  [{ footway: false, footways: FOOTWAYS }, ["footway idle"]],
  [{ obstacles: OBSTACLES, sight: { Dp: 8 } }, ["obstacles"]],
  [{ obstacles: OBSTACLES }, ["obstacles idle"]],
  [{ obstacles: [] }, ["obstacles"]],
])("the crossing's keys %j give %j", (crossing, expected) => {
  expect(flags(crossing)).toEqual(expected);
});

const posts = (list: object[]) => list.map((rest, index) => post("ABCDEFGH"[index], "right", "right", rest));

test("the keys of a boom or a light need one on a post that stays", () => {
  const keys = { boomLength: 5, boomState: "new", lightState: "new" };
  const list = posts([
    { ...keys, boom: true },
    { ...keys, lights: 0 },
    { ...keys, boom: true, state: "removed" },
  ]);
  expect(flags({ posts: list })).toEqual([
    ...["A.boomLength", "A.boomState", "A.lightState"],
    ...["B.boomLength idle", "B.boomState idle", "B.lightState idle"],
    ...["C.boomLength", "C.boomState idle", "C.lightState idle"],
  ]);
});

test("a beam needs a light and the stopping sight distance", () => {
  const list = posts([{ beam: 30 }, { beam: 30, lights: 0 }]);
  expect(flags({ posts: list, sight: { Dp: 8, Dz: 40 } })).toEqual(["A.beam", "B.beam idle"]);
  expect(flags({ posts: list, sight: { Dp: 8 } })).toEqual(["A.beam idle", "B.beam idle"]);
});

test("a post has a use for as many faces and turns as it has lights, which are as many as its faces, or one", () => {
  const faces = ["road", "road"];
  const list = posts([{ faces, turn: [0, 5] }, { faces, lights: 1 }, { turn: [5] }, { turn: [0, 5] }]);
  expect(flags({ posts: list })).toEqual(["A.faces", "A.turn", "B.faces idle", "C.turn", "D.turn idle"]);
});

test("a post's side road counts if the post serves or faces one of that name on its own side", () => {
  const sideRoads = [
    { name: "Polní", side: "right", toward: "low", distance: 10, width: 3 },
    { name: "Lesní", side: "left", toward: "low", distance: 10, width: 3 },
  ];
  const list = posts([
    { serves: "side-road", sideRoad: "Polní" },
    { faces: ["side-road"], sideRoad: "Polní" },
    { sideRoad: "Polní" },
    { serves: "side-road", sideRoad: "Lesní" },
  ]);
  expect(flags({ posts: list, sideRoads })).toEqual([
    "A.sideRoad",
    "B.faces",
    "B.sideRoad",
    "C.sideRoad idle",
    "D.sideRoad idle",
  ]);
});

test("the length of today's boom needs a boom", () => {
  const present = { posts: posts([{ boom: true, boomLength: 5 }, { boomLength: 5 }]) };
  expect(flags({ present })).toEqual(["A.boomLength", "B.boomLength idle"]);
});
