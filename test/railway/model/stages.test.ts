import { expect, test } from "vitest";
import { doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

const during = (project) => design(project).project.stages[0];

test("a signal that a stage moves keeps its track and its `fixed`, and is temporary", () => {
  const signals = [signal("A", "main", "9.000"), signal("X", "main", "9.500", { track: "2", fixed: true })];
  const moved = { name: "X", kind: "main", km: "9.400", direction: "odd" };
  const railway = during(
    doubleTrack({ signals, stages: [{ name: "s", signals: [moved, { ...moved, name: "Y" }], remove: ["A"] }] }),
  );
  expect(
    railway.signals.map(({ name, position, track, fixed, state }) => [name, position, track, fixed, state]),
  ).toEqual([
    ["A", 9000, undefined, false, "removed"],
    ["X", 9400, "2", true, "temporary"],
    ["Y", 9400, undefined, false, "temporary"],
  ]);
  expect(["signals.1.km", "signals.1.track", "signals.2.track", "signals.0.km"].map(railway.origin)).toEqual([
    "stages.0.signals.0.km",
    "signals.1.track",
    "stages.0.signals.1.track",
    "signals.0.km",
  ]);
});

test("every value is traced to where it is written: the stage, the crossing or the defaults", () => {
  const limit = { from: "9.000", to: "9.100", speed: 50 };
  const change = { crossing: "10.000", times: { tu: 12 }, approaches: [{ direction: "even", delay: 1 }] };
  const railway = during(
    plainWith({
      defaults: { times: { tr: 2, tb1: 7 } },
      line: { speedLimits: [limit] },
      crossing: { times: { tb1: 8 } },
      stages: [{ name: "s", speed: 60, speedLimits: [limit], crossings: [change] }],
    }),
  );
  const { tr, tb1, tu } = railway.crossings[0].times;
  expect([tr, tb1, tu].map(({ value, inputs }) => [value, railway.origin(inputs[0])])).toEqual([
    [2, "defaults.times.tr"],
    [8, "crossings.0.times.tb1"],
    [12, "stages.0.crossings.0.times.tu"],
  ]);
  const paths = ["line.speed", "line.speedLimits.0", "line.speedLimits.1", "crossings.0.approaches.1.delay"];
  expect(paths.map(railway.origin)).toEqual([
    "stages.0.speed",
    "line.speedLimits.0",
    "stages.0.speedLimits.0",
    "stages.0.crossings.0.approaches.0.delay",
  ]);
});

test("a stage that names another signal drops the distance measured to the old one", () => {
  const project = plainWith({
    signals: [signal("A", "main", "9.500"), signal("B", "main", "9.400")],
    odd: { signal: "A", measured: { signal: 496, start: 996 } },
    stages: [{ name: "s", crossings: [{ crossing: "P1", approaches: [{ direction: "odd", signal: "B" }] }] }],
  });
  const { Lz, Lps } = during(project).crossings[0].approaches[0].distances;
  expect([Lz?.value, Lps?.value]).toEqual([597, 996]);
});

test("a house and a battery are in their crossing's state, unless they say otherwise or it is removed", () => {
  const states = (state: string) => {
    const battery = { capacity: 9, loads: [{ name: "z", capacity: 1 }], state: "existing" };
    const { crossings, otherCrossings } = design(plainWith({ crossing: { state, house: {}, battery } })).project.final;
    const crossing = crossings[0] ?? otherCrossings[0].former;
    return [crossing.site.house?.state, crossing.battery?.state, crossing.site.posts[0].state];
  };
  expect(states("new")).toEqual(["new", "existing", "new"]);
  expect(states("removed")).toEqual(["removed", "removed", "removed"]);
});
