import { expect, test } from "vitest";
import { found } from "../../support/findings.js";
import { load, markdown, refusal, result } from "../../support/project.js";
import { rowsWith } from "./bill/support.js";
import { cable, cabledWith, crossingAt, newPost } from "./cables/layout.js";

const posts = [newPost("A", "right"), newPost("B", "left")];
const perPiece = ["light", "boom", "detector"].map((per) => ({ name: per, per, capacity: 10 }));

/** P2 lies at km 10,400 and is fed from P1, whose house stands at km 10,020. Both start at D1. */
const keys = (second = {}, first = {}, top = {}) => ({
  crossing: { state: "new", posts, battery: { capacity: 200, loads: perPiece }, mains: { source: "síť" }, ...first },
  others: [
    crossingAt("P2", "10.400", {
      ...{ state: "new", category: "3ZBI", barriers: "half", house: undefined, fedFrom: "P1", posts },
      approaches: [{ direction: "odd", start: "D1" }],
      ...second,
    }),
  ],
  cableTypes: { light: "L", boom: "B", detector: "Q" },
  surgeProtection: { arresters: [{ at: "mains" }] },
  ...top,
});
const pair = (...all) => cabledWith(keys(...all));

test.each(["P1", "10.000"])("fed from %s, every cable starts at that house", (fedFrom) => {
  const { cables } = result(pair({ fedFrom }));
  expect(new Set(cables.map(({ from }) => from))).toEqual(new Set(["P1"]));
  // Post A stands at km 10,404, 1,5 m beyond the route; the house 5 m beyond it.
  expect(cables.find(({ name }) => name === "KV-P2/A").length).toBe(391);
});

test("the battery counts the pieces of both, and a shared detector once", () => {
  const { crossings } = result(pair());
  expect(crossings.map(({ values }) => values.C)).toEqual([10 * (4 + 4 + 2), undefined]);
});

test("a count that leaves out the other crossing is reported", () => {
  const loads = [{ name: "Světla", count: 2, capacity: 10 }, perPiece[1]];
  expect(found(pair({}, { battery: { capacity: 200, loads } }), "battery-loads-differ")).toMatchObject([
    { about: "light" },
  ]);
});

test("the bill has two racks, and one of all that is shared", () => {
  const rows = rowsWith(keys(), "house battery charger mains rack arrester");
  expect(rows.map((row) => row.split(" | ")[2])).toEqual([
    "1 kpl = 1 (P1)",
    "1 ks = 1 (P1)",
    "2 kpl = 2 (P1, P2)",
    "1 ks = 1 (P1)",
    "1 ks = 1 (P1)",
    "1 ks = 1 (RD P1)",
  ]);
});

test("the surge drawing has one house, with the objects of both", () => {
  const [house, ...others] = load(pair()).surge.houses;
  expect(others).toEqual([]);
  expect(house.circuits[0].objects.map(({ name }) => name)).toEqual(["P1/A", "P1/B", "P2/A", "P2/B"]);
});

test("the report says so at both crossings", async () => {
  const report = await markdown(pair());
  expect(report).toContain("Domek pojme i technologii přejezdu P2 v km 10,400.");
  expect(report).toContain("v reléovém domku přejezdu P1 v km 10,000; vlastní domek přejezd mít nebude.");
  expect(report).toContain("Zařízení bude napájeno z přípojky a z baterie přejezdu P1 v km 10,000.");
});

test("a cable that names the fed crossing ends at the shared house", () => {
  expect(result(pair({}, {}, { cables: [cable("K1", "P2", "D1")] })).cables[0].from).toBe("P1");
});

test("a house or battery of its own has no effect, and that is said", () => {
  const project = pair({
    house: { km: "10.420", side: "left", distance: 8 },
    battery: { capacity: 9, loads: perPiece },
  });
  expect(
    found(project, "input-unused")
      .map(({ subject, about }) => `${subject} ${about}`)
      .sort(),
  ).toEqual(["P2 battery", "P2 house"]);
  expect(result(project).quantities).toEqual(result(pair()).quantities);
});

test("the shared house is judged in the sight triangles of both", () => {
  const project = pair({ km: "10.040", sight: { Dp: 10 } }, { house: { km: "10.025", side: "right", distance: 3 } });
  expect(found(project, "sight-obstructed")).toMatchObject([{ subject: "P2", path: "crossings.0.house" }]);
});

test.each([
  ["itself", { fedFrom: "P2" }, {}, "contradiction"],
  ["a circle", {}, { fedFrom: "P2" }, "contradiction"],
  ["a removed crossing", {}, { state: "removed" }, "contradiction"],
  ["a km with no crossing", { fedFrom: "10.100" }, {}, "unknown-name"],
])("to be fed from %s is refused", (_, second, first, code) => {
  expect(refusal(pair(second, first))[0].code).toBe(code);
});

test.each([
  ["10.022", "right", 8, 1],
  ["10.023", "right", 8, 0],
  ["10.020", "right", 9.9, 1],
  ["10.020", "right", 10, 0],
  ["10.020", "left", 8, 0],
])("a second house of 3 m × 2 m at km %s %s, %d m out, overlaps %d times", (km, side, distance, count) => {
  const size = { length: 3, width: 2 };
  const first = { house: { km: "10.020", side: "right", distance: 8, ...size } };
  const findings = found(
    pair({ fedFrom: undefined, house: { km, side, distance, ...size } }, first),
    "value-implausible",
  );
  expect(findings.filter(({ about }) => about === "house")).toHaveLength(count);
});
