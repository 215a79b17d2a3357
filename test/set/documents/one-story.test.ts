import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { mapText } from "../../../src/paper/content/document.js";
import { plainText } from "../../../src/paper/content/spans.js";
import { billOf, othersRows, sumOf } from "../../../src/railway/model/bill/bill.js";
import { ITEMS } from "../../../src/railway/model/bill/items.js";
import { CATALOGUE } from "../../../src/railway/model/report/catalogue.js";
import { clausesOf } from "../../../src/railway/model/report/clauses.js";
import { disk } from "../../../src/run/io/disk.js";
import { composeWith, makersOf } from "../../../src/run/pipeline/compose.js";
import { analyse } from "../../../src/run/pipeline/index.js";
import { loadProject } from "../../../src/run/pipeline/load.js";
import { registerOf } from "../../../src/set/deliverables/register.js";
import { cabledWith, cablingWith, mainSignal, route } from "../../railway/model/cables/layout.js";
import { design, EXAMPLES, example, simple } from "../../support/project.js";

const MAKERS = await makersOf(["report", "quantities"]);

function textsOf(made): Record<string, string> {
  const texts = composeWith(MAKERS, made, false).map(({ entry, content }: any) => {
    const pieces: string[] = [];
    mapText(content.blocks, (spans) => {
      pieces.push(plainText(spans));
      return spans;
    });
    return [entry.kind, pieces.join("\n").replaceAll("\u00a0", " ")];
  });
  return Object.fromEntries(texts);
}

/** For every clause, the rows that pay for what it orders. One with none only says how the other work is done. */
const ORDERS = {
  "warning-lights": "service-area",
  "sequential-lowering": "test",
  "signal-dependencies": "test",
  "signal-siting": "signal",
  "shunting-lockout": "lockout",
  "house-siting": "house",
  "track-circuits": "circuit-test",
  battery: "battery charger",
  "emergency-stop": "emergency-stop",
  utilities: "setting-out",
  "stage-changes": "stage-test",
  surges: "arrester|surge-measures",
  "fire-house": "house",
  "fire-seals": "fire-seal",
  "fire-records": "fire-seal",
  earthing: "earthing",
  testing: "revision test",
  approval: "inspection",
  handover: "as-built",
  survey: "survey",
  cadastre: "cadastral-plan",
  // These order something only in the words that `ALWAYS_BILLED` looks for.
  "cable-ducts": "",
  "cable-marking": "",
  ...Object.fromEntries(
    `products setting-out signal-aspects shared-signals fixed-signals signal-delay diagnostics house-climate
    axle-counter-overlap axle-counter-reasons axle-counter-approval generator cable-laying cable-bores cable-structures
    earthworks outage supply-first dismantling waste environment-classes traction-safety fire-site fire-ducts
    basic-protection fault-protection environment safety-rules safety-track safety-electrical`
      .split(/\s+/)
      .map((id) => [id, ""]),
  ),
};

/** Words of ours that order work, wherever in the report they stand. */
const ALWAYS_BILLED = {
  marker: /spojku kabelu.{0,14} bude uložen marker/,
  "duct-test": /prokáže tlakovou zkouškou/,
  "fire-seal": /budou utěsněny požárními ucpávkami/,
  revision: /provedena výchozí revize/,
  "cadastral-plan": /opatří geometrický plán/,
  tactile: /zřízeny hmatové úpravy/,
  obstacle: /řekážka.* bude odstraněna|bude odstraněna překážka/,
  board: /Kvůli návěstidlu \S+ se přemístí/,
  mains: /bude zřízena (nová|provizorní) elektrická přípojka/,
  "generator-socket": /Pro pojízdný zdroj bude/,
  "rack-change": /vnitřní výstroj PZS.* bude upravena/,
  "crossing-removal": /bude odstraněno jeho zabezpečení/,
  "outage-measures": /Opatření po dobu vypnutí PZS/,
  "trial-operation": /proběhne technicko-bezpečnostní zkouška/,
};

/** What the report must say where a row names it as its source. `NAME` is the row's own typed name. */
const SOURCES = {
  ...ALWAYS_BILLED,
  post: /stožár|stojan/i,
  light: /výstražník/i,
  boom: /břev/i,
  drive: /pohon/i,
  "cane-stop": /zarážk/i,
  "blind-signal": /signalizac\S+ pro nevidomé/,
  house: /reléov\S+ dom/i,
  fitting: "NAME",
  rack: /vnitřní výstroj PZS|po dokončení stavby kategorii/i,
  charger: /dobíječ/i,
  battery: /bateri/i,
  "emergency-stop": /nouzov\S+ (vypnutí|tlačítk)/,
  evaluator: /Dodána bude vnitřní výstroj počítače náprav/,
  "section-change": /znovu přezkoušen\S* bud\S+ stávající úsek/,
  control: /Dálkově|Indikace:/,
  lockout: /výluk\S při posunu/i,
  diagnostics: /Diagnostické zařízení/,
  link: "NAME",
  cable: "NAME",
  foundation: /Nový základ bude zřízen/,
  "service-area": /plocha pro údržbu/,
  earthing: /Uzem[nň]/,
  "surge-measures": /přepětí/,
  "traction-measures": /vlivy trakce/,
  sign: /značk|kříž/i,
  closure: /uzavírka silnice/,
  "stage-test": /provizorní stav bude před uvedením do provozu přezkoušen/,
  dismantling: "NAME",
  waste: "NAME",
  test: /PZS.* přezkoušeno/,
  "circuit-test": /šuntovou citlivost/,
  inspection: /prohlídk\S a zkoušk/,
  own: "NAME",
  "site-facilities": /zařízení staveniště/,
  "setting-out": /vytyč/,
  survey: /zaměř/i,
  "as-built": /dokumentaci (opravenou podle )?skutečného provedení/,
};

const fromFile = (file) => () => analyse(loadProject(packageFile(file), disk));
const withClauses = (keys: any = {}) => cabledWith({ ...keys, report: { standardClauses: true, ...keys.report } });
const JOBS: [string, () => any][] = [
  ...EXAMPLES.map((name): any => [name, () => example(name)]),
  // A contract's parts are cuts of one bill, which has its own test.
  ...readdirSync(packageFile("test/jobs"))
    .filter((name) => /^job-[^6]\.yaml$/.test(name))
    .map((name): any => [name, fromFile(`test/jobs/${name}`)]),
  ["a bare project", () => design(simple())],
  ["a bare project with clauses", () => design(simple((each) => (each.report = { standardClauses: true })))],
  ["a cabled project", () => design(cabledWith())],
];

test("every clause is known to order work or not", () => {
  expect(Object.values(CATALOGUE).flatMap(Object.keys).sort()).toEqual(Object.keys(ORDERS).sort());
});

describe.each(JOBS)("%s", (_, make) => {
  const made = make();
  const { project } = made;
  const { report } = textsOf(made);
  const rows = [...billOf(project), ...othersRows(project)];
  const has = (kind) => rows.some((row) => row.kind === kind);

  test("has a row for all that its clauses and sentences order", () => {
    const byClauses = clausesOf(project).printed.flatMap(({ id }) => ORDERS[id]?.split(" ").filter(Boolean) ?? []);
    const byWords = Object.keys(ALWAYS_BILLED).filter((kind) => ALWAYS_BILLED[kind].test(report));
    expect([...byClauses, ...byWords].filter((kinds) => !kinds.split("|").some(has))).toEqual([]);
  });

  test("has a sentence or a drawing for every row", () => {
    const drawn = registerOf(project).map(({ kind }) => kind);
    const isTold = ({ kind, variant }) =>
      SOURCES[kind] === "NAME" ? report.includes(variant) : SOURCES[kind]?.test(report);
    const lost = billOf(project).filter(({ terms }) =>
      terms.some((term) => (term.shownIn === "report" ? !isTold(term as any) : !drawn.includes(term.shownIn))),
    );
    expect(lost.map(({ id }) => id)).toEqual([]);
  });
});

test("the words above are those of real kinds", () => {
  expect(Object.keys(ITEMS)).toEqual(expect.arrayContaining(Object.keys(SOURCES)));
});

const kindsOf = (source) => billOf(design(source).project).map(({ kind }) => kind);

describe("a clause's row", () => {
  test.each([
    ["omitted", { omitClauses: ["fire-seals"] }],
    ["in a section that is dropped", { sections: [{ id: "fire", action: "drop" }] }],
    ["in a chapter that is rewritten", { sections: [{ id: "protection", action: "replace", text: "Beze změny." }] }],
  ])("goes when the clause is %s", (_, report) => {
    expect(kindsOf(withClauses())).toContain("fire-seal");
    expect(kindsOf(withClauses({ report }))).not.toContain("fire-seal");
  });

  test("that every job needs gets a sentence of its own instead", () => {
    const { report } = textsOf(design(withClauses({ report: { omitClauses: ["handover"] } })));
    expect(report).toContain("Správce obdrží dokumentaci skutečného provedení.");
    expect(textsOf(design(withClauses())).report).not.toContain("Správce obdrží dokumentaci");
  });
});

test("a designer's own section may keep the id of the one that lists the supplies", () => {
  const sections = [{ id: "scope", action: "add", title: "Vlastní rozsah", text: "Text." }];
  expect(textsOf(design(cabledWith({ report: { sections } }))).report).toMatch(/Rozsah dodávky.*Vlastní rozsah/s);
});

test("a neighbour whose starts change is altered and tested again", () => {
  const rows = billOf(example("p7881").project).filter(({ kind }) => ["rack-change", "test"].includes(kind));
  expect(rows.map(sumOf)).toEqual(["1 (km 7,209)", "2 (P7881, km 7,209)"]);
});

test("a board that makes room for a signal is told and billed", () => {
  const made = design(cabledWith({ signals: [mainSignal("S", "9.500", { displaces: ["rychlostník"] })] }));
  const { report, quantities } = textsOf(made);
  expect(report).toContain("Kvůli návěstidlu S se přemístí rychlostník.");
  expect(quantities).toContain("Přemístění: rychlostník");
  expect(billOf(made.project).find(({ kind }) => kind === "board")).toMatchObject({ part: "moved", quantity: 1 });
});

describe("what others do", () => {
  test.each([
    ["cabling", {}, "trench", "Výkop a zához kabelové rýhy"],
    [
      "tactile",
      { state: "new", footways: [{ toward: "high", width: 2 }] },
      "tactile",
      "Hmatové úpravy po jedné straně trati",
    ],
  ])("is named and not priced: %s", (topic, crossing, kind, name) => {
    const objects = [{ id: "SO 02", name: "Cizí objekt", covers: [topic] }];
    const source = cabledWith({ crossing, report: { objects } });
    expect(kindsOf(cabledWith({ crossing }))).toContain(kind);
    expect(kindsOf(source)).not.toContain(kind);
    for (const text of Object.values(textsOf(design(source))))
      expect(text.slice(text.indexOf("neoceňují"))).toMatch(new RegExp(`SO 02 Cizí objekt\\n[^]*${name}`));
  });

  test("includes the line cable of P7881", () => {
    const { project } = example("p7881");
    expect(billOf(project).filter(({ name }) => name.includes("5XN"))).toEqual([]);
    expect(othersRows(project).find(({ kind }) => kind === "cable")).toMatchObject({ quantity: 493 });
  });
});

describe("a bore", () => {
  const report = { standardClauses: true, cabling: { boreEnd: 4 } };
  const across = (keys) => cablingWith(keys).bores.flatMap((each) => each.across ?? []);
  const changingSides = { cableRoutes: [route("8.500", "9.500", "left"), route("9.500", "11.000")] };

  test("under a track ends as far from it as the report says", () => {
    expect(across(changingSides)).toEqual([{ low: -3, high: 3 }]);
    expect(across({ ...changingSides, report })).toEqual([{ low: -4, high: 4 }]);
  });

  test("goes on under a second track that it would end beside", () => {
    const { project } = example("p5488");
    for (const { across: ends, position } of project.cabling.bores.filter(({ under }) => under === "track")) {
      const { section } = project.cabling;
      const axes = section.tracksAt(position).map((track) => section.axis(track, position));
      for (const y of axes) for (const end of [ends!.low, ends!.high]) expect(Math.abs(end - y)).toBeGreaterThan(3.999);
    }
  });

  test("is not needed by a cable that stops just short of the road", () => {
    expect(cablingWith({ detectors: [{ name: "D1", km: "10.0035", state: "new" }] }).bores).toEqual([]);
  });
});

test("a route has one extent in the report's tables and in the bill", () => {
  const { report, quantities } = textsOf(example("p7881"));
  const spans = (text) => [...new Set(text.match(/(?<=km )\d,\d{3}–\d,\d{3}(?= vpravo| vlevo)/g))].sort();
  expect(spans(report)).toEqual(["6,050–7,044", "7,022–7,912"]);
  expect(spans(quantities)).toEqual(spans(report));
});

test("a moved detector is called moved in the report's table and on the cable drawings", async () => {
  const made = example("retrofit");
  expect(textsOf(made).report).toContain("PB1\npočítací bod\n11,480\npřemístěný z km 11,760");
  for (const { content } of composeWith(await makersOf(["cablePlan", "cableSchema"]), made, false) as any[])
    expect(JSON.stringify(content.sheets)).toContain("přemístěné zařízení");
});

test.each([
  ["2012-08-31", undefined],
  ["2016-09-30", "230/2012"],
  ["2016-10-01", "169/2016"],
])("a bill of %s cites decree %s", (date, decree) => {
  const source = cabledWith();
  source.project.date = date;
  expect(/\d+\/\d{4}(?= Sb)/.exec(textsOf(design(source)).quantities)?.[0]).toBe(decree);
});
