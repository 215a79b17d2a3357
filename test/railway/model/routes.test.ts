import { expect, test } from "vitest";
import { branch, doubleTrack, plainWith, signal } from "../../support/findings.js";
import { design, refusal } from "../../support/project.js";

const railway = (project) => design(project).project.final;
const lastApproach = (project) => railway(project).crossings[0].approaches.at(-1)!;
const far = (metres: number) => (Math.abs(metres) > 1e6 ? "" : metres);
const legs = (project) =>
  lastApproach(project).run.route.map(({ track, low, high }) => `${track.name} ${far(low)}–${far(high)}`);

/** Loop 3 lies beside the line, and loop 5 beside loop 3. */
const LADDER = {
  turnouts: [
    { name: "A", km: "9.100" },
    { name: "B", km: "9.800" },
    { name: "C", km: "9.300", track: "3" },
    { name: "D", km: "9.600", track: "3" },
  ],
  sidings: [
    { name: "3", from: "A", to: "B", side: "left" },
    { name: "5", from: "D", to: "C", side: "left" },
  ],
};

test.each([
  [undefined, ["1 –"]],
  [["3"], ["1 9800–", "3 9100–9800", "1 –9100"]],
  [["5"], ["1 9800–", "3 9600–9800", "5 9300–9600", "3 9100–9300", "1 –9100"]],
  [
    ["5", "3"],
    ["1 9800–", "3 9600–9800", "5 9300–9600", "3 9100–9300", "1 –9100"],
  ],
])("the route via %j takes no turn that it need not", (via, expected) => {
  const approaches = [{ direction: "odd", via, start: "9.000" }];
  expect(legs(plainWith({ ...LADDER, crossing: { approaches } }))).toEqual(expected);
});

test("of two ways to a siding, the route is the one with fewer turns", () => {
  const turnouts = ["9.200", "9.500", "9.600", "9.800"].map((km, index) => ({ name: `V${index}`, km }));
  const sidings = [
    { name: "far", from: "V0", to: "V1", side: "left" },
    { name: "near", from: "V2", to: "V3", side: "left" },
  ];
  const routes = [{ direction: "odd", via: ["far"] }];
  expect(legs(plainWith({ turnouts, sidings, routes }))).toEqual(["1 9500–", "far 9200–9500", "1 –9200"]);
});

test("odd trains come from higher km where the odd direction decreases", () => {
  const project = plainWith({
    line: { oddDirection: "decreasing" },
    ...branch({ from: "10.600" }, "10.300"),
    crossing: { approaches: [{ direction: "odd", via: ["3"], start: "11.000" }] },
  });
  expect(legs(project)).toEqual(["1 –10300", "3 10300–"]);
  expect(lastApproach(project)).toMatchObject({ id: "odd 1 3", from: "Ves", to: "Dolní" });
});

test("a line track that ends at a turnout runs on over the other", () => {
  const project = doubleTrack({
    line: { trackEnds: [{ track: "2", high: "V1" }] },
    turnouts: [{ name: "V1", km: "10.400", track: "1" }],
  });
  expect(legs(project)).toEqual(["2 –10400", "1 10400–"]);
});

test("turnouts at one km lead into each other", () => {
  const project = plainWith({
    turnouts: [
      { name: "B", km: "9.700", track: "3" },
      { name: "A", km: "9.700" },
    ],
    sidings: [
      { name: "3", from: "9.000", to: "A", side: "left", leadsTo: "Ves" },
      { name: "5", from: "9.000", to: "B", side: "left", leadsTo: "Lom" },
    ],
    routes: [{ direction: "odd", via: ["5"] }],
  });
  expect(legs(project)).toEqual(["1 9700–", "5 –9700"]);
});

test.each([
  ["on the other side of the crossing", plainWith({ ...branch(), routes: [{ direction: "even", via: ["3"] }] })],
  ["removed", plainWith({ ...branch({ state: "removed" }), routes: [{ direction: "odd", via: ["3"] }] })],
])("a siding that is %s is on no route", (_, project) => {
  expect(refusal(project)).toHaveLength(1);
});

test("an approach says where its trains come from", () => {
  const from = (siding, approach = {}) =>
    lastApproach(
      plainWith({
        ...branch(siding),
        signals: [signal("L3", "main", "9.650", { track: "3" })],
        routes: [{ direction: "odd", via: ["3"], ...approach }],
      }),
    ).from;
  expect(from({})).toBe("Ves");
  expect(from({}, { signal: "L3" })).toBe("Ves");
  expect(from({}, { signal: "L3", shortened: true })).toBe("kolej 3");
  expect(from({ leadsTo: undefined })).toBe("kolej 3");
  expect(lastApproach(plainWith())).toMatchObject({ id: "even 1", from: "Horní", to: "Dolní" });
});

test("tracks lie from left to right, each siding outside those listed before it", () => {
  const siding = (name, side) => ({ name, from: "9.500", to: "10.500", side });
  const { crossings } = railway(
    doubleTrack({
      sidings: [siding("3", "left"), siding("4", "right"), siding("5", "left"), siding("6", "right")],
      crossing: { trackSpacing: 25 },
    }),
  );
  expect(crossings[0].site.frame.tracks.map(({ name, y }) => [name, Math.round(y * 10) / 10])).toEqual([
    ["5", -12.5],
    ["3", -7.5],
    ["1", -2.5],
    ["2", 2.5],
    ["4", 7.5],
    ["6", 12.5],
  ]);
});

test("a siding from one line track to another is a crossover, whatever side it is given", () => {
  const kindOf = (tracks: string[], side?: string) =>
    railway(
      doubleTrack({
        turnouts: tracks.map((track, index) => ({ name: `V${index}`, km: `8.${index + 1}00`, track })),
        sidings: [{ name: "S", from: "V0", to: "V1", side }],
      }),
    ).network.track("S");
  expect(kindOf(["1", "2"])).toMatchObject({ kind: "crossover", low: 8100, high: 8200 });
  expect(kindOf(["1", "2"], "left")).toMatchObject({ kind: "crossover", side: undefined });
  expect(kindOf(["1", "1"], "left")).toMatchObject({ kind: "siding", side: "left" });
});

test("equipment with no track of its own stands on the routes that name it, or else on the first track", () => {
  const { detectors, signals } = railway(
    plainWith({
      ...branch(),
      detectors: [
        { name: "A", km: "9.000" },
        { name: "B", km: "9.000" },
      ],
      signals: [signal("L", "main", "9.650")],
      routes: [{ direction: "odd", via: ["3"], start: "A", signal: "L" }],
    }),
  );
  expect([...detectors, ...signals].map(({ tracks }) => tracks)).toEqual([["3"], ["1"], ["3"]]);
  expect(signals[0]).toMatchObject({ side: "right", fixed: false, heading: 1, showsCrossingState: false });
});

test("a stage drops the approaches over the tracks that it closes", () => {
  const { stages } = design(
    doubleTrack({
      ...branch(),
      routes: [{ direction: "odd", track: "1", via: ["3"], start: "9.000" }],
      stages: [
        { name: "a", closedTracks: ["3"] },
        { name: "b", closedTracks: ["1"] },
      ],
    }),
  ).project;
  expect(stages.map(({ crossings }) => crossings[0].approaches.map(({ id }) => id))).toEqual([
    ["odd 1", "even 1", "odd 2", "even 2"],
    ["odd 2", "even 2"],
  ]);
});

test("other crossings and removed ones are listed by km, and not calculated", () => {
  const project = plainWith({
    otherCrossings: [
      { km: "12.000", id: "P3", category: "3SBI" },
      { km: "8.000", protection: "crosses" },
    ],
  });
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "11.500", state: "removed" });
  const { crossings, otherCrossings } = railway(project);
  expect(crossings.map(({ name }) => name)).toEqual(["P1"]);
  expect(otherCrossings.map(({ name, protection, position }) => [name, protection, position])).toEqual([
    ["km 8,000", "crosses", 8000],
    ["P2", "lights", 11_500],
    ["P3", "lights", 12_000],
  ]);
});
