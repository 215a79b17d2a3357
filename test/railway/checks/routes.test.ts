import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { approachValues, branch, cured, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

const uncovered = (project) => found(project, "route-uncovered").map(({ about }) => about);
const errors = (project) => found(project).map(({ code }) => code);
const shownLine = ({ message }) => parse(message.slice(message.indexOf("- {")), { schema: "failsafe" });

/** Loop 3, from km 9,300 to km 9,700. */
const loop = (siding = {}) => ({
  turnouts: [
    { name: "V0", km: "9.300" },
    { name: "V1", km: "9.700" },
  ],
  sidings: [{ name: "3", from: "V0", to: "V1", side: "left", ...siding }],
});
const CROSSOVER = {
  turnouts: [
    { name: "V1", km: "9.600", track: "1" },
    { name: "V2", km: "9.700", track: "2" },
  ],
  sidings: [{ name: "S", from: "V1", to: "V2" }],
};

test("a branch inside the approach is named, with where its start must lie and the line to add", () => {
  // 297 m at 20 m/s, and the other 28,91 s at 10 m/s. The line to add has the reserve of 20 m too.
  const project = plainWith(branch({ speed: 36 }));
  const [finding, ...others] = found(project);
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ subject: "P1 odd 1 3", about: "odd 1 3", path: "crossings.0.approaches" });
  expect(finding.message).toContain("at least 587 m from the crossing, at km 9,410 or");
  expect(shownLine(finding)).toEqual([{ direction: "odd", via: ["3"], start: "9.390" }]);
  expect(found(cured(project, finding))).toEqual([]);
  expect(rows(project, "Délka přibližovacího").at(-1)).toMatch(/L_{ps} ≥ 587 m \| neurčena \| not judged$/);
});

test.each<[string, object, string[]]>([
  ["a branch beyond the start", branch({ from: "8.000" }, "8.999"), []],
  ["a branch at the start", branch({ from: "8.000" }, "9.000"), []],
  ["a branch between the start and Lpp", branch({ from: "8.000" }, "9.001"), ["odd 1 3"]],
  ["a branch at the road's axis", branch({}, "10.000"), ["odd 1 3"]],
  ["a branch that opens toward the crossing", branch({ from: "9.900" }), []],
  ["a siding for shunting", branch({ trains: false }), []],
  ["a removed siding", branch({ state: "removed" }), []],
  ["a loop inside the approach", loop(), []],
  ["a loop with the start beside it", { ...loop(), odd: { start: "9.500", speed: 36 } }, ["odd 1 3"]],
  ["a turnout with no branch", { turnouts: [{ name: "V1", km: "9.700" }] }, ["odd 1 turnout V1"]],
  ["such a turnout beyond the start", { turnouts: [{ name: "V1", km: "8.700" }] }, []],
  ["a route by the loop alone", { ...loop(), odd: { via: ["3"] } }, []],
  ["a route by the branch alone", { ...branch(), odd: { via: ["3"] } }, ["odd 1"]],
])("%s", (_, changes, expected) => {
  expect(uncovered(plainWith(changes))).toEqual(expected);
});

test("the speed of a route does not bind the trains that never take its siding, however far out that lies", () => {
  const project = plainWith({ ...branch({ from: "8.000" }, "9.300"), odd: { via: ["3"], speed: 36, start: "9.500" } });
  const [finding] = found(project);
  expect(finding).toMatchObject({ code: "approach-too-short", cure: { value: "9.100" } });
  // That start lies on the siding, which the straight trains do not pass.
  expect(uncovered(cured(project, finding))).toEqual(["odd 1"]);
});

describe("the start of another route", () => {
  // By the loop at 10 m/s, tzv = 26 s. A straight train needs 876 m of the 997, which leaves it 6,05 s.
  const delayed = (delay?: number) => plainWith({ ...loop({ speed: 36 }), odd: { via: ["3"], delay } });

  test("serves a faster path only with a delay that is short enough for that", () => {
    expect([delayed(6), delayed(6.1)].map(errors)).toEqual([[], ["delay-too-long"]]);
  });

  test("may have no longer a delay than that path allows", () => {
    expect([errors(delayed()), approachValues(delayed()).tzvs]).toEqual([[], 6]);
  });

  test("serves from the other track, over a crossover", () => {
    expect(uncovered(doubleTrack(CROSSOVER))).toEqual([]);
    const slow = doubleTrack(CROSSOVER);
    Object.assign(slow.crossings[0].approaches[0], { speed: 36, start: "9.400" });
    const [finding] = found(slow);
    expect(finding.message).toMatch(/track 2, via S: .* to km 9,064/);
    expect(found(cured(slow, finding))).toEqual([]);
  });

  test("must be early enough by its measured distance too", () => {
    const project = plainWith({ ...loop(), odd: { speed: 36, delay: 0, measured: { start: 875 } } });
    expect(errors(project)).toContain("approach-too-short");
    project.crossings[0].approaches[0].measured.start = 876;
    expect(errors(project)).toEqual(["measured-differs"]);
  });
});

test("a path is as long as the crossing signal on it needs", () => {
  const project = plainWith({
    ...branch({ from: "8.000" }, "9.100"),
    signals: [signal("X91", "crossing-signal", "9.197")],
    odd: { signal: "X91", start: "8.900" },
  });
  const [finding] = found(project);
  // Km 8,997 and the reserve of 20 m, rounded outward to 5 m.
  expect(finding.cure.value).toEqual({ direction: "odd", via: ["3"], start: "8.975", signal: "X91" });
  expect(found(cured(project, finding))).toEqual([]);
});

describe("a dead end inside the approach", () => {
  const deadEnd = (signals: object[] = [], km?: string) =>
    plainWith({ ...branch({ leadsTo: undefined }, km), signals });
  const on3 = (name, kind, km, rest = {}) => signal(name, kind, km, { track: "3", ...rest });

  test("is cured by the outermost main signal on it", () => {
    const project = deadEnd([on3("near", "main", "9.690"), on3("L3", "main", "9.650")]);
    const [finding] = found(project);
    expect(finding.message).toContain("876 m from the crossing, at km 9,121, with room for a whole train");
    expect(finding.cure.value).toEqual({ direction: "odd", via: ["3"], shortened: true, signal: "L3", start: "9.650" });
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("gets a start 60 m out for the white light, on a round km and 50 m clear of the turnout", () => {
    const startWith = (turnout) => found(deadEnd([on3("L3", "main", "9.960")], turnout))[0].cure.value.start;
    expect(["9.990", "9.980"].map(startWith)).toEqual(["9.935", "9.930"]);
  });

  test.each([
    on3("L3", "shunting", "9.650"),
    on3("L3", "main", "9.650", { fixed: true }),
    on3("L3", "main", "9.650", { direction: "even" }),
    on3("L3", "main", "9.650", { state: "removed" }),
    on3("L3", "main", "9.300"),
    signal("L1", "main", "9.650", { track: "1" }),
    signal("L1", "main", "10.200", { track: "1" }),
  ])("has no cure with only %j", (only) => {
    const [{ cure, message }] = found(deadEnd([only]), "route-uncovered");
    expect(cure).toBeUndefined();
    expect(message).toContain("with a signal and a start");
  });
});

test("paths that differ only beyond the start that they need are one", () => {
  const { turnouts, sidings } = branch();
  const project = (km: string) =>
    plainWith({
      turnouts: [...turnouts, { name: "V2", km, track: "3" }],
      sidings: [
        { ...sidings[0], from: "8.000" },
        { name: "5", from: "8.000", to: "V2", side: "left", leadsTo: "Lom" },
      ],
    });
  expect(uncovered(project("9.120"))).toEqual(["odd 1 3"]);
  expect(uncovered(project("9.122")).sort()).toEqual(["odd 1 3", "odd 1 3,5"]);
});

test("no train comes over a closed track, but one may set off before it", () => {
  const inStage = (project) => found(project).map(({ about, stage }) => `${stage}: ${about}`);
  const stages = [{ name: "s", closedTracks: ["1"] }];
  expect(inStage(doubleTrack({ ...CROSSOVER, stages }))).toEqual([]);
  const [turnouts, sidings] = [CROSSOVER.turnouts, [{ name: "4", from: "V2", to: "9.500", side: "right" }]];
  expect(inStage(doubleTrack({ turnouts: turnouts.slice(1), sidings, stages }))).toEqual(["undefined: odd 2 4"]);
});

test("forty loops in a row, which make 2⁴⁰ paths, give one finding", () => {
  const loops = Array.from({ length: 40 }, (_, index) => index);
  const turnouts = loops.flatMap((index) =>
    [0, 1].map((end) => ({ name: `V${index}-${end}`, km: ((9950 - index * 20 - end * 10) / 1000).toFixed(3) })),
  );
  const sidings = loops.map((index) => ({ name: `K${index}`, from: `V${index}-0`, to: `V${index}-1`, side: "left" }));
  expect(uncovered(plainWith({ turnouts, sidings }))).toEqual([]);
  const capped = plainWith({ turnouts, sidings, odd: { speed: 36, start: "9.005", delay: 40 } });
  expect(errors(capped)).toEqual(["delay-too-long"]);
});

test("of 32 paths over five loops, the one that is too fast by a metre is found", () => {
  const loops = [0, 1, 2, 3, 4].map((index) => [9950, 9850].map((at) => ((at - index * 150) / 1000).toFixed(3)));
  const project = plainWith({
    turnouts: loops.flat().map((km) => ({ name: `V${km}`, km })),
    sidings: loops.map(([from, to], index) => ({ name: `K${index}`, from: `V${from}`, to: `V${to}`, side: "left" })),
    line: { speedLimits: loops.map(([from, to]) => ({ from, to, speed: 36, track: "1" })) },
    odd: { start: "9.122", delay: 0 },
  });
  expect(found(project)[0].message).toMatch(/via K0, K1, K2, K3 and K4: .* 875 m long but needs 876 m/);
});

test("a proposed km just past a long hectometre is written so that it has one meaning", () => {
  const project = plainWith({ ...branch(), line: { hectometres: [{ km: "9.000", length: 130 }] } });
  const [finding] = found(project);
  // 876 m end 21 m past the post, and the reserve and the rounding take the start back to it.
  expect(finding.cure.value.start).toBe("9.1+0");
  expect(found(cured(project, finding))).toEqual([]);
});

test("a track and direction with no approach is reported, unless it carries no trains", () => {
  const project = doubleTrack();
  project.crossings[0].approaches.pop();
  const [finding] = found(project);
  expect(finding).toMatchObject({ code: "approach-missing", subject: "P1 even 2", about: "even 2" });
  expect(found(cured(project, finding))).toMatchObject([{ code: "missing-data", cure: { value: "10.960" } }]);
  const beside = (trains: boolean) =>
    plainWith({ sidings: [{ name: "3", from: "9.900", to: "10.100", side: "left", trains }] });
  expect(found(beside(true), "approach-missing").map(({ about }) => about)).toEqual(["odd 3", "even 3"]);
  expect(found(beside(false))).toMatchObject([{ code: "track-spacing", path: "crossings.0.trackSpacing" }]);
});

test("a dead end that just has room for a train beyond the start that it needs can have that start", () => {
  const [{ cure }] = found(plainWith(branch({ leadsTo: undefined, from: "8.721" })));
  expect(cure.value).toEqual({ direction: "odd", via: ["3"], start: "9.121" });
});
