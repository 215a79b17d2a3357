import { strFromU8, unzipSync } from "fflate";
import MarkdownIt from "markdown-it";
import { beforeAll, expect, test } from "vitest";
import { renderHtml } from "../../../src/paper/render/html.js";
import { FORMATS } from "../../../src/paper/render/index.js";
import { readPdf } from "../../support/pdf.js";
import { contents, outputs, simple } from "../../support/project.js";

const TYPED = "A & <b> *x* | {{y}} #1";
const ESCAPED = "A &amp; &lt;b&gt; *x* | {{y}} #1";
const project = simple((each) => {
  each.project.name = each.designer.name = each.line.lowEnd = each.crossings[0].id = TYPED;
  each.line.name = "=1+1";
  each.signals = [{ name: TYPED, kind: "main", km: "8.000", direction: "odd", design: `1. _{a} [b](c) \\ ${TYPED}` }];
  each.stages = [{ name: TYPED, crossings: [{ crossing: TYPED, times: { tu: 11 } }] }];
});
let files: Record<string, Buffer>;
const of = (extension) => Object.entries(files).filter(([name]) => name.endsWith(extension));
const xmlOf = (bytes) =>
  Object.entries(unzipSync(bytes))
    .filter(([name]) => name.endsWith(".xml"))
    .map(([, part]) => strFromU8(part))
    .join("");
beforeAll(async () => {
  files = await outputs(project, { formats: FORMATS });
});

test("in PDF and its metadata", async () => {
  expect(of(".pdf").length).toBe(6);
  for (const [name, bytes] of of(".pdf")) {
    const { pdf, text } = await readPdf(bytes);
    const { info, metadata }: any = await pdf.getMetadata();
    for (const each of [text, info.Title, info.Author, metadata.get("dc:title")]) expect(each, name).toContain(TYPED);
    expect(bytes.includes("<b>"), name).toBe(bytes.includes("(A & <b>"));
  }
});

test("in SVG, Markdown and HTML", () => {
  const markdown = new MarkdownIt({ html: true }).render(files["0001-technicka-zprava.md"].toString());
  const pages = [markdown, renderHtml(contents(project)[0].content)];
  for (const markup of [...pages, files["0200-situacni-schema.svg"], files["0210-schema-krizeni.svg"]].map((each) =>
    String(each).replaceAll("\u00a0", " "),
  )) {
    expect(markup).toContain(ESCAPED);
    expect(markup).not.toMatch(/<b> \*|<(em|i)>x/);
  }
  for (const markup of pages) expect(markup.replaceAll("\u00a0", " ")).toContain("1. _{a} [b](c) \\ A");
});

test("in DOCX, XLSX and DXF", () => {
  for (const [name, bytes] of [...of(".docx"), ...of(".xlsx")])
    expect(xmlOf(bytes).replaceAll("\u00a0", " "), name).toContain(ESCAPED);
  for (const [name, bytes] of of(".dxf")) expect(String(bytes).replaceAll("\u00a0", " "), name).toContain(TYPED);
  const sheet = xmlOf(files["0300-tabulka-prejezdu.xlsx"]);
  expect(sheet).toContain(">=1+1<");
  expect(sheet).not.toContain("<f>");
});

test("the editable formats have their structure", () => {
  const word = xmlOf(files["0001-technicka-zprava.docx"]);
  for (const part of [
    'w:val="Heading1"',
    "TOC \\h",
    "<w:tblHeader",
    'w:val="subscript"',
    'w:val="cs-CZ"',
    "<w:drawing>",
    "NUMPAGES",
    "<w:hdr",
  ])
    expect(word).toContain(part);
  const sheet = xmlOf(files["0300-tabulka-prejezdu.xlsx"]);
  for (const part of ["<v>43.76</v>", 'formatCode="0.00"', "<mergeCell ", 'orientation="landscape"'])
    expect(sheet).toContain(part);
});
