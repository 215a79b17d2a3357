import { expect, test } from "vitest";
import { movementsView } from "../../src/editor/documents/movements.js";
import { simple } from "../support/project.js";
import { open } from "./support.js";

/** Track 3 leaves the line and joins it again before the crossing at km 10,000, and has a signal. */
const withLoop = () =>
  simple((each) => {
    each.turnouts = [
      { name: "1", km: "9.300" },
      { name: "2", km: "9.800" },
    ];
    each.sidings = [{ name: "3", from: "1", to: "2", side: "left", speed: 40 }];
    each.signals = [{ name: "L3", kind: "main", km: "9.750", direction: "odd", track: "3" }];
    each.detectors = [{ name: "PB1", km: "9.000" }];
    each.crossings[0].approaches[0].start = "PB1";
  });

/** The first point of an object's first shape in the drawing itself. */
function placeOf(svg, id) {
  const [, x, y] = new RegExp(`<g id="${id}">.*?<circle[^>]*cx="([\\d.]+)" cy="([\\d.]+)"`).exec(svg)!;
  return [Number(x), Number(y)];
}
const passes = (line, [x, y]) => line.some((point) => Math.hypot(point[0] - x, point[1] - y) < 0.02);

test("named runs, found ones and departures are one table, each with its line through its turnouts", () => {
  const { rows, sheets } = movementsView(open(withLoop()).session);
  expect(rows.map(({ route, cells, path }) => [route, cells[0], cells[1], path])).toEqual([
    ["lichý směr, kolej 1", "zadaná jízda", "PB1", "crossings.0.approaches.0"],
    ["sudý směr, kolej 1", "zadaná jízda", expect.stringMatching(/^km/), "crossings.0.approaches.1"],
    ["lichý směr, kolej 1, přes kolej 3", "nalezená jízda", "PB1", "crossings.0.approaches.0"],
    ["lichý směr, kolej 1, přes kolej 3", "odjezd", "L3", "signals.0"],
  ]);
  // The road's edge is at km 9,997.
  expect([rows[0].cells[4], rows[3].cells[4]]).toEqual(["997", "247"]);

  const [straight, even, round, departure] = rows.map(({ lines }) => lines[0]);
  const turnouts = ["turnout_1", "turnout_2"].map((id) => placeOf(sheets[0].svg, id));
  const heights = (line) => new Set(line.map(([, y]) => y.toFixed(1))).size;
  expect([straight, round, departure].map(heights)).toEqual([1, 2, 2]);
  expect(turnouts.map((each) => [passes(round, each), passes(departure, each)])).toEqual([
    [true, false],
    [true, true],
  ]);
  expect([straight, even].map((line) => line[0][0] < line.at(-1)![0])).toEqual([true, false]);
});

test("a path that no start covers is listed as short", () => {
  const { rows } = movementsView(open(simple((each) => each.crossings[0].approaches.pop())).session);
  expect(rows.at(-1)).toMatchObject({ route: "sudý směr, kolej 1", isShort: true });
  expect(rows.at(-1)!.cells.at(-1)).toMatch(/nemá začátek úseku.*10,879/);
});
