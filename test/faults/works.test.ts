import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { cured, found } from "../support/findings.js";
import { markdown, result } from "../support/project.js";

// Each file's header says what must come of it.

const fault = (name) =>
  parse(readFileSync(packageFile(`test/faults/jobs/${name}.yaml`), "utf8"), { schema: "failsafe" });
const billed = (project, state) =>
  Object.fromEntries(
    result(project)
      .quantities.filter((row) => row.state === state)
      .map(({ name, quantity }) => [name, quantity]),
  );

test("crosses-vanish: the crosses are asked for, and the cure brings them back", async () => {
  const project = fault("crosses-vanish");
  const findings = found(project, "sign-missing");
  expect(findings.map(({ about }) => about)).toEqual(["A 32a"]);
  const whole = cured(project, findings[0]);
  expect(found(whole, "sign-missing")).toEqual([]);
  expect(billed(whole, "new")["Dopravní značka A 32a (výstražný kříž pro jednu kolej)"]).toBe(2);
  expect(billed(whole, "removed")).toEqual({ "Dopravní značka A 30 (Železniční přejezd bez závor)": 2 });
  expect(await markdown(whole)).toContain("A 32a");
});

test("old-booms-stay: the half barriers come down", () =>
  expect(billed(fault("old-booms-stay"), "removed")).toMatchObject({
    "Břevno závory": 2,
    "Pohon závory": 2,
    Výstražník: 2,
    "Stožár výstražníku nebo závory": 2,
  }));

test("rows-guessed-away: both rows are billed beside ours, with a warning", () => {
  const project = fault("rows-guessed-away");
  expect(billed(project, "removed")).toMatchObject({
    "Stožár osvětlení": 1,
    "Baterie sdělovacího zařízení": 1,
    "Stožár výstražníku nebo závory": 1,
    "Baterie 60 Ah": 1,
  });
  expect(found(project, "text-stale").map(({ path }) => path)).toEqual([
    "report.dismantling.0",
    "report.dismantling.1",
  ]);
});
