import { describe, expect, test } from "vitest";
import { found, plainWith, signal } from "../../support/findings.js";
import { lines } from "./finding-lines.js";

const CODE = "text-stale";
const OBJECTS = {
  detectors: [
    { name: "PB1", km: "9.000" },
    { name: "12", km: "11.000" },
  ],
  signals: [signal("L1", "main", "9.450")],
  turnouts: [{ name: "5", km: "9.200" }],
};

/** Holds each sentence against the project, and expects exactly the names beside it to be reported. */
function expectStale(cases: [sentence: string, ...names: string[]][], keys = {}) {
  const findings = found(plainWith({ ...OBJECTS, ...keys, report: { purpose: cases.map(([text]) => text) } }), CODE);
  const namesIn = (index: number) =>
    findings.filter(({ path }) => path === `report.purpose.${index}`).map(({ about }) => about);
  expect(cases.map(([text], index) => [text, ...namesIn(index)])).toEqual(cases);
}

describe("a km in the text", () => {
  test("is reported beside the project's own", () => {
    const stages = [{ name: "s", detectors: [{ name: "PB1", km: "8.900" }] }];
    const report = { purpose: ["Bod PB1 v km 9,020 a 9,030 a bod PB7."] };
    expect(lines(plainWith({ ...OBJECTS, stages, report }), CODE)).toEqual([
      "project | PB1 | report.purpose.0 | The text puts PB1 at km 9,020, but the project has it at km 9,000.",
      "project | PB7 | report.purpose.0 | The text names PB7, but the project has no such signal or detector.",
    ]);
  });

  test("stands for every km that rounds to it", () => {
    expectStale([
      ["Návěstidlo L1 v km 9,4."],
      ["Návěstidlo L1 v km 9,5."],
      ["Návěstidlo L1 v km 9,6.", "L1"],
      ["Návěstidlo L1 v km 9,45."],
      ["Návěstidlo L1 v km 9,44.", "L1"],
      ["Návěstidlo L1 v km 9,451.", "L1"],
      ["Návěstidlo L1 v km 9,4+50."],
      ["Návěstidlo L1 v km 9,4 + 51.", "L1"],
    ]);
  });

  test("of a crossing may be the registered or the real one", () => {
    const cases: [string, ...string[]][] = [
      ["Přejezd P1 v ev. km 10,000."],
      ["Přejezd P1 ve skutečném km 10,004."],
      ["Přejezd P1 ve skutečném km 10,002.", "P1"],
    ];
    expectStale(cases, { crossing: { actualKm: "10.004" } });
  });

  test("belongs to a name only where that stands whole, and tells of the design", () => {
    expectStale([
      ["Skříň SPB1 v km 9,020."],
      ["Skříň PB1a v km 9,020."],
      ["Sloup č. 5 v km 9,020."],
      ["Výhybka č. 5 v km 9,200."],
      ["Sloup 12 v km 9,020."],
      ["Původní bod PB1 v km 9,020."],
      ["Od km 9,020 je bod PB1 napájen."],
      ["Před km 9,020 leží bod PB1."],
      ["V km 9,020 bude nově umístěn bod PB1.", "PB1"],
      ["Bod PB1\nleží\nv km 9,020.", "PB1"],
      ["Výstrahu při jízdě vlaku v lichém směru spouští bod PB1 v km 9,020.", "PB1"],
    ]);
  });

  test("is read with the words before it, however long the text", () => {
    const lead = "Stavba proběhne za provozu. ".repeat(9);
    expectStale([
      [`V km 9,020 leží bod PB1. ${lead}`, "PB1"],
      [`Návěstidlo L2 se posune. ${lead}`, "L2"],
    ]);
  });

  test("is found after a name with punctuation in it", () => {
    const detectors = [{ name: "PB(a)", km: "9.000" }];
    expectStale([["Bod PB(a) v km 9,020.", "PB(a)"], ["Bod PBa v km 9,020 není PB(a)."]], { detectors });
  });
});

describe("a name in the text", () => {
  test("is reported once, if it is spelt like the project's own", () => {
    expectStale([
      ["Bod PB7 a znovu PB7, pak PB12.", "PB7", "PB12"],
      ["Kabel vede k KS2."],
      ["Jistič 2PB zůstane."],
      ["Návěstidlo L2 se posune.", "L2"],
      ["Návěstidlo se připojí na L2."],
      ["Původní bod PB7 se odpojí."],
      ['Bod {{ref "PB7"}} zůstane.'],
      ["PB7"],
    ]);
  });

  test("is another project's only in a sentence that names another crossing", () => {
    expectStale([
      ["Přejezd P1 spouští PB7.", "PB7"],
      ["Přejezdy P1 a P2 spouští PB7."],
      ["Přejezd P2 se nemění. Výstrahu spouští PB7.", "PB7"],
    ]);
  });

  test("is known from a stage, or from any other object's name", () => {
    const stages = [{ name: "s", detectors: [{ name: "TB1", km: "8.900" }] }];
    const sections = ["úsek PB2/PB3", "PB 4"].map((name) => ({ name, from: "9.000", to: "11.000" }));
    const cases: [string, ...string[]][] = [
      ["Body TB1 a TB2.", "TB2"],
      ["Body PB2, PB3, PB4 a PB5.", "PB5"],
    ];
    expectStale(cases, { stages, sections, line: { notes: "PB5" } });
  });

  test("is not known from the project's title or a related object's name", () => {
    const project = plainWith({
      ...OBJECTS,
      report: { purpose: ["Body PB7 a PB8."], objects: [{ id: "PS 02", name: "Přesun PB8" }] },
    });
    project.project.name = "Přesun PB7";
    expect(found(project, CODE).map(({ about }) => about)).toEqual(["PB7", "PB8"]);
  });

  test("of a crossing signal counts within 500 m of the starts", () => {
    const cases: [string, ...string[]][] = [["Stojí tu X84, X85, OX115 a OX116.", "X85", "OX115"]];
    expectStale(cases, { detectors: [], signals: [] });
  });

  test("of a crossing signal counts within 500 m of the crossing and its equipment", () => {
    const keys = { crossing: { approaches: [] }, detectors: [], signals: [signal("L", "main", "7.000")] };
    expectStale([["Stojí tu X64, X65, X105 a X106.", "X65", "X105"]], keys);
  });

  test("is left alone in a field that tells of the past", () => {
    const text = ["Bod PB7 a bod PB1 v km 9,020."];
    const project = plainWith({ ...OBJECTS, crossing: { present: { notes: text } }, report: { changes: text } });
    expect(lines(project, CODE)).toEqual([]);
  });
});

describe("a citation", () => {
  const citing = (...purpose: string[]) => found(plainWith({ ...OBJECTS, report: { purpose } }), CODE);

  test("that has its target is not reported", () => {
    expect(citing('{{value "P1" "tL"}} {{position "PB1"}} {{symbol "tv"}} {{see "calculation"}}')).toEqual([]);
  });

  test("that points nowhere is reported with what may be meant", () => {
    const typed = ['{{value "P1" "tzz"}}', '{{position "PB11"}}', '{{symbol "Lppp"}}'];
    const findings = citing(...typed);
    expect(findings.map(({ about, path }) => [about, path])).toEqual(
      typed.map((each, index) => [each, `report.purpose.${index}`]),
    );
    expect(findings[1].message).toBe(
      'The citation {{position "PB11"}} points nowhere, and prints as typed. Did you mean "PB1"?',
    );
  });
});
