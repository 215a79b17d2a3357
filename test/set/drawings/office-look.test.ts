import { describe, expect, test } from "vitest";
import { svgShapes } from "../../../src/input/look/svg-shapes.js";
import { sourceOf } from "../../../src/input/look/svg-source.js";
import { typeset } from "../../../src/paper/render/pdf/typeset.js";
import { contents, markdown, refusal, simple } from "../../support/project.js";

const project = simple((each) => {
  each.designer.ico = "01234567";
  each.revisions = [{ mark: "A", date: "2026-05-01", description: "První vydání" }];
  each.signals = [
    { name: "L", kind: "main", km: "8.000", direction: "odd", state: "new" },
    { name: "S", kind: "main", km: "12.000", direction: "even" },
  ];
});
const svg = (content, head = "") => `<svg xmlns="http://www.w3.org/2000/svg" ${head}>\n${content}</svg>`;

describe("an office's title block", () => {
  const LAYOUT = `rows:
  - fields:
      - { label: Zhotovitel části, value: designer, width: 2 }
      - { text: IČO, value: designer.ico }
      - { label: Index, value: revision }
`;

  test("stands on every document and drawing", async () => {
    const files = { "templates/title-block.yaml": LAYOUT };
    for (const { entry, content } of contents(project, files)) {
      const shapes = content.sheets?.[0].items.flatMap((item) => item.shapes) ?? typeset(content).pages[0].shapes;
      const texts = shapes.flatMap(({ spans }) => spans?.map(({ text }) => text).join("") ?? []);
      expect(texts, entry.name).toEqual(expect.arrayContaining(["Zhotovitel části", "IČO 01234567", "Index"]));
      expect(texts).not.toContain("Vypracoval");
    }
    expect(await markdown(project, files)).toMatch(/Zhotovitel části\*\* \| Kancelář.*První vydání/s);
  });

  test.each([
    [LAYOUT.replace("value: revision", "value: revison"), "unknown-name", 5],
    [LAYOUT.replace("label: Index", "lable: Index"), "unknown-key", 5],
    [LAYOUT.replace("width: 2", "width: 170"), "bad-title-block", 2],
    ["rows: []", "bad-title-block", 1],
  ])("is refused at its line when it is wrong", (text, code, line) => {
    expect(refusal(project, { "templates/title-block.yaml": text })).toMatchObject([
      { code, line, file: "templates/title-block.yaml" },
    ]);
  });
});

describe("an office's symbol", () => {
  test("faces the train, takes the colour of the state, and enters the legend", () => {
    const files = {
      "templates/symbols/main.svg": svg(
        '<polygon points="0,0 8,-2 8,2" fill="#ffff00" stroke="black" stroke-width="0.25"/>',
      ),
    };
    const { items } = contents(project, files).find(({ entry }) => entry.kind === "schema").content.sheets[0];
    const [odd, even, legend] = ["signal L", "signal S", "legend"].map((name) =>
      items.find(({ id }) => id === name).shapes.find(({ fill }) => fill === "#ffff00"),
    );
    const length = ({ points }) => Math.round(points[1][0] - points[0][0]);
    expect([odd, even, legend].map(length)).toEqual([8, -8, 8]);
    expect([odd.pen.colour, even.pen.colour]).toEqual(["#d40000", "#000000"]);
  });

  test("is read through its units, groups, transforms and curves", () => {
    const [circle, line] = svgShapes(
      sourceOf(
        svg(
          '<g transform="translate(40 0)" style="fill:none;stroke:#00f"><circle r="10"/><path d="M0 0h10v10"/></g>',
          'width="10mm" viewBox="0 0 100 100"',
        ),
      ),
    );
    for (const [x, y] of circle.points) expect(Math.hypot(x - 4, y)).toBeCloseTo(1, 2);
    expect(line).toMatchObject({
      points: [
        [4, 0],
        [5, 0],
        [5, 1],
      ],
      pen: { colour: "#0000ff", width: expect.closeTo(0.1) },
      fill: undefined,
    });
  });

  test.each([
    ["main", svg('<image href="a.png" width="2" height="2"/>'), "bad-symbol", 2],
    ["main", svg('<rect width="2" height="2" fill="url(#a)"/>'), "bad-symbol", 1],
    ["main", svg("<g>"), "bad-symbol", 2],
    ["main", svg(""), "bad-symbol", 1],
    ["mian", svg('<rect width="2" height="2"/>'), "unknown-name", 1],
  ])("is refused at its line when it cannot be drawn", (name, text, code, line) => {
    expect(refusal(project, { [`templates/symbols/${name}.svg`]: text })).toMatchObject([{ code, line }]);
  });
});
