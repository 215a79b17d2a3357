import { describe, expect, test } from "vitest";
import { plainText } from "../../../src/paper/content/spans.js";
import { contents, exampleText, markdown, refusal, result, simple } from "../../support/project.js";

const reporting = (report, edit = (_project) => undefined) =>
  simple((project) => Object.assign(project, { report }) && edit(project));
const headings = (text) => [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => title);

test("a minimal file gives a short report with no empty heading and no invented topic", async () => {
  const text = await markdown(simple());
  expect(headings(text).filter((title) => /^\d+ /.test(title))).toEqual([
    "1 Všeobecná část",
    "2 Technické řešení",
    "3 Rozsah dodávky",
    "4 Zkoušky a zkušební provoz",
    "5 Posouzení návrhu",
  ]);
  expect(text).not.toMatch(/baterie|kabel|odpad|přejezdník|počítač|uzemn|undefined|\bNaN|\{\{/i);
  for (const [, level, next] of text.matchAll(/^(#+) .*\n<a .*\n\n(?=(#+) )/gm))
    expect(next.length).toBeGreaterThan(level.length);
});

test.each<[string, RegExp, (crossing, project) => unknown]>([
  ["half barriers", /s polovičními závorami/, (crossing) => (crossing.barriers = "half")],
  [
    "sequential lowering",
    /sklápět postupně/,
    (crossing) => Object.assign(crossing, { sequential: true, pedestrians: false }),
  ],
  ["a built-up area", /60 až 80 dB/, (crossing) => (crossing.builtUp = true)],
  [
    "a footway",
    /§ 4 odst\. 6/,
    (crossing) => Object.assign(crossing, { footway: true, equipment: { blindSignal: true } }),
  ],
  ["track circuits", /kolejové obvody/, (_, project) => (project.report = { detection: { kind: "track-circuits" } })],
  ["traction", /střídavá 25 kV/, (_, { line }) => (line.traction = "ac-25kv")],
  [
    "the protection against traction",
    /soustavou 25 kV, a proto budou provedena tato opatření/,
    (_, project) => {
      project.line.traction = "ac-25kv";
      project.report = { protection: { traction: ["ukolejnění"] } };
    },
  ],
  ["D3", /předpisu D3/, (_, { line }) => (line.operation = "D3")],
  ["a new build", /bude zabezpečen novým/, (crossing) => (crossing.state = "new")],
  ["an untouched topic", /Napájení zůstává beze změny/, (_, project) => (project.report = { untouched: ["power"] })],
  [
    "an approach's own speed",
    /podmínkou provozu\*\* rychlost nejvýše 40 km\/h/,
    (crossing) => (crossing.approaches[0].speed = 40),
  ],
])("%s is said only when the file says so", async (_, sentence, edit) => {
  expect(await markdown(simple())).not.toMatch(sentence);
  expect(await markdown(simple((project) => edit(project.crossings[0], project)))).toMatch(sentence);
});

describe("law by date", () => {
  const on = (date) =>
    markdown(reporting({ waste: [{ code: "160601", quantity: 1 }] }, (project) => (project.project.date = date)));

  test("waste duties follow the act in force", async () => {
    expect(await on("2020-12-31")).toMatch(/185\/2001.*100 kg.*15\. února/s);
    expect(await on("2020-12-31")).not.toContain("541/2020");
    expect(await on("2021-01-01")).toMatch(/541\/2020.*600 kg.*28\. února/s);
    expect(await on("2021-01-01")).not.toMatch(/185\/2001|93\/2016|č\. 8\/2021/);
    expect(await on("2024-08-01")).toContain("227/2024");
  });

  test("a waste code fills in its name and category, and an unknown one must bring them", async () => {
    expect(await on("2026-01-01")).toContain("| 16 06 01 | Olověné akumulátory | N | 1 |");
    expect(refusal(reporting({ waste: [{ code: "999999", quantity: 1 }] }))).not.toEqual([]);
  });

  test("a repealed regulation is named with its successor", () => {
    expect(result(reporting({ safety: ["Platí vyhl. 50/1978 Sb."] })).findings).toMatchObject([
      { code: "regulation-repealed", message: expect.stringContaining("250/2021") },
    ]);
  });
});

describe("references", () => {
  test("earthing cites the object that covers it", async () => {
    expect(await markdown(exampleText("p7881"))).toContain("Uzemnění řeší SO 06 Elektrická přípojka.");
  });

  test("follow a changed drawing number", async () => {
    expect(await markdown(simple((project) => (project.documents = { schema: "0201" })))).toContain(
      "příloha 0201 Situační schéma",
    );
  });

  test.each([
    '{{ref "SO 09"}}',
    '{{ref "tab-waste"}}',
    '{{value "P9" "tL"}}',
    '{{value "P1" "odd" "Lz"}}',
    '{{position "X1"}}',
  ])("%s points nowhere and is refused", (text) => {
    expect(refusal(reporting({ sections: [{ id: "purpose", action: "append", text }] }))).toMatchObject([
      { code: "dangling-reference", file: "p.yaml" },
    ]);
  });
});

describe("the designer's own text", () => {
  const sections = [
    { id: "line", action: "append", text: 'Doba je **{{value "P1" "tL"}}**, délka {{value "P1" "odd" "Lpp"}}.' },
    { id: "equipment", action: "replace", text: "- jedna\n- dvě" },
    { id: "regulations", action: "drop" },
    { id: "noise", action: "add", after: "line", title: "Hluk", text: 'Viz {{ref "calculation"}}.' },
  ];

  test("is added, replaces, drops, and cites live values", async () => {
    const text = await markdown(reporting({ sections }));
    expect(text).toContain("Doba je **43,76 s**, délka 876 m.");
    expect(text).toContain("- jedna\n- dvě");
    expect(text).not.toMatch(/Předpisy a normy|kříží jednu kolej/);
    expect(headings(text)).toContain("1.3 Hluk");
    expect(text).toContain("kap. 2.2");
    expect(await markdown(reporting({ sections }, ({ line }) => (line.speed = 36)))).toContain("délka 438 m");
  });

  test("keeps its numbers and signs as typed", () => {
    const text = "1. 5. 2026 kabel 3*2,5 a 5*1,5\n> 5 m, ~~6~~ *zvlášť*\n\n1. jedna\n2. dvě\n7. sedm";
    const { blocks } = contents(reporting({ sections: [{ id: "purpose", action: "append", text }] }))[0].content;
    const [paragraph, ...lists] = blocks.slice(blocks.findIndex(({ id }) => id === "purpose") + 1);
    expect(plainText(paragraph.spans)).toBe("1. 5. 2026 kabel 3*2,5 a 5*1,5 > 5 m, ~~6~~ zvlášť");
    expect(lists.slice(0, 2).map(({ start, items }) => [start, items.length])).toEqual([
      [1, 2],
      [7, 1],
    ]);
  });

  test("for one crossing still finds its section when the other crossings have gone", async () => {
    const own = [{ id: "equipment P1", action: "append", text: 'Vlastní věta, {{ref "equipment P1"}}.' }];
    expect(await markdown(reporting({ sections: own }))).toMatch(/Vlastní věta, \[kap\. 2\.1\]/);
  });

  test("that cites a value which a design error took away does not hide that error", () => {
    const cited = [{ id: "line", action: "append", text: '{{value "P1" "odd" "tzvs"}}' }];
    expect(refusal(reporting({ sections: cited }, ({ line }) => (line.speed = 100)))).toEqual([]);
  });
});

describe("an office's templates", () => {
  const override = (text) => ({ "templates/report/conditions.hbs": text });

  test("replace ours one file at a time", async () => {
    const text = await markdown(simple(), override("# Vlastní kapitola\n\nStavba {{project.name}}."));
    expect(text).toContain("Stavba Zkouška.");
    expect(headings(text)).toEqual(expect.arrayContaining(["2 Technické řešení", "4 Vlastní kapitola"]));
  });

  test.each([
    "{{project.nmae}}",
    "{{shout project.name}}",
    "{{#if project}}{{/each}}",
    "{{> missing}}",
    "{{project.constructor.name}}",
    '{{lookup project "constructor"}}',
    "{{#with project.__proto__}}{{this}}{{/with}}{{process.pid}}",
    "{{*inline}}",
  ])("%s is refused by file and line", (mistake) => {
    expect(refusal(simple(), override(`# A\n\n${mistake}\n`))).toMatchObject([
      { file: "templates/report/conditions.hbs", line: 3 },
    ]);
  });

  test("that call themselves are refused", () => {
    expect(refusal(simple(), override("{{> report/conditions}}"))).toMatchObject([
      { file: "templates/report/conditions.hbs" },
    ]);
  });
});
