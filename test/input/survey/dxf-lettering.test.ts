import { expect, test } from "vitest";
import { labelsOf } from "../../../src/input/survey/dxf/lettering.js";
import { entity, written } from "../../railway/model/ground/support.js";

/** A text at (10; 20) with capitals 6 m high, so that its lines are 10 m apart. */
const lettering = (type, ...pairs) => labelsOf(entity(type, 10, 10, 20, 20, 40, 6, ...pairs), (point) => point, true);
const placed = (type, ...pairs) =>
  lettering(type, ...pairs)!.map(({ text, anchor, frame }) => `${text} ${anchor} ${written(frame.slice(0, 2))}`);
const SECOND_POINT = [11, 30, 21, 40];

test.each([
  ["left on its baseline", [], "start 10,20 16,20"],
  ["centred", [72, 1], "middle 30,40 36,40"],
  ["right", [72, 2], "end 30,40 36,40"],
  ["aligned between its points", [72, 3], "start 10,20 14.243,24.243"],
  ["by its very middle", [72, 4], "middle 30,37 36,37"],
  ["fitted between its points", [72, 5], "start 10,20 14.243,24.243"],
  ["by its bottom", [73, 1], "start 30,40 36,40"],
  ["by half its height", [73, 2], "start 30,37 36,37"],
  ["by its top right", [72, 2, 73, 3], "end 30,34 36,34"],
  ["by its top and turned north", [73, 3, 50, 90], "start 36,40 36,46"],
])("a text set %s stands where CAD shows it", (_, pairs, expected) => {
  expect(placed("TEXT", 1, "les", ...SECOND_POINT, ...pairs)).toEqual([`les ${expected}`]);
});

test("a centred text with no second point starts at its first", () => {
  expect(placed("TEXT", 1, "les", 72, 1)).toEqual(["les start 10,20 16,20"]);
});

test("an attribute has its vertical setting in a group of its own, and may be invisible", () => {
  expect(placed("ATTRIB", 1, "7", ...SECOND_POINT, 73, 2, 74, 3, 70, 8)).toEqual(["7 start 30,34 36,34"]);
  expect(placed("ATTRIB", 1, "7", 70, 9)).toEqual([]);
  expect(placed("TEXT", 1, "7", 70, 1)).toHaveLength(1);
});

// Two lines are 6 + 10 = 16 m high, from the top of the first to the baseline of the second.
test.each([
  ["top left", [], ["a start 10,14 16,14", "b start 10,4 16,4"]],
  ["top right", [71, 3], ["a end 10,14 16,14", "b end 10,4 16,4"]],
  ["middle", [71, 5], ["a middle 10,22 16,22", "b middle 10,12 16,12"]],
  ["bottom left", [71, 7], ["a start 10,30 16,30", "b start 10,20 16,20"]],
  ["top left, turned by an angle", [50, 180], ["a start 10,26 4,26", "b start 10,36 4,36"]],
  ["top left, with a direction north", [50, 180, 11, 0, 21, 1], ["a start 16,20 16,26", "b start 26,20 26,26"]],
  ["top left, with a direction east", [50, 180, 11, 1, 21, 0], ["a start 10,14 16,14", "b start 10,4 16,4"]],
])("a paragraph hangs from its %s", (_, pairs, expected) => {
  expect(placed("MTEXT", 1, "a\\Pb", ...pairs)).toEqual(expected);
});

test("a paragraph is broken between words to its width, and a long word is left whole", () => {
  // Digits 6 m high are 4,85 m wide, and a space 2,4 m.
  const texts = (width) => lettering("MTEXT", 41, width, 1, "11 22 33 444444444 5\\~5")!.map(({ text }) => text);
  expect(texts(24)).toEqual(["11 22", "33", "444444444", "5 5"]);
  expect(texts(0)).toEqual(["11 22 33 444444444 5 5"]);
});

test("a paragraph's lines follow its spacing and the height of their letters", () => {
  expect(placed("MTEXT", 44, 2, 1, "a\\P{\\H0.5x;b}")).toEqual(["a start 10,14 16,14", "b start 10,4 13,4"]);
});

test("an attribute's definition shows in a block only if it is constant", () => {
  expect([0, 2, 3].map((flags) => placed("ATTDEF", 1, "a", 70, flags).length)).toEqual([0, 1, 0]);
});

test("a blank line of a paragraph keeps its room, but is not drawn", () => {
  expect(placed("MTEXT", 3, "a\\P ", 1, "\\Pb")).toEqual(["a start 10,14 16,14", "b start 10,-6 16,-6"]);
});

test.each([
  ["TEXT", "%%c300 %%P5 45%%D 9%%%", ["⌀300 ±5 45° 9%"]],
  ["TEXT", "%%ules%%u\ta {pole}", ["les a {pole}"]],
  ["MTEXT", "\\{a\\\\b\\}", ["{a\\b}"]],
  ["MTEXT", "\\H2x;\\Lkm\\l\\~7", ["km 7"]],
  ["MTEXT", "\\S1#2; \\S3^4;", ["1/2 3/4"]],
  ["MTEXT", '1\\S1/2;" m\\S3^ ; H\\S^ 2;O \\S+0,1^ -0,2;', ['1 1/2" m³ H₂O +0,1/-0,2']],
  ["MTEXT", "\\A1;{\\fArial|b1|c238;\\C1;a}\\pxqc;\\W0.8;\\T1.1;\\Q15;b\\C3c^ 2", ["abc^2"]],
  ["MTEXT", "a^Ib^M^Jc\\Nd", ["a b", "c", "d"]],
  ["MTEXT", "C:\\data", ["C:\\data"]],
  ["TEXT", "%%176 %%065 %%248 a^Jb x^ 2 m^2", ["° A ř a b x^2 m^2"]],
  ["MTEXT", "nad\\Xpod", ["nad", "pod"]],
])("the %s %j reads %j", (type, typed, expected) => {
  expect(lettering(type, 1, typed)!.map(({ text }) => text)).toEqual(expected);
});
