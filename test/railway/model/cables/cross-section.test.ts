import { describe, expect, test } from "vitest";
import { cablingWith, crossingAt, route, tidy, twoTracks } from "./layout.js";

const sectionOf = (keys) => cablingWith(keys).section;
const axesIn = (section, position) =>
  Object.fromEntries(section.tracksAt(position).map((track) => [track.name, tidy(section.axis(track, position))]));
const siding = (name, from, to, side, rest = {}) => ({ name, from, to, side, ...rest });
const turnouts = (...kms) => kms.map((km, index) => ({ name: `V${index + 1}`, km }));
/** Track 3 leaves track 1 to the left, and joins it again. */
const loop = (from, to) => ({ turnouts: turnouts(from, to), sidings: [siding("3", "V1", "V2", "left")] });
const crossover = (from, to) => ({
  turnouts: [
    { name: "V1", km: from, track: "1" },
    { name: "V2", km: to, track: "2" },
  ],
  sidings: [{ name: "S", from: "V1", to: "V2" }],
});
const overOneTrack = twoTracks({ tracks: ["1"], trackSpacing: undefined });

describe("the tracks of the line", () => {
  test.each([
    ["as at the crossing", twoTracks(), { 1: -2, 2: 2 }, "crossings.0.trackSpacing"],
    [
      "evenly between the crossing's outer tracks",
      twoTracks({ trackSpacing: 9 }, ["1", "0", "2"]),
      { 1: -4.5, 0: 0, 2: 4.5 },
      "crossings.0.trackSpacing",
    ],
    [
      "as stated, before all",
      { ...twoTracks(), cableLaying: { trackGap: 6 } },
      { 1: -3, 2: 3 },
      "cableLaying.trackGap",
    ],
    [
      "as at the first crossing that has several",
      { ...overOneTrack, others: [crossingAt("P2", "11.200", { trackSpacing: 7 })] },
      { 1: -3.5, 2: 3.5 },
      "crossings.1.trackSpacing",
    ],
    [
      "with no room kept for a crossover on the road",
      { ...twoTracks(), ...crossover("9.950", "10.050") },
      { 1: -2, 2: 2 },
      "crossings.0.trackSpacing",
    ],
  ])("lie apart %s", (_, keys, axes, source) => {
    const section = sectionOf(keys);
    expect(axesIn(section, 9000)).toEqual(axes);
    expect(section.isSketchedAt(9000)).toBe(false);
    expect(section.inputsAt(9000)).toContain(source);
  });

  test("are sketched 5 m apart where nothing says how far", () => {
    const section = sectionOf(overOneTrack);
    expect(axesIn(section, 9000)).toEqual({ 1: -2.5, 2: 2.5 });
    expect(section.isSketchedAt(9000)).toBe(true);
  });

  test("leave the middle of the line to measure from, where they have all ended", () => {
    const section = sectionOf({ line: { trackEnds: [{ track: "1", low: "8.000" }] } });
    expect([axesIn(section, 7999), axesIn(section, 8000)]).toEqual([{}, { 1: 0 }]);
    expect([section.beside("left", 3, 7999), section.beside("right", 3, 7999)]).toEqual([-3, 3]);
  });
});

describe("sidings", () => {
  test("lie outward in the order of the list, on either side", () => {
    const sidings = ["3", "5", "4", "6"].map((name) => siding(name, "8.000", "8.400", name % 2 ? "left" : "right"));
    const section = sectionOf({ ...twoTracks(), sidings });
    expect(axesIn(section, 8200)).toEqual({ 5: -10, 3: -6, 1: -2, 2: 2, 4: 6, 6: 10 });
    expect([section.beside("left", 3, 8200), section.beside("right", 2.5, 8200)]).toEqual([-13, 12.5]);
  });

  test.each([
    ["8.400", "8.800", 8600, 5],
    ["8.399", "8.800", 8600, 10],
    ["7.600", "8.000", 7800, 5],
    ["7.600", "8.001", 7800, 10],
  ])("share a place unless they overlap: km %s–%s", (from, to, position, y) => {
    const sidings = [siding("2", "8.000", "8.400", "right"), siding("4", from, to, "right")];
    expect(axesIn(sectionOf({ sidings }), position)).toEqual({ 1: 0, 4: y });
  });

  test("that are removed push no route away", () => {
    const section = sectionOf({ sidings: [siding("3", "8.000", "8.400", "left", { state: "removed" })] });
    expect(section.beside("left", 3, 8200)).toBe(-3);
  });

  test("end at their stated km, even where they lead on", () => {
    const section = sectionOf({ sidings: [siding("3", "8.000", "8.400", "left", { leadsTo: "Ves" })] });
    expect([7999, 8000, 8400, 8401].map((at) => section.beside("left", 3, at))).toEqual([-3, -8, -8, -3]);
  });

  test.each([
    ["over 20 m", loop("8.000", "8.400"), [8000, 8005, 8020, 8200, 8390, 8400], [0, -1.25, -5, -5, -2.5, 0]],
    ["by the middle of a short one", loop("8.000", "8.020"), [8005, 8010, 8018], [-2.5, -5, -1]],
    ["by the road that follows", loop("9.990", "10.400"), [9995, 10_000, 10_390], [-2.5, -5, -2.5]],
    ["by the road that precedes", loop("9.600", "10.010"), [9610, 10_000, 10_008], [-2.5, -5, -1]],
    ["whatever road lies just before", loop("10.010", "10.400"), [10_020], [-2.5]],
    ["whatever road lies just beyond", loop("9.600", "9.990"), [9980], [-2.5]],
    [
      "by the nearer of two roads",
      { ...loop("9.990", "10.410"), others: [crossingAt("P2", "10.400")] },
      [9995, 10_405],
      [-2.5, -2.5],
    ],
  ])("draw away from their turnouts %s", (_, keys, positions, ys) => {
    const section = sectionOf(keys);
    expect(positions.map((position) => axesIn(section, position)[3])).toEqual(ys);
  });

  test("start on the axis of the track that their turnout lies in", () => {
    const section = sectionOf({
      ...twoTracks(),
      turnouts: [{ name: "V1", km: "8.000", track: "2" }],
      sidings: [siding("4", "V1", "8.400", "right")],
    });
    expect([8000, 8005, 8400].map((position) => axesIn(section, position)[4])).toEqual([2, 3, 6]);
  });

  test("bend at each end and where they reach their distance, and a route steps just outside them", () => {
    expect(sectionOf(loop("8.000", "8.400")).bends().map(tidy)).toEqual([7999.99, 8000, 8020, 8380, 8400, 8400.01]);
  });

  test("make a place sketched, and are among its inputs, only where they run", () => {
    const section = sectionOf(loop("8.000", "8.400"));
    expect([section.isSketchedAt(8200), section.isSketchedAt(9000)]).toEqual([true, false]);
    expect(section.inputsAt(9000)).toEqual(["line.tracks"]);
    expect(section.inputsAt(8200)).toEqual([
      ...["line.tracks", "cableLaying.trackGap"],
      ...["sidings.0", "turnouts.0.km", "turnouts.1.km", "line.tracks.0"],
    ]);
  });
});

test("a crossover runs straight from one axis to the other, and takes no siding's place", () => {
  const keys = crossover("8.000", "8.100");
  const section = sectionOf({
    ...twoTracks(),
    ...keys,
    sidings: [...keys.sidings, siding("4", "8.000", "8.400", "right")],
  });
  expect([8000, 8025, 8100].map((position) => axesIn(section, position).S)).toEqual([-2, -1, 2]);
  expect(axesIn(section, 8200)[4]).toBe(6);
});

describe("a route", () => {
  test("is named from its lower km, and is new unless it says otherwise", () => {
    const cableRoutes = [route("9.500", "8.500", "left"), route("9.500", "11.000", "right", 4, { state: "existing" })];
    expect(cablingWith({ cableRoutes }).routes).toMatchObject([
      { name: "km 8,500–9,500 vlevo", path: "cableRoutes.0", state: "new", low: 8500, high: 9500 },
      { name: "km 9,500–11,000 vpravo", path: "cableRoutes.1", state: "existing", distance: 4 },
    ]);
  });

  test("has one spelling of its profile, so that it makes one row of the bill", () => {
    const typed = ["35/80", "35x80", "35 × 80 cm", "35 / 80cm", "žlab 35x80"];
    const cableRoutes = typed.map((profile) => route("8.500", "11.500", "right", 3, { profile }));
    expect(cablingWith({ cableRoutes }).routes.map(({ profile }) => profile)).toEqual([
      ...["35/80", "35/80", "35/80", "35/80"],
      "žlab 35x80",
    ]);
  });

  const ON_LINE = { value: 2.35, path: "report.cabling.trackDistance" };
  const IN_STATION = { value: 2.2, path: "report.cabling.stationTrackDistance" };
  const BOTH = { trackDistance: 2.35, stationTrackDistance: 2.2 };
  // The sidings are listed against the km, with open line from km 8,400 to 8,600 between them.
  const sidings = [siding("5", "8.600", "8.900", "left"), siding("3", "8.000", "8.400", "left")];

  test.each([
    ["on the open line", ["9.000", "9.500"], {}, BOTH, ON_LINE],
    ["along a whole siding", ["8.000", "8.400"], {}, BOTH, IN_STATION],
    ["along a part of one", ["8.100", "8.200"], {}, BOTH, IN_STATION],
    ["from just before a siding", ["7.999", "8.400"], {}, BOTH, ON_LINE],
    ["to just beyond a siding", ["8.000", "8.401"], {}, BOTH, ON_LINE],
    ["from one station to the next", ["8.100", "8.850"], {}, BOTH, ON_LINE],
    ["where it says that it is in a station", ["9.000", "9.500"], { inStation: true }, BOTH, IN_STATION],
    ["where it says that it is not", ["8.100", "8.200"], { inStation: false }, BOTH, ON_LINE],
    ["in a station with no limit of its own", ["8.100", "8.200"], {}, { trackDistance: 2.35 }, ON_LINE],
    ["outside the only place with a limit", ["9.000", "9.500"], {}, { stationTrackDistance: 2.2 }, undefined],
    ["partly in the only place with a limit", ["7.000", "8.200"], {}, { stationTrackDistance: 2.2 }, IN_STATION],
    ["as a temporary one", ["9.000", "9.500"], { state: "temporary" }, BOTH, ON_LINE],
    ["as an existing one", ["9.000", "9.500"], { state: "existing" }, BOTH, undefined],
    ["as a removed one", ["9.000", "9.500"], { state: "removed" }, BOTH, undefined],
  ])("has the least distance that applies %s", (_, [from, to], rest, cabling, least) => {
    const { routes } = cablingWith({ sidings, cableRoutes: [route(from, to, "right", 3, rest)], report: { cabling } });
    expect(routes[0].leastDistance).toEqual(least);
  });

  test("is not in a station for a crossover", () => {
    const keys = { ...twoTracks(), ...crossover("8.000", "8.100"), report: { cabling: BOTH } };
    expect(cablingWith({ ...keys, cableRoutes: [route("8.000", "8.100")] }).routes[0].leastDistance).toEqual(ON_LINE);
  });
});
