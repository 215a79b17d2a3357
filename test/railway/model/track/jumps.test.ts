import { expect, test } from "vitest";
import { Chainage } from "../../../../src/railway/model/track/chainage.js";
import { contents, load, markdown, refusal, result, simple } from "../../../support/project.js";

const JUMP = { from: "9.340", to: "9.620" };
const jumping = (edit: (project: any) => unknown = () => undefined) =>
  simple((project) => {
    project.line.jumps = [JUMP];
    project.crossings[0].approaches[0].start = "8.800";
    edit(project);
  });

test.each([
  ["1.240", 1270],
  ["1.250", 1280],
  ["1.481", 1281],
  ["2.000", 1800],
  ["5.001", 1801],
])("km %s lies %d m along a line with a long hectometre and two jumps, and back", (km, metres) => {
  const jumps = [
    { from: "2.000", to: "5.000" },
    { from: "1.250", to: "1.480" },
  ];
  const chainage = new Chainage([{ km: "1.000", length: 130 }], jumps);
  expect(chainage.positionOf(km)).toBe(metres);
  expect(chainage.kmAt(metres)).toBe(km);
});

test("both ends of a jump are one point, and rounding never lands between them", () => {
  const chainage = new Chainage([], [{ from: "1.2505", to: "1.4805" }]);
  expect(chainage.positionOf("1.4805")).toBe(chainage.positionOf("1.2505"));
  expect(chainage.plain("1.4805")).toBe("1.4805");
  expect(chainage.kmAt(1250.2, 0, "up")).toBe("1.2505");
  expect(chainage.kmAt(1250.7, 0, "down")).toBe("1.4805");
  expect(chainage.postBefore("1.490")).toBe("1.200");
});

test("an approach is shorter by what the jump skips, and must start that much farther out", () => {
  const [odd, even] = result(jumping()).crossings[0].approaches;
  // 9,997 − 8,800 less 280 m; and 9,997 less 876 m less 280 m.
  expect([odd.values.Lps, odd.values.LppKm]).toEqual([917, 8.841]);
  expect(even.values.Lps).toBe(997);
  const { findings } = result(jumping((project) => (project.crossings[0].approaches[0].start = "9.000")));
  expect(findings.map(({ code }) => code)).toEqual(["approach-too-short"]);
  expect(JSON.stringify(findings)).toContain("8,841");
});

test.each([
  ["a start", (p) => (p.crossings[0].approaches[0].start = "9.341"), "There is no km 9,341: the chainage jumps"],
  ["a detector", (p) => (p.detectors = [{ name: "PB1", km: "9.619" }]), "There is no km 9,619"],
  ["a cable's end", (p) => (p.cables = [{ name: "1", from: "9.400", to: "9.700", type: "K" }]), "There is no km 9,400"],
  ["another jump", (p) => p.line.jumps.push({ from: "9.000", to: "9.500" }), "There is no km 9,340"],
  ["metres across it", (p) => (p.detectors = [{ name: "PB1", km: "9.3+400" }]), "would run through the jump"],
  ["a jump back", (p) => p.line.jumps.push({ from: "12.000", to: "11.900" }), "must lead to a higher km"],
  ["the same jump twice", (p) => p.line.jumps.push({ ...JUMP }), "9,340"],
])("%s is refused with its place", (_, edit, words) => {
  const [first] = refusal(jumping(edit));
  expect(first.message).toContain(words);
  expect(first.line).toBeGreaterThan(1);
});

test("the report and the drawings show the jump, and no post that it skips", async () => {
  const project = jumping((each) => {
    each.detectors = [{ name: "PB1", km: "9.620" }];
    each.cableRoutes = [{ from: "9.100", to: "10.000", side: "right", distance: 3 }];
  });
  const report = await markdown(project);
  expect(report).toContain("V km 9,340 je skok staničení: týž bod má dále km 9,620.");
  expect(report).toContain("| PB1 | – | 9,620 |");
  expect(load(project).cabling.routes.map(({ low, high }) => high - low)).toEqual([620]);
  const drawn = (kind) => JSON.stringify(contents(project).find(({ entry }) => entry.kind === kind).content.sheets);
  for (const kind of ["schema", "cablePlan"]) expect(drawn(kind)).toContain("skok staničení km 9,340 = km 9,620");
  expect(drawn("cablePlan").match(/(?<=hectometre )9,\d/g)).toEqual(["9,1", "9,2", "9,3", "9,7", "9,8", "9,9"]);
});
