import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lockFolder } from "../../../src/run/io/lock.js";
import { replaceOutputs } from "../../../src/run/io/output-folder.js";
import { recoverFolder } from "../../../src/run/io/transaction.js";
import { filesIn, put, workFolder } from "../../support/cli.js";
import { failure, intercept } from "./faults.cjs";

const setOf = (texts) => Object.entries<string>(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
const textsIn = (folder) =>
  Object.fromEntries(
    Object.entries(filesIn(folder)).flatMap(([name, bytes]) => (name.startsWith(".") ? [] : [[name, String(bytes)]])),
  );
const foldersIn = (folder) => fs.readdirSync(folder).filter((name) => fs.statSync(join(folder, name)).isDirectory());

const NEW = { "a.pdf": "new a", "b.xlsx": "new b", "c.pdf": "new c" };
const BEFORE = { "a.pdf": "old a", "b.xlsx": "edited", "gone.pdf": "old", "mine.txt": "mine" };
const AFTER = { ...NEW, "b-zaloha-1.xlsx": "edited", "mine.txt": "mine" };

function usedFolder() {
  const folder = workFolder();
  replaceOutputs(folder, setOf({ "a.pdf": "old a", "b.xlsx": "old b", "gone.pdf": "old" }));
  put(folder, BEFORE);
  return folder;
}

/** Runs `work` while the calls that `fails` picks by their number fail. */
function failing(fails, work, code = "EIO") {
  let [calls, message] = [0, ""];
  const stop = intercept((name) => {
    if (fails(++calls)) throw failure(code, name);
  });
  try {
    work();
  } catch (thrown: any) {
    message = thrown.diagnostics.map(({ text, hint }) => `${text.en} ${hint.en}`).join();
  } finally {
    stop();
  }
  return { calls, message };
}

function recover(folder) {
  const lock = lockFolder(folder);
  try {
    return recoverFolder(folder, lock);
  } finally {
    lock.release();
  }
}

function everyStep() {
  const folder = usedFolder();
  const { calls } = failing(
    () => false,
    () => replaceOutputs(folder, setOf(NEW)),
  );
  expect([textsIn(folder), calls > 15]).toEqual([AFTER, true]);
  return Array.from({ length: calls }, (_, index) => index + 1);
}

test("whichever step fails, the build fails with the old set whole, or succeeds with the new", () => {
  const outcomes = everyStep().map((step) => {
    const folder = usedFolder();
    const { message } = failing(
      (call) => call === step,
      () => replaceOutputs(folder, setOf(NEW)),
    );
    expect(textsIn(folder), `step ${step}`).toEqual(message ? BEFORE : AFTER);
    if (message) expect(foldersIn(folder), `step ${step}`).toEqual([]);
    replaceOutputs(folder, setOf(NEW));
    expect([textsIn(folder), foldersIn(folder)], `step ${step}`).toEqual([AFTER, []]);
    return message ? "failed" : "built";
  });
  // The last steps only clean up.
  expect(outcomes.join(" ")).toMatch(/^(failed ){10,}(built ?){4,}$/);
});

test("killed at any step, and again during the recovery, it shows no mixture and loses nothing", () => {
  for (const step of everyStep()) {
    // Each kill meets every third step of the recovery, and its neighbours meet the others.
    for (let again = 1 + (step % 3), isOver = false; !isOver; again += 3) {
      const folder = usedFolder();
      failing(
        (call) => call >= step,
        () => replaceOutputs(folder, setOf(NEW)),
      );
      const visible = Object.values(textsIn(folder)).join();
      expect([visible.includes("edited"), /old/.test(visible) && /new/.test(visible)]).toEqual([true, false]);
      isOver =
        failing(
          (call) => call >= again,
          () => replaceOutputs(folder, [], undefined, ".other.json"),
        ).calls < again;
      recover(folder);
      expect([BEFORE, AFTER], `steps ${step}, ${again}`).toContainEqual(textsIn(folder));
      replaceOutputs(folder, setOf(NEW));
      expect([textsIn(folder), foldersIn(folder)], `steps ${step}, ${again}`).toEqual([AFTER, []]);
      fs.rmSync(folder, { recursive: true });
    }
  }
});

test("what was edited between a kill and the next build is kept", () => {
  for (const step of everyStep()) {
    const folder = usedFolder();
    failing(
      (call) => call >= step,
      () => replaceOutputs(folder, setOf(NEW)),
    );
    put(folder, { "a.pdf": "signed" });
    replaceOutputs(folder, setOf(NEW));
    expect(textsIn(folder)).toMatchObject(NEW);
    expect(Object.values(textsIn(folder))).toEqual(expect.arrayContaining(["signed", "edited"]));
  }
});

test("what an interrupted 1.0 left in its staging folder comes back", () => {
  const folder = workFolder({
    "a.pdf": "new a",
    ".pzsdoc-staging-x/old-a.pdf": "signed",
    ".pzsdoc-staging-x/old-b.xlsx": "edited",
    ".pzsdoc-staging-x/new-b.xlsx": "new b",
  });
  expect(recover(folder)).toEqual(["a-zaloha-1.pdf"]);
  expect(textsIn(folder)).toEqual({ "a.pdf": "new a", "a-zaloha-1.pdf": "signed", "b.xlsx": "edited" });
});

test.each([
  ["ENOSPC", /no room/],
  ["EBUSY", /close it/],
  ["EROFS", /read-only/],
])("%s has its own advice", (code, advice) => {
  const folder = usedFolder();
  const { message } = failing(
    (call) => call === 6,
    () => replaceOutputs(folder, setOf(NEW)),
    code,
  );
  expect([advice.test(message), /another program/.test(message)]).toEqual([true, code === "EBUSY"]);
});

test.each(["pdf", "svg", "md", "docx", "xlsx", "dxf", "json", "html", "png"])("an edited %s is kept", (type) => {
  const folder = workFolder();
  for (const text of ["first", "second"]) {
    replaceOutputs(folder, setOf({ [`a.${type}`]: "ours" }));
    put(folder, { [`a.${type}`]: text });
  }
  expect(replaceOutputs(folder, setOf({ [`a.${type}`]: "new" })).backups).toEqual([`a-zaloha-2.${type}`]);
  expect(Object.values(textsIn(folder)).sort()).toEqual(["first", "new", "second"]);
});

test("line ends that git changed are no edit", () => {
  const folder = workFolder();
  replaceOutputs(folder, setOf({ "a.md": "one\ntwo\n" }));
  put(folder, { "a.md": "one\r\ntwo\r\n" });
  expect(replaceOutputs(folder, setOf({ "a.md": "three\n" })).backups).toEqual([]);
});

test("a manifest or a journal cannot claim a file outside its folder, or one that was changed", () => {
  const folder = workFolder();
  replaceOutputs(`${folder}/out`, setOf({ "a.md": "a", "b.md": "b" }));
  const manifest = fs.readFileSync(`${folder}/out/.pzsdoc-files.json`, "utf8");
  const journal = { written: [["../a.md", JSON.parse(manifest).files[0].sha256]], kept: [["x.md", "../a.md"]] };
  put(folder, {
    "a.md": "a",
    "out/b.md": "edited",
    "out/.pzsdoc-files.json": manifest.replace("a.md", "../a.md"),
    "out/.pzsdoc-staging-x/journal": JSON.stringify(journal),
  });
  replaceOutputs(`${folder}/out`, []);
  expect([fs.existsSync(`${folder}/a.md`), fs.existsSync(`${folder}/out/b.md`)]).toEqual([true, true]);
});

describe("the lock", () => {
  test("of another computer is waited for, and broken once it is silent", () => {
    const folder = workFolder({ ".pzsdoc-lock/abc-1-def": "" });
    let isTold = false;
    lockFolder(folder, () => (isTold = true), 1300).release();
    expect([isTold, fs.readdirSync(folder)]).toEqual([true, []]);
  });

  test("once lost, stops its owner", async () => {
    const folder = workFolder();
    const stalled = lockFolder(folder);
    const other = lockFolder(folder);
    await new Promise((resolve) => setTimeout(resolve, 1100));
    expect(() => stalled.renew()).toThrow("took the folder over");
    stalled.release();
    expect(() => other.renew()).not.toThrow();
  });
});
