import { describe, expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

const X = (km: string, rest = {}) => signal("X", "crossing-signal", km, rest);
const EVEN = { direction: "even" };

describe("the distance of a crossing signal", () => {
  const TITLE = "Vzdálenost přejezdníku";

  test("is cured by whole metres that cover the braking distance", () => {
    const project = plainWith({
      line: { brakingDistance: 700.5 },
      signals: [X("10.703", EVEN)],
      even: { signal: "X" },
    });
    expect(rows(project, TITLE)).toEqual(["X | P1, sudý směr | L_{z} ≥ 700,5 m | 700 m | failed"]);
    expect(found(project, "signal-too-close")).toMatchObject([
      { cure: { value: "10.704" }, message: expect.stringContaining("at least to km 10,704") },
    ]);
  });

  // It must move to km 9,297.
  test.each<[string, object, string?]>([
    ["a siding that reaches there", { from: "9.297" }, "9.297"],
    ["a dead end that does not", { from: "9.298" }],
    ["a loop that has joined the line by then", { from: "V0" }],
  ])("is cured only along its own track: %s", (_, siding, km) => {
    const project = plainWith({
      turnouts: [
        { name: "V0", km: "9.400" },
        { name: "V1", km: "9.700" },
      ],
      sidings: [{ name: "3", to: "V1", side: "left", ...siding }],
      signals: [X("9.500", { track: "3" })],
      odd: { via: ["3"], signal: "X" },
    });
    expect(found(project, "signal-too-close").map(({ cure }) => cure?.value)).toEqual([km]);
  });

  test.each<[string, object, string[]]>([
    ["at the edge", X("9.997"), ["X | P1, lichý směr | L_{z} ≥ 700 m | 0 m | failed"]],
    ["beyond the edge", X("9.998"), []],
    ["that is a repeater", X("9.900", { kind: "crossing-repeater" }), []],
  ])("%s gives the rows %j", (_, own, expected) => {
    expect(rows(plainWith({ signals: [own], odd: { signal: "X" } }), TITLE)).toEqual(expected);
  });
});

describe("a crossing signal that the approach does not name", () => {
  const ignoredBy = (project) => found(project, "signal-ignored").map(({ subject, about }) => `${subject} ${about}`);
  const lights = (...kms: string[]) => kms.map((km) => ({ km, protection: "lights" }));
  const withSecond = (project, km: string, rest = {}) => {
    project.crossings.push({ ...project.crossings[0], id: "P2", km, approaches: [], trackSpacing: undefined, ...rest });
    return project;
  };

  test.each<[string, object, string[]]>([
    ["at the edge", { signals: [X("9.997")] }, ["P1 odd 1 X"]],
    ["half a metre past the edge", { signals: [X("9.9975")] }, []],
    ["for even trains", { signals: [X("12.000", EVEN)] }, ["P1 even 1 X"]],
    [
      "for even trains, before another crossing",
      { signals: [X("12.000", EVEN)], otherCrossings: lights("11.500") },
      [],
    ],
    ["right at another crossing", { signals: [X("8.000")], otherCrossings: lights("8.000") }, ["P1 odd 1 X"]],
    [
      "for even trains, right at another crossing",
      { signals: [X("12.000", EVEN)], otherCrossings: lights("12.000") },
      ["P1 even 1 X"],
    ],
    [
      "with another crossing after this one",
      { signals: [X("8.000")], otherCrossings: lights("10.500") },
      ["P1 odd 1 X"],
    ],
    ["between two other crossings", { signals: [X("8.000")], otherCrossings: lights("7.500", "8.500") }, []],
    ["that is a main signal", { signals: [X("9.200", { kind: "main" })] }, []],
  ])("%s", (_, changes, expected) => {
    expect(ignoredBy(plainWith(changes))).toEqual(expected);
  });

  test("belongs to a calculated crossing on the way, but not to one that lies on another track", () => {
    const before = (tracks: string[]) =>
      ignoredBy(withSecond(doubleTrack({ signals: [X("8.000", { track: "1" })] }), "8.500", { tracks }));
    expect([before(["1"]), before(["2"])]).toEqual([["P2 odd 1 X"], ["P1 odd 1 X"]]);
  });

  test("belongs to a crossing at a turnout, though that lies on only one of its tracks", () => {
    const project = plainWith({ ...branch(), signals: [X("8.000", { track: "3" })], odd: { via: ["3"] } });
    expect(ignoredBy(withSecond(project, "9.700", { tracks: ["1"] }))).toEqual(["P2 odd 1 3 X"]);
  });

  test("is not cured by replacing the signal that is named, be it its repeater", () => {
    const signals = [X("9.200"), signal("OX99", "crossing-repeater", "9.900")];
    expect(found(plainWith({ signals, odd: { signal: "OX99" } }), "signal-ignored")).toMatchObject([
      { about: "X", path: "crossings.0.approaches.0.signal", cure: undefined },
    ]);
  });

  test("is reported beside another that is named, if it may stand on the same track", () => {
    const signals = [X("9.200"), X("9.250", { name: "Y" })];
    const byLoop = plainWith({
      turnouts: ["9.300", "9.700"].map((km) => ({ name: `V${km}`, km })),
      sidings: [{ name: "3", from: "V9.300", to: "V9.700", side: "left" }],
      signals,
      odd: { signal: "X" },
      routes: [{ direction: "odd", via: ["3"], start: "9.000", signal: "Y" }],
    });
    expect(ignoredBy(byLoop)).toEqual(["P1 odd 1 Y", "P1 odd 1 3 X"]);
  });

  test("that nothing puts on a track may stand on either", () => {
    const signals = [X("9.200"), ...["1", "2"].map((track) => X("9.250", { name: `Y${track}`, track }))];
    const project = doubleTrack({ signals });
    project.crossings[0].approaches[0].signal = "Y1";
    project.crossings[0].approaches[2].signal = "Y2";
    expect(ignoredBy(project)).toEqual(["P1 odd 1 X", "P1 odd 2 X"]);
  });
});

describe("a repeater", () => {
  const TITLE = "Kmenový přejezdník před";
  const OX = (km: string, rest = {}) => signal("OX", "crossing-repeater", km, rest);

  test("with no crossing signal is told the distance that one needs", () => {
    const [{ message }] = found(plainWith({ signals: [OX("9.900")] }), "repeater-alone");
    expect(message).toContain("P1: the repeater OX has no crossing signal at least 700 m before the crossing.");
  });

  test("that is removed needs none", () => {
    expect(rows(plainWith({ signals: [OX("9.900", { state: "removed" })] }), TITLE)).toEqual([]);
  });

  test("is not served by a main signal", () => {
    const signals = [OX("9.900"), signal("L", "main", "9.200")];
    expect(rows(plainWith({ signals }), TITLE)).toEqual(["OX | P1 | ≥ 700 m od přejezdu | chybí | warned"]);
  });

  // Track 3 is a loop, which a train enters from track 1 at the turnout that lies behind it.
  test.each([
    ["odd", "9.300", "9.700", "9.500", "9.197"],
    ["even", "10.300", "10.700", "10.500", "10.803"],
  ])("on a loop for %s trains is served from the line behind it", (direction, from, to, repeater, km) => {
    const project = plainWith({
      turnouts: [from, to].map((at) => ({ name: `V${at}`, km: at })),
      sidings: [{ name: "3", from: `V${from}`, to: `V${to}`, side: "left" }],
      signals: [OX(repeater, { direction, track: "3" }), X(km, { direction, track: "1" })],
    });
    expect(rows(project, TITLE)).toEqual(["OX | P1 | ≥ 700 m od přejezdu | 800 m | passed"]);
  });

  test("must be served on every path to it, and not only on the route that names it", () => {
    const project = plainWith({
      ...branch(),
      signals: [OX("9.900"), X("9.197", { track: "3" })],
      routes: [{ direction: "odd", via: ["3"], start: "9.000", signal: "OX" }],
    });
    expect(rows(project, TITLE)).toEqual(["OX | P1 | ≥ 700 m od přejezdu | chybí | warned"]);
  });
});

test.each<[string, object[], string[]]>([
  ["a removed signal keeps any name", [X("9.100", { state: "removed" })], []],
  ["a signal at another km shares no name", [X("9.100", { name: "1X91" }), X("9.300", { name: "X93" })], ["1X91"]],
  [
    "a removed signal shares no name",
    [X("9.100", { name: "1X91" }), X("9.100", { name: "2X91", state: "removed" })],
    ["1X91"],
  ],
  [
    "a third signal does not keep two from sharing one",
    [X("9.100", { name: "1X91" }), X("9.100", { name: "2X91" }), X("9.300", { name: "X93" })],
    [],
  ],
])("%s", (_, signals, expected) => {
  expect(found(plainWith({ signals }), "signal-name").map(({ about }) => about)).toEqual(expected);
});

test("a category with L and no signal is named in its finding", () => {
  expect(found(plainWith({ crossing: { category: "3ZBLI" } }))).toMatchObject([
    { subject: "P1", about: "category", message: expect.stringContaining("category 3ZBLI shows its state") },
  ]);
});
