import { expect, test } from "vitest";
import { notation } from "../../../src/paper/content/spans.js";
import { renderDxf } from "../../../src/paper/render/dxf.js";

const label = (text) => ({ kind: "text", at: [100, 48], size: 3, anchor: "middle", spans: notation(text) });
const dimension = (...texts) => ({
  id: texts.join(),
  layer: "dimensions",
  shapes: texts.map(label),
  measure: { from: [45, 60], to: [155, 60], line: [155, 50] },
});
/** A3 at 1:100, so 42 m by 29,7 m. Each dimension line is 11 m long. */
const items = [
  dimension("d_{p} = 11,00"),
  dimension("L_{r} = 57,00"),
  dimension("d_{1}", "11,00"),
  { id: "a", layer: "a", shapes: [label("⌀ 110")] },
];
const dxf = renderDxf({ title: "Zkouška", width: 420, height: 297, scale: 100, items } as any);
const groups = [...dxf.matchAll(/(.*)\n(.*)\n/g)].map(([, code, value]) => [Number(code), value] as const);
const records = (type) =>
  groups.flatMap(([code, value], at) => {
    const end = groups.findIndex(([next], index) => index > at && next === 0);
    return code === 0 && value === type ? [Object.fromEntries(groups.slice(at, end))] : [];
  });

test("a dimension owns its block, and keeps its label when CAD regenerates it", () => {
  expect(records("DIMENSION").map((each) => [each[70] & 39, each[1]])).toEqual([
    [33, "dp = <>"],
    [33, "Lr = 57,00"],
    [33, "d1 = <>"],
  ]);
});

test("every handle that is named exists, and lies below the seed", () => {
  const [seed, ...own] = groups.filter(([code]) => code === 5 || code === 105).map(([, handle]) => handle);
  const named = groups.filter(([code, value]) => code >= 320 && code < 370 && value !== "0");
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter(([, handle]) => !own.includes(handle))).toEqual([]);
  expect(own.filter((handle) => Number.parseInt(handle, 16) >= Number.parseInt(seed, 16))).toEqual([]);
});

test("the file is metric and opens on its sheet", () => {
  expect(dxf).toContain("$MEASUREMENT\n70\n1\n");
  const [view] = records("VPORT");
  expect([view[12], view[22]]).toEqual(["21", "14.85"]);
  expect(view[40] / 29.7).toBeGreaterThan(1);
  expect(view[40] / 29.7).toBeLessThan(1.1);
});

test("a diameter is CAD's own sign", () => {
  expect(records("TEXT").at(-1)![1]).toBe("%%c 110");
});
