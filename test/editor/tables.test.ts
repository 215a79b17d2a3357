import { describe, expect, test } from "vitest";
import writeXlsx from "write-excel-file/node";
import { previewTable } from "../../src/editor/tables/import.js";
import { rowsOfText, sheetsOf } from "../../src/editor/tables/read.js";
import { open } from "./support.js";

const TEXT = "detectors:\n  - { name: A, km: 1.000, note: x } # stays\n";
const understood = (path, text) => previewTable(open(TEXT).session.drafting(), path, { rows: rowsOfText(text) }).table;

test.each([
  ["detectors", "Název\tkm\tStav\r\nPB1\t7,1\tnový\r\n", 1, ["name", "km", "state"]],
  ["detectors", "Seznam bodů\t\t\nKilometrická poloha\tPoznámka\tOznačení\n7,1\tx\tPB1", 2, ["km", "note", "name"]],
  ["detectors", "7,100\tPB 1\tstávající\n60,5+101\tPB 2\tnový", 0, ["km", "name", "state"]],
  ["detectors", "Body\nname,km,note\nPB1,7.1,a; b\n  \nPB2,7.2,", 2, ["name", "km", "note"]],
  ["detectors", "name,km\nPB1,7.1", 1, ["name", "km"]],
  ["detectors", "sep=;\nOZNACENI;Poloha [km];Cena\nPB1;7,1;5", 1, ["name", "km", ""]],
  ["signals", "X79\tpřejezdník\t7,912\tlichý\nL\thlavní\t8,1\tsudý", 0, ["name", "kind", "km", "direction"]],
  ["line.speedLimits", "od km;do km;rychlost (km/h);směr\n1,0;2,0;50;lichý", 1, ["from", "to", "speed", "direction"]],
  ["line.speedLimits", "1,000\t2,000\t50\n3,000\t4,000\t60", 0, ["from", "to", "speed"]],
])("the columns of %s in %j", (path, text, skip, columns) => {
  expect(understood(path, text)).toMatchObject({ skip, columns });
});

test("cells keep their quotes, line breaks and decimal commas", () => {
  expect(rowsOfText('a;"b;""c""\nd"\n;\n1,5;2')).toEqual([
    ["a", 'b;"c"\nd'],
    ["1,5", "2"],
  ]);
  expect(rowsOfText("7,1\n7,2\n")).toEqual([["7,1"], ["7,2"]]);
  expect(rowsOfText('"a\t1\nb\t2')).toEqual([
    ['"a', "1"],
    ["b", "2"],
  ]);
});

test.each([
  [
    "dittos side by side",
    'a\tb\tc\nd\t"\t"',
    [
      ["a", "b", "c"],
      ["d", '"', '"'],
    ],
  ],
  [
    "dittos in a CSV",
    'a;b;c\nd;";1\ne;";2',
    [
      ["a", "b", "c"],
      ["d", '"', "1"],
      ["e", '"', "2"],
    ],
  ],
  [
    "dittos at the ends of a CSV's lines",
    'a;b\nd;"\ne;"\n',
    [
      ["a", "b"],
      ["d", '"'],
      ["e", '"'],
    ],
  ],
  [
    "a quotation and an inch",
    'a\t"starý\nb\t5"\nc\t"x" y',
    [
      ["a", '"starý'],
      ["b", '5"'],
      ["c", '"x" y'],
    ],
  ],
  [
    "a cell of two lines beside a ditto",
    'a\t"x\ny"\nb\t"',
    [
      ["a", "x\ny"],
      ["b", '"'],
    ],
  ],
  [
    "a quoted delimiter",
    'a;b\n";";""""',
    [
      ["a", "b"],
      [";", '"'],
    ],
  ],
  [
    "a quoted note that looks like a row",
    'a,b\nc,"d\ne, f"',
    [
      ["a", "b"],
      ["c", "d\ne, f"],
    ],
  ],
])("quotation marks: %s", (_, text, rows) => expect(rowsOfText(text)).toEqual(rows));

describe("a file", () => {
  const ROWS = [
    ["Označení", "km"],
    ["Bříza", "7,05"],
  ];

  test.each([
    ["Windows-1250", Buffer.from("Ozna\xe8en\xed;km\r\nB\xf8\xedza;7,05\r\n", "latin1")],
    ["UTF-8", Buffer.from("\ufeffOznačení;km\r\nBříza;7,05\r\n")],
    ["Unicode text", Buffer.from("\ufeffOznačení\tkm\r\nBříza\t7,05\r\n", "utf16le")],
  ])("of CSV in %s", async (_, bytes) => {
    expect(await sheetsOf("a.csv", bytes)).toEqual([{ name: "a.csv", rows: ROWS }]);
  });

  test("of Excel's, with a formula's binary noise", async () => {
    const bytes = await writeXlsx(
      [
        ["Označení", "km"],
        ["Bříza", 7.050000000000001],
      ] as any,
      { sheet: "Body" },
    ).toBuffer();
    expect(await sheetsOf("a.xlsx", bytes)).toEqual([{ name: "Body", rows: ROWS, notes: [], isWorkbook: true }]);
  });

  test("that is no table is refused", async () => {
    for (const bytes of ["PK\x03\x04 broken", "\xd0\xcf\x11\xe0\0\0\0", ""])
      await expect(sheetsOf("a.xls", Buffer.from(bytes, "latin1"))).rejects.toThrow(/cannot be read/);
  });
});

test("the preview changes nothing, and the import does what it showed, as one step", () => {
  const { session, run, text } = open(TEXT);
  const rows = rowsOfText("Název\tkm\tPoznámka\nA\t1,2\t\nB\t2\ta, b\nC\tdaleko\t\nB\t3\t\nD\t\t\nCelkem\t6,2");
  const preview = previewTable(session.drafting(), "detectors", { rows });
  expect(preview.rows.map(({ fate }) => fate)).toEqual(["changed", "new", "refused", "refused", "refused", "refused"]);
  expect([preview.rows[0].cells[1], text()]).toEqual([{ text: "km 1,200", was: "km 1,000" }, TEXT]);
  run({ kind: "import", path: "detectors", table: preview.table });
  expect(text()).toBe(`${TEXT.replace("1.000", "1.200")}  - { name: B, km: 2.000, note: "a, b" }\n`);
  run({ kind: "undo" }, { kind: "import", path: "detectors", table: { ...preview.table, mode: "replace" } });
  expect(session.state.values?.detectors).toEqual([
    { name: "A", km: "1,200" },
    { name: "B", km: "2,000", note: "a, b" },
  ]);
});

test("five hundred rows are added, and then all changed", () => {
  const { session, run } = open(TEXT);
  for (const km of ["1,5", "2,5"]) {
    const rows = Array.from({ length: 500 }, (_, index) => [`B${index}`, km]);
    expect(
      run({ kind: "import", path: "detectors", table: { rows, skip: 0, columns: ["name", "km"], mode: "merge" } }),
    ).toEqual([]);
  }
  expect((session.state.values as any).detectors.filter(({ km }) => km === "2,500").length).toBe(500);
});
