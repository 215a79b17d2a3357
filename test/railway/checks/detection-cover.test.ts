import { describe, expect, test } from "vitest";
import { branch, cured, doubleTrack, found, plainWith, rows } from "../../support/findings.js";

const detector = (name: string, km: string, rest = {}) => ({ name, km, ...rest });
const section = (from: string, to: string, rest = {}) => ({ name: `${from}/${to}`, from, to, ...rest });
const gaps = (project) =>
  found(project, "detection-gap").map(({ subject, stage, message }) =>
    [stage, subject, ...(message.match(/\d+,\d+/g) ?? [])].filter(Boolean).join(" "),
  );
const BY_BRANCH = { ...branch(), routes: [{ direction: "odd", via: ["3"], start: "9.000" }] };

describe("the 5 m from the crossing's edge", () => {
  const TITLE = "Odstup od okraje přejezdu:";

  test("are assessed for the nearest detector and those that fail, but not for another that just passes", () => {
    const detectors = [detector("C", "9.992"), detector("D", "10.0075")];
    expect(rows(plainWith({ detectors }), TITLE)).toEqual(["D | P1 | ≥ 5 m | 4,50 m | failed"]);
  });

  test("are held once against a detector that is a start", () => {
    const project = plainWith({ detectors: [detector("C", "9.993")], odd: { start: "C" } });
    expect(rows(project, TITLE)).toEqual(["C | P1 | ≥ 5 m | 4,00 m | failed"]);
    expect(found(project, "detector-too-close")[0].message).toContain(
      "C lies 4 m from the crossing's edge; the least is 5 m",
    );
  });

  test("do not concern a siding that does not cross the road", () => {
    const project = plainWith({ ...branch({}, "9.996"), detectors: [detector("C", "9.995", { track: "3" })] });
    expect(rows(project, TITLE)).toEqual([]);
  });
});

describe("sections", () => {
  test.each<[string, object, string[]]>([
    ["may be listed in any order", { sections: [section("9.500", "11.000"), section("9.000", "9.500")] }, []],
    [
      "that leave two gaps are told the one at lower km",
      { sections: [section("9.000", "9.200"), section("9.300", "9.500"), section("9.600", "11.000")] },
      ["P1 odd 1 9,200 9,300"],
    ],
    [
      "that leave a gap on each leg of a route are told the one at lower km",
      {
        ...BY_BRANCH,
        sections: [section("9.000", "9.800"), section("9.900", "11.000"), section("9.100", "9.700", { track: "3" })],
      },
      ["P1 odd 1 9,800 9,900", "P1 odd 1 3 9,000 9,100"],
    ],
    [
      "that leave a gap across a turnout are told all of it",
      { ...BY_BRANCH, sections: [section("9.800", "11.000"), section("9.000", "9.600", { track: "3" })] },
      ["P1 odd 1 9,000 9,800", "P1 odd 1 3 9,600 9,800"],
    ],
    [
      "of the line do not cover a siding that joins it",
      { ...BY_BRANCH, sections: [section("9.000", "11.000", { track: "1" })] },
      ["P1 odd 1 3 9,000 9,700"],
    ],
    [
      "reach to a start that is only measured",
      { odd: { start: undefined, measured: { start: 897 } }, sections: [section("9.500", "11.000")] },
      ["P1 odd 1 9,100 9,500"],
    ],
    [
      "reach to the km of a start that is measured too",
      { odd: { measured: { start: 897 } }, sections: [section("9.100", "11.000")] },
      ["P1 odd 1 9,000 9,100"],
    ],
    [
      "must cover the length that is needed where there is no start",
      { odd: { start: undefined }, sections: [section("9.997", "11.000")] },
      ["P1 odd 1 9,121 9,997"],
    ],
    [
      "that a stage takes away leave all of it open",
      { sections: [section("9.000", "11.000", { name: "T" })], stages: [{ name: "s", remove: ["T"] }] },
      ["s P1 odd 1 9,000 10,003", "s P1 even 1 9,997 11,000"],
    ],
  ])("%s", (_, changes, expected) => {
    expect(gaps(plainWith(changes))).toEqual(expected);
  });

  test("cover a crossover from either track that it joins, and from no other", () => {
    const crossover = (track: string) =>
      gaps(
        doubleTrack({
          line: { tracks: ["1", "2", "3"] },
          crossing: { trackSpacing: 8, approaches: [{ direction: "odd", track: "2", via: ["S"], start: "9.000" }] },
          turnouts: ["1", "2"].map((on) => ({ name: `V${on}`, km: `9.${on}00`, track: on })),
          sidings: [{ name: "S", from: "V1", to: "V2" }],
          sections: [
            section("9.000", "9.100", { track: "1" }),
            section("9.100", "9.200", { track }),
            section("9.200", "11.000", { track: "2" }),
          ],
        }),
      );
    const onIt = (track: string) => crossover(track).filter((gap) => gap.includes(" S "));
    expect(["1", "2", "3"].map(onIt)).toEqual([[], [], ["P1 odd 2 S 9,100 9,200"]]);
  });

  test("may end on a detector out of use only if they are out of use too", () => {
    const project = (remove: string[]) =>
      plainWith({
        detectors: [detector("A", "9.000"), detector("B", "11.000"), detector("C", "8.000")],
        sections: [section("A", "B"), section("C", "A", { name: "T" })],
        stages: [{ name: "s", remove }],
      });
    expect(found(project(["C", "T"]))).toEqual([]);
    expect(found(project(["C"]))).toMatchObject([
      { path: "sections.1", message: expect.stringContaining("T: the section ends on C, which is out of use") },
    ]);
  });
});

describe("a start that is given as a km", () => {
  const B = detector("B", "11.000");

  test.each<[string, object, string[]]>([
    ["is served by a detector half a metre off", { detectors: [detector("A", "9.0005"), B] }, []],
    [
      "is not served by a removed one",
      { detectors: [detector("A", "9.000", { state: "removed" }), B] },
      ["P1 odd 1 9,000"],
    ],
  ])("%s", (_, changes, expected) => {
    expect(gaps(plainWith(changes))).toEqual(expected);
  });

  test("asks for no detector where only another track has them", () => {
    expect(gaps(doubleTrack({ detectors: [detector("A", "9.000", { track: "1" })] }))).toEqual(["P1 even 1 11,000"]);
  });

  test("gets a new detector on the track that its route has there, under a free name", () => {
    const detectors = [detector("PB3", "9.000", { track: "1" }), detector("PB4", "11.000")];
    const project = plainWith({ ...BY_BRANCH, detectors });
    const [finding] = found(project);
    expect(finding).toMatchObject({ about: "start", path: "crossings.0.approaches.2.start" });
    expect(finding.cure.value).toEqual({ name: "PB5", km: "9.000", track: "3", state: "new" });
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("gets no new detector for a stage alone", () => {
    const project = plainWith({ detectors: [detector("A", "9.000"), B], stages: [{ name: "s", remove: ["A"] }] });
    expect(found(project)).toMatchObject([{ code: "detection-gap", stage: "s", cure: undefined }]);
  });
});
