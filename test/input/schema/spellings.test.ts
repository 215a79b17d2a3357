import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { jsonSchema } from "../../../src/input/schema/index.js";
import { EXAMPLES, exampleText, load, simple, yamlOf } from "../../support/project.js";

const CLEAN = `format: 1
project:
  name: Přejezd u Žďáru
  date: 2016-06-01
line:
  lowEnd: Kravaře
  highEnd: Benešov
  oddDirection: decreasing
  speed: 70
  brakingDistance: 1100
crossings:
  - km: 7.027
    category: 3ZBLI
    barriers: full
    sequential: true
    pedestrians: false
    angle: 52
    road:
      width: 6.5
    dimensions: { d2: 3.6, d3: 2.7 }
    approaches:
      - direction: odd
        start: 8.139
      - direction: even
    battery:
      capacity: 172
      loads: [{ name: A, current: 1 }]
report:
  waste:
    - code: 17 01 01
      quantity: 2
`;
const factsOf = (...given: Parameters<typeof load>) => load(...given).paperwork.facts;
const clean = factsOf(CLEAN);
const asAnEditorDoes = new Ajv({ strict: false }).compile(jsonSchema);

test.each([
  ["7.027", ["7,027", "km 7,027", "KM 7.027", "7,027 km", "7.0+27", '"7,027"', "km\u00a07,027"]],
  ["8.139", ["8,139", "km 8,139"]],
  ["1100", ["1 100", "1100m", "1 100 m", "1\u00a0100\u00a0m", "1100,0"]],
  ["70", ["70 km/h", "70 km/hod", "70km/h", "70 KM/H"]],
  ["52", ["52°", "52˚", "52 °"]],
  ["172", ["172 Ah", "172ah"]],
  ["6.5", ["6,5", "6,50 m"]],
  ["true", ["ano", "ANO", "Ano", "yes"]],
  ["false", ["ne", "NE"]],
  ["odd", ["lichý", "Lichý", "LICHÝ", "lichy", "ODD"]],
  ["even", ["sudý", "SUDÝ"]],
  ["full", ["celé", "Full"]],
  ["2016-06-01", ["1. 6. 2016", "1.6.2016", "01.06.2016"]],
  ["3ZBLI", ["PZS 3ZBLI", "pzs 3zbli"]],
  ["17 01 01", ["170101", '"170101"']],
])("%s may be typed as %j", (value, spellings) => {
  for (const typed of spellings) {
    const text = CLEAN.replace(`: ${value}\n`, `: ${typed}\n`);
    expect(text).not.toBe(CLEAN);
    expect(factsOf(text), typed).toEqual(clean);
    expect(asAnEditorDoes(parse(text)), `the editor accepts ${typed}`).toBe(true);
  }
});

describe("files as Windows saves them", () => {
  const cp1250 = { ř: 0xf8, Ž: 0x8e, ď: 0xef, á: 0xe1, š: 0x9a };
  test.each(
    Object.entries({
      "UTF-8 with BOM": Buffer.from(`\ufeff${CLEAN}`),
      "UTF-16 LE": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
      "UTF-16 BE": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
      "UTF-16 without BOM": Buffer.from(CLEAN, "utf16le"),
      "Windows-1250": Buffer.from([...CLEAN].map((letter) => cp1250[letter] ?? letter.charCodeAt(0))),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      "decomposed accents": CLEAN.normalize("NFD"),
      "no-break spaces, which only a text keeps": CLEAN.replace(/ (?!u Žďáru|Žďáru)/g, "\u00a0"),
    }),
  )("%s", (_, bytes) => {
    expect(factsOf(bytes)).toEqual(clean);
  });
});

test("text that looks like a number keeps its spelling", () => {
  const data = factsOf(`${CLEAN.replace("  speed:", "  tracks: [1]\n  speed:")}
designer: { ico: 07757867 }
documents: { table: 0300 }
revisions: [{ mark: 1.10, date: 2016-06-01, description: 1e3 }]`);
  expect([
    data.designer!.ico,
    data.documents!.table,
    data.line.tracks,
    data.revisions![0].mark,
    data.revisions![0].description,
  ]).toEqual(["07757867", "0300", ["1"], "1.10", "1e3"]);
});

test("anchors and merge keys", () => {
  const text = `x-base: &base { d2: 9, d3: &three 2.7 }\n${CLEAN.replace("{ d2: 3.6, d3: 2.7 }", "{ <<: *base, d2: 3.6, d3: *three }")}`;
  expect(factsOf(text)).toEqual(clean);
});

test("extends merges groups, replaces lists, and lets the project win", () => {
  const { client, designer, ...own } = simple((project) =>
    Object.assign(project, { extends: "společné údaje\\a.yaml", report: { inputs: ["vlastní"] } }),
  );
  const data = factsOf(own, {
    "společné údaje/a.yaml": {
      extends: "b.yaml",
      client,
      project: { name: "jiný", region: "Kraj" },
      report: { inputs: ["x", "y"] },
    },
    "společné údaje/b.yaml": { designer, defaults: { times: { tu: 12 } } },
  });
  expect(data).toMatchObject({
    client,
    designer,
    project: { name: "Zkouška", region: "Kraj" },
    report: { inputs: ["vlastní"] },
    defaults: { times: { tu: 12 } },
  });
});

test("an editor accepts every example and marks a wrong key", () => {
  for (const name of EXAMPLES)
    expect(asAnEditorDoes(parse(exampleText(name), { merge: true })) || asAnEditorDoes.errors, name).toBe(true);
  expect(asAnEditorDoes(parse(String(yamlOf(simple((project) => (project.line.sped = 1))))))).toBe(false);
});
