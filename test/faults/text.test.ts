import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { typeset } from "../../src/paper/render/pdf/typeset.js";
import { contents, design, markdown, refusal, result } from "../support/project.js";

// Each file holds one fault, and its header says what must come of it.

const textsOf = (shapes) =>
  shapes.filter(({ kind }) => kind === "text").map(({ spans }) => spans.map(({ text }) => text).join(""));
const pagesOf = ({ content }) =>
  (content.sheets ?? typeset(content).pages).map((page) => ({
    ...page,
    shapes: page.shapes ?? page.items.flatMap(({ shapes }) => shapes),
  }));
const reportLines = (source) => pagesOf(contents(source)[0]).flatMap(({ shapes }) => textsOf(shapes));

const FAULTS: Record<string, (source: Buffer) => unknown> = {
  "equal-to-limit": (source) => {
    const failed = design(source).review.assessments.filter(({ verdict }) => verdict === "failed");
    expect(failed).toMatchObject([
      { requirement: "t_{sig} ≥ 35 s", value: "34,99 s" },
      { requirement: "≥ 137,18 Ah", value: "137,17 Ah" },
    ]);
  },
  "many-revisions": (source) => {
    const lines = reportLines(source);
    for (let number = 1; number <= 24; number++) expect(lines).toContain(`Revize R${number}`);
    for (const deliverable of contents(source)) {
      const [{ shapes, height }] = pagesOf(deliverable);
      expect(textsOf(shapes), deliverable.entry.name).toContain("R24");
      expect(shapes.every(({ at }) => !at || (at[1] > 0 && at[1] < height))).toBe(true);
    }
  },
  "no-break-space": (source) => {
    const lines = reportLines(source).filter((line) => line.includes("AAAA"));
    expect(lines.length).toBeGreaterThan(1);
    expect(lines.filter((line) => line.endsWith("AAAA"))).toEqual([]);
  },
  "own-text-changed": (source) =>
    expect(reportLines(source)).toEqual(
      expect.arrayContaining([
        "Nejnižší teplota v domku je + 5 °C.",
        String.raw`Podklady: \\server\akce\_archiv a https://example.org/_a_/b`,
      ]),
    ),
  "own-text-lost": (source) =>
    expect(reportLines(source)).toEqual(expect.arrayContaining(["2016 a", "2017.", "120 m"])),
  "stale-figures-in-text": async (source) => {
    const stale = result(source).findings.filter(({ code }) => code === "text-stale");
    expect(stale).toMatchObject([
      { about: "PB1", message: expect.stringMatching(/11,420.*11,300/) },
      { about: "X113" },
    ]);
    // dp = 5 + 1 + 3,1 m, so tL = 1 + 22,40 + 6 + 3 s.
    expect(await markdown(source)).toContain("Přibližovací doba je 32,40 s.");
  },
  "stray-byte": (source) =>
    expect(refusal(source)).toMatchObject([{ line: source.toString().trimEnd().split("\n").length }]),
};

test("every file is tested", () => {
  expect(readdirSync(packageFile("test/faults/text")).sort()).toEqual(
    Object.keys(FAULTS).map((name) => `${name}.yaml`),
  );
});

test.each(Object.entries(FAULTS))("%s", async (name, verify) => {
  await verify(readFileSync(packageFile(`test/faults/text/${name}.yaml`)));
});
