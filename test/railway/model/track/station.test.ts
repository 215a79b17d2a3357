import { describe, expect, test } from "vitest";
import { doubleTrack, found, plainWith } from "../../../support/findings.js";
import { contents, load, markdown, refusal, result } from "../../../support/project.js";

const head = (name, km, track) => ({ name, km, track, state: "new" });
/** Track 3 leaves track 1 at km 10,100, and track 5 leaves track 3 at km 10,150. */
const throat = (ends, rest = {}) =>
  plainWith({
    stations: [{ name: "Lhota", from: "10.900", to: "9.800", interlocking: "elektronické stavědlo" }],
    turnouts: [
      { name: "1", km: "10.100" },
      { name: "2", km: "10.150", track: "3" },
    ],
    sidings: [
      { name: "3", from: "1", to: "10.600", side: "left", leadsTo: "Ves" },
      { name: "5", from: "2", to: "10.500", side: "left", leadsTo: "Důl" },
    ],
    detectors: [
      head("A", "10.050", "1"),
      head("B", "10.180", "1"),
      head("C", "10.220", "3"),
      head("D", "10.230", "5"),
      head("E", "10.020", "1"),
    ],
    sections: [{ name: "V1-2", ends }],
    ...rest,
  });
const enclosure = (project) => load(project).final.sections[0].enclosure;
const itemsOf = (project, kind) => contents(project).find(({ entry }) => entry.kind === kind).content.sheets[0].items;

describe("a section over turnouts", () => {
  test("covers each track between its ends, and no more", () => {
    const { legs, openings, strays } = enclosure(throat(["A", "B", "C", "D"]));
    const extents = ["1", "3", "5"].map((name) => {
      const own = legs.filter(({ track }) => track.name === name);
      return [Math.min(...own.map(({ low }) => low)), Math.max(...own.map(({ high }) => high))];
    });
    expect(extents).toEqual([
      [10_050, 10_180],
      [10_100, 10_220],
      [10_150, 10_230],
    ]);
    expect([openings, strays]).toEqual([[], []]);
  });

  test("is open where a branch has no end, unless that is a dead end", () => {
    const open = found(throat(["A", "B", "C"]), "detection-gap").filter(({ subject }) => subject === "V1-2");
    expect(open.map(({ about }) => about)).toEqual(["5"]);
    const project = throat(["A", "B", "C"]);
    project.sidings[1].leadsTo = undefined;
    expect(enclosure(project).openings).toEqual([]);
  });

  test("needs either both of from and to, or different ends", () => {
    const refused = (section) => refusal(throat([], { sections: [{ name: "T", ...section }] })).map(({ code }) => code);
    expect(refused({ from: "A" })).toEqual(["missing-key"]);
    expect(refused({ from: "A", ends: ["A", "B", "C"] })).toEqual(["contradiction"]);
    expect(refused({ ends: ["A", "B", "B"] })).toEqual(["duplicate-name"]);
  });
});

test("a station and its section are in the report and on the schema", async () => {
  const project = throat(["B", "A", "C", "D"]);
  const report = (await markdown(project)).replace(/ +/g, " ");
  expect(report).toContain("| Lhota | 9,800 | 10,900 | elektronické stavědlo |");
  expect(report).toContain("v obvodu dopravny Lhota.");
  expect(report).toContain("| V1-2 | A | B, C, D | 1, 3, 5 |");
  const items = itemsOf(project, "schema");
  expect(JSON.stringify(items.find(({ id }) => id === "station Lhota").shapes)).toContain("Lhota");
  // Its line, a tick at each of the four ends, and its name.
  expect(items.find(({ id }) => id === "section V1-2").shapes).toHaveLength(6);
});

test("a platform between two tracks lies against both, on the schema and on the plan", () => {
  const project = doubleTrack({
    crossing: { trackSpacing: 9 },
    platforms: [{ name: "ostrov", from: "10.008", to: "10.100", side: "right", track: "1" }],
  });
  for (const kind of ["schema", "plan"]) {
    const heights = (id) =>
      itemsOf(project, kind)
        .find((item) => item.id === id)
        .shapes[0].points.map(([, y]) => y);
    const edges = heights("platform ostrov");
    const gap = Math.min(...edges) - heights("track 1")[0];
    expect(gap).toBeGreaterThan(0);
    expect(heights("track 2")[0] - Math.max(...edges)).toBeCloseTo(gap);
  }
});

test("track circuits between km are billed as new, changed or removed", async () => {
  const circuit = (name, from, to, rest) => ({ name, from, to, ...rest });
  const project = plainWith({
    line: { block: "autoblok", signalling: "typ AB 88" },
    sections: [
      circuit("1J", "9.000", "10.020", { state: "new" }),
      circuit("2J", "10.020", "11.000", { changed: true }),
      circuit("3J", "11.000", "12.000", { state: "existing" }),
      circuit("4J", "9.000", "11.000", { state: "removed" }),
    ],
    report: { detection: { kind: "track-circuits" } },
  });
  const rows = result(project).quantities.filter(({ name }) => name.includes("kolejového obvodu"));
  expect(rows.map(({ name, state, quantity }) => [name, state, quantity])).toEqual([
    ["Výstroj kolejového obvodu", "new", 1],
    ["Úprava a přezkoušení kolejového obvodu", "new", 1],
    ["Výstroj kolejového obvodu", "removed", 1],
  ]);
  const report = await markdown(project);
  expect(report).toContain("zřízen úsek 1J. Upraven a znovu přezkoušen bude stávající úsek 2J. Zrušen bude úsek 4J.");
  expect(report).toMatch(/2J.*upravovaný/);
  expect(report).toContain("automatický blok; typ AB 88");
});

test("only an existing section can be changed", () => {
  const sections = ["new", "existing"].map((state) => ({
    name: state,
    from: "9.000",
    to: "11.000",
    state,
    changed: true,
  }));
  expect(found(plainWith({ sections }), "input-unused").map(({ path }) => path)).toEqual(["sections.0.changed"]);
});

test("a stage's own detector is temporary on the schema too, whatever the stage calls it", () => {
  const project = plainWith({ stages: [{ name: "S", detectors: [{ name: "T", km: "9.500", state: "new" }] }] });
  const { sheets } = contents(project).find(({ entry }) => entry.kind === "schema").content;
  expect(sheets[1].items.find(({ id }) => id === "detector T").layer).toBe("detectors-temporary");
});
