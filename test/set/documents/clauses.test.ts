import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../../src/base/package-files.js";
import { CATALOGUE } from "../../../src/railway/model/report/catalogue.js";
import { exampleText, markdown, refusal, result, simple } from "../../support/project.js";

const read = (path) => readFileSync(packageFile(path), "utf8");
const reporting = (report, edit = (_project) => undefined) =>
  simple((project) => Object.assign(project, { report }) && edit(project));
const on = (report = {}, edit?) => reporting({ standardClauses: true, ...report }, edit);
const words = (text) => text.match(/\p{L}{2,}/gu).length;
const IDS = Object.values(CATALOGUE).flatMap(Object.keys);

test("every clause has its wording and its line in the manual", () => {
  const wording = ["equipment", "works", "protection", "conditions"].map((name) =>
    read(`templates/clauses/${name}.hbs`),
  );
  expect([...wording.join().matchAll(/section "(.*?)"/g)].map(([, id]) => id).sort()).toEqual(IDS.toSorted());
  for (const id of IDS) expect(read("docs/clauses.md")).toContain(`\`${id}\``);
});

test("bare facts gain 900 words when asked, none unasked, and no claim of what was done", async () => {
  const [plain, full] = [await markdown(simple()), await markdown(on())];
  expect(plain).not.toMatch(/zhotovitel/i);
  expect(words(full) - words(plain)).toBeGreaterThan(900);
  expect(full).not.toMatch(/byl[aoy]? (projednán|zjištěn|změřen|dohodnut|zaměřen|ověřen)|undefined|\{\{/);
  expect(await markdown(reporting({ standardClauses: false }))).toBe(plain);
});

test.each<[string, RegExp, (crossing, project) => unknown]>([
  ["a moved crossing", /odměřeny přímo od přejezdu/, (crossing) => (crossing.actualKm = "10.004")],
  ["a lock-out", /zbytečně uzavíral/, (crossing) => (crossing.control = { shuntingLockout: "deska" })],
  ["a house", /rozhledového pole/, (crossing) => (crossing.house = { km: "10.020" })],
  ["traction", /TNŽ 34 3109/, (_, { line }) => (line.traction = "dc-3kv")],
  ["seals", /s odolností EI 45\./, (_, { report }) => (report.protection = { sealResistance: "EI 45" })],
  [
    "a directional output",
    /obsadí oba současně/,
    (_, { report }) => (report.detection = { kind: "axle-counters", directionalOutput: true }),
  ],
])("the clause on %s follows its fact", async (_, sentence, edit) => {
  expect(await markdown(on())).not.toMatch(sentence);
  expect(await markdown(on({}, (project) => edit(project.crossings[0], project)))).toMatch(sentence);
});

test("an untouched topic, or one that the designer has worded, gets no clause", async () => {
  const text = await markdown(on({ untouched: ["cabling"], protection: { basic: ["kryty"] } }));
  expect(text).not.toMatch(/výkop|marker|chráněny zábranou/);
});

describe("an office", () => {
  const officeClauses = [
    { id: "handover", action: "drop" },
    { id: "cable-marking", action: "replace", text: 'Značí se *takto*, {{value "P1" "tL"}}.' },
    { id: "spare", action: "add", section: "equipment", when: ["barriers"], text: "Náhradní břevno." },
    { id: "wires", action: "add", section: "safety", when: ["traction"], text: "Pozor na trolej." },
  ];
  const office = { "office.yaml": { report: { standardClauses: true, officeClauses } } };
  const project = (report) => reporting(report, (each) => (each.extends = "office.yaml"));

  test("drops, replaces and adds clauses, and a project changes them further", async () => {
    const text = await markdown(project({ omitClauses: ["environment"] }), office);
    expect(text).toMatch(/Náhradní břevno.*Značí se \\\*takto\\\*, 43,76 s\./s);
    expect(text).not.toMatch(/návody k obsluze|marker|trolej|hlukem/);
    const restored = { clauses: [{ id: "handover", action: "replace", text: "Předá se vše." }] };
    expect(await markdown(project(restored), office)).toMatch(/Náhradní břevno.*Předá se vše/s);
    expect(await markdown(project({ standardClauses: false }), office)).not.toContain("Náhradní břevno");
  });

  test.each([
    [{ omitClauses: ["cable-markin"] }, "unknown-clause"],
    [{ clauses: [{ id: "nothing", action: "drop" }] }, "unknown-clause"],
    [{ clauses: [{ id: "battery", action: "add", section: "power", text: "x" }] }, "duplicate-clause"],
    [{ clauses: [{ id: "battery", action: "replace" }] }, "incomplete-clause"],
    [{ clauses: [{ id: "own", action: "add", text: "x" }] }, "incomplete-clause"],
    [{ clauses: [{ id: "own", action: "add", section: "powr", text: "x" }] }, "dangling-reference"],
  ])("is told of the mistake in %j", (report, code) => {
    expect(refusal(on(report))).toMatchObject([{ code, file: "p.yaml" }]);
  });

  test("is told of clause facts without the switch", () => {
    expect(result(reporting({ cabling: { boreEnd: 4 } })).findings).toMatchObject([{ code: "input-unused" }]);
  });
});

describe("report-incomplete", () => {
  const lacking = (source) =>
    result(source).findings.flatMap(({ code, about }) => (code === "report-incomplete" ? about : []));
  const BARE = "inputs exemptions present purpose related-projects steps changes schedule deformation accessibility";

  test("names each silent item, and only with the clauses", () => {
    expect(lacking(on()).sort()).toEqual(BARE.split(" ").sort());
    expect(lacking(simple())).toEqual([]);
  });

  test("is answered by text, by none, by own text, or by a statement that prints", async () => {
    const source = on({
      purpose: "Proto.",
      exemptions: [],
      sections: [{ id: "schedule", action: "append", text: "V létě." }],
      notApplicable: ["inputs", "present", "related-projects", "steps", "changes", "deformation", "accessibility"],
    });
    expect(lacking(source)).toEqual([]);
    expect(await markdown(source)).toContain("Měření posunů a přetvoření se nepožaduje.");
  });

  test("is not answered by an empty list, an omitted clause or a dropped chapter", () => {
    const source = on({ inputs: [], omitClauses: ["environment"], sections: [{ id: "procedure", action: "drop" }] });
    expect(lacking(source)).toEqual(expect.arrayContaining(["inputs", "environment", "execution"]));
  });

  test("finds nothing in the starter", () => expect(lacking(read("templates/starter.yaml"))).toEqual([]));
});

test.each(["p7881", "p5488"])("%s types at most 600 words of prose", (name) => {
  const prose = (value) => {
    if (typeof value === "object") return Object.values(value ?? {}).reduce((sum, each) => sum + prose(each), 0);
    const count = String(value).trim().split(/\s+/).length;
    return count < 8 ? 0 : count;
  };
  const files = [exampleText(name), read("projects/shared/office.yaml"), read("projects/shared/client.yaml")];
  expect(prose(files.map((text) => parse(text, { merge: true })))).toBeLessThanOrEqual(600);
});

test("prints what annex 3 asks of the identification, and statutes under their titles", async () => {
  const text = await markdown(
    simple(({ project, designer }) => {
      Object.assign(project, { parcels: ["12/1", "13"], coordinates: { y: 490123.5, x: 1090456 } });
      designer.authorisation = "0012345";
    }),
  );
  expect(text).toMatch(/parc\. č\. 12\/1, 13.*Y = 490123,5 m; X = 1090456 m.*0012345/s);
  expect(text).toContain("| zákon č. 266/1994 Sb., o dráhách | 30. 12. 1994 |");
});
