import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { found, rows } from "../support/findings.js";
import { markdown, result } from "../support/project.js";

// Each file's head says what is right for it.

const FOLDER = packageFile("test/faults/movements");
const listed = (project) => found(project).map(({ code, subject }) => `${code}: ${subject}`);
const ONLY = "km 12,000";

const FAULTS: Record<string, (project: any) => unknown> = {
  "closed-track-detector-removed": (project) => expect(listed(project)).toEqual([]),
  "crossover-left-out": (project) =>
    expect(listed(project)).toEqual(
      expect.arrayContaining(["layout-unclear: P1", "approach-missing: P1 odd S", "approach-missing: P1 even S"]),
    ),
  "departure-from-main-track": async (project) => {
    const { crossings, findings } = result(project);
    expect(findings).toEqual([]);
    expect(crossings[0].approaches).toHaveLength(2);
    expect(crossings[0].departures).toEqual([
      { signal: "L1", direction: "odd", track: "1", via: [], values: { Lz: 197, tn: 35.045, tns: 36 } },
    ]);
    expect(await markdown(project)).toMatch(/\| L1.*\| 197 \| 80 \|.*\| \*\*36\*\* \|/);
  },
  "faster-branch-capped": (project) => expect(listed(project)).toEqual([`approach-too-short: ${ONLY} odd 1 3`]),
  "highest-delay-ignores-loop": async (project) => {
    // 997 m at 80 km/h take 44,865 s, and 976 m are needed.
    expect(result(project).crossings[0].approaches[0].values).toMatchObject({ tzvs: 0, margin: 21, tLs: 44.865 });
    const report = await markdown(project);
    expect(report).toMatch(/možný odklad výstrahy.*méně příznivá jízda \(lichý směr, přes kolej 3\)/);
    expect(report).not.toMatch(/\b57 s/);
  },
  "line-limit-on-departed-branch": (project) =>
    expect(listed(project)).toEqual([`approach-too-short: ${ONLY} odd 1 3`]),
  "route-without-crossing-signal": (project) => {
    const finding = `category-signals: ${ONLY} odd 1 3`;
    expect(listed(project)).toContain(finding);
    project.crossings[0].approaches.push({ direction: "odd", via: "3", start: "11.100" });
    expect(listed(project)).toEqual([finding]);
  },
  "stage-speed-hidden": (project) => {
    expect(found(project)).toMatchObject([{ code: "speed-hidden", stage: "before the limit" }]);
    const verdicts = rows(project, "Délka přibližovacího úseku").map((row) => row.split(" | ").at(-1));
    expect(verdicts).toEqual(["passed", "passed", "not judged", "not judged"]);
  },
  "start-at-buffer": (project) => {
    expect(found(project)).toMatchObject([{ code: "route-uncovered", subject: "P1 odd 1 3", cure: undefined }]);
    project.crossings[0].approaches.splice(1, 1);
    expect(found(project)).toMatchObject([{ code: "route-uncovered", subject: "P1 odd 1 3", cure: undefined }]);
  },
  "trigger-missed-by-branch": (project) => expect(listed(project)).toEqual([`road-lights-too-late: ${ONLY} odd 1 3`]),
  "unnamed-loop-undetected": (project) => expect(listed(project)).toEqual([`detection-gap: ${ONLY} odd 1 3`]),
  "very-long-hectometre": (project) =>
    expect(found(project)).toMatchObject([{ code: "km-ambiguous", message: expect.stringContaining("12,5+240") }]),
};

test("every file is tested", () => {
  expect(readdirSync(FOLDER).map((file) => file.replace(".yaml", ""))).toEqual(Object.keys(FAULTS));
});

test.each(Object.entries(FAULTS))("%s", async (name, verify) => {
  await verify(parse(readFileSync(`${FOLDER}/${name}.yaml`, "utf8"), { schema: "failsafe" }));
});
