import { describe, expect, test } from "vitest";
import { intrudes } from "../../../../src/railway/model/site/obstacles.js";
import { cm, siteWith, TWO_TRACKS, xy } from "./reading.js";

// With Dp = 9 m, Lsight = 2 · (9 + 22) = 62 m. The lane's axis lies 1,5 m from the road's.

const trianglesOf = ({ sight }) =>
  sight.quadrants.flatMap(({ side, toward, triangles }) =>
    triangles.map((points) => `${side} ${toward}: ${points.map(xy).join(", ")}`),
  );

describe("the sight triangles", () => {
  // The vehicle waits 2,5 + d11 + d8 = 6,5 m from the track.
  test("run from the waiting driver along the track both ways", () => {
    const site = siteWith({ sight: { Dp: 9, Dz: 40 } });
    expect(site.sight).toMatchObject({
      isEyeKnown: true,
      values: {
        Dp: { inputs: ["crossings.0.sight.Dp"] },
        Dz: { value: 40, inputs: ["crossings.0.sight.Dz"] },
        Lsight: { value: 62, evidence: "printed" },
      },
    });
    expect(trianglesOf(site)).toEqual([
      "right low: 1.5 6.5, 1.5 0, -60.5 0",
      "right high: 1.5 6.5, 1.5 0, 63.5 0",
      "left low: -1.5 -6.5, -1.5 0, -63.5 0",
      "left high: -1.5 -6.5, -1.5 0, 60.5 0",
    ]);
  });

  test("are one for each track, the nearest first, with a stated eye measured from that one", () => {
    const site = siteWith({ sight: { Dp: 9, eye: 5 }, trackSpacing: 4 }, TWO_TRACKS);
    expect(site.sight!.values.Dz).toBeUndefined();
    expect(trianglesOf(site).filter((line) => line.includes("high"))).toEqual([
      "right high: 1.5 7, 1.5 2, 63.5 2",
      "right high: 1.5 7, 1.5 -2, 63.5 -2",
      "left high: -1.5 -7, -1.5 -2, 60.5 -2",
      "left high: -1.5 -7, -1.5 2, 60.5 2",
    ]);
  });

  // The lane meets the track at 1,5 / sin 60°, and the eye is 5 m back along it.
  test("follow a skew lane", () =>
    expect(trianglesOf(siteWith({ sight: { Dp: 9, eye: 5 }, angle: 60 }))[1]).toBe(
      "right high: 4.23 4.33, 1.73 0, 63.73 0",
    ));

  test("start on the edge of the danger zone where nothing places the driver", () => {
    const { eye, isEyeKnown } = siteWith({ sight: { Dp: 9 }, dimensions: { dp: 20 } }).sight!;
    expect([cm(eye), isEyeKnown]).toEqual([-2.5, false]);
  });

  test("start before the boom where a stated d11 ends behind it", () => {
    const { eye } = siteWith({ barriers: "half", sight: { Dp: 9 }, dimensions: { d9: 4.6, d10: 2, d11: 2 } }).sight!;
    // Half the danger zone, d9 and d8.
    expect(cm(eye)).toBe(-8.1);
  });
});

describe("the house", () => {
  const placed = { km: "10.012", side: "left" };
  const described = (house) => {
    const { place, size } = siteWith({ house, trackSpacing: 4 }, TWO_TRACKS).house!;
    return [place && xy(place.at), place?.isSketched, size];
  };

  test.each([
    [
      "stands at its distance from the outer track",
      { ...placed, distance: 5, length: 3, width: 2 },
      ["12 -7", false, [3, 2]],
    ],
    ["is sketched 6 m out where it has only a side", { ...placed, length: 3 }, ["12 -8", true, undefined]],
    ["has no place without a side", { km: "10.012", width: 2 }, [undefined, undefined, undefined]],
    ["has no place without a km", { side: "left" }, [undefined, undefined, undefined]],
  ])("%s", (_, house, expected) => expect(described(house)).toEqual(expected));

  test.each([
    ["placed", { ...placed, distance: 4 }, true],
    ["only sketched", { km: "10.000", side: "left" }, false],
    ["not placed", { length: 30, width: 30 }, false],
  ])("intrudes or not when %s", (_, house, expected) => {
    const site = siteWith({ sight: { Dp: 9 }, house });
    expect(intrudes(site.house!, site.sight!)).toBe(expected);
  });
});

describe("an obstacle", () => {
  const obstacle = (name, km, side, distance, rest = {}) => ({ name, km, side, distance, ...rest });

  test("has its place, and as much of a size as is stated", () => {
    const obstacles = [
      obstacle("strom", "9.980", "left", 4),
      obstacle("plot", "10.020", "right", 5, { length: 8 }),
      obstacle("zeď", "10.030", "right", 6, { width: 3 }),
    ];
    expect(
      siteWith({ obstacles }).obstacles.map(({ path, place, size }) => [path, xy(place.at), place.isSketched, size]),
    ).toEqual([
      ["crossings.0.obstacles.0", "-20 -4", false, undefined],
      ["crossings.0.obstacles.1", "20 5", false, [8, 0]],
      ["crossings.0.obstacles.2", "30 6", false, [0, 3]],
    ]);
  });

  // On the right the triangles are 3,25 m deep at x = 32,5 and −29,5; on the left, at x = 29,5 and −32,5.
  test("intrudes once an end of it reaches into a triangle", () => {
    const obstacles = [
      obstacle("bod uvnitř", "10.032", "right", 3.25),
      obstacle("bod vně", "10.033", "right", 3.25),
      obstacle("dlouhý plot", "10.040", "right", 3.25, { length: 16 }),
      obstacle("krátký plot", "10.040", "right", 3.25, { length: 14 }),
      obstacle("dlouhý plot vlevo", "9.960", "left", 3.25, { length: 16 }),
      obstacle("krátký plot vlevo", "9.960", "left", 3.25, { length: 14 }),
      obstacle("široký keř", "10.0295", "left", 5, { width: 3.6 }),
      obstacle("úzký keř", "10.0295", "left", 5, { width: 3.4 }),
    ];
    const site = siteWith({ sight: { Dp: 9 }, obstacles });
    expect(site.obstacles.filter((each) => intrudes(each, site.sight!)).map(({ name }) => name)).toEqual([
      "bod uvnitř",
      "dlouhý plot",
      "dlouhý plot vlevo",
      "široký keř",
    ]);
  });

  test("intrudes though it hides only the nearer track", () => {
    // At x = 32,5 the triangle of the nearer track reaches y = 5,25, and that of the other y = 3,25.
    const keys = { sight: { Dp: 9 }, trackSpacing: 4, obstacles: [obstacle("keř", "10.0325", "right", 3)] };
    const site = siteWith(keys, TWO_TRACKS);
    expect(intrudes(site.obstacles[0], site.sight!)).toBe(true);
  });
});
