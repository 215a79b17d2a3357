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
        .filter(({ id, measure }) => measure && !id.includes("footway"))
        .map(({ id, shapes }) => [id.split(" ")[1], ruler(sheet, shapes[0])]),
    );
    expect(Object.keys(measured)).toEqual(expect.arrayContaining(["ss", "sp", "d1", "d11", "dp"]));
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
  const ids = dimensionsOf(sheets(exampleText("p2995"), "plan")[0]).map(({ id }) => id);
  for (const key of ["d2", "d3", "d10"]) expect(ids).not.toContain(`dimension ${key}`);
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
