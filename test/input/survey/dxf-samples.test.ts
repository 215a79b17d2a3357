import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { drawingOf } from "../../../src/input/survey/survey.js";
import { dxf, dxfLine, groups } from "../../railway/model/cables/support.js";
import { onGrid, pairsOf, whyUnreadable } from "../../railway/model/ground/support.js";
import { result } from "../../support/project.js";

const sample = (name) => readFileSync(packageFile(`test/faults/files/${name}`));
const drawing = (name) => drawingOf(sample(name), name);
const textsOf = (name) => drawing(name).texts.map(({ text }) => text);

test("an arc on a gradient starts 20 m north of the axis", () => {
  const [, north] = pairsOf(drawing("arc-on-slope.dxf").lines[1])[0];
  expect(north + 1_050_000).toBeCloseTo(20, 2);
});

test("a block's frozen layer 0 shows on the layer of its insertion", () => {
  expect(drawing("layer0-frozen.dxf").lines.map(({ layer }) => layer)).toEqual(["SLOUPY", "SLOUPY"]);
});

test("codes in texts are read", () => {
  expect(textsOf("mtext-codes.dxf")).toEqual([
    "plocha 25 m²",
    "sloup beton",
    "druhý řádek",
    "další sloupec",
    "° a ⌀300",
  ]);
});

test("an attribute of two lines has each once", () => {
  expect(textsOf("multiline-attrib.dxf")).toEqual(["šachta", "kanalizace"]);
});

test.each(["arc-on-slope", "layer0-frozen", "mtext-codes", "multiline-attrib"])("%s is drawn whole", (name) => {
  const files = { "osa.geojson": sample("osa.geojson"), "mapa.dxf": sample(`${name}.dxf`) };
  const { findings, coordinates } = result(sample("project.yaml"), files);
  expect(coordinates[0]).toMatchObject({ name: "P1", Y: 700_000, X: 1_050_000 });
  expect(findings.filter(({ code }) => code === "map-not-drawn")).toEqual([]);
});

test("a survey is parsed once for its content, and again when that changes", () => {
  const line = (to) => dxf(dxfLine(onGrid([0, 0]), onGrid([to, 0])));
  const first = drawingOf(line(1), "m.dxf");
  expect(drawingOf(line(1), "m.dxf")).toBe(first);
  expect(drawingOf(line(2), "m.dxf").lines).not.toEqual(first.lines);
  for (const name of ["a.dxf", "a.dxf", "b.dxf"])
    expect(whyUnreadable(() => drawingOf(Buffer.from(groups(0, "LINE")), name))).toContain(
      `${name} is cut short: it has no end (EOF).`,
    );
});
