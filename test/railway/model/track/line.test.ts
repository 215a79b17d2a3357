import { describe, expect, test } from "vitest";
import { Chainage } from "../../../../src/railway/model/track/chainage.js";
import { hectometresWithin } from "../../../../src/railway/model/track/line.js";
import { routeOn } from "../../../../src/railway/model/track/routes.js";
import { allLimits, speedsOver } from "../../../../src/railway/model/track/speeds.js";
import { plainWith } from "../../../support/findings.js";
import { design } from "../../../support/project.js";
import { span } from "./support.js";

const limit = (from: string, to: string, speed: number) => ({ from, to, speed });

function speeds({ line, network }, low = 9000, high = 10_000): string[] {
  return speedsOver(line, { direction: "odd", route: routeOn(network.track("1")) }, { low, high }).map((part) =>
    [span(part), part.speed, ...part.inputs, ...part.profiles].join(" "),
  );
}

describe("the speeds over an extent", () => {
  const railway = (line) => design(plainWith({ line })).project.final;

  test("run from its lower end, and equal neighbours are one with the inputs of both", () => {
    const speedLimits = [limit("9.600", "9.800", 50), limit("9.600", "9.400", 50), limit("8.000", "9.100", 40)];
    const own = railway({ speedLimits });
    expect(speeds(own)).toEqual([
      "9000–9100 40 line.speedLimits.2",
      "9100–9400 72 line.speed",
      "9400–9800 50 line.speedLimits.1 line.speedLimits.0",
      "9800–10000 72 line.speed",
    ]);
    expect(speeds(own, 9100, 9400)).toEqual(["9100–9400 72 line.speed"]);
  });

  test("name a profile only where it is faster than the line's own speeds", () => {
    const speedProfiles = [
      { name: "Vk", speed: 90, speedLimits: [limit("9.200", "9.400", 72), limit("9.600", "9.700", 80)] },
    ];
    expect(speeds(railway({ speedProfiles }), 9100, 9700)).toEqual([
      "9100–9200 90 line.speedProfiles.0.speed Vk",
      "9200–9400 72 line.speed",
      "9400–9600 90 line.speedProfiles.0.speed Vk",
      "9600–9700 80 line.speedProfiles.0.speedLimits.1 Vk",
    ]);
  });
});

test("a stage's speed replaces only the profiles' speeds above it, and its limits are kept apart from the line's", () => {
  const speedProfiles = [50, 60, 70].map((speed) => ({ name: `V${speed}`, speed }));
  const { final, stages } = design(
    plainWith({
      line: { speedProfiles, speedLimits: [limit("9.000", "9.100", 40)] },
      stages: [{ name: "s", speed: 60, speedLimits: [limit("9.200", "9.300", 30)] }],
    }),
  ).project;
  const [{ line }] = stages;
  expect(line.profiles.map(({ speed }) => `${speed.value} ${speed.path}`)).toEqual([
    "60 line.speed",
    "50 line.speedProfiles.0.speed",
    "60 line.speedProfiles.1.speed",
    "60 line.speed",
  ]);
  expect(
    [line.profiles[0].limits, line.limitsOfAll, allLimits(line), final.line.limitsOfAll].map((each) => each.map(span)),
  ).toEqual([["9000–9100"], ["9200–9300"], ["9000–9100", "9200–9300"], []]);
});

test("a distance runs through an irregular hectometre only if it has some length in it", () => {
  const { line } = design(plainWith({ line: { hectometres: [{ km: "9.500", length: 130 }] } })).project.final;
  const within = ([low, high]) => hectometresWithin(line, { low, high });
  const path = "line.hectometres.0";
  expect(
    [
      [9000, 9500],
      [9000, 9501],
      [9629, 9900],
      [9630, 9900],
    ].map(within),
  ).toEqual([[], [path], [path], []]);
  expect(line.hectometres[0].kmPath).toBe(`${path}.km`);
});

describe("the km of a position", () => {
  const chainage = () =>
    new Chainage([
      { km: "1.000", length: 350 },
      { km: "2.000", length: 10 },
      { km: "2.100", length: 10 },
      { km: "2.200", length: 10 },
      { km: "2.300", length: 10 },
    ]);

  // The posts from km 1,1 to km 2,0 lie 250 m late, and those from km 2,4 on 110 m early.
  test.each([
    [1349, "1.0+349"],
    [1350, "1.100"],
    [2265, "2.105"],
    [2290, "2.400"],
    [2400, "2.510"],
    [-150, "-0.150"],
  ])("at %d m is %s, however far the posts are out of step", (position, km) => {
    expect(chainage().kmAt(position)).toBe(km);
  });

  test("is rounded to the nearest, and is not put before a post by binary noise", () => {
    expect([500.4, 500.6].map((position) => chainage().kmAt(position))).toEqual(["0.500", "0.501"]);
    expect(chainage().kmAt(1350 - 1e-10, 0, "down")).toBe("1.100");
  });
});
