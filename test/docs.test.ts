import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../src/base/package-files.js";
import { CHECKS } from "../src/railway/checks/table.js";
import { CATALOGUE } from "../src/railway/model/report/catalogue.js";
import { DOCUMENT_KINDS } from "../src/set/deliverables/table.js";
import { templateLibrary } from "../src/set/documents/engine/library.js";
import { helpersOf } from "../src/set/documents/index.js";
import { References } from "../src/set/documents/references.js";
import { referenceFiles } from "../src/tools/reference.js";
import { PAGES, read, samples, samplesIn } from "./support/manual.js";
import { markdown, refusal } from "./support/project.js";

const [README_PROJECT] = samplesIn("README.md", "yaml");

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
