import { expect, test } from "vitest";
import { citedValue } from "../../../src/railway/calc/cited.js";
import { visibilityOnVisit } from "../../../src/railway/calc/signals.js";
import { branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

const dangle = (typed: string): never => {
  throw new Error(`no ${typed}`);
};
function cite(project, args: string[], hash = {}, mayLack = false) {
  const cited = citedValue(design(project).results, { args, hash }, dangle, mayLack);
  return typeof cited === "string" ? cited : cited.value;
}

test("a text cites a value by its crossing, direction, route and stage", () => {
  const project = plainWith({
    ...branch({ speed: 36 }),
    routes: [{ direction: "odd", via: ["3"] }],
    stages: [{ name: "s", speed: 36 }],
  });
  expect(cite(project, ["10,000", "tL"])).toBeCloseTo(43.76, 9);
  expect(cite(project, ["P1", "lichý", "Lpp"])).toBe(876);
  expect(cite(project, ["P1", "sudý", "LppKm"])).toBe("10,879");
  expect(cite(project, ["P1", "odd", "Lpp"], { via: "3" })).toBe(587);
  expect(cite(project, ["P1", "odd", "Lpp"], { stage: "s" })).toBe(438);
  expect(cite(doubleTrack(), ["P1", "odd", "Lpp"], { track: "2" })).toBe(933);
  expect(() => cite(doubleTrack(), ["P1", "odd", "Lpp"])).toThrow("no odd");
});

test("a value that a design lacks is a dash only where that is allowed, and an unknown one never", () => {
  expect(cite(plainWith(), ["P1", "tzz"], {}, true)).toBe("–");
  expect(() => cite(plainWith(), ["P1", "tzz"])).toThrow("no tzz");
  expect(() => cite(plainWith(), ["P1", "tq"], {}, true)).toThrow("no tq");
});

test("a site visit needed the visibility of its own day's speed", () => {
  const [main] = design(plainWith({ signals: [signal("L", "main", "9.500")] })).results.final.signals;
  expect([undefined, 72, 50].map((speed) => visibilityOnVisit(main, speed))).toEqual([240, 240, 167]);
});
