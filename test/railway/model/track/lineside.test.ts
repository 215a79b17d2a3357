import { describe, expect, test } from "vitest";
import { standsOn } from "../../../../src/railway/model/track/lineside.js";
import { routeOn } from "../../../../src/railway/model/track/routes.js";
import { branch, doubleTrack, plainWith, signal } from "../../../support/findings.js";
import { design } from "../../../support/project.js";
import { span } from "./support.js";

const railway = (project) => design(project).project.final;
const detector = (name: string, km: string, rest = {}) => ({ name, km, ...rest });

test("a signal keeps its side, its heading and whether it is fixed", () => {
  const signals = [
    signal("X", "crossing-signal", "9.100", { side: "left", fixed: true }),
    signal("S", "main", "10.500", { direction: "even", fixed: false }),
  ];
  expect(railway(plainWith({ signals })).signals).toMatchObject([
    { side: "left", fixed: true, heading: 1, showsCrossingState: true, path: "signals.0", kmPath: "signals.0.km" },
    { side: "right", fixed: false, heading: -1, showsCrossingState: false, position: 10_500, state: "existing" },
  ]);
});

test.each([
  [undefined, undefined],
  ["axle-counters", "axle-counter"],
  ["track-circuits", "insulated-joint"],
])("with detection by %s, a detector of no kind is of the kind %s", (kind, expected) => {
  const detectors = [detector("A", "9.000"), detector("B", "9.100", { kind: "axle-counter" })];
  const project = plainWith({ detectors, report: kind && { detection: { kind } } });
  expect(railway(project).detectors.map((each) => each.kind)).toEqual([expected, "axle-counter"]);
});

describe("equipment with no track", () => {
  test("is on the track of every approach that starts at it or is triggered by it", () => {
    const detectors = [detector("A", "9.000"), detector("T", "8.000"), detector("own", "11.000", { track: "1" })];
    const project = doubleTrack({ detectors, crossing: { roadLights: { clearingTime: 20 } } });
    const [first, , second, last] = project.crossings[0].approaches;
    first.start = "A";
    Object.assign(second, { start: "A", roadLightsTrigger: "T" });
    last.start = "own";
    expect(railway(project).detectors.map(({ tracks }) => tracks)).toEqual([["1", "2"], ["2"], ["1"]]);
  });

  test("at a turnout is on the track nearer the crossing, and a removed crossing puts it on none", () => {
    const project = plainWith({
      ...branch(),
      detectors: [detector("A", "9.700"), detector("B", "9.500")],
      routes: [{ direction: "odd", via: ["3"], start: "A" }],
    });
    const approaches = [{ direction: "odd", via: ["3"], start: "B" }];
    project.crossings.push({ ...project.crossings[0], id: "P2", km: "10.500", state: "removed", approaches });
    expect(railway(project).detectors.map(({ tracks }) => tracks)).toEqual([["1"], ["1"]]);
  });

  test("may be passed on any track of the line, and other equipment only on its own", () => {
    const detectors = [undefined, "2", "3"].map((track, index) => detector(`D${index}`, "9.700", { track }));
    const { network, detectors: placed } = railway(
      doubleTrack({ ...branch(), line: { tracks: ["1", "2"] }, detectors }),
    );
    const passed = (route) => placed.filter((each) => standsOn(each, route)).map(({ name }) => name);
    const [one, two, three] = ["1", "2", "3"].map((name) => routeOn(network.track(name)));
    expect([one, two, three, [...one, ...three]].map(passed)).toEqual([["D0"], ["D0", "D1"], ["D2"], ["D0", "D2"]]);
  });
});

describe("a section", () => {
  const detectors = [
    detector("free", "9.000"),
    detector("on2", "9.500", { track: "2" }),
    detector("on1", "9.600", { track: "1" }),
  ];
  const sections = (...list) =>
    railway(doubleTrack({ detectors, sections: list.map((each, index) => ({ name: `T${index}`, ...each })) })).sections;

  test("ends at a detector or at a km, given in either order", () => {
    const [section] = sections({ from: "9.800", to: "free" }, { from: "free", to: "9.900" });
    expect([span(section), section.path]).toEqual(["9000–9800", "sections.0"]);
    expect(section.ends).toMatchObject([
      { name: "km 9,800", kmPath: "sections.0.from" },
      { name: "free", km: "9.000", kmPath: "detectors.0.km", detector: { path: "detectors.0" } },
    ]);
  });

  test("is on the tracks that it or its detectors are put on, and with none on no particular one", () => {
    const all = sections(
      { from: "free", to: "9.800" },
      { from: "free", to: "9.800", track: "2" },
      { from: "9.800", to: "on2" },
      { from: "free", to: "on2" },
      { from: "on1", to: "on2", track: "2" },
    );
    expect(all.map(({ tracks }) => tracks)).toEqual([[], ["2"], ["2"], ["1", "2"], ["2", "1"]]);
    expect(all[0].ends[1].kmPath).toBe("sections.0.to");
  });
});

test("a platform has its lower end first, and is on the first track unless it names another", () => {
  const platforms = [
    { name: "I", from: "9.200", to: "9.100", side: "left" },
    { name: "II", from: "9.100", to: "9.200", side: "right", track: "2" },
  ];
  const placed = railway(doubleTrack({ platforms })).platforms;
  expect(
    placed.map(({ track, ends }) => [track, ...ends.map(({ position, kmPath }) => `${position} ${kmPath}`)]),
  ).toEqual([
    ["1", "9100 platforms.0.to", "9200 platforms.0.from"],
    ["2", "9100 platforms.1.from", "9200 platforms.1.to"],
  ]);
});

test("speed boards and structures stand at their km, on a line whose track has its own name", () => {
  const { speedBoards, structures, signals } = railway(
    plainWith({
      line: { tracks: ["101"] },
      signals: [signal("L", "main", "9.500")],
      speedBoards: [{ km: "9.100", speed: 70, direction: "even" }],
      structures: [{ km: "9.200", kind: "bridge" }],
    }),
  );
  expect([...speedBoards, ...structures, ...signals]).toMatchObject([
    { position: 9100, speed: 70, heading: -1, path: "speedBoards.0" },
    { position: 9200, kind: "bridge", path: "structures.0" },
    { tracks: ["101"] },
  ]);
});
