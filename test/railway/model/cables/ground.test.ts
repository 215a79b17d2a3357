import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../../src/input/source/limits.js";
import { readDxf } from "../../../../src/input/survey/dxf/index.js";
import { fromDegrees } from "../../../../src/input/survey/grid.js";
import { contents, outputs, refusal, result } from "../../../support/project.js";
import { pairsOf } from "../ground/support.js";
import { AXIS, dxf, dxfLine, grounded, groups } from "./support.js";

const [E, N] = [-600_000, -1_100_000];
const points = (project, axis = AXIS) =>
  Object.fromEntries(result(project, { "osa.dxf": axis }).coordinates.map(({ name, Y, X }) => [name, [Y, X]]));
const EXPECTED = { P1: [600_000, 1_100_000], D1: [601_000, 1_100_000], "RD P1": [599_980, 1_100_008] };
const messages = (project, files) =>
  result(project, { "osa.dxf": AXIS, ...files }).findings.map(({ code, message }) => `${code}: ${message}`);
const withMap = grounded((each) => (each.line.baseMap = "mapa.dxf"));

function read(bytes) {
  const near = ([east, north]) => [Math.round((east - E) * 100) / 100 + 0, Math.round((north - N) * 100) / 100 + 0];
  const { lines, texts } = readDxf(bytes, "m.dxf");
  return { lines: lines.map((each) => pairsOf(each).map(near)), texts: texts.map(({ text }) => text) };
}

test("the projection keeps the country's scale and its turn against the meridian", () => {
  const [a, b] = [fromDegrees(15, 50)!, fromDegrees(50.01, 15)!];
  // A hundredth of a degree of latitude is 1112,3 m there, and the grid is turned by about 0,753 · (24,83° − 15°).
  expect(Math.hypot(b[0] - a[0], b[1] - a[1])).toBeCloseTo(1112.2, 0);
  expect((Math.atan2(b[0] - a[0], b[1] - a[1]) * 180) / Math.PI).toBeCloseTo(7.4, 1);
});

describe("an alignment", () => {
  test.each([
    ["as CAD has it", (y, x) => [-y, -x]],
    ["with positive axes", (y, x) => [y, x]],
    ["with swapped axes", (y, x) => [x, y]],
    ["with both, in millimetres", (y, x) => [-x * 1000, -y * 1000]],
  ])("is read %s, from pieces in any order among other lines", (_, point: any) => {
    const piece = (from, to, x = 1_100_000) => dxfLine(point(from, 1_100_000), point(to, x));
    const entities =
      piece(598_000, 599_500) + piece(600_500, 600_000, 1_100_100) + piece(600_500, 602_000) + piece(600_500, 599_500);
    expect(points(grounded(), dxf(entities))).toMatchObject(EXPECTED);
  });

  test("spreads chainage between its ties, and runs on in true metres", () => {
    const project = grounded((each) => {
      each.line.alignment.ties[0].km = "9.010";
      each.line.alignment.ties[1].km = "10.990";
    });
    expect(points(project)).toMatchObject({
      P1: EXPECTED.P1,
      D1: [601_010, 1_100_000],
      "RD P1": [599_979.8, 1_100_008],
    });
  });

  test("has its right side by the ties, whichever way it is drawn", () => {
    const project = grounded((each) => {
      [each.line.alignment.ties[0].km, each.line.alignment.ties[1].km] = ["11.000", "9.000"];
    });
    expect(points(project)["RD P1"]).toEqual([600_020, 1_099_992]);
  });

  test("follows an arc", () => {
    // A quarter of a circle of 2000 m, anticlockwise from due south of its centre.
    const arc = groups(0, "LWPOLYLINE", 90, 2, 10, E, 20, N, 42, Math.tan(Math.PI / 8), 10, E + 2000, 20, N + 2000);
    const tie = (at, angle) => ({ km: at, Y: 600_000 - 2000 * Math.sin(angle), X: 1_098_000 + 2000 * Math.cos(angle) });
    const project = grounded((each) => (each.line.alignment.ties = [tie("9.000", 0), tie("11.000", 1)]));
    expect(points(project, dxf(arc)).P1).toEqual([expect.closeTo(tie(0, 0.5).Y, 1), expect.closeTo(tie(0, 0.5).X, 1)]);
  });

  test("comes from GeoJSON in degrees", () => {
    const line = {
      type: "LineString",
      coordinates: [
        [15, 49.98],
        [15, 50.02],
      ],
    };
    const project = grounded((each) => {
      each.line.alignment = {
        file: "osa.geojson",
        ties: [
          { km: "10.000", lat: 50, lon: 15 },
          { km: "11.112", lat: 50.01, lon: 15 },
        ],
      };
    });
    const { coordinates, findings } = result(project, {
      "osa.geojson": JSON.stringify({ type: "Feature", geometry: line }),
    });
    const [east, north] = fromDegrees(15, 50)!;
    expect(findings).toEqual([]);
    expect(Math.hypot(coordinates[0].Y + east, coordinates[0].X + north)).toBeLessThan(0.1);
  });

  test("gives no coordinates beyond its end", () => {
    const project = grounded((each) => each.detectors.push({ name: "D9", km: "12.500" }));
    expect(points(project)).not.toHaveProperty("D9");
    expect(messages(project, {}).join()).toMatch(/missing-data: .*km 8,000–12,000.*D9/);
  });

  test.each([
    [{ km: "11.000", Y: 599_000 }, "either lat and lon"],
    [{ km: "11.000", Y: 599_000, X: 1_100_300 }, "300 m from the axis"],
    [{ km: "11.000", lat: 40, lon: 15 }, "does not lie in the Czech Republic"],
    [{ km: "11.000", Y: 601_000, X: 1_100_000 }, "order of the chainage"],
  ])("refuses the tie %o", (tie, words) => {
    const project = grounded((each) => (each.line.alignment.ties[1] = tie));
    expect(refusal(project, { "osa.dxf": AXIS })).toMatchObject([
      { code: expect.stringMatching(/^bad-/), message: expect.stringContaining(words) },
    ]);
  });
});

describe("a survey", () => {
  test("has its blocks scaled, turned and nested", () => {
    const block = (name, body) => groups(0, "BLOCK", 2, name, 10, 1, 20, 0) + body + groups(0, "ENDBLK");
    const blocks =
      block("outer", groups(0, "INSERT", 2, "INNER", 10, 2, 20, 0)) + block("inner", dxfLine([1, 0], [2, 0]));
    const insert = groups(0, "INSERT", 2, "outer", 10, E, 20, N, 41, 3, 50, 90);
    expect(read(dxf(insert, blocks)).lines).toEqual([
      [
        [0, 3],
        [0, 6],
      ],
    ]);
  });

  test("has its mirrored arcs on the right side", () => {
    const [arc] = read(dxf(groups(0, "ARC", 10, -E, 20, N, 40, 10, 50, 0, 51, 90, 230, -1))).lines;
    expect([arc[0], arc.at(-1)]).toEqual([
      [-10, 0],
      [0, 10],
    ]);
  });

  test("has its old polylines and its splines", () => {
    const vertex = (x, y) => groups(0, "VERTEX", 10, E + x, 20, N + y);
    const old = groups(0, "POLYLINE", 70, 1) + vertex(0, 0) + vertex(5, 0) + vertex(5, 5) + groups(0, "SEQEND");
    const knots = [0, 0, 0, 1, 1, 1].map((knot) => groups(40, knot)).join("");
    const spline = groups(0, "SPLINE", 71, 2) + knots + groups(10, E, 20, N, 10, E + 4, 20, N + 8, 10, E + 8, 20, N);
    const { lines } = read(dxf(old + spline));
    expect(lines[0]).toEqual([
      [0, 0],
      [5, 0],
      [5, 5],
      [0, 0],
    ]);
    expect(lines[1]).toContainEqual([4, 4]);
  });

  test("has its Czech in Windows-1250, UTF-8 or escapes, without formatting", () => {
    const text = (type, words) => groups(0, type, 10, E, 20, N, 40, 2, 1, words);
    const entities = [
      text("TEXT", "p\xf8\xedkop \x8eel\xe8"),
      text("TEXT", "p\xc5\x99 \\U+017E 5%%d"),
      text("MTEXT", "{\\fArial|b1;les}\\Plouka"),
    ];
    expect(read(dxf(entities.join(""))).texts).toEqual(["příkop Želč", "př ž 5°", "les", "louka"]);
  });

  test("keeps its frozen layers and its paper space unseen", () => {
    const entities = dxfLine([E, N], [E + 1, N], "skryté") + dxfLine([E, N], [E + 2, N]) + groups(67, 1);
    expect(read(dxf(entities, "", groups(0, "LAYER", 2, "skryté", 70, 1))).lines).toEqual([]);
  });

  test("names what is not drawn", () => {
    const entities =
      dxfLine([E, N], [E + 1, N]) + groups(0, "HATCH", 0, "HATCH", 0, "INSERT", 2, "strom") + dxfLine([0, 0], [1, 1]);
    expect(messages(withMap, { "mapa.dxf": dxf(entities) })).toEqual([
      expect.stringContaining("HATCH (2×), INSERT strom (1×)"),
      expect.stringMatching(/outside S-JTSK.*LINE \(1×\)/),
    ]);
  });

  const inItself = groups(0, "INSERT", 2, "a", 10, 0, 20, 0);
  test.each([
    ["cut short", AXIS.subarray(0, -10)],
    ["line 22 should hold a number", Buffer.from(AXIS.toString().replace("-602000", "-602,000"))],
    ["binary DXF", Buffer.from("AC1032\0\0")],
    ["not a DXF", Buffer.from("%PDF-1.7\n")],
    ["not S-JTSK", dxf(dxfLine([0, 0], [100, 100]))],
    ["inserted in itself", dxf(inItself, groups(0, "BLOCK", 2, "a") + inItself + groups(0, "ENDBLK"))],
    ["points", dxf(inItself + groups(70, 30_000, 71, 30_000), groups(0, "BLOCK", 2, "a", 0, "ENDBLK"))],
    ["100 MB", Buffer.allocUnsafe(LIMITS.surveyBytes + 1)],
  ])("is refused: %s", (words, bytes) => {
    expect(refusal(withMap, { "osa.dxf": AXIS, "mapa.dxf": bytes })).toMatchObject([
      { file: "p.yaml", message: expect.stringContaining(words) },
    ]);
  });
});

describe("the plan on the ground", () => {
  const files = { "osa.dxf": AXIS, "mapa.dxf": dxf(dxfLine([E - 100, N + 5000], [E - 100, N - 5000])) };

  test("has the base map within its frame, grid crosses and the coordinates", () => {
    const { sheets } = contents(withMap, files).find(({ entry }) => entry.kind === "cablePlan").content;
    const items = sheets.flatMap((sheet) => sheet.items);
    const [drawn] = items.filter(({ id }) => id === "base-map").flatMap(({ shapes }) => shapes);
    expect(drawn.points.map(([, y]) => Math.round(y))).toEqual([10, 287]);
    expect(JSON.stringify(items.filter(({ id }) => id === "grid"))).toContain("Y = 600000");
    expect(JSON.stringify(items.find(({ id }) => id === "point RD P1"))).toContain("1100008,00");
  });

  test("lies under the crossing's plan too, with or without cable routes", () => {
    // The line runs east, so this runs from the crossing's centre 4 m toward higher km and 3 m to the left.
    const map = { ...files, "mapa.dxf": dxf(dxfLine([E, N], [E + 4, N + 3])) };
    const project = { ...withMap, cableRoutes: undefined, cableTypes: undefined };
    const [{ items, scale }] = contents(project, map).find(({ entry }) => entry.kind === "plan").content.sheets;
    const pointsOf = (wanted) => items.find(({ id }) => id === wanted).shapes[0].points;
    const [from, to] = pointsOf("base-map");
    const corners = pointsOf("road");
    for (const axis of [0, 1]) {
      expect(from[axis]).toBeCloseTo((corners[0][axis] + corners[2][axis]) / 2);
      expect(((to[axis] - from[axis]) * scale) / 1000).toBeCloseTo([4, -3][axis]);
    }
    expect(items.find(({ id }) => id === "scale").facts).toBe("90");
  });

  test("drops onto the survey as DXF, however the line runs", async () => {
    const project = grounded(
      (each) =>
        (each.line.alignment.ties = [
          { km: "9.000", Y: 600_600, X: 1_100_800 },
          { km: "11.000", Y: 599_400, X: 1_099_200 },
        ]),
    );
    const axis = dxf(dxfLine([E - 1200, N - 1600], [E + 1200, N + 1600]));
    const made = await outputs(project, { formats: ["dxf"], only: ["cablePlan"] }, { "osa.dxf": axis });
    const { lines } = readDxf(made["0101-kabelovy-plan.dxf"], "");
    const tracks = lines.filter(({ layer }) => layer === "TRACKS").flatMap(pairsOf);
    // The first sheet starts at km 8,470, 1530 m before the crossing.
    expect(tracks[0]).toEqual([expect.closeTo(E - 0.6 * 1530, 2), expect.closeTo(N - 0.8 * 1530, 2)]);
    expect(Math.max(...tracks.map(([east, north]) => Math.abs(0.8 * (east - E) - 0.6 * (north - N))))).toBeLessThan(
      0.001,
    );
  });
});
