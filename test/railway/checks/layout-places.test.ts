import { expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, signal } from "../../support/findings.js";

const unclear = (project) =>
  found(project, "layout-unclear").map(({ subject, about, path }) => `${subject} | ${about} | ${path}`);
/** Track 3 runs from km 9,400 to km 9,700. */
const DEAD_END = branch({ leadsTo: undefined, trains: false });
const TERMINUS = { trackEnds: [{ track: "1", low: "9.500" }] };
const on3 = (km: string, rest = {}) => ({ name: "D", km, track: "3", ...rest });
const platform = (rest = {}) => ({ name: "N", from: "9.300", to: "9.800", side: "left", track: "3", ...rest });

test.each<[string, object, string[]]>([
  ["a detector at the buffer stop is on its track", { ...DEAD_END, detectors: [on3("9.400")] }, []],
  [
    "a detector on a removed siding is on none",
    {
      ...branch({ state: "removed" }),
      detectors: [on3("9.500")],
      turnouts: [{ name: "V1", km: "9.700", state: "removed" }],
    },
    ["D | D | detectors.0.km"],
  ],
  ["a removed detector may lie anywhere", { ...DEAD_END, detectors: [on3("9.300", { state: "removed" })] }, []],
  ["a removed platform may lie anywhere", { ...DEAD_END, platforms: [platform({ state: "removed" })] }, []],
  [
    "a platform that overhangs at both ends is reported once",
    { ...DEAD_END, platforms: [platform()] },
    ["N | N | platforms.0.from"],
  ],
  [
    "a start on a track that ends before it is reported once, as a detector",
    { line: TERMINUS, detectors: [{ name: "D", km: "9.000", track: "1" }], odd: { start: "D" } },
    ["D | D | detectors.0.km"],
  ],
  [
    "a signal on a track that ends before it is reported once, as a signal",
    { line: TERMINUS, signals: [signal("L", "main", "9.400", { track: "1" })], odd: { start: "9.500", signal: "L" } },
    ["L | L | signals.0.km"],
  ],
  [
    "a start beyond the end by both readings is reported once, at its km",
    { line: TERMINUS, odd: { measured: { start: 997 } } },
    ["P1 odd 1 | start | crossings.0.approaches.0.start"],
  ],
  [
    "a start beyond the end by its measurement alone is reported there",
    { line: TERMINUS, odd: { start: "9.500", measured: { start: 498 } } },
    ["P1 odd 1 | start | crossings.0.approaches.0.measured.start"],
  ],
  [
    "a start measured at the very edge is on its track",
    { line: TERMINUS, odd: { start: "9.500", measured: { start: 0 } } },
    [],
  ],
  [
    "a start on the wrong side is left to that check",
    { line: TERMINUS, odd: { start: "9.500" }, even: { start: "9.000" } },
    [],
  ],
])("%s", (_, changes, expected) => {
  expect(unclear(plainWith(changes))).toEqual(expected);
});

test("a trigger of the road lights beyond the end of the line is passed by no train", () => {
  const triggered = (roadLightsTrigger: string, track?: string) =>
    plainWith({
      line: TERMINUS,
      detectors: [{ name: "D", km: "9.499", track }],
      crossing: { roadLights: { clearingTime: 1 } },
      odd: { start: "9.600", roadLightsTrigger },
    });
  expect([triggered("9.500"), triggered("9.499"), triggered("D"), triggered("D", "1")].map(unclear)).toEqual([
    [],
    ["P1 odd 1 | roadLightsTrigger | crossings.0.approaches.0.roadLightsTrigger"],
    ["P1 odd 1 | roadLightsTrigger | detectors.0.km"],
    ["D | D | detectors.0.km"],
  ]);
  expect(found(triggered("D"), "layout-unclear")[0].message).toContain(
    "roadLightsTrigger lies at km 9,499, where track 1 does not run",
  );
});

test("one name may stand for a detector on each track of the line", () => {
  const project = doubleTrack({ detectors: [{ name: "D", km: "9.000" }] });
  for (const index of [0, 2]) project.crossings[0].approaches[index].start = "D";
  expect(unclear(project)).toEqual([]);
});

test.each<[string, object, string[]]>([
  ["a siding between them", {}, ["P1 | tracks | crossings.0.tracks"]],
  ["a removed siding between them", { state: "removed" }, []],
  ["a siding that ends before the road", { to: "9.950" }, []],
])("the tracks of a crossing, listed without %s", (_, inner, expected) => {
  const sidings = [
    { name: "3", from: "9.900", to: "10.100", side: "left", ...inner },
    { name: "5", from: "9.900", to: "10.100", side: "left" },
  ];
  expect(unclear(plainWith({ sidings, crossing: { tracks: ["5", "1"], trackSpacing: 9 } }))).toEqual(expected);
});

test("a crossover under the road has no place in the order of the tracks", () => {
  const project = doubleTrack({
    turnouts: [
      { name: "A", km: "9.950", track: "1" },
      { name: "B", km: "10.050", track: "2" },
    ],
    sidings: [{ name: "S", from: "A", to: "B" }],
    crossing: { tracks: ["1", "S", "2"] },
  });
  expect(unclear(project)).toEqual([]);
});
