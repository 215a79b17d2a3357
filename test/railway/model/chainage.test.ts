import { expect, test } from "vitest";
import { Chainage } from "../../../src/railway/model/track/chainage.js";

const chainage = new Chainage([
  { km: "1.000", length: 130 },
  { km: "2.000", length: 60 },
]);

test.each([
  ["0.950", 950],
  ["1.000", 1000],
  ["1.0+115", 1115],
  ["1.100", 1130],
  ["2.059", 2089],
  ["2.100", 2090],
  ["3.000", 2990],
])("km %s lies %d m along the line, and back", (km, metres) => {
  expect(chainage.positionOf(km)).toBe(metres);
  expect(chainage.kmAt(metres)).toBe(km);
});

test("rounding up at the end of a short hectometre gives the next post", () => {
  expect(chainage.kmAt(2089.4, 0, "up")).toBe("2.100");
  expect(chainage.kmAt(2089.6, 0, "down")).toBe("2.059");
  expect(chainage.kmAt(2089.4)).toBe("2.059");
});

test.each([
  ["1.100", "1.1+0"],
  ["1.129", "1.1+29"],
  ["1.130", "1.130"],
  ["1.010", "1.010"],
  ["2.100", "2.100"],
])("km %s is proposed as %s, which has one meaning", (km, spelt) => {
  expect(chainage.unambiguous(km)).toBe(spelt);
});
