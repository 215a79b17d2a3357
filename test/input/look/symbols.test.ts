import { expect, test } from "vitest";
import { ownSymbolsOf } from "../../../src/input/look/symbols.js";

const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg">\n${content}</svg>`;
const line = (...points: string[]) => `<polyline points="${points.join(" ")}" fill="none" stroke="black"/>`;
const zigzag = (count: number) => line(...Array.from({ length: count }, (_, index) => `${index / 200},${index % 2}`));
const symbolsOf = (files: Record<string, string>) =>
  ownSymbolsOf(
    new Map(Object.entries(files).map(([key, content]) => [key, { name: `templates/${key}`, text: svg(content) }])),
  );
const main = (content: string) => symbolsOf({ "symbols/main.svg": content }).get("main")!;
const HIDDEN = '<rect width="99" height="99" fill="none"/>';

test("every symbol of the manual can be replaced, and other templates are passed over", () => {
  const names =
    "crossing-signal crossing-repeater main distant shunting speed-board axle-counter insulated-joint detector house post turnout".split(
      " ",
    );
  const files = Object.fromEntries(names.map((name) => [`symbols/${name}.svg`, line("0,0", "1,1")]));
  expect([...symbolsOf({ "report.hbs": "", ...files }).keys()]).toEqual(names);
});

test("a symbol keeps its lines and its areas, but nothing that is invisible", () => {
  const shapes = main(`${line("0,0", "1,1")}${HIDDEN}<polygon points="0,0 2,0 2,2"/>`);
  expect(shapes.map(({ points }) => points.length)).toEqual([2, 3]);
});

test("a symbol may fill its room, and have 2000 points", () => {
  expect(main(line("-15,-4.5", "15,4.5"))).toHaveLength(1);
  expect(main(zigzag(2000))).toHaveLength(1);
});

const TOO_LARGE = "it does not fit the room that it has (x ±15 mm, y ±4,5 mm).";

test.each([
  ["is too long", line("0,0", "-15.01,0"), TOO_LARGE],
  ["is too tall", line("0,0", "0,-4.51"), TOO_LARGE],
  ["has too many points", zigzag(2001), TOO_LARGE],
  ["draws nothing visible", HIDDEN, "it draws nothing."],
])("a symbol that %s is refused", (_, content, cause) => expect(() => main(content)).toThrow(cause));

test("a misspelt file is refused, with the name that may be meant", () => {
  const diagnostic = {
    location: { file: "templates/symbols/hous.svg", line: 1, column: 1 },
    hint: expect.objectContaining({ en: 'Did you mean "house"?' }),
  };
  expect(() => symbolsOf({ "symbols/hous.svg": line("0,0", "1,1") })).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining(diagnostic)] }),
  );
});
