import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { examplesFolder, newLines } from "../editor/support.js";
import { PATIENCE, put, pzsdoc, start, workFolder } from "../support/cli.js";
import { png } from "../support/images.js";
import { simple, yamlOf } from "../support/project.js";
import { launch } from "./chromium.js";

/** The whole name: a finding quotes this button, and is a button too. */
const TO_PROPOSAL = /^Pokračovat k návrhu$/;

let browser: Browser;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser.close());

async function serve(folder, file) {
  const server = start(folder, `edit ${file} --no-open`);
  await expect.poll(server.output, PATIENCE).toContain("http:");
  return { ...server, address: /http:\S+/.exec(server.output())![0] };
}

/** A laptop's window on the editor. It must end with no script error, and without asking anyone else for anything. */
async function editor(folder, file = "") {
  const server = await serve(folder, file);
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const page = await context.newPage();
  const problems: string[] = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on(
    "request",
    (request) => /^(http:\/\/127\.0\.0\.1:|data:)/.test(request.url()) || problems.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(server.address);
  const field = (name) => page.locator(`[name="${name}"]`);
  const read = (name = file) => readFileSync(join(folder, name), "utf8");
  return {
    page,
    server,
    field,
    read,
    press: (name) => page.getByRole("button", { name }).first().click(),
    shows: (selector) =>
      expect.poll(async () => (await page.locator(selector).innerText()).replaceAll("\u00a0", " "), PATIENCE),
    focus: () => expect.poll(() => page.evaluate(() => document.activeElement?.getAttribute("name")), PATIENCE),
    /** A whole set in all formats takes longer than anything else that the page waits for. */
    issued: () => page.getByText("Vydaná dokumentace odpovídá projektu.").waitFor({ timeout: 3 * PATIENCE.timeout }),
    async show(name) {
      await page.goto(`${page.url().replace(/#.*/, "")}#${name}`);
      return field(name);
    },
    async save() {
      await page.keyboard.press("Control+s");
      await page.getByText("Uloženo", { exact: true }).waitFor();
    },
  };
}

test("a crossing with crosses gets a whole issued set from at most 40 values and the office's file", async () => {
  const folder = workFolder();
  const { page, press, shows, read, issued } = await editor(folder);
  const shot = (name) => process.env.SHOTS && page.screenshot({ path: join(process.env.SHOTS, `${name}.png`) });
  const enter = async (values: Record<string, string>) => {
    for (const [label, value] of Object.entries(values)) {
      const control = page.locator("main").getByLabel(new RegExp(label)).first();
      await ((await control.evaluate(({ tagName }) => tagName === "SELECT"))
        ? control.selectOption({ label: value })
        : control.fill(value));
    }
  };
  await page.locator(".offer").first().waitFor();
  await shot("start");
  await press("Nový projekt");
  await shot("new-project");

  // The office's file is made once for all jobs, so its values are not this job's.
  await enter({
    "Projektant: název": "Vzorová kancelář",
    Vypracoval: "projektant",
    Kontroloval: "odpovědný projektant",
    "kdo zápis vydává": "Vzorový objednatel",
  });
  await shot("new-office");
  const given: string[] = [];
  const give = async (values: Record<string, string>) => {
    given.push(...Object.keys(values));
    await enter(values);
  };
  await give({
    "Název stavby": "Zabezpečení přejezdu P9201 trati Lipí – Doubí",
    "k nižším km": "Lipí",
    "k vyšším km": "Doubí",
    "Kilometráž v lichém": "rostoucí",
    "Traťová rychlost": "60",
    "Zábrzdná vzdálenost": "400",
    Trakce: "nezávislá",
    "Číslo přejezdu": "P9201",
    "Evidenční poloha": "8,340",
    "způsob zabezpečení": "výstražné kříže",
    "Kategorie PZS": "3ZBL",
    "^Závory": "poloviční",
    "Úhel křížení": "80",
    "Šířka komunikace": "5,5",
  });
  await shot("new-crossing");
  await page.getByText("Více kolejí").click();
  await give({ "nejdelšího vlaku": "150", "nejpomalejšího vlaku": "20", "Předpis, podle": "D3" });
  await press("Založit projekt");

  await page.getByRole("button", { name: "Propustky a mosty" }).waitFor();
  await shot("site");
  await press("Propustky a mosty");
  await press("Přidat: Propustky a mosty");
  await give({ "^Druh": "propustek", "^Poloha": "8,105" });
  await shot("culvert");
  await press(TO_PROPOSAL);
  await shows("dialog").toMatch(/stožáry \(A; B\).*návěstidla.*reléový domek.*Kabelové trasy/s);
  await page.locator("dialog .proposed", { hasText: "PB1" }).first().waitFor();
  await shows("dialog").toMatch(/A – .*4,6\sm.*Kabelové trasy.*vpravo.*3\sm/s);
  await shot("proposal");
  await press("Přijmout návrh");

  // Each question by its words, with the values to give or the button that answers it.
  const answers: [RegExp, Record<string, string> | string][] = [
    [/rohovém razítku/, { "Objednatel.*název": "Vzorový objednatel", "Číslo zakázky": "26-201" }],
    [/propustek/i, { "Jak jej překoná": "v chráničce za čelem propustku" }],
    [/d10/, { d10: "1" }],
    [/napájeno ze sítě/, { "Odkud je zařízení": "odběrné místo distribuční sítě u silnice" }],
    [/přívodní kabel/, { "kabel: typ": "AYKY-J 4×25", "kabel: délka": "120" }],
    [/odpadů/, { "17 04 05": "0,1" }],
    [/účel a zdůvodnění/, { "Účel a důvody": "Stavba zvýší bezpečnost na přejezdu." }],
    [/harmonogram/, { Harmonogram: "Stavba potrvá tři měsíce." }],
    [/výjimky|návaznost|předchozí stupeň/, "Žádné nejsou"],
    [/posunů|bezbariérové/, "Neuplatní se"],
    [/o situování/, { "Místo sepsání": "Lipí", "místního šetření": "18. 3. 2026", "^X7": "3000", "^X8": "3000" }],
  ];
  await shows(".question").toContain("Zbývá");
  while (await page.locator("form.question").isVisible()) {
    const asked = await page.locator(".question :is(.quoted, .finding)").innerText();
    const answer = answers.find(([words]) => words.test(asked.replaceAll("\u00a0", " ")))?.[1];
    expect(answer, asked).toBeDefined();
    await shot(`question-${given.length}`);
    if (typeof answer === "string") given.push(asked);
    else await give(answer!);
    await press(typeof answer === "string" ? answer : "Potvrdit");
    await expect.poll(() => page.locator(".question").innerText(), PATIENCE).not.toContain(asked);
  }
  await shows(".question").toContain("Všechny otázky jsou zodpovězeny.");
  await shot("answered");
  await press("Pokračovat k vydání");
  await shows("dialog").toMatch(/Neuvedené údaje.*Název trati.*komunikace.*tk.*tA.*profil výkopu/s);
  await shot("issue");
  await page.locator("dialog .primary").click();
  await issued();
  await shot("issued");

  expect(given.length).toBeLessThanOrEqual(40);
  const { stderr } = pzsdoc(folder, "check projekt.yaml");
  expect(stderr.match(/(?<=(warning|error) \[)[\w-]+/g)).toEqual(["unconfirmed-rule"]);
  expect(readdirSync(join(folder, "out/projekt"))).toContain("0001-technicka-zprava.pdf");
  expect(read("projekt.yaml")).toMatch(/extends: kancelar.yaml.*part: PS 01 PZS v km 8,340/s);
  if (process.env.SHOTS) cpSync(folder, join(process.env.SHOTS, `${given.length}-values`), { recursive: true });
});

test("a proposal changes nothing until it is accepted, leaves out what is declined, and is one undo", async () => {
  const bare = readFileSync(packageFile("test/jobs/job-1.yaml"), "utf8").replace(
    /^cableRoutes:\n.*\n|^ +house:.*\n/gm,
    "",
  );
  const { page, press, shows, save, read, show, focus } = await editor(workFolder({ "p.yaml": bare }), "p.yaml");
  await press("Navrhnout");
  await shows("dialog").toMatch(/reléový domek.*Kabelové trasy/s);
  await shows(".saved").toBe("Uloženo");
  await page.getByLabel("Kabelové trasy (").uncheck();
  await press("Přijmout návrh");
  await shows(".toast").toContain("Návrh je přijat.");
  await save();
  expect([/house:/.test(read()), /cableRoutes:/.test(read())]).toEqual([true, false]);
  await page.keyboard.press("Control+z");
  await save();
  expect(read()).toBe(bare);

  // A start that the designer has stated too near stays, and is named.
  await (await show("detectors[PB1].km")).fill("14,150");
  await press("Navrhnout");
  await shows("dialog").toMatch(/Co návrhu brání\s+P9101, lichý směr/);
  if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, "obstacle.png") });
  await page.locator("dialog .jump").first().click();
  await focus().toMatch(/PB1|approaches/);
});

test("from an empty folder to a second revision with its Změnový list, without YAML", async () => {
  const folder = workFolder();
  const { page, field, press, shows, show, issued } = await editor(folder);
  await press("Nový projekt");
  const answers = {
    "Název stavby": "Zkouška",
    "Datum dokumentace": "1. 5. 2026",
    "k nižším km": "Dolní",
    "k vyšším km": "Horní",
    "Traťová rychlost": "72",
    "Zábrzdná vzdálenost": "700",
    "Číslo přejezdu": "P1",
    "Evidenční poloha": "10,000",
    "Kategorie PZS": "3ZBI",
    "Šířka komunikace": "6",
  };
  for (const [label, text] of Object.entries(answers)) await page.getByLabel(label).first().fill(text);
  await page.getByLabel("Kilometráž v lichém směru").selectOption("rostoucí");
  await page.getByLabel(/^Závory/).selectOption("celé");
  await page.getByLabel("Společný soubor kanceláře").selectOption("Žádný");
  await press("Založit projekt");

  // The question that was skipped is in the proposal's way, and the guide asks it again.
  await press(TO_PROPOSAL);
  await shows("dialog").toMatch(/Co návrhu brání.*Úhel křížení/s);
  await press("Zrušit");
  await page.getByRole("link", { name: "Otázky" }).click();
  await field("crossings.0.angle").fill("90");
  await press("Potvrdit");
  await press(TO_PROPOSAL);
  await press("Přijmout návrh");
  await shows(".margins").toMatch(/lichý.*\+2\d\s+sudý.*\+2\d/s);

  await press("Vydat dokumentaci");
  await shows("dialog").toMatch(/Prázdná místa v dokumentech \(\d\).*objednatel/s);
  await press("Zrušit");
  expect(readdirSync(folder)).not.toContain("out");
  await press("Vydat dokumentaci");
  await press("Přesto vydat");
  await issued();
  const first = readFileSync(join(folder, "out/projekt/0001-technicka-zprava.pdf"));
  await press("Nová revize");
  await field("revisions.0.date").fill("1. 6. 2026");
  await field("revisions.0.description").fill("Nižší rychlost");
  await press("Založit revizi");
  await shows("main").toContain("Dokumentace, revize B");

  await (await show("line.speed")).fill("60");
  await press("Vydat dokumentaci");
  await press("Přesto vydat");
  await issued();
  await shows("main").toMatch(/odpovídá projektu.*Změnový list.*Traťová rychlost Vt\s+72 km\/h\s+60 km\/h/s);
  const sheet = await page.request.get(
    new URL((await page.getByTitle("zmenovy-list.pdf").getAttribute("href"))!, page.url()).href,
  );
  expect((await sheet.body()).equals(readFileSync(join(folder, "out/projekt/zmenovy-list.pdf")))).toBe(true);
  expect(readFileSync(join(folder, "vydano/projekt/01-revize-A/0001-technicka-zprava.pdf")).equals(first)).toBe(true);
  expect(pzsdoc(folder, "check projekt.yaml").status).toBe(0);
});

test("the address shows a field, Ctrl+S saves just its characters, and Ctrl+Z brings back the file", async () => {
  const { page, show, read, save, shows, focus } = await editor(examplesFolder(), "p7881.yaml");
  const before = read();
  await (await show("detectors[T3-2].km")).selectText();
  await focus().toBe("detectors[T3-2].km");
  await page.keyboard.type("6,150");
  await shows(".findings").toMatch(/P7881, sudý směr/);
  await save();
  expect(read()).toBe(before.replace("km: 6.050", "km: 6.150"));

  await (await show("detectors[T3-2].name")).pressSequentially("x");
  await save();
  expect(read()).not.toMatch(/: T3-2\b/);
  for (const _ of ["name", "km"]) await page.keyboard.press("Control+z");
  await save();
  expect(read()).toBe(before);

  await show("line.longestTrain");
  await shows("main").toContain("převzato ze souboru shared/office.yaml");
  await show("crossings[P7881].times.tb1");
  await focus().toBe("crossings[P7881].times.tb1");
});

test("every page fits the window, and every control has a name to be read out", async () => {
  const { page } = await editor(examplesFolder(), "p5488.yaml");
  await page.locator("nav a").first().waitFor();
  for (const link of await page.locator("nav a").all()) {
    await link.press("Enter");
    await expect.poll(() => link.getAttribute("aria-current")).toBe("page");
    const faults = await page.evaluate(() =>
      [
        ...[...document.querySelectorAll("html, main, aside, nav")].filter(
          (each) => each.scrollWidth > each.clientWidth,
        ),
        ...[...document.querySelectorAll<HTMLInputElement>("input, select, textarea, button")].filter(
          (each) => !each.labels?.length && !each.ariaLabel && !(each.tagName === "BUTTON" && each.textContent),
        ),
      ].map(({ outerHTML }) => outerHTML.slice(0, 100)),
    );
    expect(faults, await link.innerText()).toEqual([]);
  }
});

test("a block from Excel is shown as it was understood before it changes anything", async () => {
  const { page, show, press, read, save, shows } = await editor(examplesFolder(), "p7881.yaml");
  const before = read();
  await (await show("detectors[T1-1].name")).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Název\tkm\r\nPB9\t9,5\r\nPB10\tdaleko\r\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await shows("dialog").toMatch(/PB9\s+km 9,500\s+přibude.*PB10\s+daleko\s+vynechá se/s);
  expect(await page.getByLabel("Sloupec 2").inputValue()).toBe("km");
  await shows(".saved").toBe("Uloženo");
  await press("Vložit 1 řádek");
  await save();
  expect(newLines(before, read())).toEqual(["  - { name: PB9, km: 9.500 }"]);
});

test("a click in a drawing selects its object, and the documents follow the form", async () => {
  const { page, focus, show } = await editor(examplesFolder(), "p7881.yaml");
  await page.getByRole("tab", { name: "Dokumenty" }).click();
  // It opens wide, with the crossing in sight and lettering that can be read.
  const label = await page
    .locator(".sheet text", { hasText: /^P7881/ })
    .first()
    .boundingBox();
  const paper = await page.locator(".paper").boundingBox();
  expect([paper!.width > 1100, label!.height > 10, label!.x > paper!.x, label!.x < 1366]).not.toContain(false);
  await page.locator(".sheet text", { hasText: /^X64$/ }).click();
  await focus().toBe("signals[X64].name");
  await page.locator(".sheet .chosen", { hasText: "X64" }).waitFor();

  const markup = '<img src=x onerror="document.title=1"><b>tučně</b>';
  await (await show("project.name")).fill(markup);
  await page.locator(".sheet text", { hasText: "<img" }).first().waitFor();
  await page.getByLabel("Dokument", { exact: true }).selectOption("report");
  await page.locator("article", { hasText: "<b>tučně</b>" }).waitFor();
  expect([await page.locator("img[src=x]").count(), await page.locator(".title b").innerText()]).toEqual([0, markup]);
});

test("a file that is not sound YAML opens as text, which completes keys and shows our findings", async () => {
  const folder = workFolder({ "p.yaml": yamlOf(simple()).replace("  speed: 72\n", "  speed: [72\n") });
  const { page, shows, read, save, show } = await editor(folder, "p.yaml");
  await page.locator(".cm-lint-marker-error").first().waitFor();
  await page.locator(".cm-line", { hasText: "speed: [72" }).click();
  for (const key of ["End", "Shift+Home", "Delete"]) await page.keyboard.press(key);
  await page.keyboard.type("speed: 60\ntracti");
  await page.getByRole("option", { name: "traction" }).click();
  await page.keyboard.type("nez");
  await page.getByRole("option", { name: "nezávislá" }).click();
  await shows(".margins").toContain("730");
  await save();
  expect(read()).toContain("  speed: 60\n  traction: nezávislá\n");
  expect(await (await show("line.traction")).inputValue()).toBe("none");
});

test("a change on disk shows by itself, and one to the same line is put to the user", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  const { page, show, field, press, read, save, shows } = await editor(folder, "p.yaml");
  await show("line.speed");
  put(folder, { "p.yaml": read().replace("speed: 72", "speed: 65") });
  await expect.poll(() => field("line.speed").inputValue(), PATIENCE).toBe("65");
  await field("line.speed").fill("60");
  await shows(".margins").toContain("730");
  put(folder, { "p.yaml": read().replace("speed: 65", "speed: 50") });
  await page.keyboard.press("Control+s");
  await press("Zobrazit a rozhodnout");
  await shows("dialog").toMatch(/speed: 60\s+speed: 50/);
  expect(read()).toContain("speed: 50");
  await press("Ponechat mou verzi");
  await save();
  expect(read()).toContain("speed: 60");
});

test("unsaved work survives a reload, and a stopped server even if typed after it stopped", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  const { page, server, show, field, read, save, shows } = await editor(folder, "p.yaml");
  await (await show("line.speed")).fill("60");
  await page.reload();
  await shows(".margins").toContain("730");
  server.stop();
  await shows(".banners").toContain("Editor neběží");
  await field("line.brakingDistance").fill("400");

  await page.goto((await serve(folder, "p.yaml")).address);
  await shows(".banners").toContain("neuložené změny");
  expect(read()).toContain("speed: 72");
  await save();
  expect(read()).toContain("speed: 60\n  brakingDistance: 400");
  expect(readdirSync(folder)).toEqual(["p.yaml"]);
});

test("with eight tabs open, each still saves and follows the others", async () => {
  const { page, server, show, read, save } = await editor(workFolder({ "p.yaml": simple() }), "p.yaml");
  let last = page;
  for (let tabs = 1; tabs < 8; tabs++) {
    last = await page.context().newPage();
    await last.goto(`${server.address}#line.speed`);
    await last.locator(".margins").waitFor();
  }
  await (await show("line.speed")).fill("60");
  await save();
  expect(read()).toContain("speed: 60");
  await expect.poll(() => last.locator('[name="line.speed"]').inputValue(), PATIENCE).toBe("60");
});

test("two editors on one project tell of each other, and one's saving costs the other nothing", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  const first = await editor(folder, "p.yaml");
  await (await first.show("line.speed")).fill("60");
  const second = await editor(folder, "p.yaml");
  await second.shows(".banners").toContain("i v jiném editoru");
  await (await second.show("line.brakingDistance")).fill("400");
  await first.shows(".banners").toContain("i v jiném editoru");
  await second.save();
  await first.shows(".banners").toBe("");
  first.server.stop();
  await second.press("Převzít je sem");
  await second.shows(".margins").toContain("730");
  await second.save();
  expect(second.read()).toContain("speed: 60\n  brakingDistance: 400");
});

test("a warning is waived by its reason alone, and its form is in Czech", async () => {
  const project = simple((each) => (each.crossings[0].dimensions.dp = 5));
  const { page, press, shows, read, save } = await editor(workFolder({ "p.yaml": project }), "p.yaml");
  await page.locator(".finding", { hasText: "je nižší než" }).getByText("Odůvodnit").click();
  await shows("dialog").toMatch(/P1: zadaná hodnota dp = 5 m je nižší/);
  expect(await page.locator("dialog :is(input, select, textarea)").count()).toBe(1);
  await page.keyboard.type("Změřeno na místě.");
  await page.locator("dialog").getByRole("button", { name: "Odůvodnit" }).click();
  await page.getByRole("link", { name: "Odůvodněná upozornění: 1" }).click();
  await shows('[data-path="waivers.0"] h2').toMatch(/^Zadaná hodnota je nižší než vypočtená, P1, dp/);
  await save();
  expect(read()).toMatch(/code: override-lower.*reason: Změřeno na místě\./s);
  await press("Vydat dokumentaci");
  await shows("dialog").not.toContain("je nižší než");
});

test("an unfinished row is marked, while the rest follows the keys and cannot be issued", async () => {
  const { page, show, press, shows } = await editor(examplesFolder(), "p7881.yaml");
  await show("detectors[T3-2].km");
  await press("Přidat: Počítací body");
  await shows(".margins").toMatch(/Předběžné výsledky.*Počítací body/s);
  await (await show("detectors[T3-2].km")).fill("6,150");
  await shows(".findings").toMatch(/P7881, sudý směr.*Předběžně/s);
  expect([await page.locator("tr.left-out").count(), await page.locator(".enough").count()]).toEqual([1, 0]);
  await press("Vydat dokumentaci");
  await shows("main").toContain("Zadání není úplné");
  expect(await page.locator("dialog").count()).toBe(0);
});

test("a logo is uploaded from its field, and replaces a file only when asked", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  const { page, show, field, press, shows } = await editor(folder, "p.yaml");
  const onDisk = () => readFileSync(join(folder, "znak kanceláře.png"));
  const choose = (bytes) =>
    page
      .getByLabel("Nahrát: Logo")
      .setInputFiles(join(workFolder({ "znak kanceláře.png": bytes }), "znak kanceláře.png"));
  await show("designer.logo");
  await choose(Buffer.from(png(2, 2)));
  await expect.poll(() => field("designer.logo").inputValue(), PATIENCE).toBe("znak kanceláře.png");
  await choose(Buffer.concat([png(3, 3), Buffer.alloc(12e6)]));
  await shows("dialog").toContain("už ve složce projektu je");
  expect(onDisk().equals(png(2, 2))).toBe(true);
  await press("Přepsat");
  await expect.poll(() => onDisk().length, PATIENCE).toBeGreaterThan(12e6);
});

test("the table of runs and departures lights the chosen one on the schema", async () => {
  const { page, shows, focus } = await editor(examplesFolder(), "station.yaml");
  await page.getByRole("tab", { name: "Jízdy" }).click();
  await shows(".movements").toMatch(/zadaná jízda.*odjezd/s);
  const lit = page.locator(".sheet .lit");
  const first = await lit.getAttribute("d");
  const departure = page.locator(".movements tr", { hasText: "odjezd" }).first();
  await departure.getByRole("button").first().press("Enter");
  await expect.poll(() => lit.getAttribute("d"), PATIENCE).not.toBe(first);
  await departure.getByRole("button", { name: "Upravit" }).click();
  await focus().toMatch(/^signals\[/);
});
