import { describe, expect, test } from "vitest";
import { readDxf } from "../../../src/input/survey/dxf/index.js";
import { dxf, dxfLine, groups } from "../../railway/model/cables/support.js";
import { E, N, offGrid, onGrid, pairsOf, whyUnreadable } from "../../railway/model/ground/support.js";

function read(entities, blocks = "", tables = "") {
  const { lines, texts, unsupported, outside } = readDxf(dxf(entities, blocks, tables), "m.dxf");
  const drawn = [
    ...texts.map(({ text, at, onward }) => `${text} ${offGrid([at, onward])}`),
    ...lines.map((each) => offGrid(pairsOf(each))),
  ];
  return { drawn, unsupported: Object.fromEntries(unsupported), outside: Object.fromEntries(outside) };
}

const only = (...drawn) => ({ drawn, unsupported: {}, outside: {} });
const line = (layer = "0") => dxfLine(onGrid([0, 0]), onGrid([1, 0]), layer);
const block = (name, body, ...pairs) => groups(0, "BLOCK", 2, name, ...pairs) + body + groups(0, "ENDBLK");
const insert = (name, ...pairs) => groups(0, "INSERT", 2, name, 10, E, 20, N, ...pairs);

describe("what is not seen", () => {
  test.each([
    ["off", [62, -7], []],
    ["frozen", [62, 7, 70, 1], []],
    ["on", [62, 7], ["0,0 1,0"]],
    ["locked, with no colour", [70, 4], ["0,0 1,0"]],
  ])("a layer that is %s", (_, pairs, expected) => {
    expect(read(line("PLOT"), "", groups(0, "LAYER", 2, "Plot", ...pairs))).toEqual(only(...expected));
  });

  test("a hidden layer hides no other, and a table entry of another kind hides nothing", () => {
    const tables = groups(0, "LAYER", 2, "plot", 62, -7, 0, "STYLE", 2, "osa", 70, 1);
    expect(read(line("plot") + line("osa"), "", tables)).toEqual(only("0,0 1,0"));
  });

  test("invisible entities, and those that draw nothing, are not named as left out", () => {
    const entities = line() + groups(60, 1, 0, "ATTDEF", 0, "VIEWPORT", 0, "SEQEND", 0, "HATCH", 67, 1);
    expect(read(entities)).toEqual(only());
  });

  test("nothing is drawn from outside the section of entities", () => {
    const text = groups(0, "SECTION", 2, "ENTITIES ") + line() + groups(0, "ENDSEC") + line() + groups(0, "EOF");
    expect(readDxf(Buffer.from(text), "m.dxf").lines).toHaveLength(1);
  });
});

describe("a block's layers", () => {
  const BLOCKS = block("a", dxfLine([0, 0], [1, 0], "0") + dxfLine([0, 0], [2, 0], "jina"));
  const attribute = (text, layer) => groups(0, "ATTRIB", 8, layer, 10, E, 20, N, 1, text);
  const body = attribute("nula", "0") + attribute("jina", "jina") + groups(0, "SEQEND");
  const WHOLE = ["nula 0,0 1,0", "jina 0,0 1,0", "0,0 1,0", "0,0 2,0"];

  test.each([
    ["layer 0 is frozen", [2, "0", 70, 1], [], WHOLE],
    ["its own is frozen, and its name padded", [2, "bloky ", 70, 1], [], []],
    ["its own is off", [2, "bloky", 62, -1], [], ["jina 0,0 1,0", "0,0 2,0"]],
    ["its own is frozen", [2, "bloky", 70, 1], [], []],
    ["an inner one is off", [2, "jina", 62, -1], [], ["nula 0,0 1,0", "0,0 1,0"]],
    ["it is invisible", [2, "x"], [60, 1], []],
    ["it is in paper space", [2, "x"], [67, 1], []],
  ])("show as in CAD when %s", (_, layer, pairs, expected) => {
    expect(read(insert("a", 8, "bloky", ...pairs) + body, BLOCKS, groups(0, "LAYER", ...layer))).toEqual(
      only(...expected),
    );
  });
});

test.each([
  ["centimetres", 5, 100],
  ["decimetres", 14, 10],
  ["kilometres", 7, 0.001],
  ["feet", 2, 1 / 0.3048],
  ["metres, under a header that says inches", 1, 1],
  ["millimetres, under a header that says metres", 6, 1000],
])("a drawing in %s has its circle of 60 m as fine as any", (_, units, times) => {
  const header = groups(0, "SECTION", 2, "HEADER", 9, "$LUNITS", 70, 2, 9, "$INSUNITS", 70, units, 0, "ENDSEC");
  const bytes = dxf(groups(0, "CIRCLE", 10, E * times, 20, N * times, 40, 60 * times));
  const points = pairsOf(readDxf(Buffer.concat([Buffer.from(header), bytes]), "m.dxf").lines[0]);
  // A sag of 5 mm allows steps of √(8 · 0,005 / 60) rad, and 244 of them make a turn.
  expect([offGrid([points[0]]), points.length]).toEqual(["60,0", 245]);
});

test("a mirrored text covers the same spot, and a height that is rubbish does no harm", () => {
  const text = block("a", groups(0, "TEXT", 10, 1, 30, "1.#QNAN", 40, 2, 1, "dub"));
  expect(read(insert("a", 41, -1), text)).toEqual(only("dub -1,2 -3,2"));
});

test("a dimension with no picture and a damaged hatch are counted", () => {
  const entities = line() + groups(0, "DIMENSION", 2, "*D9", 0, "HATCH", 92, 2, 10, "nan");
  expect(read(entities).unsupported).toEqual({ DIMENSION: 1, HATCH: 1 });
});

describe("what is left out", () => {
  test("is counted by type: empty lines, meshes and external references", () => {
    const entities =
      groups(0, "LWPOLYLINE", 0, "POLYLINE", 70, 64, 0, "VERTEX", 0, "SEQEND") + insert("Katastr").repeat(2);
    expect(read(entities, block("katastr", dxfLine([0, 0], [1, 0]), 70, 4))).toEqual({
      drawn: [],
      unsupported: { LWPOLYLINE: 1, POLYLINE: 1, "INSERT Katastr": 2 },
      outside: {},
    });
  });

  test("includes a line with one end outside the country, a text at the origin, and a stray vertex", () => {
    const entities = line() + dxfLine([E, N], [0, 0]) + groups(0, "TEXT", 1, "legenda", 0, "VERTEX");
    expect(read(entities)).toEqual({ drawn: ["0,0 1,0"], unsupported: { VERTEX: 1 }, outside: { LINE: 1, TEXT: 1 } });
  });
});

describe("a block", () => {
  // From its base point, the line runs from (1; 2) to (3; 5).
  const MARK = block("mark", dxfLine([11, 22], [13, 25]), 10, 10, 20, 20);

  test.each([
    ["as it is", [], ["1,2 3,5"]],
    ["scaled each way", [41, 2, 42, 3], ["2,6 6,15"]],
    ["mirrored by its scale", [41, -1], ["-1,2 -3,5"]],
    ["turned left", [50, 90], ["-2,1 -5,3"]],
    ["turned round", [50, 180], ["-1,-2 -3,-5"]],
    [
      "in three columns and two rows",
      [70, 3, 71, 2, 44, 10, 45, 20],
      ["1,2 3,5", "11,2 13,5", "21,2 23,5", "1,22 3,25", "11,22 13,25", "21,22 23,25"],
    ],
    ["in an array that turns but is not scaled", [70, 2, 44, 10, 41, 2, 50, 90], ["-2,2 -5,6", "-2,12 -5,16"]],
  ])("is inserted %s", (_, pairs, expected) => {
    expect(read(insert("mark", ...pairs), MARK)).toEqual(only(...expected));
  });

  test("is mirrored with the plane that it is inserted in", () => {
    expect(read(groups(0, "INSERT", 2, "mark", 10, -E, 20, N, 230, -1), MARK)).toEqual(only("-1,2 -3,5"));
  });

  test("keeps the hand of a mirrored entity in it", () => {
    const mirrored = block("a", groups(0, "LWPOLYLINE", 10, 1, 20, 2, 10, 3, 20, 5, 230, -1));
    expect(read(insert("a"), mirrored)).toEqual(only("-1,2 -3,5"));
  });

  test("scales and turns its texts, and holds old polylines but nothing after its end", () => {
    const body = groups(0, "TEXT", 10, 1, 40, 2, 1, "dub", 0, "POLYLINE", 0, "VERTEX", 0, "VERTEX", 10, 1);
    const blocks = block("a", body) + dxfLine([7, 7], [8, 8]);
    expect(read(insert("a", 41, 3, 50, 90), blocks)).toEqual(only("dub 0,3 0,9", "0,0 0,3"));
  });

  test("in an array is refused by its number of copies, before any is drawn", () => {
    // 3000 · 3000 is 9 million, over the limit of 8.
    const bytes = dxf(insert("mark", 70, 3000, 71, 3000), MARK);
    expect(whyUnreadable(() => readDxf(bytes, "m.dxf"))).toContain("m.dxf has more than 8000000 points");
  });

  test("may lie in sixteen others, but not in seventeen", () => {
    const inner = (level) => (level === 0 ? dxfLine([0, 0], [1, 0]) : groups(0, "INSERT", 2, `b${level - 1}`));
    const blocks = Array.from({ length: 18 }, (_, level) => block(`b${level}`, inner(level))).join("");
    expect(read(insert("b16"), blocks)).toEqual(only("0,0 1,0"));
    expect(whyUnreadable(() => read(insert("b17"), blocks))).toBe(
      'In m.dxf, the block "b0" is inserted in itself, or too deeply.',
    );
  });
});

test.each([
  [0, []],
  [1, ["seen"]],
  [2, ["seen", "hidden"]],
])("with $ATTMODE %d the attributes are %j", (mode, expected) => {
  const header = groups(0, "SECTION", 2, "HEADER", 9, "$ATTMODE", 70, mode, 0, "ENDSEC");
  const attributes = ["seen", "hidden"].map((text, flags) => groups(0, "ATTRIB", 10, E, 20, N, 1, text, 70, flags));
  const bytes = Buffer.concat([Buffer.from(header), dxf(insert("a") + attributes.join(""), block("a", ""))]);
  expect(readDxf(bytes, "m.dxf").texts.map(({ text }) => text)).toEqual(expected);
});
