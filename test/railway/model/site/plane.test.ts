import { describe, expect, test } from "vitest";
import { inputsOf } from "../../../../src/railway/formula/expression.js";
import { quantitiesOf } from "../../../../src/railway/formula/values.js";
import { distanceFrom, edgeOf, extentWithin, positionAt } from "../../../../src/railway/model/site/edge.js";
import { sideRoadFor } from "../../../../src/railway/model/site/ways.js";
import { cm, railwayWith, siteWith, TWO_TRACKS, xy } from "./reading.js";
import { fourPosts, post } from "./support.js";

// In the crossing's plane x runs toward higher km, and y toward the line's right.

describe("the tracks over the road", () => {
  const across = ({ frame }) => frame.tracks.map(({ name, y }) => `${name} ${cm(y)}`);
  const crossover = (from, to) => ({
    tracks: ["1", "2", "3"],
    turnouts: [
      { name: "V1", km: "9.950", track: from },
      { name: "V2", km: "10.050", track: to },
    ],
    sidings: [{ name: "S", from: "V1", to: "V2" }],
  });

  test("a single one lies in the middle", () => expect(across(siteWith({}))).toEqual(["1 0"]));

  test("several are spread evenly, with a crossover between those that it joins", () =>
    expect(across(siteWith({ trackSpacing: 10, tracks: ["1", "2", "S", "3"] }, crossover("2", "3")))).toEqual([
      "1 -5",
      "2 0",
      "S 2.5",
      "3 5",
    ]));

  test("a crossover from a track that misses the road starts in the middle", () =>
    expect(across(siteWith({ trackSpacing: 10, tracks: ["S", "2", "3"] }, crossover("1", "2")))).toEqual([
      "S -2.5",
      "2 -5",
      "3 5",
    ]));
});

// The lane's edge enters the zone at −(2,5 + 3 · cos 60°) / sin 60°, and leaves it d1 = 5,774 m on. d11 + d8 = 4 m.
test("a skew lane enters the danger zone early, and a vehicle waits before its lights", () => {
  const { edge, lane, entry, exit, stop } = siteWith({ angle: 60, road: { width: 6, laneWidth: 2 } }).frame;
  expect([edge, lane, entry, exit, stop!].map(cm)).toEqual([3, 2, -4.62, 1.15, -8.62]);
});

test("the road's points can be had in another unit", () =>
  expect(xy(siteWith({}).frame.road("left", 10).at(2, 1))).toBe("-10 20"));

describe("the crossing's edge", () => {
  const edges = (keys, top?) => {
    const [{ site, centre }] = railwayWith(keys, top).crossings;
    return site.frame.tracks.flatMap(({ name }) =>
      ([-1, 1] as const).map((outward) => {
        const { position, values } = edgeOf(site, centre, name, outward);
        const steps = quantitiesOf(values as any).map(([key, { value }]) => `${key} ${cm(value)}`);
        return [`${name}: ${cm(position - centre.position)}`, ...steps].join(", ");
      }),
    );
  };

  test("of a square road is half its width on every track", () =>
    expect(edges({ trackSpacing: 4 }, TWO_TRACKS)).toEqual(["1: -3", "1: 3", "2: -3", "2: 3"]));

  // šp / 2 = 4,243 m, and the axis meets the left track 2 · cotg α toward lower km.
  test.each([
    [45, ["1: -6.24, y 2, le 6.24", "1: 2.24, y 2, le 2.24", "2: -2.24, y 2, le 2.24", "2: 6.24, y 2, le 6.24"]],
    [135, ["1: -2.24, y 2, le 2.24", "1: 6.24, y 2, le 6.24", "2: -6.24, y 2, le 6.24", "2: 2.24, y 2, le 2.24"]],
  ])("at %d° lies at another km on each track", (angle, expected) =>
    expect(edges({ angle, trackSpacing: 4, dimensions: { dp: 30 } }, TWO_TRACKS)).toEqual(expected),
  );

  test("shows a footway's width, and its gap if it has one", () => {
    const footways = [
      { toward: "low", width: 2, gap: 1.5 },
      { toward: "high", width: 2.5 },
    ];
    expect(edges({ footways })).toEqual([
      "1: -6.5, footwayWidth 2, footwayGap 1.5, le 6.5",
      "1: 5.5, footwayWidth 2.5, le 5.5",
    ]);
  });

  test("rests on the spacing of the tracks and on the footway", () => {
    const keys = { angle: 45, trackSpacing: 4, footways: [{ toward: "high", width: 2 }] };
    const [{ site, centre }] = railwayWith(keys, TWO_TRACKS).crossings;
    expect([...inputsOf(edgeOf(site, centre, "1", 1).offset)].toSorted()).toEqual(
      ["angle", "footways.0.width", "road.width", "trackSpacing"].map((key) => `crossings.0.${key}`),
    );
  });

  test.each([
    [1, 130, { low: 100, high: 130 }],
    [-1, 70, { low: 70, high: 100 }],
  ])("is where distances start, outward %d", (outward, position, extent) => {
    const edge: any = { position: 100, outward };
    expect([positionAt(edge, 30), distanceFrom(edge, position), distanceFrom(edge, 200 - position)]).toEqual([
      position,
      30,
      -30,
    ]);
    expect(extentWithin(edge, 30)).toMatchObject(extent);
  });
});

describe("a side road", () => {
  const road = (name, side, toward, angle?) => ({ name, side, toward, distance: 9, width: 4, angle });
  const mouths = (keys, top?) =>
    siteWith(keys, top).sideRoads.map(({ mouth, outward }) => `${xy(mouth)} toward ${xy(outward)}`);

  test("leaves the road's edge along the line, or turned away from it", () => {
    const sideRoads = [road("a", "right", "high"), road("b", "right", "low", 30), road("c", "left", "high", 30)];
    expect(mouths({ sideRoads })).toEqual(["3 9 toward 1 0", "-3 9 toward -0.87 0.5", "3 -9 toward 0.87 -0.5"]);
  });

  // x = y · cotg 45° − 3 / sin 45°.
  test("is measured from the outer track, along a skew road", () =>
    expect(mouths({ angle: 45, trackSpacing: 4, sideRoads: [road("a", "left", "low")] }, TWO_TRACKS)).toEqual([
      "-15.24 -11 toward -1 0",
    ]));

  test("of a post is the one it names, else the one on its half, else the first on its side", () => {
    const site = siteWith({
      sideRoads: [road("a", "left", "high"), road("b", "right", "low"), road("c", "right", "high")],
    });
    const found = [
      sideRoadFor(site, "right", "high", "b"),
      sideRoadFor(site, "right", "high"),
      sideRoadFor(site, "right", "high", "a"),
      sideRoadFor(site, "left", "low"),
    ];
    expect(found.map((each) => `${each?.name} ${each?.path}`)).toEqual([
      "b crossings.0.sideRoads.1",
      "c crossings.0.sideRoads.2",
      "c crossings.0.sideRoads.2",
      "a crossings.0.sideRoads.0",
    ]);
  });
});

describe("the road", () => {
  test.each([
    ["by default", {}, { roadKind: "road", lanes: 2, isForPedestrians: false, arePostsStated: false }],
    ["with one lane as wide as itself", { road: { width: 4, laneWidth: 4 } }, { lanes: 1 }],
    ["for pedestrians", { users: "pedestrians" }, { lanes: 1, isForPedestrians: true, hasFootway: true }],
    [
      "as stated",
      { road: { width: 9, lanes: 3, kind: "cycle-path", name: "Labská" }, bearing: 40, posts: fourPosts() },
      { roadKind: "cycle-path", lanes: 3, roadName: "Labská", bearing: 40, arePostsStated: true },
    ],
  ])("%s", (_, keys, expected) => expect(siteWith(keys)).toMatchObject(expected));

  const cyclePath = { toward: "low", width: 2, kind: "cycle-path" };
  const withPost = (rest = {}) => [...fourPosts(), post("E", "left", "left", { serves: "footway", ...rest })];
  test.each([
    ["the flag", { footway: true }, true],
    ["a footway beside a cycle path", { footways: [cyclePath, { toward: "high", width: 2 }] }, true],
    ["a removed footway", { footways: [{ toward: "high", width: 2, state: "removed" }] }, false],
    ["a post that serves one", { posts: withPost() }, true],
    ["such a post that is removed", { posts: withPost({ state: "removed" }) }, false],
    ["such a post at a cycle path", { posts: withPost(), footways: [cyclePath] }, false],
  ])("has a footway or not, by %s", (_, keys, expected) => expect(siteWith(keys).hasFootway).toBe(expected));

  test("has a plain footway unless another kind is named", () =>
    expect(siteWith({ footways: [{ toward: "low", width: 2 }] }).footways).toMatchObject([
      { kind: "footway", path: "crossings.0.footways.0", gap: { value: 0 } },
    ]));
});
