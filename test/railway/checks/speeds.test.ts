import { expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, rows } from "../../support/findings.js";

const limit = (from: string, to: string, speed: number, rest = {}) => ({ from, to, speed, ...rest });

test.each<[string, object, string?]>([
  ["160 km/h", { line: { speed: 160 } }],
  ["more", { line: { speed: 161 } }, "line.speed"],
  ["a profile", { line: { speedProfiles: [{ name: "Vk", speed: 170 }] } }, "line.speedProfiles.0.speed"],
  ["a limit over the road", { line: { speed: 200, speedLimits: [limit("9.997", "10.003", 160)] } }],
  ["a limit over half of it", { line: { speed: 200, speedLimits: [limit("9.000", "10.000", 160)] } }, "line.speed"],
  ["a cap on both approaches", { line: { speed: 200 }, odd: { speed: 160 }, even: { speed: 160 } }],
  ["a cap on one", { line: { speed: 200 }, odd: { speed: 160 } }, "line.speed"],
  [
    "a cap that leaves out the straight route",
    { ...branch(), line: { speed: 200 }, odd: { speed: 160, via: ["3"] }, even: { speed: 160 } },
    "line.speed",
  ],
])("the speed over the crossing with %s", (_, changes, path) => {
  expect(found(plainWith(changes), "speed-too-high")).toMatchObject(path ? [{ path, about: "speed" }] : []);
});

test("a closed track has no speed over the crossing", () => {
  const project = doubleTrack({
    line: { speedLimits: [limit("9.000", "11.000", 50, { track: "1" })] },
    stages: [{ name: "s", closedTracks: ["2"] }],
  });
  expect(rows(project, "Rychlost přes přejezd")).toEqual([
    "P1 | ≤ 160 km/h | 72 km/h | passed",
    "s | P1 | ≤ 160 km/h | 50 km/h | passed",
  ]);
});

test.each([
  [60, 400],
  [61, 700],
  [100, 700],
  [101, 1000],
])("the fastest profile's %d km/h need %d m to brake", (speed, metres) => {
  const project = (brakingDistance: number) =>
    plainWith({ line: { speed: 50, brakingDistance, speedProfiles: [{ name: "Vk", speed }] } });
  expect(rows(project(metres), "Zábrzdná vzdálenost")).toEqual([
    `trať, ${speed} km/h | L_{zab} ≥ ${metres} m | ${metres} m | passed`,
  ]);
  expect(found(project(metres - 1), "braking-distance")).toMatchObject([
    { subject: "line", about: "brakingDistance", path: "line.brakingDistance" },
  ]);
});

test("limits with the same ends and different speeds may be profiles, wherever they are stated", () => {
  const speedLimits = [limit("9.000", "9.500", 50), limit("9.500", "9.000", 60)];
  const paths = (changes) => found(plainWith(changes), "limits-overlap").map(({ path }) => path);
  expect(found(plainWith({ line: { speedLimits } }))).toMatchObject([
    { about: "9,000–9,500", path: "line.speedLimits.1", message: expect.stringContaining("50 and 60 km/h") },
  ]);
  expect(paths({ odd: { speedLimits } })).toEqual(["crossings.0.approaches.0.speedLimits.1"]);
  expect(paths({ stages: [{ name: "s", speedLimits }] })).toEqual(["stages.0.speedLimits.1"]);
  for (const other of [{ speed: 50 }, { direction: "odd" }, { track: "1" }, { to: "9.001" }])
    expect(paths({ line: { speedLimits: [speedLimits[0], { ...speedLimits[1], ...other }] } })).toEqual([]);
  expect(
    paths({ line: { speedLimits: [speedLimits[0]] }, stages: [{ name: "s", speedLimits: [speedLimits[1]] }] }),
  ).toEqual([]);
});

const board = (km: string, speed: number, rest = {}) => ({ km, speed, direction: "odd", ...rest });

test.each<[string, object[], string?]>([
  ["the limit at its place", [board("9.500", 40)]],
  ["more than that", [board("9.500", 50)], "allows 50 km/h, but from km 9,500 the calculation uses 40 km/h"],
  ["the line speed before the limit", [board("8.000", 72)], "from km 9,500"],
  ["the same, with a board at the limit", [board("8.000", 72), board("9.500", 40)]],
  [
    "the same, with that board removed",
    [board("8.000", 72), board("9.500", 40, { state: "removed" })],
    "from km 9,500",
  ],
  [
    "the same, with that board turned",
    [board("8.000", 72), board("9.500", 40, { direction: "even" })],
    "from km 9,500",
  ],
  ["the line speed after the limit", [board("9.800", 72)]],
  ["the line speed past the crossing, for the other direction", [board("9.900", 72, { direction: "even" })]],
  ["too much in the other direction", [board("9.800", 72, { direction: "even" })], "from km 9,800"],
  ["too much under a temporary board", [board("9.500", 50), board("9.500", 40, { state: "temporary", track: "1" })]],
])("a board that shows %s", (_, speedBoards, said) => {
  const project = plainWith({ line: { speedLimits: [limit("9.500", "9.800", 40)] }, speedBoards });
  expect(found(project, "speed-board-differs")).toMatchObject(
    said ? [{ path: "speedBoards.0.speed", message: expect.stringContaining(said) }] : [],
  );
});

test("a board is held against its own track", () => {
  const project = (track?: string) =>
    doubleTrack({
      line: { speedLimits: [limit("9.500", "9.800", 40, { track: "2" })] },
      speedBoards: [board("9.000", 72, { track })],
    });
  expect(["1", "2", undefined].map((track) => found(project(track)).map(({ subject }) => subject))).toEqual([
    [],
    ["speed-board 9.000 odd 2"],
    ["speed-board 9.000 odd"],
  ]);
});
