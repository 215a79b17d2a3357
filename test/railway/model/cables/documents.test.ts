import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { boundsOf } from "../../../../src/paper/graphics/shapes.js";
import { comparisonFiles } from "../../../../src/run/diff/files.js";
import { compare, diffJson } from "../../../../src/run/diff/index.js";
import { revisionOf } from "../../../../src/run/diff/revision.js";
import { readPdf } from "../../../support/pdf.js";
import {
  contents,
  exampleText,
  km,
  load,
  markdown,
  outputs,
  refusal,
  result,
  simple,
} from "../../../support/project.js";
import { AXIS, cabled, dxf, dxfLine, grounded } from "./support.js";

const numbers = (project) => contents(project).map(({ entry }) => entry.number);
const sheetsOf = (project, kind, files?) =>
  contents(project, files).find(({ entry }) => entry.kind === kind).content.sheets;
const wordsOf = (sheets) =>
  sheets
    .flatMap(({ items }) =>
      items.flatMap(({ shapes }) => shapes.flatMap(({ spans = [] }) => spans.map(({ text }) => text))),
    )
    .join("\n")
    .replaceAll("\u00a0", " ");
const compared = async (a, b, filesA?, filesB?) =>
  compare(await revisionOf(load(a, filesA)), await revisionOf(load(b, filesB)));
const P7881 = exampleText("p7881");

describe.each(["p7881", "p5488"])("%s", (name) => {
  test("has the three drawings, and its report cites them", async () => {
    expect(numbers(exampleText(name))).toEqual(expect.arrayContaining(["0101", "0102", "0401"]));
    const report = await markdown(exampleText(name));
    for (const title of ["0101 Kabelový plán", "0102 Schéma kabelů", "0401 Ochrana před přepětím"])
      expect(report).toContain(title);
  });

  test("has a whole bill, each row of which is the sum that it prints", () => {
    const { quantities } = result(exampleText(name));
    const kinds =
      "light boom rack charger evaluator telephone cable joint termination duct trench foil track-bore road-bore foundation arrester earthing dismantling waste test inspection survey as-built site-facilities";
    expect(quantities.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(kinds.split(" ").filter((kind) => name === "p7881" || kind !== "joint")),
    );
    for (const { quantity, sum } of quantities) {
      const terms = sum
        .replace(/ \([^()]*\)/g, "")
        .replaceAll(",", ".")
        .split(" + ");
      const product = (term) => term.split(" · ").reduce((all, each) => all * Number(each), 1);
      expect(quantity, sum).toBeCloseTo(
        terms.reduce((all, term) => all + product(term), 0),
        6,
      );
    }
  });
});

test("a drawing is made only from its facts", () => {
  const ours = (project) => numbers(project).filter((number) => ["0101", "0102", "0401"].includes(number));
  expect(ours(simple())).toEqual([]);
  expect(ours(cabled())).toEqual(["0101", "0102"]);
  expect(ours(simple((each) => (each.surgeProtection = { arresters: [{ at: "mains" }] })))).toEqual(["0401"]);
});

test("a number among the attachments stays the designer's", async () => {
  const project = cabled(
    (each) => (each.documents = { attachments: [{ number: "0101", title: "Vlastní plán", shows: "cabling" }] }),
  );
  expect(numbers(project)).not.toContain("0101");
  expect(await markdown(project)).toContain("příloha 0101 Vlastní plán");
});

test("a plan with no alignment says that it is straightened, and keeps its scale", () => {
  const sheets = sheetsOf(cabled(), "cablePlan");
  const x = (id) => sheets[0].items.find((item) => item.id === id).shapes[0].centre[0];
  expect(wordsOf(sheets)).toMatch(/navazuje výřez 3[\s\S]*napřímeně/);
  expect(x("hectometre 8,7") - x("hectometre 8,6")).toBeCloseTo(100);
});

test("a large network stays within its frames, and loses no cable", () => {
  const project = cabled((each) => {
    each.detectors.push(
      ...Array.from({ length: 90 }, (_, index) => ({ name: `B${index}`, km: km(9100 + 9 * index), state: "new" })),
    );
    each.surgeProtection = { arresters: [{ at: "detector", type: "typ 2" }], earthed: "detector" };
  });
  for (const kind of ["cablePlan", "cableSchema", "surge"])
    for (const { width, height, items } of sheetsOf(project, kind)) {
      const { left, top, right, bottom } = boundsOf(items.flatMap(({ shapes }) => shapes));
      expect([left, top, width - right, height - bottom].map(Math.round), kind).toEqual([20, 10, 10, 10]);
    }
  const ids = sheetsOf(project, "cableSchema").flatMap(({ items }) => items.map(({ id }) => id));
  expect(ids.filter((id) => id.startsWith("cable "))).toHaveLength(91);
});

test("the surge drawing shows what P5488's report lists", () => {
  const words = wordsOf(sheetsOf(exampleText("p5488"), "surge")).replaceAll("\n", " ");
  for (const each of ["FV3", "pospojování", "uzemnění kolejnic", "16 mm²", "5 Ω", "15 Ω", "OX605, X610"])
    expect(words).toContain(each);
});

describe("the bill", () => {
  const coded = (...items) => cabled((each) => (each.itemCodes = { system: "Ceník", items }));

  test("takes an office's codes and wording, the more exact first", () => {
    const { quantities } = result(
      coded(
        { item: "trench", code: "1" },
        { item: "trench", variant: "35/80", code: "007", name: "Rýha" },
        { item: "cable", code: "2", name: "Metalika" },
        { item: "foil", state: "removed", code: "3" },
      ),
    );
    expect(quantities.filter(({ code }) => code).map(({ code, name }) => [code, name])).toEqual([
      ["2", "Metalika (Kabel Q3)"],
      ["007", "Rýha"],
    ]);
    expect(refusal(coded({ item: "trnch", code: "1" }))[0].message).toContain('"trench"');
  });

  test("keeps the cables that the report only lists", () => {
    const project = simple(
      (each) =>
        (each.report = {
          cabling: {
            cables: [
              { type: "X", length: 40 },
              { type: "X", purpose: "b", length: 2 },
            ],
          },
        }),
    );
    expect(result(project).quantities).toContainEqual(
      expect.objectContaining({ kind: "cable", name: "X", quantity: 42 }),
    );
  });

  test.each([
    [cabled(), "F", "G", "H"],
    [coded({ item: "trench", code: "1" }), "G", "H", "I"],
  ])("has empty unit prices and live totals as XLSX", async (project, quantity, unitPrice, price) => {
    const files = await outputs(project, { formats: ["xlsx"], only: ["quantities"] });
    const xml = strFromU8(unzipSync(files["0003-soupis.xlsx"])["xl/worksheets/sheet1.xml"]);
    const formulas = [...xml.matchAll(/<c r="([A-Z]+)(\d+)"[^>]*><f>([^<]*)/g)];
    const items = formulas.filter(([, , , formula]) => formula.startsWith("ROUND"));
    expect(items).toHaveLength(result(project).quantities.length);
    for (const [, column, row, formula] of items) {
      expect([column, formula]).toEqual([price, `ROUND(${quantity}${row}*${unitPrice}${row},2)`]);
      expect(xml).toMatch(new RegExp(`<c r="${unitPrice}${row}"[^>]*/>`));
    }
    expect(formulas.at(-1)![3]).toBe(`SUBTOTAL(9,${price}${formulas[0][2]}:${price}${items.at(-1)![2]})`);
  });
});

describe("diff", () => {
  test.each([
    ["5.950", 100],
    ["6.150", -100],
  ])("follows T3-2 to km %s", async (to, metres) => {
    // The line cable that others lay would keep the trench open to km 6,050.
    const own = P7881.replace(/ {2}- \{\s+name: TK,[^}]*\}.*\n/, "");
    const comparison = await compared(own, own.replace("T3-2, km: 6.050", `T3-2, km: ${to}`));
    const { results, documents } = diffJson(comparison, "en");
    const change = (path) => results.find((each) => each.path === path)!;
    const [cable, trench] = [change("cables[K-T3-2].length"), change("quantities[trench 35/80].quantity")];
    expect(trench.new! - trench.old!).toBeCloseTo(metres);
    // With 2 %, and without the 5 m at the culvert in km 6,124 once that is not passed.
    expect(cable.new! - cable.old!).toBe(metres > 0 ? 102 : -107);
    for (const each of [cable, trench]) expect(each.causes).toEqual(["detectors[T3-2].km"]);
    const changed = documents.filter(({ status }) => status === "changed").map(({ name }) => name.slice(0, 4));
    expect(changed).toEqual(expect.arrayContaining(["0003", "0101", "0102"]));
    expect(changed).not.toContain("0401");
  });

  test("puts the quantities on the change sheet", async () => {
    const files = await comparisonFiles(
      await compared(
        cabled(),
        cabled((each) => (each.detectors[0].km = "8.900")),
      ),
      "cs",
    );
    const { text: sheet } = await readPdf(files.find(({ name }) => name === "zmenovy-list.pdf")!.bytes);
    expect(sheet).toMatch(/Změněná množství.*K-D1.*1028 m.*1128 m.*\+100 m/);
  });

  test("sees a new survey under the old name", async () => {
    const project = grounded((each) => (each.line.baseMap = "mapa.dxf"));
    const files = (east) => ({ "osa.dxf": AXIS, "mapa.dxf": dxf(dxfLine([east, -1_100_010], [east, -1_100_020])) });
    const { inputs, documents } = diffJson(await compared(project, project, files(-600_000), files(-600_001)), "en");
    expect(inputs.map(({ path }) => path)).toEqual(["line.baseMap"]);
    expect(documents.filter(({ status }) => status !== "unchanged").map(({ name }) => name)).toEqual([
      "0101-kabelovy-plan",
      "0210-schema-krizeni",
    ]);
  });
});
