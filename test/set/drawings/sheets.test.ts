import { describe, expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { boundsOf } from "../../../src/paper/graphics/shapes.js";
import { AXIS, cabled, dxf, dxfLine, grounded } from "../../railway/model/cables/support.js";
import { doubleTrack } from "../../support/findings.js";
import { contents, exampleText, result, simple } from "../../support/project.js";

const sheetsOf = (project, kind, files?) =>
  contents(project, files).find(({ entry }) => entry.kind === kind).content.sheets;
const textsOf = (items) =>
  items.flatMap(({ shapes }) =>
    shapes.flatMap(({ spans }) => (spans ? plainText(spans).replaceAll("\u00a0", " ") : [])),
  );
const wordsOf = (sheets) => textsOf(sheets.flatMap(({ items }) => items)).join(" ");
const P7881 = contents(exampleText("p7881"));
const ofP7881 = (kind) => P7881.find(({ entry }) => entry.kind === kind).content.sheets;

describe("the cable plan", () => {
  test("names what stands at a crossing in its detail alone", () => {
    const [plan, detail] = [1000, 200].map((scale) => ofP7881("cablePlan").find((sheet) => sheet.scale === scale));
    const named = ({ items }) => textsOf(items.filter(({ id }) => /^(post|house|bore) /.test(id)));
    expect(named(plan)).toEqual([]);
    expect(wordsOf([plan])).toContain("detail A");
    expect(named(detail)).toEqual(expect.arrayContaining(["P7881/A", "P7881/D", "Pr1"]));
    const x = (id) => boundsOf(detail.items.find((each) => each.id === id).shapes.slice(0, 1)).left;
    // From km 7,023 to km 7,047 at 5 mm to a metre.
    expect(x("detector T3-1") - x("detector T2-2")).toBeCloseTo(120);
  });

  test("shows the ducts, and a cable that someone else lays, which the bill leaves out", () => {
    const project = cabled((each) => {
      each.cableLaying = { ducts: [{ type: "HDPE", count: 2 }] };
      each.cables = [{ name: "TK", from: "9.100", to: "9.500", type: "Cizí", suppliedBy: "správce" }];
    });
    expect(wordsOf(sheetsOf(project, "cablePlan"))).toMatch(/(?=.*2× HDPE)(?=.*TK\*)(?=.*TK \(správce\))/);
    expect(JSON.stringify(result(project).quantities)).not.toContain("Cizí");
  });
});

describe("the setting-out list", () => {
  const pointsOf = (sheets) => sheets.flatMap(({ items }) => items.filter(({ id }) => id.startsWith("point ")));

  test("has the bend of a route, the system and the tolerances", () => {
    const project = grounded((each) => (each.line.alignment.tolerances = { objects: 0.05, routes: 0.3 }));
    // The axis turns at km 9,500, which lies at Y = 600 500.
    const axis = dxf(
      dxfLine([-602_000, -1_100_150], [-600_500, -1_100_000]) + dxfLine([-600_500, -1_100_000], [-598_000, -1_100_000]),
    );
    project.line.alignment.ties = [
      { km: "10.000", Y: 600_000, X: 1_100_000 },
      { km: "11.000", Y: 599_000, X: 1_100_000 },
    ];
    const sheets = sheetsOf(project, "cablePlan", { "osa.dxf": axis });
    const bends = pointsOf(sheets).filter(({ id }) => id.startsWith("point lom"));
    expect(bends.length).toBeGreaterThan(0);
    for (const bend of bends) expect(Math.abs(Number.parseFloat(textsOf([bend])[3]) - 600_500)).toBeLessThan(8);
    expect(wordsOf(sheets)).toMatch(/S-JTSK.*± 0,05 m.*± 0,3 m/);
  });

  test("follows the crossing's plan in a set with no cable plan", () => {
    const project = { ...grounded(), cableRoutes: undefined, cableTypes: undefined };
    const points = pointsOf(sheetsOf(project, "plan", { "osa.dxf": AXIS }));
    expect(textsOf(points.filter(({ id }) => id === "point RD P1"))).toContain("1100008,00");
  });
});

test("no conductor of the surge diagram ends in the air, and every arrester reaches the earth bar", () => {
  const [{ items }] = sheetsOf(exampleText("p5488"), "surge");
  const paths = items
    .filter(({ layer }) => ["supplies", "arresters", "outdoor", "earthing"].includes(layer))
    .flatMap(({ id, shapes }) => shapes.filter(({ kind }) => kind === "path").map((shape) => ({ id, ...shape })));
  const liesOn = ([x, y], { points, closed }) =>
    (closed ? [...points, points[0]] : points).some(([bx, by], index, all) => {
      const [ax, ay] = all[index - 1] ?? [bx, by];
      return Math.hypot(x - ax, y - ay) + Math.hypot(x - bx, y - by) - Math.hypot(bx - ax, by - ay) < 1e-6;
    });
  // The plates of the battery and of an earth sign, and the bar itself, are short or thick strokes across a conductor.
  const isPlate = ({ points: [a, b], pen }) =>
    a[1] === b[1] && (pen.width > 0.5 || [7, 5.2, 3.4, 1.6].some((each) => Math.abs(b[0] - a[0] - each) < 1e-6));
  const loose = paths
    .filter((path) => !path.closed && !isPlate(path) && path.points.at(-1)[1] - path.points[0][1] !== 2)
    .filter((path) =>
      [path.points[0], path.points.at(-1)].some((end) => !paths.some((other) => other !== path && liesOn(end, other))),
    );
  expect(loose.map(({ id, points }) => `${id} ${points}`)).toEqual([]);
  const drops = paths.filter(({ id }) => id === "earthing");
  for (const { id } of items.filter(({ layer }) => layer === "arresters"))
    expect(
      drops.some(({ points }) => paths.some((each) => each.id === id && liesOn(points[0], each))),
      id,
    ).toBe(true);
});

test("the cable schema of P7881 fits an A3", () => {
  expect(ofP7881("cableSchema").map(({ width, height }) => [width, height])).toEqual([[420, 297]]);
});

describe("the schema", () => {
  test("keeps each track's sections in rows of their own", () => {
    const sections = [
      { name: "A", from: "9.000", to: "9.500", track: "2" },
      { name: "B", from: "9.600", to: "11.000", track: "1" },
    ];
    const [{ items }] = sheetsOf(doubleTrack({ sections }), "schema");
    const y = (name) => items.find(({ id }) => id === `section ${name}`).shapes[0].points[0][1];
    expect(y("B")).toBeLessThan(y("A"));
  });

  test("writes a km once, though what stands there needs two columns", () => {
    const signals = ["S1", "S2"].map((name) => ({ name, kind: "main", km: "9.500", direction: "odd" }));
    const [{ items }] = sheetsOf(
      simple((each) => (each.signals = signals)),
      "schema",
    );
    expect(textsOf(items.filter(({ id }) => id.startsWith("km of"))).filter((each) => each === "9,500")).toHaveLength(
      1,
    );
  });

  test("keeps a dimension's text between its ends", () => {
    const [{ items }] = sheetsOf(exampleText("station"), "schema");
    for (const { id, shapes } of items.filter(({ layer }) => layer === "dimensions")) {
      const [own, label] = [shapes.slice(0, 1), shapes.filter(({ spans }) => spans)].map(boundsOf);
      expect(label.left >= own.left && label.right <= own.right, id).toBe(true);
    }
  });
});
