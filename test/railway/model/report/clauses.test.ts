import { describe, expect, test } from "vitest";
import { clausesOf, idleClauseFacts } from "../../../../src/railway/model/report/clauses.js";
import { plainWith } from "../../../support/findings.js";
import { load } from "../../../support/project.js";

const changed = (report) => clausesOf(load(plainWith({ report: { standardClauses: true, ...report } })));
const printed = (report, ...ids: string[]) => changed(report).printed.filter(({ id }) => ids.includes(id));
const replace = (id: string, rest = {}) => ({ id, action: "replace", text: "Jinak.", ...rest });
const add = (id: string, rest = {}) => ({ id, action: "add", section: "power", text: "Navíc.", ...rest });

describe("a replaced clause", () => {
  test("keeps its section and its condition", () => {
    expect(printed({ clauses: [replace("handover"), replace("battery")] }, "handover", "battery")).toMatchObject([
      { id: "handover", section: "tests", text: ["Jinak."] },
    ]);
  });

  test("takes those that are stated", () => {
    const clauses = [
      replace("handover", { when: ["stages"] }),
      replace("battery", { when: ["barriers"], section: "fire" }),
    ];
    expect(printed({ clauses }, "handover", "battery")).toMatchObject([
      { id: "battery", section: "fire", sectionPath: "report.clauses.1.section" },
    ]);
  });
});

test("an added clause prints if all its conditions hold, or it has none", () => {
  const clauses = [add("a"), add("b", { when: ["barriers", "cables"] }), add("c", { when: ["barriers", "stages"] })];
  expect(printed({ clauses }, "a", "b", "c").map(({ id }) => id)).toEqual(["a", "b"]);
});

test("the project's changes follow the office's, and its omissions come last", () => {
  const report = {
    clauses: [replace("handover"), replace("survey"), { id: "own", action: "drop" }],
    officeClauses: [{ id: "handover", action: "drop" }, { id: "testing", action: "drop" }, add("own")],
    omitClauses: ["survey"],
  };
  expect(printed(report, "handover", "testing", "survey", "own").map(({ id }) => id)).toEqual(["handover"]);
  expect(changed(report).problems).toEqual([]);
});

test("no clause prints without the switch, but all are known", () => {
  const { printed, all } = changed({ standardClauses: undefined, clauses: [add("own")] });
  expect([printed, all.at(-1)?.id]).toEqual([[], "own"]);
});

test("each mistake is placed at its own entry", () => {
  const { problems } = changed({
    officeClauses: [add("battery"), replace("handovr")],
    clauses: [replace("waste", { text: [] }), add("own", { section: undefined })],
    omitClauses: ["waste", "survy"],
  });
  expect(problems.map(({ path, message }) => `${path}: ${message.text.en} ${message.hint?.en}`)).toEqual([
    expect.stringContaining('report.officeClauses.0.id: There already is a clause "battery".'),
    'report.officeClauses.1.id: There is no clause "handovr". Did you mean "handover"?',
    'report.clauses.0: The clause "waste" lacks the key text. Add text.',
    'report.clauses.1: The clause "own" lacks the key section. Add section.',
    'report.omitClauses.1: There is no clause "survy". Did you mean "survey"?',
  ]);
});

describe("facts that only a clause prints", () => {
  const idle = (standardClauses?: boolean) => {
    const protection = {
      sealResistance: "EI 45",
      ductFireClass: { ducts: "B" },
      extinguisher: { rating: "34A" },
      earthing: { wire: "CYA 16", board: "R1" },
    };
    const report = {
      standardClauses,
      officeClauses: [add("a")],
      clauses: [add("b")],
      omitClauses: ["waste"],
      crossingSignals: { reflectors: true },
      cabling: { boreEnd: 4 },
      protection,
    };
    const crossing = { equipment: { serviceSpace: 1 }, house: { cadastre: true } };
    return idleClauseFacts(load(plainWith({ report, crossing })));
  };

  test("are idle while the project is silent about the clauses", () => {
    expect(idle()).toEqual([
      "report.officeClauses",
      "report.clauses",
      "report.omitClauses",
      "report.crossingSignals",
      "report.cabling.boreEnd",
      "report.protection.sealResistance",
      "report.protection.ductFireClass",
      "report.protection.extinguisher",
      "report.protection.earthing.wire",
      "report.protection.earthing.board",
      "crossings.0.equipment.serviceSpace",
      "crossings.0.house.cadastre",
    ]);
  });

  test.each([true, false])("are not once it says %s", (standardClauses) => expect(idle(standardClauses)).toEqual([]));
});
