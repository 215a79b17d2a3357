import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { allBlocks } from "../../../src/paper/content/document.js";
import { renderHtml } from "../../../src/paper/render/html.js";
import { readPdf } from "../../support/pdf.js";
import { contents, outputs, result, SEED, simple, yamlOf } from "../../support/project.js";

const PIECES = [
  ..."aŽř7 \u00a0*_\\/|<>&#+-.,:;!?()[]{}`~^$%\"'=@–„“°²Ω",
  "{{",
  "}}",
  "&amp;",
  "1. ",
  "\\P",
  "%%c",
  "**",
];
const typed = fc
  .array(fc.constantFrom(...PIECES), { minLength: 4, maxLength: 14 })
  .map((pieces) => `Q${pieces.join("")}Z`);
const bare = (text) => text.replace(/\s/g, "");
const ENTITIES = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
const textOfXml = (xml) =>
  String(xml)
    .replace(/<[^>]*>/g, "")
    .replace(
      /&(#?\w+);/g,
      (_, name) => ENTITIES[name] ?? String.fromCodePoint(Number(name.replace("#x", "0x").replace("#", ""))),
    );
const textOfZip = (bytes) =>
  textOfXml(
    Object.entries(unzipSync(bytes))
      .flatMap(([name, part]) => (name.endsWith(".xml") ? strFromU8(part) : []))
      .join(""),
  );
/** In DXF a caret, and a percent sign that could open a control code, are spelt in a way of their own. */
const textOfDxf = (bytes) =>
  String(bytes)
    .replaceAll("%%%", "%")
    .replaceAll("^ ", "^")
    .replace(/\\U\+([\dA-F]{4})/g, (_, code) => String.fromCodePoint(Number(`0x${code}`)));

test("any typed text comes through every format with every character", async () => {
  const texts = fc.sample(typed, { seed: SEED, numRuns: 60 });
  const project = simple((each) => {
    each.report = { purpose: texts };
    each.quantities = texts.map((name) => ({ name, quantity: 1, unit: "ks" }));
    each.platforms = texts.map((name, index) => ({
      name,
      from: `${20 + index}.000`,
      to: `${20 + index}.100`,
      side: "left",
    }));
  });
  const files = await outputs(project, {
    formats: ["pdf", "md", "docx", "xlsx", "svg", "dxf"],
    only: ["report", "quantities", "schema"],
  });
  const joined = (pattern, read) =>
    Object.entries(files)
      .flatMap(([name, bytes]) => (pattern.test(name) ? read(bytes) : []))
      .join("");
  const read = {
    pdf: (await readPdf(files["0001-technicka-zprava.pdf"])).text,
    md: textOfXml(new MarkdownIt({ html: true }).render(String(files["0001-technicka-zprava.md"]))),
    html: textOfXml(renderHtml(contents(project)[0].content)),
    docx: joined(/docx$/, textOfZip),
    xlsx: joined(/xlsx$/, textOfZip),
    svg: joined(/^0200.*svg$/, textOfXml),
    dxf: joined(/dxf$/, textOfDxf),
  };
  for (const [format, text] of Object.entries(read)) {
    const all = bare(text);
    expect(
      texts.filter((each) => !all.includes(bare(each))),
      format,
    ).toEqual([]);
  }
});

const wordsOf = (blocks) =>
  allBlocks(blocks)
    .flatMap((block: any) =>
      [
        block.start === undefined ? [] : block.items.map((_, index) => [{ text: `${block.start + index}.` }]),
        [block.spans ?? []],
        block.rows?.flat().map(({ spans }) => spans) ?? [],
      ].flat(),
    )
    .map((spans) => spans.map(({ text }) => text).join(""))
    .filter(Boolean);
const printed = (source, kind = "report") =>
  wordsOf(contents(source).find(({ entry }) => entry.kind === kind).content.blocks);
const ownSection = (text) => {
  const words = printed(
    simple((each) => (each.report = { sections: [{ id: "own", action: "add", title: "OWN", text }] })),
  );
  return words.slice(words.indexOf("OWN") + 1);
};

describe("the text of a section", () => {
  test.each([
    "C:\\akce\\_nová\\",
    "soubor akce\\_archiv",
    "posta_a_@example.org",
    "R&amp;D a &copy; <https://example.org>",
    "---",
    "-",
    "+ teplota",
    "01. první",
    "1) první",
    "2017.",
    "```yaml",
  ])("prints %s as typed", (text) => expect(ownSection(text)).toEqual([text]));

  test("keeps a heading with nothing under it, a table of one row, and the title of a link", () => {
    expect(ownSection('[mapa](https://example.org/ř_a_ "list 2")\n\n| A | B |\n|---|---|\n\n# Konec #')).toEqual([
      "mapa (https://example.org/ř_a_ list 2)",
      "A",
      "B",
      "Konec #",
    ]);
  });

  test("still has its lists and emphasis, also when a paste has put no-break spaces into them", () => {
    expect(ownSection("-\u00a0**a**\n- _b_ \\* c\n\n+ d\n+ e")).toEqual(["a", "b * c", "d", "e"]);
  });

  test("loses no letter or digit, whatever marks stand among them", () => {
    const line = fc.array(
      fc.constantFrom(
        ..."ab12",
        ...[
          "- ",
          "+ ",
          "# ",
          "| ",
          "|---|",
          ". ",
          ") ",
          "*",
          "_",
          "\\",
          "`",
          "```",
          "[",
          "](",
          ")",
          "<",
          "&",
          ";",
          " ",
        ],
      ),
      { maxLength: 7 },
    );
    const text = fc
      .array(line, { minLength: 1, maxLength: 5 })
      .map((lines) => `${lines.map((each) => each.join("")).join("\n")}\n\nx`);
    const letters = (words) => [...words.replace(/[^a-z\d]/g, "")].sort().join("");
    const texts = fc.sample(text, { seed: SEED, numRuns: 190 });
    const words = printed(
      simple(
        (each) =>
          (each.report = {
            sections: texts.map((own, index) => ({ id: `own${index}`, action: "add", title: "OWN", text: own })),
          }),
      ),
    );
    const sections = words.join("\n").split("OWN").slice(1);
    expect(texts.filter((own, index) => letters(sections[index]) !== letters(own))).toEqual([]);
  });
});

test("a no-break space is YAML's own space wherever it is not inside a value", () => {
  const project = simple((each) => {
    each.detectors = [{ name: "PB 1", km: "8.000" }];
    each.stages = [{ name: "S", remove: ["PB 1"] }];
    each.report = { purpose: "první odstavec" };
  });
  const pasted = String(yamlOf(project)).replaceAll(" ", "\u00a0");
  expect(result(pasted)).toEqual(result(project));
  expect(printed(pasted)).toContain("první\u00a0odstavec");
});

describe("a citation in a plain field", () => {
  const citing = (text) =>
    simple((each) => {
      each.signals = [{ name: "L", kind: "main", km: "8.000", direction: "odd", design: text }];
      each.protocols = { groups: [{ signals: [{ signal: "L", notes: text }] }] };
    });

  test.each([
    ['Doba {{value "P1" "tL"}}, úsek {{ value „P1“ „lichý“ „Lpp“ }}.', "Doba 43,76 s, úsek 876 m."],
    ['Stojí v {{position "L"}}; viz {{ref "schema"}}.', "Stojí v km 8,000; viz 0200 Situační schéma."],
    ["Jiné {{závorky}} a {{#if x}} zůstanou.", "Jiné {{závorky}} a {{#if x}} zůstanou."],
    ['Viz {{ref "nic"}}.', 'Viz {{ref "nic"}}.'],
  ])("%s prints in the report and in the protocol", (text, expected) => {
    for (const kind of ["report", "protocol"]) expect(printed(citing(text), kind).join("\n")).toContain(expected);
  });

  test("that points nowhere prints as typed, with a warning", () => {
    const project = citing('Doba {{value "P2" "tL"}}.');
    expect(printed(project).join()).toContain('Doba {{value "P2" "tL"}}.');
    expect(result(project).findings.find(({ code }) => code === "text-stale").message).toMatch(/points nowhere.*P1/);
  });
});
