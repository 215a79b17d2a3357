import { describe, expect, test } from "vitest";
import { curvesOf } from "../../../src/input/survey/dxf/curves.js";
import { placingOf } from "../../../src/input/survey/dxf/space.js";
import { entity, written } from "../../railway/model/ground/support.js";

const curve = (type, ...pairs) => curvesOf(entity(type, ...pairs), 1)[0];
const xy = (points, code = 10) =>
  points.split(" ").flatMap((each) => each.split(",").flatMap((value, axis) => [code + 10 * axis, value]));
const each = (code, values) => values.flatMap((value) => [code, value]);
const landmarks = (points) => written([points[0], points[(points.length - 1) / 2], points.at(-1)]);

test.each([
  ["POINT", xy("1,2"), "1,2"],
  ["LINE", [...xy("1,2"), ...xy("3,4", 11)], "1,2 3,4"],
  ["LEADER", xy("1,2 3,4 5,7"), "1,2 3,4 5,7"],
  // The corners of a solid are stored in the order of a Z.
  ["SOLID", [...xy("0,0"), ...xy("4,0", 11), ...xy("0,3", 12), ...xy("4,3", 13)], "0,0 4,0 4,3 0,3 0,0"],
  ["TRACE", [...xy("1,1"), ...xy("4,1", 11), ...xy("1,3", 12)], "1,1 4,1 1,3 1,3 1,1"],
  ["LWPOLYLINE", [70, 128, ...xy("1,2 3,4"), 40, 9, ...xy("5,2")], "1,2 3,4 5,2"],
  ["LWPOLYLINE", [70, 129, ...xy("1,2 3,4 5,2")], "1,2 3,4 5,2 1,2"],
  ["LWPOLYLINE", [42, 1, 20, 9, ...xy("1,2 3,4"), 42, 1], "1,2 3,4"],
])("%s runs through its points: %j", (type, pairs, expected) => {
  expect(written(curve(type, ...pairs))).toBe(expected);
});

describe("an arc", () => {
  // A radius of 0,5 m is cut into the widest steps, of 45°; 0,5 · sin 45° = 0,354.
  test.each([
    [0, 90, "3.5,2 3.354,2.354 3,2.5"],
    [315, 45, "3.354,1.646 3.5,2 3.354,2.354"],
    [-180, -90, "2.5,2 2.646,1.646 3,1.5"],
    [90, -180, "3,2.5 2.646,2.354 2.5,2"],
  ])("from %d° to %d° runs anticlockwise", (from, to, expected) => {
    expect(landmarks(curve("ARC", ...xy("3,2"), 40, 0.5, 50, from, 51, to))).toBe(expected);
  });

  test.each([
    ["CIRCLE", []],
    ["ARC", [50, 0, 51, -360]],
    ["ARC", [50, 0, 51, 360]],
  ])("that is a whole turn closes: %s %j", (type, angles) => {
    const points = curve(type, ...xy("3,2"), 40, 0.5, ...angles);
    expect([points.length, landmarks(points)]).toEqual([9, "3.5,2 2.5,2 3.5,2"]);
  });

  test.each([
    [10, 0.05],
    [49.9, 0.05],
    [50, 0.005],
    [2000, 0.005],
  ])("of radius %d m leaves its chords by nearly %d m, and no more", (radius, limit) => {
    const [[x1, y1], [x2, y2]] = curve("CIRCLE", 40, radius);
    const sag = radius - Math.hypot((x1 + x2) / 2, (y1 + y2) / 2);
    expect(sag).toBeLessThanOrEqual(limit);
    expect(sag).toBeGreaterThan(0.9 * limit);
  });

  test("between equal angles is nothing, and one over 0° stays short", () => {
    expect(curve("ARC", 40, 500, 50, 30, 51, 30)).toBeUndefined();
    expect(curve("ARC", 40, 500, 50, 359.999, 51, 0.001)).toHaveLength(2);
  });

  test("however small keeps eight sides", () => {
    expect(curve("CIRCLE", 40, 0.01)).toHaveLength(9);
  });

  test("of a huge radius has no more than ten points to a degree", () => {
    expect(curve("ARC", 40, 1e9, 50, 0, 51, 0.95)).toHaveLength(11);
  });
});

describe("a bulge", () => {
  test.each([
    // Half circles on a chord of 1 m: a positive bulge turns left, and so lies to the right of its chord.
    [1, "1,1", "1.6,1.8", "1,1 1.7,1.1 1.6,1.8"],
    [-1, "1,1", "1.6,1.8", "1,1 0.9,1.7 1.6,1.8"],
    // The arc's middle is bulge · chord / 2 = 0,15 m from that of the chord.
    [0.3, "1,1", "1.6,1.8", "1,1 1.42,1.31 1.6,1.8"],
  ])("of %d bends the way to the next vertex", (bulge, from, to, expected) => {
    const points = curve("LWPOLYLINE", ...xy(from), 42, bulge, ...xy(to));
    expect(landmarks(points)).toBe(expected);
    expect(new Set(written(points).split(" ")).size).toBe(points.length);
  });

  test("on the last vertex bends the side that closes the line", () => {
    expect(written(curve("LWPOLYLINE", 70, 1, ...xy("0,0 1,0"), 42, 1))).toBe(
      "0,0 1,0 0.854,0.354 0.5,0.5 0.146,0.354 0,0",
    );
  });
});

describe("an old polyline", () => {
  const withVertices = (flags, ...vertices) => {
    const polyline = entity("POLYLINE", 70, flags);
    polyline.children.push(...vertices.map((pairs) => entity("VERTEX", ...pairs)));
    return curvesOf(polyline, 1)[0];
  };

  test("has its bulges, but not the frame of its spline", () => {
    expect(written(withVertices(4, [...xy("1,0"), 42, 1], [...xy("9,9"), 70, 16], [...xy("0,0"), 70, 8]))).toBe(
      "1,0 0.854,0.354 0.5,0.5 0.146,0.354 0,0",
    );
  });

  test.each([16, 64])("is no line if its flag %d makes it a mesh", (flags) => {
    expect(withVertices(flags, xy("0,0"), xy("1,0"))).toBeUndefined();
  });
});

// The major half-axis is (0,3; 0,4), and the minor one half of it turned left: (−0,2; 0,15).
test.each([
  ["a quarter", [41, 0, 42, Math.PI / 2], "3.3,2.4 3.071,2.389 2.8,2.15"],
  ["its second half", [41, Math.PI, 42, 2 * Math.PI], "2.7,1.6 3.2,1.85 3.3,2.4"],
  ["a quarter seen from below", [41, 0, 42, Math.PI / 2, 230, -1], "3.3,2.4 3.354,2.177 3.2,1.85"],
])("an ellipse is drawn over %s", (_, pairs, expected) => {
  expect(landmarks(curve("ELLIPSE", ...xy("3,2"), ...xy("0.3,0.4", 11), 40, 0.5, ...pairs))).toBe(expected);
});

describe("a spline", () => {
  const spline = (degree, knots, control, ...rest) =>
    curve("SPLINE", 71, degree, ...each(40, knots), ...xy(control), ...rest);

  test("of one span is a Bézier curve", () => {
    // At the half the weights are 1, 3, 3 and 1 eighths.
    const points = spline(3, [2, 2, 2, 2, 6, 6, 6, 6], "0,0 0,8 8,16 16,0");
    expect(landmarks(points)).toBe("0,0 5,9 16,0");
  });

  test("of uneven spans passes its knot where that divides the control polygon", () => {
    // The knot 1 of 0 to 4 lies a quarter of the way from the second point to the third.
    const points = spline(2, [0, 0, 0, 1, 4, 4, 4], "0,0 4,8 12,4 16,0");
    expect(written(points)).toMatch(/^0,0 .* 6,7 .* 16,0$/);
  });

  test("with weights makes a true circle, over a double knot too", () => {
    const weights = each(41, [1, Math.SQRT1_2, 1, Math.SQRT1_2, 1]);
    const points = spline(2, [0, 0, 0, 1, 1, 2, 2, 2], "5,0 5,5 0,5 -5,5 -5,0", ...weights);
    expect(landmarks(points)).toBe("5,0 0,5 -5,0");
    expect(points.map(([x, y]) => Math.hypot(x, y))).toEqual(Array(17).fill(expect.closeTo(5, 9)));
  });

  test("of a long span stays within 5 cm of its chords", () => {
    // The parabola y = x − x² / 400.
    const points = spline(2, [0, 0, 0, 1, 1, 1], "0,0 200,200 400,0");
    const sags = points.slice(1).map(([x], index) => (x - points[index][0]) ** 2 / 4 / 400);
    expect(Math.max(...sags)).toBeLessThanOrEqual(0.05);
  });

  const FIT = xy("1,1 2,3", 11);
  const bezier = (degree) => {
    const steps = Array.from({ length: degree + 1 }, (_, step) => step);
    const knots = [...steps.map(() => 0), ...steps.map(() => 1)];
    return spline(degree, knots, steps.map((step) => `${step},0`).join(" "), ...FIT);
  };

  test.each([1, 11])("of degree %d follows its control points", (degree) => {
    expect(landmarks(bezier(degree))).toBe(`0,0 ${degree / 2},0 ${degree},0`);
  });

  test.each([
    ["no control points", () => curve("SPLINE", ...FIT)],
    ["degree 0", () => bezier(0)],
    ["degree 12", () => bezier(12)],
    ["too few control points", () => spline(2, [0, 0, 0, 1, 1], "0,0 4,4", ...FIT)],
    ["too few knots", () => spline(2, [0, 0, 0, 1, 1], "0,0 4,4 8,0", ...FIT)],
  ])("with %s is drawn through its fit points", (_, points) => {
    expect(landmarks(points())).toBe("1,1 1.5,2 2,3");
  });
});

test("only entities with a plane of their own are flipped by seeing it from below", () => {
  const inWorld = ["LINE", "POINT", "ELLIPSE", "SPLINE", "MTEXT", "LEADER"];
  const inPlane = ["ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "TEXT", "INSERT"];
  const flipped = (...pairs) =>
    [...inWorld, ...inPlane].filter((type) => placingOf(entity(type, ...pairs), (point) => point)([1, 0])[0] === -1);
  expect(flipped(230, -1)).toEqual(inPlane);
  // The flag 8 makes a POLYLINE spatial, and means something else elsewhere.
  expect(flipped(230, -1, 70, 8)).toEqual(inPlane.filter((type) => type !== "POLYLINE"));
  expect([flipped(), flipped(230, 1), flipped(230, 0)]).toEqual([[], [], []]);
});

test.each(["6.2832", "6.28319", "6.283185", "6.28318531"])("an ellipse that ends at %s is whole", (end) => {
  expect(landmarks(curve("ELLIPSE", 11, 0.5, 40, 0.5, 41, 0, 42, end))).toBe("0.5,0 -0.5,0 0.5,0");
});

test("a closed spline through a square's corners is as round at its start as elsewhere", () => {
  const radii = curve("SPLINE", 70, 1, ...xy("1,0 0,1 -1,0 0,-1", 11)).map(([x, y]) => Math.hypot(x, y));
  expect(radii).toHaveLength(33);
  expect(radii.slice(0, 9)).toEqual(radii.slice(8, 17).map((radius) => expect.closeTo(radius, 2)));
});
