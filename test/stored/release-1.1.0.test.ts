import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { issue } from "../../src/editor/issue/index.js";
import { Shelves } from "../../src/editor/issue/shelves.js";
import { build } from "../../src/index.js";
import { openIn } from "../editor/support.js";
import { filesIn, pzsdoc, workFolder } from "../support/cli.js";
import { release } from "./office.js";

// What the users of 1.1.0 have on their disks. These files are never edited.

const { FOLDER, office, runScript, stored } = release("1.1.0");
const PROJECTS = ["p7881", "p7881-rev-b", "p5488", "p2995", "p2600", "station", "halt", "retrofit"];

/** The results that 1.1.0 had wrong, put right. */
const CORRECTED = {
  // Shunting and distant signals have a visibility too: 100 m, and 12 s at 60 km/h.
  station: ({ signals, stages }) => {
    for (const each of [signals, stages[0].signals]) {
      each.splice(5, 0, { name: "Se1", values: { visibility: 100 } });
      each.push({ name: "PřPS", values: { visibility: 200 } });
    }
  },
};

test.each(PROJECTS)("%s gives the results that it gave, with its own copy of every template", async (name) => {
  const { result, files } = await build(join(office(true), `projects/${name}.yaml`), { formats: ["md", "xlsx"] });
  const { crossings, signals, stages } = stored(`results/${name}.json`);
  CORRECTED[name]?.({ crossings, signals, stages });
  expect(result).toMatchObject({ format: 1, crossings, signals, stages });
  expect(Buffer.from(files[0].bytes).toString()).toContain(crossings[0].values.tL.toFixed(2).replace(".", ","));
  expect(files.map((each) => each.name)).toEqual(
    expect.arrayContaining(["0001-technicka-zprava.md", "0003-soupis.xlsx", "0300-tabulka-prejezdu.xlsx"]),
  );
});

test("the copy of the change sheet's template still makes one", () => {
  const folder = office(true);
  expect(pzsdoc(folder, "diff projects/halt.yaml projects/retrofit.yaml --out zmeny").status).toBe(1);
  expect(Object.keys(filesIn(join(folder, "zmeny")))).toContain("zmenovy-list.pdf");
});

test("the output folder compares with its project, and is replaced without a backup", () => {
  const folder = office();
  const compared = JSON.parse(pzsdoc(folder, "diff out projects/station.yaml --json").stdout);
  expect(compared).toMatchObject({ format: 1, inputs: [], findings: { resolved: [] } });
  expect(compared.results.filter(({ old, new: current }) => old !== null && current !== null)).toEqual([]);
  expect(pzsdoc(folder, "build projects/station.yaml --out out").status).toBe(0);
  expect(Object.keys(filesIn(join(folder, "out"))).filter((name) => name.includes("zaloha"))).toEqual([]);
});

test("the editor restores the unsaved work, and issues it against the kept revision", async () => {
  const folder = workFolder();
  cpSync(join(FOLDER, "editor"), folder, { recursive: true });
  const { session, path, text, onDisk } = openIn(folder, "halt.yaml");
  expect(text()).toContain("Neuložený název stavby");
  expect(onDisk()).not.toContain("Neuložený název stavby");
  expect(new Shelves(path).kept().map((each) => each.path)).toEqual(["vydano/halt/01-prvni-vydani"]);

  const command = async (job) => pzsdoc(folder, ["build", job.file, "--out", job.folder]).stderr;
  await issue(session, command, false);
  expect(onDisk()).toContain("Neuložený název stavby");
  const issued = readdirSync(join(folder, "out/halt"));
  expect(issued).toContain("zmenovy-list.pdf");
  expect(issued.filter((name) => name.includes("zaloha"))).toEqual([]);
  const kept = "vydano/halt/01-prvni-vydani";
  expect(filesIn(join(folder, kept))).toEqual(filesIn(join(FOLDER, "editor", kept)));
});

test("the script prints what it printed", () => {
  const printed = stored("script-output.json");
  expect(runScript()).toEqual({ ...printed, signals: printed.signals.toSpliced(5, 0, "Se1").concat("PřPS") });
});
