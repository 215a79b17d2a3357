import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allBlocks } from "../../../src/paper/content/document.js";
import { plainText } from "../../../src/paper/content/spans.js";
import { readByRule, SYMBOLS } from "../../../src/railway/formula/symbols.js";
import { compare, diffJson } from "../../../src/run/diff/index.js";
import { revisionOf } from "../../../src/run/diff/revision.js";
import { crossingValues, found, plainWith, rows, signal } from "../../support/findings.js";
import { contents, load, markdown, refusal, result, SEED } from "../../support/project.js";

// The plain project has dp = 11 m, tv = 23,76 s, tL = 43,76 s and Lpp = 876 m, and both starts are 997 m away.

const SOURCE = "Směrnice 1, čl. 2";
const entry = (symbol, expression, rest = {}) => ({ symbol, expression, source: SOURCE, ...rest });
const having = (formulas, changes = {}) =>
  plainWith({ formulas: Object.entries(formulas).map(([symbol, text]) => entry(symbol, text)), ...changes });
const said = (project) => found(project).map(({ code, about }) => `${code} ${about}`);
const refused = (project) =>
  refusal(project)
    .map(({ message }) => message)
    .join();

describe("an expression", () => {
  test.each([
    ["2 + 3 * 4", 14],
    ["(2 + 3) · 4", 20],
    ["20 - 4 - 3", 13],
    ["24 / 4 / 3", 2],
    ["1,5 + 1.25", 2.75],
    ["-2 * -tr + -(1 - 4)", 5],
    ["min(tL; 50; 60) + max(1,5; 1)", 45.26],
    ["10 * sin(30) + cos(60°) + tg(α - 45)", 6.5],
    ["10 / 3", 3.34],
    ["0,1 + 0,2", 0.3],
    ["3,6 * (dv + šp) / Vv + Lzab / 700 + Vt", 146.08],
  ])("%s is %s s", (text, value) => expect(crossingValues(having({ tA: text })).tA).toBe(value));

  test.each([
    ["tL +", "ends before"],
    ["2 tL", 'Character 3 of the expression is "tL"'],
    ["(tL", "closing bracket"],
    ["max(1,2)", "semicolon"],
    ["max(tL, tv)", '","'],
    ["sin(1; 2)", '";"'],
    ["tl + 1", 'no symbol "tl"'],
    ["constructor", "no symbol"],
    ["process.exit(1)", "no symbol"],
    ["2 ** 3", '"*"'],
    ["1e3", '"e3"'],
    ["0,1234567", "six digits"],
    [`${"(".repeat(21)}1${")".repeat(21)}`, "nested"],
    [`${"-".repeat(400)}1`, "nested"],
    [`1${" + 1".repeat(200)}`, "500"],
    ["1 / (tr - 1)", "divides by zero"],
    ["min(5; 1 / tu2)", "divides by zero"],
    ["1 / tg(alpha)", "divides by zero"],
    ["tv - 30", "from 0 to 7200"],
    ["tL * 1000", "from 0 to 7200"],
  ])("%s is refused at its place", (text, message) => {
    expect(refusal(having({ tA: text }))).toMatchObject([
      { message: expect.stringContaining(message), line: expect.any(Number) },
    ]);
  });

  test("of any characters gives a value or a refusal", () => {
    const parts = [..."()+-*/;,.°", "0", "1,5", "90", "tL", "Lps", "tm1", "max", "tg", " ", "__proto__"];
    const texts = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 }).map((each) => each.join(""));
    fc.assert(
      fc.property(texts, (text) => {
        try {
          load(having({ tA: `1 + ${text}` }));
        } catch (thrown) {
          expect(thrown).toMatchObject({ diagnostics: [{ code: "bad-formula", path: "formulas.0.expression" }] });
        }
      }),
      { seed: SEED, numRuns: 60 },
    );
  });
});

describe("a formula", () => {
  test.each([
    [{ tL: "tL + 2" }, "tL → tL"],
    [{ tk: "tA", tA: "tk" }, "tk → tA → tk"],
    [{ tb2: "tL / 10" }, "tb2 → tL → tb2"],
    [{ d8: "tv / 20" }, "d8 → tv → dT → dp → d8"],
    [{ sp: "Lps / 100" }, "sp → Lps → sp"],
    [{ Lpp: "1000" }, 'cannot give "Lpp"'],
  ])("%j is refused", (formulas, message) => expect(refused(having(formulas))).toContain(message));

  test("knows all that our own rules read, so that none is worked from a value that is yet to change", () => {
    const reach = (key) => new Set(readByRule(key).flatMap((each) => [each, ...reach(each)]));
    const signals = [signal("X1", "crossing-signal", "9.250")];
    const base = { dimensions: { d2: 4, d3: 2, d9: 2, d10: 1 }, angle: 110 };
    for (const kind of [{ sequential: true, pedestrians: true }, { barriers: "half" }, { angle: 60 }]) {
      const valuesWith = (more) => {
        const crossing = { ...base, ...kind, ...more, dimensions: { ...base.dimensions, ...more.dimensions } };
        const [{ values, approaches }] = result(plainWith({ crossing, signals, odd: { signal: "X1" } })).crossings;
        return { ...approaches[0].values, ...values };
      };
      const before = valuesWith({});
      for (const [group, keys] of Object.entries({
        dimensions: "d2 d3 d7 d8 d9 d10 sp dn d1 d4 d5 d6 d11 dp dT dz",
        times: "tr tb1 tb2 tu tu2 tx trp tv tz tzz tL",
      }))
        for (const key of keys.split(" ")) {
          const after = valuesWith({ [group]: { [key]: (before[key] ?? 0) + 9 } });
          const changed = SYMBOLS.filter((each) => each !== key && after[each] !== before[each]);
          expect(
            changed.filter((each) => !reach(each).has(key)),
            key,
          ).toEqual([]);
        }
    }
  });

  test("counts as given, in whatever order the formulas stand", () => {
    // d8 = 2, dp = 12, tv = 3,6 · 34 / 5 = 24,48, tb2 = 6,12, tL = 1 + 24,48 + 6 + 6,12 + 10 = 47,6, Lpp = 952.
    const project = having({ tk: "Lpp / 10", tb2: "tv / 4", d8: "šs / 3" });
    expect(crossingValues(project)).toMatchObject({ dp: 12, tb2: 6.12, tL: 47.6, tk: 95.2 });
    expect(said(project)).toEqual([]);
    expect(said(having({ tL: "tv + 30" }))).toEqual(Array(2).fill(expect.stringMatching(/^approach-too-short/)));
  });

  test("below our rule is reported, and so is a crossing's own value below the formula", () => {
    expect(said(having({ tL: "tv + 10" }))).toEqual(["override-lower tL"]);
    expect(said(having({ tb1: "2 * tr" }))).toEqual(["override-lower tb1"]);
    const own = having({ tL: "tv + 24" }, { crossing: { times: { tL: 45 } } });
    expect([crossingValues(own).tL, said(own)]).toEqual([45, ["override-lower tL"]]);
    expect(said(having({ tL: "tv + 24" }, { defaults: { times: { tL: 48 } } }))).toEqual([]);
  });

  test("that reads an approach takes the largest, and is worked anew in a stage", () => {
    const stages = [{ name: "S", crossings: [{ crossing: "P1", approaches: [{ direction: "odd", start: "8.500" }] }] }];
    const { crossings, stages: staged } = result(
      having({ tk: "Lps / V * 3,6" }, { even: { start: "11.203" }, stages }),
    );
    expect([crossings[0].values.tk, staged[0].crossings[0].values.tk]).toEqual([60, 74.85]);
  });

  test("leaves a blank, and says so, where a symbol has no value", () => {
    for (const project of [having({ tk: "tzz + 60" }), having({ tk: "Lps" }, { odd: { start: undefined } })]) {
      expect(crossingValues(project).tk).toBeUndefined();
      expect(said(project)).toContain("missing-data tk");
    }
    const fallen = having({ tL: "tzz + 30" });
    expect([crossingValues(fallen).tL, said(fallen)]).toEqual([43.76, ["missing-data tL"]]);
    expect(rows(fallen, "Přibližovací doba")).toHaveLength(1);
  });

  test("supplies a dimension that the crossing needs, but a blank one does not", () => {
    const crossing = { dimensions: { d3: 2 } };
    expect(crossingValues(having({ d2: "šs / 2" }, { crossing })).dp).toBe(12);
    for (const formulas of [{ d2: "Dz" }, { dp: "Dz" }, { tk: "dp + 100" }])
      expect(refused(having(formulas, { crossing }))).toContain("d2");
  });

  test("is limited to its barriers, where it goes before a general one", () => {
    const formulas = [
      entry("tA", "30"),
      entry("tA", "40", { barriers: "celé" }),
      entry("tk", "99", { barriers: "half" }),
    ];
    const values = crossingValues(plainWith({ formulas }));
    expect([values.tA, values.tk]).toEqual([40, undefined]);
    const twice = [entry("tA", "30", { barriers: ["full", "half"] }), entry("tA", "40", { barriers: "full" })];
    expect(refused(plainWith({ formulas: twice }))).toContain("Another formula");
  });

  test("is silent at a crossing that has no use for it", () => {
    const project = having({ tzz: "tzvo + 1", d10: "2", tx: "Dz", Dz: "40" });
    expect([said(project), crossingValues(project)]).toEqual([[], crossingValues(plainWith())]);
  });

  test("settles an inferred rule", () => {
    const crossing = { barriers: "half", dimensions: { d2: 2, d9: 2 } };
    const office = {
      d10: "1",
      dp: "d1 + d6 + d8 + d11",
      tz: "tzvo",
      tL: "max(tr + tv + tb1 + tb2 + tx; tr + tz + tu)",
    };
    expect(said(having({ d10: "1" }, { crossing }))).toEqual(["unconfirmed-rule barriers"]);
    expect(said(having(office, { crossing }))).toEqual([]);
  });

  test("prints with its substitution and its source, from the office's shared file", async () => {
    const shared = { formulas: [entry("tk", "2 * tL + 60"), entry("Dz", "5 * šs + 10")] };
    const project = plainWith({ extends: "office.yaml", crossing: { sight: { Dp: 12 } } });
    const report = (await markdown(project, { "office.yaml": shared })).replace(/<\/?sub>|\*/g, "");
    expect(report).toMatch(/tk = 2 · tL \+ 60 = 2 · 43,76 \+ 60 = 147,52 s.*Směrnice 1, čl\. 2/);
    expect(report).toMatch(/Dz = 5 · šs \+ 10 = 5 · 6 \+ 10 = 40,00 m.*Směrnice 1, čl\. 2/);
  });

  test("prints in the crossing table, even where it is a bare number", async () => {
    const project = having({ tk: "2 * tL", tA: "45" });
    const table = contents(project).find(({ entry }) => entry.kind === "table").content;
    const texts = allBlocks(table.blocks).flatMap((block) =>
      block.kind === "paragraph" ? plainText(block.spans) : [],
    );
    expect(texts).toEqual(
      expect.arrayContaining([`tk = 2 · tL = 2 · 43,76 = 87,52 s (${SOURCE})`, `tA = 45,00 s (${SOURCE})`]),
    );
    expect(await markdown(project)).toMatch(/45,00 s.*Směrnice 1/);
  });

  test.each([
    [{ tb2: "4" }, { tb2: "5" }],
    [{ tk: "100" }, { tk: "100", tb2: "5" }],
    [{ tk: "100", tb2: "5" }, { tk: "100" }],
  ])("is named by diff as the cause: %j to %j", async (before, after) => {
    const comparison = await compare(await revisionOf(load(having(before))), await revisionOf(load(having(after))));
    const { results } = diffJson(comparison, "en");
    expect(results.find(({ path }) => path.endsWith("tL"))?.causes).toEqual([
      expect.stringMatching(/^formulas\[tb2\]/),
    ]);
  });
});
