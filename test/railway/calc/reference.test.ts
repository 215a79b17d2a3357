import { describe, expect, test } from "vitest";
import { checkJson } from "../../../src/run/pipeline/json.js";
import { example, exampleText, result } from "../../support/project.js";

// Every figure that the four published reports print, as they print it.

const json = (name): any => checkJson(example(name), "en");

/** Agrees to the last printed digit, give or take one. */
function expectPrinted(values, printed: Record<string, string>) {
  for (const [key, text] of Object.entries(printed)) {
    const step = 10 ** -(text.split(",")[1]?.length ?? 0);
    const ours = Math.round(values[key] / step);
    const slack = text.includes(",") ? 1 : 0;
    expect(
      Math.abs(ours - Math.round(Number(text.replace(",", ".")) / step)),
      `${key} = ${values[key]}, printed ${text}`,
    ).toBeLessThanOrEqual(slack);
  }
}

describe("P7881", () => {
  const {
    crossings: [first, second],
  } = json("p7881");

  test("the crossing at km 7,027", () => {
    expectPrinted(first.values, {
      sp: "7,61",
      d1: "6,35",
      d5: "2,34",
      d11: "4,6",
      dp: "16,99",
      dT: "38,99",
      tv: "28,08",
      tL: "48,08",
    });
    expectPrinted(first.approaches[0].values, {
      Lz: "873",
      Lp: "934,9",
      Lp1: "1067,45",
      Lpp: "1068",
      Lps: "1100",
      tm1: "40,9",
      tm2: "270",
    });
    expectPrinted(first.approaches[1].values, {
      Lz: "711",
      Lp: "934,9",
      Lp1: "905,45",
      Lps: "981",
      tm1: "48,6",
      tm2: "248,6",
    });
    expect([first.values.tv, first.values.tL]).toEqual([28.08, 48.08]);
  });

  test("the crossing at km 7,209", () => {
    expectPrinted(second.values, {
      sp: "4,62",
      d1: "5,13",
      d6: "0,64",
      d11: "2,9",
      dp: "9,67",
      dT: "31,67",
      tv: "22,80",
      tL: "32,80",
    });
    expectPrinted(second.approaches[0].values, {
      Lz: "700",
      Lp: "637,78",
      Lp1: "894,45",
      Lpp: "895",
      Lps: "927",
      tm1: "40,9",
      tm2: "238,9",
    });
    expectPrinted(second.approaches[1].values, {
      Lz: "886",
      Lp1: "1080,45",
      Lpp: "1081",
      Lps: "1156",
      tm1: "48,6",
      tm2: "280,1",
    });
  });

  test("battery and mains", () => {
    expectPrinted(first.values, { C: "87", Ccold: "96,7", Ccharge: "107,4", Creq: "119,4", S: "3386" });
    expect([first.values.SL1, first.values.SL2, first.values.SL3].map(Math.round)).toEqual([
      667 + 900,
      667 + 200,
      667 + 286,
    ]);
  });

  test("departure: the report takes Lp1 = 906 m although its own Lp is 935 m", () => {
    expect(first.approaches[1].values.Lpp).toBe(935);
    const { findings } = result(exampleText("p7881").replace("T3-2, km: 6.050", "T3-2, km: 6.125"));
    expect(findings).toMatchObject([{ code: "approach-too-short", severity: "error" }]);
    expect(findings[0].message).toMatch(/906 m long but needs 935 m.*29 m farther out, to km 6,096.*65 km\/h/);
  });
});

describe("P5488", () => {
  const {
    crossings: [{ values, approaches }],
    signals,
    findings,
  } = json("p5488");

  test("figures", () => {
    expectPrinted(values, { sp: "10,18", d1: "7,07", d11: "6,4", dp: "17,77", dT: "39,77", tv: "28,64", tL: "48,64" });
    expectPrinted(values, { C: "140,77", Ccold: "156,41", Ccharge: "173,79", Creq: "193,1", S: "3779" });
    expectPrinted(approaches[0].values, {
      Lp: "540,4",
      Lp1: "511,1",
      Lpp: "541",
      Lps: "84",
      Lz: "28",
      tm1: "70,08",
      tm2: "87,12",
    });
    expectPrinted(approaches[3].values, { Lp1: "567,7", Lps: "811", Lz: "401", tm1: "73,8", tm2: "217,98" });
    expect(signals.find(({ name }) => name === "X610").values.visibility).toBe(117);
  });

  test("departure: the report prints d4 = 2,8 m and goes on with 3,6 m", () => {
    expect(values.d4).toBeCloseTo(3.6, 6);
  });

  test("departure: the report's own posts give d2 = 5,31 m, which changes neither d11 nor dp", () => {
    expectPrinted(values, { d2: "5,31", d11: "6,4" });
  });

  test("the km that is proposed is safe by the measurement too, which puts PB4 exactly 811 m out", () => {
    expect(approaches[3].requiredStart).toBe("61,420");
  });

  test("departure: the report's Lp = 807 m needs a speed change that it does not print", () => {
    expect(approaches[3].values.Lpp).toBe(811);
    // The edge lies 106,09 m past the post 60,5, so 8 m from it is 114,09 m.
    const limit = "  speedLimits: [{ from: 60.5+100, to: 60.5+114.091, speed: 40, direction: even }]\n  hectometres:";
    expectPrinted(result(exampleText("p5488").replace("  hectometres:", limit)).crossings[0].approaches[3].values, {
      Lp: "806,67",
      Lpp: "807",
    });
  });

  test("departure: the report's distances ignore the 117 m hectometre", () => {
    const differing = findings
      .filter(({ code }) => code === "measured-differs")
      .map(({ message }) => message.match(/\d+(?= m)/g).join());
    expect(differing).toEqual(["811,830", "401,420", "408,420"]);
    const byChainage = result(exampleText("p5488").replaceAll(/ +measured:.*\n/g, "")).crossings[0].approaches;
    expect(byChainage.map((each) => each.values.Lz)).toEqual([30, 30, 30, 420]);
  });
});

test("P2995", () => {
  const [{ values, approaches }] = json("p2995").crossings;
  expectPrinted(values, {
    dT: "40,00",
    tv: "28,80",
    dz: "22,40",
    tzvo: "16,13",
    tzzvo: "28,80",
    tzzch: "25,20",
    tz: "25,20",
    tzz: "37,87",
    tL: "57,87",
    Lsight: "73,60",
  });
  expect(values.tv).toBe(28.8);
  expect(approaches.map((each) => each.values.Lpp)).toEqual([1608, 1608, 1608, 1608]);
  // 454 145 m ∓ 3,53 m of half the width ∓ Lpp, rounded away from the crossing.
  expect(approaches.map((each) => each.requiredStart)).toEqual(["452,533", "455,757", "452,533", "455,757"]);
});

test("P2995 at 80 km/h, for which its report calculates too", () => {
  const [{ approaches }] = result(exampleText("p2995").replace("speed: 100", "speed: 80")).crossings;
  expect(approaches.map((each) => each.values.Lpp)).toEqual([1287, 1287, 1287, 1287]);
  expect(approaches.map((each) => each.requiredStart)).toEqual(["452,854", "455,436", "452,854", "455,436"]);
});

describe("P2600", () => {
  test("the road lights lead by 35,4 s, and both states pass", () => {
    const { stages, findings } = json("p2600");
    expectPrinted(stages[0].crossings[0].approaches[0].values, { tRoad: "35,4" });
    expect(findings).toEqual([]);
  });

  test("without its speed limits the roadworks fail, at the line to change", () => {
    const text = exampleText("p2600").replace(/ {4}speedLimits:\n.*\n.*\n/, "");
    const { findings } = result(text);
    expect(findings.map(({ code }) => code)).toEqual(["approach-too-short", "approach-too-short"]);
    expect(findings[0].message).toContain('Stage "uzavírka jízdního pruhu"');
    expect(text.split("\n")[findings[0].line - 1]).toContain("PB-L, km: 18.155");
  });
});
