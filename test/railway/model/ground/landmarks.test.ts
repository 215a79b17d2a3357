import { describe, expect, test } from "vitest";
import { digest } from "../../../../src/base/digest.js";
import { extentOfWorks } from "../../../../src/railway/model/ground/ground.js";
import { branch } from "../../../support/findings.js";
import { load, refusal, simple, yamlOf } from "../../../support/project.js";
import { AXIS, cabled, dxf, grounded } from "../cables/support.js";

const groundOf = (edit, files = {}) => load(grounded(edit), { "osa.dxf": AXIS, ...files }).ground!;
const rows = ({ coordinates }) =>
  coordinates.map(({ name, Y, X, isApproximate }) => `${name}: ${Y} ${X}${isApproximate ? " roughly" : ""}`);

// The line runs east, so Y falls from 600 000 at km 10,000, and X grows from 1 100 000 to the right.
describe("coordinates", () => {
  const withStation = (project) => {
    Object.assign(project, branch());
    project.turnouts.push({ name: "V2", km: "9.500", track: "3" });
    project.otherCrossings = [{ id: "P2", km: "9.600" }];
    project.structures = [
      { kind: "culvert", km: "9.550" },
      { kind: "bridge", km: "10.500" },
    ];
  };
  const ofStation = (edit) => rows(groundOf(edit)).filter((row) => !/^(P1\/|[DE]1|RD)/.test(row));

  test("lie midway between the outer tracks, or for a turnout on its own, and are rough if the gap is sketched", () => {
    // Track 3 is sketched 5 m to the left.
    expect(ofStation(withStation)).toEqual([
      "P1: 600000 1100000",
      "P2: 600400 1099997.5 roughly",
      "výhybka V1: 600300 1100000 roughly",
      "výhybka V2: 600500 1099995 roughly",
      "propustek km 9,550: 600450 1099997.5 roughly",
      "most km 10,500: 599500 1100000",
    ]);
  });

  test("move to the right with a siding on that side", () => {
    const edit = (project) => Object.assign(project, branch({ side: "right" }), { otherCrossings: [{ km: "9.600" }] });
    expect(ofStation(edit)).toContain("km 9,600: 600400 1100002.5 roughly");
  });

  test("are rounded to the centimetre, and a house that is not placed has none", () => {
    const ground = groundOf((project) => {
      project.crossings[0].house = undefined;
      project.cabinets = [{ name: "KS", km: "10.100", side: "left", distance: 4.126 }];
    });
    expect(rows(ground).filter((row) => /^(KS|RD)/.test(row))).toEqual(["KS: 599900 1099995.87"]);
  });

  test("reach to the very ends of the axis, and what lies beyond is listed apart", () => {
    const kms = ["7.999", "8.000", "12.000", "12.001"];
    const ground = groundOf((project) => project.detectors.push(...kms.map((km) => ({ name: `T${km}`, km }))));
    expect(rows(ground).filter((row) => row.startsWith("T"))).toEqual([
      "T8.000: 602000 1100000",
      "T12.000: 598000 1100000",
    ]);
    expect(ground.beyond.map(({ name }) => name)).toEqual(["T7.999", "T12.001"]);
  });
});

test("each survey has its digest, under the key that names it", () => {
  const map = dxf("");
  expect(groundOf(({ line }) => (line.baseMap = "mapa.dxf"), { "mapa.dxf": map }).digests).toEqual({
    "line.alignment.file": digest(AXIS),
    "line.baseMap": digest(map),
  });
});

test("a base map with no alignment puts nothing on the ground", () => {
  const project = cabled(({ line }) => (line.baseMap = "mapa.dxf"));
  expect(load(project, { "mapa.dxf": AXIS }).ground).toBeUndefined();
});

test.each([
  ["the axis", { "osa.dxf": "x" }, 1_100_000, "file: osa.dxf"],
  ["the base map", { "mapa.dxf": "x" }, 1_100_000, "baseMap: mapa.dxf"],
  ["a tie", {}, 1_100_500, '- km: "11.000"'],
])("a fault of %s is reported at its own line", (_, files, X, expected) => {
  const text = String(
    yamlOf(
      grounded(({ line }) => {
        line.baseMap = "mapa.dxf";
        line.alignment.ties[1].X = X;
      }),
    ),
  );
  const found = refusal(text, { "osa.dxf": AXIS, "mapa.dxf": AXIS, ...files });
  expect(found.map(({ line }) => text.split("\n")[line! - 1].trim())).toEqual([expected]);
});

describe("the works reach", () => {
  const route = { from: "9.500", to: "10.200", side: "right", distance: 3 };
  const cable = { name: "K", type: "Q", from: "9.000", to: "10.700" };

  test.each([
    ["no farther than the crossing without cables", {}, 10_000, 10_000],
    ["over the routes", { cableRoutes: [route] }, 9500, 10_200],
    ["to both ends of a cable", { cableRoutes: [route], cables: [cable] }, 9000, 10_700],
    ["to the end of a cable from a house that is not placed", { cables: [{ ...cable, from: "P1" }] }, 10_000, 10_700],
    ["not to the ends of a cable of a given length", { cables: [{ ...cable, length: 1800 }] }, 10_000, 10_000],
  ])("%s", (_, keys, low, high) => {
    const { final, cabling } = load({ ...simple(), ...keys });
    expect(extentOfWorks(final, cabling)).toEqual({ low, high });
  });
});
