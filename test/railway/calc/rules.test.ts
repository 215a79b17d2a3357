import { expect, test } from "vitest";
import { result, simple } from "../../support/project.js";

// Expected values are worked by hand from the rules in docs/calculation.md.

const crossing = (edit) => result(simple((project) => edit(project.crossings[0], project))).crossings[0];
const odd = (edit) => crossing(edit).approaches[0].values;

test("the plain case", () => {
  expect(crossing(() => 0).values).toMatchObject({ sp: 6, d1: 5, d11: 3, dp: 11, tv: 23.76, tL: 43.76 });
  expect(odd(() => 0)).toMatchObject({ Lp: 875.2, Lpp: 876, Lps: 997, tLs: 49.85, tzv: 6.05, tzvs: 6, LppKm: 9.121 });
});

test.each([
  ["none", 60, 5 / Math.sin(Math.PI / 3) + Math.sqrt(3) + 4, 10],
  ["half", 60, 5 / Math.sin(Math.PI / 3) + Math.sqrt(3) + 4, 10],
  ["full", 60, 5 / Math.sin(Math.PI / 3) + 2 + Math.sqrt(3) + 4, 20],
  ["none", 150, 10 + 4, 10],
])("dp and tL with %s barriers at %d°", (barriers, angle, dp, added) => {
  const { values } = crossing((each) => Object.assign(each, { barriers, angle }));
  expect(values.dp).toBeCloseTo(dp, 6);
  expect(values.tL).toBeCloseTo(Math.ceil(72 * (dp + 22) - 1e-6) / 100 + added, 6);
});

test("pedestrians govern above dp = 25,5 m", () => {
  const tv = (dp) => crossing((each) => (each.dimensions.dp = dp)).values.tv;
  expect([tv(24.5), tv(25.5), tv(26.5)]).toEqual([33.48, 34.2, 35.4]);
});

test("several tracks widen the danger zone", () => {
  const { values } = crossing((each, { line }) => {
    line.tracks = ["1", "2"];
    Object.assign(each, { trackSpacing: 4.75, approaches: [] });
  });
  expect(values).toMatchObject({ dn: 9.75, dp: 15.75 });
});

test("an exact length is not rounded up by binary noise", () => {
  expect(odd((each) => (each.times = { tb1: 7.24 })).Lpp).toBe(900);
});

test("sequential lowering without pedestrians keeps tv, and leaves tz blank without d9 and d10", () => {
  const sequential = (dimensions) =>
    crossing((each) => Object.assign(each, { sequential: true, pedestrians: false, dimensions })).values;
  expect(sequential({ d2: 2, d3: 2 })).toMatchObject({ tzz: 23.76, tL: 43.76 });
  expect(sequential({ d2: 2, d3: 2 })).not.toHaveProperty("tz");
  expect(sequential({ d2: 2, d3: 2, d9: 2, d10: 1 })).toMatchObject({ dz: 25, tz: 18, tzz: 23.76 });
});

test("the lowest limit wins, for its own direction only", () => {
  const { approaches } = crossing((_, { line }) => {
    line.speedLimits = [
      { from: "10.500", to: "9.897", speed: 36, direction: "odd" },
      { from: "9.950", to: "9.897", speed: 54, direction: "odd" },
    ];
  });
  // 100 m at 10 m/s, then 33,76 s at 20 m/s.
  expect(approaches.map(({ values }) => values.Lp)).toEqual([775.2, 875.2]);
});

test("distances run through irregular hectometres", () => {
  const values = (length, start) =>
    odd(
      (each, { line }) =>
        Object.assign(line, { hectometres: [{ km: "9.5", length }] }) && (each.approaches[0].start = start),
    );
  expect([values(130, "9.000").Lps, values(80, "9.000").Lps, values(130, "9.5+120").Lps]).toEqual([1027, 977, 407]);
  expect(values(130, "9.000").LppKm).toBe(9.151);
});

test("a shortened approach delays its signal", () => {
  const values = odd((each, project) => {
    project.signals = [{ name: "L", kind: "main", km: "9.797", direction: "odd" }];
    Object.assign(each.approaches[0], { shortened: true, signal: "L", start: "9.700" });
  });
  expect(values).toMatchObject({ Lz: 200, Lps: 297, tn: 33.76, tns: 34 });
  for (const key of ["tzv", "Lp1", "tm1"]) expect(values).not.toHaveProperty(key);
});

test("a main signal must be seen for 12 s, a crossing signal for 7 s", () => {
  const signals = ["main", "crossing-signal"].map((kind) => ({ name: kind, kind, km: "8.000", direction: "odd" }));
  expect(
    result(simple((project) => Object.assign(project, { signals }))).signals.map(({ values }) => values.visibility),
  ).toEqual([240, 140]);
});

test("a stage changes only what it names", () => {
  const json = result(
    simple(
      (project) => (project.stages = [{ name: "S", speed: 36, crossings: [{ crossing: "P1", times: { tu: 12 } }] }]),
    ),
  );
  expect(json.crossings[0].values.tL).toBe(43.76);
  expect(json.stages[0].crossings[0]).toMatchObject({
    values: { tL: 45.76 },
    approaches: [{ values: { Lpp: 458 } }, {}],
  });
});
