import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import { repack } from "../../src/paper/render/office/zip.js";
import { put } from "../support/cli.js";
import { readPdf } from "../support/pdf.js";
import { outputs, simple } from "../support/project.js";
import { buildAll, filesOfType, NAMES, workshop } from "./examples.js";
import { run } from "./tools.js";

// Needs LibreOffice.

const REPORT = "0001-technicka-zprava";
const FIGURES = {
  p7881: ["48,08 s", "32,80 s", "1068 m", "935 m", "895 m", "1081 m"],
  p5488: ["48,64 s", "541 m", "811 m"],
  p2995: ["1608 m", "1641 m", "73,60 m"],
  p2600: ["35,40 s"],
};
const IN_PROTOCOL = { p7881: "7 s / 137 m", p5488: "2450/2450" };
const folder = workshop();
const squeezed = (text) => text.replace(/\s/g, "");
beforeAll(() => buildAll(folder, "out"));

/** Has LibreOffice open an example's files and save them in another format. */
async function convert(example, extension, filter) {
  const into = join(folder, "converted", example);
  const files = filesOfType(join(folder, "out"), extension).filter(
    (file) => file === join(folder, "out", example, basename(file)),
  );
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "user"))}`;
  await run("soffice", [profile, "--headless", "--convert-to", filter, "--outdir", into, ...files]);
  return (name) => readFileSync(join(into, name));
}

/** The lines of the contents as the file holds them: the heading, and its page. */
function contentsOf(example): [string, number][] {
  const xml = strFromU8(unzipSync(readFileSync(join(folder, "out", example, `${REPORT}.docx`)))["word/document.xml"]);
  return [...xml.matchAll(/"TOC\d".*?<\/w:p>/g)].map(([line]) => {
    const texts = [...line.matchAll(/<w:t [^>]*>([^<&]*)/g)].map(([, text]) => text);
    return [texts.slice(0, -1).join(""), Number(texts.at(-1))];
  });
}

test.each([...NAMES, "awkward"])(
  "LibreOffice finds the figures of %s, and its headings near their pages",
  async (example) => {
    const converted = await convert(example, ".docx", "pdf");
    const { text, pages } = await readPdf(converted(`${REPORT}.pdf`));
    for (const figure of FIGURES[example] ?? []) expect(text).toContain(figure);
    expect(text).toMatch(/Obsah.*Technické řešení\.+ ?\d+.*strana 2\/\d+/);
    if (example in IN_PROTOCOL)
      expect((await readPdf(converted("zapis-o-situovani-1.pdf"))).text).toContain(IN_PROTOCOL[example]);

    const contents = contentsOf(example);
    expect(contents.length).toBeGreaterThan(10);
    // A heading that dots follow is only its line in the contents.
    const holds = (text, heading) =>
      squeezed(text)
        .split(squeezed(heading))
        .slice(1)
        .some((after) => !after.startsWith(".."));
    const isNear = ([heading, page]) =>
      pages.slice(Math.max(0, page - 2), page + 1).some(({ text }) => holds(text, heading));
    expect(contents.filter((line) => !isNear(line))).toEqual([]);
  },
);

test("LibreOffice reads the XLSX's figures as numbers", async () => {
  // This filter quotes every text cell and writes numbers unformatted.
  const converted = await convert("p7881", ".xlsx", "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,true,true,false");
  const cells = (name) => String(converted(name)).split(/[;\n]/);
  expect(cells("0300-tabulka-prejezdu.csv")).toEqual(
    expect.arrayContaining(["48.08", "1068", "935", "8.139", '"lichý"']),
  );
  expect(cells("0301-tabulka-prejezdu.csv")).toEqual(expect.arrayContaining(["32.8", "895", "1081"]));
  expect(cells("0003-soupis.csv")).toEqual(expect.arrayContaining(['"Pohon závory"', "4", "1716", "2.2"]));
});

test("LibreOffice repeats the bill's header on every printed page", async () => {
  const { pages } = await readPdf((await convert("p7881", ".xlsx", "pdf"))("0003-soupis.pdf"));
  expect(pages.length).toBeGreaterThan(1);
  for (const { text } of pages) expect(text).toContain("Výkaz výměr");
});

test("a chapter and a table that are added to the DOCX renumber the headings, captions and references", async () => {
  const sections = [{ id: "dismantling", action: "append", text: 'Platí {{ref "calculation"}}.' }];
  const project = simple((each) => (each.report = { sections }));
  const original = (await outputs(project, { formats: ["docx"], only: ["report"] }))[`${REPORT}.docx`];
  const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const added = `<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Vsuvka</w:t></w:r></w:p>
    <w:p>${mark("begin")}<w:r><w:instrText>SEQ Tabulka \\* ARABIC</w:instrText></w:r>${mark("end")}</w:p>`;
  const edited = repack(original, (name, xml) =>
    name === "word/document.xml" ? xml.replace("</w:sdt>", () => `</w:sdt>${added}`) : xml,
  );
  put(join(folder, "out", "edited"), { "before.docx": original, "after.docx": Buffer.from(edited) });
  const converted = await convert("edited", ".docx", "pdf");
  const before = (await readPdf(converted("before.pdf"))).text;
  const after = (await readPdf(converted("after.pdf"))).text;
  expect(after).toMatch(/1\s*Vsuvka/);
  for (const label of [/kap\.\s(\d+)/g, /Tab\.\s(\d+)/g, /tab\.\s(\d+)/g]) {
    const numbers = (text) => [...text.matchAll(label)].map(([, number]) => Number(number));
    expect(numbers(before).length).toBeGreaterThan(0);
    expect(numbers(after)).toEqual(numbers(before).map((number) => number + 1));
  }
});
