import { describe, expect, test } from "vitest";
import { plainWith } from "../../../support/findings.js";
import { png } from "../../../support/images.js";
import { load, simple } from "../../../support/project.js";
import { AXIS, grounded } from "../cables/support.js";
import { problems } from "./support.js";

const placed = (source, others?) =>
  problems(source, others).map(({ severity, code, file, line }) => `${severity} ${code} ${file}:${line}`);
const EXTENDING = { extends: "office/base.yaml", ...simple() };

describe("pictures and surveys", () => {
  test("are found beside the file that names them, and noted by their kind", () => {
    const { images, references } = load(
      { extends: "office/base.yaml", ...grounded() },
      { "office/base.yaml": "designer: { logo: logo.png }", "office/logo.png": png(3, 2), "osa.dxf": AXIS },
    );
    expect([...images]).toMatchObject([["designer.logo", { width: 3, height: 2 }]]);
    expect(references.map(({ kind, name, at }) => `${kind} ${name} in ${at.file}`)).toEqual([
      "project office/base.yaml in p.yaml",
      "picture office/logo.png in office/base.yaml",
      "survey osa.dxf in p.yaml",
    ]);
  });

  test("that are missing or damaged are all refused, each where it is named", () => {
    const base =
      "designer: { logo: logo.png }\nline: { baseMap: mapa.dxf }\nreport: { photos: [{ file: a.png, caption: A }] }";
    expect(placed(EXTENDING, { "office/base.yaml": base, "office/logo.png": "text" })).toEqual([
      "error bad-image office/base.yaml:1",
      "error file-missing office/base.yaml:2",
      "error file-missing office/base.yaml:3",
    ]);
  });

  test("on a share are warned of in a refused project, where they are named", () => {
    // The files are in memory, and a share is told by its path alone.
    const base = "\nline: { baseMap: //files.invalid/share/mapa.dxf }";
    expect(placed(EXTENDING, { "office/base.yaml": base })).toEqual([
      "error file-missing office/base.yaml:2",
      "warning network-share office/base.yaml:2",
    ]);
  });
});

describe("templates", () => {
  test("come from beside the project first, then from beside each extended file, and in order of name", () => {
    const { templates } = load(EXTENDING, {
      "office/base.yaml": "project: { region: A }",
      "templates/report/power.hbs": "own",
      "templates/report.hbs": "own",
      "templates/notes.txt": "no template",
      "templates/report/power.hbs.bak": "no template",
      "templates/old.1/report.hbs": "no template",
      "office/templates/report/power.hbs": "office",
      "office/templates/protocol.hbs": "office",
    });
    expect([...templates].map(([name, file]) => `${name}: ${file.name} ${file.text}`)).toEqual([
      "report: templates/report.hbs own",
      "report/power: templates/report/power.hbs own",
      "protocol: office/templates/protocol.hbs office",
    ]);
  });

  test("that are no text are refused in their own file, at the damage if it has a place", () => {
    const stray = Buffer.concat([Buffer.from("Příliš žluťoučký kůň\núpěl ďábelské ódy "), Buffer.from([0xf8])]);
    const files = { "templates/a.hbs": "x".repeat(2 * 1024 * 1024 + 1), "templates/b.hbs": stray };
    expect(placed(simple(), files)).toEqual([
      "error limit-exceeded templates/a.hbs:1",
      "error bad-encoding templates/b.hbs:2",
    ]);
  });
});

test("an absent value has the place of the nearest one around it", () => {
  const { locate } = load(EXTENDING, { "office/base.yaml": "\n\ndefaults:\n  times: { tr: 2 }" });
  expect(["defaults.times.tr", "defaults.times.tu", "defaults.dimensions.d2"].map(locate)).toEqual([
    { file: "office/base.yaml", line: 4, column: 16 },
    { file: "office/base.yaml", line: 4, column: 3 },
    { file: "office/base.yaml", line: 3, column: 1 },
  ]);
});

test("a km is brought to one spelling, and what was typed is kept", () => {
  const { final, typedKms } = load(plainWith({ crossing: { km: "9.9+100" } }));
  expect([final.crossings[0].km, typedKms.get("crossings.0.km")]).toEqual(["10.000", "9.9+100"]);
});

test("a km that the line lacks is refused", () => {
  const project = plainWith({ line: { hectometres: [{ km: "8.9", length: 50 }] }, odd: { start: "8.960" } });
  expect(problems(project)).toMatchObject([{ code: "not-a-km", path: "crossings.0.approaches.0.start" }]);
});
