import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { beforeAll, describe, expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { typeset } from "../../../src/paper/render/pdf/typeset.js";
import { jpeg, png } from "../../support/images.js";
import { readPdf } from "../../support/pdf.js";
import { contents, exampleText, km, outputs, simple } from "../../support/project.js";

const REPORT = "0001-technicka-zprava.pdf";
const pdfs = (source, others?, draft?) => outputs(source, { formats: ["pdf"] }, others, draft);
const squeezed = (text) => text.replace(/\s/g, "");

describe("P7881, read back", () => {
  let files: Record<string, Buffer>;
  let report: any;
  const textOf = async (name) => (await readPdf(files[name])).text;
  beforeAll(async () => {
    files = await pdfs(exampleText("p7881"));
    report = await readPdf(files[REPORT]);
  });

  test("the report has the figures, and its text has its spaces", () => {
    for (const figure of ["= 48,08 s", "= 32,80 s", "= 1068 m", "= 935 m", "= 895 m", "= 1081 m"])
      expect(report.text).toContain(figure);
    expect(report.text).toContain(
      "Přejezd bude zabezpečen novým přejezdovým zabezpečovacím zařízením (PZS) kategorie 3ZBLI, tedy s celými závorami",
    );
  });

  test("so have the tables, the schema and the protocol", async () => {
    expect(await textOf("0300-tabulka-prejezdu.pdf")).toMatch(/48,08.* 1068 8,107 1100 8,139 .* 935 6,096 981 6,050 /);
    expect(await textOf("0301-tabulka-prejezdu.pdf")).toMatch(/32,80.* 895 .* 927 .* 1081 .* 1156 /);
    const schema = await textOf("0200-situacni-schema.pdf");
    for (const length of [1068, 935, 895, 1081]) expect(schema).toContain(`= ${length} m`);
    expect(await textOf("zapis-o-situovani-1.pdf")).toMatch(/X79 7,912 3000 km 7,9, \+12 m .*873 m.*7 s \/ 137 m/);
  });

  test("the bill counts the new equipment only", async () => {
    const text = await textOf("0003-soupis.pdf");
    for (const row of [
      "Výstražník 2 (P7881/A, P7881/B) 0210 ks 2",
      "Pohon závory 4 (P7881/A, P7881/B, P7881/C, P7881/D) 0210 ks 4",
      "Kmenový přejezdník 2 (X79, X64) 0200 ks 2",
      "Počítací bod 3 (T3-1, T2-2, T3-2) 0200 ks 3",
      "ČD Telematika Kabel TCEPKPFLE 5XN0,8 493 (TK) m 493",
      "Beton (O) 2,2 0001 t 2,2",
    ])
      expect(text).toContain(row);
  });

  test("every document has its title block and is marked as PDF/A-3 in Czech, with its fonts", async () => {
    for (const [name, bytes] of Object.entries(files).filter(([each]) => each.endsWith(".pdf"))) {
      const { pdf, text } = await readPdf(bytes);
      const { info, metadata }: any = await pdf.getMetadata();
      expect([info.Language, metadata.get("pdfaid:part")], name).toEqual(["cs", "3"]);
      for (const part of ["/OutputIntents", "/FontFile2"]) expect(bytes.includes(part), `${name} ${part}`).toBe(true);
      expect(bytes.includes("Helvetica")).toBe(false);
      for (const fact of ["Vzorová projekční", "VZOR-7881", "První vydání"]) expect(text, name).toContain(fact);
    }
  });

  test("bookmarks and contents lead to their headings", async () => {
    const chapters = await report.pdf.getOutline();
    expect(chapters.length).toBe(7);
    for (const { title, dest } of chapters) {
      const page = await report.pdf.getPageIndex(dest[0]);
      expect(squeezed(report.pages[page].text)).toContain(squeezed(title));
      expect(report.pages[1].text + report.pages[2].text).toContain(`${title} ${page + 1}`);
    }
    expect((await report.pages[1].page.getAnnotations()).length).toBeGreaterThan(40);
  });

  test("the report carries its sources", async () => {
    const attached: any[] = Object.values(await report.pdf.getAttachments());
    expect(attached.map(({ content }) => Buffer.from(content).toString())).toContain(exampleText("p7881"));
    expect(attached.length).toBe(3);
  });
});

test("P5488 has two protocols with calculated and site values", async () => {
  const files = await outputs(exampleText("p5488"), { only: ["protocol"] });
  expect((await readPdf(files["zapis-o-situovani-1.pdf"])).text).toMatch(/1\/2.*X603 60,036 2450\/2450.*7 s \/ 117 m/);
  expect((await readPdf(files["zapis-o-situovani-2.pdf"])).text).toMatch(
    /2\/2.*OX605 60,565 3000 km 60,5, \+65 m.*30 m 7 s \/ 250 m.*408 m/,
  );
});

test("a draft is marked on every page", async () => {
  for (const [name, bytes] of Object.entries(await pdfs(exampleText("p2600"), {}, true)).filter(([each]) =>
    each.endsWith(".pdf"),
  ))
    for (const { text } of (await readPdf(bytes)).pages) expect(text, name).toContain("KONCEPT");
});

test("a 200-row table, a cell longer than a page and a 200-character name lose no text", async () => {
  const name = `${"Velmi dlouhý název ".repeat(10)}stavby XYZ`;
  const words = Array.from({ length: 1500 }, (_, index) => `s${index}x`);
  const project = simple((each) => {
    each.project.name = name;
    each.structures = Array.from({ length: 200 }, (_, index) => ({
      kind: "culvert",
      km: km(12_000 + 10 * index),
      note: index === 7 ? words.join(" ") : `řádek${index}x`,
    }));
  });
  const files = await outputs(project, { formats: ["pdf"], only: ["report", "table", "plan"] });
  const { text, pages } = await readPdf(files[REPORT]);
  expect(text.match(/s\d+x/g)).toEqual(words);
  expect(text.match(/řádek\d+x/g)!.length).toBe(199);
  for (const page of pages.filter((each) => /řádek\d|s\d+x/.test(each.text)))
    expect(page.text).toContain("Vedení kabelů");
  for (const { items } of pages)
    for (const { transform, width } of items) expect(transform[5] > 15 && transform[4] + width < 575).toBe(true);
  for (const file of [REPORT, "0300-tabulka-prejezdu.pdf", "0210-schema-krizeni.pdf"])
    expect(squeezed((await readPdf(files[file])).text)).toContain(squeezed(name));
});

test("wherever the pages break, no heading or caption ends one and no line stands alone", () => {
  for (let filler = 0; filler < 50; filler += 2) {
    const project = simple((each) => {
      each.line.notes = Array(filler).fill("Výplň.");
      each.report = {
        purpose: [`Začátek ${"dlouhého odstavce ".repeat(30)}konec.`],
        waste: [{ code: "170101", quantity: 1 }],
      };
    });
    for (const { shapes } of typeset(contents(project)[0].content).pages.slice(2)) {
      const body = shapes.filter(
        (shape: any) => shape.kind === "text" && shape.at[1] > 18 && shape.at[1] < 281,
      ) as any[];
      const lineAt = (pick) =>
        body.filter(({ at }) => at[1] === pick(...body.map((each) => each.at[1]))).flatMap(({ spans }) => spans);
      const [first, last] = [lineAt(Math.min), lineAt(Math.max)];
      expect(
        last.every(({ bold }) => bold) && !/\d (m|s)$/.test(plainText(last).replaceAll("\u00a0", " ")),
        plainText(last),
      ).toBe(false);
      expect(plainText(last)).not.toMatch(/^(Tab\.|Začátek)/);
      expect(plainText(first)).not.toMatch(/^Obr\.|konec\.$|^= /);
    }
  }
});

test("a phone photo stands upright, beside a logo", async () => {
  const project = simple((each) => {
    each.designer.logo = "logo.png";
    each.report = { photos: [{ file: "foto/č 1.jpg", caption: "Pohled" }] };
  });
  const others = { "logo.png": png(40, 10), "foto/č 1.jpg": jpeg(6) };
  expect(contents(project, others)[0].content.blocks.find(({ kind }) => kind === "figure").picture).toMatchObject({
    width: 8,
    height: 16,
  });
  const { pages } = await readPdf((await pdfs(project, others))[REPORT]);
  const { fnArray, argsArray } = await pages
    .find(({ text }) => text.includes("Obr. 1 – Pohled"))
    .page.getOperatorList();
  const transforms = argsArray.filter(
    (_, index) => fnArray[index] === OPS.transform && index < fnArray.indexOf(OPS.paintImageXObject),
  );
  expect(transforms.some(([a, b]) => Math.abs(a) < 1e-6 && b !== 0)).toBe(true);
  expect((await pages[0].page.getOperatorList()).fnArray).toContain(OPS.paintImageXObject);
});

test("a diameter sign and a subscript print, and a character that the font lacks is spelt out", async () => {
  const { text } = await readPdf((await pdfs(simple((each) => (each.project.name = "Trubka ⌀ 110 CO₂ ☃"))))[REPORT]);
  expect(text).toContain("Trubka ⌀ 110 CO₂ [U+2603]");
});

test("the names of attachments are sorted by their bytes, and none hides another", async () => {
  const names = ["šablona.yaml", "zz.yaml", "čž.yaml", "cz.yaml", "a/b.yaml", "a-b.yaml"];
  const others = Object.fromEntries(names.map((name) => [name, `x-name: ${name}`]));
  const bytes = (await pdfs({ extends: names, ...simple() }, others))[REPORT];
  const tree = /\/EmbeddedFiles <<(.*?)>>/s.exec(bytes.toString("latin1"))![1];
  const keys = [...tree.matchAll(/\((.*)\) \d+ 0 R/g)].map(([, key]) => key);
  expect(keys.length).toBe(7);
  expect(keys).toEqual(keys.toSorted());
  const attached: any[] = Object.values(await (await readPdf(bytes)).pdf.getAttachments());
  expect(attached.map(({ content }) => String(Buffer.from(content)))).toEqual(
    expect.arrayContaining(Object.values(others)),
  );
  expect(attached.map(({ filename }) => filename)).toEqual(expect.arrayContaining(["šablona.yaml", "čž.yaml"]));
});
