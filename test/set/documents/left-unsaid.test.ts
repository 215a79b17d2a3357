import { expect, test } from "vitest";
import { analyseCited } from "../../../src/run/pipeline/index.js";
import { plainWith } from "../../support/findings.js";
import { load, markdown } from "../../support/project.js";

test("an empty list leaves its clause as if it were not there", async () => {
  const reportWith = (report) =>
    markdown(
      plainWith({
        crossing: { state: "new", present: { category: "3SBI" } },
        report: { standardClauses: true, ...report },
      }),
    );
  const empty = { waste: [], procedure: { outageMeasures: [] }, protection: { surge: [], basic: [], fault: [] } };
  expect(await reportWith(empty)).toBe(await reportWith({}));
});

test("a ref in a plain field is reported where it has no target", async () => {
  const purpose = ['Viz {{ref "calculation"}} a {{ref "schema"}}.', 'Viz {{ref "tab-nic"}}.', 'Viz {{ref "photos"}}.'];
  const { review } = await analyseCited(load(plainWith({ report: { purpose } })));
  expect(review.findings.map(({ code, path }) => [code, path])).toEqual([
    ["text-stale", "report.purpose.1"],
    ["text-stale", "report.purpose.2"],
  ]);
});
