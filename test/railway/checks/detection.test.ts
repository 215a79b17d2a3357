import { expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, rows } from "../../support/findings.js";

const detector = (name: string, km: string, rest = {}) => ({ name, km, ...rest });
const section = (from: string, to: string, rest = {}) => ({ name: `${from}/${to}`, from, to, ...rest });
const STARTS = [detector("A", "9.000"), detector("B", "11.000")];
const gaps = (project) =>
  found(project, "detection-gap").map(({ subject, message }) => `${subject} ${message.match(/\d+,\d+/g)?.join(" ")}`);

test.each<[object[], string[]]>([
  [[], []],
  [[detector("C", "9.946")], []],
  [[detector("C", "9.947")], ["C | P1 | ≥ 5 m | 50,00 m | passed"]],
  [[detector("C", "9.980"), detector("D", "10.008")], ["D | P1 | ≥ 5 m | 5,00 m | passed"]],
  [
    [detector("C", "9.993"), detector("D", "10.001")],
    ["C | P1 | ≥ 5 m | 4,00 m | failed", "D | P1 | ≥ 5 m | 0,00 m | failed"],
  ],
  [[detector("C", "9.993", { state: "removed" })], []],
])("the 5 m rule is shown for %j", (near, expected) => {
  expect(rows(plainWith({ detectors: [...STARTS, ...near] }), "Odstup od okraje přejezdu:")).toEqual(expected);
});

test("the 5 m run from the edge on the detector's own track, and hold for a start given as a km", () => {
  // At 45° the road takes up km 9,9938 to 10,0022 of track 1, and km 9,9978 to 10,0062 of track 2.
  const tooClose = (track?: string) =>
    found(
      doubleTrack({ crossing: { angle: 45 }, detectors: [detector("C", "9.991", { track })] }),
      "detector-too-close",
    );
  expect(tooClose("2")).toEqual([]);
  for (const track of ["1", undefined])
    expect(tooClose(track)).toMatchObject([{ path: "detectors.0.km", message: expect.stringContaining("2.75 m") }]);
  expect(found(plainWith({ odd: { start: "9.995" } }), "detector-too-close")).toMatchObject([{ about: "km 9,995" }]);
});

test.each<[string, object[], string[]]>([
  ["all of it", [section("10.020", "9.000"), section("10.020", "11.000")], []],
  ["all but half a metre", [section("9.000", "9.500"), section("9.5005", "11.000")], []],
  ["all but a metre", [section("9.000", "9.500"), section("9.501", "11.000")], ["P1 odd 1 9,500 9,501"]],
  ["one inside another", [section("9.000", "11.000"), section("9.100", "9.200")], []],
  ["not the start", [section("9.100", "10.900")], ["P1 odd 1 9,000 9,100", "P1 even 1 10,900 11,000"]],
  [
    "not the road",
    [section("9.000", "9.990"), section("10.010", "11.000")],
    ["P1 odd 1 9,990 10,003", "P1 even 1 9,997 10,010"],
  ],
  [
    "a part no more",
    [section("9.000", "9.500", { state: "removed" }), section("9.500", "11.000")],
    ["P1 odd 1 9,000 9,500"],
  ],
  ["nothing, being all removed", [section("9.000", "11.000", { state: "removed" })], []],
])("sections that cover %s", (_, sections, expected) => {
  expect(gaps(plainWith({ sections }))).toEqual(expected);
});

test("a siding needs a section of its own, and a crossover does not", () => {
  const whole = section("9.000", "11.000");
  const byBranch = (sections) =>
    gaps(plainWith({ ...branch(), routes: [{ direction: "odd", via: ["3"], start: "9.000" }], sections }));
  expect(byBranch([whole])).toEqual(["P1 odd 1 3 9,000 9,700"]);
  expect(byBranch([whole, section("9.000", "9.700", { track: "3" })])).toEqual([]);
  const project = doubleTrack({
    turnouts: ["1", "2"].map((track) => ({ name: `V${track}`, km: `9.${track}00`, track })),
    sidings: [{ name: "S", from: "V1", to: "V2" }],
    routes: [{ direction: "odd", track: "2", via: ["S"], start: "9.000" }],
    sections: ["1", "2"].map((track) => ({ ...whole, name: track, track })),
  });
  expect(gaps(project)).toEqual([]);
  project.sections[0].to = "9.050";
  project.sections[1].from = "9.300";
  expect(gaps(project)).toContain("P1 odd 2 S 9,050 9,300");
});

test("a section is on the track of its detectors", () => {
  const detectors = STARTS.map((each) => ({ ...each, track: "1" }));
  expect(gaps(doubleTrack({ detectors, sections: [section("A", "B")] }))).toEqual([
    "P1 odd 2 9,000 10,003",
    "P1 even 2 9,997 11,000",
  ]);
});

test("a section that ends on a detector out of use covers nothing", () => {
  const project = plainWith({
    detectors: [...STARTS, detector("C", "9.500")],
    sections: [section("A", "C"), section("9.500", "B")],
    stages: [{ name: "s", remove: ["C"] }],
  });
  expect(
    found(project)
      .map(({ subject, about, stage }) => [stage, subject, about])
      .sort(),
  ).toEqual([
    ["s", "A/C", "C"],
    ["s", "P1 odd 1", "sections"],
  ]);
});

test("where a track has detectors, one stands at each start", () => {
  expect(gaps(plainWith({ detectors: STARTS }))).toEqual([]);
  expect(gaps(plainWith({ detectors: [STARTS[0], detector("B", "11.001")] }))).toEqual(["P1 even 1 11,000"]);
  expect(gaps(plainWith({ detectors: [detector("A", "9.000", { state: "removed" })] }))).toEqual([]);
  expect(found(plainWith({ detectors: STARTS, stages: [{ name: "s", remove: ["A", "B"] }] }))).toHaveLength(2);
});
