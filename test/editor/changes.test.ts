import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { documentView } from "../../src/editor/documents/view.js";
import { nameOfPath, pathOfName, trailOf } from "../../src/editor/form/paths.js";
import { SPEC } from "../../src/editor/values/rename.js";
import { compare, diffJson } from "../../src/run/diff/index.js";
import { revisionOf } from "../../src/run/diff/revision.js";
import { simple, yamlOf } from "../support/project.js";
import { examplesFolder, newLines, open, openIn } from "./support.js";

describe("a value is spelled as the one it replaces", () => {
  test.each([
    ["line: { speed: 70 km/h }", "line.speed", "80", "line: { speed: 80 km/h }"],
    ["crossings:\n  - km: km 7,027", "crossings.0.km", "7.5", "crossings:\n  - km: km 7,5"],
    ["crossings:\n  - { km: 7.027 }", "crossings.0.km", "7,100", "crossings:\n  - { km: 7.100 }"],
    ["crossings:\n  - { angle: 52° }", "crossings.0.angle", "52,5", "crossings:\n  - { angle: 52.5° }"],
    ["crossings:\n  - barriers: full", "crossings.0.barriers", "half", "crossings:\n  - barriers: half"],
    ["crossings:\n  - barriers: celé", "crossings.0.barriers", "half", "crossings:\n  - barriers: poloviční"],
    ["crossings:\n  - category: PZS 3ZBI", "crossings.0.category", "3sbi", "crossings:\n  - category: PZS 3SBI"],
    ["line: { trainHeating: yes }", "line.trainHeating", "false", "line: { trainHeating: no }"],
    ["project: { date: 2016-06-01 }", "project.date", "2. 7. 2026", "project: { date: 2026-07-02 }"],
    ["line: { speed: 070.0 }", "line.speed", "70", "line: { speed: 070.0 }"],
    ["report: { inputs: a }", "report.inputs", ["b"], "report: { inputs: b }"],
    [
      "report:\n  inputs:\n    - a # x\n    - c",
      "report.inputs",
      ["a", "b", "c"],
      "report:\n  inputs:\n    - a # x\n    - b\n    - c",
    ],
  ])("%j", (before, path, typed, after) => {
    const { set, text } = open(before);
    expect([set(path, typed), text()]).toEqual([[], after]);
  });
});

test("the keystrokes of one visit leave no trace of each other, and undo as one", () => {
  const before = "line:\n  speed: 70 km/h\n  name: x\n";
  const { set, run, text } = open(before);
  for (const typed of ["7", "", "8", "8x", "80"]) set("line.speed", typed, "visit");
  expect(text()).toBe("line:\n  speed: 80 km/h\n  name: x\n");
  run({ kind: "undo" });
  expect(text()).toBe(before);
  run({ kind: "redo" });
  expect(text()).toContain("80");
});

describe("a shared file", () => {
  const office =
    "line: { speed: 60 }\ndetectors:\n  - { name: A, km: 1.0 }\n  - { name: B, km: 2.0 }\nreport: { photos: [{ file: a.jpg }] }\n";
  const project = () => open("extends: sub/office.yaml\n", { "sub/office.yaml": office });

  test("is named as a value's source, is overridden in the project alone, and shows again", () => {
    const { folder, session, set, run, text } = project();
    expect(session.state.origins["line.speed"]).toEqual({ file: "sub/office.yaml" });
    set("line.speed", "80");
    run({ kind: "save" });
    expect(text()).toBe("extends: sub/office.yaml\n\nline:\n  speed: 80\n");
    expect(session.state.origins["line.speed"]).toBeUndefined();
    expect(readFileSync(join(folder, "sub/office.yaml"), "utf8")).toBe(office);
    set("line.speed", "");
    expect([text(), session.state.values?.line]).toEqual(["extends: sub/office.yaml\n", { speed: "60" }]);
  });

  test("gives the project a copy of a list whose item is changed, with its files' names adjusted", () => {
    const { set, run, text, session } = project();
    set("detectors.1.km", "2,5");
    set("report.photos.0.caption", "x");
    expect(text()).toContain("detectors:\n  - { name: A, km: 1.0 }\n  - { name: B, km: 2.5 }\n");
    expect(text()).toContain("{ file: sub/a.jpg, caption: x }");
    run({ kind: "remove", path: "detectors.0" }, { kind: "remove", path: "detectors.0" });
    expect(session.state.values?.detectors).toEqual([]);
  });

  test("opens by itself without being asked for a project's keys", () => {
    expect(open("designer: { name: Kancelář }\n").session.state).toMatchObject({ isShared: true, findings: [] });
  });
});

describe("renaming", () => {
  const project = () =>
    open(
      simple((each) => {
        each.detectors = [
          { name: "A", km: "9.000" },
          { name: "AB", km: "11.000" },
          { name: "C", km: "8.000" },
        ];
        each.crossings[0].approaches = [
          { direction: "odd", start: "A" },
          { direction: "even", start: "AB" },
        ];
        each.stages = [
          { name: "S", remove: ["C"], detectors: [{ name: "A", km: "8.900" }], crossings: [{ crossing: "P1" }] },
        ];
        each.report = { sections: [{ id: "equipment", action: "append", text: 'P1 má {{value "P1" "tL"}}.' }] };
      }),
    );

  test("carries references along, even through another object's name", () => {
    const { set, session } = project();
    for (const typed of ["", "A", "AB", "ABC"]) set("detectors.0.name", typed, "visit");
    set("detectors.2.name", "D");
    set("crossings.0.id", "P22");
    expect(session.state).toMatchObject({
      isRefused: false,
      values: {
        crossings: [{ approaches: [{ start: "ABC" }, { start: "AB" }] }],
        stages: [{ remove: ["D"], detectors: [{ name: "ABC" }], crossings: [{ crossing: "P22" }] }],
        report: { sections: [{ text: 'P1 má {{value "P22" "tL"}}.' }] },
      },
    });
  });

  test("reaches citations in any text, but only where they mean that kind of object", () => {
    const { set, session } = open(
      simple((each) => {
        delete each.crossings[0].id;
        each.turnouts = [{ name: "1", km: "12.000" }];
        each.report = { purpose: ['{{position "1"}} {{value "km 10,000" "odd" "Lpp" track="1"}}'] };
      }),
    );
    set("line.tracks", ["2"]);
    set("crossings.0.km", "10,01");
    expect(session.state.values?.report).toEqual({
      purpose: ['{{position "1"}} {{value "km 10,010" "odd" "Lpp" track="2"}}'],
    });
  });

  test("of a copy leaves the original's references alone", () => {
    const { set, run, session } = project();
    run({ kind: "duplicate", path: "detectors.0" });
    set("detectors.1.name", "E");
    expect(session.state.values).toMatchObject({ crossings: [{ approaches: [{ start: "A" }, { start: "AB" }] }] });
  });

  test("of a track follows it by its place in the list", () => {
    const { set, session } = open(simple((each) => (each.crossings[0].approaches[0].track = "1")));
    set("line.tracks", ["3"]);
    expect(session.state.values).toMatchObject({ crossings: [{ approaches: [{ track: "3" }, {}] }] });
  });
});

describe("findings", () => {
  test("a short approach is cured in one step", () => {
    // The road's edge is at km 9,997 and Lpp is 876 m.
    const { session, run, text } = open(simple((each) => (each.crossings[0].approaches[0].start = "9.500")));
    const before = text();
    const [finding] = session.state.findings;
    expect(finding).toMatchObject({ code: "approach-too-short", path: "crossings.0.approaches.0.start" });
    expect(session.state.margins[0]).toMatchObject({ required: "876", actual: "497", isShort: true });
    run(finding.cure);
    expect(newLines(before, text())).toEqual(['        start: "9.100"']);
    expect(session.state.margins[0]).toMatchObject({ actual: "897", margin: "+21" });
  });

  test("a missing route is added in one step", () => {
    const { session, run } = open(simple((each) => each.crossings[0].approaches.pop()));
    run(session.state.findings.find(({ cure }) => cure?.kind === "add")!.cure);
    expect(session.state.margins.map(({ route }) => route)).toEqual(["lichý", "sudý"]);
  });

  test("a refusal leads to its field, names it in Czech, and keeps the last results", () => {
    const { session, set } = open(simple());
    session.state;
    set("line.speed", "rychle");
    set("crossings.0.dimensions.d3", "");
    const { findings, values, isRefused, margins } = session.state;
    expect(findings.map(({ path }) => path)).toEqual(["line.speed", "crossings.0.dimensions.d3"]);
    expect(findings[1].message).toBe("Chybí údaj „d3“.");
    expect([(values as any).line.speed, isRefused, margins.length]).toEqual(["rychle", true, 2]);
  });

  test("a fault of the writing leads to its line", () => {
    const unknown = open(yamlOf(simple()).replace("angle:", "angel:")).session.state;
    expect(unknown.findings).toMatchObject([{ code: "unknown-key", path: undefined, line: expect.any(Number) }]);
    const broken = open("line: [1\n");
    expect([broken.session.state.values, broken.set("line.speed", "1")]).toEqual([undefined, ["yaml-syntax"]]);
  });

  test("a silent item of the report leads to its own field, and names no key", () => {
    const { findings } = open(simple((each) => (each.report = { standardClauses: true }))).session.state;
    const about = (id) => findings.find(({ waiver }) => waiver?.about === id);
    expect(about("present")?.path).toBe("crossings.0.present.protection");
    expect(about("purpose")).toMatchObject({ path: "report.purpose", hint: undefined });
    expect(about("steps")).toMatchObject({
      path: "report.procedure.steps",
      hint: "Doplňte jej, nebo v poli „Body zprávy, které se neuplatní“ zaškrtněte „postup prací“.",
    });
  });

  test("the way to a route tells its track from those that it runs over", () => {
    const values = { crossings: [{ id: "P1", approaches: [{ direction: "odd", track: "1", via: ["3", "5"] }] }] };
    expect(trailOf(SPEC, values, "crossings.0.approaches.0").at(-1)).toBe("lichý, kolej 1, přes 3, 5");
  });

  test("a warning's own waiver covers it", () => {
    const { session, run, codes } = open(simple((each) => delete each.client));
    const { waiver, code } = session.state.findings[0];
    run({ kind: "add", path: "waivers", item: { ...waiver, reason: "Doplní se." } });
    expect([codes().includes(code), session.state.waived]).toEqual([false, 1]);
  });
});

test("a field's name is its path as diff prints it", async () => {
  const { session, set } = openIn(examplesFolder(), "p7881.yaml");
  const old = await revisionOf(session.design.project);
  const changes = {
    "line.speed": "65",
    "crossings.0.approaches.1.note": "x",
    "crossings.0.posts.1.offset": "1,3",
    "crossings.1.angle": "80",
    "detectors.5.km": "6,000",
    "structures.0.length": "5",
    "protocols.groups.0.location": "x",
  };
  for (const [path, typed] of Object.entries(changes)) set(path, typed);
  const { names } = session.state;
  const printed = diffJson(compare(old, await revisionOf(session.design.project)), "en").inputs.map(({ path }) => path);
  expect(
    Object.keys(changes)
      .map((path) => nameOfPath(names, path))
      .sort(),
  ).toEqual(printed.sort());
  expect(printed).toContain("detectors[T3-2].km");
  expect(printed.map((name) => pathOfName(names, name)).sort()).toEqual(Object.keys(changes).sort());
});

test("so is that of a route through a station", async () => {
  const { session, set } = openIn(examplesFolder(), "station.yaml");
  const old = await revisionOf(session.design.project);
  const index = (session.state.values as any).crossings[0].approaches.findIndex(({ via }) => via);
  set(`crossings.0.approaches.${index}.note`, "x");
  const [{ path }] = diffJson(compare(old, await revisionOf(session.design.project)), "en").inputs;
  expect(pathOfName(session.state.names, path)).toBe(`crossings.0.approaches.${index}.note`);
});

test("a crossing's side road and obstacle lead to their own rows", async () => {
  const { session } = openIn(examplesFolder(), "retrofit.yaml");
  const objects = Object.values((await documentView(session, "sight")).sheets[0].objects);
  expect(objects).toEqual(expect.arrayContaining(["crossings.0.sideRoads.0", "crossings.0.obstacles.0"]));
});

test("drawn objects lead to their values", async () => {
  const { session } = openIn(examplesFolder(), "p7881.yaml");
  const objects = async (id) => Object.values((await documentView(session, id)).sheets[0].objects);
  expect(await objects("schema")).toEqual(
    expect.arrayContaining([
      "detectors.5",
      "signals.0",
      "sections.2",
      "crossings.1",
      "structures.0",
      "crossings.0.house",
      "crossings.0.approaches.1",
    ]),
  );
  expect(await objects("plan")).toEqual(
    expect.arrayContaining(["crossings.0.posts.0", "crossings.0.angle", "crossings.0.dimensions.d2"]),
  );
});
