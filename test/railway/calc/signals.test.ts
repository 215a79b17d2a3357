import { expect, test } from "vitest";
import { regularName, visibilityOnVisit } from "../../../src/railway/calc/signals.js";
import { branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

const resultsOf = (project) => design(project).results.final.signals;
const seen = (project) =>
  resultsOf(project).map(({ signal: { name }, visibility, speed }) => `${name}: ${visibility.value} m at ${speed}`);
const slow = (from: string, to: string, rest = {}) => ({ speedLimits: [{ from, to, speed: 36, ...rest }] });

test("a signal is seen from the side that its trains come from, at the highest speed on that stretch", () => {
  const signals = [
    signal("L", "main", "9.500"),
    signal("S", "main", "9.500", { direction: "even" }),
    signal("OX", "crossing-repeater", "9.500"),
    signal("gone", "main", "9.500", { state: "removed" }),
  ];
  // Before L, 100 m take 10 s and the other 2 s give 40 m.
  expect(seen(plainWith({ signals, line: slow("9.400", "9.500") }))).toEqual([
    "L: 140 m at 72",
    "S: 240 m at 72",
    "OX: 100 m at 36",
  ]);
});

test("visibility is traced to the signal's kind and place", () => {
  const [{ visibility }] = resultsOf(plainWith({ signals: [signal("L", "main", "9.500")] }));
  expect(visibility.inputs).toEqual(["signals.0.kind", "signals.0.km", "signals.0.direction", "signals.0.track"]);
});

test("a faster train from a branch counts for the signals that it passes, beyond the crossing too", () => {
  const signals = [
    signal("before", "main", "9.980"),
    signal("beyond", "main", "10.050"),
    signal("beside", "main", "9.900", { track: "1" }),
    signal("against", "main", "9.800", { track: "1", direction: "even" }),
  ];
  const project = plainWith({
    ...branch({}, "9.950"),
    line: slow("9.000", "9.950", { track: "1" }),
    signals,
    routes: [{ direction: "odd", via: ["3"] }],
  });
  expect(seen(project)).toEqual([
    "before: 240 m at 72",
    "beyond: 240 m at 72",
    "beside: 120 m at 36",
    "against: 120 m at 36",
  ]);
});

test("a signal at a turnout is seen from the branch, but not by the trains of the other direction", () => {
  const project = (direction: string) =>
    plainWith({
      ...branch(),
      line: slow("9.000", "10.000", { track: "1" }),
      signals: [signal("L", "main", "9.700", { track: "1", direction })],
      routes: [{ direction: "odd", via: ["3"] }],
    });
  expect([seen(project("odd")), seen(project("even"))]).toEqual([["L: 240 m at 72"], ["L: 120 m at 36"]]);
});

test("a signal is seen at the speed of its own track", () => {
  const signals = ["1", "2"].map((track) => signal(`L${track}`, "main", "9.500", { track }));
  expect(seen(doubleTrack({ signals, line: slow("9.000", "10.000", { track: "2" }) }))).toEqual([
    "L1: 240 m at 72",
    "L2: 120 m at 36",
  ]);
});

test("a visit at the design's speed needed the design's visibility, and at another that speed all the way", () => {
  const [result] = resultsOf(plainWith({ signals: [signal("L", "main", "9.500")], line: slow("9.400", "9.500") }));
  // 70 km/h for 12 s are 233,33 m.
  expect([72, 70].map((speed) => visibilityOnVisit(result, speed))).toEqual([140, 234]);
});

test.each([
  ["crossing-signal", "9.199", "odd", "X91"],
  ["crossing-signal", "9.199", "even", "X92"],
  ["crossing-signal", "9.200", "odd", "X93"],
  ["crossing-repeater", "9.200", "even", "OX92"],
  ["crossing-signal", "60.5+101", "odd", "X605"],
])("a %s at km %s in the %s direction is named %s", (kind, km, direction, name) => {
  expect(regularName({ kind, km, direction } as any)).toBe(name);
});
