import { describe, expect, test } from "vitest";
import { found, plainWith, rows, signal } from "../../support/findings.js";
import { lines, waivedBy } from "./finding-lines.js";

/** The main signal L at km 9,250 is the second of two, 747 m from the edge and 150 m past turnout 1. */
const visited = (entry, { own = {}, head = {}, ...top }: any = {}) =>
  plainWith({
    signals: [signal("K", "crossing-signal", "8.000"), signal("L", "main", "9.250", own)],
    turnouts: [{ name: "1", km: "9.100" }],
    protocols: { ...head, groups: [{ signals: [{ signal: "L", ...entry }] }] },
    ...top,
  });
const ENTRY = "protocols.groups.0.signals.0";

describe("distances found on site", () => {
  const CODE = "measured-differs";

  test("may be 2 m off the chainage either way", () => {
    const project = visited({ pointDistance: 52, turnout: "1", turnoutDistance: 148, edgeDistance: 749 });
    expect(lines(project, CODE)).toEqual([]);
  });

  test("are each reported when they are farther off", () => {
    const project = visited({ pointDistance: 47.9, turnout: "1", turnoutDistance: -150, edgeDistance: 749.1 });
    expect(lines(project, CODE)).toEqual([
      `L | pointDistance | ${ENTRY}.pointDistance | L: the measured distance from the measured point is 47.9 m, but chainage gives 50 m.`,
      `L | turnoutDistance | ${ENTRY}.turnoutDistance | L: the measured distance from the turnout is -150 m, but chainage gives 150 m.`,
      `L | edgeDistance | ${ENTRY}.edgeDistance | L: the measured distance from the crossing's edge is 749.1 m, but chainage gives 747 m.`,
    ]);
    expect(waivedBy(project, { code: CODE, about: "L" })).toHaveLength(3);
  });

  test("are not judged from a crossing outside the project", () => {
    expect(lines(visited({ edgeOf: "P9", edgeDistance: 10 }), CODE)).toEqual([]);
  });

  test("are not judged for a signal that is removed", () => {
    expect(lines(visited({ pointDistance: 10 }, { own: { state: "removed" } }), CODE)).toEqual([]);
  });
});

// A main signal must be seen for 12 s, which is 240 m at 72 km/h.
describe("the visibility found on site", () => {
  const TITLE = "Viditelnost návěstidla";

  test.each<[string, object, string[]]>([
    ["is enough at the limit", { visibility: 240 }, ["L | ≥ 240 m | 240 m | passed"]],
    ["is short below it", { visibility: 239.5 }, ["L | ≥ 240 m | 239,5 m | warned"]],
    [
      "proves nothing once the signal has moved",
      { visibility: 240, km: "9.260" },
      ["L | ≥ 240 m | neurčena | not judged"],
    ],
    ["still warns after a move if it was short", { visibility: 200, km: "9.260" }, ["L | ≥ 240 m | 200 m | warned"]],
    ["has no row where none was recorded", {}, []],
  ])("%s", (_, entry, expected) => expect(rows(visited(entry), TITLE)).toEqual(expected));

  test("is judged for a distant signal by its 12 s", () => {
    expect(rows(visited({ visibility: 10 }, { own: { kind: "distant" } }), TITLE)).toEqual([
      "L | ≥ 240 m | 10 m | warned",
    ]);
  });

  test("is held against a stage's speed, and says nothing of a stage's other place", () => {
    const stages = [
      { name: "rychle", speed: 90 },
      { name: "jinde", signals: [signal("L", "main", "9.200")] },
    ];
    expect(rows(visited({ visibility: 250 }, { stages }), TITLE)).toEqual([
      "L | ≥ 240 m | 250 m | passed",
      "rychle | L | ≥ 300 m | 250 m | warned",
      "jinde | L | ≥ 240 m | neurčena | not judged",
    ]);
  });

  test("is reported at its entry", () => {
    const project = visited({ visibility: 200 });
    expect(lines(project, "visibility-short")).toEqual([
      `L | L | ${ENTRY}.visibility | L: the visibility found, 200 m, is below the required 240 m.`,
    ]);
    expect(waivedBy(project, { code: "visibility-short", about: "visibility" })).toEqual(["L"]);
  });
});

describe("a protocol that the design has moved from", () => {
  const CODE = "protocol-outdated";

  test("gives the recorded and the designed km and speed", () => {
    expect(lines(visited({ km: "9.260", speed: 80 }, { head: { speed: 72 } }), CODE)).toEqual([
      `L | km | ${ENTRY}.km | L: its protocol has km 9,260, the design km 9,250.`,
      `L | speed | ${ENTRY}.speed | L: its protocol is for 80 km/h, the design for 72 km/h.`,
    ]);
  });

  test("takes the speed before its own signal, and points at the common one", () => {
    const line = { speedLimits: [{ from: "8.500", to: "9.500", speed: 50 }] };
    expect(found(visited({}, { head: { speed: 72 }, line }), CODE)).toMatchObject([
      { path: "protocols.speed", message: expect.stringContaining("for 72 km/h, the design for 50 km/h") },
    ]);
  });

  test("is silent while both still hold", () => expect(lines(visited({ km: "9.250", speed: 72 }), CODE)).toEqual([]));

  test("compares the speed for a distant signal too", () => {
    expect(lines(visited({ speed: 80 }, { own: { kind: "distant" } }), CODE)).toEqual([
      expect.stringContaining("is for 80 km/h"),
    ]);
  });
});
