import { expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, signal } from "../../support/findings.js";

const unclear = (project) =>
  found(project, "layout-unclear").map(
    ({ subject, path, message }) => `${subject} @ ${path}: ${message.split(". ")[0]}`,
  );
const V1 = { name: "V1", km: "8.500" };
const siding = (name: string, rest = {}) => ({ name, from: "8.000", to: "V1", side: "left", ...rest });
const TERMINUS = { trackEnds: [{ track: "1", low: "9.500" }] };

test.each<[object, string]>([
  [{ turnouts: [V1] }, "turnout V1 @ turnouts.0: Turnout V1 has no branch"],
  [
    { turnouts: [V1], sidings: [siding("3"), siding("4", { side: "right" })] },
    "turnout V1 @ turnouts.0: Several tracks end at turnout V1 (3, 4)",
  ],
  [
    { turnouts: [{ ...V1, track: "3" }], sidings: [siding("3")] },
    "turnout V1 @ turnouts.0: Track 3 does not run through turnout V1",
  ],
  [{ turnouts: [V1], sidings: [siding("3", { from: "8.500" })] }, "track 3 @ sidings.0: Track 3 has no length"],
  [
    { turnouts: [{ ...V1, state: "removed" }], sidings: [siding("3")] },
    "track 3 @ sidings.0: Track 3 ends at the removed turnout V1",
  ],
  [
    { turnouts: [V1], sidings: [siding("3", { to: "8.900" }), siding("5")] },
    "track 5 @ sidings.1: Track 5 would cross track 3 on the way to its turnout",
  ],
  [
    { ...branch({ leadsTo: undefined }), signals: [signal("L", "main", "9.399", { track: "3" })] },
    "L @ signals.0.km: L lies at km 9,399, where track 3 does not run",
  ],
  [
    { ...branch(), detectors: [{ name: "D", km: "9.701", track: "3" }] },
    "D @ detectors.0.km: D lies at km 9,701, where track 3 does not run",
  ],
  [
    { ...branch(), platforms: [{ name: "N", from: "9.800", to: "9.600", side: "left", track: "3" }] },
    "N @ platforms.0.from: N lies at km 9,800, where track 3 does not run",
  ],
  [
    {
      ...branch(),
      detectors: [{ name: "D", km: "9.000" }],
      odd: { start: "D" },
      routes: [{ direction: "odd", via: ["3"], start: "D" }],
    },
    "D @ detectors.0: By the routes that name it, D would lie on tracks 1 and 3 at once",
  ],
])("a layout that cannot exist is reported at its line: %#", (changes, expected) => {
  expect(unclear(plainWith(changes))).toEqual([expected]);
});

test.each<[string, object, string]>([
  ["a km", {}, "crossings.0.approaches.0.start"],
  ["a detector with no track", { detectors: [{ name: "D", km: "9.000" }], odd: { start: "D" } }, "detectors.0.km"],
  ["a measurement", { odd: { start: undefined, measured: { start: 997 } } }, "crossings.0.approaches.0.measured.start"],
])("a start beyond the end of the line is no start: %s", (_, changes, path) => {
  expect(unclear(plainWith({ line: TERMINUS, ...changes }))).toEqual([
    `P1 odd 1 @ ${path}: P1, odd direction: its start lies at km 9,000, which track 1 does not reach`,
  ]);
});

test("a signal beyond the end of the line holds no train", () => {
  const held = (km: string) =>
    found(
      plainWith({
        line: TERMINUS,
        signals: [signal("L", "main", km)],
        odd: { shortened: true, signal: "L", start: "9.500" },
      }),
      "layout-unclear",
    );
  expect(held("9.500")).toEqual([]);
  expect(held("9.499")).toMatchObject([{ about: "signal", path: "signals.0.km" }]);
});

test("no cure puts a start where its track does not run", () => {
  expect(found(plainWith({ line: TERMINUS, odd: { start: "9.600" } }))).toMatchObject([
    { code: "approach-too-short", cure: undefined },
    { code: "route-uncovered", cure: undefined },
  ]);
  expect(found(plainWith({ line: TERMINUS, odd: { start: undefined } }))).toMatchObject([
    { code: "route-uncovered", cure: undefined },
    { code: "missing-data", cure: undefined },
  ]);
});

test("equipment at the very end of its track, or beyond an end that leads somewhere, is on it", () => {
  const detectors = ["9.700", "8.000"].map((km) => ({ name: `D${km}`, km, track: "3" }));
  expect(unclear(plainWith({ ...branch(), detectors }))).toEqual([]);
});

test("every reading of an unclear turnout is a path", () => {
  // Track 4 lies on the right, so it could as well join track 2 as track 1.
  const project = doubleTrack(branch({ name: "4", side: "right" }));
  expect(found(project, "route-uncovered").map(({ about }) => about)).toEqual(
    expect.arrayContaining(["odd 1 4", "odd 2 4"]),
  );
});

test("a crossing's own tracks must run there, side by side and in order", () => {
  const listed = (tracks: string[], line = ["1", "2", "3"]) =>
    unclear(doubleTrack({ line: { tracks: line }, crossing: { tracks, trackSpacing: 9 } }));
  expect(listed(["1", "2"])).toEqual([]);
  expect(listed(["2", "1"])).toEqual([expect.stringMatching(/@ crossings.0.tracks: .* right, 1, 2$/)]);
  expect(listed(["1", "2"], ["1", "3", "2"])).toEqual([expect.stringMatching(/right, 1, 3, 2$/)]);
  expect(unclear(plainWith({ ...branch(), crossing: { tracks: ["3", "1"], trackSpacing: 5 } }))).toEqual([
    "P1 @ crossings.0.tracks: P1 lies at km 10,000, where track 3 does not run",
  ]);
});
