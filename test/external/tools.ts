import { execFile, execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";

/** npm passes its own settings on to scripts; a user's shell has none of those that name this checkout. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);

function npm(cwd, ...words) {
  const options = { cwd, env: USER_ENV, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" } as const;
  return execFileSync("npm", [...words, "--no-audit", "--no-fund", "--prefer-offline"], options);
}

const packed = (cwd, ...words) =>
  npm(cwd, "pack", "--silent", ...words)
    .trim()
    .split("\n")
    .at(-1)!;

/** The folder of a package that is too large to be a dependency, such as another Node. None of its scripts is run. */
export function tool(name, version) {
  const cache = packageFile("node_modules/.cache/tools");
  const folder = join(cache, `${name.replace(/\W/g, "-")}-${version}`);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "unpacking-"));
  execFileSync("tar", ["-xzf", packed(scratch, `${name}@${version}`)], { cwd: scratch });
  renameSync(join(scratch, "package"), folder);
  rmSync(scratch, { recursive: true });
  return folder;
}

/** Installs the tarball of the present bundle into a folder, and gives the package's own folder there. */
export function installInto(folder) {
  // Packing the checkout would bundle again, under the hands of the other suites.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const copy = join(folder, "packing");
  for (const part of [...manifest.files, "LICENSE"]) cpSync(packageFile(part), join(copy, part), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  npm(folder, "install", `./packing/${packed(copy)}`);
  rmSync(copy, { recursive: true });
  return join(folder, "node_modules", "pzsdoc");
}

/** Runs a program to its end, without holding up the test runner. One that cannot be started fails the test. */
export function run(program, words, options = {}): Promise<{ status: number; stdout: string; stderr: string }> {
  return new Promise((resolve, reject) =>
    execFile(program, words, { maxBuffer: 2 ** 28, ...options, encoding: "utf8" }, (error, stdout, stderr) =>
      error && typeof error.code !== "number"
        ? reject(error)
        : resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
    ),
  );
}
