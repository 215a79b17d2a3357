import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, linkSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { reservedPart } from "../../src/run/io/names.js";
import { CLI, filesIn, PATIENCE, put, pzsdoc, workFolder } from "../support/cli.js";
import { simple } from "../support/project.js";

const IS_UNIX = process.platform !== "win32";
const FAULTS = { NODE_OPTIONS: `--require ${JSON.stringify(packageFile("test/run/io/faults.cjs"))}` };
const atSpeed = (speed) => simple(({ line }) => (line.speed = speed));
const BUILD = "build p.yaml --out o --only table --format pdf,xlsx";
const TABLE = "0300-tabulka-prejezdu";

function running(cwd, words, env) {
  const child = spawn(process.execPath, [CLI, ...words.split(" "), "--lang=en"], {
    cwd,
    env: { ...process.env, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const ended = once(child, "exit");
  onTestFinished(async () => void (child.kill() && (await ended)));
  return { ended, output: () => output };
}

describe.runIf(IS_UNIX)("a signal while the files are swapped", () => {
  const interrupted = (signal) => {
    const folder = workFolder({ "p.yaml": atSpeed(72) });
    pzsdoc(folder, BUILD);
    put(folder, { "p.yaml": atSpeed(50), [`o/${TABLE}.xlsx`]: "edited" });
    expect(pzsdoc(folder, BUILD, { ...FAULTS, SIGNAL_AT: `${signal} 3` }).signal).toBe(signal);
    return folder;
  };
  const expectFinished = (folder) => {
    const files = filesIn(join(folder, "o"));
    expect(readdirSync(join(folder, "o")).length).toBe(6);
    expect(String(files[`${TABLE}-zaloha-1.xlsx`])).toBe("edited");
    expect(JSON.parse(String(files["results.json"])).crossings[0].approaches[0].values.Lpp).toBe(608);
  };

  test.each(["SIGINT", "SIGTERM"])("%s waits for the swap", (signal) => expectFinished(interrupted(signal)));

  test("after SIGKILL the next build breaks the lock and recovers", () => {
    const folder = interrupted("SIGKILL");
    expect(pzsdoc(folder, BUILD)).toMatchObject({ status: 0, stderr: expect.not.stringContaining("Waiting") });
    expectFinished(folder);
  });

  test("a batch stops after the project that it is writing", () => {
    const folder = workFolder(Object.fromEntries([..."abcdefgh"].map((name) => [`${name}.yaml`, simple()])));
    const { signal } = pzsdoc(folder, "build *.yaml --only table", { ...FAULTS, SIGNAL_AT: "SIGINT 2" });
    const sizes = readdirSync(join(folder, "out")).map((name) => readdirSync(join(folder, "out", name)).length);
    expect([signal, new Set(sizes), sizes.length < 4]).toEqual(["SIGINT", new Set([4]), true]);
  });
});

test("two builds into one folder on a slow drive take turns", async () => {
  const folder = workFolder({ "a.yaml": atSpeed(72), "b.yaml": atSpeed(50) });
  pzsdoc(folder, "build a.yaml b.yaml --only table");
  const builds = ["a", "b"].map((name) =>
    running(folder, `build ${name}.yaml --only table --out o`, { ...FAULTS, SLOW_RENAME: "150" }),
  );
  expect(await Promise.all(builds.map(async ({ ended }) => (await ended)[0]))).toEqual([0, 0]);
  expect(["a", "b"].map((name) => filesIn(join(folder, "out", name)))).toContainEqual(filesIn(join(folder, "o")));
});

test("--watch writes once a locked file is closed, and complains only once", async () => {
  const folder = workFolder({ "p.yaml": simple(), viewer: "", [`o/${TABLE}.pdf`]: "open" });
  const watcher = running(folder, `${BUILD} --watch`, { ...FAULTS, BUSY_WHILE: join(folder, "viewer") });
  await expect.poll(watcher.output, PATIENCE).toContain("EBUSY");
  await new Promise((resolve) => setTimeout(resolve, 1200));
  rmSync(join(folder, "viewer"));
  await expect.poll(watcher.output, PATIENCE).toContain("3 files in o");
  expect(watcher.output().match(/EBUSY/g)!.length).toBe(1);
});

describe.runIf(IS_UNIX)("with no room on the disk", () => {
  /** No file may grow beyond one block. */
  const cramped = (cwd, words) =>
    spawnSync("sh", ["-c", `ulimit -f 1; exec "$0" "$1" --lang en ${words}`, process.execPath, CLI], {
      cwd,
      encoding: "utf8",
    });
  const refusal = { status: 2, stderr: expect.stringContaining("no room") };

  test.each(["check p.yaml --json", "diff p.yaml q.yml --json"])("%s > file fails", (words) => {
    const files = { "p.yaml": simple(), "q.yml": atSpeed(50) };
    expect(cramped(workFolder(files), `${words} >printed`)).toMatchObject(refusal);
  });

  test("init leaves nothing", () => {
    const folder = workFolder();
    for (const words of ["init", "init new/deep/p"]) expect(cramped(folder, words)).toMatchObject(refusal);
    expect(readdirSync(folder)).toEqual([]);
  });
});

test("init refuses the names that Windows reserves", () => {
  const folder = workFolder();
  const names = ["NUL.yaml", "com1.x.yaml", "aux/p.yaml", "a?b.yaml", "a:b.yaml", "new./p.yaml", "console/com10.yaml"];
  expect(names.filter((name) => reservedPart(join(folder, name)) === undefined)).toEqual(["console/com10.yaml"]);
  expect([pzsdoc(folder, "init con").stderr, readdirSync(folder)]).toEqual([
    expect.stringContaining("reserved-name"),
    [],
  ]);
});

test("one file typed in two letter cases is built once", () => {
  const folder = workFolder({ "p.yaml": simple() });
  if (!existsSync(join(folder, "P.yaml"))) linkSync(join(folder, "p.yaml"), join(folder, "P.yaml"));
  expect(pzsdoc(folder, "build p.yaml P.yaml --only table").status).toBe(0);
  expect(readdirSync(join(folder, "out"))).toEqual(["p"]);
});

test.each(["build", "check"])("%s tells of an error in a shared file once", (command) => {
  const project = { extends: "../office.yaml", ...simple() };
  const folder = workFolder({ "office.yaml": "designer: { nmae: x }", "a/p.yaml": project, "b/q.yaml": project });
  const { status, stderr } = pzsdoc(folder, `${command} a/p.yaml b/q.yaml`);
  expect([status, stderr.match(/unknown-key/g)!.length]).toEqual([2, 1]);
  expect(stderr).toContain("q.yaml: what is reported above");
});

test.runIf(IS_UNIX)("a git that lies beside the project is not run, even with `.` in the PATH", () => {
  const folder = workFolder({ "p.yaml": simple(), git: "#!/bin/sh\n: >ran\n" });
  chmodSync(join(folder, "git"), 0o755);
  const { stderr } = pzsdoc(folder, "diff p.yaml --rev HEAD", { PATH: [".", "", process.env.PATH].join(delimiter) });
  expect([stderr, existsSync(join(folder, "ran"))]).toEqual([
    expect.stringContaining("not in a git repository"),
    false,
  ]);
});

test("another release of the font is refused, not printed with", () => {
  const folder = workFolder({ "p.yaml": simple() });
  for (const part of ["dist", "package.json"]) cpSync(packageFile(part), join(folder, part), { recursive: true });
  symlinkSync(packageFile("templates"), join(folder, "templates"), "junction");
  const font = "node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf";
  put(folder, { [font]: Buffer.concat([readFileSync(packageFile(font)), Buffer.alloc(4)]), "job/p.yaml": simple() });
  const { status, stderr } = spawnSync(process.execPath, ["dist/cli.js", "build", "job/p.yaml"], { cwd: folder });
  expect([status, existsSync(join(folder, "out"))]).toEqual([2, false]);
  expect(String(stderr)).toContain("damaged-installation");
});
