import { expect, test } from "vitest";
import { toFinding } from "../../../src/base/diagnostics/diagnostic.js";
import { found, plainWith, rows } from "../../support/findings.js";

const TITLE = "Rozhledové pole:";
const at = (distance: number) => ({ km: "10.015", side: "right", distance, length: 2, width: 2 });
const seen = (crossing) => plainWith({ crossing: { sight: { Dp: 8, eye: 10 }, ...crossing } });

test("the house and each obstacle are named in both languages, at their own lines", () => {
  const findings = found(seen({ house: at(4), obstacles: [{ name: "keř", ...at(4) }] }), "sight-obstructed");
  expect(findings.map((each) => [each.about, each.path, each.message, toFinding(each, "cs").message])).toEqual([
    [
      "house",
      "crossings.0.house",
      expect.stringContaining("the relay house"),
      expect.stringContaining("reléový domek"),
    ],
    [
      "keř",
      "crossings.0.obstacles.0",
      expect.stringContaining('the obstacle "keř"'),
      expect.stringContaining("překážka „keř“"),
    ],
  ]);
});

test("without the eye's place an intrusion is proven, but its absence is not", () => {
  const obstacles = [
    { name: "keř", ...at(2) },
    { name: "strom", ...at(20) },
  ];
  expect(rows(seen({ sight: { Dp: 8 }, dimensions: { dp: 11 }, obstacles }), TITLE)).toEqual([
    "překážka „keř“ | P1 | mimo trojúhelníky | zasahuje | warned",
    "překážka „strom“ | P1 | mimo trojúhelníky | neurčena | not judged",
  ]);
});

test("a house with no distance from the track is not judged", () => {
  expect(rows(seen({ house: { km: "10.015", side: "right" } }), TITLE)).toEqual([
    "reléový domek | P1 | mimo trojúhelníky | neurčena | not judged",
  ]);
});

test.each([
  ["without sight triangles", { sight: undefined, house: at(4) }],
  ["of a house that is removed", { house: { ...at(4), state: "removed" } }],
])("nothing is assessed %s", (_, crossing) => {
  expect(rows(seen(crossing), TITLE)).toEqual([]);
});
