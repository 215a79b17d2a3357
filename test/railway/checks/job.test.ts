import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../../src/base/package-files.js";
import { cured, found } from "../../support/findings.js";
import { result } from "../../support/project.js";
import { cabledWith, crossingAt, detector, newPost } from "../model/cables/layout.js";

const sample = (name) =>
  parse(readFileSync(packageFile(`test/faults/jobs/${name}.yaml`), "utf8"), { schema: "failsafe" });
const abouts = (project, code = "job-incomplete") =>
  found(project, code)
    .map(({ about }) => about)
    .sort();

test("a crossing with nothing to run it lacks each thing", () => {
  expect(abouts(sample("nothing-to-run-it"))).toEqual(["battery", "cables", "detection", "house", "mains", "traction"]);
});

test("one house stated twice is reported, and its cure leaves one", () => {
  const project = sample("one-house-twice");
  const [finding, ...others] = found(project, "value-implausible");
  expect([finding.subject, finding.cure, others]).toMatchObject([
    "P2",
    { path: "crossings.1.fedFrom", value: "P1" },
    [],
  ]);
  const { findings, quantities } = result(cured(project, finding));
  expect(findings.map(({ code }) => code)).not.toContain("value-implausible");
  expect(quantities.find(({ kind }) => kind === "house").quantity).toBe(1);
});

const posts = [newPost("A", "right"), newPost("B", "left")];
const battery = { capacity: 100, loads: [{ name: "Výstroj", capacity: 9 }] };
const mains = { source: "síť", cable: { type: "AYKY", length: 50 } };
const covering = (topic) => ({ objects: [{ id: "SO 01", name: "Objekt", covers: [topic] }] });
const job = ({ crossing, report, ...top }: any = {}) =>
  cabledWith({
    crossing: { state: "new", posts, battery, mains, ...crossing },
    report: { standardClauses: true, ...report },
    ...top,
  });
const electrified = { line: { traction: "dc-3kv" } };

describe("a new crossing", () => {
  test.each([
    ["that is whole", {}, []],
    ["with no posts", { crossing: { posts: undefined } }, ["posts"]],
    ["with no house", { crossing: { house: undefined } }, ["house"]],
    ["whose house is removed", { crossing: { house: { state: "removed" } } }, ["house"]],
    ["whose housing is untouched", { crossing: { house: undefined }, report: { untouched: ["housing"] } }, []],
    ["with no source of mains", { crossing: { mains: { emergencyStop: true } } }, ["mains"]],
    [
      "whose connection another object builds",
      { crossing: { mains: undefined, battery: undefined }, report: covering("power") },
      ["battery"],
    ],
    [
      "whose power is untouched",
      { crossing: { mains: undefined, battery: undefined }, report: { untouched: ["power"] } },
      [],
    ],
    ["with detectors on one side", { detectors: [detector("D1", "9.000")] }, ["detection"]],
    [
      "whose other detector is removed",
      { detectors: [detector("D1", "9.000"), detector("E1", "11.000", { state: "removed" })] },
      ["detection"],
    ],
    ["with no cable types or routes", { cableTypes: undefined, cableRoutes: undefined }, ["cables"]],
    ["whose cables another object lays", { cableTypes: undefined, report: covering("cabling") }, []],
    ["under the wire", electrified, ["traction"]],
    [
      "under the wire, with an empty list of measures",
      { ...electrified, report: { protection: { traction: [] } } },
      ["traction"],
    ],
    ["under the wire, with measures", { ...electrified, report: { protection: { traction: ["ukolejnění"] } } }, []],
    ["without the standard clauses", { crossing: { house: undefined }, report: { standardClauses: false } }, []],
  ])("%s", (_, keys, lacks) => expect(abouts(job(keys))).toEqual(lacks));

  test("that is fed from another leaves it to that one to lack a battery", () => {
    const others = [
      crossingAt("P2", "10.400", {
        state: "new",
        house: undefined,
        fedFrom: "P1",
        posts,
        approaches: [
          { direction: "even", start: "E1" },
          { direction: "odd", start: "D1" },
        ],
      }),
    ];
    expect(found(job({ others, crossing: { battery: undefined } }), "job-incomplete")).toMatchObject([
      { subject: "P1", about: "battery", path: "crossings.0.battery" },
    ]);
  });

  test("that staff start needs no detector, but a push button", () => {
    const manual = (devices?) => job({ devices, detectors: [], crossing: { activation: "manual", approaches: [] } });
    expect(abouts(manual())).toEqual([]);
    expect(abouts(manual(), "missing-data")).toContain("push-button");
    const button = { name: "TL", kind: "push-button", km: "9.980", side: "right", distance: 4 };
    expect(abouts(manual([button]), "missing-data")).not.toContain("push-button");
  });

  test.each([
    [
      "house.size",
      (own) => ({ crossing: { house: { km: "9.980", side: "right", distance: 8, ...own } } }),
      { length: 3, width: 2 },
    ],
    [
      "control.link",
      (own) => ({ crossing: { control: { place: "DK", indications: ["výstraha"], ...own } } }),
      { link: "kabel" },
    ],
    ["arrester.type", (own) => ({ surgeProtection: { arresters: [{ at: "mains", ...own }] } }), { type: "SPD 1" }],
    [
      "boomLength",
      (own) => ({
        crossing: {
          category: "3ZBI",
          barriers: "half",
          posts: ["left", "right"].map((side) => ({
            name: side,
            side,
            roadSide: "right",
            boom: true,
            distance: 4.6,
            offset: 1,
            ...own,
          })),
        },
      }),
      { boomLength: 4 },
    ],
  ])("is asked for %s, without which it cannot be priced", (about, keys, answer) => {
    expect(abouts(job(keys({})), "missing-data")).toContain(about);
    expect(abouts(job(keys(answer)), "missing-data")).not.toContain(about);
  });

  test("that has routes is asked for the cables' types, as a blank", () => {
    const project = job({ cableTypes: undefined });
    expect([abouts(project), abouts(project, "missing-data")]).toEqual([[], expect.arrayContaining(["cableTypes"])]);
  });

  test("is asked for the cable of a new connection", () => {
    const asked = (own) => abouts(job({ crossing: { mains: { source: "síť", ...own } } }), "missing-data");
    expect(asked({})).toContain("mains.cable");
    expect(asked({ state: "existing" })).not.toContain("mains.cable");
  });
});

describe("a retrofit", () => {
  const old = (rest = {}) =>
    ["D1", "E1"].map((name, index) =>
      detector(name, index ? "11.000" : "9.000", { state: "existing", ...(index && rest) }),
    );
  const retrofit = (crossing = {}, top = {}) =>
    job({
      ...electrified,
      detectors: old(),
      cableTypes: undefined,
      cableRoutes: undefined,
      ...top,
      crossing: {
        state: "existing",
        posts: undefined,
        house: undefined,
        battery: undefined,
        mains: undefined,
        ...crossing,
      },
    });

  test("that changes nothing lacks nothing", () => expect(abouts(retrofit())).toEqual([]));

  test("that adds booms needs their places, battery and cables", () => {
    expect(abouts(retrofit({ present: { category: "3SBI" } }))).toEqual(["battery", "cables", "posts", "traction"]);
  });

  test("that moves a detector, or whose stage adds one, needs its cable", () => {
    expect(abouts(retrofit({}, { detectors: old({ formerKm: "10.900" }) }))).toEqual(["cables", "traction"]);
    const stages = [{ name: "S1", detectors: [{ name: "X", km: "9.500" }] }];
    expect(abouts(retrofit({}, { stages }))).toEqual(["cables", "traction"]);
  });
});
