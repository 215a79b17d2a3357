import { expect, test } from "vitest";
import { citationsIn, isTemplateText } from "../../../src/railway/model/citations.js";

const cited = (value: string) => citationsIn({ value, path: "line.notes.0" });

test("a citation keeps its helper, its arguments, its options and how it was typed", () => {
  const typed = `{{ value "P1" 'odd' „Lpp“ track=2 via="3, 5" }}`;
  expect(cited(`Délka je ${typed}, viz {{see 12}}.`)).toEqual([
    { typed, path: "line.notes.0", helper: "value", args: ["P1", "odd", "Lpp"], hash: { track: "2", via: "3, 5" } },
    { typed: "{{see 12}}", path: "line.notes.0", helper: "see", args: ["12"], hash: {} },
  ]);
});

test.each(["plain text", "{{value}}", '{{each "P1"}}', "{{value P1}}", '{value "P1"}'])("%s cites nothing", (text) => {
  expect(cited(text)).toEqual([]);
});

test("only the text of a report's own section is a template", () => {
  const paths = ["report.sections.12.text", "report.sections.0.title", "line.notes.0"];
  expect(paths.map(isTemplateText)).toEqual([true, false, false]);
});
