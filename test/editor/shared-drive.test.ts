import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { announcing } from "../../src/cli/shares.js";
import { startView } from "../../src/editor/start/offers.js";
import { disk } from "../../src/run/io/disk.js";
import { loadProject } from "../../src/run/pipeline/load.js";
import { png } from "../support/images.js";
import { simple, yamlOf } from "../support/project.js";
import { open, openIn } from "./support.js";

const TEXT = "line:\n  speed: 70\n  name: A\n  number: 1\n";
const notesIn = (folder) => readdirSync(folder).filter((name) => name.includes("unsaved"));

/** Unsaved work with the speed 80, as an editor of another user or process would have left it. */
function leftBy(user: string | undefined, rename: (name: string) => string) {
  const { folder, set } = open(TEXT);
  set("line.speed", "80");
  const [name] = notesIn(folder);
  const note = JSON.parse(readFileSync(join(folder, name), "utf8"));
  writeFileSync(join(folder, name), JSON.stringify({ ...note, user: user ?? note.user, computer: "PC2" }));
  renameSync(join(folder, name), join(folder, rename(name)));
  return { ...openIn(folder), note: rename(name) };
}
const elsewhere = (name) => name.replace(/yaml\.\w+/, "yaml.abc");
const running = (name) => name.replace(`-${process.pid}-`, `-${process.ppid}-`);

describe("unsaved work", () => {
  test.each([elsewhere, String])("of a colleague is told of, and neither shown nor removed (%#)", (rename) => {
    const { folder, session, text, set, run, note } = leftBy("projektant2", rename);
    const [colleague] = session.state.colleagues;
    expect([text(), colleague]).toMatchObject([TEXT, { user: "projektant2", computer: "PC2", isSameUser: false }]);
    set("line.number", "2");
    expect(notesIn(folder)).toHaveLength(2);
    expect(run({ kind: "adopt", id: colleague.id }, { kind: "discard" }, { kind: "save" })).toEqual(["stale-edit"]);
    expect(notesIn(folder)).toEqual([note]);
  });

  test.each([elsewhere, running])("of the same user in another editor is taken over only when asked (%#)", (rename) => {
    const { folder, session, text, set, run, note } = leftBy(undefined, rename);
    set("line.number", "2");
    expect(text()).toContain("speed: 70");
    run({ kind: "adopt", id: session.state.colleagues[0].id });
    expect(text()).toBe(TEXT.replace("70", "80").replace("1", "2"));
    expect([notesIn(folder).length, notesIn(folder).includes(note)]).toEqual([1, false]);
  });

  test("that comes and goes shows in an editor that is open", () => {
    const first = open(TEXT);
    const { session } = openIn(first.folder);
    const seen = () => {
      const { version } = session;
      session.poll();
      return [session.version !== version, session.state.colleagues.length];
    };
    first.set("line.speed", "80");
    expect([seen(), seen()]).toEqual([
      [true, 1],
      [false, 1],
    ]);
    first.run({ kind: "save" });
    expect(seen()).toEqual([true, 0]);
  });

  test("of another project is not this one's", () => {
    const { folder, set } = open(TEXT, { "p.yaml.old.yaml": TEXT });
    set("line.speed", "80");
    expect(openIn(folder, "p.yaml.old.yaml").session.state).toMatchObject({ text: TEXT, colleagues: [] });
  });
});

describe("a network share", () => {
  const project = {
    extends: "//files.invalid/share/office.yaml",
    ...simple(),
    report: { photos: [{ file: "\\\\photos.invalid\\share\\a.png", caption: "Pohled" }] },
    waivers: [{ code: "network-share", reason: "Náš server." }],
  };

  /** Answers for the shares from memory, and lists each computer that would have been asked. */
  function asked() {
    const events: string[] = [];
    const { read } = disk;
    const spy = vi.spyOn(disk, "read").mockImplementation((path, most) => {
      const [computer] = /\w+\.invalid/.exec(path) ?? [];
      if (!computer) return read(path, most);
      events.push(computer);
      return path.endsWith(".png") ? png(2, 2) : Buffer.from("project: { region: A }");
    });
    onTestFinished(() => spy.mockRestore());
    return events;
  }

  test("is not asked by the editor until the user allows that computer", () => {
    const events = asked();
    const { folder, session, set, run, codes } = open(project);
    startView(folder);
    set("line.speed", "60");
    expect([codes(), session.state.shares, events]).toEqual([["share-not-allowed"], ["files.invalid"], []]);
    run({ kind: "allow-share", computer: "files.invalid" });
    expect([session.state.shares, new Set(events)]).toEqual([["photos.invalid"], new Set(["files.invalid"])]);
    run({ kind: "allow-share", computer: "photos.invalid" });
    expect(session.state).toMatchObject({ shares: [], isRefused: false, values: { project: { region: "A" } } });
  });

  test("is read by a command after a warning, whatever the project waives", () => {
    const events = asked();
    const { path } = open(yamlOf(project));
    // A log file would be written past the stream.
    const fd = vi.spyOn(process.stderr, "fd", "get").mockReturnValue(-1 as any);
    onTestFinished(() => fd.mockRestore());
    const print = vi.spyOn(process.stderr, "write").mockImplementation((line) => {
      events.push(`warned of ${/computer (\S+)\./.exec(String(line))?.[1]}`);
      return true;
    });
    onTestFinished(() => print.mockRestore());
    loadProject(path, announcing(disk, { language: "en", colour: false }));
    expect(events).toEqual(["warned of files.invalid", "files.invalid", "warned of photos.invalid", "photos.invalid"]);
  });
});
