import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../../src/base/diagnostics/diagnostic.js";
import { cableFaults } from "../../../src/base/diagnostics/messages/cables.js";
import { faults } from "../../../src/base/diagnostics/messages/design.js";
import { endAstray, sectionOpen } from "../../../src/base/diagnostics/messages/sections.js";
import { LACKS, supplyFaults } from "../../../src/base/diagnostics/messages/supply.js";
import { packageFile } from "../../../src/base/package-files.js";
import { projectFile } from "../../../src/input/schema/index.js";
import { mapText } from "../../../src/paper/content/document.js";
import { plainText } from "../../../src/paper/content/spans.js";
import { CHECKS } from "../../../src/railway/checks/table.js";
import { changeSheet } from "../../../src/run/diff/change-sheet.js";
import { compare } from "../../../src/run/diff/index.js";
import { snapshotOf } from "../../../src/run/diff/snapshot.js";
import { disk } from "../../../src/run/io/disk.js";
import { composeWith, makersOf } from "../../../src/run/pipeline/compose.js";
import { analyse } from "../../../src/run/pipeline/index.js";
import { loadProject } from "../../../src/run/pipeline/load.js";
import { plainWith } from "../../support/findings.js";
import { design, exampleText, markdown } from "../../support/project.js";

const MAKERS = await makersOf(["report", "table", "protocol", "quantities"]);
const projectsIn = (folder, recursive = false) =>
  readdirSync(packageFile(folder), { recursive, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => `${folder}/${name}`);
const analysed = (file) => analyse(loadProject(packageFile(file), disk));

function keysIn(schema: any, owner = ""): string[] {
  const { properties = {} } = schema.items ?? schema;
  const own = ["dimensions", "times"].includes(owner) ? [] : Object.keys(properties);
  return [...own, ...Object.entries(properties).flatMap(([key, field]) => keysIn(field, key))];
}
const NAMES = new Set(
  [...keysIn(projectFile), ...CHECKS.map(({ code }) => code)].filter((name) => !/^(.{1,2}|text|logo|max)$/.test(name)),
);
/** The file, the program, and how sure the program is. A provozní soubor is a part of a contract. */
const OURS =
  /(?<!\p{L})(?:zad[aá]n[áéaoý]?(?!\p{L})|nedolož|odvozeno|zveřejněn|podle pravidla|prázdné místo|projekt ne|(?<!(?:provozní\p{L}*|anulační|technického|ostatních) )soubor|program|šablon|pzsdoc|yaml|v poli|do silnice|bez určení|detekční|z kontrol)\p{L}*/giu;

function foreignIn(text: string): string[] {
  const plain = text.replaceAll("\u00a0", " ");
  return [...(plain.match(/[\p{L}\d-]+/gu) ?? []).filter((word) => NAMES.has(word)), ...(plain.match(OURS) ?? [])];
}

function textOf({ blocks }): string {
  const texts: string[] = [];
  mapText(blocks, (spans) => {
    texts.push(plainText(spans));
    return spans;
  });
  return texts.join("\n").replaceAll("\u00a0", " ");
}
const documentsOf = (made) => composeWith(MAKERS, made, false).map(({ content }: any) => textOf(content));

describe("a finding's sentence", () => {
  const NAME = { cs: "X", en: "X" };
  const LACK = { value: 1, unit: "m" };
  const ANY = [1, "X", [1], NAME, { text: NAME }, LACK, [LACK]];
  const KINDS = [
    ...["road", "footway", "side-road", "light", "boom", "camera", "start", "signal", "crosses", "no-branch"],
    ...["several-branches", "off-track", "no-length", "removed-turnout", "no-light", "unwanted", "no-entry"],
    ...["no-exit", "exit", "single-lane", "time-unknown", "offset-unknown", "gap"],
  ];
  /** What it says for the first arguments that it takes, or nothing. */
  function said(fault, args): string | undefined {
    if (args.length < fault.length) {
      for (const next of [...ANY, "road"]) {
        const text = said(fault, [...args, next]);
        if (text !== undefined) return text;
      }
      return undefined;
    }
    try {
      const { told, text } = fault(...args);
      // An argument of the wrong type may have become the sentence itself.
      return typeof told === "string" ? told : text.cs;
    } catch {
      return undefined;
    }
  }
  /** Only checks of the file raise these, and documents leave them out. */
  const OF_THE_FILE = ["missingData", "unused"];

  test("is about the design, for every fault that can print", () => {
    const all = { ...faults, ...cableFaults, ...supplyFaults, sectionOpen, endAstray };
    const found = Object.entries(all)
      .filter(([name]) => !OF_THE_FILE.includes(name))
      .flatMap(([name, fault]) => {
        const texts = [...ANY, ...KINDS].flatMap(
          (first) =>
            said(fault, [first])
              ?.replace(/\[object Object\]/g, "")
              .replaceAll(`${first}`, "") ?? [],
        );
        return (texts.length > 0 ? texts.flatMap(foreignIn) : ["not tried"]).map((word) => `${name}: ${word}`);
      });
    expect([...new Set(found)]).toEqual([]);
    expect(Object.values(LACKS).flatMap(({ told, text }) => foreignIn(told ?? text.cs))).toEqual([]);
  });

  test("names no key in any of the wrong designs", () => {
    const sentences = projectsIn("test/faults", true).flatMap((file) => {
      try {
        const { findings, waived } = analysed(file).review;
        return [...findings, ...waived.map(({ finding }) => finding)].map(({ told }) => told);
      } catch (thrown) {
        if (thrown instanceof Refusal) return [];
        throw thrown;
      }
    });
    expect(sentences.filter(Boolean).length).toBeGreaterThan(50);
    expect(sentences.filter((told) => told === undefined || foreignIn(told).length > 0)).toEqual([]);
  });

  test("stands in the report, while check names the field", async () => {
    const project = plainWith({ crossing: { road: { width: 6, laneWidth: 2 } } });
    expect(design(project).review.findings[0].text.en).toContain("laneWidth");
    expect(await markdown(project)).toContain("P1: výpočet uvažuje sj = 2 m, tedy méně než 3 m");
  });
});

test.each([...projectsIn("projects"), ...projectsIn("test/jobs")])("no document of %s speaks of the file", (file) => {
  expect([...new Set(documentsOf(analysed(file)).flatMap(foreignIn))]).toEqual([]);
});

test("the change sheet names no code, clause or template, and gives no advice", () => {
  const lower = { crossing: { road: { width: 6, laneWidth: 2 }, times: { tb1: 5 } } };
  const after = plainWith({
    ...lower,
    waivers: [{ code: "override-lower", about: "tb1", reason: "Dohodnuto." }],
    report: { standardClauses: true, omitClauses: ["cable-marking"] },
  });
  const sides = [design(plainWith()), design(after, { "templates/report/waste.hbs": "" })];
  const [old, current] = sides.map((each) => snapshotOf(each, []));
  const text = textOf(changeSheet(compare(old, current)));
  expect(text).toContain("P1: výpočet uvažuje sj = 2 m");
  expect([...foreignIn(text), ...(text.match(/cable-marking|\.hbs|Ověřte/g) ?? [])]).toEqual([]);
});

describe("a rule that is only inferred", () => {
  const half = (top = {}) =>
    plainWith({ crossing: { barriers: "half", dimensions: { d2: 2, d9: 2, d10: 2 } }, ...top });
  const mentions = (project) =>
    documentsOf(design(project)).map((text) => text.match(/ověř\p{L}+ podle ČSN/gu)?.length);

  test("is mentioned once in the report and once in the table, whatever the stages", () => {
    expect(mentions(half({ stages: [{ name: "pomalu", speed: 36 }] }))[0]).toBe(1);
    expect(mentions(half()).filter(Boolean)).toEqual([1, 1]);
  });

  test("prints like any other once it is waived", () => {
    const waived = half({ waivers: [{ code: "unconfirmed-rule", reason: "Ověřeno." }] });
    expect(mentions(waived).filter(Boolean)).toEqual([]);
  });
});

test("a choice is set into a sentence, and free text after a label", async () => {
  const text = await markdown(
    plainWith({
      crossing: {
        road: { width: 6, class: "místní", name: "Nádražní" },
        equipment: { technology: "reléové", type: "reléové PZS" },
        control: { operator: "dirigující dispečer", place: "Horní" },
      },
    }),
  );
  for (const part of [
    "vede místní komunikace široká 6 m",
    "| Pozemní komunikace: | Nádražní |",
    "Zařízení bude reléového typu.",
    "| Typ zařízení: | reléové PZS |",
    "sledovat dirigující dispečer.",
    "| Obsluha a kontrola: | Horní |",
  ])
    expect(text).toContain(part);
});

describe("reasons", () => {
  test("P5488 says why its section is shortened, and how a train departs", async () => {
    const text = await markdown(exampleText("p5488"));
    expect(text).toMatch(
      /plné délky 541 m .* pravidelně stojí před návěstidlem OX605.* zkrácen na 84 m.* nejméně 60 m/,
    );
    // 28 m at 40 km/h take 2,52 s.
    expect(text).toMatch(/nejprve spuštěna výstraha.* teprve po 47 s.* za 2,52 s.* nejdříve 49,52 s/);
  });

  test("P2995 says what sequential lowering costs", async () => {
    // Its report has tzz = 37,87 s against tv = 28,80 s; we round tzz up.
    expect(await markdown(exampleText("p2995"))).toContain("o 9,08 s delší, než by byla při současném sklápění");
  });

  test("a house is said to be out of sight only where it is", async () => {
    const withHouse = (km, distance) =>
      markdown(
        plainWith({
          crossing: {
            state: "new",
            sight: { Dp: 7, Dz: 40 },
            posts: ["left", "right"].map((side) => ({ name: side, side, roadSide: "right", distance: 4.5, offset: 1 })),
            house: { km, side: "left", distance, length: 3, width: 2 },
          },
        }),
      );
    expect(await withHouse("10.020", 15)).toContain("nezasáhne do rozhledových");
    expect(await withHouse("10.008", 3)).not.toContain("nezasáhne do rozhledových");
  });

  test("a plain crossing gets none that it does not need", async () => {
    expect(await markdown(plainWith())).not.toMatch(/zkrácen|odjezd|odloženo|přejezdník |různou rychlostí|změřena/);
  });
});

test("traction has no chapter where no measure is stated", async () => {
  expect(await markdown(plainWith({ line: { traction: "dc-3kv" } }))).not.toContain("Ochrana před vlivy trakce");
});

test("a crossing for pedestrians has no lane and no vehicle", () => {
  expect(documentsOf(analysed("projects/halt.yaml")).join()).not.toMatch(/jízdního pruhu|čela vozidla|Posypová/);
});
