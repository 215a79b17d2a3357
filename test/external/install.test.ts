import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { put } from "../support/cli.js";
import { USER_ENV } from "./tools.js";

// Needs git, and the npm registry for the dependencies.

const root = mkdtempSync(join(tmpdir(), "pzsdoc-install-"));
const source = join(root, "source");
const env = { ...USER_ENV, npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
const sh = (cwd, command) => String(execSync(command, { cwd, env, stdio: "pipe" }));
let tarball: string;

function userFolder(name) {
  const folder = join(root, name);
  put(folder, { "package.json": '{ "private": true, "type": "module" }' });
  return folder;
}

function expectWorking(folder, command) {
  sh(folder, `${command} init`);
  sh(folder, `${command} build projekt.yaml --format all`);
  expect(readdirSync(join(folder, "out/projekt"))).toEqual(
    expect.arrayContaining([
      "0001-technicka-zprava.pdf",
      "0001-technicka-zprava.docx",
      "0200-situacni-schema.dxf",
      "results.json",
    ]),
  );
}

beforeAll(() => {
  mkdirSync(source);
  const files = sh(packageFile(""), "git ls-files --cached --others --exclude-standard -z").split("\0");
  for (const file of files.filter((each) => each && existsSync(packageFile(each))))
    cpSync(packageFile(file), join(source, file));
  sh(source, "git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid commit -qm all");
  sh(source, "npm ci");
  tarball = join(source, sh(source, "npm pack --silent").trim().split("\n").at(-1)!);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

test("a fresh clone builds the examples with `npm start`, and stays clean", () => {
  sh(source, "npm start");
  expect(existsSync(join(source, "out/p7881/0001-technicka-zprava.pdf"))).toBe(true);
  expect(sh(source, "git status --porcelain")).toBe("");
});

test("from the tarball, with its examples, its typed API and its notices", () => {
  const folder = userFolder("local");
  sh(folder, `npm install "${tarball}"`);
  expectWorking(folder, "npx --no pzsdoc");
  for (const file of ["LICENSE", "NOTICE.md", "dist/THIRD-PARTY-NOTICES.txt"])
    expect(existsSync(join(folder, "node_modules/pzsdoc", file)), file).toBe(true);
  expect(readdirSync(join(folder, "node_modules/pzsdoc/projects"))).toEqual(readdirSync(packageFile("projects")));
  sh(folder, 'npx --no pzsdoc check "node_modules/pzsdoc/projects/*.yaml"');

  put(folder, {
    "use.ts":
      'import { build, type CheckResult } from "pzsdoc";\nconst result: CheckResult = (await build("projekt.yaml")).result;\nconsole.log(result.crossings.length);\n',
  });
  sh(
    folder,
    `node "${packageFile("node_modules/typescript/bin/tsc")}" --strict --module nodenext --target es2022 use.ts`,
  );
  expect(sh(folder, "node use.js").trim()).toBe("1");
});

test("from the tarball, globally", () => {
  const [folder, prefix] = [userFolder("global"), join(root, "prefix")];
  sh(folder, `npm install -g --prefix "${prefix}" "${tarball}"`);
  expectWorking(folder, `"${join(prefix, process.platform === "win32" ? "" : "bin", "pzsdoc")}"`);
});

test("from a git URL", { timeout: 300_000 }, () => {
  const folder = userFolder("git");
  sh(folder, `npm install "git+${pathToFileURL(source)}"`);
  expectWorking(folder, "npx --no pzsdoc");
});
