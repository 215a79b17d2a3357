import { describe, expect, test } from "vitest";
import { highestSafeSpeed } from "../../../src/railway/calc/approach.js";
import { doubleTrack, plainWith, signal } from "../../support/findings.js";
import { crossingResult, formulaOf, numbersOf, oddResult, rulesOf, timedOf } from "./support.js";

// The edge lies at km 9,997, tL = 43,76 s, and trains run at 20 m/s. So Lpp = 876 m, and Lps = 997 m.

const ODD = "crossings.0.approaches.0";
const X = [signal("X", "crossing-signal", "9.197")];
const L = [signal("L", "main", "9.797")];
const ROAD_LIGHTS = { roadLights: { clearingTime: 20 } };

describe("the steps by chainage", () => {
  const steps = ({ values }) =>
    Object.keys(values)
      .filter((key) => /Chained$|^l[sz]$/.test(key) && values[key])
      .map((key) => `${key} ${+values[key].value.toFixed(2)}`)
      .sort();

  test("are shown where the chainage puts the start nearer than it was measured", () => {
    const result = oddResult({ odd: { measured: { start: 1100 } } });
    expect(steps(result)).toEqual(["LpsChained 997", "ls 1000", "tLsChained 49.85"]);
    expect(["margin", "tArrival"].map((key) => formulaOf(result.values[key]))).toEqual([
      "ΔL = Lps,st − Lpp",
      "tpř = tLs,st",
    ]);
    expect(numbersOf(result.values, ["tLs", "reserve"])).toEqual([55, 6.09]);
  });

  test("are shown where it puts the signal farther", () => {
    const result = oddResult({ signals: X, odd: { signal: "X", start: "8.900", measured: { signal: 750 } } });
    expect(steps(result)).toEqual(["Lp1Chained 1000", "LppChained 1000", "LzChained 800", "ls 1100", "lz 803"]);
    expect(formulaOf(result.values.margin)).toBe("ΔL = Lps − Lpp,st");
  });

  test.each([900, 997])("are left out where a measured start of %d m decides", (start) => {
    expect(steps(oddResult({ odd: { measured: { start } } }))).toEqual([]);
  });
});

test("a start that is just far enough as measured allows no delay if it is a metre short by chainage", () => {
  const { values } = oddResult({ odd: { start: "9.122", measured: { start: 876 } } });
  expect(numbersOf(values, ["margin", "tzv", "tzvs"])).toEqual([-1, undefined, undefined]);
});

test("a measured distance keeps what the chainage gave, and only a measurement makes a second reading", () => {
  const { values, readings } = oddResult({ signals: L, odd: { signal: "L", measured: { signal: 198.9 } } });
  expect(values.Lz).toMatchObject({
    value: 198,
    inputs: [`${ODD}.measured.signal`],
    replaces: { how: "measured", value: 200 },
  });
  expect([values.lz, readings.length, oddResult().readings.length]).toEqual([undefined, 2, 1]);
});

describe("the proposed start", () => {
  test("is rounded away from the crossing on both sides", () => {
    // The edges lie 3,25 m from km 10, so 876 m reach to 9 120,75 m and 10 879,25 m.
    const { approaches } = crossingResult({ crossing: { road: { width: 6.5 } } });
    expect(approaches.map(({ required }) => required)).toEqual([
      { position: 9120.75, km: "9.120" },
      { position: 10_879.25, km: "10.880" },
    ]);
  });

  test.each<[string, object, number]>([
    ["a delay that is run in 0,2 m", { start: undefined, delay: 0.01 }, 877],
    ["a delay on a shortened approach", { start: undefined, delay: 5, shortened: true }, 876],
    ["a start farther than Lpp", {}, 997],
    ["a start nearer than Lpp", { start: "9.500" }, 876],
  ])("and the reach of the design with %s", (_, odd, reach) => {
    expect(oddResult({ odd }).reach).toBe(reach);
  });
});

describe("an approach's own speed", () => {
  const slow = { from: "9.897", to: "10.000", speed: 36 };

  test("is a condition if it binds on any part of the approach", () => {
    const { conditions } = oddResult({ line: { speedLimits: [slow] }, odd: { speed: 50 } });
    expect(conditions).toMatchObject([{ speed: 50, path: `${ODD}.speed` }]);
  });

  test("is none on a track that its trains do not take", () => {
    const project = doubleTrack();
    project.crossings[0].approaches[0].speedLimits = [
      { ...slow, track: "2" },
      { ...slow, track: "1", speed: 40 },
    ];
    expect(timedOf(project).approaches[0].conditions.map(({ speed }) => speed)).toEqual([40]);
  });
});

test.each<[string, object, number | undefined]>([
  ["that is long enough", {}, 70],
  // At 60 km/h Lp = 729,33 m.
  ["of exactly 730 m", { start: "9.267" }, 60],
  ["of 729 m", { start: "9.268" }, 55],
  // 3,6 · 730 / 48,76 = 53,9.
  ["with a delay of 5 s", { start: "9.267", delay: 5 }, 50],
  // 100 m take 10 s, and 3,6 · 629 / 33,76 = 67,1.
  ["with its own limit", { start: "9.268", speedLimits: [{ from: "9.897", to: "10.000", speed: 36 }] }, 65],
  // At 5 km/h Lp = 60,78 m.
  ["of 61 m", { start: "9.936" }, 5],
  ["of 60 m", { start: "9.937" }, undefined],
])("the highest safe speed of an approach %s", (_, odd, speed) => {
  const { timed, approaches } = timedOf(plainWith({ odd }));
  expect(highestSafeSpeed(timed, approaches[0])).toBe(speed);
});

test("an approach with a crossing signal states the rule and the clause of each value", () => {
  const { values } = oddResult({ signals: X, odd: { signal: "X", start: "8.900", delay: 1 } });
  expect(rulesOf(values, ["Lp", "Lp1", "Lpp", "tLs", "tzv", "tArrival", "tm1", "tm2"])).toEqual([
    "Lp = Vt · tL / 3,6 | printed | C.2.1",
    "Lp1 = max(Lz; Lzab) + Vt · (trp + 7) / 3,6 | printed | C.2.3",
    "Lpp = max(Lp; Lp1), zaokr. nahoru | printed",
    "tLs = 3,6 · Lps / Vt | derived",
    "tzv = 3,6 · (Lps − Lpp) / Vt | derived",
    "tpř = tLs − to | derived",
    "tm1 = tg1 + 3,6 · (Lps − Lz) / Vv | printed | B.7.2",
    "tm2 = tg2 + 3,6 · (Lps + dv) / Vv | printed | B.7.4",
  ]);
  expect(["Lzab", "lz", "ls", "tg1"].map((key) => values[key].inputs)).toEqual([
    ["line.brakingDistance"],
    [`${ODD}.signal`, "line.oddDirection", "crossings.0.km", "signals.0.km"],
    [`${ODD}.start`, "line.oddDirection", "crossings.0.km", `${ODD}.start`],
    [`${ODD}.times.tg1`],
  ]);
});

test.each<[string, string | undefined, (number | undefined)[]]>([
  // 3,6 · (800 + 400) / 20.
  ["at the signal", "9.197", [40, 0, 216]],
  ["at the edge", "9.997", [0, undefined, 72]],
  ["a metre past the edge", "9.998", [undefined, undefined, undefined]],
  ["left open", undefined, [undefined, undefined, undefined]],
])("tLs, tm1 and tm2 with the start %s", (_, start, expected) => {
  const { values } = oddResult({ signals: X, odd: { signal: "X", start } });
  expect(numbersOf(values, ["tLs", "tm1", "tm2"])).toEqual(expected);
});

test.each<[string, string, object, (number | undefined)[]]>([
  ["at the edge", "9.997", { shortened: true }, [43.76, 44, 44]],
  ["a metre past the edge", "9.998", { shortened: true }, [undefined, undefined, undefined]],
  ["of an approach that is not shortened", "9.797", {}, [undefined, undefined, 49.85]],
  // Neither reading needs a delay, so the nearer one gives the arrival: 900 m at 20 m/s.
  ["measured farther than its km", "9.097", { shortened: true, measured: { signal: 950 } }, [0, 0, 45]],
])("tn, tns and the arrival with a signal %s", (_, km, odd, expected) => {
  const { values } = oddResult({ signals: [signal("L", "main", km)], odd: { signal: "L", ...odd } });
  expect(numbersOf(values, ["tn", "tns", "tArrival"])).toEqual(expected);
});

describe("the lead of road lights", () => {
  const lead = (odd, crossing = {}) =>
    oddResult({ crossing: { ...ROAD_LIGHTS, ...crossing }, odd: { roadLightsTrigger: "8.400", ...odd } }).values;

  test("runs to where the start really is, not to its rounded distance", () => {
    const values = lead({}, { road: { width: 6.5 } });
    // The start lies 996,75 m from the edge. The trigger's distance is not rounded either.
    expect(numbersOf(values, ["Lps", "ltrigger", "Ltrigger", "tRoad"])).toEqual([996, 1600, 1596.75, 30]);
    expect(values.ltrigger.inputs[0]).toBe(`${ODD}.roadLightsTrigger`);
  });

  test.each<[string | undefined, number | undefined]>([
    ["9.997", 79.85],
    ["9.998", undefined],
    [undefined, undefined],
  ])("to a start at km %s is %s s", (start, seconds) => {
    expect(numbersOf(lead({ start }), ["tRoad"])).toEqual([seconds]);
  });

  test("is a plain 0 from a trigger at the start", () => {
    expect(lead({ roadLightsTrigger: "9.000" }).tRoad.formula).toBe(0);
  });
});

test("distances from the edge are those from the centre, less half the crossing's width", () => {
  const { values } = oddResult({ signals: L, crossing: ROAD_LIGHTS, odd: { signal: "L", roadLightsTrigger: "8.400" } });
  expect(rulesOf(values, ["Lps", "Lz", "Ltrigger"])).toEqual([
    "Lps = ls − šp / 2, zaokr. dolů | printed",
    "Lz = lz − šp / 2, zaokr. dolů | printed",
    "Lsig = lsig − šp / 2 | printed",
  ]);
});

test("a shortened approach offers no delay to set, however long it is", () => {
  const { values } = oddResult({ signals: L, odd: { signal: "L", shortened: true } });
  expect(numbersOf(values, ["Lps", "tzvs"])).toEqual([997, undefined]);
});

test("a start beyond the crossing gives no arrival, with a delay either", () => {
  expect(oddResult({ odd: { start: "10.100", delay: 1 } }).values.tArrival).toBeUndefined();
});
