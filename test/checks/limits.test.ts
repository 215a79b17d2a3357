import { describe, expect, test } from "vitest";
import { CHECKS } from "../../src/checks/table.js";
import { codes, markdown, refusal, result, simple, yamlOf } from "../support/project.js";

const edited = (edit) => (value) =>
  simple((project) => edit(value, project.crossings[0], project, project.crossings[0].approaches[0]));
const signal = (km, rest = {}) => ({ name: "X93", kind: "crossing-signal", km, direction: "odd", ...rest });
const post = (side, roadSide, boom) => ({ name: side, side, roadSide, boom });
const shortened = (project, approach, km, start) => {
  project.signals = [signal(km, { kind: "main" })];
  Object.assign(approach, { shortened: true, signal: "X93", start });
};

const ERRORS = /-too-|^shortened-|^(wrong-side|category-mismatch|track-spacing)$/;

/** Code, the last value that passes, the first that fails, the project, and the text of the line to change. */
const LIMITS: [string, unknown, unknown, (value) => unknown, string][] = [
  ["approach-too-short", "9.121", "9.122", edited((km, _c, _p, approach) => (approach.start = km)), "9.122"],
  ["approach-too-short", 876, 875, edited((start, _c, _p, approach) => (approach.measured = { start })), "875"],
  [
    "approach-too-short",
    "9.121",
    "9.122",
    edited((start, _c, _p, approach) => Object.assign(approach, { start, measured: { start: 999 } })),
    "9.122",
  ],
  [
    "shortened-approach-too-short",
    "9.800",
    "9.801",
    edited((km, _c, project, approach) => shortened(project, approach, "9.800", km)),
    "9.801",
  ],
  [
    "shortened-approach-too-short",
    "9.937",
    "9.938",
    edited((km, _c, project, approach) => shortened(project, approach, "9.970", km)),
    "9.938",
  ],
  [
    "shortened-without-signal",
    false,
    true,
    edited((value, _c, _p, approach) => (approach.shortened = value)),
    "shortened",
  ],
  ["speed-too-high", 160, 161, edited((speed, _c, project) => (project.line.speed = speed)), "161"],
  [
    "signal-too-close",
    "9.297",
    "9.298",
    edited((km, _c, project, approach) => (project.signals = [signal(km)]) && (approach.signal = "X93")),
    "9.298",
  ],
  ["wrong-side", "9.996", "10.004", edited((km, _c, _p, approach) => (approach.start = km)), "10.004"],
  [
    "wrong-side",
    "odd",
    "even",
    edited(
      (direction, _c, project, approach) =>
        (project.signals = [signal("9.200", { direction })]) && (approach.signal = "X93"),
    ),
    "X93",
  ],
  [
    "detector-too-close",
    "10.008",
    "10.007",
    edited((km, _c, project) => (project.detectors = [{ name: "D", km }])),
    "10.007",
  ],
  [
    "detector-too-close",
    "9.992",
    "9.993",
    edited((km, _c, project) => (project.detectors = [{ name: "D", km }])),
    "9.993",
  ],
  [
    "battery-too-small",
    100,
    99.9,
    edited((capacity, crossing) => (crossing.battery = { capacity, loads: [{ name: "L", capacity: 72.9 }] })),
    "99.9",
  ],
  ["category-mismatch", "3ZBI", "3SBI", edited((category, crossing) => (crossing.category = category)), "barriers"],
  ["category-mismatch", "half", "none", edited((barriers, crossing) => (crossing.barriers = barriers)), "barriers"],
  [
    "category-mismatch",
    "full",
    "half",
    edited((barriers, crossing) => Object.assign(crossing, { barriers, sequential: true, pedestrians: false })),
    "sequential",
  ],
  [
    "road-lights-too-late",
    "8.300",
    "8.301",
    edited(
      (km, crossing, _p, approach) => (crossing.roadLights = { clearingTime: 35 }) && (approach.roadLightsTrigger = km),
    ),
    "8.301",
  ],
  ["approach-missing", 2, 1, edited((count, crossing) => crossing.approaches.splice(count)), "approaches"],
  ["signal-ignored", "8.999", "9.001", edited((km, _c, project) => (project.signals = [signal(km)])), ""],
  [
    "repeater-alone",
    "9.297",
    "9.298",
    edited(
      (km, _c, project, approach) =>
        (project.signals = [signal(km), signal("9.900", { name: "OX99", kind: "crossing-repeater" })]) &&
        (approach.signal = "OX99"),
    ),
    "",
  ],
  ["override-lower", 6, 5.9, edited((tb1, crossing) => (crossing.times = { tb1 })), "5.9"],
  ["override-lower", 11, 10.9, edited((dp, crossing) => (crossing.dimensions.dp = dp)), "10.9"],
  [
    "km-ambiguous",
    "8.618",
    "8.616",
    edited(
      (km, _c, project, approach) => (project.line.hectometres = [{ km: "8.5", length: 117 }]) && (approach.start = km),
    ),
    "8.616",
  ],
  ["missing-data", "1", undefined, edited((value, _c, project) => (project.project.jobNumber = value)), "project"],
  ["braking-distance", 700, 699, edited((metres, _c, project) => (project.line.brakingDistance = metres)), "699"],
  [
    "braking-distance",
    60,
    61,
    edited((speed, _c, project) => Object.assign(project.line, { speed, brakingDistance: 400 })),
    "400",
  ],
  ["braking-distance", 100, 101, edited((speed, _c, project) => (project.line.speed = speed)), "700"],
  ["measured-differs", 995, 994, edited((start, _c, _p, approach) => (approach.measured = { start })), "994"],
  ["signal-name", "X93", "X92", edited((name, _c, project) => (project.signals = [signal("9.250", { name })])), "X92"],
  [
    "regulation-repealed",
    "2020-12-31",
    "2021-01-01",
    edited(
      (date, _c, project) =>
        (project.project.date = date) && (project.report = { regulations: ["zákon č. 185/2001 Sb."] }),
    ),
    "185/2001",
  ],
  [
    "unconfirmed-rule",
    90,
    91,
    edited((angle, crossing) => Object.assign(crossing, { angle, barriers: "none", category: "3SBI" })),
    "",
  ],
  [
    "visibility-short",
    140,
    139,
    edited(
      (visibility, _c, project) =>
        (project.signals = [signal("8.000")]) &&
        (project.protocols = { groups: [{ signals: [{ signal: "X93", visibility }] }] }),
    ),
    "139",
  ],
  [
    "blind-signal-missing",
    true,
    false,
    edited((blindSignal, crossing) => Object.assign(crossing, { footway: true, equipment: { blindSignal } })),
    "",
  ],
  [
    "posts-mismatch",
    false,
    true,
    edited((boom, crossing) =>
      Object.assign(crossing, { barriers: "none", category: "3SBI", posts: [post("left", "right", boom)] }),
    ),
    "posts",
  ],
  [
    "posts-mismatch",
    true,
    false,
    edited((boom, crossing) => (crossing.posts = [post("left", "right", true), post("right", "right", boom)])),
    "posts",
  ],
  [
    "posts-mismatch",
    "right",
    "left",
    edited((roadSide, crossing) =>
      Object.assign(crossing, {
        barriers: "half",
        posts: [post("left", "right", true), post("right", roadSide, true)],
      }),
    ),
    "posts",
  ],
  [
    "posts-mismatch",
    false,
    true,
    edited((caneStop, crossing) =>
      Object.assign(crossing, { barriers: "none", category: "3SBI", equipment: { caneStop } }),
    ),
    "caneStop",
  ],
  [
    "signal-name",
    "2X93",
    "2X931",
    edited((name, _c, project) => (project.signals = [signal("9.250", { name: "1X93" }), signal("9.250", { name })])),
    "2X931",
  ],
  ["missing-glyph", "Ω ≥ 5", "☃ 110", edited((name, _c, project) => (project.project.name = name)), "☃"],
];

test("every check has its limit tested", () => {
  expect(new Set(LIMITS.map(([code]) => code))).toEqual(new Set(CHECKS.map(({ code }) => code)));
});

test.each(LIMITS)("%s: %s passes, %s does not", (code, passing, failing, project, lineText) => {
  expect(codes(project(passing))).not.toContain(code);
  const finding = result(project(failing)).findings.find((each) => each.code === code);
  expect(finding).toMatchObject({
    severity: ERRORS.test(code) ? "error" : "warning",
    file: "p.yaml",
  });
  expect(String(yamlOf(project(failing))).split("\n")[finding.line - 1]).toContain(lineText);
});

test("the plain case has no findings", () => {
  expect(codes(simple())).toEqual([]);
});

test.each([
  ["9.800", "197 m from the crossing, at km 9,800"],
  ["9.980", "60 m from the crossing, at km 9,937"],
])("a shortened approach with its signal at km %s and no start is told where to start", (km, proposal) => {
  const project = simple((each) => shortened(each, each.crossings[0].approaches[0], km, undefined));
  expect(
    result(project)
      .findings.map(({ message }) => message)
      .join(),
  ).toContain(proposal);
});

describe("waivers", () => {
  const waiving = (waiver) =>
    simple((project) => {
      project.crossings[0].times = { tb1: 5 };
      project.waivers = [{ reason: "Schváleno na poradě.", ...waiver }];
    });

  test("move a warning into the report, with the reason", async () => {
    const project = waiving({ code: "override-lower", for: "P1" });
    expect(result(project)).toMatchObject({
      findings: [],
      waived: [{ code: "override-lower", reason: "Schváleno na poradě." }],
    });
    expect(await markdown(project)).toContain("Schváleno na poradě.");
  });

  test("cannot cover an error or an unknown code", () => {
    expect(refusal(waiving({ code: "approach-too-short" }))).toMatchObject([{ code: "error-waived" }]);
    expect(refusal(waiving({ code: "overide-lower" }))[0].message).toContain('"override-lower"');
  });
});
