import { describe, expect, test } from "vitest";
import { unansweredItems } from "../../../../src/railway/model/report/items.js";
import { plainWith } from "../../../support/findings.js";
import { load } from "../../../support/project.js";

/** Without the clauses that would answer three of the items. */
const omitClauses =
  "utilities earthworks supply-first outage environment safety-rules safety-track safety-electrical".split(" ");
const itemsOf = (report = {}, crossing = {}) =>
  unansweredItems(load(plainWith({ crossing, report: { standardClauses: true, omitClauses, ...report } })));
const unanswered = (report, crossing?) => itemsOf(report, crossing).map(({ sections: [id] }) => id);

const SILENT = [
  "c inputs report.inputs",
  "e exemptions report.exemptions",
  "f present crossings.present",
  "f purpose report.purpose",
  "g related-projects report.relatedProjects",
  "h steps report.procedure.steps",
  "j changes report.changes",
  "k schedule report.procedure.schedule",
  "l execution report.procedure.conditions",
  "m environment report.environment",
  "n safety report.safety",
  "o deformation report.deformation",
  "p accessibility report.accessibility",
];
const answered = (report, crossing?) => {
  const open = unanswered(report, crossing);
  return SILENT.map((row) => row.split(" ")[1]).filter((id) => !open.includes(id));
};

const texts = (keys: string) => Object.fromEntries(keys.split(" ").map((key) => [key, "Text."]));
const WHOLE = {
  ...texts("inputs exemptions purpose relatedProjects changes environment safety deformation accessibility"),
  procedure: texts("steps schedule conditions"),
};
const PRESENT = { present: { type: "kříže" } };
const OBJECTS = { objects: [{ id: "SO 01", name: "Přípojka" }] };
const LINKS = { links: [{ name: "SZZ", notes: "Vazba." }] };
const drop = (...ids: string[]) => ({ sections: ids.map((id) => ({ id, action: "drop" })) });

test("a silent report lacks every item that has a key, in the order of the annex", () => {
  expect(itemsOf().map(({ letter, sections, keys }) => `${letter} ${sections[0]} ${keys[0]}`)).toEqual(SILENT);
});

test("a report with all its keys lacks nothing", () => expect(unanswered(WHOLE, PRESENT)).toEqual([]));

describe("an item is answered", () => {
  const own = (id: string, text: string) => ({ id, action: "append", text });

  test.each<[string, object, object, string[]]>([
    ["by related objects", OBJECTS, {}, ["related-projects"]],
    ["by links", LINKS, {}, ["related-projects"]],
    ["by the signal for blind people", {}, { equipment: { blindSignal: true } }, ["accessibility"]],
    ["by saying that there is no cane stop", {}, { equipment: { caneStop: false } }, ["accessibility"]],
    [
      "by an empty list only where that prints that there are none",
      { exemptions: [], relatedProjects: [], changes: [], inputs: [], safety: [] },
      {},
      ["exemptions", "related-projects", "changes"],
    ],
    ["by a clause in its section", { omitClauses: [] }, {}, ["execution", "environment", "safety"]],
    ["by saying that it does not apply", { notApplicable: ["steps"] }, {}, ["steps"]],
    ["by own text in one of its sections", { sections: [own("objects", "Text.")] }, {}, ["related-projects"]],
    ["by own text in a crossing's part of it", { sections: [own("present P1", "Text.")] }, {}, ["present"]],
    ["not by dropping a crossing's part of it", drop("present P1"), {}, []],
  ])("%s", (_, report, crossing, expected) => expect(answered(report, crossing)).toEqual(expected));

  test("by one crossing of several", () => {
    const project = plainWith({ report: { standardClauses: true } });
    project.crossings.push({ ...project.crossings[0], id: "P2", km: "10.500", ...PRESENT });
    expect(unansweredItems(load(project)).map(({ sections }) => sections[0])).not.toContain("present");
  });
});

describe("an item is lost", () => {
  test.each([
    ["general", "identification inputs regulations exemptions present purpose related-projects changes"],
    ["solution", "accessibility"],
    ["procedure", "steps schedule execution"],
    ["conditions", "environment safety deformation"],
    ["assessment", "assessment"],
    ["inputs", "inputs"],
  ])("when %s is dropped", (id, expected) => {
    expect(unanswered({ ...WHOLE, ...drop(id) }, PRESENT).join(" ")).toBe(expected);
  });

  test("under its letter, even if it is always written", () => {
    const lost = itemsOf({ ...WHOLE, ...drop("identification", "regulations", "assessment") }, PRESENT);
    expect(lost.map(({ letter }) => letter)).toEqual(["a), b", "d", "i"]);
  });

  test.each<[string, object, string[]]>([
    ["objects", OBJECTS, []],
    ["solution", LINKS, []],
    ["general", LINKS, ["related-projects"]],
    ["related-projects", OBJECTS, ["related-projects"]],
  ])("with %s dropped only if its text stood there", (id, report, expected) => {
    expect(answered({ ...report, ...drop(id) })).toEqual(expected);
  });
});
