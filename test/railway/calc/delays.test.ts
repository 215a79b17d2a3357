import { describe, expect, test } from "vitest";
import { approachValues, plainWith, signal } from "../../support/findings.js";
import { result } from "../../support/project.js";

// Lps = 997 m and Lpp = 876 m at 20 m/s, for a tL of 43,76 s.
const values = (odd, top = {}) => approachValues(plainWith({ ...top, odd }));
const proposed = (odd, top = {}) => result(plainWith({ ...top, odd })).crossings[0].approaches[0].requiredStart;

test("without a delay, only the most that may be set is given", () => {
  expect(values({})).toMatchObject({ margin: 121, tLs: 49.85, tzv: 6.05, tzvs: 6, tArrival: 49.85, reserve: 6.09 });
  expect(values({}).delay).toBeUndefined();
});

test("a delay comes off the reserve", () => {
  expect(values({ delay: 4 })).toMatchObject({ tzvs: 6, delay: 4, tArrival: 45.85, reserve: 2.09 });
});

test("tzv is 0 at exactly Lpp, and absent nearer", () => {
  expect(values({ start: "9.121" }).tzv).toBe(0);
  const { tzv, tzvs, margin } = values({ start: "9.122" });
  expect([tzv, tzvs, margin]).toEqual([undefined, undefined, -1]);
});

test("tzv runs at the speeds between the start and Lpp", () => {
  const line = { speedLimits: [{ from: "8.000", to: "9.100", speed: 36 }] };
  expect(values({}, { line }).tzv).toBeCloseTo(21 / 20 + 100 / 10, 9);
});

test("a start that is only proposed allows for the delay", () => {
  expect(proposed({ start: undefined })).toBe("9,121");
  expect(proposed({ start: undefined, delay: 5 })).toBe("9,021");
  expect(values({ start: undefined }).tArrival).toBe(43.8);
});

describe("a measured start", () => {
  test.each([
    [1100.9, { Lps: 1100, margin: 121, tzv: 6.05, tzvs: 6, tArrival: 49.85 }, "9,121"],
    [900, { Lps: 900, margin: 24, tzv: 1.2, tzvs: 1, tArrival: 45 }, "9,024"],
  ])("of %d m is shown, and the less favourable reading sets the rest", (start, expected, km) => {
    expect(values({ measured: { start } })).toMatchObject(expected);
    expect(proposed({ measured: { start } })).toBe(km);
  });

  test("allows no delay where the chainage is too short", () => {
    const { tzv, tzvs, margin } = values({ start: "9.200", measured: { start: 1000 } });
    expect([tzv, tzvs, margin]).toEqual([undefined, undefined, -79]);
  });

  test("is dropped by a stage that names another start", () => {
    const stage = (change) => ({
      name: "s",
      crossings: [{ crossing: "P1", approaches: [{ direction: "odd", ...change }] }],
    });
    const inStage = (change) =>
      result(plainWith({ odd: { measured: { start: 996 }, delay: 3 }, stages: [stage(change)] })).stages[0].crossings[0]
        .approaches[0].values;
    expect(inStage({ start: "8.900" })).toMatchObject({ Lps: 1097, delay: 3 });
    expect(inStage({ delay: 1 })).toMatchObject({ Lps: 996, delay: 1 });
  });
});

describe("a shortened approach", () => {
  const held = (measured?, km = "9.797") =>
    values({ shortened: true, signal: "L", start: km, measured }, { signals: [signal("L", "main", km)] });

  test("holds its signal for the rest of tL, in whole seconds", () => {
    expect(held()).toMatchObject({ Lz: 200, tn: 33.76, tns: 34, tArrival: 44, reserve: 0.24 });
    expect([held().margin, held().tzvs]).toEqual([undefined, undefined]);
    expect(held(undefined, "9.000")).toMatchObject({ tn: 0, tns: 0, tArrival: 49.85 });
  });

  test("takes the nearer of the two places of its signal", () => {
    expect(held({ signal: 300 })).toMatchObject({ Lz: 300, tn: 33.76, tns: 34, tArrival: 44 });
    expect(held({ signal: 110 })).toMatchObject({ Lz: 110, tn: 38.26, tns: 39, tArrival: 44.5 });
  });
});

describe("a crossing signal", () => {
  const signalled = (km: string, odd = {}, kind = "crossing-signal") =>
    values({ signal: "X", start: "8.900", ...odd }, { signals: [signal("X", kind, km)] });

  test("must show the state for trp + 7 s before it, or before the braking distance", () => {
    expect(signalled("9.197")).toMatchObject({ Lz: 800, Lp1: 1000, Lpp: 1000, tzv: 4.85 });
    expect(signalled("9.897", {}, "crossing-repeater")).toMatchObject({ Lz: 100, Lp1: 900, Lpp: 900 });
    expect(signalled("9.197", {}, "main").Lpp).toBe(876);
  });

  test("is taken at the farther of its two places", () => {
    expect(signalled("9.197", { measured: { signal: 750 } })).toMatchObject({ Lz: 750, Lpp: 950, margin: 97, tzvs: 4 });
    expect(signalled("9.197", { measured: { signal: 850 } })).toMatchObject({ Lpp: 1050, margin: 47, tzvs: 2 });
  });

  test("gives the limits of the warning time for a train of 400 m at 20 km/h", () => {
    expect(signalled("9.197", { times: { tg1: 10, tg2: 20 } })).toMatchObject({ tm1: 63.46, tm2: 289.46 });
    expect(signalled("8.800").tm1).toBeUndefined();
    expect(signalled("9.197", {}, "main").tm2).toBeUndefined();
  });
});

test("the lead of road lights is the run from the trigger to the start, without the approach's own speeds", () => {
  const lead = (odd) =>
    values({ roadLightsTrigger: "8.400", ...odd }, { crossing: { roadLights: { clearingTime: 20 } } }).tRoad;
  expect(lead({})).toBe(30);
  expect(lead({ speed: 36 })).toBe(30);
  expect(lead({ measured: { start: 1097 } })).toBe(25);
  expect(lead({ measured: { start: 897 } })).toBe(30);
  expect(lead({ roadLightsTrigger: "9.100" })).toBe(0);
});

test("the km proposed beside a start that is given leaves the delay out, as Lpp does", () => {
  expect(proposed({ delay: 5 })).toBe("9,121");
});

test("a start beyond the crossing gives no limit of the warning time", () => {
  const signals = [signal("X", "crossing-signal", "9.197")];
  expect(values({ signal: "X", start: "10.100" }, { signals }).tm2).toBeUndefined();
});
