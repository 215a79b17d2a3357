import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageFile } from "../../src/package-files.js";
import { pzsdoc } from "../support/cli.js";
import { readPdf } from "../support/pdf.js";
import { EXAMPLES, examplePath } from "../support/project.js";

// Needs LibreOffice, qpdf, and ezdxf for the Python that PYTHON names.

const folder = mkdtempSync(join(tmpdir(), "pzsdoc-office-"));
const all = (extension) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension) && /^(p\d|diff)/.test(name))
    .map((name) => join(folder, name));

/** Has LibreOffice open an example's files and save them in another format. */
function convert(example, extension, filter) {
  const into = join(folder, "converted", example);
  const files = all(extension).filter((file) => file.startsWith(join(folder, example)));
  execFileSync(
    "soffice",
    [
      `-env:UserInstallation=${pathToFileURL(join(folder, "user"))}`,
      "--headless",
      "--convert-to",
      filter,
      "--outdir",
      into,
      ...files,
    ],
    { stdio: "pipe" },
  );
  return (name) => readFileSync(join(into, name));
}

beforeAll(() => {
  expect(pzsdoc(folder, ["build", ...EXAMPLES.map(examplePath), "--format", "all", "--out", folder]).status).toBe(0);
  expect(pzsdoc(folder, ["diff", examplePath("p7881"), examplePath("p7881-rev-b"), "--out", "diff"]).status).toBe(1);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each([
  ["p7881", ["48,08 s", "32,80 s", "1068 m", "935 m", "895 m", "1081 m"], "7 s / 137 m"],
  ["p5488", ["48,64 s", "541 m", "811 m"], "2450/2450"],
  ["p2995", ["1608 m", "1287 m", "73,60 m"], undefined],
  ["p2600", ["35,40 s"], undefined],
])("LibreOffice finds the figures in the DOCX of %s", async (example, figures, inProtocol) => {
  const converted = convert(example, ".docx", "pdf");
  const { text } = await readPdf(converted("0001-technicka-zprava.pdf"));
  for (const figure of figures) expect(text).toContain(figure);
  expect(text).toMatch(/Obsah.*Technické řešení\.+ ?\d+.*strana 2\/\d+/);
  if (inProtocol) expect((await readPdf(converted("zapis-o-situovani-1.pdf"))).text).toContain(inProtocol);
});

test("LibreOffice reads the XLSX's figures as numbers", () => {
  // This filter quotes every text cell and writes numbers unformatted.
  const converted = convert("p7881", ".xlsx", "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,true,true,false");
  const cells = (name) => String(converted(name)).split(/[;\n]/);
  expect(cells("0300-tabulka-prejezdu.csv")).toEqual(
    expect.arrayContaining(["48.08", "1068", "935", "8.139", '"lichý"']),
  );
  expect(cells("0301-tabulka-prejezdu.csv")).toEqual(expect.arrayContaining(["32.8", "895", "1081"]));
  expect(cells("0003-soupis.csv")).toEqual(expect.arrayContaining(['"Závora"', "4", "493", "2.2"]));
});

test("every DXF passes ezdxf's audit, with Czech text and true dimensions", () => {
  const output = execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [
    packageFile("test/external/audit-dxf.py"),
    ...all(".dxf"),
  ]);
  const audits = JSON.parse(String(output));
  expect(Object.keys(audits).length).toBe(12);
  for (const [file, { problems, texts }] of Object.entries<any>(audits)) {
    expect(problems, file).toEqual([]);
    expect(texts, file).toContain("Název přílohy");
  }
  const plan = audits[join(folder, "p7881", "0210-schema-krizeni.dxf")];
  expect(plan.dimensions).toEqual(expect.arrayContaining([6, 7.61, 6.35, 2.34, 16.99]));
  expect(plan.layers).toEqual(expect.arrayContaining(["POSTS-NEW", "DETECTORS-NEW", "DIMENSIONS"]));
});

test("every PDF passes qpdf --check", () => {
  expect(all(".pdf").length).toBe(26);
  for (const file of all(".pdf"))
    expect(String(execFileSync("qpdf", ["--check", file])), file).toContain("No syntax or stream encoding errors");
});
