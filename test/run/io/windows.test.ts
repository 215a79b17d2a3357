import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { remove } from "../../../src/run/io/changes.js";
import { lockFolder } from "../../../src/run/io/lock.js";
import { replaceOutputs } from "../../../src/run/io/output-folder.js";
import { replaceFile } from "../../../src/run/io/replace-file.js";
import { windowsNode } from "../../../src/tools/portable/node.js";
import { workFolder } from "../../support/cli.js";
import { failure, intercept } from "./faults.cjs";

const build = (folder, text) => replaceOutputs(folder, [{ name: "a.pdf", bytes: Buffer.from(text) }]);
const save = (folder, text) => replaceFile(join(folder, "a.pdf"), Buffer.from(text));
const textIn = (folder) => fs.readFileSync(join(folder, "a.pdf"), "utf8");
const WRITERS = Object.entries({ build, save });

/** Counts the milliseconds that would be waited. */
function noWaiting() {
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  onTestFinished(() => wait.mockRestore());
  return () => wait.mock.calls.reduce((sum, call) => sum + call[3]!, 0);
}

function withoutRemoval(work) {
  const { rmSync, unlinkSync, rmdirSync } = fs;
  Object.assign(fs, { rmSync() {}, unlinkSync() {}, rmdirSync() {} });
  syncBuiltinESMExports();
  try {
    work();
  } finally {
    Object.assign(fs, { rmSync, unlinkSync, rmdirSync });
    syncBuiltinESMExports();
  }
}

test.each(WRITERS)("a %s outlasts a scanner that holds each file for a moment", (_, write) => {
  noWaiting();
  for (const code of ["EPERM", "EACCES", "EBUSY"]) {
    const folder = workFolder();
    write(folder, "old");
    const names = fs.readdirSync(folder);
    let calls = 0;
    const stop = intercept(
      (name) => {
        if (++calls % 4 > 0) throw failure(code, name);
      },
      ["renameSync", "unlinkSync"],
    );
    try {
      write(folder, "new");
    } finally {
      stop();
    }
    expect([textIn(folder), fs.readdirSync(folder), calls > 3]).toEqual(["new", names, true]);
  }
});

test.each(WRITERS)("a %s gives up on a file that stays held, and leaves it whole", (_, write) => {
  const waited = noWaiting();
  const folder = workFolder();
  write(folder, "old");
  const names = fs.readdirSync(folder);
  const stop = intercept(
    (name, path) => {
      if (path.includes("a.pdf")) throw failure("EPERM", name);
    },
    ["renameSync"],
  );
  try {
    expect(() => write(folder, "new")).toThrow("cannot be written (EPERM)");
  } finally {
    stop();
  }
  expect([textIn(folder), fs.readdirSync(folder), waited()]).toEqual(["old", names, 2000]);
});

test.each(WRITERS)("a %s keeps the mode and the group that let colleagues write", (_, write) => {
  const folder = workFolder();
  const path = join(folder, "a.pdf");
  const group = process.getuid!() === 0 ? 4321 : process.getgroups!().at(-1)!;
  write(folder, "old");
  fs.chownSync(path, -1, group);
  fs.chmodSync(path, 0o666);
  write(folder, "new");
  expect([textIn(folder), fs.statSync(path).mode & 0o777, fs.statSync(path).gid]).toEqual(["new", 0o666, group]);
});

test.each(WRITERS)("a %s goes on where nothing can be removed", (_, write) => {
  const folder = workFolder();
  withoutRemoval(() => {
    for (const text of ["one", "two", "three"]) write(folder, text);
  });
  expect(textIn(folder)).toBe("three");
});

test.each(WRITERS)("a %s does not try to make its folder, which may be a drive's root", (_, write) => {
  const folder = workFolder();
  const stop = intercept(
    (name, path) => {
      if (path === folder) throw failure("EPERM", name);
    },
    ["mkdirSync"],
  );
  onTestFinished(stop);
  write(folder, "new");
  expect(textIn(folder)).toBe("new");
});

test("another computer's stale lock that cannot be removed is an error, not an endless wait", () => {
  const folder = workFolder({ ".pzsdoc-lock/abc-1-def": "" });
  withoutRemoval(() => expect(() => lockFolder(folder, undefined, 1)).toThrow("abc-1-def"));
});

test("removing a folder follows no link", () => {
  const folder = workFolder({ "kept/a": "", "gone/deep/ř": "" });
  fs.symlinkSync(join(folder, "kept"), join(folder, "gone/link"));
  for (const name of ["gone", "never there"]) remove(join(folder, name));
  expect(fs.readdirSync(folder, { recursive: true })).toEqual(["kept", join("kept", "a")]);
});

test("nothing calls the functions of Node that fail on Czech paths", () => {
  const callers = fs
    .readdirSync(packageFile("src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .filter((name) => /\b(rmSync|cpSync)\b/.test(fs.readFileSync(packageFile(`src/${name}`), "utf8")));
  expect(callers).toEqual([]);
});

test("the zip takes only a whole version of Node", () => {
  expect(() => windowsNode("24")).toThrow("not a whole version");
});
