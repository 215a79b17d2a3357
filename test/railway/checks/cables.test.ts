import { describe, expect, test } from "vitest";
import { cured, found, plainWith, rows } from "../../support/findings.js";
import { cabled } from "../model/cables/support.js";
import { lines, waivedBy } from "./finding-lines.js";

const ROUTE = "km 8,500–11,500 vpravo";
const routed = (route, top = {}) =>
  cabled((each) => Object.assign(each.cableRoutes[0], route) && Object.assign(each, top));

describe("a cable with no length", () => {
  const CODE = "missing-data";

  test("names the end that no route reaches", () => {
    const project = routed({ from: "9.100" });
    expect(lines(project, CODE)).toEqual([
      "K-D1 | D1 | detectors.0 | K-D1: no cable route reaches D1 (km 9,000), so the cable's length is left blank.",
    ]);
    expect(waivedBy(project, { code: CODE, for: "D1", about: "length" })).toEqual(["D1"]);
  });

  test("names the gap between its routes", () => {
    const project = routed({ to: "9.500" });
    project.cableRoutes.push({ from: "9.600", to: "10.100", side: "right", distance: 3 });
    expect(lines(project, CODE)).toEqual([
      "K-D1 | D1 | detectors.0 | K-D1: between RD P1 and D1 there is no cable route at km 9,500–9,600, so the cable's length is left blank.",
    ]);
  });

  test("is reported once with all the others of a house that is not placed", () => {
    const project = cabled(({ crossings, detectors }) => {
      crossings[0].house.side = undefined;
      detectors[1].state = "new";
    });
    expect(lines(project, CODE)).toEqual([
      "P1 | house | crossings.0.house | P1: the house is not fully placed, so the lengths of K-D1, K-E1 are left blank.",
    ]);
  });

  test("is no blank if it is reused", () => {
    const cables = [{ name: "K", from: "P1", to: "14.000", type: "T", state: "existing" }];
    expect(lines(routed({}, { cables }), CODE)).toEqual([]);
  });
});

test("a new object and a moved one each need a cable type", () => {
  const project = cabled((each) => {
    each.cableTypes = { light: "P12" };
    each.detectors[1].formerKm = "10.900";
  });
  expect(lines(project, "cable-missing")).toEqual([
    expect.stringContaining("D1 | detector | detectors.0 | D1: it has no detector cable"),
    expect.stringContaining("E1 | detector | detectors.1 | E1: it has no detector cable"),
  ]);
});

test("a given length may equal the way without reserves, but not be less", () => {
  // 5 m to the route, 1020 m along it and 3 m to the track.
  const cables = [1028, 1027.9].map((length, index) => ({
    name: `K${index}`,
    from: "P1",
    to: "D1",
    type: "T",
    length,
  }));
  cables.push({ name: "beyond the routes", from: "P1", to: "14.000", type: "T", length: 10 });
  expect(lines(routed({}, { cables, cableReserve: { percent: 5 } }), "override-lower")).toEqual([
    "K1 | length | cables.1.length | K1: the given length of 1027.9 m is less than its way, which is 1028 m without reserves.",
  ]);
});

describe("a route's distance from the track", () => {
  const report = { cabling: { trackDistance: 2.35 } };

  test("below the project's limit is an error that the limit cures", () => {
    const project = routed({ distance: 2.3 }, { report });
    const [finding] = found(project);
    expect(finding).toMatchObject({ subject: ROUTE, about: "distance", path: "cableRoutes.0.distance" });
    expect(finding.message).toContain(
      "runs 2.3 m from the track axis, but report.cabling.trackDistance asks for at least 2.35 m",
    );
    expect(
      [project, cured(project, finding)].flatMap((each) => rows(each, "Odstup kabelové trasy od osy koleje")),
    ).toEqual([`${ROUTE} | ≥ 2,35 m | 2,3 m | failed`, `${ROUTE} | ≥ 2,35 m | 2,35 m | passed`]);
  });

  test("with no limit is doubted only for a route that is dug", () => {
    expect(lines(routed({ distance: 2.19 }), "value-implausible")).toEqual([
      expect.stringContaining(
        `${ROUTE} | distance | cableRoutes.0.distance | ${ROUTE}: the cable route runs only 2.19 m`,
      ),
    ]);
    expect(found(routed({ distance: 2.19, state: "existing" }))).toEqual([]);
  });
});

describe("a structure on a route", () => {
  const CODE = "cable-passage-missing";
  const structures = [
    { kind: "culvert", km: "9.200", cableRoute: "mimo objekt" },
    { kind: "culvert", km: "9.300", state: "removed" },
    { kind: "bridge", km: "9.400" },
  ];

  test("needs a way past it, unless it is removed", () => {
    const project = routed({}, { structures });
    expect(lines(project, CODE)).toEqual([
      `most km 9,400 | cableRoute | structures.2 | most km 9,400: it lies on the cable route ${ROUTE}, but the project does not say how the route passes it.`,
    ]);
    expect(waivedBy(project, { code: CODE, for: "9,400" })).toEqual(["cableRoute"]);
  });

  test("needs none where the route exists already", () => {
    expect(lines(routed({ state: "existing" }, { structures }), CODE)).toEqual([]);
  });
});

describe("the keys of the cabling, in a project that lays no cable,", () => {
  const keys = { cableTypes: { detector: "Q3" }, cableReserve: { percent: 2 }, cableLaying: { boreDuct: "PE 110" } };

  test("are reported", () => {
    expect(lines(plainWith(keys), "input-unused")).toEqual(
      Object.keys(keys).map((key) => expect.stringMatching(`^project \\| ${key} \\| ${key} \\| .* lays no cable`)),
    );
  });

  test("are left alone in an office's shared file", () => {
    expect(lines(plainWith({ extends: "office.yaml" }), "input-unused", { "office.yaml": keys })).toEqual([]);
  });
});
