import { describe, expect, test } from "vitest";
import { branch, doubleTrack, plainWith, signal } from "../../../support/findings.js";
import { load, simple } from "../../../support/project.js";
import { fourPosts, post } from "../site/support.js";
import { blamed, problems, said } from "./support.js";

const containing = (...rows) => rows.map((row) => expect.stringContaining(row));

describe("a crossing's lengths", () => {
  const WALKED = { sequential: true, pedestrians: true };
  const unplaced = (name) => fourPosts().map((each) => (each.name === name ? { ...each, distance: undefined } : each));

  test.each<[string, object, string]>([
    ["full barriers", {}, "d2 d3"],
    ["half barriers", { barriers: "half" }, "d2"],
    ["a given d11", { dimensions: { d11: 3 } }, "d3"],
    ["a given dp", { dimensions: { dp: 11 }, angle: 120 }, ""],
    ["an obtuse angle", { angle: 91 }, "d2 d3 d9"],
    ["an obtuse angle and no barriers", { angle: 120, barriers: "none" }, "d2"],
    ["an obtuse angle and a given d11", { angle: 120, dimensions: { d11: 3 } }, "d3"],
    ["an obtuse angle and a square entry boom", { angle: 120, boomAngles: { entry: 90 } }, "d2 d3"],
    ["an obtuse entry boom", { boomAngles: { entry: 91 } }, "d2 d3 d9"],
    ["an obtuse exit boom", { boomAngles: { exit: 120 } }, "d2 d3"],
    ["a given d4", { dimensions: { d4: 0.1 } }, "d2 d3 d9"],
    ["an obtuse angle and d4 given as 0", { angle: 120, dimensions: { d4: 0 } }, "d2 d3"],
    ["placed posts at an obtuse angle", { angle: 120, posts: fourPosts() }, ""],
    ["an entry post with no place", { angle: 120, posts: unplaced("A") }, "d2 d9"],
    ["an exit post with no place", { angle: 120, posts: unplaced("C") }, "d3"],
    ["a pre-ring for pedestrians", WALKED, "d10 d2 d3 d9"],
    ["that pre-ring and placed posts", { ...WALKED, posts: fourPosts() }, "d10"],
    ["that pre-ring and an entry post with no place", { ...WALKED, posts: unplaced("A") }, "d10 d2 d9"],
    ["that pre-ring and a given dp", { ...WALKED, dimensions: { dp: 11 } }, "d10 d2 d9"],
    ["that pre-ring and given dp and d11", { ...WALKED, dimensions: { dp: 11, d11: 3 } }, "d10 d9"],
    ["that pre-ring and an obtuse angle", { ...WALKED, angle: 120 }, "d10 d2 d3 d9"],
    ["that pre-ring and a given dz", { ...WALKED, dimensions: { dp: 11, dz: 25 } }, ""],
    ["that pre-ring and a given tz", { ...WALKED, times: { tz: 20 } }, "d10 d2 d3 d9"],
    ["that pre-ring and a given tzz", { ...WALKED, times: { tzz: 30 } }, "d10 d2 d3 d9"],
    ["that pre-ring and both times given", { ...WALKED, times: { tz: 20, tzz: 30 } }, "d2 d3"],
    ["that pre-ring on a footpath", { ...WALKED, users: "pedestrians" }, "d2 d3"],
    ["that pre-ring but half barriers", { ...WALKED, barriers: "half" }, "d2"],
    ["pedestrians but booms that fall together", { sequential: false, pedestrians: true }, "d2 d3"],
    ["sequential lowering without pedestrians", { sequential: true, pedestrians: false }, "d2 d3"],
    ["sequential lowering that is silent on them", { sequential: true }, "d2 d3 pedestrians"],
    ["sequential lowering on a footpath", { sequential: true, users: "pedestrians" }, "d2 d3"],
    ["the state removed", { state: "removed" }, ""],
  ])("are asked for with %s", (_, keys, expected) => {
    const rows = blamed(plainWith({ crossing: { dimensions: undefined, ...keys } }));
    expect(rows.map((row) => row.replace(/^crossings\.0\.(dimensions\.)?(\w+) missing-key$/, "$2")).join(" ")).toBe(
      expected,
    );
  });

  test.each([
    [{}, "the entry boom lies at an obtuse angle"],
    [WALKED, "sequential lowering takes pedestrians into account"],
  ])("have one reason each: %j", (keys, reason) => {
    const crossing = { angle: 120, dimensions: { d2: 2, d3: 2, d10: 1 }, ...keys };
    expect(said(plainWith({ crossing }))).toEqual([
      `crossings.0.dimensions.d9: crossings[1].dimensions.d9 is missing. Add it: ${reason}.`,
    ]);
  });

  test("may come from the defaults", () => {
    expect(blamed(plainWith({ defaults: { dimensions: { d3: 2 } }, crossing: { dimensions: { d2: 2 } } }))).toEqual([]);
  });
});

describe("a crossing's tracks", () => {
  const OVER_ROAD = branch({}, "10.200");

  test.each<[string, () => object, string[]]>([
    [
      "need a spacing if two are of the line",
      () => doubleTrack({ crossing: { trackSpacing: undefined } }),
      ["crossings.0.trackSpacing: crossings[1].trackSpacing is missing. Add it: several tracks cross the road."],
    ],
    ["load without one if the second is a siding", () => plainWith(OVER_ROAD), []],
    [
      "have no spacing if there is one",
      () => plainWith({ crossing: { trackSpacing: 4 } }),
      ["crossings.0.trackSpacing: A track spacing is given, but only one"],
    ],
    [
      "must run at its km",
      () => plainWith({ line: { trackEnds: [{ track: "1", high: "9.900" }] }, crossing: { approaches: undefined } }),
      ["crossings.0.km: No track runs at this km."],
    ],
    [
      "are those at its actual km",
      () => plainWith({ line: { trackEnds: [{ track: "1", high: "9.990" }] }, crossing: { actualKm: "9.950" } }),
      [],
    ],
    [
      "are named once",
      () => doubleTrack({ crossing: { tracks: ["1", "2", "1"] } }),
      ['crossings.0.tracks.2: "1" is already used'],
    ],
    [
      "are in use",
      () => plainWith({ ...branch({ state: "removed" }, "10.200"), crossing: { tracks: ["3", "1"] } }),
      ["crossings.0.tracks.0: 3 is removed"],
    ],
  ])("%s", (_, project, expected) => expect(said(project())).toEqual(containing(...expected)));
});

describe("an approach", () => {
  const detectors = [{ name: "T1", km: "8.500", state: "removed" }];
  const covered = (kind, line = {}, rest = {}) =>
    plainWith({ signals: [signal("X", kind, "9.200", rest)], odd: { signal: "X" }, line });
  const NO_TRAINS = { longestTrain: undefined, slowestTrain: undefined };
  const TRAINS = ["line.longestTrain missing-key", "line.slowestTrain missing-key"];
  const STATION = {
    turnouts: [...branch().turnouts, { name: "V2", km: "9.500", track: "3" }],
    sidings: [...branch().sidings, { name: "5", from: "9.300", to: "V2", side: "left" }],
  };
  const via = (...lists) => plainWith({ ...STATION, routes: lists.map((each) => ({ direction: "odd", via: each })) });

  test.each<[string, () => object, string[]]>([
    [
      "names its track if there are two",
      () => doubleTrack({ routes: [{ direction: "odd" }] }),
      ["4.track missing-key"],
    ],
    ["is given once", () => plainWith({ routes: [{ direction: "odd", track: "1" }] }), ["2 duplicate-name"]],
    ["is told from others by its sidings", () => via(["3"], ["3", "5"]), []],
    ["is not told apart by their order", () => via(["3", "5"], ["5", "3", "5"]), ["3 duplicate-name"]],
    ["is not told apart by naming its own track", () => via(["1"]), ["2 duplicate-name"]],
    [
      "needs a path over its sidings, which is said once",
      () => plainWith({ ...STATION, routes: Array(2).fill({ direction: "even", via: ["3"] }) }),
      ["2.via no-such-route", "3 duplicate-name"],
    ],
    [
      "comes from the other end where odd trains run down the km",
      () => plainWith({ ...STATION, line: { oddDirection: "decreasing" }, odd: { via: ["3"] }, even: { via: ["3"] } }),
      ["0.via no-such-route"],
    ],
    [
      "with a wrong track is not also called a repeat",
      () => plainWith({ ...STATION, routes: Array(2).fill({ direction: "even", track: "3", via: ["5"] }) }),
      ["2.track unknown-name", "3.track unknown-name"],
    ],
    ["starts at no removed detector", () => plainWith({ detectors, odd: { start: "T1" } }), ["0.start removed-in-use"]],
    ["relies on no removed signal", () => covered("main", {}, { state: "removed" }), ["0.signal removed-in-use"]],
    [
      "triggers road lights from no removed detector",
      () => plainWith({ detectors, odd: { roadLightsTrigger: "T1" }, crossing: { roadLights: { clearingTime: 9 } } }),
      ["0.roadLightsTrigger removed-in-use"],
    ],
    [
      "with a trigger needs road lights",
      () => plainWith({ odd: { roadLightsTrigger: "8.500" } }),
      ["crossings.0.roadLights missing-key"],
    ],
    [
      "measured to a signal names it",
      () => plainWith({ even: { measured: { signal: 500 } } }),
      ["1.signal missing-key"],
    ],
    ["with a crossing signal needs the line's trains", () => covered("crossing-signal", NO_TRAINS), TRAINS],
    ["with a repeater needs them too", () => covered("crossing-repeater", NO_TRAINS), TRAINS],
    ["with a main signal does not", () => covered("main", NO_TRAINS), []],
  ])("%s", (_, project, expected) => {
    expect(blamed(project()).map((row) => row.replace("crossings.0.approaches.", ""))).toEqual(expected);
  });

  test("on a track that misses the road is offered those that cross it", () => {
    expect(said(doubleTrack({ ...branch(), routes: [{ direction: "odd", track: "3" }] }))).toEqual(
      containing("crossings.0.approaches.4.track: Track 3 does not run over the crossing. Name one of 1, 2;"),
    );
  });

  test("that names no track is on the line's, where a siding crosses the road too", () => {
    const [{ approaches }] = load(plainWith(branch({}, "10.200"))).final.crossings;
    expect(approaches.map(({ track }) => track)).toEqual(["1", "1"]);
  });

  test("needs no track where only a siding crosses the road", () => {
    const approaches = [{ direction: "odd" }, { direction: "odd", track: "3" }];
    const project = plainWith({ ...branch({}, "10.200"), crossing: { tracks: ["3"], approaches } });
    expect(blamed(project)).toEqual(["crossings.0.approaches.1 duplicate-name"]);
  });
});

describe("a crossing", () => {
  test("has battery loads with one figure and one count", () => {
    const loads = [
      { capacity: 1, count: 2 },
      { current: 1, per: "light" },
      {},
      { capacity: 1, current: 1 },
      { capacity: 1, per: "boom", count: 2 },
    ].map((load, index) => ({ name: `z${index}`, ...load }));
    expect(said(plainWith({ crossing: { battery: { capacity: 99, loads } } }))).toEqual(
      containing(
        "crossings.0.battery.loads.2: A battery load needs exactly one",
        "crossings.0.battery.loads.3: A battery load needs exactly one",
        "crossings.0.battery.loads.4.count: A load with per",
      ),
    );
  });

  test("names each post once", () => {
    expect(said(plainWith({ crossing: { posts: [...fourPosts(), post("B", "left", "left")] } }))).toEqual(
      containing('crossings.0.posts.4.name: "B" is already used'),
    );
  });

  test.each([
    [6, []],
    [6.01, ["crossings.0.road.laneWidth out-of-range"]],
  ])("6 m wide with a lane of %d m gives %j", (laneWidth, expected) => {
    expect(blamed(plainWith({ crossing: { road: { width: 6, laneWidth } } }))).toEqual(expected);
  });

  test.each([
    ["10.000", "existing", ['crossings.1.km: "km 10,000" is already used']],
    ["10.000", "removed", []],
    ["10.001", "existing", []],
  ])("may follow one at km %s that is %s only if they differ or that goes", (km, state, expected) => {
    const project = simple(({ crossings }) => crossings.unshift({ ...crossings[0], id: "P0", km, state }));
    expect(said(project)).toEqual(containing(...expected));
  });
});

describe("the layout", () => {
  test("ends only tracks of the line, and each once", () => {
    const trackEnds = ["2", "1", "3", "2"].map((track) => ({ track, high: "12.000" }));
    expect(said(doubleTrack({ ...branch(), line: { trackEnds } }))).toEqual([
      'line.trackEnds.2.track: There is no "3" in the project. The choices are: 1, 2.',
      ...containing('line.trackEnds.3.track: "2" is already used'),
    ]);
  });

  test("needs the side of a siding, but not of a crossover", () => {
    const turnouts = [
      { name: "V1", km: "9.700" },
      { name: "V2", km: "9.600", track: "2" },
    ];
    const sidings = [
      { name: "S", from: "V2", to: "V1" },
      { name: "3", from: "9.400", to: "V1" },
    ];
    expect(problems(doubleTrack({ turnouts, sidings }))).toMatchObject([
      { path: "sidings.1.side", code: "missing-key" },
    ]);
  });
});
