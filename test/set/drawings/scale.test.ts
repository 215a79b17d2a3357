import fc from "fast-check";
import { expect, test } from "vitest";
import { geometry, whole } from "../../support/generated.js";
import { contents, EXAMPLES, exampleText, outputs, result, SEED, simple } from "../../support/project.js";

const sheets = (source, kind) => contents(source).find(({ entry }) => entry.kind === kind)?.content.sheets;
const dimensionsOf = ({ items }) => items.filter(({ id }) => id.startsWith("dimension "));
/** What a ruler laid on a line reads, in metres at the sheet's scale. */
const ruler = ({ scale }, { points: [a, b] }) => (Math.hypot(a[0] - b[0], a[1] - b[1]) * scale) / 1000;

function expectTrueToScale(source) {
  for (const [index, { values }] of result(source).crossings.entries()) {
    const sheet = sheets(source, "plan")[index];
    const measured = Object.fromEntries(
      dimensionsOf(sheet)
        .filter(({ id, measure }) => measure && !/footway|post/.test(id))
        .map(({ id, shapes }) => [id.split(" ")[1], ruler(sheet, shapes[0])]),
    );
    // A vehicle cannot wait behind its boom, so lengths from there have no place.
    const fromStop = values.d11 + values.d8 < values.d9 ? [] : ["d11", "dp"];
    expect(Object.keys(measured)).toEqual(expect.arrayContaining(["ss", "sp", "d1", ...fromStop]));
    for (const [key, metres] of Object.entries(measured))
      expect(metres, key).toBeCloseTo(values[key === "a" ? "trackSpacing" : key], 3);

    const [a, b] = sheet.items.find(({ id }) => id === "road").shapes[1].points;
    const slope = (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI;
    expect((slope + 360) % 180).toBeCloseTo(values.alpha, 3);
    expect([100, 200, 500]).toContain(sheet.scale);
  }
}

test.each(EXAMPLES)("lengths on the plan of %s agree with the calculation", (name) =>
  expectTrueToScale(exampleText(name)),
);

test("so do those of generated crossings, on one track or several", () => {
  fc.assert(
    fc.property(geometry, whole(1, 3), (crossing, count) =>
      expectTrueToScale(
        simple((project) => {
          project.line.tracks = ["1", "2", "3"].slice(0, count);
          project.crossings = [{ km: "10.000", ...crossing, trackSpacing: count > 1 ? 4.75 * (count - 1) : undefined }];
        }),
      ),
    ),
    { seed: SEED, numRuns: 25 },
  );
});

test("what the project does not give is not dimensioned", () => {
  const [sheet] = sheets(exampleText("p2995"), "plan");
  const ids = dimensionsOf(sheet).map(({ id }) => id);
  for (const key of ["d2", "d3", "d10", "dp", "postDistance A"]) expect(ids).not.toContain(`dimension ${key}`);
  const ring = (name) => sheet.items.find(({ id }) => id === `post ${name}`).shapes.find(({ radius }) => radius === 4);
  expect(ring("C").centre[1]).toBeCloseTo(ring("A").centre[1], 0);
});

test("a placed post is dimensioned from the track and from the road", () => {
  const post = (name, side, distance, offset) => ({ name, side, roadSide: "right", boom: true, distance, offset });
  const project = simple(({ crossings: [crossing] }) =>
    Object.assign(crossing, { angle: 60, posts: [post("A", "right", 4.6, 1.2), post("B", "left", 5.3, 0.9)] }),
  );
  const [sheet] = sheets(project, "plan");
  const lengths = dimensionsOf(sheet).filter(({ id }) => id.includes("post"));
  expect(lengths.map(({ shapes }) => ruler(sheet, shapes[0]).toFixed(2))).toEqual(["4.60", "1.20", "5.30", "0.90"]);
  const [[ax, ay], [bx, by]] = sheet.items.find(({ id }) => id === "road").shapes[1].points;
  const fromEdge = ([x, y]) =>
    (Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay)) * (sheet.scale / 1000);
  // The foot of each offset lies on one edge of the road, which is 6 m wide.
  expect([lengths[1], lengths[3]].map(({ measure }) => fromEdge(measure.from).toFixed(2)).sort()).toEqual([
    "0.00",
    "6.00",
  ]);
});

test("sight triangles are drawn only from sight data, with Lsight true to scale", () => {
  expect(sheets(simple(), "sight")).toBeUndefined();
  const [sheet] = sheets(exampleText("p2995"), "sight");
  expect(dimensionsOf(sheet).map(({ shapes }) => ruler(sheet, shapes[0]).toFixed(2))).toEqual(Array(4).fill("73.60"));
});

test("a light's beam needs its angle and Dz", () => {
  const beams = (sight) => {
    const posts = [{ name: "A", side: "right", roadSide: "right", beam: 30 }];
    return sheets(
      simple(({ crossings: [each] }) => Object.assign(each, { sight, posts })),
      "sight",
    )[0].items.filter(({ id }) => id.startsWith("beam"));
  };
  expect([beams({ Dp: 14 }).length, beams({ Dp: 14, Dz: 40 }).length]).toEqual([0, 1]);
});

test("the SVG has layers, stable ids and labels that keep their width in any font", async () => {
  const svg = (await outputs(exampleText("p7881"), { formats: ["svg"] }))["0200-situacni-schema.svg"].toString();
  for (const part of ['id="layer-signals-new"', 'id="signal_X79"', 'id="detector_T3-2"', "Arial", "textLength="])
    expect(svg).toContain(part);
});
