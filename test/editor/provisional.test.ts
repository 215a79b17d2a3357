import { expect, test } from "vitest";
import { documentView } from "../../src/editor/documents/view.js";
import { issue } from "../../src/editor/issue/index.js";
import { amongAll } from "../../src/editor/session/provisional.js";
import { simple } from "../support/project.js";
import { open } from "./support.js";

const withDetectors = () =>
  simple((each) => {
    each.detectors = [
      { name: "PB1", km: "9.000" },
      { name: "PB2", km: "11.000" },
    ];
    each.crossings[0].approaches[0].start = "PB1";
    each.crossings[0].approaches[1].start = "PB2";
  });

test("an unfinished row is left out, and the rest follows every change", () => {
  const { session, run, set, text } = open(withDetectors());
  run({ kind: "add", path: "detectors", item: { name: "PB3" } });
  // The road's edge is at km 9,997, and 876 m are needed.
  set("detectors.0.km", "9,500");
  const { leftOut, margins, findings, isRefused } = session.state;
  expect([leftOut, isRefused, text().includes("PB3")]).toEqual([["detectors.2"], true, true]);
  expect(margins[0]).toMatchObject({ actual: "497", isShort: true });
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { code: "missing-key", path: "detectors.2.km" },
    { code: "approach-too-short", isProvisional: true, cure: undefined },
  ]);
  set("detectors.2.km", "12");
  expect(session.state).toMatchObject({ leftOut: [], isRefused: false });
});

test("a row takes with it those that rest on it, and the others keep their places", () => {
  const { session, set } = open(withDetectors());
  set("detectors.0.km", "devět");
  const { leftOut, margins } = session.state;
  expect(leftOut).toEqual(["detectors.0", "crossings.0.approaches.0"]);
  expect(margins).toMatchObject([{ route: "sudý", path: "crossings.0.approaches.1.start" }]);
});

test("nothing provisional is called met, handed out or issued", async () => {
  const { session, run } = open(withDetectors());
  expect((await documentView(session, "report")).html).toContain(">vyhovuje<");
  run({ kind: "add", path: "signals", item: {} });
  const { html, downloads } = await documentView(session, "report");
  expect([html!.includes(">vyhovuje<"), html!.includes("neposouzeno"), downloads]).toEqual([false, true, []]);
  for (const draft of [true, false]) await expect(issue(session, async () => "", draft)).rejects.toThrow("is missing");
});

test("an error outside the rows leaves the last results", () => {
  const { session, run, set } = open(withDetectors());
  run({ kind: "add", path: "signals", item: {} });
  session.state;
  set("line.speed", "rychle");
  expect([session.state.leftOut, session.state.margins.length]).toEqual([[], 2]);
});

test.each([
  ["a.0.km", ["a.0", "a.1"], "a.2.km"],
  ["a.1", ["a.3", "a.1", "b.0"], "a.2"],
  ["a.0.b.1", ["a.0", "a.1.b.0", "a.2.b.1"], "a.1.b.2"],
])("%s without %j is %s", (path, leftOut, whole) => expect(amongAll(path, leftOut)).toBe(whole));
