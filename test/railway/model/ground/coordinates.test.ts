import { describe, expect, test } from "vitest";
import { geoJsonLines } from "../../../../src/input/survey/geojson.js";
import { fromDegrees, fromSurvey } from "../../../../src/input/survey/grid.js";
import { offGrid, onGrid, whyUnreadable } from "./support.js";

describe("the country", () => {
  test.each([
    [400_000, 920_000],
    [920_000, 1_260_000],
  ])("reaches to Y %d, X %d, in metres or millimetres", (Y, X) => {
    expect(fromSurvey(Y, X)).toEqual([-Y, -X]);
    expect(fromSurvey(-1000 * X, 1000 * Y)).toEqual([-Y, -X]);
  });

  test.each([
    [399_999, 1_100_000],
    [920_001, 1_100_000],
    [600_000, 919_999],
    [600_000, 1_260_001],
    [600_000, 1_100_000_000],
  ])("does not hold Y %d, X %d", (Y, X) => expect(fromSurvey(Y, X)).toBeUndefined());

  test("lies between 48° and 51,5° north, and 11,5° and 19,5° east", () => {
    const holds = (pair) => fromDegrees(...(pair.split(" ").map(Number) as [number, number])) !== undefined;
    const inside = ["48 11.5", "51.5 19.5"];
    expect([...inside, "47.9 15", "51.6 15", "50 11.4", "50 19.6"].filter(holds)).toEqual(inside);
  });
});

describe("GeoJSON", () => {
  const lines = (json) => geoJsonLines(Buffer.from(JSON.stringify(json)), "osa.json").map(offGrid);
  const run = (from) => [onGrid([from, 0]), [...onGrid([from, 5]), 230]];
  const lineString = (coordinates) => ({ type: "LineString", coordinates });

  test("gives its lines wherever they are nested, without heights, and no other shapes", () => {
    const geometries = [
      lineString(run(1)),
      { type: "MultiLineString", coordinates: [run(2), run(3)] },
      { type: "Polygon", coordinates: [run(8)] },
      { type: "MultiPoint", coordinates: run(9) },
      null,
      { type: "GeometryCollection", geometries: [lineString(run(4))] },
    ];
    const features = geometries.map((geometry) => ({ type: "Feature", geometry }));
    expect(lines({ type: "FeatureCollection", features })).toEqual(["1,0 1,5", "2,0 2,5", "3,0 3,5", "4,0 4,5"]);
  });

  test.each([[["15", 50]], [[15, "50"]], [[15]], [15]])("is refused with the position %j", (position) => {
    expect(whyUnreadable(() => lines(lineString([position])))).toBe("osa.json is not valid GeoJSON.");
  });

  test("is refused with a point abroad, which is named", () => {
    expect(whyUnreadable(() => lines(lineString([[2.35, 48.85]])))).toContain(
      "The point (osa.json: 2.35; 48.85) does not",
    );
  });
});
