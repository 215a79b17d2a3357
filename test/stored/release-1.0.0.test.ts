import { join } from "node:path";
import { expect, test } from "vitest";
import { build } from "../../src/index.js";
import { filesIn, pzsdoc } from "../support/cli.js";
import { release } from "./office.js";

// What the users of 1.0.0 have on their disks. These files are never edited.

const { FOLDER, office, runScript, stored } = release("1.0.0");
const PROJECTS = ["p7881", "p7881-rev-b", "p5488", "p2995", "p2600"];

/** The results that 1.0.0 had wrong, put right. */
const CORRECTED = {
  p5488: ({ values, approaches: [, even] }) => {
    // Its posts stand 7,1 m from the track and 1,2 m from a road at 135°.
    values.d2 = expect.closeTo(4.6 * Math.SQRT2 - 1.2, 6);
    // The measurement puts the start 19 m nearer than chainage does.
    even.values.LppKm = expect.closeTo(even.values.LppKm + 0.019, 6);
    even.requiredStart = "61,420";
  },
  p2995: ({ approaches }) => {
    // The road, at 83°, meets each track 2,05 m from the middle at another km.
    for (const each of approaches) {
      const shift = ((each.track === "1" ? -2.05 : 2.05) * Math.tan((7 * Math.PI) / 180)) / 1000;
      each.values.LppKm = expect.closeTo(each.values.LppKm + shift, 5);
    }
  },
};

test.each(PROJECTS)("%s builds, and gives the results that it gave", async (name) => {
  const { result, files } = await build(join(FOLDER, `projects/${name}.yaml`), { formats: ["md"] });
  const { crossings, signals, stages } = stored(`results/${name}.json`);
  CORRECTED[name]?.(crossings[0]);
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
  expect(runScript()).toEqual(stored("script-output.json"));
});
