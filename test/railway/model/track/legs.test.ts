import { describe, expect, test } from "vitest";
import {
  endedBefore,
  legsWithin,
  routeFrom,
  routeOn,
  straightFrom,
  tracksOfRouteAt,
} from "../../../../src/railway/model/track/routes.js";
import { networkOf, siding, span, turnout } from "./support.js";

const legs = (route) => route?.map((leg) => `${leg.track.name} ${span(leg)}`);
const right = { side: "right" };

/** Loops 3 and 4 lie side by side, loop 5 follows them, and dead end 6 comes last. */
const STATION = {
  turnouts: ["9.100", "9.150", "9.250", "9.300", "9.500", "9.600", "9.800"].map((km, index) =>
    turnout(`V${index}`, km),
  ),
  sidings: [
    siding("3", "V0", "V3"),
    siding("4", "V1", "V2", right),
    siding("5", "V4", "V5"),
    siding("6", "V6", "9.900", right),
  ],
};

function route(layout, first: string, origin: number, outward: 1 | -1, via?: string[]) {
  const network = networkOf(layout);
  return routeFrom(network, network.track(first), origin, outward, via);
}

test.each<[string[], number, 1 | -1, string[] | undefined]>([
  [["5", "4"], 9000, 1, ["1 –9150", "4 9150–9250", "1 9250–9500", "5 9500–9600", "1 9600–"]],
  [["5", "3"], 10_000, -1, ["1 9600–", "5 9500–9600", "1 9300–9500", "3 9100–9300", "1 –9100"]],
  [["6"], 9000, 1, ["1 –9800", "6 9800–"]],
  [["1"], 9000, 1, ["1 –"]],
  [["5"], 9500, 1, ["1 –9500", "5 9500–9600", "1 9600–"]],
  [["5"], 9600, -1, ["1 9600–", "5 9500–9600", "1 –9500"]],
  [["5"], 9501, 1, undefined],
  [["3", "4"], 9000, 1, undefined],
  [["6"], 10_000, -1, undefined],
])("the route via %j from %d m heading %d has the legs %j", (via, origin, outward, expected) => {
  expect(legs(route(STATION, "1", origin, outward, via))).toEqual(expected);
});

test("a route turns onto its track by that track's own turnout, rather than later over a crossover", () => {
  const layout = {
    turnouts: [turnout("A", "9.100"), turnout("B", "9.900"), turnout("C", "9.300"), turnout("D", "9.400", "3")],
    sidings: [siding("3", "A", "B"), siding("S", "C", "D", { side: undefined })],
  };
  expect(legs(route(layout, "1", 9000, 1, ["3"]))).toEqual(["1 –9100", "3 9100–9900", "1 9900–"]);
  expect(legs(route(layout, "1", 9200, 1, ["3"]))).toEqual(["1 –9300", "S 9300–9400", "3 9400–9900", "1 9900–"]);
});

test("the straight route runs on through the turnout where its track ends", () => {
  const network = networkOf(STATION);
  expect(legs(straightFrom(network, network.track("3"), 9200, 1))).toEqual(["3 –9300", "1 9300–"]);
  expect(legs(routeOn(network.track("3")))).toEqual(["3 –"]);
});

describe("a route onto a dead end", () => {
  const onto = () => route(STATION, "1", 9700, 1, ["6"])!;

  test("has both tracks at its turnout", () => {
    const tracks = (at: number) => tracksOfRouteAt(onto(), at).map(({ name }) => name);
    expect([9799, 9800, 9801].map(tracks)).toEqual([["1"], ["1", "6"], ["6"]]);
  });

  test("has ended only beyond the track's end, on either side", () => {
    expect([9700, 9900, 9901].map((at) => endedBefore(onto(), at)?.name)).toEqual([undefined, undefined, "6"]);
    const back = routeOn(networkOf(STATION).track("6"));
    expect([9800, 9799].map((at) => endedBefore(back, at)?.name)).toEqual([undefined, "6"]);
  });

  test("is cut to an extent, with no leg of no length", () => {
    expect(legs(legsWithin(onto(), { low: 9750, high: 9850 }))).toEqual(["1 9750–9800", "6 9800–9850"]);
    expect(legs(legsWithin(onto(), { low: 9750, high: 9800 }))).toEqual(["1 9750–9800"]);
  });
});
