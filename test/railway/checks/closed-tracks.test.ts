import { expect, test } from "vitest";
import { doubleTrack, found, signal } from "../../support/findings.js";

/** Track 2 joins track 1 at a km, and a stage closes track 1. The even starts lie at km 11,000. */
const cutOff = (km, stage = {}) =>
  doubleTrack({
    line: { trackEnds: [{ track: "2", high: "V1" }] },
    turnouts: [{ name: "V1", km, track: "1" }],
    signals: [signal("S2", "main", "10.200", { direction: "even", track: "2" })],
    stages: [{ name: "S", closedTracks: ["1"], ...stage }],
  });

test("a train that sets off between a closed track and the crossing passes no start", () => {
  expect(found(cutOff("10.400"), "route-uncovered")).toMatchObject([
    { about: expect.stringContaining("even"), message: expect.stringContaining("shortened: true"), cure: undefined },
  ]);
});

test("a start before the closed track covers it, and so does a signal that holds it", () => {
  const approaches = [{ direction: "even", track: "2", shortened: true, signal: "S2", start: "10.300" }];
  for (const project of [cutOff("11.100"), cutOff("10.400", { crossings: [{ crossing: "P1", approaches }] })])
    expect(found(project, "route-uncovered")).toEqual([]);
});
