import { describe, expect, test } from "vitest";
import { AXIS, cabled, dxf, dxfLine, grounded, groups } from "../model/cables/support.js";
import { lines } from "./finding-lines.js";

const FILES = { "osa.dxf": AXIS };

describe("the ties of an alignment", () => {
  /** The axis runs due east, so a smaller Y is farther along it. */
  const tie = (km: string, Y: number, X = 1_100_000) => ({ km, Y, X });
  const doubts = (...ties) =>
    lines(
      grounded(({ line }) => (line.alignment.ties = ties)),
      "alignment-doubtful",
      FILES,
    );
  const FIRST = tie("9.000", 601_000);

  test("are doubted when there is only one", () => {
    expect(doubts(FIRST)).toEqual([
      "project | ties | line.alignment.ties.0 | The alignment has one tie, so km are taken to rise in the direction that it is drawn in.",
    ]);
  });

  test("are doubted over 15 m from the axis", () => {
    expect(doubts(FIRST, tie("11.000", 599_000, 1_099_979.6))).toEqual([
      "project | 11,000 | line.alignment.ties.1 | The tie at km 11,000 lies 20 m from the axis.",
    ]);
  });

  test.each([
    ["2 % of a long stretch", tie("11.000", 598_960), []],
    ["more than 2 %", tie("11.000", 598_959), ["km 9,000–11,000 is 2000 m by chainage, but 2041 m"]],
    ["15 m of a short stretch", tie("9.500", 600_515), []],
    ["more than 15 m", tie("9.500", 600_516), ["km 9,000–9,500 is 500 m by chainage, but 484 m"]],
  ])("with the ground off their chainage by %s", (_, second, expected) => {
    expect(doubts(FIRST, second)).toEqual(expected.map((words) => expect.stringContaining(words)));
  });

  test("are each held against the one before", () => {
    expect(doubts(FIRST, tie("10.000", 600_000), tie("11.000", 599_030))).toEqual([
      "project | km 10,000–11,000 | line.alignment.ties.2 | The stretch km 10,000–11,000 is 1000 m by chainage, but 970 m along the axis.",
    ]);
  });
});

test("objects beyond the alignment are named at its file", () => {
  const project = grounded((each) => each.detectors.push({ name: "D8", km: "7.900" }, { name: "D9", km: "12.100" }));
  expect(lines(project, "missing-data", FILES)).toEqual([
    "project | alignment | line.alignment.file | The alignment covers only km 8,000–12,000; these have no coordinates: D8, D9.",
  ]);
});

describe("a base map", () => {
  const withMap = ({ line }) => (line.baseMap = "mapa.dxf");
  const map = (entities: string) => ({ ...FILES, "mapa.dxf": dxf(entities) });
  const NEAR = dxfLine([-600_000, -1_100_010], [-600_000, -1_100_020]);
  const LABEL = groups(0, "TEXT", 10, -600_000, 20, -1_100_010, 40, 2, 1, "les");

  test.each<[string, string, string[]]>([
    ["a line and a text", NEAR + LABEL, []],
    ["a text alone", LABEL, []],
    ["nothing near the works", dxfLine([-700_000, -1_000_000], [-700_010, -1_000_000]), ["place"]],
    [
      "a hatch, and a line outside the grid",
      NEAR + groups(0, "HATCH") + dxfLine([0, 0], [1, 1]),
      ["entities", "outside"],
    ],
  ])("with %s", (_, entities, abouts) => {
    expect(lines(grounded(withMap), "map-not-drawn", map(entities))).toEqual(
      abouts.map((about) => expect.stringContaining(`project | ${about} | line.baseMap | `)),
    );
  });

  test("has no effect without an alignment", () => {
    expect(lines(cabled(withMap), "input-unused", map(NEAR))).toEqual([
      "project | baseMap | line.baseMap | The base map cannot be placed under the plans without line.alignment.",
    ]);
    expect(lines(grounded(withMap), "input-unused", map(NEAR))).toEqual([]);
  });
});
