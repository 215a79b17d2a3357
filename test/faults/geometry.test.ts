import { expect, test } from "vitest";
import { branch, crossingValues, doubleTrack, found, plainWith, rows, signal } from "../support/findings.js";
import { markdown, result } from "../support/project.js";

// Designs that are unsafe by their own geometry, each beside the nearest one that is sound.

const abouts = (project, code) => found(project, code).map(({ about }) => about);
const LIGHTS = { category: "3SBI", barriers: "none", dimensions: undefined };
const post = (name, side, roadSide, distance, offset, rest = {}) => ({
  name,
  side,
  roadSide,
  distance,
  offset,
  ...rest,
});

test("a repeater is not served by the crossing signal of a neighbour", () => {
  const project = (otherCrossings) =>
    plainWith({
      signals: [
        signal("X31", "crossing-signal", "3.100", { fixed: true }),
        signal("OX99", "crossing-repeater", "9.950"),
      ],
      odd: { signal: "OX99" },
      otherCrossings,
    });
  expect(abouts(project(undefined), "repeater-alone")).toEqual([]);
  expect(abouts(project([{ km: "4.000", protection: "lights" }]), "repeater-alone")).toEqual(["OX99"]);
});

test("a branch with trains cannot reach the line over a track without them", () => {
  const project = (trains) => {
    const { turnouts, sidings } = branch({ leadsTo: undefined, trains: false });
    return plainWith({
      turnouts: [...turnouts, { name: "V2", km: "9.600", track: "3" }],
      sidings: [...sidings, { name: "5", from: "9.000", to: "V2", side: "left", leadsTo: "Lom", trains }],
    });
  };
  expect([true, false].map((trains) => abouts(project(trains), "layout-unclear"))).toEqual([["5"], []]);
});

test("on a skew crossing a pedestrian's way grows with the footway's width", () => {
  // From the light, 8,5 m beside the inner edge: (8,4 + 8,5 · cos 30° + 2,5) / sin 30° + 1 + 3 = 40,52 m at 3 km/h.
  const crossing = {
    ...LIGHTS,
    angle: 30,
    footways: [{ toward: "high", width: 8, gap: 1.5 }],
    posts: [
      post("A", "right", "right", 4, 0.5),
      post("B", "left", "right", 4, 0.5),
      post("E", "right", "right", 8.4, 10, { serves: "footway" }),
    ],
  };
  expect(found(plainWith({ crossing }), "footway-unprotected")).toMatchObject([
    { about: "E", message: expect.stringContaining("needs 48.63 s") },
  ]);
});

test("the way from a side road's own light must lie within dp", () => {
  const project = (offset) =>
    plainWith({
      crossing: {
        ...LIGHTS,
        sideRoads: [{ name: "S", side: "left", toward: "low", distance: 8, width: 4 }],
        posts: [
          post("A", "right", "right", 4.5, 1),
          post("B", "left", "right", 11, 1),
          post("C", "left", "right", 11, offset, { serves: "side-road" }),
        ],
      },
    });
  // The road's light stands 3 m behind the axis of the side road, which joins at the driver's own kerb.
  expect([3, 3.1].map((offset) => abouts(project(offset), "dimension-differs"))).toEqual([[], ["S"]]);
});

test("a side road's boom must close the lane to the crossing, and not shut in those who leave by the other", () => {
  const project = (distance, boomLength, sequential = true) =>
    plainWith({
      crossing: {
        sequential,
        pedestrians: false,
        dimensions: { d10: 0 },
        sideRoads: [{ name: "cesta", side: "left", toward: "low", distance: 7, width: 4 }],
        posts: [
          ...["right", "left"].map((hand) => post(`R-${hand}`, "right", hand, 4.5, 1, { boom: true })),
          ...["right", "left"].map((hand) => post(`L-${hand}`, "left", hand, 10, 1, { boom: true })),
          post("S", "left", "right", distance, 1, { serves: "side-road", boom: true, boomLength }),
        ],
      },
    });
  const open = (...given: Parameters<typeof project>) => abouts(project(...given), "side-road-unprotected");
  // A driver comes toward higher km on the line's left, so has the track on the right.
  expect([open(4.5, 3), open(4.5, 3.1), open(4.5, 5, false)]).toEqual([[], ["S"], []]);
  expect([open(9.5, 3, false), open(9.5, 5, false)]).toEqual([["cesta"], []]);
});

test("a track that ends within a footway crosses it", () => {
  const project = (high) =>
    doubleTrack({
      line: { trackEnds: [{ track: "2", high }] },
      crossing: {
        trackSpacing: undefined,
        footways: [{ toward: "low", width: 3, gap: 6 }],
        approaches: plainWith().crossings[0].approaches,
      },
    });
  expect(["9.988", "9.989"].map((high) => abouts(project(high), "layout-unclear"))).toEqual([[], ["2"]]);
});

test("an approach's own speed above its route's is hidden", () => {
  const limit = { from: "9.000", to: "10.000", speed: 100 };
  expect(abouts(plainWith({ odd: { speed: 72 }, stages: [{ name: "s", speed: 40 }] }), "speed-hidden")).toEqual([]);
  expect(abouts(plainWith({ odd: { speedLimits: [limit] } }), "speed-hidden")).toEqual(["9,000–10,000"]);
  const project = plainWith({ odd: { speed: 100 } });
  expect(found(project)).toMatchObject([{ code: "speed-hidden", subject: "P1 odd 1", about: "speed" }]);
  expect(rows(project, "Délka přibližovacího").map((row) => row.split(" | ").at(-1))).toEqual(["not judged", "passed"]);
});

test("half booms that are slow lengthen tL though d10 is unknown", () => {
  // At least 22 + 1 + 1 m to pass the entry boom, which takes 17,28 s.
  const crossing = { barriers: "half", dimensions: { d2: 2, d9: 2 }, times: { tu: 25 } };
  expect(crossingValues(plainWith({ crossing })).tL).toBeCloseTo(1 + 17.28 + 25, 6);
});

test("the inner one of two lanes in a direction runs by the road's middle", () => {
  const road = { width: 14, lanes: 4, laneWidth: 3.5 };
  expect(crossingValues(plainWith({ crossing: { angle: 45, road } }))).toMatchObject({ sj: 3.5, d5: 7 });
});

test("a driver who keeps left past a closed lane has a longer way, though no post is placed", () => {
  const crossing = (angle) => ({ ...LIGHTS, angle, road: { width: 8 }, dimensions: { d2: 2.5 } });
  const stages = [{ name: "s", crossings: [{ crossing: "P1", closedLane: "low" }] }];
  const longer = (angle) => found(plainWith({ crossing: crossing(angle), stages }), "dimension-differs");
  // 5 / sin 40° + 8 / tg 40° + 2,5 + 1 + 1 m.
  expect([longer(90), longer(40)]).toMatchObject([[], [{ message: expect.stringContaining("21.82 m") }]]);
});

test("a boom that is square to a skew road may lie in the danger zone", () => {
  // Its tip is 3 · cos 60° = 1,5 m nearer the track than its post.
  const project = (distance) =>
    plainWith({
      crossing: {
        angle: 60,
        boomAngles: { entry: 90, exit: 90 },
        dimensions: undefined,
        posts: ["right", "left"].flatMap((side) =>
          ["right", "left"].map((hand) =>
            post(`${side}-${hand}`, side, hand, distance, 0, { boom: true, boomLength: 3 }),
          ),
        ),
      },
    });
  expect([4, 3.9].map((distance) => abouts(project(distance), "value-implausible"))).toEqual([
    [],
    ["right-left", "left-left"],
  ]);
});

test("a side's only boom stands where the longer of d9 and d3 puts it", () => {
  const posts = ["right", "left"].map((side) => ({ name: side, side, roadSide: "right", boom: true }));
  const { d3, dp } = crossingValues(plainWith({ crossing: { dimensions: { d2: 12, d3: 2, d9: 12 }, posts } }));
  expect([d3, dp]).toEqual([12, 5 + 12 + 1 + 13]);
});

test("a measurement holds for every approach and departure that uses its object", () => {
  const { turnouts, sidings } = branch({ from: "8.000" }, "8.500");
  const shared = (odd, other, rest = {}) =>
    result(plainWith({ turnouts, sidings, odd, routes: [{ direction: "odd", via: ["3"], ...other }], ...rest }))
      .crossings[0];
  expect(shared({ measured: { start: 900 } }, { start: "9.000" }).approaches[2].values).toMatchObject({
    Lps: 900,
    tzvs: 1,
  });
  const held = { start: "9.400", signal: "L", shortened: true };
  const signals = [signal("L", "main", "9.497")];
  const protocols = { groups: [{ signals: [{ signal: "L", edgeDistance: 300 }] }] };
  for (const { approaches, departures } of [
    shared({ ...held, measured: { signal: 300 } }, held, { signals }),
    shared(held, held, { signals, protocols }),
  ])
    expect([approaches[0], approaches[2], ...departures].map(({ values }) => values.tns)).toEqual([29, 29, 29]);
});

test("a train that stands at a dead end must have the trigger of the road lights before it", () => {
  const project = (low) =>
    plainWith({
      line: { trackEnds: [{ track: "1", low }] },
      crossing: { roadLights: { clearingTime: 9 } },
      odd: { roadLightsTrigger: "8.800" },
    });
  expect(["8.400", "8.401"].map((low) => found(project(low), "road-lights-too-late").length)).toEqual([0, 1]);
});

test("a footway that only the road's posts light is timed from them", () => {
  const posts = ["right", "left"].map((side) => post(side, side, "right", 4, 1, { faces: ["road", "footway"] }));
  const project = (angle) =>
    plainWith({
      crossing: { ...LIGHTS, angle, road: { width: 7 }, footways: [{ toward: "high", width: 3, gap: 2 }], posts },
    });
  // From the light across the road: (4 + 2,5) / sin 30° + (1 + 7 + 2 + 3) / tg 30° + 1 + 3 = 39,51666 m at 3 km/h.
  expect([90, 30].map((angle) => found(project(angle), "footway-unprotected"))).toMatchObject([
    [],
    [{ about: "left", message: expect.stringContaining("needs 47.42 s") }],
  ]);
});

test("a signal within a footway is reported, since it has no departure", () => {
  const project = (km) =>
    plainWith({ crossing: { footways: [{ toward: "low", width: 3 }] }, signals: [signal("L", "main", km)] });
  expect(["9.994", "9.995"].map((km) => abouts(project(km), "value-implausible"))).toEqual([[], ["L"]]);
});

test("a board must not allow more than the speed that a straight approach sets itself", () => {
  const project = (speed) => plainWith({ odd: { speed: 40 }, speedBoards: [{ km: "8.000", speed, direction: "odd" }] });
  expect([40, 72].map((speed) => abouts(project(speed), "speed-board-differs"))).toEqual([[], ["8,000"]]);
});

test("a stage keeps what was measured, unless it measures anew", () => {
  const { turnouts, sidings } = branch({ from: "8.000" }, "8.500");
  const inStage = (stage, odd: object = { start: "D", measured: { start: 900 } }, routes: object[] = []) =>
    result(
      plainWith({
        turnouts,
        sidings,
        detectors: [{ name: "D", km: "9.000" }],
        odd,
        routes,
        stages: [{ name: "s", ...stage }],
      }),
    ).stages[0].crossings[0].approaches[0].values.Lps;
  const restated = (rest = {}) => [{ crossing: "P1", approaches: [{ direction: "odd", start: "D", ...rest }] }];
  const moved = [{ name: "D", km: "9.100" }];
  const measuredByTheBranch = [{ direction: "odd", via: ["3"], start: "D", measured: { start: 900 } }];
  expect(inStage({ crossings: restated() })).toBe(900);
  expect(inStage({ closedTracks: ["3"] }, { start: "D" }, measuredByTheBranch)).toBe(900);
  expect(inStage({ detectors: moved })).toBe(800);
  expect(inStage({ detectors: moved, crossings: restated({ measured: { start: 890 } }) })).toBe(890);
});

test("a detector that is measured as a start is that much nearer as a neighbour's trigger", () => {
  const project = plainWith({ detectors: [{ name: "D", km: "9.000" }], odd: { start: "D", measured: { start: 897 } } });
  const approaches = [{ direction: "odd", start: "9.500", roadLightsTrigger: "D" }];
  project.crossings.push({
    ...project.crossings[0],
    id: "P2",
    km: "10.500",
    roadLights: { clearingTime: 9 },
    approaches,
  });
  expect(result(project).crossings[1].approaches[0].values.tRoad).toBe(400 / 20);
});

test("a footway's booms that have no place must still wait until the danger zone is crossed", () => {
  const posts = ["right", "left"].map((side) => ({ name: side, side, roadSide: side, serves: "footway", boom: true }));
  const crossing = (trackSpacing) => ({
    barriers: "half",
    category: "3ZBI",
    trackSpacing,
    dimensions: { d2: 2, d9: 2, d10: 0 },
    footways: [{ toward: "high", width: 2 }],
    posts,
  });
  // tz = 17,28 s, in which a pedestrian walks 14,4 m: 5 m, the spacing, 1 m from the light and 3 m of length.
  const early = (spacing) => abouts(doubleTrack({ crossing: crossing(spacing) }), "footway-unprotected");
  expect([early(5.3), early(5.5)]).toEqual([[], ["right", "left"]]);
});

test("a side road's boom shuts in a long vehicle though the road joins outside the barriers", () => {
  const project = (distance) =>
    plainWith({
      crossing: {
        ...{ sequential: true, pedestrians: false, dimensions: { d10: 0 } },
        sideRoads: [{ name: "cesta", side: "left", toward: "low", distance, width: 4 }],
        posts: [
          ...["right", "left"].flatMap((side) =>
            ["right", "left"].map((hand) => post(`${side}-${hand}`, side, hand, 4.5, 1, { boom: true })),
          ),
          post("S", "left", "right", distance - 2.5, 1, { serves: "side-road", boom: true, boomLength: 5 }),
        ],
      },
    });
  expect([23.4, 23.5].map((distance) => abouts(project(distance), "side-road-unprotected"))).toEqual([["S"], []]);
});

test("a skew road meets a siding at another km than the line", () => {
  // At 30° the edge lies at km 9,994 on the line, and 4 / tg 30° = 6,93 m nearer low km on a track to its left.
  const project = (to, side) =>
    plainWith({
      crossing: { angle: 30 },
      turnouts: [{ name: "V1", km: "9.700" }],
      sidings: [{ name: "3", from: "V1", to, side }],
    });
  const ends = [project("9.987", "left"), project("9.988", "left"), project("9.988", "right")];
  expect(ends.map((each) => abouts(each, "layout-unclear"))).toEqual([[], ["3"], []]);
});

test("a footway is timed from where d2 puts the light, though no post is listed", () => {
  const crossing = (angle) => ({
    ...LIGHTS,
    angle,
    dimensions: { d2: 2.5 },
    footways: [{ toward: "low", width: 4, gap: 6 }],
  });
  expect(
    [90, 30].map((angle) => found(plainWith({ crossing: crossing(angle) }), "footway-unprotected").length > 0),
  ).toEqual([false, true]);
});

test("a road too narrow for two lanes leaves no way past the oncoming boom", () => {
  const project = (width) =>
    plainWith({ crossing: { barriers: "half", road: { width }, dimensions: { d2: 2, d9: 2, d10: 0 } } });
  expect([4, 3.9].map((width) => abouts(project(width), "posts-mismatch"))).toEqual([[], ["lanes"]]);
});

test("a crossing that stays cannot depend on a temporary start", () => {
  const project = (state) =>
    plainWith({
      detectors: [{ name: "D", km: "9.000", state: "temporary" }],
      odd: { start: "D" },
      crossing: { state },
    });
  expect(["temporary", "new"].map((state) => abouts(project(state), "value-implausible"))).toEqual([[], ["D"]]);
});

test("a given d11 is never below d7, whatever d2 is", () => {
  const project = (d11) => plainWith({ crossing: { dimensions: { d3: 2, d11 } } });
  expect([1, 0.9].map((d11) => abouts(project(d11), "override-lower"))).toEqual([[], ["d11"]]);
});

test("the report names the tracks that a crossing is said not to cross", async () => {
  const { approaches } = plainWith().crossings[0];
  const project = doubleTrack({ crossing: { tracks: ["1"], trackSpacing: undefined, approaches } });
  expect(await markdown(project)).toContain("Přes přejezd P1 v km 10,000 nevede kolej 2");
});

test("shunting that joins between the trigger and the start has a departure, and so the road lights' condition", () => {
  const departures = (trigger) =>
    result(
      plainWith({
        ...branch({ from: "8.500", trains: false }, "8.980"),
        signals: [signal("Se", "shunting", "8.950", { track: "3" })],
        crossing: { roadLights: { clearingTime: 20 } },
        odd: { roadLightsTrigger: trigger },
      }),
    ).crossings[0].departures.map(({ signal: name }) => name);
  expect([departures("8.400"), departures("8.990")]).toEqual([["Se"], []]);
});

test("a side road's boom must wait for the way that leads to it, where that is longer than dp", () => {
  // d3 = 7,5 m. The boom is 4,5 m beyond the danger zone, and then its offset up the side road.
  const project = (offset) =>
    plainWith({
      crossing: {
        dimensions: undefined,
        sideRoads: [{ name: "cesta", side: "left", toward: "low", distance: 7, width: 4 }],
        posts: [
          ...["right", "left"].flatMap((side) =>
            ["right", "left"].map((hand) => post(`${side}-${hand}`, side, hand, 10, 1, { boom: true })),
          ),
          post("S", "left", "right", 4.5, offset, { serves: "side-road", boom: true, boomLength: 5 }),
        ],
      },
    });
  expect([3, 3.1].map((offset) => abouts(project(offset), "side-road-unprotected"))).toEqual([[], ["S"]]);
});

test("a branch that leaves within the road lies in it", () => {
  const project = (km) => plainWith(branch({ from: "10.400" }, km));
  expect(["10.003", "10.002"].map((km) => abouts(project(km), "layout-unclear"))).toEqual([[], ["3"]]);
});

test("a crossing that stays cannot depend on a temporary signal for a departure", () => {
  const signals = [signal("L", "main", "9.800", { state: "temporary" })];
  expect(abouts(plainWith({ signals }), "value-implausible")).toEqual(["L"]);
});

test("on a road too narrow for two lanes, a vehicle uses its whole width", () => {
  const d5 = (width) => crossingValues(plainWith({ crossing: { angle: 45, road: { width } } })).d5;
  expect([4, 3.5].map(d5)).toEqual([2, 3.5]);
});
