import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";
import { workFolder } from "../support/cli.js";

/** What the users of one release have on their disks. */
export function release(version: string) {
  const FOLDER = packageFile(`test/stored/release-${version}`);
  /** A user's folder, with the copy of all templates beside the projects or without it. */
  const office = (withTemplates = false) => {
    const folder = workFolder();
    for (const name of ["projects", "out", "script.mjs"])
      cpSync(join(FOLDER, name), join(folder, name), { recursive: true });
    if (withTemplates) cpSync(join(FOLDER, "templates"), join(folder, "projects/templates"), { recursive: true });
    return folder;
  };
  const runScript = () => {
    const folder = office();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packageFile(""), join(folder, "node_modules/pzsdoc"), "junction");
    return JSON.parse(execFileSync(process.execPath, ["script.mjs"], { cwd: folder, encoding: "utf8" }));
  };
  return { FOLDER, office, runScript, stored: (name) => JSON.parse(readFileSync(join(FOLDER, name), "utf8")) };
}
