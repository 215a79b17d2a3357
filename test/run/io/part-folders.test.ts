import fs from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { replaceOutputs } from "../../../src/run/io/output-folder.js";
import { put, workFolder } from "../../support/cli.js";
import { failure, intercept } from "./faults.cjs";

const setOf = (texts) => Object.entries<string>(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
/** Every file with its text, and every folder. */
const treeOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => !name.startsWith("."))
      .map((name) => [
        name.split(sep).join("/"),
        fs.statSync(join(folder, name)).isFile() ? fs.readFileSync(join(folder, name), "utf8") : "/",
      ]),
  );

const NEW = { "sum.pdf": "new", "PS 1/a.pdf": "new", "Část 2/a.pdf": "new" };

function usedFolder() {
  const folder = workFolder();
  replaceOutputs(
    folder,
    setOf({ "sum.pdf": "old", "PS 1/a.pdf": "old", "PS 2/a.pdf": "old", "PS 3/a.pdf": "old", "PS 3/b.pdf": "old" }),
  );
  put(folder, { "PS 1/a.pdf": "edited", "PS 3/b.pdf": "edited", "PS 3/mine.txt": "mine" });
  return folder;
}

test("a part that is renamed or removed takes only our own untouched files with it", () => {
  const folder = usedFolder();
  expect(replaceOutputs(folder, setOf(NEW)).backups).toEqual(["PS 1/a-zaloha-1.pdf"]);
  expect(treeOf(folder)).toEqual({
    ...NEW,
    "PS 1": "/",
    "PS 1/a-zaloha-1.pdf": "edited",
    "Část 2": "/",
    "PS 3": "/",
    "PS 3/b.pdf": "edited",
    "PS 3/mine.txt": "mine",
  });
});

test("whichever move fails, every part stays as it was", () => {
  for (let failing = 1; ; failing++) {
    const folder = usedFolder();
    const before = treeOf(folder);
    let moves = 0;
    const stop = intercept((name) => {
      if (name.startsWith("rename") && ++moves === failing) throw failure("EIO", name);
    });
    try {
      replaceOutputs(folder, setOf(NEW));
      expect(failing).toBeGreaterThan(8);
      return;
    } catch (thrown) {
      if (!(thrown instanceof Error && "diagnostics" in thrown)) throw thrown;
    } finally {
      stop();
    }
    expect(treeOf(folder)).toEqual(before);
  }
});

test("a part's folder that is a link is neither written nor cleared", () => {
  const folder = usedFolder();
  const elsewhere = workFolder({ "a.pdf": "old" });
  fs.rmSync(join(folder, "PS 2"), { recursive: true });
  fs.symlinkSync(elsewhere, join(folder, "PS 2"), "junction");
  expect(() => replaceOutputs(folder, setOf({ "PS 2/a.pdf": "new" }))).toThrow(/is a link/);
  replaceOutputs(folder, setOf(NEW));
  expect(treeOf(elsewhere)).toEqual({ "a.pdf": "old" });
});
