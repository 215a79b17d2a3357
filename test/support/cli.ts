import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { yamlOf } from "./project.js";

export const CLI = packageFile("dist/cli.js");
const ENVIRONMENT = { ...process.env, LC_ALL: "", LC_MESSAGES: "", LANG: "en_US.UTF-8", NO_COLOR: "1" };

export function put(folder, files) {
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), yamlOf(source));
  }
}

/** A folder for one test, with a space and accents in its path as our users have. */
export function workFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pzsdoc přejezd "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  put(folder, files);
  return folder;
}

export function pzsdoc(cwd, words: string | string[], env = {}) {
  const args = typeof words === "string" ? words.split(" ").filter(Boolean) : words;
  return spawnSync(process.execPath, [CLI, ...args], { cwd, env: { ...ENVIRONMENT, ...env }, encoding: "utf8" });
}

/** A command that keeps running until the test ends. `output()` is all that it has printed. */
export function start(cwd, words: string) {
  const child = spawn(process.execPath, [CLI, ...words.split(" ")], { cwd, env: ENVIRONMENT });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  onTestFinished(async () => void (child.kill() && (await once(child, "exit"))));
  return { output: () => output, stop: () => child.kill() };
}

export function filesIn(folder): Record<string, Buffer> {
  const names = readdirSync(folder).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
}

export const PATIENCE = { timeout: 30_000, interval: 25 };
