import { expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { contents, EXAMPLES, exampleText, markdown, simple } from "../../support/project.js";

const blocksOf = (source) =>
  contents(source).flatMap(({ content }) => (content.layout === "report" ? content.blocks : []));
const linesOf = (source) =>
  blocksOf(source).flatMap((block) =>
    block.kind === "formula" ? plainText(block.expression).replaceAll("\u00a0", " ") : [],
  );
const bare = async (source) => (await markdown(source)).replace(/<\/?(sub|b)>|\*\*/g, "");

test("results come first, then the givens in one table, and what the routes share once", async () => {
  const text = await bare(simple());
  expect(text).toMatch(/Výsledky.*tL = 43,76 s.*\| 876 \| 997 \|.*Vstupní údaje.*\| Vt \| 72 km\/h.*Délka přejezdu/s);
  expect(text.match(/72 · 43,76 \/ 3,6/g)).toHaveLength(1);
  expect(text.match(/Doba reakce zařízení/g)).toHaveLength(1);
});

test("a rounded value is not chained to the unrounded one", () => {
  // (997 − 876) m at 20 m/s take 6,05 s.
  expect(linesOf(simple())).toEqual(
    expect.arrayContaining(["Lp = 875,20 m → Lpp = 876 m", "tzv = 6,05 s → tzvs = 6 s"]),
  );
});

test.each(EXAMPLES)("%s equates no two different numbers, and has no lone subheading", (name) => {
  for (const line of linesOf(exampleText(name))) {
    const steps = line.split(" → ")[0].split(" = ");
    const numbers = steps.flatMap((step) => /^([\d,]+)(?: \p{L}+)?$/u.exec(step)?.[1].replace(",", ".") ?? []);
    expect(new Set(numbers.map(Number)).size, line).toBeLessThan(2);
  }
  const numbers = blocksOf(exampleText(name)).flatMap(({ number }) => number ?? []);
  for (const first of numbers.filter((each) => each.endsWith(".1")))
    expect(numbers).toContain(first.replace(/1$/, "2"));
});

test("a stage works only what it changes", async () => {
  const text = await bare(simple((project) => (project.stages = [{ name: "pomalu", speed: 36 }])));
  const stage = text.slice(text.lastIndexOf("Provizorní stav: pomalu\n"), text.lastIndexOf("Posouzení návrhu\n<a"));
  expect(stage).toContain("36 · 43,76 / 3,6 = 437,60 m");
  expect(stage).not.toMatch(/Úhel křížení|Vyklizovací doba:/);
});

test("routes with the same working share it", async () => {
  expect(await bare(exampleText("p5488"))).toContain(
    "Výpočet jízdní cesty č. 1 platí beze změny i pro cesty č. 2 a 3.",
  );
});
