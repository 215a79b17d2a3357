import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { cornersOf } from "../../../src/paper/graphics/shapes.js";
import { CAP_HEIGHT, sizeOf, textCorners } from "../../../src/paper/typography/measure.js";
import { CROWDED, line } from "../../support/generated.js";
import { contents, EXAMPLES, exampleText, SEED } from "../../support/project.js";
import { site } from "../../support/sites.js";
import { station } from "../../support/stations.js";

const sheetsOf = (source) =>
  contents(source).flatMap(({ entry, content }) =>
    (content.sheets ?? []).map((sheet) => ({ ...sheet, kind: entry.kind })),
  );
const edgesOf = (points, closed = true) =>
  points.slice(closed ? 0 : 1).map((point, index) => [points.at(closed ? index - 1 : index), point]);
const turn = ([ax, ay], [bx, by], [x, y]) => Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
const cross = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
const holds = (outline, point) =>
  Math.abs(edgesOf(outline).reduce((sum, [a, b]) => sum + turn(a, b, point), 0)) === outline.length;

function outlined(id, shape) {
  const points = shape.kind === "text" ? textCorners(shape) : cornersOf(shape);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return { id, shape, points, box, edges: edgesOf(points, shape.kind !== "path" || shape.closed === true) };
}

function overlaps(label, other) {
  if (
    label.box[0] > other.box[2] ||
    other.box[0] > label.box[2] ||
    label.box[1] > other.box[3] ||
    other.box[1] > label.box[3]
  )
    return false;
  if (label.edges.some((edge) => other.edges.some((each) => cross(edge, each)))) return true;
  return (
    other.points.some((point) => holds(label.points, point)) ||
    (other.shape.kind === "text" && holds(other.points, label.points[0]))
  );
}

/** Everything on a sheet that would need touching up. */
function faultsOf({ kind, width, height, items }) {
  const all = items.flatMap(({ id, shapes }) =>
    shapes.filter((shape) => shape.kind !== "path" || shape.pen).map((shape) => outlined(id, shape)),
  );
  const faults = all
    .filter(({ box }) => !(box[0] > 19.99 && box[1] > 9.99 && box[2] < width - 9.99 && box[3] < height - 9.99))
    .map(({ id }) => `${id} leaves the frame`);
  for (const label of all.filter(({ shape }) => shape.kind === "text")) {
    const name = `${kind}: "${plainText(label.shape.spans)}" of ${label.id}`;
    if (label.shape.spans.some((span) => sizeOf(span, label.shape.size) * CAP_HEIGHT < 2))
      faults.push(`${name} is under 2 mm`);
    for (const other of all)
      if (other !== label && overlaps(label, other))
        faults.push(`${name} overlaps a ${other.shape.kind} of ${other.id}`);
  }
  if (new Set(items.map(({ id }) => id)).size < items.length) faults.push("an id is used twice");
  return [...new Set(faults)];
}

/** The km along the top of the schema, from left to right and sheet after sheet. */
function kmsOf(sheets) {
  const labels = (sheet) => sheet.items.filter(({ id }) => id.startsWith("km of")).map(({ shapes: [label] }) => label);
  return sheets
    .filter(({ kind, id }) => kind === "schema" && id.startsWith("final"))
    .flatMap((sheet) => labels(sheet).sort((a, b) => a.at[0] - b.at[0]))
    .map(({ spans }) => Number(plainText(spans).replace(",", ".").replace(/\+.*/, "999")));
}

function expectClean(source) {
  const sheets = sheetsOf(source);
  expect(sheets.flatMap(faultsOf)).toEqual([]);
  const kms = kmsOf(sheets);
  expect(kms.length).toBeGreaterThan(2);
  expect(kms).toEqual(kms.toSorted((a, b) => a - b));
  for (const { width, height } of sheets.filter(({ kind }) => kind === "schema"))
    expect([width % 210, width >= height]).toEqual([0, true]);
}

describe("no label overlaps anything or leaves the frame, and order along the line is kept", () => {
  test.each(EXAMPLES)("%s", (name) => expectClean(exampleText(name)));
  test.each(Object.entries(CROWDED))("%s", (_, project) => expectClean(project));
  test("generated sites", () =>
    fc.assert(
      fc.property(site, (project) => {
        expect(sheetsOf(project).flatMap(faultsOf)).toEqual([]);
      }),
      { seed: SEED, numRuns: Number(process.env.RUNS ?? 20), endOnFailure: true },
    ));
  test.each([
    ["lines", line, 15],
    ["stations", station, 15],
  ])("generated %s", (_, projects, runs) =>
    fc.assert(fc.property(projects, expectClean), {
      seed: SEED,
      numRuns: Number(process.env.RUNS ?? runs),
      endOnFailure: true,
    }),
  );
});

test("signals at one km line up, whatever else stands there", () => {
  const [{ items }] = sheetsOf(exampleText("station").replace("km: 30.700, track: 3", "km: 30.950, track: 3")).filter(
    ({ kind }) => kind === "schema",
  );
  const feet = items.filter(({ id }) => /^signal L/.test(id)).map(({ shapes: [foot] }) => foot.points[0][0]);
  expect([feet.length, new Set(feet).size]).toEqual([5, 1]);
});

test("a long line continues on further sheets, with each crossing once", () => {
  const sheets = sheetsOf(CROWDED["30 crossings"]).filter(({ kind }) => kind === "schema");
  expect(sheets.length).toBeGreaterThan(1);
  expect(sheets.flatMap(({ items }) => items.filter(({ id }) => id.startsWith("crossing "))).length).toBe(30);
});

test("a stage has its own sheet, where the states differ in a grey print too", () => {
  const [final, stage] = sheetsOf(exampleText("p2600")).filter(({ kind }) => kind === "schema");
  const posts = ({ items }) => items.filter(({ id }) => id.startsWith("post "));
  expect(posts(final).map(({ layer }) => layer)).toEqual(["posts-existing", "posts-existing"]);
  const [existing, disconnected, temporary] = posts(stage);
  expect([disconnected.layer, temporary.layer]).toEqual(["posts-disconnected", "posts-temporary"]);
  expect(disconnected.shapes[0].pen.dash).not.toEqual(existing.shapes[0].pen.dash);
  expect(temporary.shapes.some(({ pen }) => pen?.dash)).toBe(true);
});
