import { relative, resolve, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { CHECKS } from "../../../src/railway/checks/table.js";
import { png } from "../../support/images.js";
import { codes, design, markdown, refusal, result, simple, yamlOf } from "../../support/project.js";
import { AXIS, cabled, dxf, dxfLine, grounded, groups } from "../model/cables/support.js";
import { fourPosts } from "../model/site/support.js";

const edited = (edit) => (value) =>
  simple((project) => edit(value, project.crossings[0], project, project.crossings[0].approaches[0]));
const signal = (km, rest = {}) => ({ name: "X93", kind: "crossing-signal", km, direction: "odd", ...rest });
const post = (side, roadSide, boom) => ({ name: side, side, roadSide, boom });
const shortened = (project, approach, km, start) => {
  project.signals = [signal(km, { kind: "main" })];
  Object.assign(approach, { shortened: true, signal: "X93", start });
};

/** In memory, under the names that the project gives them from its own folder. */
const PICTURES = Object.fromEntries(
  ["foto/a.png", "../a.png", "//localhost/a.png", "//files.invalid/a.png"].map((typed) => [
    relative("in-memory", resolve("in-memory", typed)).split(sep).join("/"),
    png(2, 2),
  ]),
);

const FENCE = dxfLine([-600_000, -1_100_010], [-600_000, -1_100_020]);
const FILES = { ...PICTURES, "osa.dxf": AXIS, "lines.dxf": dxf(FENCE), "hatch.dxf": dxf(FENCE + groups(0, "HATCH")) };

const ERRORS = /(?<!waiver)-too-|^shortened-|^(wrong-side|category-mismatch|track-spacing)$/;

/** Code, the last value that passes, the first that fails, the project, and the text of the line to change. */
const LIMITS: [string, unknown, unknown, (value) => unknown, string][] = [
  [
    "cable-route-too-close",
    2.35,
    2.34,
    (distance) =>
      cabled((each) =>
        Object.assign(each, {
          report: { cabling: { trackDistance: 2.35 } },
          cableRoutes: [{ ...each.cableRoutes[0], distance }],
        }),
      ),
    "2.34",
  ],
  [
    "cable-passage-missing",
    "8.499",
    "8.500",
    (km) => cabled((each) => (each.structures = [{ kind: "culvert", km }])),
    "culvert",
  ],
  [
    "job-incomplete",
    "none",
    "dc-3kv",
    (traction) =>
      cabled((each) => Object.assign(each, { line: { ...each.line, traction }, report: { standardClauses: true } })),
    "report",
  ],
  ["cable-missing", "detector", "light", (kind) => cabled((each) => (each.cableTypes = { [kind]: "Q3" })), "D1"],
  [
    "alignment-doubtful",
    1_100_015,
    1_100_016,
    (X) => grounded((each) => (each.line.alignment.ties[1].X = X)),
    "11.000",
  ],
  ["map-not-drawn", "lines.dxf", "hatch.dxf", (file) => grounded((each) => (each.line.baseMap = file)), "hatch.dxf"],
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
  ["signal-ignored", true, false, edited((fixed, _c, project) => (project.signals = [signal("8.700", { fixed })])), ""],
  [
    "signal-ignored",
    "8.999",
    "9.000",
    edited((km, _c, project) =>
      Object.assign(project, { signals: [signal(km)], otherCrossings: [{ km: "9.700", category: "3SBL" }] }),
    ),
    "",
  ],
  // The train runs (997 − 876) / 20 = 6,05 s from the start to Lpp.
  ["delay-too-long", 6.05, 6.06, edited((delay, _c, _p, approach) => (approach.delay = delay)), "6.06"],
  [
    "delay-too-long",
    0,
    1,
    edited((delay, _c, project, approach) => shortened(project, Object.assign(approach, { delay }), "9.800", "9.000")),
    "delay",
  ],
  [
    "track-spacing",
    6,
    5.99,
    edited(
      (trackSpacing, crossing, project) =>
        Object.assign(crossing, { trackSpacing, approaches: [] }) && (project.line.tracks = ["1", "2", "3"]),
    ),
    "5.99",
  ],
  [
    "route-uncovered",
    "9.000",
    "9.001",
    edited((km, _c, project) =>
      Object.assign(project, {
        turnouts: [{ name: "1", km }],
        sidings: [{ name: "2", from: "8.000", to: "1", side: "left", leadsTo: "Ves" }],
      }),
    ),
    "approaches",
  ],
  [
    "layout-unclear",
    1,
    0,
    edited((count, _c, project) =>
      Object.assign(project, {
        turnouts: [{ name: "V7", km: "8.000" }],
        sidings: [{ name: "2", from: "7.000", to: "V7", side: "left" }].slice(0, count),
      }),
    ),
    "V7",
  ],
  [
    "limits-overlap",
    60,
    50,
    edited(
      (speed, _c, { line }) =>
        (line.speedLimits = [
          { from: "9.000", to: "9.500", speed: 60 },
          { from: "9.500", to: "9.000", speed },
        ]),
    ),
    "9.500",
  ],
  [
    "speed-board-differs",
    72,
    73,
    edited((speed, _c, project) => (project.speedBoards = [{ km: "8.000", speed, direction: "odd" }])),
    "73",
  ],
  [
    "speed-hidden",
    72,
    73,
    edited((speed, _c, { line }) => (line.speedLimits = [{ from: "9.000", to: "9.500", speed }])),
    "73",
  ],
  [
    "detection-gap",
    "10.003",
    "10.002",
    edited(
      (to, _, project) =>
        (project.sections = [
          { name: "T", from: "9.000", to },
          { name: "U", from: "10.003", to: "11.000" },
        ]),
    ),
    "odd",
  ],
  [
    "detection-gap",
    "9.000",
    "8.999",
    edited((km, crossing, project) => crossing.approaches.pop() && (project.detectors = [{ name: "D", km }])),
    "9.000",
  ],
  [
    "dimension-differs",
    4.55,
    4.56,
    edited(
      (distance, crossing) =>
        (crossing.posts = ["left", "right"].map((side) => ({ ...post(side, "right", true), distance }))),
    ),
    "d",
  ],
  [
    "battery-loads-differ",
    2,
    3,
    edited((count, crossing) =>
      Object.assign(crossing, {
        posts: ["left", "right"].map((side) => post(side, "right", true)),
        battery: {
          capacity: 999,
          loads: [
            { name: "L", count, capacity: 1 },
            { name: "Z", per: "boom", capacity: 1 },
          ],
        },
      }),
    ),
    "loads",
  ],
  [
    "pedestrians-ignored",
    true,
    false,
    edited((pedestrians, crossing) =>
      Object.assign(crossing, {
        sequential: true,
        footway: true,
        pedestrians,
        dimensions: { d2: 2, d3: 2, d9: 2, d10: 2 },
      }),
    ),
    "pedestrians",
  ],
  ["category-signals", "3ZBI", "3ZBL", edited((category, crossing) => (crossing.category = category)), "3ZBL"],
  ["value-implausible", 43.76, 43.75, edited((tk, crossing) => (crossing.times = { tk })), "43.75"],
  ["value-implausible", 5, 4.99, edited((Dp, crossing) => (crossing.sight = { Dp })), "4.99"],
  ["value-implausible", 72, 73, edited((speed, _c, { line }) => (line.slowestTrain = speed)), "73"],
  // The eye is 6,5 m from the track and 1,5 m along it, so halfway along Lsight = 62 m the triangle is 3,25 m deep.
  [
    "sight-obstructed",
    3.26,
    3.24,
    edited((distance, crossing) =>
      Object.assign(crossing, { sight: { Dp: 9 }, house: { km: "10.0325", side: "right", distance } }),
    ),
    "house",
  ],
  // The lane's axis lies 2,5 m aside of the post, which at Dz = 40 m is 3,58°.
  [
    "beam-uncovered",
    7.2,
    7.1,
    edited((beam, crossing) =>
      Object.assign(crossing, { sight: { Dp: 9, Dz: 40 }, posts: fourPosts().with(0, { ...fourPosts()[0], beam }) }),
    ),
    "posts",
  ],
  // Booms that stand 1 m from the road span a footway that ends at their posts.
  [
    "boom-too-early",
    17.28,
    17.27,
    edited((tzz, crossing) =>
      Object.assign(crossing, { sequential: true, pedestrians: false, times: { tz: 17.28, tzz } }),
    ),
    "tzz",
  ],
  [
    "side-road-unprotected",
    5.5,
    5.4,
    edited((distance, crossing) => {
      crossing.sideRoads = [{ name: "cesta", side: "left", toward: "low", distance, width: 3 }];
    }),
    "cesta",
  ],
  [
    "footway-unprotected",
    1,
    1.1,
    edited((width, crossing) =>
      Object.assign(crossing, {
        footways: [{ toward: "low", width }],
        equipment: { blindSignal: true },
        posts: fourPosts(),
      }),
    ),
    "toward: low",
  ],
  ["input-unused", "tu", "tx", edited((key, crossing) => (crossing.times = { [key]: 12 })), "tx"],
  [
    "waiver-too-wide",
    "tb1",
    undefined,
    edited(
      (about, crossing, project) =>
        (crossing.times = { tb1: 5, tb2: 2 }) && (project.waivers = [{ code: "override-lower", reason: "R", about }]),
    ),
    "override-lower",
  ],
  [
    "waiver-unused",
    "P1",
    "P2",
    edited(
      (name, crossing, project) =>
        (crossing.times = { tb1: 5 }) && (project.waivers = [{ code: "override-lower", reason: "R", for: name }]),
    ),
    "override-lower",
  ],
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
      Object.assign(crossing, {
        barriers: "none",
        category: "3SBI",
        posts: [post("left", "right", boom), post("right", "right", false)],
      }),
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
  ["picture-outside", "foto/a.png", "../a.png", edited((logo, _c, project) => (project.designer.logo = logo)), "a.png"],
  [
    "network-share",
    "//localhost/a.png",
    "//files.invalid/a.png",
    edited((logo, _c, project) => (project.designer.logo = logo)),
    "a.png",
  ],
  [
    "protocol-outdated",
    72,
    70,
    edited((speed, _c, project) => Object.assign(project, { signals: [signal("8.000")], protocols: { speed } })),
    "70",
  ],
  [
    "text-stale",
    "10,0",
    "10,001",
    edited((km, _c, project) => (project.report = { purpose: `Přejezd P1 v km ${km} se obnoví.` })),
    "10,001",
  ],
  [
    "sign-missing",
    "A 32a",
    "A 32b",
    edited((cross, _c, project) => (project.report = { roadSigns: { add: ["A 29", cross], remove: ["A 30"] } })),
    "add:",
  ],
  [
    "report-incomplete",
    false,
    true,
    edited((standardClauses, _c, project) => (project.report = { standardClauses })),
    "",
  ],
  ["missing-glyph", "Ω ≥ 5", "☃ 110", edited((name, _c, project) => (project.project.name = name)), "☃"],
];

test("every check has its limit tested", () => {
  expect(new Set(LIMITS.map(([code]) => code))).toEqual(new Set(CHECKS.map(({ code }) => code)));
});

test.each(LIMITS)("%s: %s passes, %s does not", (code, passing, failing, project, lineText) => {
  expect(result(project(passing), FILES).findings.map((each) => each.code)).not.toContain(code);
  const finding = result(project(failing), FILES).findings.find((each) => each.code === code);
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

test("a start with no detector is cured by a new one there", () => {
  const project = simple((each) => (each.detectors = [{ name: "PB2", km: "11.000" }]));
  const [{ cure }] = design(project).review.findings;
  expect(cure).toEqual({ path: "detectors", append: true, value: { name: "PB3", km: "9.000", state: "new" } });
  project.detectors.push(cure!.value);
  expect(codes(project)).toEqual([]);
});
