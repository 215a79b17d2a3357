import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { check, diff } from "../../src/index.js";
import { contents, markdown, result } from "../support/project.js";

// Every expected figure is worked out from the job's own file.

const path = (name) => packageFile(`test/jobs/job-${name}.yaml`);
const text = (name) => readFileSync(path(name), "utf8");
const amounts = ({ quantities }, kind, state = "new") =>
  quantities.filter((each) => each.kind === kind && each.state === state).map(({ quantity }) => quantity);
const cable = ({ cables }, name) => cables.find((each) => each.name === name);

test.each([
  ["1", ["unconfirmed-rule"]],
  ["2", []],
  ["2-rev-b", []],
  ["3", []],
])("job %s raises no noise", async (name, codes) => {
  expect((await check(path(name))).findings.map(({ code }) => code)).toEqual(codes);
});

test.each(["1", "2", "3"])("job %s has its whole set", (name) => {
  expect(contents(text(name)).map(({ entry }) => entry.number)).toEqual(
    expect.arrayContaining(["0001", "0003", "0101", "0102", "0200", "0210", "0300", "0401"]),
  );
});

test("job 1 has its connection, and cables past the culvert", () => {
  const found = result(text("1"));
  // (796 m along + 7 m from the house + 3 m to the track) · 1,03 + 2 · 3 m + 5 m at the culvert = 841,18 m.
  expect(cable(found, "K-PB1").length).toBe(842);
  expect(cable(found, "KP-P9101")).toMatchObject({ to: "RE1", length: 140 });
  expect(["mains", "mains-pillar", "passage", "house"].flatMap((kind) => amounts(found, kind))).toEqual([1, 1, 1, 1]);
  expect(found.crossings[0].values.C).toBeCloseTo(1.5 * 8 + 2 * 12 + 2 * 3 + 2 * 8 + 4 * 0.2 * 8, 6);
});

test("job 2 replaces two houses with one, whose battery feeds both crossings", () => {
  const found = result(text("2"));
  expect([amounts(found, "house"), amounts(found, "house", "removed"), amounts(found, "mains")]).toEqual([
    [1],
    [2],
    [],
  ]);
  expect(found.crossings[0].values.C).toBeCloseTo(0.1 * 8 + 3 * 8 + 6 * 12 + 4 * 3 + 6 * 0.2 * 8, 6);
  expect(new Set(found.cables.map(({ from }) => from))).toEqual(new Set(["P9201"]));
});

test("job 2 at the higher speed needs its start moved, and the comparison shows what follows", async () => {
  // tL = 43,91 s at 80 km/h is 976 m, and PB1 lies 947 m from the edge.
  const { findings } = result(text("2").replace("speed: 70", "speed: 80"));
  expect(findings).toMatchObject([{ code: "approach-too-short", subject: "P9201 odd 1" }]);
  const { results, documents } = (await diff(path("2"), path("2-rev-b"))).result;
  const change = (at) => results.find((each) => each.path === at);
  expect(change("crossings[P9201].approaches[odd 1].values.Lpp")).toMatchObject({ old: 854, new: 976 });
  // (968 m or 1088 m along + 9 m across) · 1,03 + 2 · 3 m.
  expect(change("cables[K-PB1].length")).toMatchObject({ old: 1013, new: 1136 });
  expect(documents.find(({ name }) => name.startsWith("0401")).status).toBe("title-block");
});

test("job 3 has its push buttons in the bill, on cables and in the report", async () => {
  const found = result(text("3"));
  expect(amounts(found, "push-button")).toEqual([2]);
  expect(["K-TL1", "K-TL2"].map((name) => cable(found, name).type)).toEqual(["TCEKPFLEY 4P1,0", "TCEKPFLEY 4P1,0"]);
  expect(await markdown(text("3"))).toContain(
    "kabelem K-TL1. Obsluha jím spustí výstrahu na přejezdu P9301 v km 0,420.",
  );
});
