import { describe, expect, test } from "vitest";
import { sumOf, titleOf } from "../../../../src/railway/model/bill/bill.js";
import { refusal, yamlOf } from "../../../support/project.js";
import { cabledWith, crossingAt, mainSignal } from "../cables/layout.js";
import { billWith, inputsOf, rowsWith, untouched } from "./support.js";

const quantities = [{ name: "Nátěr", quantity: 1.2345, unit: "m²" }];
const waste = [{ code: "17 01 01", quantity: 2.5 }];

describe("what the designer lists", () => {
  const KINDS = "closure dismantling waste own";
  const listed = untouched({
    report: {
      procedure: {
        closures: [
          { kind: "rail", days: 5 },
          { kind: "road", days: 3, note: "protlak" },
          { kind: "road", days: 2 },
          { kind: "road" },
        ],
      },
      dismantling: [
        { name: "Skříň" },
        { name: "Plot", quantity: 20, unit: "m" },
        { name: "Drátovod", unit: "m" },
        { name: "Kladky", quantity: 4 },
      ],
      waste: [...waste, { code: "19 12 04", quantity: 1, name: "Plasty a kaučuk", category: "O" }],
    },
    quantities: [...quantities, { name: "Zábor", quantity: 2, unit: "kpl", source: "situace" }],
  });

  test("is billed as given, and whole where it has neither amount nor unit", () => {
    expect(rowsWith(listed, KINDS)).toEqual([
      "temporary | Uzavírka komunikace | 5 den = 3 (protlak) + 2 | report",
      "temporary | Uzavírka komunikace | 1 kpl = 1 | report",
      "dismantling | Skříň | 1 kpl = 1 | report",
      "dismantling | Plot | 20 m = 20 | report",
      "dismantling | Drátovod | ? m = podle skutečnosti | report",
      "dismantling | Kladky | 4  = 4 | report",
      "waste | 17 01 01 Beton (O) | 2.5 t = 2,5 | report",
      "waste | 19 12 04 Plasty a kaučuk (O) | 1 t = 1 | report",
      "own | Nátěr | 1.2345 m² = 1,2345 (údaj projektanta) | report",
      "own | Zábor | 2 kpl = 2 (situace) | report",
    ]);
  });

  test("has its unit in its id only where that is not the usual one", () => {
    expect(inputsOf(billWith(listed, KINDS))).toEqual({
      "closure temporary": ["report.procedure.closures.1"],
      "closure temporary kpl": ["report.procedure.closures.3"],
      "dismantling Skříň removed": ["report.dismantling.0"],
      "dismantling Plot removed m": ["report.dismantling.1"],
      "dismantling Drátovod removed m": ["report.dismantling.2"],
      "dismantling Kladky removed": ["report.dismantling.3"],
      "waste 17 01 01 removed": ["report.waste.0"],
      "waste 19 12 04 removed": ["report.waste.1"],
      "own Nátěr m²": ["quantities.0"],
      "own Zábor": ["quantities.1"],
    });
  });

  test("stays in the bill with an amount of nothing", () => {
    const none = { name: "Plot", quantity: 0, unit: "m" };
    const report = { dismantling: [none], waste: [{ code: "17 01 01", quantity: 0 }] };
    expect(billWith(untouched({ report, quantities: [none] }), KINDS).map(({ quantity }) => quantity)).toEqual([
      0, 0, 0,
    ]);
  });
});

describe("tests and side costs", () => {
  const KINDS = "test inspection trial-operation site-facilities setting-out survey as-built";
  const asked = { report: { tests: { inspection: true, trialOperation: true } } };
  const kindsOf = (keys) => billWith(keys, KINDS).map(({ kind }) => kind);

  test("close the bill of a job that digs", () => {
    expect(rowsWith(asked, KINDS)).toEqual([
      "tests | Přezkoušení a uvedení PZS do provozu | 1 kpl = 1 (P1) | report",
      "tests | Technická prohlídka a zkouška, průkaz způsobilosti | 1 kpl = 1 (celá stavba) | report",
      "tests | Technicko-bezpečnostní zkouška a zkušební provoz | 1 kpl = 1 (celá stavba) | report",
      "side-costs | Zařízení staveniště | 1 kpl = 1 (celá stavba) | report",
      "side-costs | Vytyčení kabelových tras a stávajících sítí | 1 kpl = 1 (celá stavba) | report",
      "side-costs | Geodetické zaměření skutečného provedení | 1 kpl = 1 (celá stavba) | report",
      "side-costs | Dokumentace skutečného provedení | 1 kpl = 1 (celá stavba) | report",
    ]);
    expect(inputsOf(billWith(asked, KINDS))).toEqual({
      test: ["crossings.0.state"],
      inspection: ["report.tests.inspection"],
      "trial-operation": ["report.tests.trialOperation"],
      "site-facilities": [],
      "setting-out": ["cableRoutes"],
      survey: ["cableRoutes", "report.survey"],
      "as-built": [],
    });
  });

  test("have no setting out where nothing is dug, and a survey only if the report asks for one", () => {
    expect(kindsOf(untouched({ quantities }))).toEqual(["test", "site-facilities", "as-built"]);
    expect(kindsOf(untouched({ quantities, report: { survey: ["Zaměří se."] } }))).toContain("survey");
  });

  test("are absent from a project with no works", () => {
    expect(billWith(untouched(asked))).toEqual([]);
  });

  test.each([
    ["new", "1 (P2)"],
    ["existing", "2 (P1, P2)"],
  ])("test the crossings that are built or, with none, all: P2 is %s", (state, sum) => {
    const keys = untouched({ quantities, others: [crossingAt("P2", "11.200", { state })] });
    expect(billWith(keys, "test").map(sumOf)).toEqual([sum]);
  });
});

describe("a row", () => {
  const varied = untouched({
    crossing: { state: "new" },
    signals: [
      mainSignal("N", "9.100"),
      mainSignal("M", "9.200", { state: "existing", formerKm: "9.250" }),
      mainSignal("U", "9.300", { state: undefined }),
      mainSignal("T", "9.400", { state: "temporary" }),
      mainSignal("S", "9.500", { state: "existing" }),
    ],
    stages: [{ name: "I", remove: ["S"] }],
    cables: [{ name: "K", from: "9.000", to: "9.500", type: "T" }],
    surgeProtection: { arresters: [{ at: "mains" }] },
    report: { waste },
    quantities,
  });

  test("stands in its part, and the parts run from the equipment to the side costs", () => {
    expect([...new Set(billWith(varied).map(({ part }) => part))]).toEqual([
      ...["outdoor", "indoor", "cables", "earthworks", "protection", "road-signs", "moved", "unstated"],
      ...["temporary", "disconnected", "dismantling", "waste", "tests", "own", "side-costs"],
    ]);
  });

  test("says in its id and its title what is done with it, and in which stage", () => {
    expect(billWith(varied, "signal waste").map((row) => [row.id.replace(row.variant, "…"), titleOf(row)])).toEqual([
      ["signal …", "Hlavní návěstidlo"],
      ["signal … moved", "Hlavní návěstidlo (přemístění)"],
      ["signal … unstated", "Hlavní návěstidlo"],
      ["signal … temporary", "Hlavní návěstidlo (provizorní)"],
      ["signal … disconnected I", "Hlavní návěstidlo (odpojení, I)"],
      ["signal … removed", "Hlavní návěstidlo (demontáž)"],
      ["waste … removed", "17 01 01 Beton (O)"],
    ]);
  });

  test("prints equal terms as a product, and counts single pieces", () => {
    const terms = [
      [208, "K-1"],
      [46, "K-2"],
      [1, "A"],
      [46, "K-3"],
      [1, ""],
      [1, "B"],
    ].map(([value, label]) => ({ value, label }));
    expect(sumOf({ terms })).toBe("208 (K-1) + 2 · 46 (K-2, K-3) + 3 (A, B)");
  });

  test("takes the office's code for its own state, and the one for new where it has none", () => {
    const items = [
      { item: "signal", variant: "Předvěst", code: "other" },
      { item: "signal", state: "removed", code: "D-1", name: "Snesení" },
      { item: "signal", code: "N-1" },
    ];
    expect(billWith({ ...varied, itemCodes: { items } }, "signal").map(({ code, name }) => [code, name])).toEqual([
      ["N-1", "Hlavní návěstidlo"],
      [undefined, "Hlavní návěstidlo"],
      ["N-1", "Hlavní návěstidlo"],
      [undefined, "Hlavní návěstidlo"],
      [undefined, "Hlavní návěstidlo"],
      ["D-1", "Snesení (Hlavní návěstidlo)"],
    ]);
  });

  test("of an unknown kind among the office's codes is refused at that kind", () => {
    const items = ["trench", "trnch"].map((item) => ({ code: "1", item }));
    const project = cabledWith({ itemCodes: { items } });
    const lines = yamlOf(project).split("\n");
    expect(refusal(project).map(({ code, line }) => [code, lines[line - 1].trim()])).toEqual([
      ["unknown-item", "item: trnch"],
    ]);
  });
});
