import { describe, expect, test } from "vitest";
import { gapBetween } from "../../../../src/railway/model/cables/way.js";
import { cabinet, cable, cablingWith, mainSignal, route, span, twoTracks } from "./layout.js";

// Unless a test says otherwise, the cable runs from the house at km 10,020 and y = 8 to D1 at km 9,000 and y = 0.
const first = (keys) => cablingWith(keys).cables[0];
const culvert = (km, rest = {}) => ({ kind: "culvert", km, ...rest });

describe("a cable's way", () => {
  const wayOf = (cableRoutes, rest = {}) => {
    const { legs, steps } = first({ cableRoutes, ...rest }).way;
    return [
      legs.map((leg) => `${span(leg)} ${leg.route.side} ${leg.route.distance}`).join(", "),
      steps.map((step) => `${step.position}: ${span(step)}`).join(", "),
    ];
  };

  test.each([
    ["ends exactly at a route's ends", [route("9.000", "10.020")], ["9000…10020 right 3", "10020: 3…8, 9000: 0…3"]],
    [
      "changes route where two touch",
      [route("8.500", "9.500", "left"), route("9.500", "11.000")],
      ["9500…10020 right 3, 9000…9500 left 3", "10020: 3…8, 9500: -3…3, 9000: -3…0"],
    ],
    [
      "changes sides at its start, if both routes run there",
      [route("8.500", "11.000", "left"), route("9.500", "11.000")],
      ["9500…10020 left 3, 9000…9500 left 3", "10020: 3…8, 10020: -3…3, 9000: -3…0"],
    ],
    [
      "changes sides where a route ends, sooner than at its own end",
      [route("8.500", "9.500", "left", 2.5), route("8.500", "11.000")],
      ["9500…10020 right 3, 9000…9500 left 2.5", "10020: 3…8, 9500: -2.5…3, 9000: -2.5…0"],
    ],
    [
      "stays on its route where a farther one runs beside it",
      [route("9.200", "9.600", "right", 20), route("8.500", "11.000")],
      ["9600…10020 right 3, 9200…9600 right 3, 9000…9200 right 3", "10020: 3…8, 9000: 0…3"],
    ],
    [
      "joins the nearest route first, even if that is a detour",
      [route("8.500", "11.000"), route("10.000", "11.000", "right", 9)],
      ["10000…10020 right 3, 9000…10000 right 3", "10020: 8…9, 10020: 3…9, 9000: 0…3"],
    ],
    [
      "has no piece across at an object that stands on the route",
      [route("8.500", "11.000", "right", 8)],
      ["9000…10020 right 8", "9000: 0…8"],
    ],
  ])("%s", (_, routes, way) => {
    // The order of the list must not break a tie.
    for (const listed of [routes, routes.toReversed()]) expect(wayOf(listed)).toEqual(way);
  });

  test("between two kms keeps to the route that needs no bore", () => {
    const routes = [route("8.500", "9.400", "left"), route("8.500", "11.000")];
    expect(wayOf(routes, { cables: [cable("K", "9.200", "9.600")] })).toEqual([
      "9200…9400 right 3, 9400…9600 right 3",
      "",
    ]);
  });

  test.each([
    ["new", "new", true],
    ["new", "existing", true],
    ["new", "temporary", false],
    ["existing", "removed", false],
    ["temporary", "temporary", true],
    ["removed", "removed", true],
  ])("may, for a %s cable, use a route that is %s: %s", (state, ofRoute, may) => {
    const cableRoutes = [route("8.500", "11.000", "right", 3, { state: ofRoute })];
    expect(first({ cableRoutes, cables: [cable("K", "P1", "D1", { state })] }).length).toBe(may ? 1028 : undefined);
  });
});

describe("a cable with no way", () => {
  const unplaced = { house: undefined };

  test.each([
    ["an unplaced start", { crossing: unplaced }, "unplaced P1"],
    ["an unplaced end", { crossing: unplaced, cables: [cable("K", "D1", "P1")] }, "unplaced P1"],
    ["a start beyond the routes", { cableRoutes: [route("8.000", "10.019"), route("7.000", "8.000")] }, "unreached P1"],
    ["an end beyond the routes", { cableRoutes: [route("9.001", "11.000")] }, "unreached D1"],
    ["its end first, where both are", { cableRoutes: [route("9.200", "9.300")] }, "unreached D1"],
    ["a gap", { cableRoutes: [route("9.501", "11.000"), route("8.000", "9.500")] }, "gap 9500…9501"],
  ])("blames %s, and has no length", (_, keys, reason) => {
    const { obstacle, inputs, ...rest } = first({ ...keys, structures: [culvert("9.250")] });
    expect(`${obstacle.kind} ${obstacle.terminal?.name ?? span(obstacle.gap)}`).toBe(reason);
    expect(rest).toMatchObject({ length: undefined, sum: undefined, structures: [], isApproximate: false });
    expect(inputs).toContain("cableRoutes");
  });

  test.each([
    ["0-10", undefined],
    ["5-20 0-5", undefined],
    ["0-1 2-10", undefined],
    ["0-6 1-3 7-10", "6…7"],
    ["0-3 4-5 6-10", "3…4"],
    ["0-5 12-20", "5…8"],
    ["0-5", "5…8"],
    ["4-10", "2…4"],
    ["0-2", "2…8"],
  ])("finds the first gap between 2 and 8 in routes %s", (typed, expected) => {
    const routes = typed.split(" ").map((each) => {
      const [low, high] = each.split("-").map(Number);
      return { low, high };
    });
    for (const gap of [gapBetween(routes, 2, 8), gapBetween(routes, 8, 2)]) expect(gap && span(gap)).toBe(expected);
  });
});

describe("the sum of a cable's length", () => {
  const structures = [culvert("9.200"), culvert("9.400")];
  const toKm = { cables: [cable("K", "9.000", "9.100")] };

  test.each([
    [{}, "1020 + 8", 1028],
    [{ structures }, "1020 + 8", 1028],
    [{ cableReserve: { structure: 5 } }, "1020 + 8", 1028],
    // 1028 · 1,025 = 1053,7
    [{ cableReserve: { percent: 2.5 } }, "(1020 + 8) · 1,025", 1054],
    [{ cableReserve: { end: 1.1 } }, "1020 + 8 + 2 · 1,1", 1031],
    // 1048,56 + 6 + 10
    [{ cableReserve: { percent: 2, end: 3, structure: 5 }, structures }, "(1020 + 8) · 1,02 + 2 · 3 + 2 · 5", 1065],
    // In floating point 100 · 1,1 is a little over 110.
    [{ ...toKm, cableReserve: { percent: 10 } }, "100 · 1,1", 110],
    [{ cables: [cable("K", "9.000", "D1")] }, "3", 3],
    [{ cables: [cable("K", "9.300", "KS")], cabinets: [cabinet("KS", "9.300")] }, "0", 0],
  ])("has only the terms that add something: %j", (keys, sum, length) => {
    expect(first(keys)).toMatchObject({ sum, length, obstacle: undefined });
  });

  test("counts the structures that stay and lie between its ends", () => {
    const all = ["8.999", "9.000", "9.001", "10.019", "10.020"].map((km) => culvert(km));
    const { structures: passed } = first({ structures: [...all, culvert("9.500", { state: "removed" })] });
    expect(passed.map(({ position }) => position)).toEqual([9001, 10_019]);
  });

  const signals = [mainSignal("S", "9.200")];
  const changing = {
    sidings: [{ name: "3", from: "9.400", to: "9.600", side: "left" }],
    cableRoutes: [route("8.500", "9.500", "left"), route("9.500", "11.000")],
  };

  test.each([
    ["exact ends", twoTracks(), false],
    ["an end at a signal with no distance", { signals, cables: [cable("K", "P1", "S")] }, true],
    ["a start there", { signals, cables: [cable("K", "S", "P1")] }, true],
    ["a given length to it", { signals, cables: [cable("K", "P1", "S", { length: 900 })] }, false],
    ["no way to it", { signals, cables: [cable("K", "P1", "S")], cableRoutes: undefined }, false],
    ["a bore under sketched tracks", changing, true],
    ["that bore with the tracks' gap stated", { ...changing, cableLaying: { trackGap: 5 } }, false],
  ])("is starred or not with %s", (_, keys, isApproximate) => {
    expect(first(keys).isApproximate).toBe(isApproximate);
  });
});

describe("a change of length is put down to", () => {
  const under = (path, keys) => keys.split(" ").map((key) => `${path}.${key}`);
  const reservesOf = (keys) => {
    const { inputs, wayInputs } = first(keys);
    return inputs.filter((path) => !wayInputs.includes(path));
  };

  test("its ends, and the hectometres and routes that it runs through", () => {
    const { wayInputs } = first({
      line: { hectometres: ["8.700", "9.500"].map((km) => ({ km, length: 110 })) },
      cableRoutes: [
        route("11.000", "12.000"),
        route("9.800", "11.000"),
        route("9.200", "9.800"),
        route("8.500", "9.200"),
        // It only steps onto this one, at the house.
        route("10.020", "10.100", "right", 7),
      ],
    });
    expect(wayInputs.toSorted()).toEqual(
      [
        ...under("detectors.0", "state fixed boom boomState lightState formerKm km track"),
        ...under("crossings.0", "state fedFrom house.km house.side house.distance"),
        ...[1, 2, 3, 4].flatMap((index) => under(`cableRoutes.${index}`, "from to side distance")),
        ...["line.hectometres.1", "line.tracks"],
      ].sort(),
    );
  });

  test("the structures only where they have a reserve", () => {
    const structures = [culvert("9.200")];
    expect(reservesOf({})).toEqual(under("cableReserve", "percent end"));
    expect(reservesOf({ structures })).toEqual(under("cableReserve", "percent end structure"));
    expect(reservesOf({ structures, cableReserve: { structure: 5 } })).toEqual([
      ...under("cableReserve", "percent end structure"),
      ...under("structures.0", "km state"),
    ]);
  });
});
