import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { previewTable } from "../../src/editor/tables/import.js";
import { formatted, formattedText } from "../../src/editor/tables/number-format.js";
import { rowsOfText, sheetsOf } from "../../src/editor/tables/read.js";
import { open } from "./support.js";

const sample = (name) => readFileSync(packageFile(`test/faults/files/${name}`));
const sheetIn = async (name) => (await sheetsOf(name, sample(name)))[0];

/** What an import puts into an empty list, and why it leaves rows out. */
function imported(path, { rows, isWorkbook }: any) {
  const { session, run } = open("format: 1\n");
  const preview = previewTable(session.drafting(), path, { rows, isWorkbook });
  run({ kind: "import", path, table: preview.table });
  return { items: session.drafting().listAt(path), reasons: preview.rows.flatMap(({ reason }) => reason ?? []) };
}
const pasted = (path, text) => imported(path, { rows: rowsOfText(text) });

/** A workbook with the sheets' XML, by their attributes. Style 1 is `0+000`, 2 a date, 3 `0.000` and 4 `"PB"@`. */
function workbook(sheets: Record<string, string>, settings = "") {
  const list = (each) => Object.entries(sheets).map(each).join("");
  const parts = {
    "xl/workbook.xml": `<x:workbook>${settings}<x:sheets>${list(([head], index) => `<x:sheet ${head} r:id="r${index}"/>`)}</x:sheets></x:workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="a/styles" Target="styles.xml"/>${list((_, index) => `<Relationship Id="r${index}" Target="/xl/${index}.xml"/>`)}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0\\+000"/><numFmt numFmtId="165" formatCode="0.000"/><numFmt numFmtId="166" formatCode="&quot;PB&quot;@"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((xml, index) => [`xl/${index}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
  };
  return sheetsOf(
    "a.xlsx",
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
const cell = (text) => (text.startsWith("<") ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`);
const row = (cells, head = "") => `<row ${head}>${cells.map(cell).join("")}</row>`;
const data = (...rows) => `<sheetData>${rows.join("")}</sheetData>`;

test("a ditto swallows no row", () => {
  const { items } = pasted("detectors", String(sample("ditto.paste")));
  expect(items.map(({ name, note }: any) => `${name} ${note}`)).toEqual([
    "PB31 u mostu",
    'PB32 "',
    'PB33 "',
    "PB34 jinde",
  ]);
});

test("a merged cell fills all its rows", async () => {
  const [, first, ...others] = (await sheetIn("merged.xlsx")).rows;
  expect(first.every(Boolean)).toBe(true);
  expect(others).toEqual([
    ["PB32", "47,3", ...first.slice(2)],
    ["PB33", "47,4", ...first.slice(2)],
  ]);
});

test("an error is named, and a km is read as it is shown", async () => {
  const { items, reasons } = imported("detectors", await sheetIn("formulas.xlsx"));
  expect(reasons).toEqual(["V buňce je místo hodnoty chyba #N/A", "V buňce je místo hodnoty chyba #REF!"]);
  expect(items.map(({ km }: any) => km.replace(".", ","))).toEqual(["47,100", "47,300", "47,433", "47,600"]);
  expect(pasted("detectors", "Název\tkm\tPoznámka\nA\t1,1\t#ODKAZ!").reasons).toEqual([
    expect.stringContaining("#ODKAZ!"),
  ]);
});

test("a value in the last cell of a sheet adds one row and one column", async () => {
  expect((await sheetIn("stray-value.xlsx")).rows.map(({ length }) => length)).toEqual([3, 3, 3]);
});

test("values strewn along a diagonal are refused", async () => {
  const letters = (index) => [...String(index + 1000).slice(1)].map((digit) => "ABCDEFGHIJ"[digit]).join("");
  const rows = Array.from({ length: 2000 }, (_, index) =>
    row([`<c r="${index < 1000 ? "" : "A"}${letters(index)}1"><v>1</v></c>`]),
  );
  await expect(workbook({ 'name="A"': data(...rows) })).rejects.toThrow(/cannot be read/);
});

test("centimetres in a heading become metres", async () => {
  expect(imported("structures", await sheetIn("centimetres.xlsx")).items).toMatchObject([
    { height: expect.stringMatching(/^0[.,]8$/) },
  ]);
});

test.each([
  ["Výška (mm)", "1 250", "1,25"],
  ["Výška v cm", "80", "0,8"],
  ["Výška [CM]", "80,5", "0,805"],
  ["Výška\n\t\t[cm]", "80", "0,8"],
  ["Výška [cm]", "2 m", "2"],
  ["Výška", "80 cm", "0,8"],
  ["Výška (nad TK)", "3", "3"],
  ["Výška [s]", "3", undefined],
  ["Výška [mm]", "1,500", undefined],
])("under %j, %s is %s m", (heading, typed, metres) => {
  const { items, reasons } = pasted("structures", `Druh\tkm\t${heading}\npropustek\t1,1\t${typed}`);
  expect(items.map(({ height }: any) => height.replace(".", ","))).toEqual(metres ? [metres] : []);
  expect(reasons).toHaveLength(metres ? 0 : 1);
});

test("a km is read from metres, and from kilometres plus metres", async () => {
  const [sheet] = await workbook({ 'name="A"': data(row(["Název", "km"]), row(["A", '<c s="1"><v>47433</v></c>'])) });
  const tables = [imported("detectors", sheet), pasted("detectors", "Název\tStaničení [m]\nA\t47433")];
  for (const { items } of tables) expect(items).toEqual([{ name: "A", km: expect.stringMatching(/^47[.,]433$/) }]);
});

test("what is hidden stays out, and is named, as is a formula with no result", async () => {
  const shown = `<cols><col min="2" max="2" hidden="1"/></cols>${data(
    row(["Název", "Staré km", "Kolej"]),
    row(["A", "1", "2"], 'hidden="1"'),
    row(["B", "2"]),
    row(["C", "3", '<c r="C4"><f>C2</f><v/></c>']),
  )}<mergeCells><mergeCell ref="C2:C3"/></mergeCells>`;
  const sheets = await workbook({ 'name="Staré" state="veryHidden"': data(row(["x"])), 'name="Nové"': shown });
  expect(sheets).toMatchObject([
    {
      name: "Nové",
      rows: [
        ["Název", "Kolej"],
        ["B", "2"],
        ["C", ""],
      ],
    },
  ]);
  expect(sheets[0].notes!.map((note) => note.split(": ")[1])).toEqual(["č. 2.", "„Staré km“.", "C4.", "„Staré“."]);
});

test("a workbook may count its days from 1904", async () => {
  const [{ rows }] = await workbook(
    { 'name="A"': data(row(['<c s="2"><v>366</v></c>'])) },
    '<x:workbookPr date1904="1"/>',
  );
  expect(rows[0][0].replace(/\s/g, "")).toBe("1.1.1905");
});

test.each([
  [47.43333, "0.000", "47,433"],
  [47433, "0+000", "47+433"],
  [433.5, '0"+"000.00', "0+433,50"],
  [47433, '"km "0","000', "km 47,433"],
  [47433, "0.000,", "47,433"],
  [1.005, "0.00", "1,01"],
  [1234567.8, "#,##0", "1 234 568"],
  [0.5, "#.##", "0,5"],
  [7, "0.0#", "7,0"],
  [7, "000", "007"],
  [170504, "00\\ 00\\ 00", "17 05 04"],
  [-2.5, "0.0", "-2,5"],
  [-2.5, "0.0;[Red]\\-0.0", "-2,5"],
  [-0.001, "0.0", "0,0"],
  [0, '0;-0;"–"', "–"],
  [5, ";;;", ""],
  [0.125, "0.0%", "12,5%"],
  [80, 'General" cm"', "80 cm"],
  [1250, "_-* #,##0.00\\ [$Kč-405]_-", "1 250,00 Kč"],
  [500, "[<1000]0;0.0,", "500"],
  [1500, "0.00E+00", "1500"],
  [0.75, "h:mm", "18:00"],
  [1.5, "[h]:mm", "36:00"],
  [90 / 86_400, '[s]" s"', "90 s"],
  [90 / 86_400, "mm:ss", "01:30"],
  [90.5 / 86_400, "mm:ss.0", "01:30,5"],
  [8591234567891, "General", "8591234567891"],
  [-5, '[<0]"-"0;0', "-5"],
  [-5, "[<10]0;0.0", "-5"],
  [15, "d", "15. 1. 1900"],
  [61, "d", "1. 3. 1900"],
])("%d in the format %s shows %j", (value, code, shown) => expect(formatted(value, code, 0)).toBe(shown));

test.each([
  ["0.00", "a"],
  ['0;@" m"', "a m"],
  [";;;", ""],
  ["0;0;0;_(@_)", "a"],
])("a text in the format %s shows %j", (code, shown) => expect(formattedText("a", code)).toBe(shown));

test("what has no size is hidden, a merged cell shows beside a hidden column, and texts are as shown", async () => {
  const cells = ["a", "<c/>", '<c t="str"><v>b_x000A_c</v></c>', '<c t="str" s="4"><v>7</v></c>'];
  const rows = data(row(cells), row(["x", "y"], 'ht="0.0"'), row(["x", "d"]));
  const [sheet] = await workbook({
    'name="A"': `<cols><col min="1" max="1" width="0"/></cols>${rows}<mergeCells><mergeCell ref="A1:B1"/></mergeCells>`,
  });
  expect(sheet.rows).toEqual([
    ["a", "b\nc", "PB7"],
    ["d", "", ""],
  ]);
});

test.each(['typ "x"; b', ";b", 'a\n"x"; b'])("the quoted field %j does not change a CSV's delimiter", (note) => {
  expect(rowsOfText(`name,note\nA,"${note.replaceAll('"', '""')}"`)[1]).toEqual(["A", note]);
});

test("a CSV in Windows-1250 may be valid UTF-8", async () => {
  expect((await sheetsOf("a.csv", Buffer.from("km;V\xdd\x8aKA", "latin1")))[0].rows).toEqual([["km", "VÝŠKA"]]);
});
