import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { deliver, prepare } from "../../src/cli/build-one.js";
import { within } from "../../src/editor/folder.js";
import { issue, revise } from "../../src/editor/issue/index.js";
import { disk } from "../../src/run/io/disk.js";
import { nameOnDisk } from "../../src/run/io/names.js";
import { replaceOutputs } from "../../src/run/io/output-folder.js";
import { follow } from "../../src/run/io/watch.js";
import { failure, intercept } from "../run/io/faults.cjs";
import { workFolder } from "../support/cli.js";
import { simple } from "../support/project.js";
import { open, openIn } from "./support.js";

const TEXT = "line:\n  speed: 70\n  name: A\n  number: 1\n";

/** Makes calls fail for the paths that `picks`, with no waiting. Returns how to stop. */
function failing(calls, code, picks = (_path): unknown => true) {
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  const stop = intercept((name, path) => {
    if (picks(path)) throw failure(code, name);
  }, calls);
  onTestFinished(() => {
    stop();
    wait.mockRestore();
  });
  return stop;
}

test("a save that waited for a colleague's does not overwrite it", () => {
  const { path, set, run, onDisk } = open(TEXT);
  set("line.speed", "80");
  const stop = failing(["renameSync"], "EPERM", () => {
    stop();
    fs.writeFileSync(path, TEXT.replace("1", "2"));
    return true;
  });
  expect([run({ kind: "save" }), run({ kind: "save" })]).toEqual([["conflict"], []]);
  expect(onDisk()).toBe(TEXT.replace("70", "80").replace("1", "2"));
});

test.each([
  ["realpathSync", "EPERM"],
  ["fsyncSync", "EINVAL"],
])("a project is saved where %s answers %s", (call, code) => {
  const { set, run, onDisk } = open(TEXT);
  failing([call], code);
  expect([set("line.speed", "80"), run({ kind: "save" }), onDisk()]).toEqual([[], [], TEXT.replace("70", "80")]);
});

test("a link that cannot be followed is not taken to stay in the folder", () => {
  const folder = workFolder();
  fs.symlinkSync(workFolder(), join(folder, "link"));
  failing(["realpathSync"], "EPERM");
  expect(() => within(folder, "link/a.yaml")).toThrow("link/a.yaml");
});

test("while the share is away, editing goes on and the user is told that nothing keeps the work", () => {
  const { session, set } = open(TEXT);
  const stop = failing(["realpathSync", "readlinkSync", "lstatSync", "statSync", "openSync", "mkdirSync"], "UNKNOWN");
  expect([set("line.speed", "80"), session.state.isUnprotected]).toEqual([[], true]);
  stop();
  expect([set("line.speed", "90"), session.state.isUnprotected]).toEqual([[], false]);
});

test("unsaved work is restored to a user who logs on in another case", () => {
  const { folder, set } = open(TEXT);
  set("line.speed", "80");
  const path = join(folder, fs.readdirSync(folder).find((name) => name.includes("unsaved"))!);
  const note = JSON.parse(fs.readFileSync(path, "utf8"));
  fs.writeFileSync(path, JSON.stringify({ ...note, user: note.user.toUpperCase() }));
  expect(openIn(folder).text()).toContain("speed: 80");
});

test("a name is spelt as its folder has it", () => {
  const folder = workFolder({ "p.yaml": "" });
  const list = vi.spyOn(disk, "list").mockReturnValue(["P.yaml", "Q.yaml"]);
  onTestFinished(() => list.mockRestore());
  expect(["p.yaml", "q.yaml"].map((name) => nameOnDisk(join(folder, name)))).toEqual(["P.yaml", "q.yaml"]);
});

test("a file that was held is read once it is let go", async () => {
  const { folder, session, codes } = open({ extends: "office.yaml", ...simple() }, { "office.yaml": "format: 1\n" });
  const stop = failing(["readFileSync"], "EBUSY", (path) => path.endsWith("office.yaml"));
  expect(codes()).toContain("file-unreadable");
  const watching = follow(async (host) => {
    if (host.read(join(folder, "office.yaml"), 99) !== "unreadable") throw new Error("read");
  });
  stop();
  session.poll();
  expect(session.state.isRefused).toBe(false);
  await expect(watching).rejects.toThrow("read");
});

test.each(["", "out/p"])("a folder %j that answers ENOENT to all that is made in it is an error", (inner) => {
  const folder = workFolder();
  failing(["mkdirSync"], "ENOENT");
  expect(() => replaceOutputs(join(folder, inner), [])).toThrow("cannot be written (ENOENT)");
});

test("old files are not discarded because they could not be listed", () => {
  const folder = workFolder({ ".pzsdoc-staging-a/old-a.pdf": "old" });
  let calls = 0;
  failing(["readdirSync"], "UNKNOWN", (path) => path.includes("staging") && ++calls === 1);
  expect(() => replaceOutputs(folder, [])).toThrow("UNKNOWN");
  replaceOutputs(folder, []);
  expect(fs.readFileSync(join(folder, "a.pdf"), "utf8")).toBe("old");
});

test("a set is kept whole or not at all", async () => {
  const build = async (order) => {
    const job = { ...order, formats: ["xlsx"], voice: { language: "en", colour: false } };
    return deliver(job, await prepare(job, disk)).err.join();
  };
  const { session, folder } = open(simple());
  await issue(session, build, false);
  fs.writeFileSync(join(folder, "out/p/~$a.xlsx"), "");
  const next = () => revise(session, build, { mark: "A", date: "2026-07-01", description: "Změna" });
  for (const [call, held] of [
    ["readFileSync", /\.xlsx$/],
    ["readFileSync", /snapshot/],
    ["readdirSync", /vydano/],
  ] as const) {
    const stop = failing([call], "EBUSY", (path) => path.startsWith(folder) && held.test(path));
    await expect(next()).rejects.toThrow("cannot be read");
    stop();
  }
  expect(fs.existsSync(join(folder, "vydano"))).toBe(false);
  failing(["readFileSync"], "EBUSY", (path) => path.includes("~$"));
  await next();
  expect(fs.readdirSync(join(folder, "vydano/p/01-prvni-vydani")).join()).toContain(".xlsx");
});
