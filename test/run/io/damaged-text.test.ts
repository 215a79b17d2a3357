import { expect, test } from "vitest";
import { offsetOfExcess } from "../../../src/input/source/count.js";
import { codes, refusal, simple, yamlOf } from "../../support/project.js";

const TEXT = String(yamlOf(simple()));
const LAST = TEXT.split("\n").length;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.each([
  ["a legacy byte in UTF-8", bytes(TEXT, "x-a: ž\ufffdspr", [0xe1], "va\n"), 11],
  ["the same after a BOM, with CRLF", bytes("\ufeff", TEXT.replaceAll("\n", "\r\n"), "x-a: spr", [0xe1], "va"), 9],
  ["a character cut off at the end", bytes(TEXT, "x-a: ", [0xc5]), 6],
  ["a zero byte", bytes(TEXT, "x-a: a", [0]), 7],
  ["half a pair in UTF-16", Buffer.from(`\ufeff${TEXT}x-a: \ud800a`, "utf16le"), 6],
])("%s is reported at its place", (_name, source, column) => {
  expect(refusal(source)).toMatchObject([{ code: "bad-encoding", file: "p.yaml", line: LAST, column }]);
});

test("a stray byte in an extended file or a template is reported there", () => {
  const damaged = bytes("# Žluťoučký\n# spr", [0xe1], "va");
  const place = { code: "bad-encoding", line: 2, column: 6 };
  expect(refusal({ extends: "a.yaml", ...simple() }, { "a.yaml": damaged })).toMatchObject([
    { ...place, file: "a.yaml" },
  ]);
  expect(refusal(simple(), { "templates/report/waste.hbs": damaged })).toMatchObject([place]);
});

test.each([
  [`\`\`\`yaml\n${TEXT}\`\`\`\n`, [1, LAST + 1]],
  [`${TEXT}\`\`\``, [LAST]],
  [`~~~\n${TEXT}~~~\n`, [1, LAST + 1]],
  [`${TEXT}report:\n  \`\`\`yaml\n  purpose: a\n  \`\`\`\n`, [LAST + 1, LAST + 3]],
])("a pasted code fence is named as such, case %#", (source, lines) => {
  expect(refusal(source)).toMatchObject(lines.map((line) => ({ code: "code-fence", line })));
});

test("a fence inside a text is text, also when something else is wrong", () => {
  const fenced = `${TEXT}x-note: |\n  \`\`\`\n  a\n  \`\`\`\n`;
  expect(codes(fenced)).toEqual([]);
  expect(refusal(`${fenced}x-b: [`).map(({ code }) => code)).not.toContain("code-fence");
});

test("values that nothing reads count toward the limit", () => {
  expect(refusal(`${TEXT}x-a: [${"1,".repeat(900_000)}]`)).toMatchObject([{ code: "limit-exceeded", line: LAST }]);
});

test.each([
  (count) => `[${"a,".repeat(count)}]`,
  (count) => `[${"[],".repeat(count)}]`,
  (count) => `{${'a: "b",'.repeat(count)}}`,
  (count) => "-\n".repeat(count),
  (count) => "a: b, c - d\n".repeat(count),
  (count) => "- |\n  a, b: c\n".repeat(count),
])("values are counted in every spelling, case %#", (write) => {
  expect([offsetOfExcess(write(99), 100), offsetOfExcess(write(102), 100)]).toEqual([undefined, expect.any(Number)]);
});
