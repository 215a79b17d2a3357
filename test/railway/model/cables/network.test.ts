import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { design, km, refusal, result, SEED } from "../../../support/project.js";
import { newPost } from "./layout.js";
import { cabled } from "./support.js";

const lengths = (project) => Object.fromEntries(result(project).cables.map(({ name, length }) => [name, length]));
const amount = (project, kind) =>
  result(project)
    .quantities.filter((row) => row.kind === kind)
    .reduce((sum, { quantity }) => sum + quantity, 0);
const found = (project) => result(project).findings.map(({ code, subject }) => `${code} ${subject}`);

describe("a cable's length", () => {
  test("is the way to the route, along it, and to the object", () => {
    expect(result(cabled()).cables).toEqual([
      { name: "K-D1", from: "P1", to: "D1", type: "Q3", state: "new", length: 5 + 1020 + 3 },
    ]);
    expect(found(cabled())).toEqual([]);
  });

  test("takes the percentage on the way alone, and is rounded up", () => {
    const project = cabled((each) => {
      each.cableReserve = { percent: 2, end: 3, structure: 5 };
      each.structures = ["9.500", "8.900"].map((at) => ({ kind: "culvert", km: at, cableRoute: "mimo" }));
    });
    // 1028 · 1,02 + 6 + 5 = 1059,56
    expect(lengths(project)).toEqual({ "K-D1": 1060 });
  });

  test("runs through an irregular hectometre", () => {
    expect(lengths(cabled((each) => (each.line.hectometres = [{ km: "9.500", length: 117 }])))).toEqual({
      "K-D1": 1045,
    });
  });

  test("crosses the other track of a double line in a bore", () => {
    const project = cabled((each) => {
      each.line.tracks = ["1", "2"];
      each.crossings[0].trackSpacing = 4;
      for (const approach of each.crossings[0].approaches) approach.track = "1";
    });
    expect(lengths(project)).toEqual({ "K-D1": 5 + 1020 + 3 + 4 });
    expect(amount(project, "track-bore")).toBe(7);
  });

  test("ends at a signal's stated distance, on the driver's side", () => {
    const project = cabled((each) => {
      each.signals = [{ name: "S", kind: "main", km: "10.900", direction: "even", state: "new" }];
      each.protocols = { groups: [{ signals: [{ signal: "S", axisDistance: 3500 }] }] };
      each.cableTypes.signal = "P7";
    });
    expect(lengths(project)["K-S"]).toBe(Math.ceil(5 + 880 + 3 + 3.5));
  });

  test("is the same from either end", () => {
    const metres = fc.integer({ min: 8500, max: 11_500 });
    fc.assert(
      fc.property(metres, metres, fc.integer({ min: 3, max: 9 }), (at, change, distance) => {
        const project = cabled((each) => {
          each.detectors.push({ name: "D2", km: km(at) });
          each.cableRoutes = [
            { from: "8.400", to: km(change), side: "left", distance },
            { from: km(change), to: "11.600", side: "right", distance: 3 },
          ];
          each.cables = [
            { name: "there", from: "P1", to: "D2", type: "A" },
            { name: "back", from: "D2", to: "P1", type: "A" },
          ];
        });
        const { there, back } = lengths(project);
        expect(there).toBe(back);
        expect(there).toBeGreaterThanOrEqual(Math.abs(at - 10_020) + 8);
      }),
      { seed: SEED, numRuns: 25 },
    );
  });
});

describe("the ground", () => {
  test("has one trench for all cables, and none under the road or where no cable runs", () => {
    const project = cabled((each) => each.detectors.push({ name: "D2", km: "9.400", state: "new" }));
    expect(amount(project, "trench")).toBe(1020 - 8 + 5 + 3 + 3);
    expect(amount(project, "road-bore")).toBe(8);
    expect(amount(project, "foil")).toBe(amount(project, "trench"));
  });

  test("is not dug twice for a route that is stated twice", () => {
    const project = cabled((each) => each.cableRoutes.push({ ...each.cableRoutes[0], from: "9.500", to: "10.010" }));
    expect(amount(project, "trench")).toBe(1020 - 8 + 5 + 3);
  });

  test("has one bore under the track for the posts beyond it", () => {
    const project = cabled((each) => {
      each.crossings[0].posts = [newPost("A", "right"), newPost("B", "left")];
      each.cableRoutes.push({ from: "9.980", to: "10.030", side: "left", distance: 3 });
      Object.assign(each.cableTypes, { light: "P12", boom: "P24" });
    });
    // A stands 4 m past the road's axis, and B 4 m before it.
    const [toA, toB] = [Math.ceil(5 + 16 + 1.5), Math.ceil(5 + 6 + 24 + 1.5)];
    expect(lengths(project)).toMatchObject({ "KV-P1/A": toA, "KZ-P1/A": toA, "KV-P1/B": toB, "KZ-P1/B": toB });
    expect(amount(project, "track-bore")).toBe(6);
  });

  test("meets a skew road away from the crossing's km", () => {
    const [bore] = design(cabled((each) => (each.crossings[0].angle = 45))).project.cabling.bores;
    expect(bore.position).toBeCloseTo(10_003);
    expect(bore.length).toBeCloseTo(6 * Math.SQRT2 + 2);
  });

  test("is not dug in an existing route, and takes no duct there", () => {
    const ducts = (each) => (each.cableLaying = { ducts: [{ type: "HDPE", count: 2 }] });
    expect(amount(cabled(ducts), "duct")).toBe(2040);
    const project = cabled((each) => {
      ducts(each);
      each.cableRoutes[0].state = "existing";
    });
    expect(["trench", "existing-route", "duct", "road-bore"].map((kind) => amount(project, kind))).toEqual([
      8, 1020, 0, 0,
    ]);
  });
});

describe("stated cables", () => {
  const withCables = (...cables) => cabled((each) => (each.cables = cables.map((cable) => ({ type: "T", ...cable }))));

  test("take the place of an object's own, and a reused one is not billed", () => {
    const project = withCables(
      { name: "old", from: "P1", to: "9,500", state: "existing" },
      { name: "more", from: "9.5+0", to: "D1" },
    );
    expect(lengths(project)).toEqual({ old: 525, more: 503 });
    expect(["cable", "trench", "joint", "termination"].map((kind) => amount(project, kind))).toEqual([503, 503, 1, 1]);
  });

  test("keep a given length, even beyond the routes", () => {
    const project = withCables({ name: "far", from: "P1", to: "14.000", length: 4100 });
    expect(lengths(project).far).toBe(4100);
    expect(found(project)).toEqual([]);
    expect(found(withCables({ name: "short", from: "P1", to: "D1", length: 1027 }))).toEqual(["override-lower short"]);
  });

  test.each([
    [{ from: "P1", to: "D11" }, '"D1"'],
    [{ from: "P1", to: "RD P1" }, "ends where it starts"],
    [{ from: "P1", to: "P1/Z" }, "P1/Z"],
  ])("are refused with an end that is none: %o", (ends, words) => {
    expect(refusal(withCables({ name: "K", ...ends }))).toMatchObject([
      { file: "p.yaml", message: expect.stringContaining(words) },
    ]);
  });
});

describe("a length is left blank, never guessed,", () => {
  test.each([
    ["beyond the routes", (each) => (each.cableRoutes[0].from = "9.001"), "no cable route reaches D1"],
    ["with no route", (each) => delete each.cableRoutes, "no cable route reaches D1"],
    ["in a removed route", (each) => (each.cableRoutes[0].state = "removed"), "no cable route reaches D1"],
    [
      "across a gap",
      (each) => each.cableRoutes.push({ ...each.cableRoutes[0], from: "9.600" }) && (each.cableRoutes[0].to = "9.500"),
      "km 9,500–9,600",
    ],
    ["from a house with no distance", (each) => delete each.crossings[0].house.distance, "not fully placed"],
  ])("%s", (_, edit, words) => {
    const { cables, findings, quantities } = result(cabled(edit));
    expect(cables[0]).not.toHaveProperty("length");
    expect(quantities.find(({ kind }) => kind === "cable")).not.toHaveProperty("quantity");
    expect(findings).toMatchObject([{ code: "missing-data", message: expect.stringContaining(words) }]);
  });
});

test("only a route that lies wholly in a station may keep the station's distance", () => {
  const route = (to) =>
    cabled((each) => {
      each.report = { cabling: { trackDistance: 2.35, stationTrackDistance: 2.2 } };
      each.sidings = [{ name: "3", from: "8.000", to: "8.500", side: "left", trains: false }];
      each.cableRoutes.push({ from: "8.100", to, side: "right", distance: 2.2 });
    });
  expect(found(route("8.500")).join()).not.toContain("too-close");
  expect(found(route("8.501")).join()).toContain("cable-route-too-close km 8,100–8,501 vpravo");
});

test("a moved object gets a new cable, unless its old one is extended from its former km", () => {
  const moved = (cables?) =>
    cabled((each) => {
      each.detectors[1].formerKm = "10.900";
      each.cables = cables;
    });
  const extension = moved([{ name: "K1", from: "10.900", to: "E1", type: "Q3" }]);
  // 980 m along, 5 m from the house to the route, and 3 m to the track.
  expect(lengths(moved())["K-E1"]).toBe(988);
  expect(found(extension).join()).not.toContain("cable-missing");
  expect(lengths(extension)["K-E1"]).toBeUndefined();
  expect(lengths(extension).K1).toBe(103);
});

test("a longer boom on the same drive needs no cable", () => {
  const posts = (boomLength) => ["right", "left"].map((side) => newPost(side, side, { state: "existing", boomLength }));
  const project = cabled((each) => {
    const today = posts(7).map(({ state: _state, ...rest }) => rest);
    Object.assign(each.crossings[0], { posts: posts(7.5), present: { posts: today } });
    each.cableTypes.boom = "Q4";
  });
  expect(amount(project, "drive")).toBe(0);
  expect(Object.keys(lengths(project))).toEqual(["K-D1"]);
});

test("a route close by the track is doubted where the project sets no limit", () => {
  const codesAt = (distance, trackDistance?) =>
    result(
      cabled((each) => {
        each.cableRoutes[0].distance = distance;
        each.report = { cabling: { trackDistance } };
      }),
    ).findings.map(({ code }) => code);
  expect(codesAt(2.1)).toContain("value-implausible");
  expect(codesAt(2.2)).not.toContain("value-implausible");
  expect(codesAt(2.1, 2)).not.toContain("value-implausible");
});

test("objects that are cabled only to each other are still joined to the house", () => {
  const names = (...cables) =>
    Object.keys(
      lengths(
        cabled((each) => {
          each.detectors[1].state = "new";
          each.cables = cables.map(([from, to], index) => ({ name: `K${index + 1}`, from, to, type: "Q3" }));
        }),
      ),
    );
  expect(names(["D1", "E1"])).toEqual(["K1", "K-D1"]);
  expect(names(["D1", "E1"], ["P1", "E1"])).toEqual(["K1", "K2"]);
});
