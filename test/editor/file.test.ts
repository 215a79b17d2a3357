import { chmodSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workFolder } from "../support/cli.js";
import { open, openIn } from "./support.js";

const TEXT =
  "line:\n  speed: 70\n  name: A\n  number: 1\ndetectors:\n  - { name: X, km: 1.0 }\n  - { name: Y, km: 2.0 }\n";
const SAVE = { kind: "save" };

test("nothing reaches the file until it is saved, and then nothing else is left", () => {
  const { folder, path, set, run, onDisk, session } = open(TEXT);
  chmodSync(path, 0o640);
  set("line.speed", "80");
  expect([onDisk(), session.state.isDirty]).toEqual([TEXT, true]);
  run(SAVE);
  expect([onDisk(), session.state.isDirty]).toEqual([TEXT.replace("70", "80"), false]);
  expect([readdirSync(folder), statSync(path).mode & 0o777]).toEqual([["p.yaml"], 0o640]);
});

describe("a change on disk", () => {
  test("is taken in beside unsaved work, and undo does not take it back", () => {
    const { path, set, run, onDisk } = open(TEXT);
    set("line.speed", "80");
    writeFileSync(path, TEXT.replace("name: A", "name: B").replaceAll("\n", "\r\n"));
    expect(run(SAVE)).toEqual([]);
    expect(onDisk()).toBe(TEXT.replace("name: A", "name: B").replace("70", "80").replaceAll("\n", "\r\n"));
    run({ kind: "undo" }, { kind: "undo" }, SAVE);
    expect(onDisk()).toMatch(/speed: 70\r\n {2}name: B/);
  });

  test.each([
    ["keep-mine", "80", "90"],
    ["take-theirs", "90", "80"],
  ])("to the same line is a conflict, which only %s ends", (kind, chosen, other) => {
    const { path, set, run, onDisk, session, text } = open(TEXT);
    set("line.speed", "80");
    set("detectors.0.km", "1,5");
    const theirs = TEXT.replace("70", "90").replace("number: 1", "number: 2");
    writeFileSync(path, theirs);
    expect([run(SAVE), onDisk()]).toEqual([["conflict"], theirs]);
    expect(session.state.clashes).toEqual([{ mine: "  speed: 80", theirs: "  speed: 90" }]);
    expect(run({ kind }, SAVE)).toEqual([]);
    expect(onDisk()).toBe(theirs.replace("90", chosen).replace("1.0", "1.5"));
    run({ kind: "undo" });
    expect(text()).toContain(`speed: ${other}`);
  });

  test("that moves a row does not send an edit to its neighbour", () => {
    const { path, session, text } = open(TEXT);
    const seen = session.version;
    writeFileSync(path, TEXT.replace("  - { name: X, km: 1.0 }\n", ""));
    const commands: any = [
      { kind: "set", path: "detectors.0.km", name: "detectors[X].km", value: "5" },
      { kind: "set", path: "line.speed", name: "line.speed", value: "80" },
    ];
    expect(session.run({ author: "page", seen, commands }).map(({ diagnostics }) => diagnostics[0].code)).toEqual([
      "stale-edit",
    ]);
    expect(text()).toMatch(/speed: 80.*name: Y, km: 2.0/s);
  });

  test("is not overwritten by text that was typed before it was seen", () => {
    const { path, run, onDisk } = open(TEXT);
    writeFileSync(path, TEXT.replace("70", "90"));
    expect(run({ kind: "text", from: TEXT, text: TEXT.replace("70", "80") }, SAVE)).toEqual(["conflict"]);
    expect(onDisk()).toContain("90");
  });

  test("to a shared file shows at once", () => {
    const { folder, session } = open("extends: o.yaml\n", { "o.yaml": "line: { speed: 1 }" });
    const { version } = session.state;
    writeFileSync(join(folder, "o.yaml"), "line: { speed: 22 }");
    session.poll();
    expect([session.version === version, session.state.values?.line]).toEqual([false, { speed: "22" }]);
  });

  test("that removes the file loses nothing", () => {
    const { path, run, onDisk } = open(TEXT);
    rmSync(path);
    expect([run(SAVE), onDisk()]).toEqual([[], TEXT]);
  });
});

test("unsaved work outlives the server, meets what changed meanwhile, and can be discarded", () => {
  const { folder, path, set } = open(TEXT);
  set("line.speed", "80");
  writeFileSync(path, TEXT.replace("number: 1", "number: 2"));
  const { session, text, run, onDisk } = openIn(folder);
  expect([session.state.isRestored, text()]).toEqual([true, onDisk().replace("70", "80")]);
  run({ kind: "discard" });
  expect([text(), readdirSync(folder)]).toEqual([onDisk(), ["p.yaml"]]);
});

test("a character that Windows-1250 lacks changes the encoding only when asked", () => {
  const { path, run, text, onDisk } = open(Buffer.from("line:\r\n  name: \xf8\r\n", "latin1"));
  expect(run({ kind: "text", from: text(), text: `${text()}# α\n` }, SAVE)).toEqual(["not-in-encoding"]);
  expect(readFileSync(path).includes(0xf8)).toBe(true);
  run({ kind: "save", asUtf8: true });
  expect(onDisk()).toBe("line:\r\n  name: ř\r\n# α\r\n");
});

test("a link is saved through if it stays in the folder, and refused if it leaves it", () => {
  const [folder, outside] = [workFolder({ "real.yaml": TEXT }), workFolder({ "other.yaml": TEXT })];
  symlinkSync(join(folder, "real.yaml"), join(folder, "near.yaml"));
  symlinkSync(join(outside, "other.yaml"), join(folder, "far.yaml"));
  const [near, far] = [openIn(folder, "near.yaml"), openIn(folder, "far.yaml")];
  for (const each of [near, far]) each.set("line.speed", "80");
  expect([near.run(SAVE), lstatSync(near.path).isSymbolicLink(), near.onDisk().includes("80")]).toEqual([
    [],
    true,
    true,
  ]);
  expect([far.run(SAVE), far.onDisk()]).toEqual([["outside-folder"], TEXT]);
});
