import { describe, expect, test } from "vitest";
import { stampLayoutOf } from "../../../src/input/look/title-block.js";
import { simple, yamlOf } from "../../support/project.js";

const FILE = "templates/title-block.yaml";
const layoutOf = (source, facts = simple()) => stampLayoutOf({ name: FILE, text: String(yamlOf(source)) }, facts);
const row = (...widths: (number | undefined)[]) => ({ fields: widths.map((width) => ({ text: "x", width })) });
const times = (count: number, each) => Array.from({ length: count }, () => each);

/** Why a layout is refused, as `code line`. */
function faultsOf(source): string[] {
  try {
    layoutOf(source);
    return [];
  } catch ({ diagnostics }) {
    expect(diagnostics.map(({ location }) => location.file)).toEqual(times(diagnostics.length, FILE));
    return diagnostics.map(({ code, location }) => `${code} ${location.line}`);
  }
}

test("our own layout serves where the office has none", () => {
  const { rows, isOwn } = stampLayoutOf(undefined, simple());
  expect(isOwn).toBe(false);
  expect(rows.map(({ revisions }) => revisions)).toEqual([true, false, false, false, false, false]);
});

test("an office's fields share the 180 mm, and keep what else they state", () => {
  const fields = [
    { label: "Stavba", value: "project", width: 2, style: "bold" },
    { text: "Razítko", logo: true },
  ];
  expect(
    layoutOf({
      rows: [
        { fields, height: 12 },
        { revisions: true, fields: [{ value: "mark" }] },
      ],
    }),
  ).toEqual({
    isOwn: true,
    rows: [
      {
        revisions: false,
        height: 12,
        fields: [
          { label: "Stavba", fact: "project", text: "", width: 120, style: "bold" },
          { text: "Razítko", width: 60, logo: true },
        ],
      },
      { revisions: true, height: 0, fields: [{ fact: "mark", text: "", width: 180 }] },
    ],
  });
});

test("a text of the project is written in after the fixed text", () => {
  const values = ["project.jobNumber", "client.name", "designer.name", "line.lowEnd", "client.ico"];
  const [{ fields }] = layoutOf({ rows: [{ fields: values.map((value) => ({ text: "Je:", value })) }] }).rows;
  expect(fields).toEqual(
    ["Je: 1", "Je: Objednatel", "Je: Kancelář", "Je: Dolní", "Je:"].map((text) => ({ text, width: 36 })),
  );
});

describe("a layout", () => {
  test.each([
    ["12 rows", times(12, row(1))],
    ["8 fields", [row(...times(8, undefined))]],
    ["a field of 8 mm", [row(8, 172)]],
    ["a row of 40 mm", [{ ...row(1), height: 40 }]],
  ])("may have %s", (_, rows) => expect(faultsOf({ rows })).toEqual([]));

  // The first row takes lines 2 and 3.
  test.each([
    ["9 fields", row(...times(9, undefined))],
    ["no field", { height: 5 }],
    ["a field under 8 mm", row(7.9, 172.1)],
    ["a field with no width", row(0)],
    ["negative widths", row(-1, -1)],
    ["a height over 40 mm", { ...row(1), height: 41 }],
  ])("is refused at a row with %s", (_, bad) => {
    expect(faultsOf({ rows: [row(undefined), bad] })).toEqual(["bad-title-block 4"]);
  });

  test.each([
    ["13 rows", `# Razítko\n${yamlOf({ rows: times(13, row(1)) })}`, 2],
    ["no rows", "# Razítko\n{}", 1],
  ])("is refused with %s", (_, text, line) => expect(faultsOf(text)).toEqual([`bad-title-block ${line}`]));

  test.each([
    ["a revision's fact in a plain row", "mark", false],
    ["a plain fact in the row of revisions", "client", true],
    ["a number of the project", "line.speed", false],
    ["a key of another part", "report.purpose", false],
  ])("is refused at the value with %s", (_, value, revisions) => {
    expect(faultsOf({ rows: [{ revisions, fields: [{ label: "x", value }] }] })).toEqual(["unknown-name 5"]);
  });

  test("that is not YAML is refused for that alone", () => {
    expect(faultsOf("radky: 1\nrows: [\n").map((fault) => fault.split(" ")[0])).toEqual(["yaml-syntax"]);
  });
});
