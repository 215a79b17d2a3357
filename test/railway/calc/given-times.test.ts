import { expect, test } from "vitest";
import { crossingValues, found, plainWith } from "../../support/findings.js";

// With d9 = 2 and d10 = 1, dz = 22 + 1 − 2 + 1 + 3 = 25 m and tzvo = 18 s. tv = tzzvo = 23,76 s and tzzch = 16,8 s.
const dimensions = { d2: 2, d3: 2, d9: 2, d10: 1 };
const KINDS = {
  // dp = 9 m without an exit boom, so tv = 22,32 s.
  none: { barriers: "none", category: "3SBI", dimensions: { d2: 2 } },
  half: { barriers: "half", dimensions: { d2: 2, d9: 2, d10: 1 } },
  full: {},
  sequential: { sequential: true, pedestrians: true, dimensions },
  vehicles: { sequential: true, pedestrians: false, dimensions },
};
const project = (kind: string, times = {}, rest = {}) => plainWith({ crossing: { ...KINDS[kind], times, ...rest } });

test.each<[string, object, (number | undefined)[]]>([
  ["none", {}, [22.32, undefined, undefined, 32.32]],
  ["none", { tv: 30 }, [30, undefined, undefined, 40]],
  ["none", { tr: 2, tb1: 8, tb2: 7 }, [22.32, undefined, undefined, 39.32]],
  ["half", {}, [22.32, 18, undefined, 32.32]],
  ["half", { tx: 4 }, [22.32, 18, undefined, 36.32]],
  ["half", { tu: 20 }, [22.32, 18, undefined, 39]],
  ["half", { tz: 25 }, [22.32, 25, undefined, 36]],
  ["full", {}, [23.76, 23.76, undefined, 43.76]],
  ["full", { tu: 12, tu2: 3 }, [23.76, 23.76, undefined, 48.76]],
  ["full", { tv: 25 }, [25, 25, undefined, 45]],
  ["full", { tz: 26 }, [23.76, 26, undefined, 46]],
  ["full", { tz: 20 }, [23.76, 20, undefined, 43.76]],
  ["full", { tL: 45 }, [23.76, 23.76, undefined, 45]],
  ["sequential", {}, [23.76, 18, 23.76, 43.76]],
  ["sequential", { tz: 20 }, [23.76, 20, 25.76, 45.76]],
  ["sequential", { tz: 10 }, [23.76, 10, 23.76, 43.76]],
  ["sequential", { tv: 27 }, [27, 18, 27, 47]],
  ["sequential", { tzz: 28 }, [23.76, 18, 28, 48]],
  ["vehicles", {}, [23.76, 18, 23.76, 43.76]],
  ["vehicles", { tz: 29 }, [23.76, 29, 34.76, 54.76]],
])("%s with %j gives tv, tz, tzz and tL of %j", (kind, times, expected) => {
  const { tv, tz, tzz, tL } = crossingValues(project(kind, times));
  expect([tv, tz, tzz, tL]).toEqual(expected);
});

test("pedestrians set the pre-ring where they take longer than a vehicle takes to pass the entry boom", () => {
  // dp = 20 m: tzzch = 27,6 s and tzzvo = 30,24 s.
  const values = crossingValues(project("sequential", {}, { dimensions: { ...dimensions, d3: 11 } }));
  expect(values).toMatchObject({ tz: 27.6, tzz: 39.84, tL: 59.84 });
});

test("given lengths replace their formulas, and what depends on them follows", () => {
  const given = (kind, more) => crossingValues(project(kind, {}, { dimensions: { ...dimensions, ...more } }));
  expect(given("full", { dT: 50 }).tv).toBe(36);
  expect(given("full", { dp: 28 })).toMatchObject({ ds: 3, vs: 3, dT: 31, tv: 37.2 });
  expect(given("full", { dn: 6 }).dp).toBe(12);
  expect(given("half", { dz: 30 }).tz).toBe(21.6);
});

test.each<[string, object, object, string, string]>([
  ["full", { tv: 23.75 }, {}, "tv", "23.76 s"],
  ["full", { tL: 40 }, {}, "tL", "43.76 s"],
  ["full", { tu: 9 }, {}, "tu", "10 s"],
  ["half", { tz: 17 }, {}, "tz", "18 s"],
  ["sequential", { tzz: 20 }, {}, "tzz", "23.76 s"],
  ["full", {}, { dimensions: { d2: 2, d3: 2, d8: 0.5 } }, "d8", "1 m"],
  ["full", {}, { road: { width: 6, laneWidth: 2.5 } }, "laneWidth", "3 m"],
])("%s with %j %j is below the rule", (kind, times, rest, about, rule) => {
  const findings = found(project(kind, times, rest), "override-lower");
  expect(findings).toMatchObject([{ about, subject: "P1", path: expect.stringMatching(new RegExp(`\\.${about}$`)) }]);
  expect(findings[0].message).toContain(`the rule's ${rule}`);
});

test("a value at its rule, or a small d7, is not reported", () => {
  expect(found(project("full", { tv: 23.76, tu: 10 }, { dimensions: { d2: 2, d3: 2, d7: 0.5 } }))).toEqual([]);
});
