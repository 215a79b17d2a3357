import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";
import { Session } from "../../src/editor/session/index.js";
import { workFolder } from "../support/cli.js";

export const ALL_EXAMPLES = readdirSync(packageFile("projects")).filter((name) => name.endsWith(".yaml"));

export function examplesFolder() {
  const folder = workFolder();
  cpSync(packageFile("projects"), folder, { recursive: true });
  return folder;
}

/** A project open in the editor, driven as its page drives it. `run` returns the codes of what was refused. */
export function openIn(folder, name = "p.yaml") {
  const path = join(folder, name);
  const session = new Session(path);
  const run = (...commands) =>
    session
      .run({ author: "page", seen: session.version, commands })
      .flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
  return {
    folder,
    path,
    session,
    run,
    set: (at, value, gesture?) => run({ kind: "set", path: at, value, gesture }),
    text: () => session.file.history.text,
    onDisk: () => readFileSync(path, "utf8"),
    codes: () => session.state.findings.map(({ code }) => code),
  };
}

export const open = (source, others = {}) => openIn(workFolder({ "p.yaml": source, ...others }));

/** The lines that only the second text has. */
export function newLines(before, after) {
  const old = new Set(before.split("\n"));
  return after.split("\n").filter((line) => !old.has(line));
}
