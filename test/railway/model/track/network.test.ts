import { describe, expect, test } from "vitest";
import { carriesTrains, runsAt } from "../../../../src/railway/model/track/tracks.js";
import { networkOf, siding, span, turnout } from "./support.js";

const TWO = { tracks: ["1", "2"] };
const names = (tracks) => tracks.map(({ name }) => name).join(" ");
const LOOP = { turnouts: [turnout("B", "9.700"), turnout("A", "9.300")], sidings: [siding("3", "B", "A")] };

describe("a track", () => {
  test("runs between its ends, and on past an open end that leads somewhere", () => {
    const { tracks } = networkOf({
      line: { ...TWO, trackEnds: [{ track: "2", low: "1.000", high: "A" }] },
      turnouts: [turnout("A", "9.300"), turnout("B", "9.700", "1")],
      sidings: [
        siding("3", "9.000", "B", { leadsTo: "Ves" }),
        siding("S", "A", "B", { side: undefined }),
        siding("4", "9.900", "B", { side: "right", leadsTo: "Lom" }),
        siding("5", "9.900", "B"),
      ],
    });
    expect(tracks.map((track) => `${track.name} ${track.kind} ${span(track)} ${track.path}`)).toEqual([
      "5 siding 9700–9900 sidings.3",
      "3 siding –9700 sidings.0",
      "1 line – line.tracks.0",
      "2 line 1000–9300 line.trackEnds.0",
      "4 siding 9700– sidings.2",
      "S siding 9300–9700 sidings.1",
    ]);
    expect([1, 3].flatMap((index) => Object.values(tracks[index].ends).map(({ kmPath }) => kmPath))).toEqual([
      "sidings.0.from",
      "turnouts.1.km",
      "line.trackEnds.0.low",
      "turnouts.0.km",
    ]);
  });

  test.each([
    [undefined, "crossover"],
    ["left", "siding"],
  ])("from a siding to the line with the side %s is a %s", (side, kind) => {
    const network = networkOf({
      turnouts: [...LOOP.turnouts, turnout("C", "9.400", "3"), turnout("D", "9.500")],
      sidings: [...LOOP.sidings, siding("S", "C", "D", { side })],
    });
    expect(network.track("S")).toMatchObject({ kind, side });
  });

  test("runs strictly between its stated ends, wherever it leads", () => {
    const network = networkOf({
      turnouts: [turnout("B", "9.700")],
      sidings: [siding("3", "9.300", "B", { leadsTo: "Ves" })],
    });
    const places = [9300, 9301, 9699, 9700];
    expect(places.map((at) => runsAt(network.track("3"), at))).toEqual([false, true, true, false]);
    expect([-500, 9301].map((at) => names(network.tracksAt(at)))).toEqual(["1", "3 1"]);
  });

  test("carries trains unless it is removed, closed or for shunting", () => {
    const sidings = [{}, { trains: true }, { trains: false }, { state: "removed" }, {}].map((rest, index) =>
      siding(`K${index}`, "9.000", "9.500", { side: "right", ...rest }),
    );
    const network = networkOf({ line: TWO, sidings }, ["2", "K4"]);
    expect(names(network.tracks.filter(carriesTrains))).toBe("1 K0 K1");
    expect(names(network.tracksAt(9100))).toBe("1 2 K0 K1 K2 K4");
  });

  test("that is not named is the first of the line", () => {
    const network = networkOf({ ...LOOP, line: { tracks: ["101", "102"] } });
    expect(network.track(undefined).name).toBe("101");
    expect(network.turnouts[1]).toMatchObject({ track: "101", path: "turnouts.1", position: 9300 });
  });
});

describe("the next junction", () => {
  function next(layout, track: string, from: number, heading: 1 | -1) {
    const network = networkOf(layout);
    const junction = network.next(network.track(track), from, heading);
    return (
      junction &&
      `${junction.position}: ${names(junction.onward)}${junction.blind ? ` and ${junction.blind.name}?` : ""}`
    );
  }

  test.each<[string, number, 1 | -1, string | undefined]>([
    ["1", 9000, 1, "9300: 1 3"],
    ["1", 9300, 1, "9700: 1"],
    ["1", 9700, 1, undefined],
    ["1", 9900, -1, "9700: 1 3"],
    ["1", 9700, -1, "9300: 1"],
    ["1", 9300, -1, undefined],
    ["3", 9500, 1, "9700: 1"],
    ["3", 9500, -1, "9300: 1"],
  ])("by a loop, on track %s from %d m heading %d, is %s", (track, from, heading, expected) => {
    expect(next(LOOP, track, from, heading)).toBe(expected);
  });

  test("at a dead end leads nowhere, and a branch has none", () => {
    const layout = (rest) => ({ sidings: [siding("3", "9.300", "9.700", rest)] });
    expect([next(layout({}), "3", 9500, 1), next(layout({}), "3", 9500, -1)]).toEqual(["9700: ", "9300: "]);
    expect(next(layout({ leadsTo: "Ves" }), "3", 9500, -1)).toBeUndefined();
  });

  test("names a turnout in use that has no branch, and leads onto no removed track", () => {
    const lone = (rest) => ({ turnouts: [turnout("A", "9.300", "1", rest)] });
    expect(next(lone({}), "1", 9000, 1)).toBe("9300: 1 and A?");
    expect(next(lone({ state: "removed" }), "1", 9000, 1)).toBe("9300: 1");
    expect(next({ ...LOOP, sidings: [siding("3", "A", "B", { state: "removed" })] }, "1", 9000, 1)).toBe("9300: 1");
  });

  test("leads onto every track that a doubtful turnout might join, and a sound one only onto its own", () => {
    // Track 5 could reach C only across track 3.
    const layout = {
      turnouts: [...LOOP.turnouts, turnout("C", "9.500"), turnout("D", "9.400")],
      sidings: [...LOOP.sidings, siding("5", "C", "9.600"), siding("4", "D", "9.600", { side: "right" })],
    };
    expect([next(layout, "1", 9300, 1), next(layout, "1", 9400, 1)]).toEqual(["9400: 1 4", "9500: 1 5 3"]);
  });

  test("does not lead onto a track that does not run there", () => {
    // A is put on track 3, which runs only from km 9,500 to km 9,600.
    const layout = (at: string) => ({ turnouts: [turnout("A", at, "3")], sidings: [siding("3", "9.500", "9.600")] });
    expect(next(layout("9.300"), "1", 9000, 1)).toBe("9300: 1 and A?");
    expect(next(layout("9.800"), "1", 9900, -1)).toBe("9800: 1 and A?");
  });
});

describe("the doubts about a layout", () => {
  const doubts = (layout) =>
    networkOf(layout).doubts.map(({ kind, object, others, reading }) =>
      [kind, object.name, ...others, reading && `(${reading.turnout.name} on ${names(reading.tracks)})`]
        .filter(Boolean)
        .join(" "),
    );
  const withSpur = (at: string, track: string, to = "9.900", rest = {}) => ({
    turnouts: [...LOOP.turnouts, turnout("C", at, track)],
    sidings: [...LOOP.sidings, siding("5", "C", to, rest)],
  });
  const crossover = (tracks: string[], rest = {}) => ({
    line: { tracks },
    turnouts: [turnout("A", "9.300", tracks[0]), turnout("B", "9.400", tracks.at(-1))],
    sidings: [siding("S", "A", "B", { side: undefined })],
    ...rest,
  });

  test.each<[string, object, string[]]>([
    ["a loop", LOOP, []],
    ["a turnout alone", { turnouts: [turnout("A", "9.300")] }, ["no-branch A"]],
    ["a removed turnout alone", { turnouts: [turnout("A", "9.300", "1", { state: "removed" })] }, []],
    [
      "two branches of one turnout",
      { ...LOOP, sidings: [...LOOP.sidings, siding("4", "A", "9.500", { side: "right" })] },
      ["several-branches A 3 4"],
    ],
    ["a turnout at the lower end of its track", withSpur("9.300", "3"), []],
    ["a turnout at its upper end", withSpur("9.700", "3"), []],
    ["a turnout short of its track", withSpur("9.299", "3"), ["off-track C 3 (C on 1)"]],
    ["a turnout past its track", withSpur("9.701", "3"), ["off-track C 3 (C on 1)"]],
    ["a turnout on its own branch", withSpur("9.500", "5"), ["off-track C 5 (C on 3 1)"]],
    [
      "a turnout on a removed track",
      {
        turnouts: [turnout("C", "9.500", "3")],
        sidings: [
          siding("3", "9.300", "9.700", { state: "removed" }),
          siding("7", "9.300", "9.700"),
          siding("5", "C", "9.900"),
        ],
      },
      ["off-track C 3 (C on 7 1)"],
    ],
    ["a track of no length", { sidings: [siding("3", "9.300", "9.300")] }, ["no-length 3"]],
    [
      "a line track with its ends swapped",
      { line: { trackEnds: [{ track: "1", low: "9.000", high: "8.000" }] } },
      ["no-length 1"],
    ],
    [
      "a line track with one end",
      {
        line: {
          ...TWO,
          trackEnds: [
            { track: "1", low: "9.000" },
            { track: "2", high: "9.000" },
          ],
        },
      },
      [],
    ],
    [
      "a track that ends at a removed turnout",
      { ...LOOP, turnouts: [turnout("A", "9.300", "1", { state: "removed" }), turnout("B", "9.700")] },
      ["removed-turnout 3 A"],
    ],
    ["a track that reaches the line across a loop", withSpur("9.500", "1"), ["crosses 5 3 (C on 3)"]],
    ["one that reaches it past the loop's end", withSpur("9.800", "1"), []],
    ["one from the other side", withSpur("9.500", "1", "9.900", { side: "right" }), []],
    ["a crossover between neighbours", crossover(["1", "2"]), []],
    ["a crossover over a third track", crossover(["1", "0", "2"]), ["crosses S 0 (A on 0)", "crosses S 0 (B on 0)"]],
  ])("with %s", (_, layout, expected) => {
    expect(doubts(layout)).toEqual(expected);
  });
});
