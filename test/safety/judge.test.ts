import { expect, test } from "vitest";
import { parse } from "yaml";
import { exampleText, result, simple } from "../support/project.js";
import { hazards } from "./world/judge.js";

/** The settings of `simple`, worked by hand. 876 m are needed from the edge at km 9,997, so its starts are the last that will do. */
function tight() {
  const project = simple((each) => {
    each.crossings[0].approaches = [
      { direction: "odd", start: "9.121" },
      { direction: "even", start: "10.879" },
    ];
  });
  const approaches = ["odd", "even"].map((direction) => ({ direction, track: "1", values: { tzvs: 0 } }));
  const crossings = [{ id: "P1", values: { tz: 23.76, tL: 43.76 }, approaches, departures: [] as any[] }];
  return { project, settings: { crossings, stages: [{ crossings }] } };
}

const crossing = (project) => project.crossings[0];
const odd = (project) => crossing(project).approaches[0];
const printed = (settings) => settings.crossings[0];
const signal = (kind: string, km: string) => [{ name: "L", kind, km, direction: "odd", track: "1" }];
const departure = (tns: number) => [{ signal: "L", direction: "odd", track: "1", values: { tns } }];

function siding(project, from: string, facts) {
  project.turnouts = [{ name: "V1", km: from }];
  project.sidings = [{ name: "3", from: "V1", side: "left", ...facts }];
}

function posts(project, facts = {}) {
  const post = (side: string) => ({ name: side, side, roadSide: "right", boom: true, distance: 4.5, offset: 1 });
  crossing(project).posts = [post("left"), { ...post("right"), ...facts }];
}

const lightsOnly = (project, facts) =>
  Object.assign(crossing(project), { barriers: "none", category: "3SBI", ...facts });
const inStage = (project, change) => (project.stages = [{ name: "etapa", crossings: [{ crossing: "P1", ...change }] }]);

/** The odd start is a detector whose km is 121 m too far out, and which the tape finds 876 m from the edge. */
function taped(project) {
  project.detectors = [{ name: "D", km: "9.000" }];
  Object.assign(odd(project), { start: "D", measured: { start: 876 } });
}

function movedInStage(project, km: string) {
  taped(project);
  project.stages = [{ name: "etapa", detectors: [{ name: "D", km }] }];
}

function visited(project, settings, facts) {
  project.signals = signal("main", "9.797");
  printed(settings).departures = departure(34);
  project.protocols = { groups: [{ signals: [{ signal: "L", edgeDistance: 180, ...facts }] }] };
}

type Change = (project: any, settings: any) => unknown;

test.each<[string, Change, string]>([
  ["a start 1 m nearer", (p) => (odd(p).start = "9.122"), "train-early"],
  ["a measured distance 1 m shorter", (p) => (odd(p).measured = { start: 875 }), "train-early"],
  ["a delay", (p) => (odd(p).delay = 0.1), "train-early"],
  ["a delay that the documents allow", (_, s) => (printed(s).approaches[0].values.tzvs = 1), "train-early"],
  ["a faster profile", (p) => (p.line.speedProfiles = [{ name: "Vk", speed: 73 }]), "train-early"],
  ["a faster stage", (p) => (p.stages = [{ name: "etapa", speed: 73 }]), "train-early"],
  ["a faster board", (p) => (p.speedBoards = [{ km: "9.500", speed: 80, direction: "odd" }]), "train-early"],
  ["a jump in the approach", (p) => (p.line.jumps = [{ from: "9.500", to: "9.510" }]), "train-early"],
  [
    "a km in a long hectometre",
    (p) => {
      p.line.hectometres = [{ km: "10.7", length: 190 }];
      crossing(p).approaches[1].start = "10.860";
    },
    "train-early",
  ],
  ["a footway, which moves the edge", (p) => (crossing(p).footways = [{ toward: "low", width: 2 }]), "train-early"],
  ["a branch inside the approach", (p) => siding(p, "9.700", { to: "9.400", leadsTo: "Ves" }), "train-early"],
  ["a dead end inside the approach", (p) => siding(p, "9.700", { to: "9.400" }), "train-early"],
  ["a train that stands over the start", (p) => (p.line.trackEnds = [{ track: "1", low: "8.800" }]), "train-early"],
  ["a train that waits at a signal", (p) => (p.signals = signal("main", "9.797")), "train-early"],
  [
    "a signal that clears a second too soon",
    (p, s) => {
      p.signals = signal("main", "9.797");
      printed(s).departures = departure(33);
    },
    "train-early",
  ],
  ["lights farther from the track", (p) => (crossing(p).dimensions.d2 = 2.1), "boom-shuts-in"],
  ["a boom 0,1 m farther from the track", (p) => posts(p, { distance: 4.6 }), "boom-shuts-in"],
  [
    "an entry boom that falls across the way out",
    (p, s) => {
      posts(p);
      crossing(p).sequential = true;
      Object.assign(printed(s).values, { tz: 17.28, tzz: 23.76 });
    },
    "boom-shuts-in",
  ],
  [
    "an entry boom that falls on a vehicle",
    (p, s) => {
      Object.assign(crossing(p), { sequential: true, dimensions: { d2: 2, d3: 2, d9: 2 } });
      Object.assign(printed(s).values, { tz: 17.2, tzz: 23.76 });
    },
    "boom-on-user",
  ],
  ["a boom that leaves half the road open", (p) => posts(p, { boomLength: 4 }), "way-open"],
  [
    "a side road behind the boom",
    (p) => {
      posts(p, { distance: 9 });
      crossing(p).sideRoads = [{ name: "cesta", side: "right", toward: "high", distance: 5, width: 3 }];
    },
    "way-open",
  ],
  ["no signal where the category needs one", (p) => (crossing(p).category = "3ZBL"), "driver-not-told"],
  ["a crossing signal just after the start", (p) => (p.signals = signal("crossing-signal", "9.200")), "signal-late"],
  ["a crossing signal too near to stop", (p) => (p.signals = signal("crossing-signal", "9.400")), "cannot-stop"],
  ["road lights with no trigger", (p) => (crossing(p).roadLights = { clearingTime: 10 }), "road-lights"],
  ["a section that ends too soon", (p) => (p.sections = [{ name: "T", from: "9.500", to: "11.000" }]), "train-lost"],
  ["a measured start that a stage moves 1 m nearer", (p) => movedInStage(p, "9.001"), "train-early"],
  [
    "a measured start that a stage names again, with a delay",
    (p) => {
      taped(p);
      inStage(p, { approaches: [{ direction: "odd", start: "D", delay: 1 }] });
    },
    "train-early",
  ],
  ["a signal that a protocol finds 20 m nearer", (p, s) => visited(p, s, {}), "train-early"],
  [
    "a board above the approach's own speed",
    (p) => {
      Object.assign(odd(p), { start: "9.500", speed: 40 });
      p.speedBoards = [{ km: "9.000", speed: 72, direction: "odd" }];
    },
    "train-early",
  ],
  ["a signal between the edges", (p) => (p.signals = signal("main", "9.998")), "signal-on-crossing"],
  [
    "a start that goes when the works end",
    (p) => {
      taped(p);
      p.detectors[0].state = "temporary";
    },
    "train-early",
  ],
  [
    "a boom whose tip is 4,5 − 6 · cos 60° = 1,5 m from the track",
    (p) => {
      Object.assign(crossing(p), { angle: 120, boomAngles: { entry: 90 } });
      posts(p, { boomLength: 6 });
    },
    "boom-on-track",
  ],
  [
    "a long boom that d9 puts behind d3",
    (p) => {
      posts(p, { distance: undefined, offset: undefined });
      crossing(p).dimensions = { d2: 2, d3: 1, d9: 2.1 };
    },
    "boom-shuts-in",
  ],
  [
    "a skew footway that is lit from across the road",
    (p) =>
      lightsOnly(p, {
        angle: 30,
        footways: [{ toward: "low", width: 3, gap: 10 }],
        approaches: [
          { direction: "odd", start: "9.000" },
          { direction: "even", start: "11.000" },
        ],
      }),
    "train-early",
  ],
  [
    "a dead end in a skew road",
    (p) => {
      crossing(p).angle = 30;
      siding(p, "9.700", { to: "9.993" });
    },
    "track-in-road",
  ],
])("the simulation notices %s", (_, spoil, kind) => {
  const { project, settings } = tight();
  spoil(project, settings);
  expect(hazards(project, settings).map((each) => each.kind)).toContain(kind);
});

test.each<[string, Change]>([
  ["the tightest sound design", () => undefined],
  ["posts where its lengths put them", (p) => posts(p)],
  ["a branch outside the approach", (p) => siding(p, "9.100", { to: "8.900", leadsTo: "Ves" })],
  ["a measured start that a stage moves 1 m farther out", (p) => movedInStage(p, "8.999")],
  ["a protocol from before the signal was moved", (p, s) => visited(p, s, { km: "9.817" })],
  ["a track for shunting alone", (p) => siding(p, "9.700", { to: "9.400", trains: false })],
  [
    "a signal 200 m out that clears after 43,76 s less 10 s",
    (p, s) => {
      p.signals = signal("main", "9.797");
      printed(s).departures = departure(34);
    },
  ],
  [
    "a shortfall that a waiver accepts",
    (p) => {
      odd(p).delay = 0.5;
      p.waivers = [{ code: "override-lower", about: "tL", reason: "Přijato 0,5 s." }];
    },
  ],
])("the simulation accepts %s", (_, change) => {
  const { project, settings } = tight();
  change(project, settings);
  expect(hazards(project, settings)).toEqual([]);
});

test.each(["p7881", "p2600", "station", "retrofit", "halt"])("the example %s, written in Czech, is safe", (name) => {
  const text = exampleText(name);
  expect(hazards(parse(text, { schema: "failsafe", merge: true }), result(text))).toEqual([]);
});
