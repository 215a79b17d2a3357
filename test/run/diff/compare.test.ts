import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { projectFile } from "../../../src/input/schema/index.js";
import { leavesOf, mapLeaves } from "../../../src/input/schema/leaves.js";
import { comparisonFiles } from "../../../src/run/diff/files.js";
import { compare, diffJson } from "../../../src/run/diff/index.js";
import { compareInputs, summaryOf } from "../../../src/run/diff/inputs.js";
import { revisionOf } from "../../../src/run/diff/revision.js";
import { redline } from "../../../src/run/diff/text.js";
import { png } from "../../support/images.js";
import { readPdf } from "../../support/pdf.js";
import { EXAMPLES, example, exampleText, load, SEED, simple, yamlOf } from "../../support/project.js";

const compared = async (a, b, filesA?, filesB?) =>
  compare(await revisionOf(load(a, filesA)), await revisionOf(load(b, filesB)));
const diff = async (a, b, filesA?, filesB?): Promise<any> => diffJson(await compared(a, b, filesA, filesB), "en");
const statuses = ({ documents }) => Object.fromEntries(documents.map(({ name, status }) => [name.slice(0, 4), status]));
const P7881 = exampleText("p7881");

test.each(EXAMPLES)("%s against itself is empty", async (name) => {
  const found = await diff(exampleText(name), exampleText(name));
  expect(found).toMatchObject({ differs: false, inputs: [], results: [], findings: { appeared: [], resolved: [] } });
});

test("comments, key order and spelling are no changes", async () => {
  const reordered = Object.fromEntries(Object.entries(simple()).reverse());
  const text = `# poznámka\n${yamlOf(reordered)}`
    .replace("speed: 72", "speed: 72,0 km/h")
    .replace('"9.000"', "km 9")
    .replace("full", "celé");
  expect((await diff(simple(), text)).differs).toBe(false);
});

test("any one changed input is reported as exactly that input", () => {
  const snapshot = (data): any => ({ data, images: {}, templates: [] });
  const projects = EXAMPLES.map((name) => example(name).project.paperwork.facts);
  fc.assert(
    fc.property(fc.constantFrom(...projects), fc.nat(), (data, pick) => {
      const leaves = leavesOf(data, projectFile);
      const { path, value, reading } = leaves[pick % leaves.length];
      const other =
        { number: () => Number(value) + 1, flag: () => !value, km: () => "77.777", date: () => "2001-02-03" }[
          reading.as
        ]?.() ?? `${value}x`;
      const changed = mapLeaves(data, projectFile, (leaf) => (leaf.path === path ? other : leaf.value));
      const { changes } = compareInputs(snapshot(data), snapshot(changed));
      const keys = (text) => text.replace(/\[.*?\](?=\.|$)|\.\d+(?=\.|$)/g, "");
      expect(changes.map((change) => keys(change.path))).toEqual([keys(path)]);
      expect([changes[0].new].flat().map(String)).toContain(String(other));
    }),
    { seed: SEED, numRuns: 600 },
  );
});

test("every result that an input moves names that input, and only it", async () => {
  const edits = [
    ["speed: 70", "speed: 75", "line.speed"],
    ["brakingDistance: 700", "brakingDistance: 900", "line.brakingDistance"],
    ["angle: 52", "angle: 50", "crossings[P7881].angle"],
    ["d2: 3.6", "d2: 4.6", "crossings[P7881].dimensions.d2"],
    ["actualKm: 7,035", "actualKm: 7,036", "crossings[P7881].actualKm"],
    ["barriers: celé", "barriers: poloviční", "crossings[P7881].barriers"],
    ["sequential: ano", "sequential: ne", "crossings[P7881].sequential"],
    ["km: 7,912", "km: 7,915", "signals[X79].km"],
    ["start: T3-2", "start: T2-2", "crossings[P7881].approaches[even].start"],
    ["current: 1.5", "current: 1.6", "crossings[P7881].battery.loads[Diagnostika].current"],
    ["power: 900", "power: 950", "crossings[P7881].mains.loads[Sálavé panely].power"],
    ["width: 4.5", "width: 5.5", "crossings[7.209].road.width"],
  ];
  const old = await revisionOf(load(P7881));
  for (const [from, to, path] of edits) {
    const { inputs, results } = diffJson(compare(old, await revisionOf(load(P7881.replace(from, to)))), "en");
    expect(inputs.map((each) => each.path)).toEqual([path]);
    expect(results.length, path).toBeGreaterThan(0);
    for (const each of results) expect(each.causes, `${path} → ${each.path}`).toEqual([path]);
  }
});

test("items are matched by name, not by position", async () => {
  const withDetectors = (...names) =>
    simple((project) => (project.detectors = names.map((name) => ({ name, km: `${name.charCodeAt(0) - 60}.000` }))));
  expect((await diff(withDetectors("A", "B", "C"), withDetectors("D", "C", "A"))).inputs).toEqual([
    { path: "detectors[D]", old: null, new: { name: "D", km: 8 } },
    { path: "detectors[B]", old: { name: "B", km: 6 }, new: null },
  ]);
});

test("a stage's results name the stage's own input", async () => {
  const { results } = await diff(exampleText("p2600"), exampleText("p2600").replace("speed: 70", "speed: 60"));
  expect(results.length).toBeGreaterThan(0);
  for (const { path, causes } of results)
    expect([path.split(".")[0], causes]).toEqual([
      "stages[uzavírka jízdního pruhu]",
      [expect.stringMatching(/^stages\[.*speedLimits.*speed$/)],
    ]);
});

test("a replaced picture and a changed template are inputs", async () => {
  const project = simple((each) => (each.designer.logo = "logo.png"));
  const found = await diff(
    project,
    project,
    { "logo.png": png(4, 4, 0) },
    { "logo.png": png(4, 4, 9), "templates/quantities.hbs": "# Soupis" },
  );
  expect(found.inputs.map(({ path }) => path)).toEqual(["designer.logo", "templates[quantities]"]);
  expect(statuses(found)).toMatchObject({ "0001": "title-block", "0003": "changed" });
});

test("moving one signal marks it and its dimensions, and leaves other documents alone", async () => {
  const found = await diff(P7881, P7881.replace("km: 6,320", "km: 6,100"));
  expect(
    found.documents
      .find(({ name }) => name.startsWith("0200"))
      .objects.map(({ id, change }) => `${id} ${change}`)
      .sort(),
  ).toEqual([
    "Lps P7881 even 1 changed",
    "Lps km 7,209 even 1 changed",
    "Lz P7881 even 1 changed",
    "Lz km 7,209 even 1 changed",
    "signal X64 moved",
  ]);
  expect(statuses(found)).toMatchObject({
    "0001": "changed",
    "0003": "changed",
    "0210": "unchanged",
    "0300": "changed",
  });
  expect(found.findings.appeared.map(({ code }) => code)).toContain("approach-too-short");
});

test("a finding whose figures change has neither appeared nor gone", async () => {
  const at = (speed) => simple(({ line }) => (line.speed = speed));
  expect((await diff(at(90), at(95))).findings).toEqual({ appeared: [], resolved: [] });
  expect((await diff(at(90), at(72))).findings.resolved.length).toBe(2);
});

test("a signal that moves on under a wrong name keeps its one finding", async () => {
  const at = (km) => simple((each) => (each.signals = [{ name: "X1", kind: "crossing-signal", km, direction: "odd" }]));
  expect((await diff(at("8.100"), at("8.300"))).findings).toEqual({ appeared: [], resolved: [] });
});

test("a change late in a long text shows in its summary", async () => {
  const saying = (word) => simple((each) => (each.report = { purpose: `${"slovo ".repeat(40)}a b ${word} c d e f` }));
  const { inputs } = await compared(saying("staré"), saying("nové"));
  expect(summaryOf(inputs[0], "cs")).toBe("Účel a důvody stavby … slovo a b staré c d e … → … slovo a b nové c d e …");
});

test("a removed crossing takes its table and its sheet along, and the next table its number", async () => {
  const withOwnText = (text, edit) =>
    simple((each) => {
      each.report = { sections: [{ id: "purpose", action: "append", text }] };
      each.crossings.push({ ...each.crossings[0], id: "P2", km: "10.050" });
      edit(each.crossings);
    });
  const comparison = await compared(
    withOwnText("**A**", () => {}),
    withOwnText('{{value "P2" "tL"}}', (all) => all.shift()),
  );
  expect(diffJson(comparison, "en").documents.filter(({ name }) => name.startsWith("03"))).toMatchObject([
    { name: "0300-tabulka-prejezdu", oldName: "0301-tabulka-prejezdu", title: expect.stringContaining("P2") },
    { status: "removed", title: expect.stringContaining("P1") },
  ]);
  const { text } = await readPdf(Buffer.from((await comparisonFiles(comparison, "cs"))[1].bytes));
  expect(text).toMatch(/list „Přejezd P1 v km 10,000“: odebráno.*dříve příloha 0301/);
  expect(text).not.toMatch(/\{\{|\*\*|kóta d1/);
});

test("a redline keeps numbers whole", () => {
  expect(redline("Lp = 934,89 m", "Lp = 934,95 m").map(({ text, change }) => `${change ?? ""}:${text}`)).toEqual([
    ":Lp = ",
    "removed:934,89",
    "added:934,95",
    ": m",
  ]);
});

describe("the second revision of P7881", () => {
  const comparison = () => compared(P7881, exampleText("p7881-rev-b"), {}, { "p7881.yaml": P7881 });

  test("as data", async () => {
    const { results } = diffJson(await comparison(), "en");
    const even = (key) => results.find(({ path }) => path === `crossings[P7881].approaches[even 1].values.${key}`);
    // 80 · 48,08 / 3,6 = 1068,4 m.
    expect(even("Lpp")).toMatchObject({ old: 935, new: 1069, causes: ["line.speed"], shrinkingMargin: false });
    expect(even("margin")).toMatchObject({
      old: 46,
      new: 12,
      causes: ["line.speed", "detectors[T3-2].km"],
      shrinkingMargin: true,
    });
  });

  test("as a page, a change sheet and an overlay", async () => {
    const [page, sheet, overlay] = (await comparisonFiles(await comparison(), "cs")).map(({ bytes }) =>
      Buffer.from(bytes),
    );
    expect(String(page)).toContain("<del>935</del><ins>1069</ins>");
    expect(String(page)).not.toMatch(/<script|(src|href)="(?!data:|#)/);
    expect((await readPdf(sheet)).text).toMatch(/Změnový list.*revize B.*70 km\/h 80 km\/h.*935 m 1069 m.*vydat znovu/);
    expect(String(overlay)).toMatch(/data-layer="moved">\n<g id="detector_T3-2"/);
  });
});
