import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CHECKS } from "../src/checks/table.js";
import { DOCUMENT_KINDS } from "../src/deliverables/table.js";
import { templateLibrary } from "../src/documents/engine/library.js";
import { helpersOf } from "../src/documents/index.js";
import { References } from "../src/documents/references.js";
import { CATALOGUE } from "../src/model/report/catalogue.js";
import { packageFile } from "../src/package-files.js";
import { referenceFiles } from "../src/tools/reference.js";
import { PATIENCE, put, pzsdoc, start, workFolder } from "./support/cli.js";
import { markdown, refusal } from "./support/project.js";

const read = (name) => readFileSync(packageFile(name), "utf8");
const PAGES = [
  "README.md",
  ...readdirSync(packageFile("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const samplesIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);
const samples = (language) => PAGES.flatMap((page) => samplesIn(page, language).map((text) => [page, text]));
const [README_PROJECT] = samplesIn("README.md", "yaml");

/** A folder with the examples, as a checkout has them. */
function checkout() {
  const folder = workFolder();
  cpSync(packageFile("projects"), join(folder, "projects"), { recursive: true });
  for (const words of [
    "init",
    "add .",
    "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m examples",
  ])
    execFileSync("git", words.split(" "), { cwd: folder, stdio: "pipe" });
  return folder;
}

test.each(Object.entries(referenceFiles()))("%s is fresh; `npm run reference` renews it", (name, text) => {
  expect(read(name)).toBe(text);
});

describe("samples work", () => {
  test.each(samples("yaml"))("YAML in %s", (_, text) => {
    expect(
      refusal(text === README_PROJECT ? text : `extends: readme.yaml\n${text}`, { "readme.yaml": README_PROJECT }),
    ).toEqual([]);
  });

  test.each(samples("handlebars"))("a template in %s", async (_, text) => {
    expect(await markdown(README_PROJECT, { "templates/report/conditions.hbs": text })).toContain("má 2 úseky");
  });

  // `npm ci`, `npm start` and `npm test` are run by the install suite and by CI itself.
  test.each(PAGES.filter((page) => samplesIn(page, "sh").length > 0))("commands in %s", async (page) => {
    const folder = checkout();
    const commands = samplesIn(page, "sh").flatMap((text) =>
      [...text.matchAll(/^pzsdoc ([^#\n]*)/gm)].map(([, words]) => words.trim()),
    );
    expect(commands.length).toBeGreaterThan(0);
    for (const words of commands) {
      if (words.startsWith("preview"))
        await expect.poll(start(folder, words).output, PATIENCE).toMatch(/0 errors.*http:/s);
      else {
        const { stderr, status } = pzsdoc(folder, words);
        expect(status, words).toBe(words.includes("diff") && !words.includes("--rev") ? 1 : 0);
        // Revision B raises the line speed, and keeps the protocol of the earlier site visit.
        if (/^build .*rev-b/.test(words))
          expect(new Set(stderr.match(/(?<=\[)[a-z-]{4,}(?=\])/g))).toEqual(new Set(["protocol-outdated"]));
        else expect(stderr, words).toBe("");
      }
    }
  });

  test.each(samples("console"))("a transcript in %s", (_, text) => {
    const [, words, output] = /^\$ pzsdoc (.*?)\n(.*)/s.exec(text)!;
    expect(pzsdoc(checkout(), words).stdout).toBe(output);
  });

  test.each(samples("js"))("the API in %s", (_, text) => {
    const folder = checkout();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packageFile(""), join(folder, "node_modules/pzsdoc"), "junction");
    put(folder, { "sample.mjs": text });
    expect(text).toContain(
      `\n// ${execFileSync(process.execPath, ["sample.mjs"], { cwd: folder, env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined } })}`,
    );
  });
});

test("the manual names every check, document, helper, section and clause", () => {
  const missing = (page, names) => names.filter((name) => !new RegExp(`(\`|\\{\\{)${name}[\` ]`).test(read(page)));
  const sections = [...templateLibrary(new Map())]
    .filter(([name]) => !name.startsWith("clauses"))
    .flatMap(([, { text }]) => [...text.matchAll(/\{\{section "([\w-]+)"/g)].map(([, id]) => id));
  expect(missing("docs/clauses.md", Object.values(CATALOGUE).flatMap(Object.keys))).toEqual([]);
  expect(missing("docs/documents.md", DOCUMENT_KINDS)).toEqual([]);
  expect(
    missing(
      "docs/checks.md",
      CHECKS.map(({ code }) => code),
    ),
  ).toEqual([]);
  expect(missing("docs/templates.md", [...sections, ...Object.keys(helpersOf(new References(), []))])).toEqual([]);
});

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)]
      .map(([, file, anchor]) => [file ? join(dirname(page), file) : page, anchor])
      .filter(
        ([target, anchor]) => !existsSync(packageFile(target)) || (anchor && !anchorsOf(target).includes(anchor)),
      ),
  );
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page}) |`))).toEqual([]);
});
