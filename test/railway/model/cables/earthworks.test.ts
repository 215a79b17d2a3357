import { describe, expect, test } from "vitest";
import { spurLength } from "../../../../src/railway/model/cables/earthworks.js";
import { cabinet, cable, cablingWith, crossingAt, mainSignal, route, span, tidy, twoTracks } from "./layout.js";

const names = ({ cables }) => cables.map(({ name }) => name).join(" ");
const line = (...parts) => parts.filter(Boolean).join(" ");
/** Only these cables, each given as its name and its two ends. */
const only = (...cables) => ({ cableTypes: undefined, cables: cables.map((each) => cable(...each)) });
const existing = { state: "existing" };

describe("a route is cut into stretches", () => {
  const stretchesOf = (keys) =>
    cablingWith(keys).stretches.map((each) => line(each.route.side, span(each), names(each), each.road?.name));

  test.each([
    [
      "at the road and wherever a cable ends",
      only(["a", "P1", "D1"], ["b", "9.400", "P1"]),
      ["right 9000…9400 a", "right 9400…9996 a b", "right 9996…10004 a b P1", "right 10004…10020 a b"],
    ],
    [
      "where one cable takes over from another",
      only(["a", "9.000", "9.200"], ["b", "9.200", "9.400"]),
      ["right 9000…9200 a", "right 9200…9400 b"],
    ],
    [
      "where one of two cables takes over from a third",
      only(["a", "9.000", "9.400"], ["b", "9.000", "9.200"], ["c", "9.200", "9.400"]),
      ["right 9000…9200 a b", "right 9200…9400 a c"],
    ],
    [
      "only where a cable is laid",
      only(["a", "9.000", "9.200"], ["b", "9.200", "9.300", existing], ["c", "9.300", "9.400", { state: "temporary" }]),
      ["right 9000…9200 a", "right 9300…9400 c"],
    ],
    [
      "where the next route begins",
      { ...only(["a", "9.000", "9.400"]), cableRoutes: [route("8.500", "9.200"), route("9.200", "9.500")] },
      ["right 9000…9200 a", "right 9200…9400 a"],
    ],
    [
      "but not where a route on the other side ends",
      { ...only(["a", "9.000", "9.400"]), cableRoutes: [route("8.500", "9.500"), route("9.100", "9.200", "left")] },
      ["right 9000…9400 a"],
    ],
    [
      "which are listed left side first, and by km",
      {
        ...only(["a", "9.600", "9.000"]),
        cableRoutes: [
          route("9.000", "9.150", "left", 4),
          route("9.150", "9.300", "right", 4),
          route("9.300", "9.450", "left"),
          route("9.450", "9.600"),
        ],
      },
      ["left 9000…9150 a", "left 9300…9450 a", "right 9150…9300 a", "right 9450…9600 a"],
    ],
  ])("%s", (_, keys, stretches) => {
    expect(stretchesOf(keys)).toEqual(stretches);
  });
});

test("a bore holds the cables that pass under the track, and none that only share its pit", () => {
  const { bores } = cablingWith({
    ...only(["far", "9.000", "L"], ["near", "9.000", "R"]),
    cabinets: [cabinet("L", "9.300", "left", 6), cabinet("R", "9.300", "right", 6)],
    report: { standardClauses: true, cabling: { boreEnd: 4 } },
  });
  expect(bores.map(names)).toEqual(["far"]);
});

test("a branch beside a road starts at the pit, and its cable is not in the bore", () => {
  const { bores, spurs } = cablingWith({
    ...only(["through", "9.000", "10.100"], ["short", "9.000", "R"]),
    cabinets: [cabinet("R", "9.998", "right", 6)],
  });
  expect(bores.map(names)).toEqual(["through"]);
  expect(spurs.map(({ pit }) => pit?.position)).toEqual([9996]);
});

test("a branch from a pit and its cable are measured as they are drawn", () => {
  const { cables, spurs } = cablingWith({
    ...only(["near", "9.000", "R"], ["far", "10.100", "R"]),
    cabinets: [cabinet("R", "9.998", "right", 6)],
  });
  // The pit is at 9996, 2 m before the cabinet.
  const slant = Math.hypot(2, spurs[0].high - spurs[0].low);
  expect(spurLength(spurs[0])).toBeCloseTo(slant);
  expect(cables.map(({ way }) => way.along)).toEqual([996, 104]);
  for (const { way } of cables) expect(way.across).toBeCloseTo(slant);
});

describe("pieces square to the line", () => {
  const spursOf = (keys) =>
    cablingWith(keys).spurs.map((each) => line(each.position, span(each), each.isBore && "bore", names(each)));
  const cabinets = [
    cabinet("L", "9.300", "left", 4),
    cabinet("R", "9.300", "right", 6),
    cabinet("F", "9.300", "right", 9),
  ];

  test.each([
    ["are dug up to a track's axis, and listed by km", {}, ["9000 0…3 K-D1", "10020 3…8 K-D1"]],
    [
      "are dug from the left too",
      { ...only(["a", "9.500", "D1"]), cableRoutes: [route("8.500", "11.000", "left")] },
      ["9000 -3…0 a"],
    ],
    ["are shared", { cabinets, ...only(["a", "9.500", "R"], ["b", "9.500", "F"]) }, ["9300 3…9 a b"]],
    [
      "are bored only as far as the piece that passes the axis",
      { cabinets, ...only(["a", "9.500", "L"], ["b", "9.500", "R"]) },
      ["9300 -4…3 bore a", "9300 3…6 b"],
    ],
    [
      "are kept apart by a metre of km",
      { cabinets: [...cabinets, cabinet("N", "9.301", "right", 6)], ...only(["a", "R", "N"]) },
      ["9300 3…6 a", "9301 3…6 a"],
    ],
    [
      "are bored to a signal beyond the track, even with no distance stated",
      { signals: [mainSignal("S", "9.200", { side: "left" })], ...only(["a", "9.500", "S"]) },
      ["9200 0…3 bore a"],
    ],
    [
      "are dug to such a signal on the route's side",
      { signals: [mainSignal("S", "9.200")], ...only(["a", "9.500", "S"]) },
      ["9200 0…3 a"],
    ],
    ["are bored under one track of two", { ...twoTracks(), ...only(["a", "9.500", "D1"]) }, ["9000 -2…5 bore a"]],
  ])("%s", (_, keys, spurs) => {
    expect(spursOf(keys)).toEqual(spurs);
  });
});

describe("a bore", () => {
  const boresOf = (keys) =>
    cablingWith(keys).bores.map((each) =>
      line(
        `${each.under} ${tidy(each.position)}`,
        each.crossing?.name,
        each.length && `${tidy(each.length)} m`,
        each.across && span(each.across),
        each.under === "road" && each.route.side,
        names(each),
      ),
    );
  const bothSides = {
    cableRoutes: [route("8.500", "11.000"), route("8.500", "11.000", "left")],
    cabinets: [cabinet("L1", "9.300", "left"), cabinet("L2", "10.300", "left")],
    ...only(["a", "P1", "D1"], ["b", "L1", "L2"]),
  };
  const meeting = (km, before, beyond) => [route("8.500", km, ...before), route(km, "11.000", ...beyond)];

  test.each([
    [
      "is listed by km, under tracks and roads",
      { cableRoutes: meeting("10.010", ["left"], ["right"]), otherCrossings: [{ id: "P9", km: "9.500" }] },
      ["road 9500 P9 left K-D1", "road 10000 P1 8 m left K-D1", "track 10010 6 m -3…3 K-D1"],
    ],
    ["passes the road on each side", bothSides, ["road 10000 P1 8 m left b", "road 10000 P1 8 m right a"]],
    [
      "passes the footway with the road",
      { crossing: { footways: [{ toward: "high", width: 2 }] } },
      ["road 10001 P1 10 m right K-D1"],
    ],
    // At 45° the road moves a metre along for each metre across. The routes lie 2 + 3 m from the middle.
    [
      "follows a skew road out from the middle of two tracks",
      { ...bothSides, ...twoTracks({ angle: 45 }), ...only(["a", "P1", "9.500"], ["b", "L1", "L2"]) },
      ["road 9995 P1 10.485 m left b", "road 10005 P1 10.485 m right a"],
    ],
    [
      "is one for all the cables under a road",
      only(["a", "P1", "9.500"], ["b", "P1", "10.001"]),
      ["road 10000 P1 8 m right a b"],
    ],
    [
      "is one for each of two roads that touch",
      { others: [crossingAt("P2", "9.994")] },
      ["road 9994 P2 8 m right K-D1", "road 10000 P1 8 m right K-D1"],
    ],
    [
      "is one for each side where the route changes sides under the road",
      { cableRoutes: meeting("10.000", ["left"], ["right"]) },
      ["track 10000 6 m -3…3 K-D1", "road 10000 P1 8 m left K-D1", "road 10000 P1 8 m right K-D1"],
    ],
    [
      "passes the whole road where an existing route ends under it",
      { cableRoutes: meeting("10.000", ["right", 3, existing], ["right"]) },
      ["road 10000 P1 8 m right K-D1"],
    ],
    [
      "passes the whole road where an existing route begins under it",
      { cableRoutes: meeting("10.000", ["right"], ["right", 3, existing]) },
      ["road 10000 P1 8 m right K-D1"],
    ],
    [
      "from an existing route is needed under a track, but under no road",
      {
        ...twoTracks(),
        cableRoutes: [route("8.500", "11.000", "right", 3, existing)],
        otherCrossings: [{ id: "P9", km: "9.500" }],
      },
      ["track 9000 7 m -2…5 K-D1"],
    ],
    [
      "is not needed at a listed crossing that is removed or is not passed",
      {
        ...only(["a", "9.000", "9.600"]),
        otherCrossings: [{ km: "9.500", state: "removed" }, { km: "9.600" }, { km: "9.700" }],
      },
      [],
    ],
  ])("%s", (_, keys, bores) => {
    expect(boresOf(keys)).toEqual(bores);
  });
});

describe("a structure at km 9,500", () => {
  const passagesOf = (keys) =>
    cablingWith({ structures: [{ kind: "bridge", km: "9.500" }], ...keys }).passages.map((each) =>
      line(each.route.side, each.route.distance, names(each)),
    );
  const beside = (side, distance) => ({
    cableRoutes: [route("8.500", "11.000"), route("8.500", "11.000", side, distance)],
    cabinets: [cabinet("K1", "9.300", side, distance), cabinet("K2", "9.700", side, distance)],
  });

  test.each([
    ["is passed once by all the cables", only(["a", "9.000", "9.800"], ["b", "9.400", "9.600"]), ["right 3 a b"]],
    ["is not passed by a cable that ends there", only(["a", "9.000", "9.500"]), []],
    ["is not passed by a cable that starts there", only(["a", "9.500", "9.800"]), []],
    ["is not passed once it is removed", { structures: [{ kind: "bridge", km: "9.500", state: "removed" }] }, []],
    [
      "is passed by the fuller of two stretches that meet there",
      only(["a", "9.000", "9.500"], ["b", "9.500", "9.800"], ["c", "9.500", "9.800"]),
      ["right 3 b c"],
    ],
    [
      "is passed on each side",
      { ...beside("left", 3), ...only(["a", "P1", "D1"], ["b", "K1", "K2"]) },
      ["left 3 b", "right 3 a"],
    ],
    [
      "is passed by each route of one side",
      { ...beside("right", 6), ...only(["a", "9.000", "9.800"], ["b", "K1", "K2"]) },
      ["right 3 a", "right 6 b"],
    ],
    [
      "is passed where a cable ends at it, with another route beside",
      { ...beside("right", 6), ...only(["a", "9.000", "9.800"], ["b", "K1", "K2"], ["c", "9.000", "9.500"]) },
      ["right 3 a c", "right 6 b"],
    ],
    [
      "is passed once by a cable that changes its route there",
      { cableRoutes: [route("8.500", "9.500", "right", 5), route("9.500", "11.000")] },
      ["right 5 K-D1"],
    ],
    [
      "is passed by the new route that takes over from an existing one there",
      { cableRoutes: [route("8.500", "9.500", "right", 5, existing), route("9.500", "11.000")] },
      ["right 3 K-D1"],
    ],
    [
      "is passed by a cable that changes its route there, beside one that ends",
      {
        cableRoutes: [route("8.500", "9.500", "left"), route("9.500", "11.000")],
        ...only(["a", "9.000", "9.800"], ["b", "9.000", "9.500"]),
      },
      ["left 3 a b"],
    ],
    [
      "is not passed by a cable that starts there in line with an earlier one",
      only(["a", "9.000", "9.200"], ["b", "9.500", "9.800"]),
      [],
    ],
    [
      "is not passed by two cables that end there in different routes of one side",
      { ...beside("right", 6), ...only(["a", "K1", "9.500"], ["b", "9.500", "E1"]) },
      [],
    ],
    [
      "is not passed by two cables that end there on opposite sides",
      { ...beside("left", 3), ...only(["a", "K1", "9.500"], ["b", "9.500", "P1"]) },
      [],
    ],
  ])("%s", (_, keys, passages) => {
    expect(passagesOf(keys)).toEqual(passages);
  });
});
