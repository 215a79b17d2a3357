import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { afterAll, expect } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { PNG_SAMPLES } from "../paper/render/png-samples.js";
import { CLI, put } from "../support/cli.js";
import { jpeg } from "../support/images.js";
import { simple } from "../support/project.js";
import { run } from "./tools.js";

export const NAMES = readdirSync(packageFile("projects"))
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => parse(file).name);

/** What the examples lack: every kind of picture, odd characters, Czech file names, a stage and a design error. */
function awkward() {
  const pictures = {
    "foto/č 1.jpg": jpeg(6),
    ...Object.fromEntries(PNG_SAMPLES.map(({ bytes }, at) => [`foto/${at}.png`, bytes])),
  };
  const project = simple((each) => {
    each.extends = ["šablona.yaml", "zaklad.yaml"];
    each.project.name = 'Trubka ⌀ 110 & <b> "CO₂" ☃';
    each.designer.logo = "foto/3.png";
    each.line.speed = 100;
    each.stages = [{ name: "Provizorní stav", crossings: [{ crossing: "P1", times: { tu: 11 } }] }];
    each.report = { photos: Object.keys(pictures).map((file) => ({ file, caption: file })) };
  });
  return { ...pictures, "přejezd.yaml": project, "šablona.yaml": "x-a: 1", "zaklad.yaml": "x-b: 2" };
}

/** The command lines that write every kind of file into `out`, each with its exit status. */
export function commands(out, slash = "/"): [string[], number][] {
  const path = (...parts) => parts.join(slash);
  return [
    [["build", path("projects", "*.yaml"), "--format", "all", "--out", out], 0],
    [["build", path("zkouška č", "přejezd.yaml"), "--format", "all", "--draft", "--out", path(out, "awkward")], 0],
    [["diff", path("projects", "p7881.yaml"), path("projects", "p7881-rev-b.yaml"), "--out", path(out, "diff")], 1],
  ];
}

/** A folder for one suite, with what `commands` reads. */
export function workshop() {
  const folder = mkdtempSync(join(tmpdir(), "pzsdoc-external-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  cpSync(packageFile("projects"), join(folder, "projects"), { recursive: true });
  put(join(folder, "zkouška č"), awkward());
  return folder;
}

export async function buildAll(folder, out, node = process.execPath, cli = CLI) {
  for (const [words, expected] of commands(out)) {
    const { status, stderr } = await run(node, [cli, ...words, "--lang", "en"], { cwd: folder });
    expect(status, stderr).toBe(expected);
  }
  expect(readdirSync(join(folder, out)).sort()).toEqual([...NAMES, "awkward", "diff"].sort());
}

/** The files of a type below a folder. There must be at least one for each example. */
export function filesOfType(folder, extension) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(extension));
  expect(names.length).toBeGreaterThanOrEqual(NAMES.length);
  return names.sort().map((name) => join(folder, name));
}
