import { expect, test } from "vitest";
import { cured, doubleTrack, found, plainWith, rows } from "../../support/findings.js";

const at = (crossing, code?: string) => found(plainWith({ crossing }), code);
const NONE = { barriers: "none", category: "3SBI", dimensions: { d2: 2 } };

test.each<[object, string, string[]]>([
  [{}, "3ZBI | P1 | se závorami", []],
  [NONE, "3SBI | P1 | bez závor", []],
  [{ category: "3SBI" }, "3SBI | P1 | bez závor", ["barriers"]],
  [{ ...NONE, category: "3ZBI" }, "3ZBI | P1 | se závorami", ["barriers"]],
  [{ barriers: "half", sequential: true, pedestrians: false }, "3ZBI | P1 | se závorami", ["sequential"]],
])("the category is held against %j", (crossing, row, abouts) => {
  expect(rows(plainWith({ crossing }), "Soulad s kategorií")).toEqual([expect.stringContaining(row)]);
  expect(at(crossing, "category-mismatch")).toMatchObject(
    abouts.map((about) => ({ about, path: `crossings.0.${about}` })),
  );
});

test("tk is at least tL, and Dp at least d1", () => {
  expect(at({ times: { tk: 43.76 }, sight: { Dp: 5 } })).toEqual([]);
  expect(
    at({ times: { tk: 43 }, sight: { Dp: 4.9 } }).map(({ about, path, message }) => [about, path, message]),
  ).toEqual([
    ["tk", "crossings.0.times.tk", expect.stringMatching(/43 s.*tL.*43.76 s/)],
    ["Dp", "crossings.0.sight.Dp", expect.stringMatching(/4.9 m.*d1.*5 m/)],
  ]);
});

test("tracks lie 3 m apart, and a crossover needs no room of its own", () => {
  const spaced = (trackSpacing: number, changes = {}) =>
    found(doubleTrack({ crossing: { trackSpacing }, ...changes }), "track-spacing");
  expect(spaced(3)).toEqual([]);
  expect(spaced(5.9, { line: { tracks: ["1", "2", "3"] } })).toMatchObject([
    { about: "trackSpacing", severity: "error", message: expect.stringMatching(/5.9 m.*6 m/) },
  ]);
  const turnouts = [
    { name: "A", km: "9.950", track: "1" },
    { name: "B", km: "10.050", track: "2" },
  ];
  expect(spaced(3, { turnouts, sidings: [{ name: "S", from: "A", to: "B" }] })).toEqual([]);
});

test("a footway needs the pre-ring to wait for pedestrians", () => {
  const crossing = { footway: true, sequential: true, pedestrians: false, dimensions: { d2: 2, d3: 2, d9: 2, d10: 1 } };
  const project = plainWith({ crossing: { ...crossing, equipment: { blindSignal: true } } });
  const [finding] = found(project);
  expect(finding).toMatchObject({ code: "pedestrians-ignored", about: "pedestrians" });
  expect(found(cured(project, finding))).toEqual([]);
  expect(at({ footway: true })).toMatchObject([{ about: "blindSignal", path: "crossings.0.equipment.blindSignal" }]);
});

test.each<[object, string[]]>([
  [{ ...NONE, angle: 90 }, []],
  [{ ...NONE, angle: 91 }, ["angle"]],
  [{ angle: 91, dimensions: { d2: 2, d3: 2, d9: 2 } }, []],
  [{ barriers: "half" }, ["barriers"]],
])("the rules for %j are unconfirmed because of %j", (crossing, abouts) => {
  expect(at(crossing, "unconfirmed-rule")).toMatchObject(
    abouts.map((about) => ({ about, path: `crossings.0.${about}` })),
  );
});

test("without tz, half barriers are not judged to be down in time", () => {
  const TITLE = "Sklopení břeven před příjezdem vlaku";
  const half = plainWith({ crossing: { barriers: "half", dimensions: { d2: 2, d9: 2 } } });
  expect(rows(half, TITLE)).toEqual(["P1 | t_{L} ≥ t_{r} + t_{z} + t_{u} | neurčena | not judged"]);
  expect(found(half, "missing-data")).toMatchObject([
    { about: "tz", path: "crossings.0.dimensions", message: expect.stringContaining("lack of dimensions.d10.") },
  ]);
  const full = plainWith({ crossing: { sequential: true, pedestrians: false } });
  expect(rows(full, TITLE)).toEqual([]);
  expect(found(full)[0].message).toContain("dimensions.d9, dimensions.d10.");
});

test("a cane stop needs booms, except during a stage", () => {
  const equipment = { caneStop: true };
  expect(at({ ...NONE, equipment })).toMatchObject([{ about: "caneStop", path: "crossings.0.equipment.caneStop" }]);
  const stages = [{ name: "s", crossings: [{ crossing: "P1", ...NONE }] }];
  expect(found(plainWith({ crossing: { equipment }, stages }))).toEqual([]);
});

test.each<[object, string]>([
  [{ km: "10.015", side: "right", distance: 4 }, "zasahuje | warned"],
  [{ km: "10.015", side: "right", distance: 20 }, "nezasahuje | passed"],
  [{ km: "10.200", side: "left", distance: 4 }, "nezasahuje | passed"],
  [{}, "neurčena | not judged"],
])("a house at %j is held against the sight triangles", (house, verdict) => {
  const crossing = { sight: { Dp: 8, eye: 10 }, house: { length: 2, width: 2, ...house } };
  expect(rows(plainWith({ crossing }), "Rozhledové pole:")).toEqual([
    `reléový domek | P1 | mimo trojúhelníky | ${verdict}`,
  ]);
});

test("the title block's blanks are listed in one finding", () => {
  const project = plainWith({ client: undefined });
  delete project.project.checkedBy;
  expect(found(project)).toMatchObject([
    {
      subject: "project",
      path: "project",
      message: expect.stringContaining("lack of client.name, project.checkedBy."),
    },
  ]);
});

test("a protocol's blanks point at the protocols, or at the signals that call for one", () => {
  const signals = [{ name: "L", kind: "main", km: "9.500", direction: "odd", state: "new" }];
  expect(found(plainWith({ signals }))).toMatchObject([{ about: "protocols", path: "signals" }]);
  expect(found(plainWith({ signals, protocols: { place: "Ves" } }))).toMatchObject([{ path: "protocols" }]);
});
