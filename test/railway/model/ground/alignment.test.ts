import { describe, expect, test } from "vitest";
import { alignmentOf } from "../../../../src/railway/model/ground/alignment.js";
import { baseMapOf } from "../../../../src/railway/model/ground/base-map.js";
import { Chainage } from "../../../../src/railway/model/track/chainage.js";
import { dxf, dxfLine, groups } from "../cables/support.js";
import { E, N, offGrid, onGrid, whyUnreadable } from "./support.js";

const line = (from, to, layer?) => dxfLine(onGrid(from), onGrid(to), layer);
const tie = (km, east, north = 0) => ({ km, Y: -(E + east), X: -(N + north) });
/** It is drawn 1000 m due east. */
const STRAIGHT = dxf(line([0, 0], [1000, 0]));
const aligned = (ties, bytes = STRAIGHT, { file = "osa.dxf", layer }: any = {}) =>
  alignmentOf({ file, layer, ties }, Buffer.from(bytes), file, new Chainage());

describe("chainage", () => {
  test.each([
    ["one tie", [tie("5.000", 100)], 4900, 5900, "150,-3"],
    ["ties that rise as it is drawn", [tie("5.000", 100), tie("5.700", 800)], 4900, 5900, "150,-3"],
    ["ties that fall as it is drawn", [tie("5.700", 100), tie("5.000", 800)], 4800, 5800, "750,3"],
  ])("with %s covers the whole axis, and has its right side", (_, ties, low, high, point) => {
    const alignment = aligned(ties);
    expect(alignment.extent).toEqual({ low, high });
    expect(offGrid([alignment.at(5050, 3)])).toBe(point);
  });

  test("is spread between each two neighbouring ties, in whatever order they are written", () => {
    // 100 m of chainage take 200 m of the axis, and the next 400 m take 200 m too.
    const alignment = aligned([tie("5.500", 500), tie("5.000", 100, 7), tie("5.100", 300)]);
    expect(alignment.ties.map(({ km, path, kmPath, along, distance }) => [km, path, kmPath, along, distance])).toEqual([
      ["5.000", "line.alignment.ties.1", "line.alignment.ties.1.km", 100, 7],
      ["5.100", "line.alignment.ties.2", "line.alignment.ties.2.km", 300, 0],
      ["5.500", "line.alignment.ties.0", "line.alignment.ties.0.km", 500, 0],
    ]);
    expect(offGrid([4950, 5000, 5050, 5100, 5300, 5500, 5550].map((position) => alignment.at(position)))).toBe(
      "50,0 100,0 200,0 300,0 400,0 500,0 550,0",
    );
  });

  test("runs on in true metres from the last of several ties", () => {
    expect(aligned([tie("5.000", 100), tie("5.100", 300), tie("5.500", 500)]).extent).toEqual({
      low: 4900,
      high: 6000,
    });
  });

  test("has a parallel that does not break at a vertex", () => {
    // The axis turns from east to north, so at the corner its right side lies south-east.
    const bent = dxf(groups(0, "LWPOLYLINE", 10, E, 20, N, 10, E + 100, 20, N, 10, E + 100, 20, N + 100));
    const alignment = aligned([tie("5.000", 0)], bent);
    expect(offGrid([5095, 5100, 5105].map((position) => alignment.at(position, 2)))).toBe("95,-2 101.414,-1.414 102,5");
  });
});

describe("a tie", () => {
  const [Y, X, lat, lon] = [-E, -N, 50, 15];

  test.each([{}, { lat }, { X }, { lat, X }, { lat, lon, Y }, { lon, Y, X }, { lat, lon, Y, X }])(
    "with %j is not one point",
    (point) => {
      expect(whyUnreadable(() => aligned([tie("5.000", 0), { km: "6.000", ...point }]))).toBe(
        "line.alignment.ties.1: A tie needs either lat and lon, or Y and X.",
      );
    },
  );

  test("abroad is named by its figures", () => {
    expect(whyUnreadable(() => aligned([{ km: "5.000", Y: 50, X: 15 }]))).toContain("ties.0: The point (50; 15) does");
  });

  test("may lie 100 m from the axis, and no farther", () => {
    const why = (north) => whyUnreadable(() => aligned([tie("5.500", 500, north), tie("5.000", 0)]));
    expect(why(100)).toBeUndefined();
    expect(why(100.6)).toContain("line.alignment.ties.0: The tie at km 5,500 lies 101 m from the axis in osa.dxf.");
  });

  test.each([
    ["lies behind the one before", [tie("5.000", 100), tie("5.100", 300), tie("5.200", 200), tie("5.300", 400)], 2],
    ["does so on an axis drawn the other way", [tie("5.000", 400), tie("5.200", 500), tie("5.300", 100)], 1],
    ["repeats a km", [tie("5.200", 100), tie("5.200", 300)], 1],
    ["lies under a centimetre from the one before", [tie("5.000", 100), tie("5.200", 100.005)], 1],
  ])("is out of order if it %s", (_, ties, index) => {
    expect(whyUnreadable(() => aligned(ties))).toBe(
      `line.alignment.ties.${index}: The tie at km 5,200 does not lie on the axis in the order of the chainage.`,
    );
  });
});

describe("the file of an axis", () => {
  const TIES = [tie("5.000", 0)];
  const LAYERED = dxf(
    line([0, 1], [100, 1], "Plot") + line([0, 9], [100, 9], "Osa") + groups(0, "TEXT", 10, E, 20, N, 1, "a"),
  );
  const json = JSON.stringify({ type: "LineString", coordinates: [onGrid([0, 2]), onGrid([100, 2])] });

  test.each([
    [undefined, "0,1"],
    ["osa", "0,9"],
  ])("with the layer %s gives the line at %s", (layer, expected) => {
    expect(offGrid([aligned(TIES, LAYERED, { layer }).at(5000)])).toBe(expected);
  });

  test("is GeoJSON by its first sign, whatever its name", () => {
    expect(offGrid([aligned(TIES, `\n ${json}` as any, { file: "osa.txt" }).at(5000)])).toBe("0,2");
  });

  test.each([
    [
      "a layer that it lacks",
      LAYERED,
      { layer: "Kolej" },
      'line.alignment.layer: osa.dxf has no visible line in the layer "Kolej". The choices are: Plot, Osa.',
    ],
    ["no line at all", dxf(""), {}, "osa.dxf holds no line that could be the axis."],
    ["the name of GeoJSON only", STRAIGHT, { file: "osa.GeoJSON" }, "osa.GeoJSON is not valid GeoJSON."],
  ])("is refused with %s", (_, bytes, options, expected) => {
    expect(whyUnreadable(() => aligned(TIES, bytes, options))).toBe(expected);
  });
});

describe("a base map", () => {
  // The works run from (300; 400) to (600; 800), so 350 m around them reach from (−50; 50) to (950; 1150).
  const near = (entities) =>
    baseMapOf(dxf(entities), "mapa.dxf", aligned([tie("5.000", 0)], dxf(line([0, 0], [1200, 1600]))), {
      low: 5500,
      high: 6000,
    });

  test("keeps the texts within 350 m of the works", () => {
    const inside = ["-50 600", "950 600", "400 50", "400 1150"];
    const outside = ["-51 600", "951 600", "400 49", "400 1151"];
    const text = (place) => {
      const [east, north] = onGrid(place.split(" ").map(Number));
      return groups(0, "TEXT", 10, east, 20, north, 1, place);
    };
    expect(near([...inside, ...outside].map(text).join("")).texts.map((each) => each.text)).toEqual(inside);
  });

  test("keeps a line that passes the works with both ends far away, but not one that stays away", () => {
    expect(near(line([-2000, -1000], [3000, 2000]) + line([-2000, 0], [-1000, 600])).lines).toEqual([
      [E - 2000, N - 1000, E + 3000, N + 2000],
    ]);
  });
});
