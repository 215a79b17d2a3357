import { describe, expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, rows } from "../../support/findings.js";

const limit = (from: string, to: string, speed: number, rest = {}) => ({ from, to, speed, ...rest });

describe("the speed over the crossing", () => {
  const TITLE = "Rychlost přes přejezd";
  const speedOf = (project) => rows(project, TITLE).map((row) => row.split(" | ").at(-2));

  test("is that of the fastest train, and the finding says so", () => {
    const project = plainWith({ line: { speed: 200 }, odd: { speed: 170 }, even: { speed: 165 } });
    expect(found(project, "speed-too-high")).toMatchObject([
      {
        path: "crossings.0.approaches.0.speed",
        message: expect.stringContaining("trains cross at 170 km/h; the most allowed is 160 km/h"),
      },
    ]);
  });

  test.each([0, 1, 2, 3])("is the line's where approach %d of a double track is missing", (missing) => {
    const project = doubleTrack();
    const { approaches } = project.crossings[0];
    for (const approach of approaches) approach.speed = 50;
    approaches.splice(missing, 1);
    expect(speedOf(project)).toEqual(["72 km/h"]);
  });

  test("in a direction with no approach is not lowered by a limit for the other", () => {
    const project = plainWith({ line: { speedLimits: [limit("9.000", "11.000", 50, { direction: "even" })] } });
    project.crossings[0].approaches.shift();
    expect(speedOf(project)).toEqual(["72 km/h"]);
  });

  test("takes a route's own speeds only on its track and for its direction", () => {
    const project = doubleTrack({ crossing: { angle: 30 }, line: { speedLimits: [limit("9.990", "10.003", 50)] } });
    // The road takes up km 9,9905 to 10,0025 of track 1, which the limit covers, and km 9,9975 to 10,0095 of track 2.
    for (const approach of project.crossings[0].approaches.slice(2)) approach.speed = 60;
    expect(speedOf(project)).toEqual(["60 km/h"]);
  });

  test("is the cap of a straight route, though another route exists", () => {
    const routes = [{ direction: "odd", via: ["3"], start: "9.000", speed: 40 }];
    expect(speedOf(plainWith({ ...branch(), routes, odd: { speed: 50 }, even: { speed: 45 } }))).toEqual(["50 km/h"]);
  });

  test("is none while the only track is closed", () => {
    expect(speedOf(plainWith({ stages: [{ name: "s", closedTracks: ["1"] }] }))).toEqual(["72 km/h", "0 km/h"]);
  });
});

test("a braking distance that is too short is stated with its speed and the least for that", () => {
  const [{ message }] = found(plainWith({ line: { brakingDistance: 650 } }));
  expect(message).toBe("The braking distance of 650 m is below 700 m for 72 km/h. Verify it.");
});

test("limits that overlap are told apart by direction and track, and list each speed once", () => {
  const speedLimits = [50, 50, 60].map((speed) => limit("9.000", "9.5005", speed, { direction: "odd", track: "1" }));
  expect(found(plainWith({ line: { speedProfiles: [{ name: "Vk", speedLimits }] } }))).toMatchObject([
    {
      subject: "line",
      about: "9,000–9,5005 odd 1",
      path: "line.speedProfiles.0.speedLimits.2",
      message: expect.stringContaining("Between km 9,000 and km 9,5005 the limits are 50 and 60 km/h"),
    },
  ]);
});

describe("a speed board", () => {
  const board = (km: string, speed: number, rest = {}) => ({ km, speed, direction: "odd", ...rest });
  const [EVEN, TEMPORARY] = [{ direction: "even" }, { state: "temporary" }];
  const differing = (project) =>
    found(project, "speed-board-differs").map(({ message }) => message.match(/[\d,]*\d/g).join(" "));
  const SLOW = [
    limit("9.200", "9.300", 50),
    limit("9.500", "9.800", 40),
    limit("10.200", "10.300", 30),
    limit("10.500", "10.800", 60),
  ];

  // Each finding is the board's km and speed, then the km from which a lower speed is used, and that speed.
  test.each<[string, object[], string[]]>([
    ["names the first slower stretch that odd trains meet", [board("8.000", 72)], ["8,000 72 9,200 50"]],
    ["names the first that even trains meet", [board("12.000", 72, EVEN)], ["12,000 72 10,800 60"]],
    ["passes over a stretch that is not slower", [board("12.000", 60, EVEN)], ["12,000 60 10,300 30"]],
    ["holds to the next board for even trains", [board("12.000", 72, EVEN), board("10.800", 30, EVEN)], []],
    ["holds to the nearest of the boards ahead", [board("8.000", 72), board("9.200", 40), board("9.900", 40)], []],
    ["is not ended by a board behind it", [board("9.400", 72), board("9.200", 40)], ["9,400 72 9,500 40"]],
    [
      "is not ended by a board at its own place",
      [board("9.400", 72), board("9.400", 40, { track: "1" })],
      ["9,400 72 9,500 40"],
    ],
    ["is compared at its own place outside the approaches", [board("10.200", 72)], ["10,200 72 10,200 30"]],
    ["is not compared a metre further on, outside the approaches", [board("10.199", 72)], []],
    ["is not compared with what lies behind it", [board("10.300", 72), board("9.500", 72, EVEN)], []],
    ["is not compared with the approach of the other direction", [board("10.100", 72)], []],
    [
      "is overruled by no temporary board elsewhere",
      [board("9.500", 50), board("9.900", 40, TEMPORARY)],
      ["9,500 50 9,500 40"],
    ],
    [
      "is overruled by a temporary one at its place, among others",
      [board("9.500", 50), board("9.500", 40, { ...TEMPORARY, track: "1" }), board("9.900", 72)],
      [],
    ],
    [
      "that is temporary is overruled by none",
      [board("9.500", 50, TEMPORARY), board("9.500", 40, { ...TEMPORARY, track: "1" })],
      ["9,500 50 9,500 40"],
    ],
  ])("%s", (_, speedBoards, expected) => {
    expect(differing(plainWith({ line: { speedLimits: SLOW }, speedBoards }))).toEqual(expected);
  });

  test("is not ended by a board on another track", () => {
    const speedBoards = [board("8.000", 72, { track: "1" }), board("9.100", 40, { track: "2" })];
    expect(differing(doubleTrack({ line: { speedLimits: SLOW }, speedBoards }))).toEqual(["8,000 72 9,200 50"]);
  });

  test("is compared on a path that no approach names", () => {
    const project = plainWith({
      ...branch(),
      line: { speedLimits: [limit("9.200", "9.300", 50)] },
      speedBoards: [board("8.000", 72)],
      odd: { via: ["3"] },
    });
    expect(differing(project)).toEqual(["8,000 72 9,200 50"]);
  });
});
