import { describe, expect, test } from "vitest";
import { consumersOf, crossingsAround, crossingsOf, distanceToEdge } from "../../../src/railway/model/ownership.js";
import { placementOf } from "../../../src/railway/model/placement.js";
import { branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

const railwayOf = (project) => design(project).project.final;
const distances = (edges) => edges.map(({ crossing, metres }) => `${crossing.name} ${metres}`);

/** The project with P2 at km 10,500, listed before P1. */
function withSecond(project, keys = {}) {
  project.crossings.unshift({ ...project.crossings[0], id: "P2", km: "10.500", approaches: [], ...keys });
  return project;
}

test("a signal is measured to the near edge on its own track, or else to the nearest, in whole metres down", () => {
  // At 45° the edges lie at 9 993,76 m and 10 002,24 m on track 1, and 4 m higher on track 2.
  const signals = [
    ...["1", "2", "3"].map((track) => signal(`L${track}`, "main", "9.500", { track })),
    signal("S1", "main", "10.500", { track: "1", direction: "even" }),
    signal("past", "main", "10.500", { track: "1" }),
  ];
  const railway = railwayOf(doubleTrack({ ...branch(), signals, crossing: { angle: 45 } }));
  expect(railway.signals.map((each) => distanceToEdge(each, railway.crossings[0]))).toEqual([493, 497, 493, 497, -507]);
});

describe("a signal belongs to", () => {
  const owners = (project) => {
    const railway = railwayOf(project);
    return railway.signals.map((each) => distances(crossingsOf(railway, each)));
  };

  test("every crossing that names it, the nearest first", () => {
    const signals = ["both", "far"].map((name) => signal(name, "main", "9.500"));
    const approaches = [
      { direction: "odd", signal: "both" },
      { direction: "even", signal: "far" },
    ];
    expect(owners(withSecond(plainWith({ signals, odd: { signal: "both" } }), { approaches }))).toEqual([
      ["P1 497", "P2 997"],
      ["P2 997"],
    ]);
  });

  test("the next crossing ahead of it if none names it, and to none behind it", () => {
    const signals = ["9.997", "9.998", "10.498"].map((km) => signal(`L${km}`, "main", km));
    expect(owners(withSecond(plainWith({ signals })))).toEqual([["P1 0"], ["P2 499"], []]);
  });

  test("the next crossing that its trains come to, or else the next at all", () => {
    const signals = ["3", "4"].map((track) => signal(`L${track}`, "main", "9.600", { track }));
    const { turnouts, sidings } = branch();
    const layout = { turnouts, sidings: [...sidings, { name: "4", from: "9.400", to: "9.700", side: "right" }] };
    const approaches = [{ direction: "even" }, { direction: "odd", via: ["3"] }];
    expect(owners(withSecond(plainWith({ ...layout, signals }), { approaches }))).toEqual([["P2 897"], ["P1 397"]]);
  });
});

test("a detector belongs to the crossings whose starts and triggers lie around it, or else to the nearest", () => {
  const detectors = ["7.000", "9.000", "10.400", "11.000", "12.000", "12.001"].map((km) => ({ name: `D${km}`, km }));
  const project = withSecond(plainWith({ detectors }), {
    roadLights: { clearingTime: 20 },
    approaches: [{ direction: "odd", start: "10.450", roadLightsTrigger: "9.000" }, { direction: "even" }],
  });
  const { crossings, detectors: placed } = railwayOf(project);
  expect(placed.map((each) => crossingsAround(crossings, each).map(({ name }) => name))).toEqual([
    ["P1"],
    ["P2", "P1"],
    ["P2", "P1"],
    ["P1"],
    ["P2"],
    ["P2"],
  ]);
  expect(crossingsAround([], placed[0])).toEqual([]);
});

test("a signal that two crossings name is fed by both, and one that only the other names is not", () => {
  const signals = ["both", "other"].map((name) => signal(name, "crossing-signal", "9.200"));
  const approaches = [
    { direction: "odd", signal: "both" },
    { direction: "even", signal: "other" },
  ];
  const railway = railwayOf(withSecond(plainWith({ signals, odd: { signal: "both" } }), { approaches }));
  expect(railway.crossings.map((each) => consumersOf(railway, each)["crossing-signal"])).toEqual([
    ["signals.0", "signals.1"],
    ["signals.0"],
  ]);
});

describe("a protocol places a signal", () => {
  function placed(entry) {
    const line = { hectometres: [{ km: "9.600", length: 110 }] };
    const railway = railwayOf(plainWith({ ...branch(), line, signals: [signal("L", "main", "9.560")] }));
    const { edges, ...rest } = placementOf(railway, railway.signals[0], { signal: "L", path: "entry", ...entry });
    return { ...rest, edges: distances(edges) };
  }

  test("from the last hectometre post and from its crossing's edge", () => {
    expect(placed({})).toEqual({ point: { km: "9.500", metres: 60 }, edges: ["P1 447"] });
  });

  test("where it stood on the day of the visit", () => {
    expect(placed({ km: "9.480" })).toEqual({ point: { km: "9.400", metres: 80 }, edges: ["P1 527"] });
  });

  test("from a point and a turnout that it names, and from no edge of ours if it names another crossing", () => {
    expect(placed({ point: "9.600", turnout: "V1", edgeOf: "P9" })).toEqual({
      point: { km: "9.600", metres: -40 },
      turnout: { name: "V1", km: "9.700", metres: -150 },
      edges: [],
    });
  });
});

test("a removed crossing takes no detector from the battery of one that stays", () => {
  const battery = { capacity: 99, loads: [{ name: "Počítač", per: "detector", capacity: 1 }] };
  const project = plainWith({ detectors: [{ name: "PB", km: "12.000" }], crossing: { battery } });
  const [crossing] = railwayOf(withSecond(project, { state: "removed" })).crossings;
  expect(crossing.battery?.loads).toMatchObject([{ count: 1, countedFrom: ["detectors.0"] }]);
});
