import { expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { crossingWith, fourPosts } from "../../railway/model/site/support.js";
import { contents, exampleText } from "../../support/project.js";

const sheetOf = (source, kind = "plan", index = 0) =>
  contents(source).find(({ entry }) => entry.kind === kind).content.sheets[index];
const item = ({ items }, id) => items.find((each) => each.id === id);
const idsOf = ({ items }, start) => items.map(({ id }) => id).filter((id) => id.startsWith(start));
const metres = ({ scale }, a, b) => (Math.hypot(a[0] - b[0], a[1] - b[1]) * scale) / 1000;
const wordsOf = ({ shapes }) =>
  shapes
    .filter(({ kind }) => kind === "text")
    .map(({ spans }) => plainText(spans))
    .join();

test("the plan has the footway on its side, its strips, the side road, and booms at their length", () => {
  const sheet = sheetOf(exampleText("retrofit"));
  const x = (id) => item(sheet, id).shapes[0].points[0][0];
  expect(x("footway high")).toBeGreaterThan(x("road"));
  expect(x("side road K Pile")).toBeLessThan(x("road"));
  expect(idsOf(sheet, "tactile")).toHaveLength(2);
  const booms = ["A", "B", "C", "E"].map((name) =>
    metres(sheet, ...(item(sheet, `post ${name}`).shapes[0].points as [[], []])).toFixed(2),
  );
  expect(booms).toEqual(["3.80", "3.90", "4.00", "2.70"]);
  const widths = idsOf(sheet, "dimension")
    .filter((id) => id.includes("footway"))
    .map((id) => item(sheet, id).measure);
  expect(widths.map(({ from, to }) => metres(sheet, from, to).toFixed(2))).toEqual(["1.50", "2.00"]);
});

test.each([
  [1, 0],
  [2, 1],
  [4, 3],
])("%i lanes have %i lines between them", (lanes, expected) => {
  const { shapes } = item(sheetOf(crossingWith({ road: { width: 12, lanes } })), "road");
  const dividers = shapes.filter(({ pen }) => pen?.dash).map(({ points }) => points[0][0].toFixed(1));
  expect(new Set(dividers).size).toBe(expected);
});

test("a stage shows its closed lane on the half that it names", () => {
  const [final, stage] = [0, 1].map((index) => sheetOf(exampleText("p2600"), "plan", index));
  expect(item(final, "closed lane")).toBeUndefined();
  const middle = (id) => item(stage, id).shapes[0].points.reduce((sum, [x]) => sum + x, 0);
  expect(middle("closed lane")).toBeLessThan(middle("road"));
});

test("each figure stands at its own dimension line", () => {
  const sheet = sheetOf(exampleText("p2995").replace("d11: 2 ", "d11: 5 "));
  for (const key of ["d1", "d9", "d11", "dp"]) {
    const [
      {
        points: [[ax, ay], [bx, by]],
      },
      ...rest
    ] = item(sheet, `dimension ${key}`).shapes;
    for (const {
      at: [x, y],
    } of rest.filter(({ kind }) => kind === "text"))
      expect(Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay), key).toBeLessThan(5);
  }
});

test("each light has a beam out to Dz, along what it faces", () => {
  const sheet = sheetOf(exampleText("retrofit"), "sight");
  expect(idsOf(sheet, "beam")).toEqual(["beam A", "beam B/1", "beam B/2", "beam E", "beam F"]);
  const [light, a, b] = item(sheet, "beam B/2").shapes[0].points;
  const end = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  // The post stands 4,6 m from the track, and the side road's axis lies 9 m from it.
  expect(metres(sheet, light, end)).toBeCloseTo(35);
  expect(((end[1] - light[1]) * sheet.scale) / 1000).toBeCloseTo(-4.4, 1);
  expect(metres(sheet, a, b)).toBeCloseTo(70 * Math.tan(Math.PI / 18), 3);
  expect(idsOf(sheet, "tint of sight")).toHaveLength(4);
});

test("what intrudes is marked, however far from the road", () => {
  const obstacles = [3, 4].map((distance) => ({ name: `keř ${distance}`, km: "10.0325", side: "right", distance }));
  const sheet = sheetOf(
    crossingWith({
      sight: { Dp: 9 },
      obstacles,
      posts: fourPosts(),
      house: { km: "9.970", side: "left", distance: 2.5 },
    }),
    "sight",
  );
  expect(
    ["obstacle keř 3", "obstacle keř 4", "house"].map((id) => wordsOf(item(sheet, id)).includes("zasahuje")),
  ).toEqual([true, false, true]);
});

test("the scheme draws a footway, and Lps starts at its far edge", () => {
  const sheet = sheetOf(crossingWith({ footways: [{ toward: "high", width: 2, gap: 1 }] }), "schema");
  const xs = (id) => item(sheet, id).shapes[0].points.map(([x]) => x);
  const [odd, even] = idsOf(sheet, "Lps")
    .map(xs)
    .sort(([a], [b]) => a - b);
  expect(Math.min(...xs("footway P1 high 1"))).toBeGreaterThan(Math.max(...xs("crossing P1")));
  expect(even[0]).toBeCloseTo(Math.max(...xs("footway P1 high 1")));
  expect(odd[1]).toBeCloseTo(Math.min(...xs("crossing P1")));
});

test("the scheme shows where a moved detector stands today", () => {
  const detectors = [{ name: "D1", km: "9.000", formerKm: "9.200", state: "existing" }];
  const sheet = sheetOf(
    crossingWith({}, (each) => (each.detectors = detectors)),
    "schema",
  );
  expect(item(sheet, "former detector D1").place).toBe("9.200");
});

test("a path lists sj only where a projection needs it", () => {
  const values = (angle) => wordsOf(item(sheetOf(crossingWith({ users: "pedestrians", angle })), "values"));
  expect(values(90)).not.toContain(",sj,");
  expect(values(70)).toContain(",sj,");
});
