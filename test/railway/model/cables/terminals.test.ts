import { describe, expect, test } from "vitest";
import { SERVICE_NAMES } from "../../../../src/railway/model/cables/terminals.js";
import { DEVICE_NAMES } from "../../../../src/railway/model/devices.js";
import { refusal, yamlOf } from "../../../support/project.js";
import {
  cabinet,
  cable,
  cabledWith,
  cablingWith,
  crossingAt,
  detector,
  mainSignal,
  newPost,
  tidy,
  twoTracks,
} from "./layout.js";

const terminal = (keys, name) => cablingWith(keys).terminals.find((each) => each.name === name);
const placeOf = ({ spot }) => spot && `${tidy(spot.position)} ${tidy(spot.y)}${spot.isApproximate ? " roughly" : ""}`;
const measured = (...signals) => ({ groups: [{ signals }] });

describe("a cable ends", () => {
  const everything = (keys) => ({
    ...keys,
    crossing: { ...keys.crossing, posts: [newPost("A", "right"), newPost("B", "left")] },
    signals: [mainSignal("S", "9.200", { track: "1", side: "left" })],
    protocols: measured({ signal: "S", axisDistance: 3100 }),
    cabinets: [cabinet("KS", "9.300", "left", 4)],
  });
  const places = (keys) => cablingWith(everything(keys)).terminals.map((each) => `${each.label}: ${placeOf(each)}`);

  test("at each object's distance from the outer track, or from its own", () => {
    expect(places(twoTracks())).toEqual([
      "RD P1: 10020 10",
      "P1/A: 10004 6.5",
      "P1/B: 9996 -6.5",
      "S: 9200 -5.1",
      "D1: 9000 -2",
      "E1: 11000 -2",
      "KS: 9300 -6",
    ]);
  });

  test("only roughly where the tracks are sketched", () => {
    const sketched = places(twoTracks({ tracks: ["1"], trackSpacing: undefined }));
    expect(sketched.filter((each) => !each.endsWith("roughly"))).toEqual([]);
  });

  test("at a place that names what it is worked out from", () => {
    const under = (path, keys) => keys.split(" ").map((key) => `${path}.${key}`);
    const inputs = Object.fromEntries(cablingWith(everything({})).terminals.map((each) => [each.name, each.inputs]));
    expect(inputs).toMatchObject({
      P1: under("crossings.0.house", "km side distance"),
      "P1/B": [
        "crossings.0.km",
        ...under("crossings.0.posts.1", "side roadSide distance offset"),
        ...under("crossings.0", "angle road.width trackSpacing"),
      ],
      S: [
        ...under("signals.0", "km track side direction"),
        ...["line.oddDirection", "protocols.groups.0.signals.0.axisDistance"],
      ],
      D1: under("detectors.0", "km track"),
      KS: under("cabinets.0", "km side distance"),
    });
  });

  test.each([
    ["distance", true],
    ["offset", false],
  ])("roughly at a post with no %s", (key, readsDimensions) => {
    const { spot, inputs } = terminal({ crossing: { posts: [newPost("A", "right", { [key]: undefined })] } }, "P1/A");
    expect(spot.isApproximate).toBe(true);
    expect(inputs.includes("crossings.0.dimensions")).toBe(readsDimensions);
  });

  test.each([
    ["odd", "right", "9200 3"],
    ["odd", "left", "9200 -3"],
    ["even", "right", "9200 -3"],
    ["even", "left", "9200 3"],
  ])("at a signal for %s trains on the driver's %s", (direction, side, place) => {
    const signals = [mainSignal("R", "9.100"), mainSignal("S", "9.200", { direction, side })];
    // Neither another signal's entry nor one with no distance counts.
    const groups = [
      { signals: [{ signal: "R", axisDistance: 4000 }, { signal: "S" }] },
      { signals: [{ signal: "S", axisDistance: 3000 }] },
    ];
    expect(placeOf(terminal({ signals, protocols: { groups } }, "S"))).toBe(place);
  });

  test("roughly on the axis at a signal with no stated distance", () => {
    expect(placeOf(terminal({ signals: [mainSignal("S", "9.200")] }, "S"))).toBe("9200 0 roughly");
  });

  // Tracks are 5 m apart, and the signal stands 2,4 m from the lower-numbered of its two and 2,6 m from the other.
  test.each([
    [["1", "2"], "1", "right", -2.5 + 2.4],
    [["1", "2"], "2", "left", 2.5 - 2.6],
    [["2", "1"], "2", "right", -2.5 + 2.6],
    [["2", "1"], "1", "left", 2.5 - 2.4],
    [["1", "9", "10"], "9", "right", 2.4],
    [["1", "9", "10"], "9", "left", -2.6],
    [["1", "10", "9"], "9", "left", 5 - 2.4],
    [["9", "10", "1"], "9", "right", -5 + 2.4],
    [["1", "2"], "2", "right", 2.5 + 2.4],
  ])("at a signal between tracks %j, measured from its own track %s, on the %s", (tracks, track, side, y) => {
    const keys = {
      ...twoTracks({ trackSpacing: 5 * (tracks.length - 1) }, tracks),
      signals: [mainSignal("S", "9.200", { track, side })],
      protocols: measured({ signal: "S", axisDistance: [2400, 2600] }),
    };
    expect(terminal(keys, "S").spot.y).toBeCloseTo(y);
  });

  test("at the one distance of a signal that has another track beside it", () => {
    const signals = [mainSignal("S", "9.200", { track: "2", side: "left" })];
    const protocols = measured({ signal: "S", axisDistance: 2200 });
    expect(placeOf(terminal({ ...twoTracks(), signals, protocols }, "S"))).toBe("9200 -0.2");
  });

  test.each([[undefined], [{ km: "10.020", side: "right" }], [{ side: "right", distance: 8 }]])(
    "nowhere at a house given as %j",
    (house) => {
      const { spot, path } = terminal({ crossing: { house } }, "P1");
      expect([spot, path]).toEqual([undefined, "crossings.0.house"]);
    },
  );
});

test("each object needs a cable for the parts that it has, in their own states", () => {
  const { terminals } = cablingWith({
    crossing: {
      posts: [
        newPost("A", "right", { state: "existing", boomState: "new" }),
        newPost("B", "left", { boom: false }),
        newPost("C", "right", { roadSide: "left", lights: 0, state: "temporary" }),
      ],
    },
    signals: [mainSignal("S", "9.200"), mainSignal("F", "9.300", { fixed: true })],
    cabinets: [cabinet("KS", "9.300")],
  });
  expect(
    terminals.map(({ kind, name, needs }) => [kind, name, ...needs.map(({ service, state }) => `${state} ${service}`)]),
  ).toEqual([
    ["house", "P1"],
    ["post", "P1/A", "existing light", "new boom"],
    ["post", "P1/B", "new light"],
    ["post", "P1/C", "temporary boom"],
    ["signal", "S", "new signal"],
    ["signal", "F"],
    ["detector", "D1", "new detector"],
    ["detector", "E1", "existing detector"],
    ["device", "KS", "new device"],
  ]);
});

test("every kind of device and of service has a Czech name of its own", () => {
  const names = [...Object.values(DEVICE_NAMES), ...Object.values(SERVICE_NAMES)];
  expect(new Set(names.filter(Boolean)).size).toBe(15);
});

describe("the end of a stated cable", () => {
  const keysFor = (to, rest = {}) => ({
    others: [crossingAt(undefined, "11.200")],
    otherCrossings: [
      { id: "P8", km: "8.600" },
      { id: "P9", km: "8.700" },
    ],
    cabinets: [cabinet("12", "9.300")],
    cables: [cable("K", "D1", to)],
    ...rest,
  });

  test.each([
    ["P1", "house RD P1 10020"],
    ["RD P1", "house RD P1 10020"],
    ["RD 10,000", "house RD P1 10020"],
    ["RD km 11,200", "house RD km 11,200 11200"],
    ["RD 11.200", "house RD km 11,200 11200"],
    ["km 11,200", "km km 11,200 11200"],
    ["9.5", "km km 9,500 9500"],
    ["12", "device 12 9300"],
    ["P9", "km P9 8700"],
  ])("may be written %s", (typed, meant) => {
    const [{ to }] = cablingWith(keysFor(typed)).cables;
    expect(`${to.kind} ${to.label} ${to.spot.position}`).toBe(meant);
  });

  test("is exact at a km, and follows from where that km is written", () => {
    const [{ from, to }] = cablingWith(keysFor("", { cables: [cable("K", "9.500", "P9")] })).cables;
    expect(from).toMatchObject({ name: "km 9,500", inputs: ["cables.0.from"], spot: { isApproximate: false } });
    expect(to).toMatchObject({ name: "P9", inputs: ["otherCrossings.1.km"] });
  });

  /** Each reason, with the line of the file that it points at. */
  const reasons = (keys) => {
    const project = cabledWith(keys);
    const lines = yamlOf(project).split("\n");
    return refusal(project).map(({ code, line, message }) => [code, lines[line - 1].trim(), message]);
  };
  const removed = { cabinets: [cabinet("KS", "9.300", "right", 3, { state: "removed" })] };

  test.each([
    ["a whole number that names nothing", keysFor("9"), "unknown-name", 'to: "9"', 'no "9"'],
    ["a house at no crossing's km", keysFor("RD 10,001"), "unknown-name", "to: RD 10,001", 'no "RD 10,001"'],
    ["a crossing's km after other letters", keysFor("XY 10,000"), "unknown-name", "to: XY 10,000", "XY"],
    [
      "an unknown name, with the choices",
      keysFor("nowhere"),
      "unknown-name",
      "to: nowhere",
      "P1, P1/A, P1/B, P1/C, P1/D, RD km 11,200, km 11,200/A, km 11,200/B, D1, E1, 12.",
    ],
    [
      "a name that two objects have",
      keysFor("E1", { cabinets: [cabinet("E1", "9.300")] }),
      "cable-end",
      "to: E1",
      "Several",
    ],
    [
      "a km that a short hectometre lacks",
      keysFor("9.590", { line: { hectometres: [{ km: "9.500", length: 80 }] } }),
      "not-a-km",
      'to: "9.590"',
      "only 80 m",
    ],
    ["its own start", keysFor("D1"), "cable-end", "to: D1", "Cable K ends where it starts"],
    ["a removed object", keysFor("KS", removed), "cable-end", "- name: K", "K runs to KS, which is removed"],
    ["an unknown start", { cables: [cable("K", "nowhere", "D1")] }, "unknown-name", "from: nowhere", "nowhere"],
    ["a removed start", { ...removed, cables: [cable("K", "KS", "D1")] }, "cable-end", "- name: K", "KS"],
  ])("is refused as %s", (_, keys, code, line, words) => {
    expect(reasons(keys)).toEqual([[code, line, expect.stringContaining(words)]]);
  });

  test("is judged at both ends at once", () => {
    expect(reasons({ cables: [cable("K", "here", "there")] }).map(([, line]) => line)).toEqual([
      "from: here",
      "to: there",
    ]);
  });

  test("may be a removed object, for a cable that is removed with it", () => {
    const { cables } = cablingWith({ ...removed, cables: [cable("K", "P1", "KS", { state: "removed" })] });
    expect(cables[0]).toMatchObject({ name: "K", state: "removed", length: 5 + 720 });
  });

  test("does not excuse a name that an earlier cable has", () => {
    const cables = [cable("J", "P1", "D1"), cable("K", "P1", "D1"), { from: "P1", to: "E1", type: "T", name: "K" }];
    expect(reasons({ cables, detectors: [detector("D1", "9.000"), detector("E1", "11.000")] })).toEqual([
      ["duplicate-name", "name: K", expect.stringContaining('"K"')],
    ]);
  });
});
