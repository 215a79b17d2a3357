import { expect, test } from "vitest";
import { branch, found, plainWith, rows, signal } from "../../support/findings.js";
import { design, refusal } from "../../support/project.js";

/** Two findings of `override-lower`, about tb1 and tu. */
const lowered = (...waivers) =>
  plainWith({
    crossing: { times: { tb1: 5, tu: 9 } },
    waivers: waivers.map((each, index) => ({ code: "override-lower", reason: `důvod ${index}`, ...each })),
  });
const left = (project) =>
  found(project)
    .map(({ code, about }) => `${code} ${about}`)
    .sort();
const [TB1, TU, UNUSED] = ["override-lower tb1", "override-lower tu", "waiver-unused override-lower"];

test.each<[object[], string[]]>([
  [[{ about: "tu" }], [TB1]],
  [[{ about: "tu", for: "P1" }], [TB1]],
  [[{ about: "tu", for: "10,000" }], [TB1]],
  [[{ about: "tu", for: "P2" }], [TB1, TU, UNUSED]],
  [[{ about: "tr" }], [TB1, TU, UNUSED]],
  [[{ about: "tu", code: "input-unused" }], [TB1, TU, "waiver-unused input-unused"]],
  [[{}], ["waiver-too-wide override-lower"]],
  [[{ for: "P1" }], ["waiver-too-wide override-lower"]],
  [[{}, { about: "tu" }], []],
])("the waivers %j leave %j", (waivers, expected) => {
  expect(left(lowered(...waivers))).toEqual(expected);
});

test("a finding takes the reason of the waiver that says most exactly what it is for", () => {
  const reasons = (...waivers) =>
    design(lowered(...waivers)).review.waived.map(({ finding, reason }) => [finding.about, reason]);
  expect(reasons({}, { for: "P1" }, { about: "tu" })).toEqual([
    ["tb1", "důvod 1"],
    ["tu", "důvod 2"],
  ]);
  expect(reasons({ about: "tu" }, { about: "tu", for: "P1" })).toEqual([["tu", "důvod 1"]]);
});

test("a finding about a waiver points at it, and lists what it covers", () => {
  expect(found(lowered({ for: "P1" }))).toMatchObject([
    { subject: "waiver override-lower P1", path: "waivers.0", message: expect.stringMatching(/tb1.*tu/) },
  ]);
});

test.each([{ for: "3" }, { for: "P1 odd 1 3" }, { about: "3" }, { about: "odd 1 3" }])(
  "an uncovered route is waived by %j, and is still not judged",
  (waiver) => {
    const project = plainWith({ ...branch(), waivers: [{ code: "route-uncovered", reason: "důvod", ...waiver }] });
    expect(found(project)).toEqual([]);
    expect(rows(project, "Délka přibližovacího").at(-1)).toMatch(/not judged$/);
  },
);

const X = { signals: [signal("X93", "crossing-signal", "9.200")] };
const MEASURED = { detectors: [{ name: "D", km: "9.000" }], odd: { start: "D", measured: { start: 990 } } };
const TURNOUT = { turnouts: [{ name: "V1", km: "9.700" }] };
const BOARD = { speedBoards: [{ km: "9.500", speed: 90, direction: "odd" }] };
const LIMITS = { line: { speedLimits: [50, 60].map((speed) => ({ from: "9.000", to: "9.500", speed })) } };

test.each<[string, object, string[], string[]]>([
  ["layout-unclear", TURNOUT, ["V1", "turnout V1"], ["V1", "no-branch"]],
  ["route-uncovered", TURNOUT, ["V1", "P1", "10.000"], ["V1"]],
  ["signal-ignored", X, ["X93", "P1 odd 1"], ["X93"]],
  ["signal-name", { signals: [signal("X1", "crossing-signal", "9.200")] }, ["X1"], ["X1", "name"]],
  ["measured-differs", MEASURED, ["D", "P1"], ["measured.start", "start", "Lps", "D"]],
  ["speed-board-differs", BOARD, ["9.500"], ["9,500", "9.500"]],
  ["limits-overlap", LIMITS, ["line"], ["speedLimits"]],
  ["override-lower", { crossing: { road: { width: 6, laneWidth: 2 } } }, ["P1"], ["laneWidth", "sj"]],
  ["unconfirmed-rule", { crossing: { barriers: "half" } }, ["P1"], ["barriers", "dp", "tL"]],
])("%s is waived by each name of what it concerns", (code, changes, names, abouts) => {
  const standing = (waiver) =>
    found(plainWith({ ...changes, waivers: [{ code, reason: "důvod", ...waiver }] }), code).length;
  expect(standing({ for: "jiný" })).toBe(1);
  for (const waiver of [...names.map((name) => ({ for: name })), ...abouts.map((about) => ({ about }))])
    expect(standing(waiver), JSON.stringify(waiver)).toBe(0);
});

test("the assessment tells a waived warning from one that stands", () => {
  const verdict = (waivers) =>
    rows(plainWith({ line: { brakingDistance: 400 }, waivers }), "Zábrzdná")[0]
      .split(" ")
      .at(-1);
  expect([verdict([]), verdict([{ code: "braking-distance", reason: "důvod" }])]).toEqual(["warned", "waived"]);
});

test("errors, unknown codes and the findings about waivers are each refused in their own words", () => {
  const messages = ["wrong-side", "no-such", "waiver-unused", "waiver-too-wide"].map((code) =>
    refusal(lowered({ code })),
  );
  expect(messages.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
  expect(new Set(messages.slice(0, 3).map(([{ message }]) => message.replace(/\w+-[\w-]+/, ""))).size).toBe(3);
});

test("a stage repeats no finding of the final state, unless its figures differ", () => {
  const stages = [{ name: "same" }, { name: "slower", speed: 70 }];
  expect(found(plainWith({ odd: { start: "9.200" }, stages })).map(({ stage }) => stage)).toEqual([
    undefined,
    "slower",
  ]);
});

test.each<[object, string[]]>([
  [{ crossing: { times: { tx: 1 } } }, ["P1 tx"]],
  [{ crossing: { times: { trp: 4 } } }, ["P1 trp"]],
  [{ crossing: { pedestrians: true } }, ["P1 pedestrians"]],
  [{ crossing: { dimensions: { d2: 2, d3: 2, d10: 1 } } }, ["P1 d10"]],
  [{ odd: { times: { tg1: 5 } } }, ["P1 odd 1 tg1"]],
  [{ defaults: { times: { tx: 1 } } }, []],
  [{ crossing: { times: { tx: 1 } }, stages: [{ name: "s", crossings: [{ crossing: "P1", barriers: "half" }] }] }, []],
])("the input of %j that has no effect is %j", (changes, expected) => {
  expect(found(plainWith(changes), "input-unused").map(({ subject, about }) => `${subject} ${about}`)).toEqual(
    expected,
  );
});
