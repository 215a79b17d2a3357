import { expect, test } from "vitest";
import { approachValues, branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design, result } from "../../support/project.js";

// tL is 43,76 s and the edge lies at km 9,997. 36, 72, 90 and 108 km/h are 10, 20, 25 and 30 m/s.

/** From the crossing out to 100 m from its edge. */
const slow = (speed = 36, rest = {}) => [{ from: "9.897", to: "10.000", speed, ...rest }];
const profile = (rest) => ({ speedProfiles: [{ name: "Vk", ...rest }] });

test.each<[string, object, number, string[]?]>([
  ["a limit", { line: { speedLimits: slow() } }, 100 + 33.76 * 20],
  ["a limit for the other direction", { line: { speedLimits: slow(36, { direction: "even" }) } }, 875.2],
  ["a limit above the line speed", { line: { speedLimits: slow(108) } }, 875.2],
  ["a limit farther out", { line: { speedLimits: [{ from: "9.597", to: "8.000", speed: 36 }] } }, 400 + 237.6],
  ["a cap", { odd: { speed: 36 } }, 437.6],
  ["a limit of the route", { odd: { speedLimits: slow() } }, 775.2],
  ["a faster profile", { line: profile({ speed: 108 }) }, 1312.8, ["Vk"]],
  ["a slower profile", { line: profile({ speed: 36 }) }, 875.2],
  ["a profile that the line's limit does not bind", { line: { speedLimits: slow(), ...profile({}) } }, 875.2, ["Vk"]],
  ["a profile's limit under the line's speed", { line: profile({ speed: 108, speedLimits: slow() }) }, 1262.8, ["Vk"]],
  ["a profile's limit over it", { line: profile({ speed: 108, speedLimits: slow(90) }) }, 100 + 39.76 * 30, ["Vk"]],
  ["a cap on a profile", { line: profile({ speed: 108 }), odd: { speed: 36 } }, 437.6],
])("Lp under %s", (_, changes, Lp, profiles) => {
  const [approach] = result(plainWith(changes)).crossings[0].approaches;
  expect(approach.values.Lp).toBeCloseTo(Lp, 6);
  expect(approach.profiles).toEqual(profiles);
});

test.each<[object, number]>([
  [{ speed: 36 }, 437.6],
  [{ speed: 90 }, 1094],
  [{ speedLimits: slow() }, 100 + 33.76 * 30],
  [{}, 1312.8],
])("a stage's %j binds every profile", (stage, Lp) => {
  const project = plainWith({ line: profile({ speed: 108 }), stages: [{ name: "s", ...stage }] });
  expect(result(project).stages[0].crossings[0].approaches[0].values.Lp).toBeCloseTo(Lp, 6);
});

test.each<[string, object, object, number]>([
  ["its speed from the turnout on", { speed: 36 }, {}, 297 + 28.91 * 10],
  ["its speed though that is above the line's", { speed: 108 }, {}, 297 + 28.91 * 30],
  ["its speed under a profile too", { speed: 36 }, profile({ speed: 108 }), 297 + 33.86 * 10],
  ["its own limit", {}, { speedLimits: [{ from: "8.000", to: "10.000", speed: 36, track: "3" }] }, 586.1],
  ["no limit of the line track", {}, { speedLimits: [{ from: "8.000", to: "9.700", speed: 36, track: "1" }] }, 875.2],
])("a train from a branch runs at %s", (_, siding, line, Lp) => {
  const project = plainWith({ ...branch(siding), line, routes: [{ direction: "odd", via: ["3"] }] });
  expect(approachValues(project, 2).Lp).toBeCloseTo(Lp, 6);
});

test("a limit for one track leaves the other alone", () => {
  const project = doubleTrack({ line: { speedLimits: [{ from: "8.000", to: "12.000", speed: 36, track: "2" }] } });
  expect([0, 1, 2, 3].map((index) => approachValues(project, index).Lpp)).toEqual([933, 933, 467, 467]);
});

test("a skew road meets the left track at lower km", () => {
  // At 45° šp/2 = 4,243 m, and the tracks lie 2 m from the middle.
  const project = doubleTrack({ crossing: { angle: 45 } });
  expect([0, 1, 2, 3].map((index) => approachValues(project, index).Lps)).toEqual([993, 997, 997, 993]);
});

test("an approach's own speeds are conditions only where they bind within it", () => {
  const conditions = (odd) =>
    design(plainWith({ odd })).results.final.crossings[0].approaches[0].conditions.map(({ speed }) => speed);
  expect(conditions({ speed: 70 })).toEqual([70]);
  expect(conditions({ speed: 72 })).toEqual([]);
  expect(conditions({ speedLimits: slow() })).toEqual([36]);
  expect(conditions({ speedLimits: slow(36, { direction: "even" }) })).toEqual([]);
  expect(conditions({ speedLimits: [{ from: "8.000", to: "9.000", speed: 36 }] })).toEqual([]);
});

test("each stretch is traced with its speed, its end and the inputs that decide it", () => {
  const project = plainWith({ ...branch({ speed: 18 }), line: { speedLimits: slow() }, odd: { via: ["3"] } });
  const { stretches } = design(project).results.final.crossings[0].approaches[0];
  expect(stretches.map(({ speed, end }) => [speed.symbol, speed.value, end?.symbol, end?.value])).toEqual([
    ["V_{1}", 36, "l_{1}", 100],
    ["V_{2}", 72, "l_{2}", 297],
    ["V_{3}", 18, undefined, undefined],
  ]);
  expect(stretches.map(({ speed }) => speed.inputs[0])).toEqual([
    "line.speedLimits.0",
    "line.speed",
    "sidings.0.speed",
  ]);
});

test("Lp is the standard's rule for up to one change of speed, and derived for more", () => {
  const evidence = (speedLimits) =>
    design(plainWith({ line: { speedLimits } })).results.final.crossings[0].approaches[0].values.Lp.evidence;
  expect(evidence(slow())).toBe("printed");
  expect(evidence([{ from: "9.700", to: "9.800", speed: 36 }])).toBe("derived");
});

test("a signal must be seen by the fastest train that comes to it, from a branch too", () => {
  const visibility = (routes) =>
    result(
      plainWith({
        ...branch(),
        line: { speedLimits: [{ from: "9.000", to: "9.700", speed: 36, track: "1" }] },
        signals: [signal("L", "main", "9.800"), signal("Př", "distant", "9.000"), signal("Se", "shunting", "9.900")],
        routes,
      }),
    ).signals.map(({ values }) => values.visibility);
  expect(visibility([])).toEqual([12 * 20, 12 * 20, 100]);
  expect(visibility([{ direction: "odd", via: ["3"] }])).toEqual(visibility([]));
});
