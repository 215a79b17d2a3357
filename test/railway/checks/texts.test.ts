import { describe, expect, test } from "vitest";
import { found, plainWith } from "../../support/findings.js";
import { design } from "../../support/project.js";
import { lines, waivedBy } from "./finding-lines.js";

describe("a km after a long hectometre", () => {
  const CODE = "km-ambiguous";
  const long = (km: string, length = 117) => ({ hectometres: [{ km, length }] });
  const paths = (keys) => found(plainWith(keys), CODE).map(({ path }) => path);

  test("is offered both of its spellings", () => {
    const project = plainWith({ line: long("8.5"), odd: { start: "8.605" } });
    expect(found(project, CODE)).toMatchObject([
      {
        about: "8,605",
        path: "crossings.0.approaches.0.start",
        message: expect.stringMatching(/^Km 8,605 could also mean 8,5\+105, .* Write 8,5\+105 or 8,6\+5\.$/),
      },
    ]);
    expect(waivedBy(project, { code: CODE, about: "8.605" })).toEqual(["8,605"]);
  });

  test("is clear beyond the excess, or when it names its post", () => {
    const detectors = ["8.600", "8.617", "8.6+5", "8.5+105", "8.505"].map((km, index) => ({ name: `D${index}`, km }));
    expect(paths({ line: long("8.5"), detectors })).toEqual(["detectors.0.km"]);
  });

  test("is clear where it is the post of the next irregular hectometre", () => {
    expect(paths({ line: { hectometres: [...long("8.5").hectometres, { km: "8.6", length: 90 }] } })).toEqual([]);
  });

  test("of a crossing matters only as its real place, not as its name", () => {
    expect(paths({ line: long("9.9") })).toEqual(["crossings.0.km"]);
    const stages = [{ name: "s", crossings: [{ crossing: "10.000", times: { tb1: 7 } }] }];
    expect(paths({ line: long("9.9"), crossing: { actualKm: "10.002" }, stages })).toEqual(["crossings.0.actualKm"]);
  });
});

describe("a repealed regulation", () => {
  const CODE = "regulation-repealed";
  const OLD = "Podle zákona č. 185/2001 Sb.";

  test("is named with its last day and what replaced it", () => {
    expect(found(plainWith({ report: { purpose: ["Podle zákona č. 541/2020 Sb.", OLD] } }), CODE)).toMatchObject([
      {
        about: "zákon č. 185/2001 Sb.",
        path: "report.purpose.1",
        message: expect.stringContaining("since 2021-01-01. Replaced by: zákon č. 541/2020 Sb."),
      },
    ]);
  });

  test("may be named in a waiver's reason", () => {
    expect(lines(plainWith({ waivers: [{ code: "missing-data", reason: OLD }] }), CODE)).toEqual([]);
  });
});

describe("a character that the font lacks", () => {
  test("is reported once for each text", () => {
    expect(lines(plainWith({ report: { purpose: ["Sníh ☃ a ☃."] } }), "missing-glyph")).toEqual([
      "project | ☃ | report.purpose.0 | The font lacks the character ☃; PDFs and drawings print [U+2603] instead.",
    ]);
  });

  test("is reported at its line of an office's template, where a tab is none", () => {
    const file = "templates/report/purpose-note.hbs";
    const { findings } = design(plainWith(), { [file]: "První\třádek\nDruhý ☃\n" }).review;
    expect(findings).toMatchObject([{ about: "☃", path: undefined, location: { file, line: 2, column: 1 } }]);
  });
});
