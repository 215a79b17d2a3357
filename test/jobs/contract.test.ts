import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { plainText } from "../../src/paper/content/spans.js";
import { changeSheet } from "../../src/run/diff/change-sheet.js";
import { compare, diffJson } from "../../src/run/diff/index.js";
import { revisionOf } from "../../src/run/diff/revision.js";
import { contents, load, outputs, result } from "../support/project.js";

const TEXT = readFileSync(packageFile("test/jobs/job-6.yaml"), "utf8");
const edited = (edit) => {
  const project = structuredClone(parse(TEXT, { merge: true, schema: "failsafe", customTags: ["merge"] }));
  edit(project);
  return project;
};
const made = contents(TEXT);
const documentOf = (id, all = made) => all.find(({ entry }) => entry.id === id).content;
/** All the text of a document or a drawing. */
const wordsIn = (content) => {
  const texts: string[] = [];
  JSON.stringify(content.sheets ?? content.blocks, (_, value) => {
    if (Array.isArray(value) && typeof value[0]?.text === "string") texts.push(plainText(value));
    return value;
  });
  return texts.join("\n").replaceAll("\u00a0", " ");
};

describe("a contract of six crossings", () => {
  const { findings, quantities, crossings } = result(TEXT);
  const billed = (kind) => quantities.filter((row) => row.kind === kind).map(({ part, quantity }) => [part, quantity]);

  test("is stated with no finding but that on the rule for half barriers", () => {
    expect(findings.map(({ code }) => code)).toEqual(Array(6).fill("unconfirmed-rule"));
    // From km 28,530 to the edge at 29,357 25, less the 150 m of the jump.
    expect(crossings[4].approaches[0].values.Lps).toBe(677);
  });

  test("bills what two parts share to the first, and what the whole job needs once", () => {
    expect(billed("detector").map(([, count]) => count)).toEqual([4, 7, 1, 4, 4, 4]);
    expect(billed("site-facilities")).toEqual([["PS 01", 1]]);
    expect(billed("own")).toEqual([["PS 04", 120]]);
    for (const kind of ["house", "evaluator", "test"])
      expect(billed(kind).map(([, count]) => count)).toEqual(Array(6).fill(1));
    const trenchOf = (id) => quantities.find(({ kind, part }) => kind === "trench" && part === id).sum;
    expect(trenchOf("PS 02")).toContain("km 23,230–24,160");
    expect(trenchOf("PS 03")).toMatch(/^430 \(km 24,160–24,590 vpravo\)/);
    expect(wordsIn(documentOf("PS 03/quantities"))).toMatch(/Zahrnuto v jiných částech.*PS 02 PZS.*km 23,230–24,160/s);
  });

  test("gives each part its own documents, which know nothing of the parts far away", () => {
    const own = made.filter(({ entry }) => entry.part?.id === "PS 03");
    expect(own.map(({ entry }) => entry.number)).toEqual("0001 0003 0101 0102 0200 0210 0211 0300 0401".split(" "));
    for (const { content } of own) {
      expect(content.titleBlock.part).toBe("PS 03 PZS v km 23,910");
      expect(wordsIn(content)).not.toMatch(/P960[1456]|PB[1456]\d|X2\d\d|skok|oblouk[eu]? R|křovin/);
    }
    expect(made.filter(({ entry }) => entry.kind === "protocol").map(({ entry }) => entry.part.id)).toEqual(["PS 01"]);
    const report = wordsIn(documentOf("PS 03/report"));
    expect(report).toContain("přejezd u lomu");
    expect(report).toMatch(/PS 02 PZS v km 23,480: přejezd P9602, .*PB31/);
    expect(report).toContain("ve výkopu části PS 02");
    expect(wordsIn(documentOf("PS 02/report"))).toMatch(/závisí také jiné části.*PS 03 PZS/s);
    expect(wordsIn(documentOf("PS 02/report"))).not.toContain("u lomu");
    expect(wordsIn(documentOf("PS 05/schema"))).toContain("skok staničení km 28,950 = km 29,100");
  });

  test("draws what the neighbour supplies as the neighbour's", () => {
    const layerOf = (part, name) => documentOf(`${part}/schema`).sheets[0].items.find(({ id }) => id === name).layer;
    expect(layerOf("PS 02", "detector PB31")).toBe("detectors-new");
    expect(layerOf("PS 03", "detector PB31")).toBe("detectors-neighbour");
    expect(layerOf("PS 03", "detector PB34")).toBe("detectors-new");
    expect(layerOf("PS 02", "crossing P9603")).toBe("other-crossings-neighbour");
  });

  test("has a summary whose sheet sums each part, and then the parts", async () => {
    const files = await outputs(TEXT, { formats: ["xlsx"], only: ["quantities"] });
    const sheet = strFromU8(unzipSync(files["0003-soupis.xlsx"])["xl/worksheets/sheet1.xml"]);
    const ranges = [...sheet.matchAll(/SUBTOTAL\(9,[A-Z]+(\d+):[A-Z]+(\d+)\)/g)].map(([, from, to]) => to - from + 1);
    const rows = [1, 2, 3, 4, 5, 6].map((n) => quantities.filter(({ part }) => part === `PS 0${n}`).length);
    expect(ranges).toEqual([...rows, quantities.length + rows.length]);
  });

  test("reissues only the part that changes, if the revision names it", async () => {
    const next = (parts) =>
      edited((project) => {
        project.detectors.find(({ name }) => name === "PB44").km = "27.500";
        project.cableRoutes[2].to = "27.500";
        project.revisions = [{ mark: "A", date: "2026-07-01", description: "Posun bodu", parts }];
      });
    const after = contents(next(["PS 04"]));
    const bare = ({ content }) => ({ ...content, attachments: [] });
    const unrelated = (all) => all.filter(({ entry }) => entry.part && entry.part.id !== "PS 04").map(bare);
    expect(unrelated(after)).toEqual(unrelated(made));
    expect(documentOf("PS 04/table P9604", after).titleBlock.revisions).toHaveLength(1);

    const comparison = compare(await revisionOf(load(TEXT)), await revisionOf(load(next(["PS 06"]))));
    const statuses = diffJson(comparison, "en").parts?.map(({ status }) => status);
    expect(statuses).toEqual(["unchanged", "unchanged", "unchanged", "changed", "unchanged", "title-block"]);
    expect(comparison.parts.filter(({ isUnrevised }) => isUnrevised).map(({ id }) => id)).toEqual(["PS 04"]);
    expect(wordsIn(changeSheet(comparison))).toMatch(
      /PS 03 PZS v km 23,910\nbeze změny\nPS 04 PZS v km 26,750\nvydat znovu\n/,
    );
  });
});
