import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { ownSymbolsOf } from "../../../src/input/look/symbols.js";
import { boundsOf } from "../../../src/paper/graphics/shapes.js";
import { outputs, simple } from "../../support/project.js";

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

const whole = (text: string) => ownSymbolsOf(new Map([["symbols/main.svg", { name: "main.svg", text }]])).get("main")!;
const bounds = (shapes) => Object.values(boundsOf(shapes)).map((each) => Math.round(each * 1000) / 1000 + 0);
const sample = (name) => readFileSync(packageFile(`test/faults/files/${name}.svg`), "utf8");
const BOX = '<rect x="1" y="-2" width="4" height="3"/>';

test.each([
  ["with no namespace", `<svg>${BOX}</svg>`],
  ["with prefixes that it never declares", `<svg inkscape:a="1"><sodipodi:b/>${BOX}</svg>`],
  ["with a prefix of its own", `<s:svg xmlns:s="http://www.w3.org/2000/svg">${BOX.replace("<", "<s:")}</s:svg>`],
  [
    "with entities",
    `<!DOCTYPE svg [<!ENTITY ns "x"><!ENTITY w "4">]><svg xmlns="&ns;">${BOX.replace("4", "&w;")}</svg>`,
  ],
  ["on a page in pixels, and beyond it", `<svg width="200" height="200" viewBox="0 0 2 2">${BOX}</svg>`],
  ["with a size but no viewBox", `<svg width="30mm" height="9mm">${BOX.replace('"4"', '"4mm"')}</svg>`],
  ["with a page of no size", `<svg width="0" viewBox="0 0 0 0">${BOX}</svg>`],
  ["in centimetres", '<svg width="1cm" viewBox="5 5 100 100"><rect x="10" y="-20" width="40" height="30"/></svg>'],
  ["moved as a whole", '<svg transform="translate(1 -2)"><rect width="4" height="3"/></svg>'],
  ["that names other files", `<svg><style>@import url(a.css);</style><use href="a.svg#a"/>${BOX}</svg>`],
])("a symbol %s has its size and origin", (_, text) => expect(bounds(whole(text))).toEqual([1, -2, 5, 1]));

test.each([
  ["too long", svg(line("0,0", "-30,2")), [-15, 0, 0, 1], 0.5],
  ["too tall", svg(line("2,0", "0,-45")), [0, -4.5, 0.2, 0], 0.1],
  ["an icon", `<svg viewBox="0 0 100 100">${line("10,5", "50,95")}</svg>`, [-2, -4.5, 2, 4.5], 0.1],
  [
    "in the middle of A4",
    `<svg width="210mm" viewBox="0 0 210 297">${line("100,150", "106,152")}</svg>`,
    [-3, -1, 3, 1],
    1,
  ],
])("a symbol that is %s is brought into its room", (_, text, expected, width) => {
  expect([bounds(whole(text)), whole(text)[0].pen!.width]).toEqual([expected, expect.closeTo(width, 5)]);
});

test("a style sheet in defs makes lines of shapes that would be filled", () => {
  const thin = { pen: { colour: "#000000", width: 0.25 } };
  expect(whole(sample("css-in-defs"))).toMatchObject([thin, thin]);
  expect(whole(sample("css-in-defs")).map(({ fill }) => fill)).toEqual([undefined, undefined]);
});

test("a hole stays one in SVG and DXF", async () => {
  expect(whole(sample("hole"))).toMatchObject([{ fill: "#000000", area: { rings: [4, 4], isEvenOdd: true } }]);
  const project = simple((each) => (each.detectors = [{ name: "PB1", km: "9.000", kind: "axle-counter" }]));
  const files = { "templates/symbols/axle-counter.svg": sample("hole") };
  const made = await outputs(project, { formats: ["svg", "dxf"], only: ["schema"] }, files);
  expect(String(made["0200-situacni-schema.svg"])).toMatch(/<path d="M[^MZ]+ZM[^MZ]+Z" fill-rule="evenodd"/);
  expect(String(made["0200-situacni-schema.dxf"])).toMatch(/\n91\n2\n92\n/);
});

test.each([
  ["has too many points", zigzag(20_001), "it has too many points."],
  [
    "is filled with a pattern",
    `<pattern id="p" width="1" height="1">${BOX}</pattern><g fill="url(#p)">${BOX}</g>`,
    "(<pattern>)",
  ],
  [
    "is transparent",
    `<g opacity="0">${BOX}</g><g fill="transparent">${BOX}</g><g visibility="hidden">${BOX}</g>`,
    "it draws nothing.",
  ],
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

const DOTS = `<marker id="m" overflow="visible">${'<circle r="0.1"/>'.repeat(200)}</marker>`;
test.each([
  [
    "a pattern from a class",
    `<defs><style>.a{fill:url(#p)}</style><pattern id="p" width="1" height="1">${BOX}</pattern></defs>${BOX.replace("/", ' class="a"/')}`,
  ],
  ["markers of many points", `<defs>${DOTS}</defs><path d="M1 -2h4v1v1v1h-4z" marker-mid="url(#m)"/>`],
  ["no opacity", `<g opacity="0">${BOX}</g>`],
  ["a style sheet that hides it", `<defs><style>rect{display:none}</style></defs>${BOX}`],
  ["a picture that is not displayed", `<g style="display : none"><image/></g>${BOX}`],
])("a symbol with %s, which 1.1.0 accepted, is drawn as it was then", (_, content) => {
  expect([bounds(main(content)), main(content)[0].fill]).toEqual([[1, -2, 5, 1], "#000000"]);
});

test("a shape of no size, which 1.1.0 accepted, draws nothing", async () => {
  const project = simple((each) => (each.detectors = [{ name: "PB1", km: "9.000", kind: "axle-counter" }]));
  const files = { "templates/symbols/axle-counter.svg": svg('<circle r="0"/>') };
  const drawn = String(
    (await outputs(project, { formats: ["svg"], only: ["schema"] }, files))["0200-situacni-schema.svg"],
  );
  expect([main('<circle r="0"/>'), drawn.includes("PB1"), /NaN|Infinity/.test(drawn)]).toEqual([[], true, false]);
});
