import { describe, expect, test } from "vitest";
import { branch, plainWith } from "../../../support/findings.js";
import { simple } from "../../../support/project.js";
import { fourPosts } from "../site/support.js";
import { blamed, problems } from "./support.js";

// A file with errors still says what its sound parts lack, but blames nothing that a refused value might have given.

const D3 = "crossings.0.dimensions.d3 missing-key";
const lackingD3 = ({ crossing, ...keys }: any) =>
  plainWith({ ...keys, crossing: { dimensions: { d2: 2 }, ...crossing } });

describe("a missing length", () => {
  test.each<[string, object]>([
    ["the line's speed", { line: { speed: "x" } }],
    ["a signal's km", { signals: [{ name: "A", kind: "main", km: "x", direction: "odd" }] }],
    ["the crossing's km", { crossing: { km: "x" } }],
    ["its actual km", { crossing: { actualKm: "x" } }],
    ["its angle", { crossing: { angle: 180 } }],
    ["the angle of a boom", { crossing: { boomAngles: { entry: 180 } } }],
    ["its road's width", { crossing: { road: { width: "x" } } }],
    ["the start of an approach", { odd: { start: "T9" } }],
    ["the category, beside a siding", { ...branch(), crossing: { category: "x" } }],
    ["the report", { report: { waste: [{ code: "x", quantity: 1 }] } }],
    ["a list item elsewhere", { platforms: ["x"] }],
  ])("is reported together with an error in %s", (_, keys) => {
    const rows = blamed(lackingD3(keys));
    expect(rows).toContain(D3);
    expect(rows).toHaveLength(2);
  });

  test.each<[string, object]>([
    ["the line's tracks", { line: { tracks: [{ a: 1 }] } }],
    ["their ends", { line: { trackEnds: [{ track: "1", low: "V9" }] } }],
    ["a siding", branch({ speed: "x" })],
    ["a turnout", branch({}, "x")],
    ["the defaults", { defaults: { dimensions: { d3: "x" } } }],
    ["the shape of the signals", { signals: "x" }],
    ["the shape of a detector", { detectors: ["x"] }],
    ["that length itself", { crossing: { dimensions: { d2: 2, d3: "x" } } }],
    ["the shape of the dimensions", { crossing: { dimensions: "x" } }],
    ["the barriers", { crossing: { barriers: "x" } }],
    ["the shape of the road", { crossing: { road: "x" } }],
    ["the shape of an approach", { routes: ["x"] }],
    ["the crossing's tracks", { crossing: { tracks: "9" } }],
    ["its km, where sidings may cross it", { ...branch(), crossing: { km: "x" } }],
    ["its actual km, where sidings may cross it", { ...branch(), crossing: { actualKm: "x" } }],
  ])("waits while there is an error in %s", (_, keys) => {
    const rows = blamed(lackingD3(keys));
    expect(rows).not.toContain(D3);
    expect(rows).toHaveLength(1);
  });
});

describe("posts", () => {
  const surveyed = (crossing) => blamed(plainWith({ crossing: { dimensions: {}, posts: fourPosts(), ...crossing } }));

  test.each<[string, object, string[]]>([
    ["give the lengths beside an error elsewhere", { category: "x" }, ["bad-category"]],
    [
      "with an error may yet give them, even d9",
      { angle: 120, posts: fourPosts({ distance: "x" }) },
      ["not-a-number", "not-a-number"],
    ],
    [
      "with an error hide no other need",
      { posts: fourPosts({ distance: "x" }), sequential: true },
      ["crossings.0.pedestrians missing-key", "not-a-number", "not-a-number"],
    ],
  ])("%s", (_, crossing, expected) => {
    expect(surveyed(crossing)).toEqual(expected);
  });

  test("that are sound but have no place do not give them", () => {
    expect(surveyed({ category: "x", posts: fourPosts({ distance: undefined }) })).toEqual([
      "bad-category",
      "crossings.0.dimensions.d2 missing-key",
    ]);
  });

  test.each([{ road: { width: "x" } }, { dimensions: { d7: "x" } }, { trackSpacing: "x" }])(
    "are not measured with %j",
    (crossing) => {
      expect(surveyed({ ...crossing, posts: fourPosts({ distance: undefined }) })).toEqual(["not-a-number"]);
    },
  );
});

test("an error elsewhere does not make a broken part usable", () => {
  const line = { speed: "x" };
  expect(blamed(lackingD3({ line, signals: "x" }))).toHaveLength(2);
  expect(blamed(lackingD3({ line, crossing: { road: "x" } }))).toHaveLength(2);
});

test("a crossing whose tracks are refused is not measured over all that run there", () => {
  const project = plainWith({ line: { tracks: ["1", "2"] }, crossing: { tracks: { a: 1 } } });
  expect(blamed(project)).toHaveLength(1);
});

test("a sound obtuse angle still asks for d9", () => {
  expect(blamed(plainWith({ crossing: { angle: 120, category: "x" } }))).toEqual([
    "bad-category",
    "crossings.0.dimensions.d9 missing-key",
  ]);
});

test("a sound km still says which tracks cross the road", () => {
  const line = { trackEnds: [{ track: "1", low: "5.000" }] };
  expect(blamed(plainWith({ line, crossing: { category: "x" } }))).toEqual(["bad-category"]);
});

test("a refused km is not taken for a place where no track runs", () => {
  const line = { trackEnds: [{ track: "1", low: "5.000" }] };
  expect(blamed(plainWith({ line, crossing: { actualKm: "x" } }))).toEqual(["not-a-km"]);
});

test("the defaults count while there are errors", () => {
  expect(blamed(lackingD3({ defaults: { dimensions: { d3: 2 } }, line: { speed: "x" } }))).toEqual(["not-a-number"]);
});

test("a broken crossing does not hide what the next one lacks", () => {
  const project = lackingD3({});
  project.crossings.unshift("x");
  expect(blamed(project)).toContain("crossings.1.dimensions.d3 missing-key");
});

test("two crossings with no km each ask for it, and are not taken for one", () => {
  const project = simple(({ crossings }) => {
    delete crossings[0].km;
    crossings.push({ ...crossings[0], id: "P2" });
  });
  expect(blamed(project)).toEqual(["crossings.0.km missing-key", "crossings.1.km missing-key"]);
});

test("a project with no crossings is told so at its start", () => {
  expect(problems({ ...simple(), crossings: undefined })).toMatchObject([{ path: "crossings", line: 1, column: 1 }]);
});

test("a sound report says what it lacks beside other errors", () => {
  expect(blamed(plainWith({ line: { speed: "x" }, report: { sections: [{ id: "a", action: "append" }] } }))).toEqual([
    "not-a-number",
    "report.sections.0.text missing-key",
  ]);
});
