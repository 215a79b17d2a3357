import { describe, expect, test } from "vitest";
import { cured, doubleTrack, found, plainWith, signal } from "../../support/findings.js";
import { fourPosts } from "../model/site/support.js";

const at = (crossing, code?: string) => found(plainWith({ crossing }), code);
const DIMENSIONS = { d2: 2, d3: 2 };

describe("a given value below the rule's", () => {
  const lower = (project) =>
    found(project, "override-lower").map(({ path, message }) => `${path}: ${message.match(/given (.*)\. /)[1]}`);

  test.each<[object, string[]]>([
    [{ times: { tr: 0.5 } }, ["times.tr: tr = 0.5 s is below the rule's 1 s"]],
    [{ dimensions: { ...DIMENSIONS, d8: 0.9 } }, ["dimensions.d8: d8 = 0.9 m is below the rule's 1 m"]],
    [{ dimensions: { ...DIMENSIONS, d7: 0.5 } }, []],
    [{ times: { tv: 23.75 } }, ["times.tv: tv = 23.75 s is below the rule's 23.76 s"]],
    [{ road: { width: 6, laneWidth: 3 } }, []],
    [{ road: { width: 6, laneWidth: 2.9 } }, ["road.laneWidth: laneWidth = 2.9 m is below the rule's 3 m"]],
    [{ road: { width: 4, lanes: 1, laneWidth: 3 } }, ["road.laneWidth: laneWidth = 3 m is below the rule's 4 m"]],
    // People keep to no lane, so a path is taken by halves.
    [{ users: "pedestrians", road: { width: 4, lanes: 1, laneWidth: 2 } }, []],
    // d1 = 5 m / sin α is 5,7735 m at 60° and 5,0771 m at 80°. Neither its printed nor its exact value is lower.
    [{ angle: 60, dimensions: { ...DIMENSIONS, d1: 5.77 } }, []],
    [{ angle: 80, dimensions: { ...DIMENSIONS, d1: 5.078 } }, []],
    [{ angle: 80, dimensions: { ...DIMENSIONS, d1: 5.07 } }, ["dimensions.d1: d1 = 5.07 m is below the rule's 5.08 m"]],
  ])("%j gives %j", (crossing, expected) => {
    expect(lower(plainWith({ crossing }))).toEqual(expected.map((each) => `crossings.0.${each}`));
  });

  test("is found in trp, which only an approach with a crossing signal uses", () => {
    const project = plainWith({
      signals: [signal("X108", "crossing-signal", "10.750", { direction: "even" })],
      even: { signal: "X108" },
      crossing: { times: { trp: 2 } },
    });
    expect(lower(project)).toEqual(["crossings.0.times.trp: trp = 2 s is below the rule's 3 s"]);
  });
});

// The posts give d2 = 2 m.
test.each([
  [1.5, 2],
  [2.5, 2.5],
])("a typed d2 of %d m is told that %d m are used, and is cured by the posts' value", (d2, used) => {
  const project = plainWith({ crossing: { posts: fourPosts(), dimensions: { d2 } } });
  const [finding] = found(project);
  expect(finding).toMatchObject({ about: "d2", cure: { path: "crossings.0.dimensions.d2", value: 2 } });
  expect(finding.message.match(/[\d.]+(?= m\b)/g)).toEqual([d2, 2, used].map(String));
  expect(found(cured(project, finding))).toEqual([]);
});

test("the least Dp is rounded up, so that the printed value passes", () => {
  // d1 = 5 m / sin 60° = 5,7735 m.
  const [{ message }] = at({ angle: 60, sight: { Dp: 5.77 } }, "value-implausible");
  expect(message).toMatch(/Dp.* 5\.77 m.*d1.* 5\.78 m/);
});

test.each([
  [{ category: "3SBI" }, "category 3SBI has no barriers, but the crossing does"],
  [{ barriers: "none" }, "category 3ZBI has barriers, but the crossing has none"],
])("a category that contradicts %j says which way", (crossing, said) => {
  expect(at(crossing, "category-mismatch")[0].message).toContain(said);
});

test("two tracks need 3 m between them", () => {
  expect(found(doubleTrack({ crossing: { trackSpacing: 2.9 } }), "track-spacing")).toMatchObject([
    { path: "crossings.0.trackSpacing", message: expect.stringMatching(/2\.9 m.* 3 m/) },
  ]);
});

test.each<[string, object]>([
  ["no footway crosses", { sequential: true, pedestrians: false }],
  ["the project does not exclude them", { footway: true }],
  ["the crossing is for them alone", { footway: true, users: "pedestrians", sequential: true, pedestrians: false }],
])("pedestrians are not ignored where %s", (_, crossing) => {
  expect(at(crossing, "pedestrians-ignored")).toEqual([]);
});

test("an unconfirmed rule names only the quantities that it gives", () => {
  const [{ message }] = at({ barriers: "none", category: "3SBI", angle: 100 }, "unconfirmed-rule");
  expect(message).toContain("the rule for dp.");
});
