import { describe, expect, test } from "vitest";
import { compare } from "../../../src/run/diff/index.js";
import { revisionOf } from "../../../src/run/diff/revision.js";
import { marginsOf } from "../../../src/run/pipeline/margins.js";
import { approachValues, branch, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";
import { design, km, load, markdown, result } from "../../support/project.js";

// The odd edge lies at km 9,997. tL = 43,76 s, in which a train at the line's 20 m/s runs 875,2 m.

const listed = (project) => found(project).map(({ code, subject }) => `${code}: ${subject}`);
const main = (name, at, rest = {}) => signal(name, "main", at, rest);
const shunting = (name, at, rest = {}) => signal(name, "shunting", at, rest);
const loop = (siding = {}, from = "9.300", to = "9.700") => ({
  turnouts: [
    { name: "V0", km: from },
    { name: "V1", km: to },
  ],
  sidings: [{ name: "3", from: "V0", to: "V1", side: "left", ...siding }],
});
const CROSSOVER = {
  turnouts: [
    { name: "V1", km: "9.850", track: "1" },
    { name: "V2", km: "9.900", track: "2" },
  ],
  sidings: [{ name: "S", from: "V1", to: "V2", speed: 36 }],
};
const departures = (project) =>
  result(project).crossings[0].departures.map(({ signal: name, track, via, values }) =>
    [name, [track, ...via].join("+"), `${values.Lz} m`, `${values.tn.toFixed(2)} s`].join(" "),
  );

describe("a departure", () => {
  test.each<[string, object, string[]]>([
    ["is from a main signal within the start", { signals: [main("L", "9.797")] }, ["L 1 200 m 33.76 s"]],
    ["and from a shunting signal", { signals: [shunting("Se", "9.797")] }, ["Se 1 200 m 33.76 s"]],
    ["needs no delay from far out", { signals: [main("L", "9.097")] }, ["L 1 900 m 0.00 s"]],
    ["is not from one at the start or beyond it", { signals: [main("L", "9.000"), main("M", "8.000")] }, []],
    ["nor from a block signal", { signals: [signal("1-97", "block", "9.797")] }, []],
    [
      "nor from a fixed, a distant or a removed one",
      {
        signals: [
          main("L", "9.797", { fixed: true }),
          signal("Př", "distant", "9.500"),
          main("M", "9.600", { state: "removed" }),
        ],
      },
      [],
    ],
    [
      "nor from one that faces away, or stands beyond the road",
      { signals: [main("S", "9.797", { direction: "even" }), main("L", "10.100")] },
      [],
    ],
    [
      "is only from the last main signal",
      { signals: [main("L", "9.597"), main("Lc", "9.797")] },
      ["Lc 1 200 m 33.76 s"],
    ],
    [
      "is not held by a block signal",
      { signals: [main("L", "9.597"), signal("B", "block", "9.797")] },
      ["L 1 400 m 23.76 s"],
    ],
    [
      "of a train is not held by a shunting signal",
      { signals: [main("L", "9.597"), shunting("Se", "9.797")] },
      ["Se 1 200 m 33.76 s", "L 1 400 m 23.76 s"],
    ],
    [
      "of shunting is held by either",
      { signals: [shunting("Se2", "9.397"), main("L", "9.597"), shunting("Se1", "9.497")] },
      ["L 1 400 m 23.76 s"],
    ],
    [
      "of shunting has its own speed",
      { line: { shuntingSpeed: 36 }, signals: [main("L", "9.597"), shunting("Se", "9.797")] },
      ["Se 1 200 m 23.76 s", "L 1 400 m 23.76 s"],
    ],
    [
      "is from a track without trains too",
      { ...branch({ trains: false, speed: 18 }), signals: [shunting("Se", "9.650", { track: "3" })] },
      ["Se 1+3 347 m 18.91 s"],
    ],
    ["takes the fastest path", { ...loop({ speed: 144 }), signals: [main("L", "9.297")] }, ["L 1+3 700 m 18.76 s"]],
    [
      "keeps the speed of the route that it is on",
      { odd: { speed: 36 }, signals: [main("L", "9.797")] },
      ["L 1 200 m 23.76 s"],
    ],
    ["but not on another", { ...loop(), odd: { speed: 36 }, signals: [main("L", "9.297")] }, ["L 1+3 700 m 8.76 s"]],
    [
      "takes a measured distance that is shorter",
      { odd: { signal: "L", measured: { signal: 180 } }, signals: [main("L", "9.797")] },
      ["L 1 180 m 34.76 s"],
    ],
    [
      "is from a repeater that a shortened approach names",
      { odd: { signal: "OX", shortened: true, start: "9.700" }, signals: [signal("OX", "crossing-repeater", "9.797")] },
      ["OX 1 200 m 33.76 s"],
    ],
  ])("%s", (_, changes, expected) => expect(departures(plainWith(changes))).toEqual(expected));

  test("does not keep the speed of one route where others pass its signal too", () => {
    const passing = (routes) =>
      departures(plainWith({ ...branch(), odd: { speed: 36 }, signals: [main("L", "9.797")], routes }));
    const byBranch = { direction: "odd", via: ["3"], start: "9.000" };
    expect([[], [byBranch], [{ ...byBranch, speed: 36 }]].map(passing)).toEqual([
      ["L 1 200 m 33.76 s"],
      ["L 1 200 m 33.76 s"],
      ["L 1 200 m 23.76 s"],
    ]);
  });

  test("is to each track over the road", () => {
    // tL = 46,64 s. Over the crossover 150 m take 7,5 s and 50 m take 5 s.
    const project = doubleTrack({ ...CROSSOVER, signals: [main("L1", "9.797", { track: "1" })] });
    expect(departures(project)).toEqual(["L1 1 200 m 36.64 s", "L1 2+S 200 m 34.14 s"]);
  });

  test("is from a signal with no track on any track of the line, but such a signal holds only on its own", () => {
    const project = doubleTrack({ signals: [main("L", "9.797"), main("L2", "9.597", { track: "2" })] });
    expect(departures(project)).toEqual(["L 1 200 m 36.64 s", "L 2 200 m 36.64 s", "L2 2 400 m 26.64 s"]);
  });

  test("is also from a signal whose path passes a start too late", () => {
    // The shunter passes the start of the shortened approach, but not its signal.
    const project = plainWith({
      ...branch({ trains: false }),
      signals: [shunting("Se", "9.597", { track: "3" })],
      odd: { start: "9.800", speed: 9 },
    });
    expect(departures(project)).toEqual(["Se 1+3 400 m 23.76 s"]);
  });

  test("does not cover a path that passes no start", () => {
    const project = plainWith({ ...branch(), signals: [main("L3", "9.597", { track: "3" })] });
    expect([departures(project), listed(project)]).toEqual([["L3 1+3 400 m 23.76 s"], ["route-uncovered: P1 odd 1 3"]]);
  });

  test("must be detected, and is a condition for the road lights and no error", async () => {
    const project = plainWith({
      ...branch({ trains: false }),
      signals: [shunting("Se", "9.597", { track: "3" })],
      sections: [{ name: "T", from: "9.000", to: "11.000", track: "1" }],
      crossing: { roadLights: { clearingTime: 20 } },
      odd: { roadLightsTrigger: "8.500" },
      even: { roadLightsTrigger: "11.500" },
    });
    expect(listed(project)).toEqual(["detection-gap: P1 odd 1 3"]);
    expect(await markdown(project)).toMatch(/Před odjezdem od návěstidla je\s\*\*podmínkou provozu\*\*.*nejméně 20 s/);
  });

  test("follows a stage, and shows in the terminal and in a comparison", async () => {
    const at = (place) => plainWith({ signals: [main("L", place)], stages: [{ name: "s", speed: 36 }] });
    expect(result(at("9.797")).stages[0].crossings[0].departures[0].values.tns).toBe(24);
    expect(
      marginsOf(design(at("9.797")).results, "en")[0]
        .rows.at(-1)
        ?.cells.at(-1),
    ).toBe("departure from L, signal delay 34 s");
    const { results } = compare(await revisionOf(load(at("9.797"))), await revisionOf(load(at("9.597"))));
    const change = results.find(({ path }) => path === "crossings[P1].departures[L 1].values.tns");
    expect(change).toMatchObject({ old: 34, new: 24, causes: [{ path: "signals[L].km" }] });
  });
});

describe("a path that no approach names", () => {
  test("raises the error of the approach whose start it passes first, and is named in it", () => {
    const project = plainWith({ ...loop(), odd: { start: "9.200", speed: 36 } });
    expect(found(project)).toMatchObject([
      {
        code: "approach-too-short",
        subject: "P1 odd 1",
        cure: { value: "9.100" },
        message: expect.stringContaining("via 3"),
      },
    ]);
    expect(approachValues(project)).toMatchObject({ Lps: 797, Lpp: 876, margin: -79 });
    expect(approachValues(project).tzvs).toBeUndefined();
  });

  test("counts against no start that it passes later", () => {
    const project = plainWith({
      ...loop({}, "9.600", "9.700"),
      odd: { start: "9.500", speed: 36 },
      routes: [{ direction: "odd", via: ["5"], start: "9.000" }],
    });
    project.turnouts.push({ name: "V2", km: "9.200" }, { name: "V3", km: "9.300" });
    project.sidings.push({ name: "5", from: "V2", to: "V3", side: "right" });
    expect(listed(project)).toEqual([]);
  });

  test("must hold the whole length if it misses the signal of a shortened approach", () => {
    const project = (start) =>
      plainWith({
        ...loop(),
        signals: [main("L1", "9.597", { track: "1" })],
        odd: { shortened: true, signal: "L1", start },
      });
    expect(found(project("9.122"))).toMatchObject([
      { code: "approach-too-short", message: expect.stringContaining("misses the signal L1") },
    ]);
    expect(listed(project("9.121"))).toEqual([]);
  });

  test("sets the delay of a signal that it passes, if it is the faster", () => {
    const project = plainWith({
      ...loop(),
      signals: [main("L", "9.297")],
      odd: { shortened: true, signal: "L", start: "9.200", speed: 36 },
    });
    expect([listed(project), approachValues(project).tns]).toEqual([[], 9]);
  });

  test("has its own lead for the road lights", () => {
    // The 400 m of the loop take 10 s, and the other 100 m 5 s.
    const project = plainWith({
      ...loop({ speed: 144 }, "8.550", "8.950"),
      line: { brakingDistance: 1000 },
      crossing: { roadLights: { clearingTime: 20 } },
      odd: { roadLightsTrigger: "8.500" },
      even: { roadLightsTrigger: "11.500" },
    });
    expect([listed(project), approachValues(project).tRoad]).toEqual([["road-lights-too-late: P1 odd 1"], 15]);
  });

  test("is the cause that a comparison gives, and is named there", async () => {
    const slow = { line: { speedLimits: [{ from: "9.300", to: "9.700", speed: 36, track: "1" }] } };
    const { results } = compare(
      await revisionOf(load(plainWith(slow))),
      await revisionOf(load(plainWith({ ...slow, ...loop() }))),
    );
    const change = results.find(({ key }) => key === "tzvs");
    expect(change).toMatchObject({
      old: 26,
      new: 6,
      subject: { en: expect.stringContaining("decided by the path via 3") },
    });
    expect(change?.causes.map(({ path }) => path).join()).toContain("sidings");
  });

  test("is judged on every loop, though all but the fastest are slower in every respect", () => {
    const loops = Array.from({ length: 12 }, (_, index) => [9950 - index * 70, 9920 - index * 70].map(km));
    const project = plainWith({
      turnouts: loops.flat().map((at) => ({ name: `V${at}`, km: at })),
      sidings: loops.map(([from, to], index) => ({
        name: `K${index}`,
        from: `V${from}`,
        to: `V${to}`,
        side: "left",
        speed: 40,
      })),
      sections: [{ name: "T", from: "9.000", to: "11.000", track: "1" }],
    });
    expect(listed(project).sort()).toEqual(loops.map((_, index) => `detection-gap: P1 odd 1 K${index}`).sort());
  });

  test("is not judged at all, with a warning, where too many differ in what they pass", () => {
    const loops = Array.from({ length: 11 }, (_, index) => [9950 - index * 70, 9920 - index * 70]);
    const project = plainWith({
      turnouts: loops.flat().map((at) => ({ name: `V${at}`, km: km(at) })),
      sidings: loops.map(([from, to], index) => ({ name: `K${index}`, from: `V${from}`, to: `V${to}`, side: "left" })),
      signals: loops.map(([from], index) =>
        signal(`OX${index}`, "crossing-repeater", km(from - 10), { track: `K${index}` }),
      ),
    });
    expect(found(project, "layout-unclear")).toMatchObject([{ about: "paths" }]);
    expect(approachValues(project).tzvs).toBeUndefined();
    expect(rows(project, "Délka přibližovacího úseku").every((row) => row.endsWith("not judged"))).toBe(true);
  });
});

describe("a dead end beyond a start", () => {
  const ending = (from: string, rest: any = {}) =>
    listed(plainWith({ ...branch({ from, leadsTo: undefined }, "8.900"), ...rest }));

  test("is covered if the longest train fits between the two", () => {
    expect([ending("8.600"), ending("8.601")]).toEqual([[], ["route-uncovered: P1 odd 1 3"]]);
  });

  test("is not covered while that train's length is unknown", () => {
    expect(ending("8.000", { line: { longestTrain: undefined } })).toEqual(["route-uncovered: P1 odd 1 3"]);
  });

  test("is covered by a main signal, and by no other", () => {
    const behind = (kind) => ending("8.700", { signals: [signal("L", kind, "8.850", { track: "3" })] });
    expect(["main", "block", "shunting"].map((kind) => behind(kind).length)).toEqual([0, 1, 1]);
  });
});

describe("a warning that staff start", () => {
  const manual = ({ crossing, ...rest }: any = {}) =>
    plainWith({ ...rest, crossing: { activation: "manual", approaches: undefined, ...crossing } });
  const codes = (project) => listed(project).filter((each) => !each.startsWith("job-incomplete"));

  test("needs no approach, signal or braking distance on a works siding, and prints its condition", async () => {
    const project = manual({ line: { category: "siding", brakingDistance: 50 } });
    expect(codes(project)).toEqual([]);
    expect(await markdown(project)).toMatch(/vjede na přejezd nejdříve 43,76 s\spo spuštění výstrahy/);
  });

  test("elsewhere needs a main signal on each path of trains, of which the last has a departure", () => {
    const signals = [main("L", "8.000"), main("Lc", "9.797"), signal("B", "block", "10.500", { direction: "even" })];
    const project = manual({ signals });
    expect([codes(project), departures(project)]).toEqual([["route-uncovered: P1 even 1"], ["Lc 1 200 m 33.76 s"]]);
  });

  test("is judged for its speed over the road", () => {
    expect(codes(manual({ line: { category: "siding", speed: 170 } }))).toEqual(["speed-too-high: P1"]);
  });
});

describe("a stated speed", () => {
  const limit = (speed, from = "9.200", to = "9.600", rest = {}) => ({ from, to, speed, ...rest });
  const hidden = (line, rest = {}) => found(plainWith({ line, ...rest }), "speed-hidden").map(({ path }) => path);

  test.each<[string, object, string[]]>([
    ["above the line's is hidden", { speedLimits: [limit(80)] }, ["line.speedLimits.0.speed"]],
    ["equal to it is not", { speedLimits: [limit(72)] }, []],
    [
      "within a lower one is hidden",
      { speedLimits: [limit(40, "9.000", "9.700"), limit(60)] },
      ["line.speedLimits.1.speed"],
    ],
    ["that shows for a metre is not", { speedLimits: [limit(40, "9.201", "9.700"), limit(60)] }, []],
    [
      "that shows in one direction is not",
      { speedLimits: [limit(40, "9.000", "9.700", { direction: "odd" }), limit(60)] },
      [],
    ],
    ["with the same ends as a lower one has that warning alone", { speedLimits: [limit(40), limit(60)] }, []],
    [
      "of a profile is hidden by that profile's",
      { speedProfiles: [{ name: "V130", speed: 80, speedLimits: [limit(90)] }] },
      ["line.speedProfiles.0.speedLimits.0.speed"],
    ],
  ])("%s", (_, line, expected) => expect(hidden(line)).toEqual(expected));

  test("of the final state may be hidden by a stage", () => {
    expect(hidden({ speedLimits: [limit(60)] }, { stages: [{ name: "s", speed: 40 }] })).toEqual([]);
  });

  test("that is hidden leaves met only the approaches that would hold at it", () => {
    const verdicts = (speed) =>
      rows(plainWith({ line: { speedLimits: [limit(speed)] } }), "Délka přibližovacího úseku").map((row) =>
        row.split(" | ").at(-1),
      );
    // 597 m take 29,85 s, which leaves 13,91 s for the 400 m of the limit: 103,5 km/h.
    expect([verdicts(103), verdicts(104)]).toEqual([
      ["passed", "passed"],
      ["not judged", "passed"],
    ]);
  });

  test("of a siding is capped by a stage's speed, and by a limit only beside the line", () => {
    const Lp = (rest) =>
      result(plainWith({ ...branch({ speed: 144 }), routes: [{ direction: "odd", via: ["3"] }], ...rest }));
    const stage = Lp({ stages: [{ name: "s", speed: 108 }] }).stages[0].crossings[0].approaches[2].values.Lp;
    expect(stage).toBeCloseTo(43.76 * 30, 6);
    // 297 m at 20 m/s and 300 m at 15 m/s leave 8,91 s at 40 m/s.
    const limited = Lp({ line: { speedLimits: [limit(54, "5.000", "9.700")] } }).crossings[0].approaches[2].values.Lp;
    expect(limited).toBeCloseTo(597 + 8.91 * 40, 6);
  });

  test("of a faster branch needs its braking distance, and none is judged above 160 km/h", () => {
    expect(found(plainWith(branch({ speed: 120 })), "braking-distance")).toHaveLength(1);
    expect(rows(plainWith({ line: { speed: 200, brakingDistance: 1000 } }), "Zábrzdná")[0]).toMatch(/not judged$/);
  });
});

test("with a delay, the message and the cure name one km", () => {
  // 876 m and 10 s more.
  const [{ message, cure }] = found(plainWith({ odd: { start: "9.200", delay: 10 } }), "approach-too-short");
  expect([message, cure.value]).toEqual([
    expect.stringMatching(/279 m farther out, to km 8,921.* to km 8,900/),
    "8.900",
  ]);
});

test("a trigger that no train reaches has no lead", () => {
  const project = plainWith({
    line: { trackEnds: [{ track: "1", low: "8.500" }] },
    crossing: { roadLights: { clearingTime: 20 } },
    odd: { roadLightsTrigger: "8.400" },
  });
  expect(rows(project, "Předstih")[0]).toMatch(/0,00 s \| failed$/);
});

test("a crossing signal of two crossings shows their number", async () => {
  const project = plainWith({ signals: [signal("X93", "crossing-signal", "9.297")], odd: { signal: "X93" } });
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "10.100" });
  expect(await markdown(project)).toMatch(/X93 \| kmenový přejezdník; počet přejezdů: 2/);
});

test("the assessment prints a possible delay as the working does, unless that would hide why it fails", () => {
  // At 70 km/h Lpp is 851 m, and the 146 m before it take 7,5086 s.
  const row = (delay) => rows(plainWith({ line: { speed: 70 }, odd: { delay } }), "Odklad výstrahy")[0];
  expect([row(7), row(7.51)]).toEqual([expect.stringContaining("≤ 7,51 s"), expect.stringContaining("≤ 7,5 s")]);
});
