import { expect, test } from "vitest";
import { recordsOf } from "../../../src/input/survey/dxf/records.js";
import { entity, whyUnreadable } from "../../railway/model/ground/support.js";

const records = (text) => [...recordsOf(Buffer.from(text, "latin1"), "m.dxf")];

test.each([
  ["Unix line ends", "0\nTEXT\n1\nles\n0\nEOF\n"],
  ["Windows line ends", "0\r\nTEXT\r\n1\r\nles\r\n0\r\nEOF\r\n"],
  ["no line end after EOF", "0\nTEXT\n1\nles\n0\nEOF"],
  ["padded codes and types", "  0\nTEXT \n  1\nles\n  0\n EOF\n"],
  ["a byte order mark", "\xef\xbb\xbf0\nTEXT\n1\nles\n0\nEOF\n"],
  ["an opening comment that names the binary form", "999\nAutoCAD Binary DXF\n0\nTEXT\n1\nles\n0\nEOF\n"],
  ["UTF-16", Buffer.from("\ufeff0\nTEXT\n1\nles\n0\nEOF\n", "utf16le").toString("latin1")],
  ["rubbish after EOF", "0\nTEXT\n1\nles\n0\nEOF\n\x1a\n"],
])("a DXF with %s is read", (_, text) => {
  expect(records(text).map(({ type, codes, values }) => [type, codes, values])).toEqual([["TEXT", [1], ["les"]]]);
});

test.each([
  ["", "m.dxf is not a DXF file."],
  ["999\na comment alone\n", "m.dxf is not a DXF file."],
  ["10\n5\n0\nEOF\n", "m.dxf is not a DXF file."],
  ["\nLINE\n0\nEOF\n", "m.dxf is not a DXF file."],
  ["AutoCAD Binary DXF\r\n\x1a\0", "m.dxf is a DWG or a binary DXF."],
  ["0\nLINE\n10\n5\n", "m.dxf is cut short"],
  ["0\nLINE\nten\n5\n0\nEOF\n", "line 3 should hold a number"],
  ["0\nLINE\n10\n5\n1.5\n5\n0\nEOF\n", "line 5 should hold a number"],
  ["0\nLINE\n\n10\n5\n0\nEOF\n", "line 3 should hold a number"],
])("the file %j is refused", (text, words) => {
  expect(whyUnreadable(() => records(text))).toContain(words);
});

test.each(["", "  ", "1,5", "1e999"])("the value %j is no number, and its line is named", (typed) => {
  // The type is on line 2, and each group takes two more.
  const line = entity("LINE", 8, "osa", 10, 1, 20, typed);
  expect(line.number(10)).toBe(1);
  expect(whyUnreadable(() => line.number(20))).toContain("m.dxf is damaged: line 8 should hold a number.");
});

test("a group gives its first number, all its numbers, or the default if it is absent", () => {
  const spline = entity("SPLINE", 40, " 1.5", 41, 9, 40, "-2E1");
  expect([spline.number(40, 7), spline.number(42), spline.number(42, 7)]).toEqual([1.5, 0, 7]);
  expect([spline.numbers(40), spline.numbers(42)]).toEqual([[1.5, -20], []]);
});

test("a letter that is split between two groups of a long text is whole again", () => {
  expect(entity("MTEXT", 3, "p\xc5", 8, "popis", 1, "\x99es").text(3, 1)).toBe("přes");
});

test.each([
  ["V\xdd\x8aKA", "VÝŠKA"],
  ["V\xcc\x8e", "VĚŽ"],
  ["pl\xe1\x9a\x9d", "plášť"],
  ["V\xc3\x9d\xc5\xa0KA", "VÝŠKA"],
  ["5 \xce\xa9", "5 Ω"],
  ["du\xcc\x8am", "du\u030am"],
])("the bytes %j, which are valid UTF-8, read %s", (raw, text) => expect(entity("TEXT", 1, raw).text(1)).toBe(text));
