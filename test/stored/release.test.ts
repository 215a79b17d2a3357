import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build } from "../../src/index.js";
import { packageFile } from "../../src/package-files.js";
import { filesIn, pzsdoc, workFolder } from "../support/cli.js";

// What the users of 1.0.0 have on their disks. These files are never edited.

const FOLDER = packageFile("test/stored/release-1.0.0");
const PROJECTS = ["p7881", "p7881-rev-b", "p5488", "p2995", "p2600"];
const stored = (name) => JSON.parse(readFileSync(join(FOLDER, name), "utf8"));

/** A user's folder, with the copy of all templates beside the projects or without it. */
function office(withTemplates = false) {
  const folder = workFolder();
  for (const name of ["projects", "out", "script.mjs"])
    cpSync(join(FOLDER, name), join(folder, name), { recursive: true });
  if (withTemplates) cpSync(join(FOLDER, "templates"), join(folder, "projects/templates"), { recursive: true });
  return folder;
}

test.each(PROJECTS)("%s builds, and gives the results that it gave", async (name) => {
  const { result, files } = await build(join(FOLDER, `projects/${name}.yaml`), { formats: ["md"] });
  const { crossings, signals, stages } = stored(`results/${name}.json`);
  expect(result).toMatchObject({ format: 1, crossings, signals, stages });
  expect(files.map((each) => each.name)).toContain("0001-technicka-zprava.md");
});

test.each(PROJECTS)("%s builds with its own copy of every template", async (name) => {
  const file = join(office(true), `projects/${name}.yaml`);
  const { files } = await build(file, { formats: ["md", "xlsx"] });
  const report = Buffer.from(files[0].bytes).toString();
  expect(report).toContain("Žádná z kontrol nezjistila chybu návrhu.");
  expect(report).toContain(stored(`results/${name}.json`).crossings[0].values.tL.toFixed(2).replace(".", ","));
  expect(files.map((each) => each.name)).toEqual(
    expect.arrayContaining(["0003-soupis.xlsx", "0300-tabulka-prejezdu.xlsx"]),
  );
});

test("the copy of the change sheet's template still makes one", () => {
  const folder = office(true);
  expect(pzsdoc(folder, "diff projects/p7881.yaml projects/p7881-rev-b.yaml --out zmeny").status).toBe(1);
  expect(Object.keys(filesIn(join(folder, "zmeny")))).toContain("zmenovy-list.pdf");
});

test("the output folder compares with its project, and is replaced without a backup", () => {
  const folder = office();
  const compared = JSON.parse(pzsdoc(folder, "diff out projects/p2600.yaml --json").stdout);
  expect(compared).toMatchObject({ format: 1, inputs: [], findings: { resolved: [] } });
  expect(compared.results.filter(({ old, new: current }) => old !== null && current !== null)).toEqual([]);
  expect(pzsdoc(folder, "build projects/p2600.yaml --out out").status).toBe(0);
  expect(Object.keys(filesIn(join(folder, "out"))).filter((name) => name.includes("zaloha"))).toEqual([]);
});

test("the script prints what it printed", () => {
  const folder = office();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(packageFile(""), join(folder, "node_modules/pzsdoc"), "junction");
  const output = execFileSync(process.execPath, ["script.mjs"], { cwd: folder, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual(stored("script-output.json"));
});
