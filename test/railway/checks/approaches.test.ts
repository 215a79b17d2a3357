import { describe, expect, test } from "vitest";
import { branch, cured, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

const ODD = "crossings.0.approaches.0";
const LENGTH = "Délka přibližovacího úseku";

describe("an approach that is too short", () => {
  test("says where its start must move, or what speed would do", () => {
    // 797 m in 43,76 s is 65,6 km/h.
    const project = plainWith({ odd: { start: "9.200" } });
    const [finding] = found(project);
    expect(finding).toMatchObject({ severity: "error", subject: "P1 odd 1", about: "start", path: `${ODD}.start` });
    expect(finding.message).toBe(
      "P1, odd direction: the approach is 797 m long but needs 876 m. Move its start at least 79 m farther out, to km 9,121, or limit the speed to 65 km/h. With the reserve, the start goes to km 9,100.",
    );
    expect(found(cured(project, finding))).toEqual([]);
    expect(rows(project, LENGTH)).toEqual([
      "P1, lichý směr | L_{ps} ≥ 876 m | 797 m | failed",
      "P1, sudý směr | L_{ps} ≥ 876 m | 997 m | passed",
    ]);
  });

  test("allows for its delay in both", () => {
    // 797 m in 48,76 s is 58,8 km/h.
    const project = plainWith({ odd: { start: "9.200", delay: 5 } });
    const [finding] = found(project, "approach-too-short");
    expect(finding.message).toContain("55 km/h");
    expect(finding.cure.value).toBe("9.000");
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("points at the detector, in the stage that moved it", () => {
    const detectors = [
      { name: "A", km: "9.000" },
      { name: "B", km: "11.000" },
    ];
    const stages = [{ name: "s", detectors: [{ name: "B", km: "10.800" }] }];
    const project = plainWith({ detectors, stages, odd: { start: "A" }, even: { start: "B" } });
    const [finding] = found(project);
    expect(finding).toMatchObject({ stage: "s", cure: { path: "stages.0.detectors.0.km", value: "10.900" } });
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("has no cure that would move a detector off its track", () => {
    const project = plainWith({
      turnouts: ["9.300", "9.700"].map((km, index) => ({ name: `V${index}`, km })),
      sidings: [{ name: "3", from: "V0", to: "V1", side: "left" }],
      detectors: [{ name: "D", km: "9.400", track: "3" }],
      routes: [{ direction: "odd", via: ["3"], start: "D" }],
    });
    expect(found(project, "approach-too-short")).toMatchObject([{ path: "detectors.0.km", cure: undefined }]);
  });

  test.each([
    [{ measured: { start: 875 }, start: "9.121" }, `${ODD}.measured.start`],
    [{ measured: { start: 876 }, start: "9.122" }, `${ODD}.start`],
  ])("by one reading of %j points at that reading", (odd, path) => {
    expect(found(plainWith({ odd }))).toMatchObject([{ code: "approach-too-short", path, cure: undefined }]);
  });
});

test("a missing start is proposed and not judged", () => {
  const project = plainWith({ odd: { start: undefined, delay: 2 } });
  const [finding] = found(project);
  expect(finding).toMatchObject({ code: "missing-data", about: "start", path: ODD });
  expect(finding.message).toContain("916 m from the crossing, at km 9,081");
  expect(found(cured(project, finding))).toEqual([]);
  expect(rows(project, LENGTH)[0]).toBe("P1, lichý směr | L_{ps} ≥ 876 m | neurčena | not judged");
  expect(rows(project, "Odklad výstrahy")).toEqual(["P1, lichý směr | t_{o} ≤ t_{zv} | neurčena | not judged"]);
});

describe("a delay", () => {
  test("may reach tzv and no more", () => {
    expect(rows(plainWith({ odd: { delay: 6.05 } }), "Odklad výstrahy")[0]).toMatch(/t_{o} ≤ 6,05 s .* passed$/);
    const project = plainWith({ odd: { delay: 6.06 } });
    expect(found(project)).toMatchObject([{ about: "delay", cure: { path: `${ODD}.delay`, value: 6 } }]);
    expect(found(project)[0].message).toContain("set to 6.06 s; the most allowed is 6.05 s");
  });

  test("holds in a stage that does not change it", () => {
    const stages = [{ name: "s", crossings: [{ crossing: "P1", approaches: [{ direction: "odd", start: "9.100" }] }] }];
    expect(found(plainWith({ odd: { delay: 6 }, stages }))).toMatchObject([
      { code: "delay-too-long", stage: "s", cure: { path: `stages.0.${ODD}.delay`, value: 1 } },
    ]);
  });
});

describe("a shortened approach", () => {
  const held = (odd = {}, own = {}, rest = {}) =>
    plainWith({
      signals: [signal("L", "main", "9.797", own)],
      odd: { shortened: true, signal: "L", start: "9.797", ...odd },
      ...rest,
    });
  const TITLE = "Délka zkráceného úseku";

  test("reaches its signal", () => {
    expect(rows(held(), TITLE)).toEqual(["P1, lichý směr | L_{ps} ≥ 200 m | 200 m | passed"]);
    const project = held({ start: "9.798" });
    const [finding] = found(project);
    expect(finding.message).toContain("of 199 m does not reach its signal, 200 m from");
    expect(found(cured(project, finding))).toEqual([]);
    expect(found(held({ measured: { signal: 201 } }))).toMatchObject([{ code: "shortened-approach-too-short" }]);
  });

  test("is 60 m long for the white light alone", () => {
    const near = (category: string) => held({ start: "9.950" }, { km: "9.950" }, { crossing: { category } });
    expect(found(near("3ZBI"))).toMatchObject([{ cure: { value: "9.935" } }]);
    expect(found(near("3ZBI"))[0].message).toContain("47 m long; the white light needs at least 60 m");
    expect(found(near("3ZNI"))).toEqual([]);
  });

  test.each([undefined, "10.100"])("is not judged with its start at %s", (start) => {
    expect(rows(held({ start }), TITLE)).toEqual(["P1, lichý směr | L_{ps} ≥ 200 m | neurčena | not judged"]);
  });

  test("has no warning delay", () => {
    expect(found(held({ delay: 0 }))).toEqual([]);
    expect(found(held({ delay: 1, start: "8.000" }))).toMatchObject([{ code: "delay-too-long", cure: { value: 0 } }]);
  });

  test.each([{ kind: "distant" }, { kind: "shunting" }, { fixed: true }])("is not held by a signal with %j", (own) => {
    expect(found(held({}, own))).toMatchObject([
      { code: "shortened-without-signal", about: "signal", path: `${ODD}.shortened` },
    ]);
  });

  test("may be held by a shunting signal where only shunting runs", () => {
    const project = plainWith({
      ...branch({ trains: false }),
      signals: [signal("Se", "shunting", "9.650", { track: "3" })],
      routes: [{ direction: "odd", via: ["3"], shortened: true, signal: "Se", start: "9.650" }],
    });
    expect(found(project)).toEqual([]);
  });
});

test.each<[string, object, object, string]>([
  ["start", { start: "10.100" }, {}, "km 10,100 does not lie before"],
  ["signal", { signal: "L" }, { km: "9.998" }, "L does not lie before"],
  ["signal", { signal: "L" }, { direction: "even" }, "L is for the other direction"],
  ["signal", { signal: "L" }, { track: "2" }, "L belongs to track 2"],
  ["start", { start: "D" }, {}, "D belongs to track 2"],
  ["roadLightsTrigger", { roadLightsTrigger: "D" }, {}, "D belongs to track 2"],
])("a %s with %j %j is on the wrong side", (about, odd, own, said) => {
  const project = doubleTrack({
    signals: [signal("L", "main", "9.500", own)],
    detectors: [{ name: "D", km: "8.000", track: "2" }],
    crossing: { roadLights: { clearingTime: 1 } },
  });
  Object.assign(project.crossings[0].approaches[0], odd);
  expect(found(project, "wrong-side")).toMatchObject([
    { about, path: `${ODD}.${about}`, message: expect.stringContaining(said) },
  ]);
  expect(found(project, "approach-too-short")).toEqual([]);
});

test("road lights need their clearing time, and a trigger to be judged", () => {
  const lights = (clearingTime: number) =>
    plainWith({ odd: { roadLightsTrigger: "8.400" }, crossing: { roadLights: { clearingTime } } });
  expect(rows(lights(30), "Předstih silniční signalizace")).toEqual([
    "P1, lichý směr | t_{sig} ≥ 30 s | 30,00 s | passed",
    "P1, sudý směr | t_{sig} ≥ 30 s | neurčena | not judged",
  ]);
  expect(found(lights(31))).toMatchObject([
    { code: "road-lights-too-late", path: `${ODD}.roadLightsTrigger`, message: expect.stringMatching(/30 s .* 31 s/) },
    { code: "missing-data", subject: "P1 even 1", about: "roadLightsTrigger" },
  ]);
});

test("a measurement may be 2 m off the chainage", () => {
  const measured = (start: number, Lz: number) =>
    found(
      plainWith({ signals: [signal("L", "main", "9.797")], odd: { signal: "L", measured: { start, signal: Lz } } }),
    );
  expect(measured(999, 198)).toEqual([]);
  expect(measured(999.5, 197)).toMatchObject([
    {
      about: "measured.start",
      path: `${ODD}.measured.start`,
      message: expect.stringMatching(/Lps is 999.5 m.* 997 m/),
    },
    { about: "measured.signal", message: expect.stringMatching(/Lz is 197 m.* 200 m/) },
  ]);
});

test("the slowest train is held against the speeds within the approach only", () => {
  const limited = (speed: number, to: string) =>
    found(plainWith({ line: { speedLimits: [{ from: "8.000", to, speed }] } }));
  expect([limited(20, "9.500"), limited(10, "9.000")]).toEqual([[], []]);
  expect(limited(19, "9.500")).toMatchObject([
    { about: "slowestTrain", path: "line.slowestTrain", subject: "P1 odd 1" },
  ]);
});
