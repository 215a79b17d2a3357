import { describe, expect, test } from "vitest";
import { branch, cured, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

// The edges lie at km 9,997 and 10,003. At 72 km/h, Lpp = 876 m.
const ODD = "crossings.0.approaches.0";
const codes = (project) => found(project).map(({ code }) => code);

describe("a full approach", () => {
  const LENGTH = "Délka přibližovacího úseku";

  test("is told to move by what the measurement lacks, where that is the shorter reading", () => {
    // The chainage gives 897 m, so 876 measured metres are 903 m of it. 870 m in 43,76 s is 71,6 km/h.
    const [{ message }] = found(plainWith({ odd: { start: "9.100", measured: { start: 870 } } }));
    expect(message).toContain("870 m long but needs 876 m. Move its start at least 6 m farther out, to km 9,094, or");
    expect(message).toContain("70 km/h");
  });

  test("is judged with its start at the very edge, and is on the wrong side a metre further", () => {
    const [atEdge, beyond] = ["9.997", "9.998"].map((start) => plainWith({ odd: { start } }));
    expect(rows(atEdge, LENGTH)[0]).toBe("P1, lichý směr | L_{ps} ≥ 876 m | 0 m | failed");
    expect(codes(atEdge)).not.toContain("wrong-side");
    expect(rows(beyond, LENGTH)[0]).toBe("P1, lichý směr | L_{ps} ≥ 876 m | neurčena | not judged");
    expect(codes(beyond)).toContain("wrong-side");
  });

  test("is cured by moving its detector along a siding that reaches far enough", () => {
    const project = plainWith({
      ...branch(),
      detectors: [{ name: "D", km: "9.500", track: "3" }],
      routes: [{ direction: "odd", via: ["3"], start: "D" }],
    });
    const [finding] = found(project, "approach-too-short");
    expect(finding).toMatchObject({ subject: "P1 odd 1 3", cure: { path: "detectors.0.km", value: "9.100" } });
    expect(finding.message).toMatch(/^P1, odd direction, via 3: /);
  });
});

describe("a shortened approach", () => {
  const TITLE = "Délka zkráceného úseku";
  const held = (km: string, odd, rest = {}) =>
    plainWith({ signals: [signal("L", "main", km)], odd: { shortened: true, signal: "L", ...odd }, ...rest });

  test("is held against its signal instead of Lpp", () => {
    const project = held("9.797", { start: "9.700" });
    expect(rows(project, "Délka")).toEqual([
      "přibližovacího úseku | P1, sudý směr | L_{ps} ≥ 876 m | 997 m | passed",
      "zkráceného úseku | P1, lichý směr | L_{ps} ≥ 200 m | 297 m | passed",
    ]);
  });

  test.each<[object, string, string]>([
    [{ start: "9.797", measured: { start: 199 } }, `${ODD}.measured.start`, "199 m does not reach its signal, 200 m"],
    [{ start: "9.798", measured: { start: 200 } }, `${ODD}.start`, "199 m does not reach its signal, 200 m"],
    [{ start: "9.798", measured: { signal: 199 } }, `${ODD}.start`, "199 m does not reach its signal, 200 m"],
    [{ start: "9.797", measured: { signal: 201 } }, `${ODD}.start`, "200 m does not reach its signal, 201 m"],
    [{ start: undefined, measured: { start: 150 } }, `${ODD}.measured.start`, "150 m does not reach its signal, 200 m"],
  ])("must reach its signal by each reading of %j", (odd, path, said) => {
    expect(found(held("9.797", odd), "shortened-approach-too-short")).toMatchObject([
      { about: "start", path, message: expect.stringContaining(said) },
    ]);
  });

  test("is judged with its start at the very edge", () => {
    expect(rows(held("9.797", { start: "9.997" }), TITLE)).toEqual(["P1, lichý směr | L_{ps} ≥ 200 m | 0 m | failed"]);
  });

  test("needs 60 m for the white light even where it names no signal", () => {
    expect(rows(plainWith({ odd: { shortened: true, start: "9.938" } }), TITLE)).toEqual([
      "P1, lichý směr | L_{ps} ≥ 60 m | 59 m | failed",
    ]);
  });

  test("is told to drop its delay, even before it has a start", () => {
    const project = held("9.797", { start: undefined, delay: 2 });
    expect(found(project, "delay-too-long")).toMatchObject([
      { message: expect.stringContaining("may have no warning delay, but 2 s are set"), cure: { value: 0 } },
    ]);
  });

  test.each(["crossing-signal", "crossing-repeater"])("is held by a %s", (kind) => {
    const project = held("9.197", { start: "9.000" }, { signals: [signal("L", kind, "9.197")] });
    expect(codes(project)).not.toContain("shortened-without-signal");
  });

  test("is not held by a distant signal, even where only shunting runs", () => {
    const project = plainWith({
      ...branch({ trains: false }),
      signals: [signal("Př", "distant", "9.650", { track: "3" })],
      routes: [{ direction: "odd", via: ["3"], shortened: true, signal: "Př", start: "9.650" }],
    });
    expect(codes(project)).toEqual(["shortened-without-signal"]);
  });

  test("is not held by a shunting signal that may as well stand on a track with trains", () => {
    const odd = { direction: "odd", shortened: true, signal: "Se", start: "9.650" };
    const project = plainWith({
      ...branch({ trains: false }),
      signals: [signal("Se", "shunting", "9.650")],
      odd,
      routes: [{ ...odd, via: ["3"] }],
    });
    expect(found(project, "shortened-without-signal").map(({ subject }) => subject)).toEqual([
      "P1 odd 1",
      "P1 odd 1 3",
    ]);
  });
});

describe("the longest warning delay", () => {
  test("is rounded down, in the message and in the cure", () => {
    // At 70 km/h, Lpp = 851 m. The other 146 m take 7,509 s.
    const project = plainWith({ line: { speed: 70 }, odd: { delay: 8 } });
    const [finding] = found(project);
    expect(finding).toMatchObject({ path: `${ODD}.delay`, cure: { value: 7 } });
    expect(finding.message).toContain("set to 8 s; the most allowed is 7.5 s");
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("is none on an approach that is too short", () => {
    const delayed = (delay: number) => found(plainWith({ odd: { start: "9.200", delay } }), "delay-too-long");
    expect(delayed(0)).toEqual([]);
    expect(delayed(0.5)).toMatchObject([{ message: expect.stringContaining("the most allowed is 0 s") }]);
  });
});

describe("the lead of the road lights", () => {
  const TITLE = "Předstih silniční signalizace";
  const lights = (odd, line = {}) =>
    plainWith({ line, odd: { roadLightsTrigger: "8.400", ...odd }, crossing: { roadLights: { clearingTime: 31 } } });

  test("is rounded down, so that it never seems to suffice", () => {
    // 600 m at 70 km/h take 30,857 s.
    const project = lights({}, { speed: 70 });
    expect(rows(project, TITLE)[0]).toBe("P1, lichý směr | t_{sig} ≥ 31 s | 30,85 s | failed");
    expect(found(project, "road-lights-too-late")).toMatchObject([
      { about: "roadLightsTrigger", message: expect.stringContaining("get 30.85 s before the train passes the start") },
    ]);
  });

  // The trigger is 1597 m out. A start that lies farther out leaves less of the run to it.
  test.each([
    [1017, "29,00 s"],
    [957, "30,00 s"],
  ])("with a start measured at %d m is the shorter of both readings", (start, lead) => {
    expect(rows(lights({ measured: { start } }), TITLE)[0]).toBe(`P1, lichý směr | t_{sig} ≥ 31 s | ${lead} | failed`);
  });

  test("is not assessed without road lights", () => {
    expect(rows(plainWith(), TITLE)).toEqual([]);
  });
});

test("a trigger beyond the crossing is on the wrong side", () => {
  const project = plainWith({ even: { roadLightsTrigger: "9.000" }, crossing: { roadLights: { clearingTime: 1 } } });
  expect(found(project, "wrong-side")).toMatchObject([{ subject: "P1 even 1", about: "roadLightsTrigger" }]);
});

test("of several things wrong with a signal, its direction is named first", () => {
  const project = doubleTrack({ signals: [signal("S", "main", "10.500", { direction: "even", track: "2" })] });
  project.crossings[0].approaches[0].signal = "S";
  expect(found(project, "wrong-side").map(({ message }) => message.split(". ")[0])).toEqual([
    "P1, odd direction, track 1: the signal S is for the other direction",
  ]);
});

test("the slowest train is held against the lowest speed, and only where it is stated", () => {
  const speedLimits = [{ from: "9.500", to: "9.600", speed: 15 }];
  const [{ message }] = found(plainWith({ line: { speedLimits } }));
  expect(message).toContain("given 20 km/h where only 15 km/h are permitted");
  expect(found(plainWith({ line: { speedLimits, slowestTrain: undefined } }))).toEqual([]);
});

test("a measurement with no km beside it differs from nothing", () => {
  expect(found(plainWith({ odd: { start: undefined, measured: { start: 900 } } }), "measured-differs")).toEqual([]);
});
