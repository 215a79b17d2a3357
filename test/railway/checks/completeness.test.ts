import { describe, expect, test } from "vitest";
import { found, plainWith } from "../../support/findings.js";
import { lines, waivedBy } from "./finding-lines.js";

describe("an item on which the report is silent", () => {
  const CODE = "report-incomplete";
  const project = () =>
    plainWith({ report: { standardClauses: true, sections: [{ id: "regulations", action: "drop" }] } });

  test("is reported at the switch, with its letter and the key or the section that answers it", () => {
    const [inputs, regulations] = found(project(), CODE);
    expect(inputs).toMatchObject({ about: "inputs", path: "report.standardClauses" });
    expect(inputs.message).toMatch(/the inputs, item c\) .* State report\.inputs, or list inputs in/);
    expect(regulations.message).toMatch(/item d\) .* Do not drop the section regulations\.$/);
  });

  test("is waived by its key", () => {
    expect(waivedBy(project(), { code: CODE, about: "report.procedure.steps" })).toEqual(["steps"]);
  });
});

test("a fact for a clause is reported under its own key while the clauses are not asked for", () => {
  expect(lines(plainWith({ report: { cabling: { boreEnd: 4 } } }), "input-unused")).toEqual([
    expect.stringMatching(/^project \| boreEnd \| report.cabling.boreEnd \| .* only on the standard clauses\.$/),
  ]);
});
