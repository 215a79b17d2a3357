import { describe, expect, test } from "vitest";
import { branch, cured, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

const X = (km: string, rest = {}) => signal("X", "crossing-signal", km, rest);

test("a crossing signal stands at the braking distance, by both readings", () => {
  const at = (km: string, measured?) => plainWith({ signals: [X(km)], odd: { signal: "X", measured } });
  expect(rows(at("9.297"), "Vzdálenost přejezdníku")).toEqual(["X | P1, lichý směr | L_{z} ≥ 700 m | 700 m | passed"]);
  const [finding] = found(at("9.298"));
  expect(finding).toMatchObject({
    code: "signal-too-close",
    about: "X",
    cure: { path: "signals.0.km", value: "9.297" },
  });
  expect(finding.message).toContain("stands 699 m from the crossing; the braking distance is 700 m");
  expect(found(at("9.296", { signal: 699 }))[0]).toMatchObject({
    path: "crossings.0.approaches.0.measured.signal",
    message: expect.stringContaining("km 9,295"),
    cure: undefined,
  });
  expect(found(at("9.298", { signal: 700 }))[0].path).toBe("signals.0.km");
});

describe("a crossing signal that no approach names", () => {
  const ignored = (changes) => found(plainWith(changes), "signal-ignored");
  const lights = (km: string, rest = {}) => ({ otherCrossings: [{ km, protection: "lights", ...rest }] });

  test.each<[string, object, number]>([
    ["within the approach", { signals: [X("9.200")] }, 1],
    ["with this crossing next", { signals: [X("8.000")] }, 1],
    ["with another crossing next", { signals: [X("8.000")], ...lights("8.500") }, 0],
    ["with another crossing behind it", { signals: [X("8.000")], ...lights("7.500") }, 1],
    ["with only crosses between", { signals: [X("8.000")], ...lights("8.500", { protection: "crosses" }) }, 1],
    ["with a cancelled crossing between", { signals: [X("8.000")], ...lights("8.500", { state: "removed" }) }, 1],
    ["within the approach, and another crossing next", { signals: [X("9.000")], ...lights("9.500") }, 1],
    ["that is fixed", { signals: [X("9.200", { fixed: true })] }, 0],
    ["that is removed", { signals: [X("9.200", { state: "removed" })] }, 0],
    ["for the other direction", { signals: [X("9.200", { direction: "even" })] }, 0],
    ["on a path that no approach names", { ...branch(), signals: [X("9.200", { track: "3" })] }, 1],
    ["on a track without trains", { ...branch({ trains: false }), signals: [X("9.200", { track: "3" })] }, 0],
  ])("%s", (_, changes, count) => {
    expect(ignored(changes)).toHaveLength(count);
  });

  test("is cured by naming it, unless that would have the file refused", () => {
    const project = plainWith({ signals: [X("9.200")] });
    const [finding] = found(project, "signal-ignored");
    expect(finding).toMatchObject({ subject: "P1 odd 1", about: "X" });
    expect(found(cured(project, finding), "signal-ignored")).toEqual([]);
    for (const key of ["longestTrain", "slowestTrain"])
      expect(ignored({ signals: [X("9.200")], line: { [key]: undefined } })).toMatchObject([{ cure: undefined }]);
  });

  test("with no track is taken to stand where it is named, if the other track has its own", () => {
    const project = doubleTrack({ signals: [X("9.200"), { ...X("9.200"), name: "Y" }] });
    const [first, , second] = project.crossings[0].approaches;
    first.signal = "X";
    expect(found(project, "signal-ignored").map(({ subject, about }) => `${subject} ${about}`)).toEqual([
      "P1 odd 1 Y",
      "P1 odd 2 X",
      "P1 odd 2 Y",
    ]);
    second.signal = "Y";
    expect(found(project, "signal-ignored")).toEqual([]);
  });
});

describe("a repeater", () => {
  const OX = signal("OX99", "crossing-repeater", "9.900");
  const row = (signals, rest = {}) =>
    rows(plainWith({ signals: [OX, ...signals], odd: { signal: "OX99" }, ...rest }), "Kmenový přejezdník před");

  test("has a crossing signal at the braking distance", () => {
    expect(row([X("9.297"), { ...X("9.100"), name: "Y" }])).toEqual([
      "OX99 | P1 | ≥ 700 m od přejezdu | 700 m | passed",
    ]);
  });

  test.each([[[]], [[X("9.298")]], [[X("9.200", { state: "removed" })]], [[X("10.800", { direction: "even" })]]])(
    "is alone with %j",
    (signals) => {
      expect(row(signals)).toEqual(["OX99 | P1 | ≥ 700 m od přejezdu | chybí | warned"]);
    },
  );

  test("needs one on every route to it", () => {
    const rest = { ...branch(), routes: [{ direction: "odd", via: ["3"], signal: "OX99" }] };
    expect(row([X("9.200")], rest)[0]).toContain("chybí");
    expect(row([X("9.200"), { ...X("9.100", { track: "3" }), name: "Y" }], rest)[0]).toContain("797 m | passed");
  });

  test("that no approach names belongs to the next crossing", () => {
    expect(found(plainWith({ signals: [OX] }))).toMatchObject([
      { code: "signal-ignored", subject: "P1 odd 1", about: "OX99" },
      { code: "repeater-alone", subject: "P1", about: "OX99", path: "signals.0" },
    ]);
    expect(found(plainWith({ signals: [OX, X("9.200")] }), "repeater-alone")).toEqual([]);
  });
});

test.each([
  ["X91", "crossing-signal", "9.199", "odd", undefined],
  ["X 93", "crossing-signal", "9.200", "odd", undefined],
  ["X92", "crossing-signal", "9.200", "odd", "X93"],
  ["X109", "crossing-signal", "10.900", "even", "X110"],
  ["X99", "crossing-repeater", "9.900", "odd", "OX99"],
  ["1X91", "crossing-signal", "9.100", "odd", "X91"],
  ["L", "main", "9.100", "odd", undefined],
])("the name %s of a %s at km %s, %s", (name, kind, km, direction, regular) => {
  const findings = found(plainWith({ signals: [signal(name, kind, km, { direction })] }), "signal-name");
  const expected = { subject: name, path: "signals.0.name", message: expect.stringContaining(`give ${regular}.`) };
  expect(findings).toMatchObject(regular ? [expected] : []);
});

test("signals side by side may each add a mark to their name", () => {
  const signals = ["1X91", "X91a", "X910", "OX91"].map((name) => signal(name, "crossing-signal", "9.100"));
  expect(found(plainWith({ signals }), "signal-name").map(({ about }) => about)).toEqual(["X910", "OX91"]);
});

test("a category with L needs a signal somewhere, and with no I on every path once its warning runs", () => {
  const lacking = (category, ...signals) =>
    found(plainWith({ signals, crossing: { category } }), "category-signals").map(({ subject }) => subject);
  const even = signal("S", "block", "10.500", { direction: "even" });
  expect([lacking("3ZBLI"), lacking("3ZBLI", even), lacking("3ZBI")]).toEqual([["P1"], [], []]);
  expect(lacking("3ZBL", even)).toEqual(["P1 odd 1"]);
  expect(["9.000", "8.999"].map((km) => lacking("3ZBL", even, signal("L", "main", km)))).toEqual([[], ["P1 odd 1"]]);
  expect(lacking("3ZBL", even, signal("X93", "crossing-signal", "9.200", { fixed: true }))).toEqual(["P1 odd 1"]);
});
