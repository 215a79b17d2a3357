import { expect, test } from "vitest";
import { found, plainWith, signal } from "../../support/findings.js";
import { design, refusal } from "../../support/project.js";

const waiving = (changes, ...waivers) =>
  plainWith({ ...changes, waivers: waivers.map((each, index) => ({ reason: `důvod ${index}`, ...each })) });
const LOWERED = { crossing: { times: { tu: 9 } } };
const code = "override-lower";

test.each([
  ["wrong-side", "wrong-side is a design error, which cannot be waived."],
  ["waiver-unused", "The warning waiver-unused cannot be waived."],
  ["wrong-sid", 'There is no "wrong-sid" in the project. The choices are: approach-missing, route-uncovered,'],
])("a waiver of %s is refused with: %s", (typed, said) => {
  expect(refusal(waiving({}, { code: typed }))).toMatchObject([{ message: expect.stringContaining(said) }]);
});

test("a waiver with `about` outranks one with `for`, in either order", () => {
  const reason = (...waivers) => design(waiving(LOWERED, ...waivers)).review.waived.map((each) => each.reason);
  const [byKey, byCrossing] = [
    { code, about: "tu" },
    { code, for: "P1" },
  ];
  expect([reason(byKey, byCrossing), reason(byCrossing, byKey)]).toEqual([["důvod 0"], ["důvod 1"]]);
});

test("a waiver that covers nothing is known by all that it says", () => {
  expect(found(waiving({}, { code, for: "P1", about: "tu" }, { code }))).toMatchObject([
    { subject: "waiver override-lower P1 tu", about: code, path: "waivers.0" },
    { subject: "waiver override-lower", message: expect.stringContaining("covers no override-lower warning") },
  ]);
});

test("a waiver without `about` may cover the same thing on several approaches", () => {
  const changes = { odd: { start: undefined }, even: { start: undefined } };
  const { findings, waived } = design(waiving(changes, { code: "missing-data" })).review;
  expect([findings, waived.map(({ finding }) => finding.subject)]).toEqual([[], ["P1 odd 1", "P1 even 1"]]);
});

test("a waiver with `about` is not too wide, though that name stands for two things", () => {
  const changes = { signals: [signal("X1", "crossing-signal", "10.200"), signal("X2", "crossing-signal", "10.400")] };
  expect(found(waiving(changes, { code: "signal-name", about: "name" }))).toEqual([]);
});

test("a waiver about another key does not cover a signal's name", () => {
  const changes = { signals: [signal("X1", "crossing-signal", "10.200")] };
  expect(found(waiving(changes, { code: "signal-name", about: "side" })).map((each) => each.code)).toEqual([
    "signal-name",
    "waiver-unused",
  ]);
});

test("a waiver is in use if only a stage needs it", () => {
  const changes = { line: { speed: 60, brakingDistance: 400 }, stages: [{ name: "s", speed: 61 }] };
  const { findings, waived } = design(waiving(changes, { code: "braking-distance" })).review;
  expect([findings, waived.map(({ finding }) => finding.stage)]).toEqual([[], ["s"]]);
});

const MEASURED = { signals: [signal("L", "main", "9.797")], odd: { signal: "L", measured: { signal: 190 } } };

test.each<[string, object, object]>([
  ["measured-differs", MEASURED, { for: "L", about: "Lz" }],
  ["measured-differs", MEASURED, { for: "10,000", about: "signal" }],
  [
    "repeater-alone",
    { signals: [signal("OX99", "crossing-repeater", "9.900")], odd: { signal: "OX99" } },
    { for: "OX99" },
  ],
  ["missing-data", { client: undefined }, { for: "project" }],
])("%s is waived by the names of what it concerns: %#", (waived, changes, names) => {
  expect(found(waiving(changes, { code: waived, ...names }))).toEqual([]);
});
