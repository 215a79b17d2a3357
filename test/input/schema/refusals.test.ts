import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { png } from "../../support/images.js";
import { EXAMPLES, exampleText, refusal, SEED, simple, yamlOf } from "../../support/project.js";

const TEXT = String(yamlOf(simple())).replaceAll('"', "");

test.each([
  ["width: 6", "width: [6,5]", "decimal-comma", /quot|point|dot/i],
  ["road:\n      width: 6", "road: { width: 6,5 }", "decimal-comma", /quot|point|dot/i],
  ["  speed: 72", "\tspeed: 72", "tab-indent", /spaces/],
  ["name: Zkouška", "name: PS 01: přejezd", "unquoted-colon", /quot/],
  ["speed: 72", "speed:72", "missing-space", /space/],
  ["  slowestTrain: 20", "  speed: 80", "duplicate-key", /speed/],
  ["brakingDistance", "breakingDistance", "unknown-key", /Did you mean "brakingDistance"/],
  ["barriers: full", "barriers: celý", "unknown-word", /celé/],
  ["speed: 72", "speed: 20 m/s", "wrong-unit", /km\/h/],
  ["width: 6", "width: 600 cm", "wrong-unit", /m/],
  ["brakingDistance: 700", "brakingDistance: 1.000", "ambiguous-number", /1000/],
  ["speed: 72", "speed: 60-70", "not-a-number", /60-70/],
  ["2026-05-01", "31. 2. 2026", "bad-date", /31/],
  ["angle: 90", "angle: 0", "out-of-range", /179/],
  ["angle: 90", "angle: 180", "out-of-range", /179/],
  ["format: 1", "format: 2", "newer-format", /pzsdoc/],
  ["km: 10.000", "km: 10000", "not-a-km", /7.027/],
  ["category: 3ZBI", "category: 3XY", "bad-category", /3ZB/],
  ["name: Zkouška", "name: Kolej #1", "needs-quotes", /quot/],
  ["name: Zkouška", "name: Výměna skříně #A a relé", "needs-quotes", /quot/],

  ["    angle: 90", "   angle: 90", "yaml-syntax", /indentation/],
  ["brakingDistance: 700", "brakingDistance: 1.500", "ambiguous-number", /1500 or 1\.5\./],
  ["name: Zkouška", "name: !!js/function x", "needs-quotes", /quot/],
  ["start: 9.000", "start: T9", "unknown-name", /T9/],
])("%j typed as %j is refused as %s, at its line, with a cure", (sound, typed, code, cure) => {
  expect(TEXT).toContain(sound);
  const found = refusal(TEXT.replace(sound, typed));
  expect(found).toMatchObject([{ code, file: "p.yaml", line: TEXT.slice(0, TEXT.indexOf(sound)).split("\n").length }]);
  expect(found[0].message).toMatch(cure);
  expect(refusal(TEXT.replace(sound, typed), {}, "cs")[0].message).not.toBe(found[0].message);
});

test.each([
  ["      width: 6", "      name: silnice\n    width: 6", /belongs under "road"/],
  ["      - direction: even\n        start", "        start", /lacks its "- "/],
  ["format: 1", "format: 1\nreport: { inputs: [Zápis z jednání, které proběhlo] }", /comma inside \[ \]/],
])("%j typed as %j gets one error, with its own cure", (sound, typed, cure) => {
  expect(refusal(TEXT.replace(sound, typed))).toMatchObject([{ message: expect.stringMatching(cure) }]);
});

test("metres from a post may run through regular hectometres only", () => {
  const starting = (start) =>
    simple(({ line, crossings }) => {
      line.hectometres = [{ km: "8.4", length: 135 }];
      crossings[0].approaches[0].start = start;
    });
  for (const sound of ["8+400", "8.4+120", "8.5+450"]) expect(refusal(starting(sound)), sound).toEqual([]);
  for (const unclear of ["8+401", "8+950"]) expect(refusal(starting(unclear))).toMatchObject([{ code: "not-a-km" }]);
});

describe("what would make the report untrue", () => {
  const removed = { detectors: [{ name: "T1", km: "8.000", state: "removed" }] };
  test.each<[string, object, object?]>([
    ["cabling", { cabling: { cables: [{ type: "CYKY" }] } }],
    ["road-signs", { roadSigns: { remove: ["A 30"] } }],
    ["dismantling", { dismantling: [{ name: "skříň" }] }],
    ["dismantling", {}, removed],
    ["housing", {}, { crossings: [{ ...simple().crossings[0], state: "new", house: { side: "left" } }] }],
  ])("%s is untouched, but has work", (topic, report, rest) => {
    expect(refusal({ ...simple(), ...rest, report })).toEqual([]);
    expect(refusal({ ...simple(), report: { untouched: [topic] } })).toEqual([]);
    expect(refusal({ ...simple(), ...rest, report: { ...report, untouched: [topic] } })).toMatchObject([
      { code: "contradiction" },
    ]);
  });

  test("a stage that changes a removed crossing", () => {
    const project = simple((each) => {
      each.crossings[0].state = "removed";
      each.stages = [{ name: "S", crossings: [{ crossing: "P1", barriers: "half" }] }];
    });
    expect(refusal(project)).toMatchObject([{ code: "contradiction" }]);
  });

  test("a section that ends at a removed detector, unless it goes too", () => {
    const ending = (state) => ({ ...simple(), ...removed, sections: [{ name: "1J", from: "T1", to: "9.000", state }] });
    expect(refusal(ending("new"))).toMatchObject([{ code: "removed-in-use" }]);
    expect(refusal(ending("removed"))).toEqual([]);
  });

  test("a start that a stage takes out of use, which names the stage", () => {
    const project = simple((each) => {
      each.detectors = [{ name: "T1", km: "9.000" }];
      each.crossings[0].approaches[0].start = "T1";
      each.stages = [{ name: "výluka", remove: ["T1"] }];
    });
    expect(refusal(project)).toMatchObject([{ message: expect.stringMatching(/^Stage "výluka": T1/) }]);
  });
});

test("all errors come at once, also from an extended file", () => {
  const text = `extends: base.yaml\n${TEXT.replace("speed: 72", "speed: rychle").replace("angle: 90", "angel: 90").replace("start: 9.000", "start: T12")}detectors: [{ name: T11, km: 9 }]`;
  const found = refusal(text, { "base.yaml": "client:\n  nmae: x\n" });
  expect(found.map(({ file, code }) => `${file} ${code}`).sort()).toEqual([
    "base.yaml unknown-key",
    "p.yaml not-a-number",
    "p.yaml unknown-key",
    "p.yaml unknown-name",
  ]);
  expect(found.find(({ file }) => file === "base.yaml")).toMatchObject({ line: 2, column: 3 });
  expect(found.find(({ code }) => code === "unknown-name")!.message).toContain('Did you mean "T11"');
});

test.each<[string, (crossing, project) => unknown]>([
  ["d2", (crossing) => delete crossing.dimensions.d2],
  ["d3", (crossing) => delete crossing.dimensions.d3],
  ["d9", (crossing) => (crossing.angle = 120)],
  ["pedestrians", (crossing) => (crossing.sequential = true)],
  ["d10", (crossing) => Object.assign(crossing, { sequential: true, pedestrians: true })],
  ["trackSpacing", (_, project) => (project.line.tracks = ["1", "2"])],
])("a calculation that needs %s is refused without it", (key, edit) => {
  expect(
    refusal(simple((project) => edit(project.crossings[0], project)))
      .map(({ message }) => message)
      .join(),
  ).toContain(key);
});

describe("limits", () => {
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `x-${level + 1}: &a${level + 1} { <<: [${Array(9).fill(`*a${level}`)}] }`,
  ).join("\n");
  test.each<[string, string, object?]>([
    ["a huge file", `${TEXT}#${"x".repeat(3_000_000)}`],
    ["deep nesting", `${TEXT}x-a: ${"[".repeat(50_000)}`],
    [
      "deep indentation",
      `${TEXT}x-a:\n${Array.from({ length: 100 }, (_, depth) => `${" ".repeat(depth + 1)}a:`).join("\n")}`,
    ],
    ["an alias bomb", `x-0: &a0 { name: x }\n${bomb}\n${TEXT.replace(/client:\n.*/, "client: *a12")}`],
    [
      "too many objects",
      `${TEXT}detectors:\n${Array.from({ length: 5001 }, (_, index) => `  - { name: D${index}, km: 1 }`).join("\n")}`,
    ],
    [
      "a huge picture",
      `${TEXT}report: { photos: [{ file: a.png, caption: A }] }`,
      { "a.png": png(1, 1, 0, [20_000, 20_000]) },
    ],
  ])("%s", (_, text, others) => {
    expect(refusal(text, others)).toMatchObject([{ code: "limit-exceeded" }]);
  });

  test("a cycle of extends", () => {
    expect(refusal(`extends: a.yaml\n${TEXT}`, { "a.yaml": "extends: p.yaml" })).toMatchObject([
      { code: "extends-cycle", file: "a.yaml", line: 1 },
    ]);
  });
});

test("a mangled project is built or refused with a place, and never crashes", () => {
  const junk = [
    "",
    "0",
    "-1",
    "999",
    "1e99",
    "0.001",
    "179",
    "[]",
    "{}",
    "[[1]]",
    "{ a: 1 }",
    "~",
    "*x",
    "&y",
    "'",
    "|",
    "ano",
    "T1-1",
    "999.999",
    "__proto__",
    "\0",
    "𝔘",
    "- x",
    "a: b",
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...junk), fc.nat());
  fc.assert(
    fc.property(fc.constantFrom(...EXAMPLES), fc.array(edit, { minLength: 1, maxLength: 3 }), (name, edits) => {
      const lines = exampleText(name).split("\n");
      for (const [seed, kind, value, other] of edits) {
        const at = seed % lines.length;
        const [line, cut] = [lines[at], other % (lines[at].length + 1)];
        const values = [...line.matchAll(/(?<=: )[^,{}]+/g)];
        const target = values[other % values.length];
        const replaced = target
          ? line.slice(0, target.index) + value + line.slice(target.index + target[0].length)
          : line;
        lines[at] =
          ["", line.slice(1), line.slice(0, cut) + value + line.slice(cut), lines[other % lines.length]][kind] ??
          replaced;
      }
      for (const finding of refusal(lines.join("\n"))) {
        expect(finding.line).toBeGreaterThan(0);
        expect(finding.message).not.toMatch(/undefined|\[object|NaN/);
      }
    }),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 100) },
  );
});
