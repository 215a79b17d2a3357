import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Starts programs with a Windows of their own in a folder. */
export function wineIn(folder: string) {
  const { NODE_EXTRA_CA_CERTS: _, DISPLAY: __, ...inherited } = process.env;
  const env = {
    ...inherited,
    WINEPREFIX: join(folder, "wine"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    LC_ALL: "C.UTF-8",
  };
  let logs = 0;
  // Wine cannot write to a Unix pipe, so the output goes through a file.
  return (words: string[], program = "wine", more = {}) => {
    const log = join(folder, `wine-${++logs}.log`);
    const handle = openSync(log, "w");
    const child = spawn(program, words, { cwd: folder, env: { ...env, ...more }, stdio: ["ignore", handle, handle] });
    closeSync(handle);
    return { ended: once(child, "exit"), output: () => readFileSync(log, "utf8") };
  };
}
