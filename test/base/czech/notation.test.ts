import { expect, test } from "vitest";
import { formatNumber, round } from "../../../src/base/czech/numbers.js";
import { plural } from "../../../src/base/czech/words.js";
import { plainText } from "../../../src/paper/content/spans.js";
import { inlineHtml } from "../../../src/paper/render/html.js";
import { breakLines } from "../../../src/paper/typography/lines.js";
import { textWidth } from "../../../src/paper/typography/measure.js";

test("rounding is immune to binary fractions", () => {
  expect([
    round((3.6 * 40) / 5, 2, "up"),
    round(0.1 + 0.2, 1, "up"),
    round(4.35 * 100, 0, "down"),
    round(1.005, 2),
  ]).toEqual([28.8, 0.3, 435, 1.01]);
  expect([round(28.8001, 2, "up"), round(899.999, 0, "down")]).toEqual([28.81, 899]);
});

test("numbers have a comma and a real minus, and are never infinite", () => {
  expect([formatNumber(28.8, 2), formatNumber(-1.5), formatNumber(-0.001, 2)]).toEqual(["28,80", "−1,5", "0,00"]);
  expect(() => formatNumber(Number.NaN)).toThrow();
});

test("counts agree with their nouns", () => {
  expect([1, 2, 4, 5, 0, 22].map((count) => plural(count, "závora", "závory", "závor"))).toEqual([
    "závora",
    "závory",
    "závory",
    "závor",
    "závor",
    "závor",
  ]);
});

test("at no width does a line break inside a fixed phrase, lose a word or overrun", () => {
  const text =
    "Přejezd v km 7,027 a s ním i úsek o délce 935 m se podle ČSN 34 2650 navrhuje u trati k obci z důvodu rychlosti 70 km/h.";
  for (let width = 32; width < 120; width++) {
    const lines = breakLines([{ text }], 3.5, width, true);
    const texts = lines.map(({ spans }) => plainText(spans).replaceAll("\u00a0", " ").trim());
    expect(texts.join(" ")).toBe(text);
    for (const line of texts.slice(0, -1)) expect(line).not.toMatch(/(^| )([ksvzouai]|km|935|70|ČSN|34)$/);
    for (const { spans } of lines) expect(textWidth(spans, 3.5)).toBeLessThan(width * 1.05);
  }
});

test("a browser gets the no-break spaces, also across a change of style", () => {
  expect(inlineHtml([{ text: "úsek o " }, { text: "délce 935", bold: true }, { text: " m stačí" }])).toBe(
    "úsek o\u00a0<b>délce 935</b>\u00a0m stačí",
  );
});
